/* The triangle that goes with a problem, showing no more than the question gives. */
#pragma once

#include "worksheet/problem.h"

void idpt_problem_draw(cairo_t *cr, const IdptProblem *problem, const IdptStyle *style,
                       IdptRect area);
