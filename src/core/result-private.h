/* The inside of an IdptResult, for the files that answer questions about it. */
#pragma once

#include "core/filter/filter.h"
#include "core/order/result-cache.h"
#include "core/result.h"

struct IdptResult {
  IdptQuery query;
  IdptConstraints constraints; /* within the limits */
  GArray *listed;              /* owns constraints.listed */
  bool complete;               /* as idpt_list_matches() says */
  IdptResultCache *cache;
  /* With a condition, `constraints` are those of the whole, and there is no `listed` or `cache`.
   * Without one, these two are NULL. */
  IdptResult *whole;
  IdptFilter *filter;
};

/* Constraints that select just the matches. With a condition they hold a list of them, so this can
 * fail as idpt_result_keep_matches() does. */
bool idpt_result_constrain(IdptResult *result, IdptJob *job, IdptConstraints *constraints,
                           GError **error);
