#include "explain/big-theorem5.h"

/* Their s lies within 2 of √(d/f). */
void idpt_big_neighbour_families(const mpz_t d, mpz_t below, mpz_t above)
{
  IDPT_BIG(s);
  IDPT_BIG(value);
  mpz_set_ui(below, 0);
  mpz_set_ui(above, 0);
  for (unsigned f = 1; f <= 2; f++) {
    mpz_fdiv_q_ui(s, d, f);
    mpz_sqrt(s, s);
    mpz_sub_ui(s, s, 2);
    for (int i = 0; i < 5; i++, mpz_add_ui(s, s, 1)) {
      if (mpz_sgn(s) <= 0 || (f == 1 && mpz_even_p(s)))
        continue;
      mpz_mul(value, s, s);
      mpz_mul_ui(value, value, f);
      if (mpz_cmp(value, d) < 0 && mpz_cmp(value, below) > 0)
        mpz_set(below, value);
      if (mpz_cmp(value, d) > 0 && (mpz_sgn(above) == 0 || mpz_cmp(value, above) < 0))
        mpz_set(above, value);
    }
  }
}
