/* The points of a plot, for one frame. Few are dots; many are one pixel each, and a pixel is then
 * inked exactly when a match falls on it. Immutable once made. */
#pragma once

#include "plot/plot.h"

/* `density` is the number of pixels to a drawing unit. With `vector`, dots are kept as shapes, for
 * SVG and PDF; without, they are painted here, so that drawing the layer is one quick copy. */
IdptLayer *idpt_layer_new(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                          double density, bool vector, IdptJob *job, GError **error);
void idpt_layer_free(IdptLayer *layer);

/* Whether the points are drawn as an image. */
bool idpt_layer_is_raster(const IdptLayer *layer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptLayer, idpt_layer_free)
