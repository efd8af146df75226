/* The dense picture: a pixel for each place where a match falls. It is filled, then coloured, and
 * then its points may be grown. */
#pragma once

#include "plot/model/equalise.h"
#include "plot/model/frame.h"
#include "plot/model/ink-map.h"
#include "plot/model/palette.h"

#define IDPT_OPAQUE UINT32_C(0xff000000)

/* The top row comes first. A clear pixel is 0; once coloured, the others are opaque ARGB32. */
typedef struct {
  uint32_t *pixels;
  size_t width, height, stride;
} IdptRaster;

/* In a clear raster that covers the frame's view, gives each pixel with a match its family's tag.
 */
bool idpt_raster_fill(const IdptRaster *raster, const IdptPlot *plot, const IdptFrame *frame,
                      IdptJob *job, GError **error);
/* The inked pixels from the left and the top, up to but without the right and the bottom. */
size_t idpt_raster_count(const IdptRaster *raster, size_t left, size_t top, size_t right,
                         size_t bottom);
/* Whether it has no more ink than a few thin lines. */
bool idpt_raster_is_sparse(const IdptRaster *raster);
/* For a map of the same area. */
void idpt_raster_map_ink(const IdptRaster *raster, IdptInkMap *map);
void idpt_raster_sample(const IdptRaster *raster, const IdptResult *result, IdptInkSample *sample);
/* Turns tags into colours. */
bool idpt_raster_colour(const IdptRaster *raster, const IdptResult *result,
                        const IdptColourScale *scale, const IdptStyle *style, IdptJob *job,
                        GError **error);
/* Grows each inked pixel into a disc, of at most 500 pixels across. Inked pixels keep their
 * colours. */
void idpt_raster_dilate(const IdptRaster *raster, double diameter);

typedef struct {
  IdptDot dot; /* in pixels */
  double size; /* 1 if it is quite alone, and less among others, so that sizes change gradually */
} IdptLonePoint;

/* For a coloured raster: an IdptLonePoint for each inked pixel that has so few others within about
 * this distance that it would be overlooked. */
GArray *idpt_raster_find_lone(const IdptRaster *raster, double distance);
