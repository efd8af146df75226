/* The labels within the plot: a marked triangle has a ring and its sides, and a pinned family its
 * equation. */
#pragma once

#include "explain/big-triangle.h"
#include "plot/guides/placement.h"
#include "plot/model/content.h"
#include "plot/model/frame.h"
#include "render/style.h"

enum {
  IDPT_MOST_LABELLED = 30,
  IDPT_MOST_SHARING = 6,
  IDPT_MOST_LABELS = IDPT_MOST_LABELLED + IDPT_MOST_PINS,
};

/* Marks that are too close to tell apart share a label, with a line each. */
typedef struct {
  size_t count;
  IdptTriangle triangles[IDPT_MOST_SHARING];
  uint64_t pin; /* or else the family whose parabola is labelled, with a count of 0 */
} IdptMarkGroup;

/* The labels of the first marks that are in view, and of the parabolas in view. */
typedef struct {
  size_t count;
  IdptMarkGroup groups[IDPT_MOST_LABELS];
  IdptCallout callouts[IDPT_MOST_LABELS];
  double text_size, ring_radius;
  size_t unlabelled; /* marks and parabolas in view that get no label */
} IdptMarkLabels;

/* Labels that do not fit well are set smaller, and shared more widely. Any that still find no place
 * are left out. `ink` may be NULL. */
IdptMarkLabels idpt_marks_arrange(const IdptPlot *plot, const IdptFrame *frame,
                                  const IdptStyle *style, double point_size, const IdptInkMap *ink);
/* A label that has been placed, with its leader. */
void idpt_marks_draw_label(cairo_t *cr, const IdptPlot *plot, const IdptStyle *style,
                           const IdptMarkLabels *labels, size_t index);
/* In the area's corner, if labels are left out. */
void idpt_marks_draw_note(cairo_t *cr, const IdptFrame *frame, const IdptStyle *style,
                          const IdptMarkLabels *labels);

double idpt_marks_ring_radius(const IdptStyle *style, double point_size);
void idpt_marks_draw_ring(cairo_t *cr, const IdptStyle *style, IdptVec at, double radius);
/* Where a mark's ring goes. False if it is out of view. */
bool idpt_marks_locate(const IdptPlot *plot, const IdptFrame *frame, size_t index, IdptVec *at);

/* The first mark that the frame does not show, or NULL. */
const IdptBigTriangle *idpt_marks_find_out_of_view(const IdptPlot *plot, const IdptFrame *frame);

/* Markup for a triangle's sides, and for its d if asked, with "?" for what the plot hides. */
char *idpt_plot_name_triangle(const IdptPlot *plot, const IdptStyle *style,
                              const IdptTriangle *triangle, bool with_d);
