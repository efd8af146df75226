/* By theorem 5, g times an IDPT has the area g²·s·r·(r + s)·(2r + s) if d is odd, and
 * g²·s·r·(r + s)·(r + 2s) if it is even. s shares no prime with the three factors after it. So each
 * prime of the area gives an even power to g², and what is left of it either wholly to s or not at
 * all. For each such g and s, the area is solved for r.
 *
 * An area can have 36 digits, too many to factorise in full. But s is below 10⁹, and the bounded
 * search finds primes of that size many times over. If g has a greater prime, the IDPT is so small
 * that only the square of that prime is left over, which is found as well. */
#include "core/listed/search.h"

#include "base/big.h"
#include "base/factors.h"

typedef struct {
  const IdptSearch *search;
  const GArray *primes;
} Splitting;

static bool try_family(const IdptSearch *search, IdptFamily family, IdptWide g, IdptWide area)
{
  const IdptWide d = g * family.d;
  if (d < search->d.min || d > search->d.max)
    return true;
  const uint64_t r = idpt_quantity_solve(IDPT_QUANTITY_AREA, &family, area);
  if (r < idpt_r_min(&family) || idpt_quantity_at(IDPT_QUANTITY_AREA, &family, r) != area ||
      !idpt_r_is_coprime(&family, r))
    return true;
  const IdptWide b = g * idpt_quantity_at(IDPT_QUANTITY_B, &family, r);
  return search->offer(g * idpt_quantity_at(IDPT_QUANTITY_A, &family, r), b, b + d, search->data);
}

/* Whether g·s², the least d that these can lead to, is small enough. */
static bool is_in_reach(const IdptSearch *search, IdptWide g, IdptWide s)
{
  return s <= UINT32_MAX && g <= search->d.max && g * s * s <= search->d.max;
}

/* Shares out the first `left` primes, the last one first. `area` is that of the IDPT. */
static bool split(const Splitting *splitting, guint left, IdptWide g, uint64_t s, IdptWide area)
{
  const IdptSearch *search = splitting->search;
  if (left == 0)
    return (s % 2 == 0 || try_family(search, idpt_family(1, s), g, area)) &&
           try_family(search, idpt_family(2, s), g, area);

  const IdptPower *power = &g_array_index(splitting->primes, IdptPower, left - 1);
  const IdptWide p = idpt_big_get_wide(power->base);
  IdptWide rest = 1;
  for (unsigned long i = 0; i < power->exponent; i++)
    rest *= p;
  for (unsigned long exponent = power->exponent; is_in_reach(search, g, s); exponent -= 2) {
    if (!split(splitting, left - 1, g, s, area) ||
        (rest > 1 && is_in_reach(search, g, s * rest) &&
         !split(splitting, left - 1, g, (uint64_t)(s * rest), area)))
      return false;
    if (exponent < 2 || !search->multiples)
      break;
    g *= p;
    rest /= p * p;
    area /= p * p;
  }
  return true;
}

bool idpt_search_area(const IdptSearch *search)
{
  /* One leg is divisible by 3 and one by 4. */
  if (search->value % 6 != 0)
    return true;
  IDPT_BIG(area);
  idpt_big_set_wide(area, search->value);
  g_autoptr(IdptFactors) factors = idpt_factors_new(area, NULL, NULL);
  *search->complete = idpt_factors_are_complete(factors);
  return split(&(Splitting){search, factors->primes}, factors->primes->len, 1, 1, search->value);
}
