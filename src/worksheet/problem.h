/* One problem of a worksheet, and its answer. */
#pragma once

#include "explain/notation.h"
#include "figure/options.h"
#include "worksheet/options.h"

typedef struct {
  IdptProblemKinds kind; /* one of them */
  IdptTriangle source;   /* the row of the result that it is made from */
  IdptTriangle sides;    /* as drawn: perhaps scaled, reduced or no longer right-angled */
  IdptHidden missing;    /* for a missing side, that side */

  /* How it lies on a sheet whose triangles are turned. */
  double turn; /* clockwise, in radians */
  bool flipped;
} IdptProblem;

/* Whether the answer is "no". */
bool idpt_problem_is_denied(const IdptProblem *problem);
/* The answer with its calculation. `unit` follows each length that was asked for, as it is; so the
 * caller spaces and escapes it. Unless `lettered`, a missing side is not named. */
char *idpt_problem_solve(const IdptProblem *problem, IdptNotation notation, const char *unit,
                         bool lettered);
