/* The marked triangles: a ring around each, and a label with its sides. */
#pragma once

#include "explain/big-triangle.h"
#include "plot/guides/placement.h"
#include "plot/model/content.h"
#include "plot/model/frame.h"
#include "render/style.h"

enum {
  IDPT_MOST_LABELLED = 30,
  IDPT_MOST_SHARING = 6,
};

/* Marks that are too close to tell apart share a label, with a line each. */
typedef struct {
  size_t count;
  IdptTriangle triangles[IDPT_MOST_SHARING];
} IdptMarkGroup;

/* The labels of the first marks that are in view. */
typedef struct {
  size_t count;
  IdptMarkGroup groups[IDPT_MOST_LABELLED];
  IdptCallout callouts[IDPT_MOST_LABELLED];
  double text_size;
  size_t unlabelled; /* marks in view that get only a ring */
} IdptMarkLabels;

/* Labels that do not fit well are set smaller, and shared more widely. Any that still find no place
 * are left out. `ink` may be NULL. */
IdptMarkLabels idpt_marks_arrange(const IdptPlot *plot, const IdptFrame *frame,
                                  const IdptStyle *style, double point_size, const IdptInkMap *ink);
/* With a note in the corner if labels are left out. */
void idpt_marks_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                     const IdptStyle *style, double point_size, const IdptInkMap *ink);

/* The first mark that the frame does not show, or NULL. */
const IdptBigTriangle *idpt_marks_find_out_of_view(const IdptPlot *plot, const IdptFrame *frame);

/* Markup for a triangle's sides, and for its d if asked, with "?" for what the plot hides. */
char *idpt_plot_name_triangle(const IdptPlot *plot, const IdptStyle *style,
                              const IdptTriangle *triangle, bool with_d);
