/* The groups of a formula. Its values come in no order, so each different one is kept. */
#pragma once

#include "core/grouping.h"
#include "core/result.h"
#include "core/tally/keys.h"

typedef struct {
  mpq_t key;
  uint64_t count;
} IdptKeyCount;

/* Each of these is a pass over the matches, and fails where the formula is undefined. */

bool idpt_formula_groups_find_range(IdptResult *result, const IdptFormula *formula,
                                    IdptValueRange *range, IdptJob *job, GError **error);
/* The IdptKeyCounts, by rising key. Fails with IDPT_ERROR_TOO_LARGE past IDPT_MAX_TALLIED_VALUES.
 */
GPtrArray *idpt_formula_groups_collect(IdptResult *result, const IdptGrouping *grouping,
                                       IdptJob *job, GError **error);
