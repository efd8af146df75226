#include "explain/berggren.h"

#include "explain/big-integer.h"

static mpz_srcptr odd_leg(const IdptBigTriangle *idpt)
{
  return mpz_odd_p(idpt->a) ? idpt->a : idpt->b;
}

static mpz_srcptr even_leg(const IdptBigTriangle *idpt)
{
  return mpz_odd_p(idpt->a) ? idpt->b : idpt->a;
}

void idpt_euclid_parameters(const IdptBigTriangle *idpt, mpz_t u, mpz_t v)
{
  mpz_add(u, idpt->c, odd_leg(idpt));
  mpz_divexact_ui(u, u, 2);
  mpz_sub(v, idpt->c, u);
  mpz_sqrt(u, u);
  mpz_sqrt(v, v);
}

/* Each of Berggren's matrices changes the signs of the legs x and y and then adds 2(x + y + c) to
 * all three sides. Three choices of sign give the children; the fourth gives the parent, but for
 * the signs of its legs. */
static IdptBigTriangle *new_neighbour(const IdptBigTriangle *idpt, long odd_sign, long even_sign)
{
  IDPT_BIG(x);
  IDPT_BIG(y);
  IDPT_BIG(c);
  IDPT_BIG(shift);
  mpz_mul_si(x, odd_leg(idpt), odd_sign);
  mpz_mul_si(y, even_leg(idpt), even_sign);
  mpz_add(shift, x, y);
  mpz_add(shift, shift, idpt->c);
  mpz_mul_2exp(shift, shift, 1);
  mpz_sub(x, shift, x);
  mpz_sub(y, shift, y);
  mpz_add(c, shift, idpt->c);
  mpz_abs(x, x);
  mpz_abs(y, y);
  return mpz_sgn(x) == 0 || mpz_sgn(y) == 0 ? NULL : idpt_big_triangle_new(x, y, c);
}

IdptBigTriangle *idpt_berggren_new_parent(const IdptBigTriangle *idpt)
{
  return new_neighbour(idpt, -1, -1);
}

IdptBigTriangle *idpt_berggren_new_child(const IdptBigTriangle *idpt, unsigned index)
{
  return new_neighbour(idpt, index == 2 ? -1 : 1, index == 0 ? -1 : 1);
}

/* In Euclid's parameters the root is (2, 1). The parent of (u, v) is (v, 2v − u) if u < 2v,
 * (v, u − 2v) if u < 3v, and otherwise (u − 2v, v). The first and the last only subtract, the same
 * amount each time, so one division takes a whole run of them, as in Euclid's algorithm. */
void idpt_berggren_count_ancestors(const IdptBigTriangle *idpt, mpz_t count)
{
  IDPT_BIG(v);
  IDPT_BIG(gap); /* u − v */
  IDPT_BIG(twice_v);
  IDPT_BIG(run);
  idpt_euclid_parameters(idpt, gap, v);
  mpz_sub(gap, gap, v);
  mpz_set_ui(count, 0);
  while (mpz_cmp(gap, v) != 0) {
    mpz_mul_2exp(twice_v, v, 1);
    if (mpz_cmp(gap, v) > 0 && mpz_cmp(gap, twice_v) < 0) {
      mpz_sub(v, gap, v);
      mpz_sub(gap, twice_v, gap);
      mpz_add_ui(count, count, 1);
      continue;
    }
    const bool first_kind = mpz_cmp(gap, v) < 0;
    mpz_ptr falling = first_kind ? v : gap;
    mpz_sub_ui(falling, falling, 1); /* it must stay positive */
    mpz_fdiv_qr(run, falling, falling, first_kind ? gap : twice_v);
    mpz_add_ui(falling, falling, 1);
    mpz_add(count, count, run);
  }
}
