/* The problems of a worksheet with their answers and figures. */
#pragma once

#include "core/result.h"
#include "figure/figure.h"
#include "render/pages.h"

#define IDPT_MAX_PROBLEMS 200

typedef enum {
  IDPT_PROBLEM_MISSING_SIDE = 1 << 0,
  IDPT_PROBLEM_D_M_N = 1 << 1,
  IDPT_PROBLEM_RIGHT_ANGLED = 1 << 2,
  IDPT_PROBLEM_IRREDUCIBLE = 1 << 3,
  IDPT_PROBLEM_ALL = (1 << 4) - 1,
} IdptProblemKinds;

typedef struct {
  unsigned n_problems;
  uint64_t seed; /* the same seed and query give the same sheet */
  IdptPaperSize paper;
  IdptProblemKinds kinds;
} IdptWorksheetOptions;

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
/* Its triangle, showing no more than the question gives. */
void idpt_problem_draw(cairo_t *cr, const IdptProblem *problem, const IdptStyle *style,
                       IdptRect area);
