/* Theorem 5 of the paper, with its formula numbers. A triangle is an IDPT exactly when it is given
 * by
 *
 *   [C5d]  d = f·s², where f = 2, or f = 1 and s is odd; s is the paper's ∏ pᵢ^kᵢ
 *   [C5r]  r ≥ ⌈√(f·d/2)⌉, and r shares no prime with d
 *   [C5n]  n = s·r
 *   [C5a]  a = 2n + d
 *   [C5b]  b = 2n + 2n²/d, where 2n²/d = 2r²/f
 *   [C5c]  c = b + d
 *
 * As printed, [C5r](3) lets r be even when d = 2, which gives (6, 8, 10). The form above is that of
 * the paper's theorem 2 and of its R code. */
#pragma once

#include "base/arithmetic.h"
#include "core/triangle.h"

/* The triangles with one d. Member r has n = s·r and 2n²/d = e·r², so in theorem 5, e = 2/f. */
typedef struct {
  uint64_t d, s, e;
} IdptFamily;

/* [C5d]. */
static inline IdptFamily idpt_family(uint64_t f, uint64_t s)
{
  return (IdptFamily){.d = f * s * s, .s = s, .e = f == 1 ? 2 : 1};
}

/* [C5d](2). */
static inline uint64_t idpt_f(uint64_t d)
{
  return d % 2 == 0 ? 2 : 1;
}

/* [C5r](1). f·d/2 is never a square, so its root rounded up is its root rounded down, plus 1. */
static inline uint64_t idpt_r_min(const IdptFamily *family)
{
  return idpt_root(idpt_f(family->d) * family->d / 2) + 1;
}

/* [C5r](3). The primes of d are those of s, and 2 if d is even. */
static inline bool idpt_r_is_coprime(const IdptFamily *family, uint64_t r)
{
  return (family->d % 2 != 0 || r % 2 != 0) && idpt_gcd(r, family->s) == 1;
}

/* [C5n], [C5a], [C5b] and [C5c]. */
static inline IdptTriangle idpt_family_triangle(const IdptFamily *family, uint64_t r)
{
  uint64_t n = family->s * r, b = 2 * n + family->e * r * r;
  return (IdptTriangle){.a = 2 * n + family->d, .b = b, .c = b + family->d};
}

/* Whether d meets [C5d]. Such a d is called valid. */
bool idpt_family_exists(uint64_t d);
/* The least valid value above d, for d up to IDPT_MAX_SIDE. */
uint64_t idpt_family_next(uint64_t d);
/* The greatest valid value below d, or 0. */
uint64_t idpt_family_previous(uint64_t d);
/* How many valid values lie below d: 0 for d = 1, 1 for d = 2, 2 for d = 8. */
uint64_t idpt_family_index(uint64_t d);
