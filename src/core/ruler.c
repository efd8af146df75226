/* Row k of an order is found by counting: the number of rows before a position is a smooth function
 * of it, so the secant method comes close in a few counts. The rows from there are gathered in a
 * band narrow enough to sort. Neither step needs the total. */
#include "core/ruler.h"

#include "core/sweep.h"

enum {
  NEAR = 2048, /* rows that are quicker to read through than to seek past */
  GROWTH = 16, /* of a stride, while nothing tells how far to go */
  ENOUGH = 16, /* rows whose spacing is a fair guide */
  LONGEST_LEAP = 1024,
};

IdptRuler idpt_ruler_new(const IdptScope *scope, IdptOrder order)
{
  IdptRuler ruler = {.scope = scope, .order = order, .stride = 1};
  IdptWideInterval keys, a;
  if (!idpt_scope_extent(scope, order.key, &keys))
    return ruler;
  if (order.key == IDPT_QUANTITY_D || order.key == IDPT_QUANTITY_R) {
    if (!idpt_scope_extent(scope, IDPT_QUANTITY_A, &a))
      return ruler;
    ruler.stride = a.max + 1;
  }
  ruler.least_key = keys.min;
  ruler.length = (keys.max - keys.min + 1) * ruler.stride;
  return ruler;
}

IdptWide idpt_ruler_locate(const IdptRuler *ruler, const IdptTriangle *triangle)
{
  IdptWide key = idpt_triangle_get_key(triangle, ruler->order.key);
  IdptWide position = (key - ruler->least_key) * ruler->stride + triangle->a % ruler->stride;
  return ruler->order.reverse ? ruler->length - 1 - position : position;
}

size_t idpt_ruler_divide(const IdptRuler *ruler, IdptWide from, IdptWide to,
                         IdptScope parts[IDPT_RULER_PARTS])
{
  IdptWide start = ruler->order.reverse ? ruler->length - to : from, end = start + (to - from);
  size_t n_parts = 0;
  while (start < end) {
    IdptScope *part = &parts[n_parts++];
    *part = *ruler->scope;
    IdptWide key = ruler->least_key + start / ruler->stride, a = start % ruler->stride;
    IdptWide n_keys = a == 0 ? (end - start) / ruler->stride : 0;
    IdptWide width = n_keys > 0 ? n_keys * ruler->stride : MIN(end - start, ruler->stride - a);
    idpt_scope_narrow(part, ruler->order.key, key, key + MAX(n_keys, 1) - 1);
    if (n_keys == 0)
      idpt_scope_narrow(part, IDPT_QUANTITY_A, a, a + width - 1);
    start += width;
  }
  return n_parts;
}

bool idpt_ruler_count(const IdptRuler *ruler, IdptWide from, IdptWide to, IdptJob *job,
                      uint64_t *count, GError **error)
{
  IdptScope parts[IDPT_RULER_PARTS];
  size_t n_parts = idpt_ruler_divide(ruler, from, to, parts);
  *count = 0;
  for (size_t i = 0; i < n_parts; i++)
    if (!idpt_scope_count(&parts[i], job, count, NULL, error))
      return false;
  return true;
}

/* A width from 1 to `most`. */
static IdptWide to_width(double width, IdptWide most)
{
  return width >= (double)most ? most : MIN((IdptWide)MAX(width, 1), most);
}

/* A stretch that should hold this many rows after the mark. With nothing to go by, take a row to a
 * position, but no less than the doubt in where the ruler starts. */
static double guess_width(const IdptRuler *ruler, const IdptRulerMark *mark, double n_rows)
{
  if (mark->spacing > 0)
    return mark->spacing * n_rows;
  IdptWide key = ruler->least_key + (ruler->order.reverse ? ruler->length / ruler->stride : 0);
  return MAX(MIN(n_rows, NEAR), ruler->stride == 1 ? (double)(key >> 45) : 0);
}

/* The width for `n_rows` more, after a stretch of `width` held `found`. */
static double next_width(IdptWide width, uint64_t found, double n_rows)
{
  double leap = found < ENOUGH ? GROWTH * MAX((double)found, 1) : LONGEST_LEAP;
  return (double)width * MIN(n_rows / MAX((double)found, 0.01), leap);
}

/* Strides on from the mark until it is near the row, or `beyond` is found past it. */
static bool stride_towards(const IdptRuler *ruler, uint64_t row, IdptJob *job, IdptRulerMark *mark,
                           IdptRulerMark *beyond, GError **error)
{
  double wanted = guess_width(ruler, mark, MIN((double)(row - mark->row), NEAR * LONGEST_LEAP));
  while (row - mark->row > NEAR && mark->position < ruler->length) {
    IdptWide width = to_width(wanted, ruler->length - mark->position);
    uint64_t found;
    if (!idpt_ruler_count(ruler, mark->position, mark->position + width, job, &found, error))
      return false;
    IdptRulerMark next = {mark->position + width, mark->row + found,
                          found >= ENOUGH ? (double)width / (double)found : 0};
    if (next.row > row) {
      *beyond = next;
      break;
    }
    *mark = next;
    wanted = next_width(width, found, (double)(row - mark->row) - NEAR / 2.0);
  }
  return true;
}

static double rows_short_of(const IdptRulerMark *mark, uint64_t row)
{
  return (double)(int64_t)(row - mark->row);
}

static double spacing_between(const IdptRulerMark *one, const IdptRulerMark *other)
{
  if (one->row == other->row)
    return 0;
  return (double)(IdptSignedWide)(one->position - other->position) / rows_short_of(other, one->row);
}

/* Counts from the nearer of two marks, since a shorter stretch crosses fewer families. */
static bool mark_between(const IdptRuler *ruler, const IdptRulerMark *low,
                         const IdptRulerMark *high, IdptJob *job, IdptRulerMark *mark,
                         GError **error)
{
  bool from_low = mark->position - low->position <= high->position - mark->position;
  uint64_t found;
  if (!idpt_ruler_count(ruler, from_low ? low->position : mark->position,
                        from_low ? mark->position : high->position, job, &found, error))
    return false;
  mark->row = from_low ? low->row + found : high->row - found;
  return true;
}

/* The secant method, with a bisection whenever it leaves the bracket or fails to halve the miss. */
static bool close_in(const IdptRuler *ruler, uint64_t row, IdptJob *job, IdptRulerMark *low,
                     IdptRulerMark high, GError **error)
{
  uint64_t goal = row - NEAR / 2;
  bool from_low = row - low->row < high.row - row, bisect = false;
  IdptRulerMark latest = from_low ? *low : high;
  if (fabs(rows_short_of(&latest, goal)) > NEAR * GROWTH || latest.spacing == 0)
    latest.spacing = spacing_between(low, &high);

  while (row - low->row > NEAR && high.position - low->position > 1) {
    IdptWide width = high.position - low->position;
    double miss = rows_short_of(&latest, goal), move = fabs(miss) * latest.spacing;
    IdptRulerMark next = {.position = low->position + width / 2};
    if (!bisect && move > 0 && move < (double)width)
      next.position = latest.position == low->position ? low->position + to_width(move, width - 1)
                                                       : high.position - to_width(move, width - 1);
    if (!mark_between(ruler, low, &high, job, &next, error))
      return false;
    next.spacing = spacing_between(&next, &latest);
    bisect = !bisect && fabs(rows_short_of(&next, goal)) > fabs(miss) / 2;
    *(next.row <= row ? low : &high) = latest = next;
  }
  return true;
}

bool idpt_ruler_seek(const IdptRuler *ruler, uint64_t row, const IdptRulerMark *beyond,
                     IdptJob *job, IdptRulerMark *mark, GError **error)
{
  IdptRulerMark high = beyond != NULL ? *beyond : (IdptRulerMark){0};
  /* Close after a mark, striding on is surer than a secant to one far away. */
  if ((beyond == NULL || row - mark->row < MIN(NEAR * GROWTH, high.row - row)) &&
      !stride_towards(ruler, row, job, mark, &high, error))
    return false;
  if (row - mark->row <= NEAR || mark->position == ruler->length)
    return true;
  return close_in(ruler, row, job, mark, high, error);
}

static bool gather(const IdptRuler *ruler, IdptWide from, IdptWide to, size_t most, IdptJob *job,
                   GArray *rows, bool *complete, GError **error)
{
  IdptScope parts[IDPT_RULER_PARTS];
  size_t n_parts = idpt_ruler_divide(ruler, from, to, parts);
  *complete = true;
  for (size_t i = 0; i < n_parts && *complete; i++)
    if (!idpt_scope_gather(&parts[i], most, job, rows, complete, error))
      return false;
  return true;
}

bool idpt_ruler_read(const IdptRuler *ruler, size_t least, IdptJob *job, IdptRulerMark *mark,
                     GArray *rows, GError **error)
{
  g_array_set_size(rows, 0);
  double goal = 1.5 * (double)least, wanted = guess_width(ruler, mark, goal);
  IdptWide crowded = IDPT_WIDE_MAX; /* too many rows lie before this position */
  while (rows->len < least && mark->position < ruler->length) {
    IdptWide room = MIN(ruler->length - mark->position, (crowded - mark->position) / 2);
    IdptWide width = to_width(wanted, MAX(room, 1));
    guint before = rows->len;
    bool complete;
    if (!gather(ruler, mark->position, mark->position + width, width > 1 ? 4 * least : SIZE_MAX,
                job, rows, &complete, error))
      return false;
    if (!complete) {
      g_array_set_size(rows, before);
      crowded = mark->position + width;
      wanted = (double)width / 4;
      continue;
    }
    guint found = rows->len - before;
    *mark = (IdptRulerMark){mark->position + width, mark->row + found,
                            found >= ENOUGH ? (double)width / found : 0};
    wanted = next_width(width, found, goal - rows->len);
  }
  return true;
}
