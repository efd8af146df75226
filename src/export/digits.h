/* Decimal digits at the speed of a table of millions of rows.
 *
 * Two look-ups give eight digits as the bytes of one word, the first digit lowest. Its leading
 * zeros are then its trailing zero bytes, which one shift drops, so no branch depends on a digit.
 */
#pragma once

#include "base/wide.h"

#include <glib.h>
#include <string.h>

enum {
  IDPT_DIGITS_ROOM = 48 /* what idpt_digits_put() may overwrite */
};

/* For each number below 10,000, its four digits as bytes from 0 to 9. */
const uint32_t *idpt_digits_table(void);
char *idpt_digits_put_long(const uint32_t *table, char *at, IdptWide value);

static inline uint64_t idpt_digits_spread(const uint32_t *table, uint32_t value)
{
  return table[value / 10000] | (uint64_t)table[value % 10000] << 32;
}

static inline void idpt_digits_store(char *at, uint64_t digits)
{
  const uint64_t text = GUINT64_TO_LE(digits | UINT64_C(0x3030303030303030));
  memcpy(at, &text, sizeof text);
}

/* Writes a positive number, and returns the end of it. */
static inline char *idpt_digits_put(const uint32_t *table, char *at, IdptWide value)
{
  if (G_UNLIKELY(value >= 100000000))
    return idpt_digits_put_long(table, at, value);
  const uint64_t digits = idpt_digits_spread(table, (uint32_t)value);
  const unsigned zeros = (unsigned)__builtin_ctzll(digits) / 8;
  idpt_digits_store(at, digits >> 8 * zeros);
  return at + 8 - zeros;
}
