/* A bucket sort. Keys within a band are spread evenly, so one pass leaves a row or two in each
 * bucket. A crowded bucket is sorted the same way, by a and then b once its keys are all equal. */
#include "core/sort.h"

#include "core/arithmetic.h"

enum {
  FEW = 24,
  MOST_BUCKETS = 1 << 17,
};

int idpt_triangle_compare(const IdptTriangle *one, const IdptTriangle *other, IdptQuantity key)
{
  IdptWide first = idpt_triangle_get_key(one, key), second = idpt_triangle_get_key(other, key);
  if (first != second)
    return first < second ? -1 : 1;
  if (one->a != other->a)
    return one->a < other->a ? -1 : 1;
  return (one->b > other->b) - (one->b < other->b);
}

static void insertion_sort(IdptTriangle *rows, size_t n_rows, IdptQuantity key)
{
  for (size_t i = 1; i < n_rows; i++) {
    IdptTriangle row = rows[i];
    size_t place = i;
    for (; place > 0 && idpt_triangle_compare(&row, &rows[place - 1], key) < 0; place--)
      rows[place] = rows[place - 1];
    rows[place] = row;
  }
}

static void bucket_sort(IdptTriangle *rows, size_t n_rows, IdptQuantity key, IdptTriangle *spare)
{
  if (n_rows <= FEW) {
    insertion_sort(rows, n_rows, key);
    return;
  }
  IdptWide min = IDPT_WIDE_MAX, max = 0;
  for (size_t i = 0; i < n_rows; i++) {
    IdptWide value = idpt_triangle_get_key(&rows[i], key);
    min = MIN(min, value);
    max = MAX(max, value);
  }
  if (min == max) {
    bucket_sort(rows, n_rows, key == IDPT_QUANTITY_A ? IDPT_QUANTITY_B : IDPT_QUANTITY_A, spare);
    return;
  }

  unsigned shift = 0;
  while ((max - min) >> shift >= MIN(2 * n_rows, MOST_BUCKETS))
    shift++;
  size_t n_buckets = (size_t)((max - min) >> shift) + 1;
  g_autofree uint32_t *ends = g_new0(uint32_t, n_buckets + 1);
  g_autofree uint32_t *buckets = g_new(uint32_t, n_rows);
  for (size_t i = 0; i < n_rows; i++) {
    buckets[i] = (uint32_t)((idpt_triangle_get_key(&rows[i], key) - min) >> shift);
    ends[buckets[i] + 1]++;
  }
  for (size_t i = 1; i < n_buckets; i++)
    ends[i] += ends[i - 1];
  for (size_t i = 0; i < n_rows; i++)
    spare[ends[buckets[i]]++] = rows[i];
  memcpy(rows, spare, n_rows * sizeof *rows);

  for (size_t i = 0, start = 0; i < n_buckets; start = ends[i++])
    if (ends[i] - start > 1)
      bucket_sort(rows + start, ends[i] - start, key, spare);
}

void idpt_sort_triangles(IdptTriangle *rows, size_t n_rows, IdptOrder order)
{
  g_autofree IdptTriangle *spare = g_new(IdptTriangle, n_rows);
  bucket_sort(rows, n_rows, order.key, spare);
  for (size_t i = 0; order.reverse && i < n_rows / 2; i++) {
    IdptTriangle row = rows[i];
    rows[i] = rows[n_rows - 1 - i];
    rows[n_rows - 1 - i] = row;
  }
}
