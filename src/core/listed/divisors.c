/* Each of these values gives a product, and its triangles are the ways to split that in two:
 *
 *   an odd leg N     N²  = (c − other leg)·(c + other leg)
 *   an even leg 2N   N²  = (c − other leg)/2 · (c + other leg)/2
 *   n = N            2N² = d·(c − a)
 *   a perimeter 2N   2N² = (a + c)·(b + c)
 *
 * The triangle is irreducible just when the parts are coprime, except that an even leg needs an
 * even N. Among multiples a product can have 10⁷ divisors, so only those are tried that go with the
 * wanted values of d. */
#include "core/listed/search.h"

#include "base/primes.h"

static const double rounding = 1e-12;

typedef struct {
  const IdptSearch *search;
  unsigned scale;                          /* 2 for an even leg, else 1 */
  IdptPrimePowers factors;                 /* of the product */
  IdptWide products[IDPT_MAX_FACTORS + 1]; /* of the first so many of those prime powers */
  IdptWideInterval lesser;
} Splitting;

static bool offer_parts(const Splitting *splitting, IdptWide lesser, IdptWide greater)
{
  const IdptSearch *search = splitting->search;
  const IdptWide value = search->value;
  if (search->quantity == IDPT_QUANTITY_N)
    return search->offer(2 * value + lesser, 2 * value + greater, 2 * value + lesser + greater,
                         search->data);
  if (search->quantity == IDPT_QUANTITY_PERIMETER)
    return greater >= value ||
           search->offer(value - greater, value - lesser, lesser + greater - value, search->data);
  const IdptWide other = (greater - lesser) * splitting->scale / 2;
  return (search->quantity == IDPT_QUANTITY_A) != (value < other) ||
         search->offer(MIN(value, other), MAX(value, other), other + lesser * splitting->scale,
                       search->data);
}

/* Shares out the first `left` prime powers, the last one first. */
static bool split(const Splitting *splitting, size_t left, IdptWide lesser)
{
  if (lesser * splitting->products[left] < splitting->lesser.min)
    return true;
  if (left == 0) {
    const IdptWide greater = splitting->products[splitting->factors.n] / lesser;
    return lesser >= greater || offer_parts(splitting, lesser, greater);
  }
  const unsigned exponent = splitting->factors.items[left - 1].exponent;
  for (unsigned share = 0; share <= exponent && lesser <= splitting->lesser.max; share++) {
    if ((splitting->search->multiples || share == 0 || share == exponent) &&
        !split(splitting, left - 1, lesser))
      return false;
    lesser *= splitting->factors.items[left - 1].prime;
  }
  return true;
}

/* The lesser part in a right triangle with this d. It only grows or only falls with d. */
static double lesser_at(const Splitting *splitting, double d)
{
  const IdptQuantity quantity = splitting->search->quantity;
  const double value = (double)splitting->search->value;
  if (quantity == IDPT_QUANTITY_PERIMETER)
    return (2 * value + d + sqrt(d * (d + 4 * value))) / 4;
  if (quantity == IDPT_QUANTITY_B)
    return value * value / (value + d + sqrt(d * (d + 2 * value))) / splitting->scale;
  return d / splitting->scale;
}

static void set_factors(Splitting *splitting, uint64_t root, bool doubled)
{
  /* 2N² has the primes of 2N, with 2 the first. */
  IdptPrimePowers *factors = &splitting->factors;
  *factors = idpt_factorise(doubled ? 2 * root : root);
  splitting->products[0] = 1;
  for (size_t i = 0; i < factors->n; i++) {
    factors->items[i].exponent = 2 * factors->items[i].exponent - (doubled && i == 0);
    splitting->products[i + 1] = splitting->products[i];
    for (unsigned k = 0; k < factors->items[i].exponent; k++)
      splitting->products[i + 1] *= factors->items[i].prime;
  }
}

bool idpt_search_divisors(const IdptSearch *search)
{
  const uint64_t value = (uint64_t)search->value;
  const bool leg = search->quantity == IDPT_QUANTITY_A || search->quantity == IDPT_QUANTITY_B;
  const bool perimeter = search->quantity == IDPT_QUANTITY_PERIMETER;
  if ((leg && value % 4 == 2 && !search->multiples) || (perimeter && value % 2 != 0))
    return true;
  Splitting splitting = {.search = search, .scale = leg && value % 2 == 0 ? 2 : 1};
  set_factors(&splitting, perimeter ? value / 2 : value / splitting.scale, !leg);
  const double first = lesser_at(&splitting, (double)search->d.min),
               last = lesser_at(&splitting, (double)search->d.max);
  splitting.lesser = (IdptWideInterval){(IdptWide)(MIN(first, last) * (1 - rounding)),
                                        (IdptWide)(MAX(first, last) * (1 + rounding))};
  return split(&splitting, splitting.factors.n, 1);
}
