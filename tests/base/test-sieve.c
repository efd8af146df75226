/* The sieve, against the factorisation of each number on its own. */
#include "base/primes.h"
#include "base/sieve.h"

#include <glib.h>

enum {
  RUN = 3000
};

/* Small numbers, and those around the extremes of a number's marks: nine small primes, four large
 * ones, a prime's fourth power, and the end of 32 bits. */
static const uint32_t starts[] = {1,
                                  1001,
                                  3U * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 - 100,
                                  79U * 83 * 89 * 97 - 100,
                                  251U * 251 * 251 * 251 - 100,
                                  UINT32_MAX - RUN};

static double find_density(uint32_t s)
{
  const IdptPrimePowers factors = idpt_factorise(s >> __builtin_ctz(s));
  double density = 1;
  for (size_t i = 0; i < factors.n; i++)
    density *= 1 - 1 / (double)factors.items[i].prime;
  return density;
}

static void assert_primes(IdptSieve *sieve, uint32_t s)
{
  IdptPrimes primes = {0};
  idpt_sieve_add_odd_primes(sieve, s, &primes);
  const IdptPrimePowers factors = idpt_factorise(s >> __builtin_ctz(s));
  g_assert_cmpuint(primes.n, ==, factors.n);
  for (size_t i = 0; i < factors.n; i++) {
    unsigned times = 0;
    for (size_t k = 0; k < primes.n; k++)
      times += primes.items[k] == factors.items[i].prime;
    g_assert_cmpuint(times, ==, 1);
  }
}

static void test_primes(void)
{
  for (size_t i = 0; i < G_N_ELEMENTS(starts); i++)
    for (uint32_t stride = 1; stride <= 2; stride++) {
      IdptSieve sieve = {stride, .last = starts[i] + RUN};
      for (uint32_t k = 0; k <= RUN; k += stride)
        assert_primes(&sieve, starts[i] + k);
      idpt_sieve_clear(&sieve);
    }
}

/* None in the range is missed, and among large numbers none far outside it is chosen. */
static void assert_choice(uint32_t first, uint32_t stride, double least, double most)
{
  IdptSieve sieve = {stride, .last = first + RUN};
  uint32_t chosen[RUN + 1];
  const size_t n_chosen = idpt_sieve_choose_by_density(&sieve, first, least, most, chosen);
  size_t n_seen = 0;
  for (uint32_t k = 0; k <= RUN; k += stride) {
    const double density = find_density(first + k);
    const bool is_chosen = n_seen < n_chosen && chosen[n_seen] == first + k;
    n_seen += is_chosen;
    if (least <= density && density <= most)
      g_assert_true(is_chosen);
    else if (first > 1000000 && (density < 0.99 * least || density > 1.01 * most))
      g_assert_false(is_chosen);
  }
  g_assert_cmpuint(n_seen, ==, n_chosen);
  idpt_sieve_clear(&sieve);
}

static void test_density(void)
{
  for (size_t i = 0; i < G_N_ELEMENTS(starts); i++) {
    const double own = find_density(starts[i] + 100);
    assert_choice(starts[i], 1, 0, own);
    assert_choice(starts[i], 2, own, 1);
    assert_choice(starts[i], 2, 0.5, 2.0 / 3);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/sieve/primes", test_primes);
  g_test_add_func("/sieve/density", test_density);
  return g_test_run();
}
