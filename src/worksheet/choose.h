/* Choosing a worksheet's problems. */
#pragma once

#include "base/job.h"
#include "worksheet/problem.h"

/* An array of IdptProblem. Two are the same if they ask the same about the same sides, and that
 * happens only when no other is left. Fails as idpt_worksheet_options_check() and
 * idpt_result_new() do, and with IDPT_ERROR_INPUT if no triangle matches. */
GArray *idpt_problems_choose(const IdptWorksheetOptions *options, IdptJob *job, GError **error);
unsigned idpt_problems_count_different(const GArray *problems);
/* A translated sentence that there are too few problems, so that some repeat; or else NULL. */
char *idpt_problems_note_repeats(const GArray *problems);
