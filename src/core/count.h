/* The number of matches alone, which needs no list of them and reaches further than a result. */
#pragma once

#include "base/job.h"
#include "core/query.h"

typedef struct {
  uint64_t matches;
  const char *notice; /* as idpt_result_get_notice() */
} IdptCount;

/* Fails when cancelled, and as idpt_result_new() does. But multiples with no per_family or
 * condition are counted while a is at most IDPT_MAX_COUNTED_MULTIPLES_A and no side passes the
 * limit. */
bool idpt_query_count(const IdptQuery *query, IdptJob *job, IdptCount *count, GError **error);
