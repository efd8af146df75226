/* Pages of drawn problems from a result, and their key. */
#pragma once

#include "core/result.h"

#include <cairo.h>

#define IDPT_MAX_PROBLEMS 200

typedef enum {
  IDPT_PAPER_A4,
  IDPT_PAPER_LETTER,
} IdptPaper;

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
  IdptPaper paper;
  IdptProblemKinds kinds;
} IdptWorksheetOptions;

IdptWorksheetOptions idpt_worksheet_default_options(void);

/* Draws every page on a PDF surface, and sets its page size. An empty result is
 * IDPT_ERROR_INPUT, as are options that ask for no problems or too many. */
bool idpt_worksheet_draw(cairo_surface_t *pdf, IdptResult *result,
                         const IdptWorksheetOptions *options, IdptJob *job, GError **error);
