/* A single large number is split by Pollard's rho method with Brent's cycle search. factors.c has
 * the same method for numbers of any size, but it takes about ten times as long on these, and one
 * query may factorise dozens of them (see idpt_bound_holds_gap()). */
#include "base/primes.h"

#include "base/arithmetic.h"

#include <glib.h>
#include <pthread.h>

enum {
  TABLE_END = 1 << 16,
  N_TABLE_PRIMES = 6541, /* the odd ones below TABLE_END */
  TRIAL_END = 1 << 10,
  RHO_BATCH = 128,
};

static uint32_t prime_table[N_TABLE_PRIMES + 1];

static void fill_prime_table(void)
{
  g_autofree bool *struck = g_new0(bool, TABLE_END / 2);
  size_t n = 0;
  for (uint32_t p = 3; p < TABLE_END; p += 2) {
    if (struck[p / 2])
      continue;
    prime_table[n++] = p;
    for (uint32_t i = p * p / 2; i < TABLE_END / 2; i += p)
      struck[i] = true;
  }
  prime_table[n] = TABLE_END;
}

const uint32_t *idpt_odd_primes(void)
{
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, fill_prime_table);
  return prime_table;
}

/* Arithmetic modulo an odd n in Montgomery's form, where x stands as 2⁶⁴·x. It needs no division.
 */
typedef struct {
  uint64_t n, inverse, one;
} Modulus;

static inline uint64_t multiply_mod(uint64_t x, uint64_t y, const Modulus *modulus)
{
  const IdptWide product = (IdptWide)x * y;
  const uint64_t high = (uint64_t)(product >> 64), times = (uint64_t)product * modulus->inverse;
  const uint64_t taken = (uint64_t)((IdptWide)times * modulus->n >> 64);
  return high - taken + (high < taken ? modulus->n : 0);
}

/* One round of the Miller–Rabin test, for a base below n. */
static bool passes_round(const Modulus *modulus, uint64_t base)
{
  const uint64_t n = modulus->n, minus_one = n - modulus->one;
  const int twos = __builtin_ctzll(n - 1);
  uint64_t x = modulus->one, square = (uint64_t)((IdptWide)base * modulus->one % n);
  for (uint64_t rest = (n - 1) >> twos; rest != 0; rest /= 2) {
    x = multiply_mod(x, rest % 2 != 0 ? square : modulus->one, modulus);
    square = multiply_mod(square, square, modulus);
  }
  if (x == modulus->one)
    return true;
  for (int i = 1; i < twos && x != minus_one; i++)
    x = multiply_mod(x, x, modulus);
  return x == minus_one;
}

/* GMP's test takes several times as long, and a condition asks this of every row. */
bool idpt_is_prime(uint64_t n)
{
  /* No composite passes all the rounds: Jaeschke's within 32 bits, and Sinclair's within 64. */
  static const uint32_t few_bases[] = {2, 7, 61, 0};
  static const uint32_t many_bases[] = {2, 325, 9375, 28178, 450775, 9780504, 1795265022, 0};
  static const uint8_t small_primes[] = {2,  3,  5,  7,  11, 13, 17, 19, 23,
                                         29, 31, 37, 41, 43, 47, 53, 59, 61};
  /* Unrolled, each divisor is a constant, and the compiler multiplies instead. */
#pragma GCC unroll 18
  for (size_t i = 0; i < G_N_ELEMENTS(small_primes); i++)
    if (n % small_primes[i] == 0)
      return n == small_primes[i];
  if (n == 1)
    return false;
  const Modulus modulus = {n, idpt_inverse_mod_2_64(n), -n % n};
  for (const uint32_t *base = n <= UINT32_MAX ? few_bases : many_bases; *base != 0; base++)
    if (!passes_round(&modulus, *base))
      return false;
  return true;
}

/* A divisor of the composite n, or n itself if this sequence x ↦ x² + shift fails. */
static uint64_t try_rho(uint64_t n, uint64_t shift)
{
  uint64_t x = 2, batch = RHO_BATCH;
  for (uint64_t cycle = RHO_BATCH;; cycle *= 2) {
    uint64_t anchor = x;
    for (uint64_t done = 0; done < cycle;) {
      uint64_t y = x, product = 1;
      for (uint64_t i = 0; i < batch; i++) {
        y = (uint64_t)((idpt_square(y) + shift) % n);
        product = (uint64_t)((IdptWide)product * (MAX(y, anchor) - MIN(y, anchor)) % n);
      }
      uint64_t divisor = idpt_gcd(product, n);
      if (divisor == 1) {
        x = y;
        done += batch;
      } else if (divisor == n && batch > 1) {
        batch = 1;
      } else {
        return divisor;
      }
    }
  }
}

static void add_factor(IdptPrimePowers *factors, uint64_t prime)
{
  size_t i = 0;
  while (i < factors->n && factors->items[i].prime != prime)
    i++;
  factors->n = MAX(factors->n, i + 1);
  factors->items[i].prime = prime;
  factors->items[i].exponent++;
}

static void add_large_factors(IdptPrimePowers *factors, uint64_t n)
{
  if (n < (uint64_t)TRIAL_END * TRIAL_END || idpt_is_prime(n)) {
    add_factor(factors, n);
    return;
  }
  uint64_t root = idpt_root(n), divisor = root * root == n ? root : n;
  for (uint64_t shift = 1; divisor == n; shift++)
    divisor = try_rho(n, shift);
  add_large_factors(factors, divisor);
  add_large_factors(factors, n / divisor);
}

IdptPrimePowers idpt_factorise(uint64_t n)
{
  IdptPrimePowers factors = {0};
  for (; n % 2 == 0; n /= 2)
    add_factor(&factors, 2);
  for (const uint32_t *p = idpt_odd_primes(); *p < TRIAL_END; p++)
    for (; n % *p == 0; n /= *p)
      add_factor(&factors, *p);
  if (n > 1)
    add_large_factors(&factors, n);
  return factors;
}

uint64_t idpt_square_part(uint64_t n)
{
  const IdptPrimePowers powers = idpt_factorise(n);
  uint64_t part = 1;
  for (size_t i = 0; i < powers.n; i++)
    for (unsigned j = 0; j < powers.items[i].exponent / 2; j++)
      part *= powers.items[i].prime;
  return part;
}
