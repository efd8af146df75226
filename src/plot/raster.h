/* The dense picture: a pixel for each place where a match falls. */
#pragma once

#include "plot/plot.h"

/* Opaque ARGB32 pixels on a clear ground, the top row first. */
typedef struct {
  uint32_t *pixels;
  size_t width, height, stride;
} IdptRaster;

/* While a raster is being made, the alpha of a pixel says what fell on it. */
enum {
  IDPT_ALPHA_SHIFT = 24,
  IDPT_ALPHA_IDPT = 0xff,
  IDPT_ALPHA_MULTIPLE = 0xfe,
};

/* Inks a clear raster that covers the frame's view, with points `diameter` pixels across. */
bool idpt_raster_fill(const IdptRaster *raster, const IdptPlot *plot, const IdptFrame *frame,
                      const IdptStyle *style, double diameter, IdptJob *job, GError **error);
