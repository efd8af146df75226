#include "core/count.h"

#include "base/error.h"
#include "core/enumerate/parallel-count.h"
#include "core/limits.h"
#include "core/listed/listed.h"
#include "core/result.h"

static bool count_fixed(const IdptQuery *query, IdptJob *job, IdptCount *count, GError **error)
{
  const IdptConstraints constraints = idpt_constraints_from_query(query);
  IdptListedMatches matches = {0};
  if (!idpt_list_matches(query, &constraints, job, &matches)) {
    if (idpt_job_check(job, error))
      idpt_set_limit_error(query, error);
    return false;
  }
  *count = (IdptCount){matches.count, matches.complete ? NULL : idpt_listed_incomplete_notice()};
  return true;
}

static bool count_far_multiples(const IdptQuery *query, IdptJob *job, IdptCount *count,
                                GError **error)
{
  IdptConstraints constraints = idpt_constraints_from_query(query);
  idpt_constraints_narrow(&constraints, IDPT_QUANTITY_A, 0, IDPT_MAX_COUNTED_MULTIPLES_A);
  idpt_constraints_narrow(&constraints, IDPT_QUANTITY_C, 0, IDPT_MAX_SIDE);
  count->matches = idpt_count_matches(&constraints, job, NULL);
  return idpt_job_check(job, error);
}

bool idpt_query_count(const IdptQuery *query, IdptJob *job, IdptCount *count, GError **error)
{
  *count = (IdptCount){0};
  /* A condition has to visit each triangle, which takes a result. */
  const bool visits = idpt_query_has_condition(query);
  if (!visits && idpt_query_is_fixed(query))
    return count_fixed(query, job, count, error);
  g_autoptr(GError) refusal = NULL;
  g_autoptr(IdptResult) result = idpt_result_new(query, &refusal);
  if (result != NULL) {
    count->notice = idpt_result_get_notice(result);
    return idpt_result_count(result, job, &count->matches, error);
  }
  if (!visits && refusal->code == IDPT_ERROR_MULTIPLES_LIMIT &&
      idpt_query_can_count_multiples(query))
    return count_far_multiples(query, job, count, error);
  g_propagate_error(error, g_steal_pointer(&refusal));
  return false;
}
