/* Trial division takes out the small primes. What is left is searched for one prime at a time: a
 * perfect power gives way to its root, so that a valid d costs only what its s does, and a
 * composite to a divisor from Pollard's rho method with Brent's cycle finding. Each multiplication
 * is charged to a budget by the size of its numbers, and the search ends when that is spent. */
#include "base/factors.h"

#include "base/big.h"

enum {
  TRIAL_LIMIT = 1 << 16,
  BUDGET = 5000000, /* ample for any 64-bit number */
  BATCH = 64,       /* steps of the rho method to a gcd */
  PROVEN_BITS = 64, /* the Baillie–PSW test is known to make no mistake up to here */
};

typedef struct {
  int64_t left;
  IdptJob *job;
} Budget;

static bool spend(Budget *budget, const mpz_t modulus, size_t n_products)
{
  const size_t limbs = mpz_size(modulus);
  const int64_t cost = (int64_t)(n_products * (2 + limbs / 2 + limbs * limbs / 24));
  if (cost > budget->left || idpt_job_is_cancelled(budget->job))
    return false;
  budget->left -= cost;
  return true;
}

/* One walk x → x² + increment. Leaves a divisor above 1, which may be the number itself. */
static bool walk(mpz_t divisor, const mpz_t number, unsigned long increment, Budget *budget)
{
  IDPT_BIG(x);
  IDPT_BIG(anchor);
  IDPT_BIG(gap);
  IDPT_BIG(product);
  mpz_set_ui(product, 1);
  for (uint64_t step = 1;; step++) {
    mpz_mul(x, x, x);
    mpz_add_ui(x, x, increment);
    mpz_mod(x, x, number);
    mpz_sub(gap, x, anchor);
    mpz_mul(product, product, gap);
    mpz_mod(product, product, number);
    if ((step & (step - 1)) == 0)
      mpz_set(anchor, x);
    if (step % BATCH != 0)
      continue;
    mpz_gcd(divisor, product, number);
    if (!spend(budget, number, 2 * BATCH))
      return false;
    if (mpz_cmp_ui(divisor, 1) > 0)
      return true;
  }
}

/* Replaces a composite by a proper divisor. */
static bool split(mpz_t number, Budget *budget)
{
  IDPT_BIG(divisor);
  for (unsigned long increment = 1; walk(divisor, number, increment, budget); increment++)
    if (mpz_cmp(divisor, number) < 0) {
      mpz_swap(number, divisor);
      return true;
    }
  return false;
}

/* Makes the base, which is above 1, no perfect power. */
static void take_roots(IdptPower *power)
{
  IDPT_BIG(root);
  IDPT_BIG(degree);
  mpz_set_ui(degree, 2);
  while (mpz_perfect_power_p(power->base)) {
    while (!mpz_root(root, power->base, mpz_get_ui(degree)))
      mpz_nextprime(degree, degree);
    mpz_swap(power->base, root);
    power->exponent *= mpz_get_ui(degree);
  }
}

/* Replaces a number above 1 by one of its primes. */
static bool find_prime(mpz_t number, Budget *budget)
{
  for (;;) {
    const bool can_test = spend(budget, number, 2 * mpz_sizeinbase(number, 2));
    if (can_test && mpz_probab_prime_p(number, 25))
      return true;
    if (!split(number, budget))
      return false;
  }
}

static void take_out(IdptFactors *factors, const mpz_t prime)
{
  IdptPower power;
  mpz_init_set(power.base, prime);
  power.exponent =
      factors->rest.exponent * mpz_remove(factors->rest.base, factors->rest.base, prime);
  g_array_append_val(factors->primes, power);
}

static void divide_by_trial(IdptFactors *factors)
{
  IDPT_BIG(prime);
  for (unsigned long p = 2; p < TRIAL_LIMIT && mpz_cmp_ui(factors->rest.base, p * p) >= 0;
       p += p == 2 ? 1 : 2)
    if (mpz_divisible_ui_p(factors->rest.base, p)) {
      mpz_set_ui(prime, p);
      take_out(factors, prime);
    }
}

static void clear_power(void *data)
{
  mpz_clear(((IdptPower *)data)->base);
}

static int compare_bases(const void *one, const void *other)
{
  return mpz_cmp(((const IdptPower *)one)->base, ((const IdptPower *)other)->base);
}

IdptFactors *idpt_factors_new(const mpz_t number, IdptJob *job, GError **error)
{
  g_autoptr(IdptFactors) factors = g_new(IdptFactors, 1);
  factors->primes = g_array_new(FALSE, FALSE, sizeof(IdptPower));
  g_array_set_clear_func(factors->primes, clear_power);
  mpz_init_set(factors->rest.base, number);
  factors->rest.exponent = 1;
  divide_by_trial(factors);

  Budget budget = {BUDGET, job};
  IDPT_BIG(prime);
  while (!idpt_factors_are_complete(factors)) {
    take_roots(&factors->rest);
    mpz_set(prime, factors->rest.base);
    if (!find_prime(prime, &budget))
      break;
    take_out(factors, prime);
  }
  g_array_sort(factors->primes, compare_bases);
  return idpt_job_check(job, error) ? g_steal_pointer(&factors) : NULL;
}

void idpt_factors_free(IdptFactors *factors)
{
  g_array_unref(factors->primes);
  clear_power(&factors->rest);
  g_free(factors);
}

bool idpt_factors_are_complete(const IdptFactors *factors)
{
  return mpz_cmp_ui(factors->rest.base, 1) == 0;
}

bool idpt_power_is_proven(const IdptPower *prime)
{
  return mpz_sizeinbase(prime->base, 2) <= PROVEN_BITS;
}
