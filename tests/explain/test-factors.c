#include "explain/big-integer.h"
#include "explain/factors-text.h"
#include "samples.h"

/* The primes rise, are prime, are absent from the rest, and with it multiply to the number. */
static IdptFactors *factorise_and_check(const mpz_t number)
{
  IdptFactors *factors = idpt_factors_new(number, NULL, NULL);
  IDPT_BIG(product);
  IDPT_BIG(power);
  mpz_pow_ui(product, factors->rest.base, factors->rest.exponent);
  for (unsigned i = 0; i < factors->primes->len; i++) {
    const IdptPower *prime = &g_array_index(factors->primes, IdptPower, i);
    g_assert_true(i == 0 || mpz_cmp(prime[-1].base, prime->base) < 0);
    g_assert_true(mpz_probab_prime_p(prime->base, 30));
    g_assert_false(mpz_divisible_p(factors->rest.base, prime->base));
    mpz_pow_ui(power, prime->base, prime->exponent);
    mpz_mul(product, product, power);
  }
  g_assert_cmpint(mpz_cmp(product, number), ==, 0);
  return factors;
}

static void test_known(void)
{
  static const char *const cases[][2] = {
      {"1", "1"},
      {"14", "2 × 7"},
      {"260144641", "127^4"},
      {"4294967297", "641 × 6700417"},                       /* Euler, on Fermat's fifth number */
      {"147573952589676412927", "193707721 × 761838257287"}, /* Cole, on 2^67 − 1 */
      {"3825123056546413051", "149491 × 747451 × 34233211"}, /* a strong pseudoprime to 9 bases */
  };
  IDPT_BIG(number);
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    mpz_set_str(number, cases[i][0], 10);
    g_autoptr(IdptFactors) factors = factorise_and_check(number);
    g_autofree char *formula = idpt_factors_to_formula(factors);
    g_assert_cmpstr(formula, ==, cases[i][1]);
    g_assert_null(idpt_factors_get_caveat(factors));
  }
}

/* Products of two large primes, or of a square and a prime, are the hardest of their size. */
static void test_any_side_of_a_query(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  IDPT_BIG(p);
  IDPT_BIG(q);
  for (unsigned i = 0; i < 96; i++) {
    const unsigned bits = 17 + i % 16, exponent = bits <= 21 ? 2 : 1;
    sample_number(random, bits, p);
    sample_number(random, bits, q);
    mpz_nextprime(p, p);
    mpz_nextprime(q, q);
    mpz_pow_ui(p, p, exponent);
    mpz_mul(p, p, q);
    g_autoptr(IdptFactors) factors = factorise_and_check(p);
    g_assert_true(idpt_factors_are_complete(factors));
  }
}

static void mersenne(mpz_t value, unsigned exponent)
{
  mpz_ui_pow_ui(value, 2, exponent);
  mpz_sub_ui(value, value, 1);
}

static void test_honesty(void)
{
  IDPT_BIG(number);
  IDPT_BIG(other);
  mersenne(number, 127);
  mpz_pow_ui(other, number, 202);
  g_autoptr(IdptFactors) probable = factorise_and_check(other);
  g_assert_true(idpt_factors_are_complete(probable));
  assert_contains(idpt_factors_get_caveat(probable), "not proven");

  mersenne(other, 107);
  mpz_mul(number, number, other);
  mpz_mul_ui(number, number, 45);
  mpz_mul(number, number, number);
  g_autoptr(IdptFactors) partial = factorise_and_check(number);
  g_assert_cmpuint(partial->primes->len, ==, 2);
  g_assert_cmpuint(partial->rest.exponent, ==, 2);
  assert_contains(idpt_factors_get_caveat(partial), "too large");

  mersenne(number, 23209); /* a prime too long to test within the effort */
  g_autoptr(IdptFactors) untested = factorise_and_check(number);
  g_assert_false(idpt_factors_are_complete(untested));
}

static void test_cancelled(void)
{
  g_autoptr(IdptJob) job = idpt_job_new();
  g_autoptr(GError) error = NULL;
  IDPT_BIG(number);
  mersenne(number, 1277);
  g_cancellable_cancel(G_CANCELLABLE(job));
  g_assert_null(idpt_factors_new(number, job, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/factors/known", test_known);
  g_test_add_func("/factors/any-side-of-a-query", test_any_side_of_a_query);
  g_test_add_func("/factors/honesty", test_honesty);
  g_test_add_func("/factors/cancelled", test_cancelled);
  return g_test_run();
}
