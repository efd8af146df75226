/* The best rows so far are kept, and the key of the worst of them is a bound on all that follow.
 * Chunks of families are taken in a scattered order, so that after a few of them that bound is
 * nearly final, and rules out the other chunks or most of their rows. */
#include "core/order/leading-rows.h"

#include "base/lock.h"
#include "base/parallel.h"
#include "core/enumerate/parallel-count.h"
#include "core/order/sort.h"

typedef struct {
  IdptChunks chunks;
  size_t leap; /* from one chunk to the next, modulo their number */
  IdptOrder order;
  size_t least;
  IdptJob *job;

  GMutex lock; /* guards this group */
  GArray *rows;
  size_t crowded; /* the length at which they are cut back */
  IdptWideInterval keys;
} Search;

static IdptWide key_of(const Search *search, const IdptTriangle *triangle)
{
  return idpt_triangle_get_key(triangle, search->order.key);
}

static void cut_back(Search *search)
{
  IdptTriangle *rows = (IdptTriangle *)search->rows->data;
  idpt_sort_triangles(rows, search->rows->len, search->order);
  if (search->rows->len < search->least)
    return;
  const IdptWide worst = key_of(search, &rows[search->least - 1]);
  guint length = (guint)search->least;
  while (length < search->rows->len && key_of(search, &rows[length]) == worst)
    length++;
  g_array_set_size(search->rows, length);
  search->crowded = 2 * (size_t)length;
  *(search->order.reverse ? &search->keys.min : &search->keys.max) = worst;
}

/* Keeps the rows that are good enough. False if some were not. */
static bool offer_rows(Search *search, const IdptTriangle *rows, size_t n_rows)
{
  IDPT_LOCK(&search->lock);
  const size_t before = search->rows->len;
  for (size_t i = 0; i < n_rows; i++) {
    const IdptWide key = key_of(search, &rows[i]);
    if (key >= search->keys.min && key <= search->keys.max)
      g_array_append_val(search->rows, rows[i]);
  }
  const bool all_kept = search->rows->len - before == n_rows;
  if (search->rows->len >= search->crowded)
    cut_back(search);
  return all_kept;
}

/* Offers members from the end of the interval that comes first, until one is not good enough. */
static void offer_interval(Search *search, IdptFamilyInterval interval)
{
  const bool backwards = search->order.reverse != idpt_quantity_falls_with_r(search->order.key);
  IdptTriangle rows[IDPT_BATCH_ROWS];
  for (bool wanted = true; wanted && interval.first <= interval.last;) {
    const uint64_t length = MIN(interval.last + 1 - interval.first, IDPT_WORD_BITS);
    IdptFamilyInterval part = interval;
    if (backwards)
      part.first = (interval.last -= length) + 1;
    else
      part.last = (interval.first += length) - 1;
    wanted = offer_rows(search, rows, idpt_family_interval_take(&part, rows, IDPT_BATCH_ROWS));
  }
}

static bool search_chunk(size_t index, void *data)
{
  Search *search = data;
  const IdptInterval d =
      idpt_chunks_get(&search->chunks, index * search->leap % search->chunks.n_chunks);
  IdptConstraints part = *search->chunks.curves->constraints;
  idpt_constraints_narrow(&part, IDPT_QUANTITY_D, d.min, d.max);
  {
    IDPT_LOCK(&search->lock);
    idpt_constraints_narrow(&part, search->order.key, search->keys.min, search->keys.max);
  }
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, &part))
    return true;
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, &curves, curves.sequences, curves.d, search->job);
  for (IdptFamilyInterval interval; idpt_family_iter_next(&iter, &interval);)
    offer_interval(search, interval);
  return true;
}

GArray *idpt_find_leading_rows(const IdptConstraints *constraints, IdptOrder order, size_t least,
                               IdptJob *job)
{
  Search search = {.order = order,
                   .least = least,
                   .job = job,
                   .rows = g_array_new(FALSE, FALSE, sizeof(IdptTriangle)),
                   .crowded = 2 * least,
                   .keys = {0, IDPT_WIDE_MAX}};
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, constraints))
    return search.rows;
  search.chunks = idpt_chunks_new(&curves, 1);
  /* Leaps of the golden section spread the most evenly. */
  search.leap = (size_t)(0.618 * (double)search.chunks.n_chunks);
  while (idpt_gcd(search.leap, search.chunks.n_chunks) != 1)
    search.leap++;
  g_mutex_init(&search.lock);
  idpt_parallel_for(job, search.chunks.n_chunks, true, search_chunk, &search);
  g_mutex_clear(&search.lock);
  cut_back(&search);
  return search.rows;
}
