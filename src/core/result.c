/* A result is made only for a query that has an end and no match past the limits, or for a caller
 * who stops before the first such match. */
#include "core/result.h"

#include "base/error.h"
#include "core/enumerate/parallel-count.h"
#include "core/limits.h"
#include "core/listed/listed.h"
#include "core/order/sort.h"
#include "core/result-private.h"

/* Takes over `listed`. */
static IdptResult *make_result(const IdptQuery *query, GArray *listed)
{
  if (listed != NULL)
    idpt_sort_triangles((IdptTriangle *)listed->data, listed->len,
                        (IdptOrder){.key = IDPT_QUANTITY_D});
  IdptResult *result = g_atomic_rc_box_new0(IdptResult);
  result->query = *query;
  result->constraints = idpt_constraints_from_query(query);
  result->constraints.listed = result->listed = listed;
  idpt_constraints_narrow(&result->constraints, IDPT_QUANTITY_C, 0, IDPT_MAX_SIDE);
  if (query->multiples && listed == NULL)
    idpt_constraints_narrow(&result->constraints, IDPT_QUANTITY_A, 0, IDPT_MAX_MULTIPLES_A);
  result->cache = idpt_result_cache_new(&result->constraints);
  return result;
}

IdptResult *idpt_result_new(const IdptQuery *query, GError **error)
{
  if (idpt_query_is_endless(query)) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_ENDLESS,
                        _("Infinitely many triangles match these bounds."));
    return NULL;
  }
  IdptConstraints constraints = idpt_constraints_from_query(query);
  if (idpt_query_is_fixed(query)) {
    GArray *listed = idpt_list_matches(query, &constraints);
    if (listed != NULL)
      return make_result(query, listed);
  } else if (!idpt_query_passes_limit(query, &constraints)) {
    return make_result(query, NULL);
  }
  idpt_set_limit_error(query, error);
  return NULL;
}

IdptResult *idpt_result_new_empty(void)
{
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_C].max = 1;
  return make_result(&query, NULL);
}

/* Whether a match past the limits comes before this triangle: with an earlier key, or an equal key
 * and an earlier a, or both equal and an earlier b. */
static bool limit_comes_before(const IdptQuery *query, IdptOrder order, const IdptTriangle *last)
{
  const IdptQuantity keys[] = {order.key, IDPT_QUANTITY_A, IDPT_QUANTITY_B};
  IdptConstraints tied = idpt_constraints_from_query(query);
  for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
    IdptWide value = idpt_triangle_get_key(last, keys[i]);
    IdptConstraints earlier = tied;
    idpt_constraints_keep_before(&earlier, keys[i], value, order.reverse);
    if (idpt_query_passes_limit(query, &earlier))
      return true;
    idpt_constraints_narrow(&tied, keys[i], value, value);
  }
  return false;
}

/* Whether the first `n_rows` rows are within the limits. Ever more rows are checked, so that a
 * query which passes a limit early is refused early. */
static bool check_head(IdptResult *result, IdptOrder order, uint64_t n_rows, IdptJob *job,
                       GError **error)
{
  /* Fewer than c/6 IDPTs lie below any large c. */
  bool within = n_rows < IDPT_MAX_SIDE / 6;
  for (uint64_t checked = 0; within && checked < n_rows;) {
    checked = (uint64_t)MIN(((IdptWide)checked + 1) << 10, n_rows);
    IdptTriangle last;
    size_t found;
    if (!idpt_result_get_rows(result, order, checked - 1, 1, job, &last, &found, error))
      return false;
    within = found == 1 && !limit_comes_before(&result->query, order, &last);
  }
  if (!within)
    idpt_set_limit_error(&result->query, error);
  return within;
}

IdptResult *idpt_result_new_head(const IdptQuery *query, IdptOrder order, uint64_t n_rows,
                                 IdptJob *job, GError **error)
{
  /* An endless list has no last row to start from. */
  if (n_rows == IDPT_ALL_ROWS || (order.reverse && idpt_query_is_endless(query)))
    return idpt_result_new(query, error);
  g_autoptr(IdptResult) result = idpt_result_new(query, NULL);
  if (result != NULL)
    return g_steal_pointer(&result);
  result = make_result(query, idpt_query_is_fixed(query) ? idpt_list_matches(query, NULL) : NULL);
  return check_head(result, order, n_rows, job, error) ? g_steal_pointer(&result) : NULL;
}

IdptResult *idpt_result_ref(IdptResult *result)
{
  return g_atomic_rc_box_acquire(result);
}

static void clear_result(void *data)
{
  IdptResult *result = data;
  g_clear_pointer(&result->listed, g_array_unref);
  idpt_result_cache_free(result->cache);
}

void idpt_result_unref(IdptResult *result)
{
  g_atomic_rc_box_release_full(result, clear_result);
}

const IdptQuery *idpt_result_get_query(const IdptResult *result)
{
  return &result->query;
}

bool idpt_result_contains(const IdptResult *result, const IdptTriangle *triangle)
{
  uint64_t a = triangle->a, b = triangle->b, c = triangle->c;
  if (!idpt_triangle_is_valid(triangle))
    return false;

  IdptConstraints constraints = result->constraints;
  idpt_constraints_narrow(&constraints, IDPT_QUANTITY_A, a, a);
  idpt_constraints_narrow(&constraints, IDPT_QUANTITY_D, c - b, c - b);
  IdptBoundCurves curves;
  idpt_bound_curves_init(&curves, &constraints);
  IdptFamilyInterval interval;
  return idpt_find_any_match(&curves, curves.sequences, curves.d, NULL, &interval);
}

bool idpt_result_count(IdptResult *result, IdptJob *job, uint64_t *count, GError **error)
{
  if (idpt_result_cache_get_total(result->cache, count))
    return true;
  g_autoptr(GArray) checkpoints = g_array_new(FALSE, FALSE, sizeof(IdptCheckpoint));
  uint64_t total = idpt_count_matches(&result->constraints, job, checkpoints);
  if (!idpt_job_check(job, error))
    return false;
  idpt_result_cache_set_total(result->cache, total, g_steal_pointer(&checkpoints));
  *count = total;
  return true;
}
