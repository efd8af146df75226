#include "samples.h"

#include "explain/big-integer.h"

IdptBigTriangle *sample_of(uint64_t x, uint64_t y, uint64_t z)
{
  return idpt_big_triangle_new_small(&(IdptTriangle){x, y, z});
}

IdptBigTriangle *sample_by_euclid(const mpz_t u, const mpz_t v, unsigned long k)
{
  IDPT_BIG(x);
  IDPT_BIG(y);
  IDPT_BIG(z);
  mpz_mul(x, u, u);
  mpz_set(z, x);
  mpz_submul(x, v, v);
  mpz_addmul(z, v, v);
  mpz_mul(y, u, v);
  mpz_mul_ui(x, x, k);
  mpz_mul_ui(y, y, 2 * k);
  mpz_mul_ui(z, z, k);
  return idpt_big_triangle_new(z, x, y);
}

void sample_number(GRand *random, unsigned bits, mpz_t value)
{
  mpz_set_ui(value, 0);
  for (unsigned bit = 0; bit < bits; bit++)
    if (bit == bits - 1 || g_rand_boolean(random))
      mpz_setbit(value, bit);
}

static unsigned up_to(GRand *random, unsigned most)
{
  return (unsigned)g_rand_int_range(random, 1, (gint32)most + 1);
}

IdptBigTriangle *sample_random(GRand *random, unsigned most_bits)
{
  IDPT_BIG(u);
  IDPT_BIG(v);
  const unsigned bits = up_to(random, most_bits);
  sample_number(random, bits, u);
  sample_number(random, g_rand_boolean(random) ? bits : up_to(random, bits), v);
  if (g_rand_boolean(random))
    mpz_swap(u, v);
  mpz_add(u, u, v);
  return sample_by_euclid(u, v, up_to(random, 5) == 1 ? up_to(random, 12) : 1);
}

void assert_big_is(const mpz_t value, uint64_t expected)
{
  g_assert_true(mpz_fits_ulong_p(value));
  g_assert_cmpuint(mpz_get_ui(value), ==, expected);
}

void assert_contains(const char *text, const char *part)
{
  if (strstr(text, part) == NULL)
    g_error("“%s” is not in “%s”", part, text);
}
