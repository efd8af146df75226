/* The problems of a worksheet and their answers, apart from how they are drawn. */
#pragma once

#include "figure/figure.h"
#include "worksheet/worksheet.h"

typedef struct {
  IdptProblemKinds kind;   /* one of them */
  IdptTriangle source;     /* the row of the result that it is made from */
  IdptBigTriangle *triple; /* as it is drawn: perhaps scaled, reduced or no longer right-angled */
  IdptHidden missing;      /* for a missing side, that side */
} IdptProblem;

/* An array of IdptProblem. */
GArray *idpt_problems_choose(IdptResult *result, const IdptWorksheetOptions *options, IdptJob *job,
                             GError **error);

/* Translated prose (see explain/notation.h). */
const char *idpt_problem_get_question(const IdptProblem *problem);
char *idpt_problem_solve(const IdptProblem *problem);
