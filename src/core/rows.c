/* Pages of rows, and the row of a triangle. Both start from the nearest marks that the result
 * remembers, and leave new ones behind. */
#include "core/result-private.h"

#include "core/sort.h"
#include "core/sweep.h"

enum {
  PAGE = 2048 /* rows read ahead at least, since finding a band costs more than filling it */
};

bool idpt_result_seek(IdptResult *result, IdptOrder order, uint64_t row, IdptJob *job,
                      IdptRuler *ruler, IdptRulerMark *mark, GError **error)
{
  *ruler = idpt_memory_get_ruler(result->memory, order);
  g_autoptr(GArray) marks = idpt_memory_get_marks(result->memory, ruler);
  const IdptRulerMark *beyond = NULL;
  *mark = (IdptRulerMark){0};
  for (guint i = 0; i < marks->len; i++) {
    const IdptRulerMark *known = &g_array_index(marks, IdptRulerMark, i);
    if (known->row <= row && known->position >= mark->position)
      *mark = *known;
    else if (known->row > row && (beyond == NULL || known->position < beyond->position))
      beyond = known;
  }
  if (!idpt_ruler_seek(ruler, row, beyond, job, mark, error))
    return false;
  idpt_memory_add_mark(result->memory, ruler, mark);
  return true;
}

/* Reads the page around row `first` and copies from it. None is copied only past the end. */
static bool read_page(IdptResult *result, IdptOrder order, uint64_t first, size_t capacity,
                      IdptJob *job, IdptTriangle *rows, size_t *n_rows, GError **error)
{
  IdptRuler ruler;
  IdptRulerMark mark;
  *n_rows = 0;
  if (!idpt_result_seek(result, order, first, job, &ruler, &mark, error))
    return false;
  if (mark.position == ruler.length)
    return true;

  uint64_t start = mark.row;
  size_t offset = (size_t)(first - start);
  g_autoptr(GArray) page = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  if (!idpt_ruler_read(&ruler, MAX(offset + MIN(capacity, PAGE), PAGE), job, &mark, page, error))
    return false;
  idpt_sort_triangles((IdptTriangle *)page->data, page->len, ruler.order);
  if (offset < page->len) {
    *n_rows = MIN(capacity, page->len - offset);
    memcpy(rows, &g_array_index(page, IdptTriangle, offset), *n_rows * sizeof *rows);
  }
  idpt_memory_add_mark(result->memory, &ruler, &mark);
  if (page->len > 0)
    idpt_memory_add_page(result->memory, order, start, g_steal_pointer(&page));
  return true;
}

bool idpt_result_get_rows(IdptResult *result, IdptOrder order, uint64_t first, size_t capacity,
                          IdptJob *job, IdptTriangle *rows, size_t *n_rows, GError **error)
{
  g_return_val_if_fail(idpt_query_can_sort(&result->query, order.key), false);
  *n_rows = 0;
  while (*n_rows < capacity) {
    uint64_t row = first + *n_rows;
    size_t room = capacity - *n_rows;
    size_t copied = idpt_memory_get_rows(result->memory, order, row, room, rows + *n_rows);
    if (copied == 0 && !read_page(result, order, row, room, job, rows + *n_rows, &copied, error))
      return false;
    if (copied == 0)
      break;
    *n_rows += copied;
  }
  return true;
}

static IdptWide distance(IdptWide one, IdptWide other)
{
  return MAX(one, other) - MIN(one, other);
}

/* Sets mark->row from mark->position. */
static bool count_from_nearest(IdptResult *result, const IdptRuler *ruler, IdptJob *job,
                               IdptRulerMark *mark, GError **error)
{
  g_autoptr(GArray) marks = idpt_memory_get_marks(result->memory, ruler);
  IdptRulerMark nearest = {0};
  for (guint i = 0; i < marks->len; i++) {
    const IdptRulerMark *known = &g_array_index(marks, IdptRulerMark, i);
    if (distance(known->position, mark->position) < distance(nearest.position, mark->position))
      nearest = *known;
  }
  uint64_t between;
  if (!idpt_ruler_count(ruler, MIN(nearest.position, mark->position),
                        MAX(nearest.position, mark->position), job, &between, error))
    return false;
  mark->row = nearest.position <= mark->position ? nearest.row + between : nearest.row - between;
  return true;
}

bool idpt_result_find_row(IdptResult *result, IdptOrder order, const IdptTriangle *triangle,
                          IdptJob *job, uint64_t *row, GError **error)
{
  g_return_val_if_fail(idpt_query_can_sort(&result->query, order.key), false);
  g_return_val_if_fail(idpt_result_contains(result, triangle), false);
  IdptRuler ruler = idpt_memory_get_ruler(result->memory, order);
  IdptRulerMark mark = {.position = idpt_ruler_locate(&ruler, triangle)};
  if (!count_from_nearest(result, &ruler, job, &mark, error))
    return false;
  idpt_memory_add_mark(result->memory, &ruler, &mark);

  /* Among the rows at its position, a decides; or b, when a is the key. */
  IdptScope ties[IDPT_RULER_PARTS];
  idpt_ruler_divide(&ruler, mark.position, mark.position + 1, ties);
  IdptQuantity side = order.key == IDPT_QUANTITY_A ? IDPT_QUANTITY_B : IDPT_QUANTITY_A;
  IdptWide length = idpt_triangle_get_key(triangle, side);
  idpt_scope_narrow(&ties[0], side, order.reverse ? length + 1 : 0,
                    order.reverse ? IDPT_WIDE_MAX : length - 1);
  *row = mark.row;
  return idpt_scope_count(&ties[0], job, row, NULL, error);
}
