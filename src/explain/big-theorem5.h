/* The formulas of core/theorem5.h, for numbers of any size. That header builds d from f and s;
 * here d is given, so f and s are read back from it. */
#pragma once

#include "explain/big-integer.h"

/* [C5d](2), as idpt_f(). */
static inline unsigned idpt_big_f(const mpz_t d)
{
  return mpz_odd_p(d) ? 1 : 2;
}

/* [C5d] solved for s. False if d is not f·s², and so has no family. */
static inline bool idpt_big_s(const mpz_t d, mpz_t s)
{
  mpz_divexact_ui(s, d, idpt_big_f(d));
  return mpz_root(s, s, 2) != 0;
}

/* The nearest f·s² on either side of any d ([C5d]). `below` is 0 if there is none. */
void idpt_big_neighbour_families(const mpz_t d, mpz_t below, mpz_t above);

/* [C5r](1), as idpt_r_min(): ⌊√(f·d/2)⌋ + 1, for a d that has a family. */
static inline void idpt_big_r_min(const mpz_t d, mpz_t r)
{
  mpz_fdiv_q_ui(r, d, 2 / idpt_big_f(d));
  mpz_sqrt(r, r);
  mpz_add_ui(r, r, 1);
}

/* As idpt_family_triangle(), for any r. Where r is under r_min, a > b. */
static inline void idpt_big_sides(const mpz_t d, const mpz_t r, mpz_t n, mpz_t a, mpz_t b, mpz_t c)
{
  idpt_big_s(d, n);
  mpz_mul(n, n, r); /* [C5n]: n = s·r */
  mpz_set(a, d);
  mpz_addmul_ui(a, n, 2); /* [C5a]: a = 2n + d */
  mpz_mul(b, r, r);
  mpz_mul_ui(b, b, 2 / idpt_big_f(d));
  mpz_addmul_ui(b, n, 2); /* [C5b]: b = 2n + 2r²/f */
  mpz_add(c, b, d);       /* [C5c]: c = b + d */
}
