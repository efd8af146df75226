/* The Möbius function μ of the odd numbers, and its running sum: Mertens's function without the
 * even terms. Once made, it may be shared between threads. */
#pragma once

#include <glib.h>
#include <stdint.h>

typedef struct {
  uint32_t size;
  int16_t *sums; /* over the first so many odd numbers */
} IdptMertens;

/* Tabulates it up to `size`, which is from 1 to 10⁸. */
IdptMertens idpt_mertens_new(uint32_t size);
void idpt_mertens_clear(IdptMertens *mertens);

/* μ(k), for an odd k within the table. */
static inline int idpt_mertens_get_term(const IdptMertens *mertens, uint32_t k)
{
  return mertens->sums[k / 2 + 1] - mertens->sums[k / 2];
}

/* For x past the table, up to its size squared. It takes about x/√size steps. */
int32_t idpt_mertens_compute(const IdptMertens *mertens, uint32_t x);

/* The sum of μ(k) over the odd k up to x. */
static inline int32_t idpt_mertens_get(const IdptMertens *mertens, uint32_t x)
{
  return x <= mertens->size ? mertens->sums[(x + 1) / 2] : idpt_mertens_compute(mertens, x);
}
