/* The points of a plot, for one frame. Few are dots; many are one pixel each, and a pixel is then
 * inked exactly when a match falls on it. Where those pixels are too few or too far apart to
 * see, they grow unless a size is given. Immutable once made. */
#pragma once

#include "plot/guides/annotations.h"
#include "plot/guides/legend.h"

typedef struct IdptLayer {
  IdptFrame frame;
  double density;
  double point_size; /* the diameter of a point, in units */
  IdptColourScale colours;
  GArray *dots;           /* of IdptDot; NULL for a raster */
  cairo_surface_t *image; /* NULL for dots kept as shapes */
  IdptRect pixels;        /* where the image lies on the device */
  IdptInkMap ink;
  IdptLegendList listed;        /* if the colours are a list */
  IdptAnnotations *annotations; /* or NULL */
  struct IdptLayer *rest;       /* the whole in grey, to go under a condition's matches; or NULL */
} IdptLayer;

/* `density` is the number of pixels to a drawing unit. With `vector`, dots are kept as shapes, for
 * SVG and PDF; without, they are painted here, so that drawing the layer is one quick copy. */
IdptLayer *idpt_layer_new(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                          double density, bool vector, IdptJob *job, GError **error);
void idpt_layer_free(IdptLayer *layer);

/* Whether the points are pixels and not dots, so that even a vector file holds them as an image:
 * when they are many, and at a point size of 1 or less. `density` and `vector` do not affect it. */
bool idpt_layer_is_raster(const IdptLayer *layer);

/* Draws the points where they belong in this frame. A layer made for another is left out if that
 * has the other kind of axes, or a zoom so different that the picture would say nothing. */
void idpt_layer_draw(cairo_t *cr, const IdptLayer *layer, const IdptFrame *frame);

/* Whether it is known to hold no point. */
bool idpt_layer_is_empty(const IdptLayer *layer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptLayer, idpt_layer_free)
