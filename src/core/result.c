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
static IdptResult *make_whole(const IdptQuery *query, GArray *listed, bool complete)
{
  if (listed != NULL)
    idpt_sort_triangles((IdptTriangle *)listed->data, listed->len,
                        (IdptOrder){.key = IDPT_QUANTITY_D});
  IdptResult *result = g_atomic_rc_box_new0(IdptResult);
  result->query = idpt_query_without_condition(query);
  result->complete = complete;
  result->constraints = idpt_constraints_from_query(query);
  result->constraints.listed = result->listed = listed;
  idpt_constraints_narrow(&result->constraints, IDPT_QUANTITY_C, 0, IDPT_MAX_SIDE);
  if (query->multiples && listed == NULL)
    idpt_constraints_narrow(&result->constraints, IDPT_QUANTITY_A, 0, IDPT_MAX_MULTIPLES_A);
  result->cache = idpt_result_cache_new(&result->constraints);
  return result;
}

static IdptResult *make_result(const IdptQuery *query, GArray *listed, bool complete)
{
  IdptResult *whole = make_whole(query, listed, complete);
  if (!idpt_query_has_condition(query))
    return whole;
  IdptResult *result = g_atomic_rc_box_new0(IdptResult);
  result->query = *query;
  result->complete = complete;
  result->constraints = whole->constraints;
  result->whole = whole;
  result->filter =
      idpt_filter_new(idpt_query_parse_condition(query), &whole->constraints, whole->cache);
  return result;
}

/* For a query that fixes a value. NULL where idpt_list_matches() fails. */
static IdptResult *make_listed_result(const IdptQuery *query, const IdptConstraints *watched,
                                      IdptJob *job)
{
  g_autoptr(GArray) triangles = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  IdptListedMatches matches = {.triangles = triangles};
  if (!idpt_list_matches(query, watched, job, &matches))
    return NULL;
  return make_result(query, g_steal_pointer(&triangles), matches.complete);
}

IdptResult *idpt_result_new(const IdptQuery *query, GError **error)
{
  return idpt_result_new_in_job(query, NULL, error);
}

IdptResult *idpt_result_new_in_job(const IdptQuery *query, IdptJob *job, GError **error)
{
  if (idpt_query_is_endless(query)) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_ENDLESS,
                        _("Infinitely many triangles match these bounds."));
    return NULL;
  }
  IdptConstraints constraints = idpt_constraints_from_query(query);
  if (idpt_query_is_fixed(query)) {
    IdptResult *result = make_listed_result(query, &constraints, job);
    if (result != NULL || !idpt_job_check(job, error))
      return result;
  } else if (!idpt_query_passes_limit(query, &constraints)) {
    return make_result(query, NULL, true);
  }
  idpt_set_limit_error(query, error);
  return NULL;
}

IdptResult *idpt_result_new_empty(void)
{
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_C].max = 1;
  return make_result(&query, NULL, true);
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
    return idpt_result_new_in_job(query, job, error);
  g_autoptr(IdptResult) result = idpt_result_new_in_job(query, job, NULL);
  if (result != NULL)
    return g_steal_pointer(&result);
  result = idpt_query_is_fixed(query) ? make_listed_result(query, NULL, job)
                                      : make_result(query, NULL, true);
  if (!idpt_job_check(job, error))
    return NULL;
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
  g_clear_pointer(&result->cache, idpt_result_cache_free);
  g_clear_pointer(&result->filter, idpt_filter_free);
  g_clear_pointer(&result->whole, idpt_result_unref);
}

void idpt_result_unref(IdptResult *result)
{
  g_atomic_rc_box_release_full(result, clear_result);
}

const IdptQuery *idpt_result_get_query(const IdptResult *result)
{
  return &result->query;
}

const char *idpt_result_get_notice(const IdptResult *result)
{
  return result->complete ? NULL : idpt_listed_incomplete_notice();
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
  if (!idpt_find_any_match(&curves, curves.sequences, curves.d, NULL, &interval))
    return false;
  return result->filter == NULL ||
         idpt_formula_holds(idpt_filter_get_condition(result->filter), triangle, NULL);
}

IdptResult *idpt_result_get_whole(IdptResult *result)
{
  return result->whole != NULL ? result->whole : result;
}

IdptResult *idpt_result_new_families(IdptResult *result, IdptInterval d)
{
  IdptQuery query = result->query;
  IdptWideInterval *bound = &query.bounds[IDPT_QUANTITY_D];
  *bound = (IdptWideInterval){MAX(bound->min, d.min), MIN(bound->max, d.max)};
  const GArray *matches = result->filter != NULL ? idpt_filter_get_matches(result->filter) : NULL;
  if (matches == NULL)
    return idpt_result_new(&query, NULL);
  GArray *listed = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  for (guint i = 0; i < matches->len; i++) {
    const IdptTriangle *match = &g_array_index(matches, IdptTriangle, i);
    if (match->c - match->b >= d.min && match->c - match->b <= d.max)
      g_array_append_vals(listed, match, 1);
  }
  query.per_family = 0;
  return make_whole(&query, listed, result->complete);
}

IdptFindings idpt_result_get_findings(const IdptResult *result)
{
  return result->filter != NULL ? idpt_filter_get_findings(result->filter) : (IdptFindings){0};
}

bool idpt_result_keep_matches(IdptResult *result, IdptJob *job, GError **error)
{
  return result->filter == NULL || idpt_filter_keep_matches(result->filter, job, error) != NULL;
}

bool idpt_result_constrain(IdptResult *result, IdptJob *job, IdptConstraints *constraints,
                           GError **error)
{
  *constraints = result->constraints;
  if (result->filter == NULL)
    return true;
  constraints->per_family = 0;
  constraints->listed = idpt_filter_keep_matches(result->filter, job, error);
  return constraints->listed != NULL;
}

bool idpt_result_count(IdptResult *result, IdptJob *job, uint64_t *count, GError **error)
{
  if (result->filter != NULL)
    return idpt_filter_count(result->filter, job, count, error);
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

/* With a condition, a row is known by the matches before it, which the filter keeps. */

static bool get_filtered_rows(IdptFilter *filter, IdptOrder order, uint64_t first, size_t capacity,
                              IdptJob *job, IdptTriangle *rows, size_t *n_rows, GError **error)
{
  g_autoptr(GArray) leading = idpt_filter_find_leading(
      filter, order, first + MIN(capacity, UINT64_MAX - first), job, error);
  if (leading != NULL && first < leading->len) {
    *n_rows = MIN(capacity, leading->len - first);
    memcpy(rows, &g_array_index(leading, IdptTriangle, first), *n_rows * sizeof *rows);
  }
  return leading != NULL;
}

static bool find_filtered_row(IdptFilter *filter, IdptOrder order, const IdptTriangle *triangle,
                              IdptJob *job, uint64_t *row, GError **error)
{
  for (*row = 0;;) {
    /* Half as many again, but no more than can be kept until all of those have been tried. */
    const uint64_t least = MAX(MIN(*row + *row / 2, IDPT_MAX_KEPT_MATCHES), *row + 1);
    g_autoptr(GArray) leading = idpt_filter_find_leading(filter, order, least, job, error);
    if (leading == NULL)
      return false;
    g_assert(leading->len > *row);
    for (; *row < leading->len; ++*row)
      if (idpt_triangle_equal(&g_array_index(leading, IdptTriangle, *row), triangle))
        return true;
  }
}

static bool get_filtered_rows_around(IdptFilter *filter, IdptOrder order,
                                     const IdptTriangle *triangle, size_t capacity, IdptJob *job,
                                     IdptTriangle *rows, size_t *n_rows, GError **error)
{
  uint64_t row;
  if (!find_filtered_row(filter, order, triangle, job, &row, error))
    return false;
  const uint64_t start = row - MIN(row, capacity / 2);
  g_autoptr(GArray) leading = idpt_filter_find_leading(filter, order, start + capacity, job, error);
  if (leading == NULL)
    return false;
  *n_rows = MIN(capacity, leading->len);
  memcpy(rows, &g_array_index(leading, IdptTriangle, MIN(start, leading->len - *n_rows)),
         *n_rows * sizeof *rows);
  return true;
}

/* Pages of rows, and the row of a triangle. Both start from the nearest cursors that the result
 * remembers, and leave new ones behind. */

enum {
  PAGE = 2048 /* rows read ahead at least, since finding a place costs more than reading on */
};

/* Reads the page around row `first` and copies from it. Returns 0 past the end, or if cancelled. */
static size_t read_page(IdptResult *result, IdptOrder order, uint64_t first, size_t capacity,
                        IdptJob *job, IdptTriangle *rows)
{
  IdptRankIndex ranks = idpt_result_cache_get_index(result->cache, order);
  IdptRankCursor cursor;
  if (!idpt_result_cache_seek(result->cache, &ranks, first, job, &cursor))
    return 0;

  uint64_t start = cursor.row;
  size_t offset = (size_t)(first - start);
  g_autoptr(GArray) page = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  idpt_rank_index_read(&ranks, MAX(offset + MIN(capacity, PAGE), PAGE), job, &cursor, page);
  if (offset >= page->len || idpt_job_is_cancelled(job))
    return 0;
  idpt_sort_triangles((IdptTriangle *)page->data, page->len, order);
  size_t n_rows = MIN(capacity, page->len - offset);
  memcpy(rows, &g_array_index(page, IdptTriangle, offset), n_rows * sizeof *rows);
  idpt_result_cache_add_cursor(result->cache, &ranks, &cursor);
  idpt_result_cache_add_page(result->cache, order, start, g_steal_pointer(&page));
  return n_rows;
}

bool idpt_result_get_rows(IdptResult *result, IdptOrder order, uint64_t first, size_t capacity,
                          IdptJob *job, IdptTriangle *rows, size_t *n_rows, GError **error)
{
  g_return_val_if_fail(idpt_query_can_sort(&result->query, order.key), false);
  *n_rows = 0;
  if (result->filter != NULL)
    return get_filtered_rows(result->filter, order, first, capacity, job, rows, n_rows, error);
  while (*n_rows < capacity) {
    uint64_t row = first + *n_rows;
    size_t room = capacity - *n_rows;
    size_t copied = idpt_result_cache_get_rows(result->cache, order, row, room, rows + *n_rows);
    if (copied == 0)
      copied = read_page(result, order, row, room, job, rows + *n_rows);
    if (copied == 0)
      return idpt_job_check(job, error);
    *n_rows += copied;
  }
  return true;
}

/* Appends the rows from a position on, until at least `least` lie past that position. */
static void read_from(const IdptRankIndex *ranks, IdptRankCursor *cursor, size_t least,
                      IdptJob *job, GArray *rows)
{
  const IdptWide start = cursor->position;
  g_autoptr(GArray) band = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  for (size_t past = 0;
       past < least && cursor->position < ranks->length && !idpt_job_is_cancelled(job);) {
    idpt_rank_index_read(ranks, PAGE, job, cursor, band);
    g_array_append_vals(rows, band->data, band->len);
    for (guint i = 0; i < band->len; i++)
      past += idpt_rank_index_locate(ranks, &g_array_index(band, IdptTriangle, i)) > start;
  }
}

bool idpt_result_get_rows_around(IdptResult *result, IdptOrder order, const IdptTriangle *triangle,
                                 size_t capacity, IdptJob *job, IdptTriangle *rows, size_t *n_rows,
                                 GError **error)
{
  g_return_val_if_fail(idpt_query_can_sort(&result->query, order.key), false);
  g_return_val_if_fail(idpt_result_contains(result, triangle), false);
  if (result->filter != NULL)
    return get_filtered_rows_around(result->filter, order, triangle, capacity, job, rows, n_rows,
                                    error);
  IdptRankIndex ranks = idpt_result_cache_get_index(result->cache, order);
  const IdptWide position = idpt_rank_index_locate(&ranks, triangle);
  g_autoptr(GArray) near = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  IdptRankCursor cursor = {.position = position};
  read_from(&ranks, &cursor, capacity, job, near);
  /* The rows before it are those that follow it in the opposite order. */
  ranks.order.reverse = !order.reverse;
  cursor.position = ranks.length - position;
  read_from(&ranks, &cursor, capacity, job, near);
  if (!idpt_job_check(job, error))
    return false;

  IdptTriangle *sorted = (IdptTriangle *)near->data;
  idpt_sort_triangles(sorted, near->len, order);
  size_t place = 0;
  while (!idpt_triangle_equal(&sorted[place], triangle))
    place++;
  *n_rows = MIN(capacity, near->len);
  const size_t first = MIN(place - MIN(place, capacity / 2), near->len - *n_rows);
  memcpy(rows, sorted + first, *n_rows * sizeof *rows);
  return true;
}

static IdptWide distance(IdptWide one, IdptWide other)
{
  return MAX(one, other) - MIN(one, other);
}

/* The rows before a position, counted from the nearest cursor known. */
static uint64_t count_before(IdptResult *result, const IdptRankIndex *ranks, IdptWide position,
                             IdptJob *job)
{
  g_autoptr(GArray) cursors = idpt_result_cache_get_cursors(result->cache, ranks);
  IdptRankCursor nearest = {0};
  for (guint i = 0; i < cursors->len; i++) {
    const IdptRankCursor *known = &g_array_index(cursors, IdptRankCursor, i);
    if (distance(known->position, position) < distance(nearest.position, position))
      nearest = *known;
  }
  if (nearest.position <= position)
    return nearest.row + idpt_rank_index_count(ranks, nearest.position, position, job);
  return nearest.row - idpt_rank_index_count(ranks, position, nearest.position, job);
}

bool idpt_result_find_row(IdptResult *result, IdptOrder order, const IdptTriangle *triangle,
                          IdptJob *job, uint64_t *row, GError **error)
{
  g_return_val_if_fail(idpt_query_can_sort(&result->query, order.key), false);
  g_return_val_if_fail(idpt_result_contains(result, triangle), false);
  if (result->filter != NULL)
    return find_filtered_row(result->filter, order, triangle, job, row, error);
  IdptRankIndex ranks = idpt_result_cache_get_index(result->cache, order);
  IdptRankCursor cursor = {.position = idpt_rank_index_locate(&ranks, triangle)};
  cursor.row = count_before(result, &ranks, cursor.position, job);
  if (!idpt_job_check(job, error))
    return false;
  idpt_result_cache_add_cursor(result->cache, &ranks, &cursor);

  /* Among the rows at its position, a decides; or b, when a is the key. */
  IdptConstraints ties[IDPT_RANK_PARTS];
  idpt_rank_index_divide(&ranks, cursor.position, cursor.position + 1, ties);
  IdptQuantity side = order.key == IDPT_QUANTITY_A ? IDPT_QUANTITY_B : IDPT_QUANTITY_A;
  idpt_constraints_keep_before(&ties[0], side, idpt_triangle_get_key(triangle, side),
                               order.reverse);
  *row = cursor.row + idpt_count_matches(&ties[0], job, NULL);
  return idpt_job_check(job, error);
}
