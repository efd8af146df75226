/* The rings and labels of marks.h, as they were placed for one frame. Placing them is slow, and so
 * is drawing their text at every frame of a gesture. So they are placed once, with the layer, and
 * each is kept as a small image that follows its point. Immutable once made. */
#pragma once

#include "plot/guides/marks.h"

typedef struct IdptAnnotations IdptAnnotations;

/* NULL if the plot has neither marks nor pins. `density` is the number of pixels to a unit for the
 * images, or 0 for annotations that will be drawn only in this frame. */
IdptAnnotations *idpt_annotations_new(const IdptPlot *plot, const IdptFrame *frame,
                                      const IdptStyle *style, double point_size,
                                      const IdptInkMap *ink, double density);
void idpt_annotations_free(IdptAnnotations *self);

/* Rings the plot's present marks. The annotations may be NULL or older than those; only labels that
 * still hold are drawn. */
void idpt_annotations_draw(cairo_t *cr, const IdptAnnotations *self, const IdptPlot *plot,
                           const IdptFrame *frame, const IdptStyle *style, double point_size);
