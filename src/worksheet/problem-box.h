/* A problem in its frame: the question, the figure, lines to work on and a place for the answer. */
#pragma once

#include "worksheet/problem.h"

void idpt_problem_draw_box(cairo_t *cr, const IdptProblem *problem, unsigned number,
                           const IdptWorksheetOptions *options, IdptRect box);
