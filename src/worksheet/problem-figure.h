/* A problem's triangle, showing no more than the question gives. */
#pragma once

#include "worksheet/problem.h"

#define IDPT_CONSTRUCTION_HEIGHT 190.0 /* in points, at which its type has its full size */

/* `unit` is markup to follow each length. The figure is centred, or else flush with the left of
 * the area. Returns the x of its right edge. */
double idpt_problem_draw_figure(cairo_t *cr, const IdptProblem *problem, IdptProblemFigure figure,
                                const char *unit, IdptRect area, bool flush_left);
