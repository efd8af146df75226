/* Each row gets a 32-bit digest that never falls along the order: the leading bits of its key minus
 * the least key, and then as many of a's as there is room for. A radix sort orders the digests
 * without comparisons. Rows that share a digest are then sorted among themselves in the same way,
 * where their keys differ far less. */
#include "core/order/sort.h"

enum {
  FEW = 32,
  DIGEST_BITS = 32,
  N_DIGITS = 3,
  DIGIT_BITS = 11,
  RADIX = 1 << DIGIT_BITS,
};

typedef struct {
  uint32_t digest, index;
} Item;

static inline uint64_t tie_breaker(const IdptTriangle *row, IdptQuantity key)
{
  return key == IDPT_QUANTITY_A ? row->b : row->a;
}

/* A key and a, or a and b, determine the triangle. */
static bool precedes(const IdptTriangle *one, const IdptTriangle *other, IdptQuantity key)
{
  IdptWide first = idpt_triangle_get_key(one, key), second = idpt_triangle_get_key(other, key);
  return first != second ? first < second : tie_breaker(one, key) < tie_breaker(other, key);
}

static void insertion_sort(IdptTriangle *rows, size_t n_rows, IdptQuantity key)
{
  for (size_t i = 1; i < n_rows; i++) {
    IdptTriangle row = rows[i];
    size_t place = i;
    for (; place > 0 && precedes(&row, &rows[place - 1], key); place--)
      rows[place] = rows[place - 1];
    rows[place] = row;
  }
}

static unsigned count_bits(IdptWide value)
{
  gulong high = (gulong)(value >> 64);
  return value == 0 ? 0 : high != 0 ? 64 + g_bit_storage(high) : g_bit_storage((gulong)value);
}

static void make_items(const IdptTriangle *rows, size_t n_rows, IdptQuantity key, Item *items)
{
  IdptWideInterval keys = {IDPT_WIDE_MAX, 0};
  IdptInterval ties = {UINT64_MAX, 0};
  for (size_t i = 0; i < n_rows; i++) {
    IdptWide value = idpt_triangle_get_key(&rows[i], key);
    uint64_t tie = tie_breaker(&rows[i], key);
    keys = (IdptWideInterval){MIN(keys.min, value), MAX(keys.max, value)};
    ties = (IdptInterval){MIN(ties.min, tie), MAX(ties.max, tie)};
  }
  unsigned key_bits = count_bits(keys.max - keys.min), tie_bits = count_bits(ties.max - ties.min);
  unsigned room = DIGEST_BITS - MIN(key_bits, DIGEST_BITS);
  unsigned key_shift = key_bits + room - DIGEST_BITS, tie_shift = tie_bits - MIN(tie_bits, room);
  for (size_t i = 0; i < n_rows; i++) {
    uint64_t high = (uint64_t)((idpt_triangle_get_key(&rows[i], key) - keys.min) >> key_shift);
    uint64_t low = (tie_breaker(&rows[i], key) - ties.min) >> tie_shift;
    items[i] = (Item){(uint32_t)(high << room | low), (uint32_t)i};
  }
}

/* Returns whichever of the two arrays ends up sorted. */
static const Item *sort_items(Item *items, Item *spare, size_t n_items)
{
  g_autofree uint32_t(*starts)[RADIX] = g_malloc0_n(N_DIGITS, sizeof *starts);
  for (size_t i = 0; i < n_items; i++)
#pragma GCC unroll 3
    for (unsigned digit = 0; digit < N_DIGITS; digit++)
      starts[digit][(items[i].digest >> digit * DIGIT_BITS) % RADIX]++;

  for (unsigned digit = 0; digit < N_DIGITS; digit++) {
    for (uint32_t i = 0, total = 0; i < RADIX; i++) {
      total += starts[digit][i];
      starts[digit][i] = total - starts[digit][i];
    }
    for (size_t i = 0; i < n_items; i++)
      spare[starts[digit][(items[i].digest >> digit * DIGIT_BITS) % RADIX]++] = items[i];
    Item *sorted = spare;
    spare = items;
    items = sorted;
  }
  return items;
}

static void sort_rows(IdptTriangle *rows, size_t n_rows, IdptQuantity key)
{
  if (n_rows <= FEW) {
    insertion_sort(rows, n_rows, key);
    return;
  }
  g_autofree Item *items = g_new(Item, 2 * n_rows);
  make_items(rows, n_rows, key, items);
  const Item *sorted = sort_items(items, items + n_rows, n_rows);
  g_autofree IdptTriangle *copy = g_memdup2(rows, n_rows * sizeof *rows);
  for (size_t i = 0; i < n_rows; i++)
    rows[i] = copy[sorted[i].index];

  for (size_t start = 0, end = 1; end <= n_rows; end++)
    if (end == n_rows || sorted[end].digest != sorted[start].digest) {
      if (end - start > 1)
        sort_rows(rows + start, end - start, key);
      start = end;
    }
}

void idpt_sort_triangles(IdptTriangle *rows, size_t n_rows, IdptOrder order)
{
  sort_rows(rows, n_rows, order.key);
  for (size_t i = 0; order.reverse && i < n_rows / 2; i++) {
    IdptTriangle row = rows[i];
    rows[i] = rows[n_rows - 1 - i];
    rows[n_rows - 1 - i] = row;
  }
}
