/* The dense picture: a pixel for each place where a match falls. */
#pragma once

#include "plot/model/frame.h"
#include "plot/model/palette.h"

/* Opaque ARGB32 pixels on a clear background, the top row first. */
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
/* Grows each inked pixel into a disc, of at most 500 pixels across. Inked pixels keep their
 * colours. The new ones are left with some alpha above 0. */
void idpt_raster_dilate(const IdptRaster *raster, double diameter);
