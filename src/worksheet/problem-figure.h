/* A problem's triangle, showing no more than the question gives. */
#pragma once

#include "worksheet/problem.h"

typedef enum {
  IDPT_PROBLEM_FIGURE_UPRIGHT,
  IDPT_PROBLEM_FIGURE_TURNED,       /* and without letters */
  IDPT_PROBLEM_FIGURE_CONSTRUCTION, /* the paper's figure 2 */
} IdptProblemFigure;

/* `unit` is markup to follow each length. The figure is centred, or else flush with the left of
 * the area. Returns the x of its right edge. */
double idpt_problem_draw_figure(cairo_t *cr, const IdptProblem *problem, IdptProblemFigure figure,
                                const char *unit, IdptRect area, bool flush_left);
