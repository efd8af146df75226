/* GMP integers that live as long as their block. */
#pragma once

#include <glib.h>
#include <gmp.h>

G_STATIC_ASSERT(sizeof(unsigned long) == sizeof(guint64)); /* GMP's _ui functions carry any side */

static inline void idpt_big_clear(mpz_t *value)
{
  mpz_clear(*value);
}

/* Declares an integer that starts as 0. */
#define IDPT_BIG(name)                                                                             \
  __attribute__((cleanup(idpt_big_clear))) mpz_t name;                                             \
  mpz_init(name)
