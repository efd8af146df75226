/* GMP integers that live as long as their block, and their way from and to 128 bits. */
#pragma once

#include "base/wide.h"

#include <gmp.h>

static inline void idpt_big_clear(mpz_t *value)
{
  mpz_clear(*value);
}

/* Declares an integer that starts as 0. */
#define IDPT_BIG(name)                                                                             \
  __attribute__((cleanup(idpt_big_clear))) mpz_t name;                                             \
  mpz_init(name)

static inline void idpt_big_set_wide(mpz_t big, IdptWide value)
{
  mpz_import(big, 1, 1, sizeof value, 0, 0, &value);
}

/* For a value from 0 to IDPT_WIDE_MAX. */
static inline IdptWide idpt_big_get_wide(const mpz_t big)
{
  return (IdptWide)mpz_getlimbn(big, 1) << 64 | mpz_getlimbn(big, 0);
}
