/* Decimal digits at the speed of a table of millions of rows.
 *
 * Two look-ups give eight digits as the bytes of one word, the first digit lowest, and a shift
 * drops the leading zeros. The length comes from branches and not from that word: a column's
 * numbers are alike in length, so the processor foresees where the next starts and need not wait.
 */
#pragma once

#include "base/wide.h"

#include <glib.h>
#include <string.h>

enum {
  IDPT_DIGITS_ROOM = 48 /* what idpt_digits_put() may overwrite */
};

/* For each number below 10,000, its four digits as bytes, the first lowest. */
const uint32_t *idpt_digits_table(void);
char *idpt_digits_put_long(const uint32_t *table, char *at, IdptWide value);

/* Writes a number below 10⁸ with exactly this many digits. */
static inline char *idpt_digits_put_fixed(const uint32_t *table, char *at, uint32_t value,
                                          unsigned length)
{
  const uint64_t digits = table[value / 10000] | (uint64_t)table[value % 10000] << 32;
  const uint64_t text = GUINT64_TO_LE(digits >> 8 * (8 - length));
  memcpy(at, &text, sizeof text);
  return at + length;
}

/* Writes a number, and returns the end of it. */
static inline char *idpt_digits_put(const uint32_t *table, char *at, IdptWide value)
{
  if (G_UNLIKELY(value >= 100000000))
    return idpt_digits_put_long(table, at, value);
  uint32_t least = 10000000;
#pragma GCC unroll 7
  for (unsigned length = 8; length > 1; length--, least /= 10)
    if (value >= least)
      return idpt_digits_put_fixed(table, at, (uint32_t)value, length);
  return idpt_digits_put_fixed(table, at, (uint32_t)value, 1);
}
