/* A hypotenuse N has N² = (a + bi)(a − bi), so its triangles are the ways to split N² among the
 * Gaussian integers, where a prime p ≡ 1 (mod 4) is a product of two conjugates. The triangle is
 * irreducible when the two parts share no prime. */
#include "core/listed/search.h"

#include "base/primes.h"

typedef struct {
  IdptSignedWide real, imaginary;
} Gaussian;

typedef struct {
  const IdptSearch *search;
  IdptPrimePowers factors;
  Gaussian gaussian_primes[IDPT_MAX_FACTORS]; /* of each of those primes that has one */
} Splitting;

static uint64_t power_modulo(uint64_t base, uint64_t exponent, uint64_t modulus)
{
  uint64_t power = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 != 0)
      power = (uint64_t)((IdptWide)power * base % modulus);
    base = (uint64_t)(idpt_square(base) % modulus);
  }
  return power;
}

/* A Gaussian prime whose norm is p, by Cornacchia's method: apply Euclid's algorithm to p and √−1
 * until the remainder falls below √p. */
static Gaussian split_prime(uint64_t p)
{
  uint64_t x = 1, previous = p;
  for (uint64_t base = 2; idpt_square(x) % p != p - 1; base++)
    x = power_modulo(base, p / 4, p);
  for (uint64_t root = idpt_root(p); x > root;) {
    /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): x is above the root, so it is not 0 */
    uint64_t rest = previous % x;
    previous = x;
    x = rest;
  }
  return (Gaussian){x, idpt_root(p - x * x)};
}

static Gaussian multiply(Gaussian one, Gaussian other)
{
  return (Gaussian){one.real * other.real - one.imaginary * other.imaginary,
                    one.real * other.imaginary + one.imaginary * other.real};
}

/* Each triangle arises twice, as conjugates: (a, b) and (b, a), once in the first quadrant. */
static bool split(const Splitting *splitting, size_t index, Gaussian z)
{
  const IdptSearch *search = splitting->search;
  if (index == splitting->factors.n) {
    while (z.real <= 0 || z.imaginary < 0)
      z = multiply(z, (Gaussian){0, 1});
    return z.real >= z.imaginary ||
           search->offer((IdptWide)z.real, (IdptWide)z.imaginary, search->value, search->data);
  }

  uint64_t p = splitting->factors.items[index].prime;
  unsigned exponent = splitting->factors.items[index].exponent;
  if (p % 4 != 1) {
    for (unsigned i = 0; i < exponent; i++)
      z = multiply(z, (Gaussian){p, 0});
    return !search->multiples || split(splitting, index + 1, z);
  }
  Gaussian half = splitting->gaussian_primes[index], conjugate = {half.real, -half.imaginary};
  for (unsigned share = 0; share <= 2 * exponent; share += search->multiples ? 1 : 2 * exponent) {
    Gaussian product = z;
    for (unsigned i = 0; i < 2 * exponent; i++)
      product = multiply(product, i < share ? half : conjugate);
    if (!split(splitting, index + 1, product))
      return false;
  }
  return true;
}

bool idpt_search_hypotenuse(const IdptSearch *search)
{
  Splitting splitting = {.search = search, .factors = idpt_factorise((uint64_t)search->value)};
  for (size_t i = 0; i < splitting.factors.n; i++)
    if (splitting.factors.items[i].prime % 4 == 1)
      splitting.gaussian_primes[i] = split_prime(splitting.factors.items[i].prime);
  return split(&splitting, 0, (Gaussian){1, 0});
}
