/* Pages of rows, and the row of a triangle. Both start from the nearest marks that the result
 * remembers, and leave new ones behind. */
#include "core/result.h"

#include "core/enumerate/parallel-count.h"
#include "core/order/sort.h"
#include "core/result-private.h"

enum {
  PAGE = 2048 /* rows read ahead at least, since finding a place costs more than reading on */
};

/* Reads the page around row `first` and copies from it. Returns 0 past the end, or if cancelled. */
static size_t read_page(IdptResult *result, IdptOrder order, uint64_t first, size_t capacity,
                        IdptJob *job, IdptTriangle *rows)
{
  IdptRankIndex ranks = idpt_result_cache_get_index(result->cache, order);
  IdptRankMark mark;
  if (!idpt_result_cache_seek(result->cache, &ranks, first, job, &mark))
    return 0;

  uint64_t start = mark.row;
  size_t offset = (size_t)(first - start);
  g_autoptr(GArray) page = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  idpt_rank_index_read(&ranks, MAX(offset + MIN(capacity, PAGE), PAGE), job, &mark, page);
  if (offset >= page->len || idpt_job_is_cancelled(job))
    return 0;
  idpt_sort_triangles((IdptTriangle *)page->data, page->len, order);
  size_t n_rows = MIN(capacity, page->len - offset);
  memcpy(rows, &g_array_index(page, IdptTriangle, offset), n_rows * sizeof *rows);
  idpt_result_cache_add_mark(result->cache, &ranks, &mark);
  idpt_result_cache_add_page(result->cache, order, start, g_steal_pointer(&page));
  return n_rows;
}

bool idpt_result_get_rows(IdptResult *result, IdptOrder order, uint64_t first, size_t capacity,
                          IdptJob *job, IdptTriangle *rows, size_t *n_rows, GError **error)
{
  g_return_val_if_fail(idpt_query_can_sort(&result->query, order.key), false);
  *n_rows = 0;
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
static void read_from(const IdptRankIndex *ranks, IdptRankMark *mark, size_t least, IdptJob *job,
                      GArray *rows)
{
  const IdptWide start = mark->position;
  g_autoptr(GArray) band = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  for (size_t past = 0;
       past < least && mark->position < ranks->length && !idpt_job_is_cancelled(job);) {
    idpt_rank_index_read(ranks, PAGE, job, mark, band);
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
  IdptRankIndex ranks = idpt_result_cache_get_index(result->cache, order);
  const IdptWide position = idpt_rank_index_locate(&ranks, triangle);
  g_autoptr(GArray) near = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  IdptRankMark mark = {.position = position};
  read_from(&ranks, &mark, capacity, job, near);
  /* The rows before it are those that follow it in the opposite order. */
  ranks.order.reverse = !order.reverse;
  mark.position = ranks.length - position;
  read_from(&ranks, &mark, capacity, job, near);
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

/* The rows before a position, counted from the nearest mark known. */
static uint64_t count_before(IdptResult *result, const IdptRankIndex *ranks, IdptWide position,
                             IdptJob *job)
{
  g_autoptr(GArray) marks = idpt_result_cache_get_marks(result->cache, ranks);
  IdptRankMark nearest = {0};
  for (guint i = 0; i < marks->len; i++) {
    const IdptRankMark *known = &g_array_index(marks, IdptRankMark, i);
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
  IdptRankIndex ranks = idpt_result_cache_get_index(result->cache, order);
  IdptRankMark mark = {.position = idpt_rank_index_locate(&ranks, triangle)};
  mark.row = count_before(result, &ranks, mark.position, job);
  if (!idpt_job_check(job, error))
    return false;
  idpt_result_cache_add_mark(result->cache, &ranks, &mark);

  /* Among the rows at its position, a decides; or b, when a is the key. */
  IdptConstraints ties[IDPT_RANK_PARTS];
  idpt_rank_index_divide(&ranks, mark.position, mark.position + 1, ties);
  IdptQuantity side = order.key == IDPT_QUANTITY_A ? IDPT_QUANTITY_B : IDPT_QUANTITY_A;
  idpt_constraints_keep_before(&ties[0], side, idpt_triangle_get_key(triangle, side),
                               order.reverse);
  *row = mark.row + idpt_count_matches(&ties[0], job, NULL);
  return idpt_job_check(job, error);
}
