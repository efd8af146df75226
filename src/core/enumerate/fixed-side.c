/* A leg N has N² = (c − other)(c + other), so its triangles are the ways to split N² in two. A
 * hypotenuse N has N² = (a + bi)(a − bi), so its triangles are the ways to split N² among the
 * Gaussian integers, where a prime p ≡ 1 (mod 4) is a product of two conjugates. Either way the
 * triangle is irreducible when no odd prime is shared between the two parts.
 *
 * Likewise 2n² = d·(c − a), and a perimeter 2N has 2N² = (a + c)(b + c). For an IDPT those parts
 * share no prime at all. */
#include "core/enumerate/fixed-side.h"

#include "base/primes.h"

enum {
  FEW_FAMILIES = 1 << 14 /* quicker to try than to split a number with many factors */
};

typedef struct {
  IdptSignedWide real, imaginary;
} Gaussian;

typedef struct {
  const IdptQuery *query;
  const IdptConstraints *watched;
  uint64_t length;
  IdptPrimePowers factors;
  IdptQuantity role; /* what has that length; for the perimeter, twice it */
  Gaussian gaussian_primes[IDPT_MAX_FACTORS]; /* of each prime, for a hypotenuse */
  GHashTable *taken;                          /* for per_family: how many matches each d has had */
  GArray *matches;
  bool passed;
} Search;

static bool is_side(IdptQuantity quantity)
{
  return quantity == IDPT_QUANTITY_A || quantity == IDPT_QUANTITY_B || quantity == IDPT_QUANTITY_C;
}

/* The quantity that equal bounds fix and that can be split as above, or d if there is none. */
static IdptQuantity find_fixed(const IdptQuery *query)
{
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    IdptWideInterval bound = query->bounds[quantity];
    bool coprime = quantity == IDPT_QUANTITY_N || quantity == IDPT_QUANTITY_PERIMETER;
    bool usable = is_side(quantity)
                      ? bound.max <= UINT64_MAX
                      : coprime && !query->multiples && bound.max <= IDPT_MAX_LENGTH_BOUND;
    if (usable && bound.min == bound.max && bound.min != 0)
      return quantity;
  }
  return IDPT_QUANTITY_D;
}

bool idpt_query_fixes_side(const IdptQuery *query)
{
  return query->side != 0 || find_fixed(query) != IDPT_QUANTITY_D;
}

static bool take_place_in_family(Search *search, uint64_t d)
{
  size_t taken = GPOINTER_TO_SIZE(g_hash_table_lookup(search->taken, &d));
  if (taken >= search->query->per_family)
    return false;
  g_hash_table_insert(search->taken, g_memdup2(&d, sizeof d), GSIZE_TO_POINTER(taken + 1));
  return true;
}

static void offer(Search *search, IdptWide a, IdptWide b, IdptWide c)
{
  const IdptQuery *query = search->query;
  if (!idpt_bounds_admit(query->bounds, a, b, c))
    return;
  if (query->side != 0 && a != query->side && b != query->side && c != query->side)
    return;
  if (query->per_family != 0 && !take_place_in_family(search, (uint64_t)(c - b)))
    return;

  if (c <= IDPT_MAX_SIDE && (!query->multiples || a <= IDPT_MAX_MULTIPLES_A)) {
    IdptTriangle triangle = {(uint64_t)a, (uint64_t)b, (uint64_t)c};
    g_array_append_val(search->matches, triangle);
  } else if (search->watched != NULL && idpt_bounds_admit(search->watched->bounds, a, b, c)) {
    search->passed = true;
  }
}

/* Divides the primes of N², from the one at `index` on, between the lesser and the greater part.
 * The parts must both be odd or both even; for an IDPT, one of them then takes a single 2. */
static void split_leg(Search *search, size_t index, IdptWide lesser, IdptWide greater)
{
  if (lesser >= search->length || search->passed)
    return;
  if (index == search->factors.n) {
    IdptWide other = (greater - lesser) / 2;
    if ((search->role == IDPT_QUANTITY_A) == (search->length < other))
      offer(search, MIN(other, search->length), MAX(other, search->length), other + lesser);
    return;
  }

  uint64_t p = search->factors.items[index].prime;
  unsigned total = 2 * search->factors.items[index].exponent, least = p == 2;
  if (!search->query->multiples && total == 2 * least)
    return;
  IdptWide powers[2 * 64] = {1};
  for (unsigned i = 1; i <= total; i++)
    powers[i] = powers[i - 1] * p;
  for (unsigned i = least; i <= total - least;
       i += search->query->multiples ? 1 : total - 2 * least)
    split_leg(search, index + 1, lesser * powers[i], greater * powers[total - i]);
}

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
static void split_hypotenuse(Search *search, size_t index, Gaussian z)
{
  if (search->passed)
    return;
  if (index == search->factors.n) {
    while (z.real <= 0 || z.imaginary < 0)
      z = multiply(z, (Gaussian){0, 1});
    if (z.real < z.imaginary)
      offer(search, (IdptWide)z.real, (IdptWide)z.imaginary, search->length);
    return;
  }

  uint64_t p = search->factors.items[index].prime;
  unsigned exponent = search->factors.items[index].exponent;
  if (p % 4 != 1) {
    for (unsigned i = 0; i < exponent; i++)
      z = multiply(z, (Gaussian){p, 0});
    if (search->query->multiples)
      split_hypotenuse(search, index + 1, z);
    return;
  }
  Gaussian half = search->gaussian_primes[index], conjugate = {half.real, -half.imaginary};
  for (unsigned share = 0; share <= 2 * exponent;
       share += search->query->multiples ? 1 : 2 * exponent) {
    Gaussian product = z;
    for (unsigned i = 0; i < 2 * exponent; i++)
      product = multiply(product, i < share ? half : conjugate);
    split_hypotenuse(search, index + 1, product);
  }
}

/* Divides the primes of 2N², from the one at `index` on, between two coprime parts. */
static void split_coprime(Search *search, size_t index, IdptWide one, IdptWide other)
{
  if (index < search->factors.n) {
    IdptWide power = search->factors.items[index].prime == 2 ? 2 : 1;
    for (unsigned i = 0; i < search->factors.items[index].exponent; i++)
      power *= idpt_square(search->factors.items[index].prime);
    split_coprime(search, index + 1, one * power, other);
    split_coprime(search, index + 1, one, other * power);
    return;
  }
  IdptWide twice = 2 * (IdptWide)search->length;
  if (one < other && search->role == IDPT_QUANTITY_N)
    offer(search, twice + one, twice + other, twice + one + other);
  else if (one < other && other < twice)
    offer(search, twice - other, twice - one, one + other - twice);
}

static void search_coprime(Search *search, IdptQuantity role)
{
  search->role = role;
  split_coprime(search, 0, 1, search->length % 2 + 1);
  if (search->length % 2 != 0)
    split_coprime(search, 0, 2, 1);
}

/* Among multiples, a long b or c can split in 10⁸ ways. But a² = d·(b + c) exceeds d times either,
 * so a bound on a leaves few values of d. */
static bool try_few_families(Search *search)
{
  uint64_t length = search->length,
           a_max = (uint64_t)MIN(search->query->bounds[IDPT_QUANTITY_A].max, UINT64_MAX);
  IdptWide d_max = idpt_square(a_max) / length;
  if (!search->query->multiples || search->role == IDPT_QUANTITY_A || length > IDPT_MAX_SIDE ||
      d_max > FEW_FAMILIES)
    return false;
  for (uint64_t d = 1; d <= MIN(d_max, length / 2); d++) {
    uint64_t b = search->role == IDPT_QUANTITY_B ? length : length - d;
    IdptWide square = (IdptWide)d * (2 * b + d);
    uint64_t a = idpt_wide_root(square);
    if (idpt_square(a) == square && a < b)
      offer(search, a, b, b + d);
  }
  return true;
}

static void search_side(Search *search, IdptQuantity role)
{
  search->role = role;
  IdptWideInterval bound = search->query->bounds[role];
  if (search->length < bound.min || search->length > bound.max || try_few_families(search))
    return;
  if (role != IDPT_QUANTITY_C) {
    split_leg(search, 0, 1, 1);
    return;
  }
  for (size_t i = 0; i < search->factors.n; i++)
    if (search->factors.items[i].prime % 4 == 1)
      search->gaussian_primes[i] = split_prime(search->factors.items[i].prime);
  split_hypotenuse(search, 0, (Gaussian){1, 0});
}

GArray *idpt_fixed_side_list(const IdptQuery *query, const IdptConstraints *watched)
{
  g_autoptr(GHashTable) taken = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
  g_autoptr(GArray) matches = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  IdptQuantity fixed = query->side != 0 ? IDPT_QUANTITY_A : find_fixed(query);
  uint64_t length = query->side != 0 ? query->side : (uint64_t)query->bounds[fixed].min;
  /* An odd perimeter is searched as its even neighbour, whose triangles the bounds then reject. */
  if (fixed == IDPT_QUANTITY_PERIMETER)
    length = (length + 1) / 2;
  Search search = {.query = query,
                   .watched = watched,
                   .length = length,
                   .factors = idpt_factorise(length),
                   .taken = taken,
                   .matches = matches};
  if (!is_side(fixed)) {
    search_coprime(&search, fixed);
  } else {
    /* As r grows, a family has a given length first as c, then as b, then as a. per_family needs
     * the matches in that order. */
    search_side(&search, IDPT_QUANTITY_C);
    search_side(&search, IDPT_QUANTITY_B);
    search_side(&search, IDPT_QUANTITY_A);
  }
  return search.passed ? NULL : g_steal_pointer(&matches);
}
