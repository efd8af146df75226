/* The searches of core/listed, whose files give the reasons, for numbers of any size and with no
 * bounds. A factor that could not be factorised is kept whole, which loses triangles but adds no
 * wrong one. */
#include "explain/big-search.h"

#include "base/error.h"
#include "base/factors.h"
#include "explain/big-hypotenuse.h"
#include "explain/big-theorem5.h"

enum {
  MOST_CANDIDATES = 1000000,
  MOST_DIGITS_IN_ALL = 50 * MOST_CANDIDATES,
};

typedef struct {
  const IdptSought *sought;
  IdptQuantity quantity;
  bool multiples;
  IdptJob *job;
  IdptBigList *list;
  const GArray *powers; /* IdptPowers, of the value */
} Search;

static const IdptPower *power_at(const Search *search, unsigned index)
{
  return &g_array_index(search->powers, IdptPower, index);
}

/* A value N gives a product to split in two: N² for an odd leg, N²/4 for an even one, 2N² for n and
 * N²/2 for a perimeter. This is the power of 2 that multiplies N². */
static int count_extra_twos(const Search *search)
{
  if (search->quantity == IDPT_QUANTITY_N || search->quantity == IDPT_QUANTITY_PERIMETER)
    return search->quantity == IDPT_QUANTITY_N ? 1 : -1;
  return mpz_even_p(search->sought->value) ? -2 : 0;
}

static unsigned long exponent_in_product(const Search *search, const IdptPower *power)
{
  const int extra = mpz_cmp_ui(power->base, 2) == 0 ? count_extra_twos(search) : 0;
  return (unsigned long)(2 * (long)power->exponent + extra);
}

static void offer_parts(const Search *search, const mpz_t lesser, const mpz_t greater)
{
  const mpz_srcptr value = search->sought->value;
  IDPT_BIG(a);
  IDPT_BIG(b);
  IDPT_BIG(c);
  if (search->quantity == IDPT_QUANTITY_N) {
    mpz_mul_ui(c, value, 2);
    mpz_add(a, c, lesser);
    mpz_add(b, c, greater);
    mpz_add(c, b, lesser);
  } else if (search->quantity == IDPT_QUANTITY_PERIMETER) {
    mpz_sub(a, value, greater);
    mpz_sub(b, value, lesser);
    mpz_sub(c, lesser, a);
  } else {
    mpz_set(a, value);
    mpz_sub(b, greater, lesser);
    mpz_add(c, greater, lesser);
    if (mpz_odd_p(value)) {
      mpz_divexact_ui(b, b, 2);
      mpz_divexact_ui(c, c, 2);
    }
    const IdptQuantity leg = mpz_cmp(a, b) < 0 ? IDPT_QUANTITY_A : IDPT_QUANTITY_B;
    if (!(search->sought->quantities >> leg & 1))
      return;
    if (leg == IDPT_QUANTITY_B)
      mpz_swap(a, b);
  }
  if (mpz_sgn(a) > 0)
    idpt_big_list_add(search->list, a, b, c);
}

/* Moves shares of the first `left` powers from the greater part to the lesser. */
static void split_product(const Search *search, unsigned left, const mpz_t lesser,
                          const mpz_t greater)
{
  if (mpz_cmp(lesser, greater) >= 0 || idpt_job_is_cancelled(search->job))
    return;
  if (left == 0) {
    offer_parts(search, lesser, greater);
    return;
  }
  const IdptPower *power = power_at(search, left - 1);
  const unsigned long exponent = exponent_in_product(search, power);
  const unsigned long stride = search->multiples ? 1 : MAX(exponent, 1);
  IDPT_BIG(step);
  IDPT_BIG(more);
  IDPT_BIG(less);
  mpz_pow_ui(step, power->base, stride);
  mpz_set(more, lesser);
  mpz_set(less, greater);
  split_product(search, left - 1, more, less);
  for (unsigned long share = stride; share <= exponent; share += stride) {
    mpz_mul(more, more, step);
    mpz_divexact(less, less, step);
    split_product(search, left - 1, more, less);
  }
}

static void search_product(const Search *search)
{
  IDPT_BIG(one);
  IDPT_BIG(product);
  mpz_set_ui(one, 1);
  mpz_mul(product, search->sought->value, search->sought->value);
  const int twos = count_extra_twos(search);
  (twos > 0 ? mpz_mul_2exp : mpz_fdiv_q_2exp)(product, product, (mp_bitcnt_t)ABS(twos));
  split_product(search, search->powers->len, one, product);
}

/* Adds g times member r of the family f·s², if it has that member. */
static void offer_member(const Search *search, const mpz_t g, unsigned f, const mpz_t s,
                         const mpz_t r)
{
  IDPT_BIG(d);
  IDPT_BIG(n);
  IDPT_BIG(a);
  IDPT_BIG(b);
  IDPT_BIG(c);
  mpz_mul(d, s, s);
  mpz_mul_ui(d, d, f);
  mpz_gcd(n, d, r);
  if (idpt_big_f(d) != f || mpz_cmp_ui(n, 1) != 0)
    return;
  idpt_big_sides(d, r, n, a, b, c);
  if (mpz_cmp(a, b) > 0)
    return;
  mpz_mul(a, a, g);
  mpz_mul(b, b, g);
  mpz_mul(c, c, g);
  idpt_big_list_add(search->list, a, b, c);
}

/* With x = 2r/f + s, an IDPT has the area s·(x³ − s²·x)·f²/4. Newton's method finds x from above.
 */
static void solve_area(const Search *search, const mpz_t g, unsigned f, const mpz_t s,
                       const mpz_t area_over_s)
{
  IDPT_BIG(target);
  IDPT_BIG(x);
  IDPT_BIG(excess);
  IDPT_BIG(slope);
  mpz_mul_ui(target, area_over_s, 4 / (f * f));
  mpz_root(x, target, 3);
  mpz_add(x, x, s);
  for (;;) {
    mpz_mul(slope, x, x);
    mpz_submul(slope, s, s);
    mpz_mul(excess, slope, x);
    mpz_sub(excess, excess, target);
    if (mpz_sgn(excess) <= 0)
      break;
    mpz_addmul(slope, x, x);
    mpz_addmul(slope, x, x);
    mpz_cdiv_q(excess, excess, slope);
    mpz_sub(x, x, excess);
  }
  mpz_sub(x, x, s);
  if (mpz_sgn(excess) != 0 || !mpz_divisible_ui_p(x, 2 / f))
    return;
  mpz_divexact_ui(x, x, 2 / f);
  offer_member(search, g, f, s, x);
}

/* Each of the first `left` powers gives an even power to g², and the rest to s or not. `rest` is
 * the area over g²·s, which is above s³. */
static void split_area(const Search *search, unsigned left, const mpz_t g, const mpz_t s,
                       const mpz_t rest)
{
  if (3 * (mpz_sizeinbase(s, 2) - 1) > mpz_sizeinbase(rest, 2) ||
      idpt_job_is_cancelled(search->job))
    return;
  if (left == 0) {
    solve_area(search, g, 1, s, rest);
    solve_area(search, g, 2, s, rest);
    return;
  }
  const IdptPower *power = power_at(search, left - 1);
  IDPT_BIG(next_g);
  IDPT_BIG(next_s);
  IDPT_BIG(kept);
  IDPT_BIG(without);
  IDPT_BIG(part);
  mpz_pow_ui(part, power->base, power->exponent);
  mpz_divexact(without, rest, part);
  for (unsigned long share = 0; share <= (search->multiples ? power->exponent / 2 : 0); share++) {
    mpz_pow_ui(next_g, power->base, share);
    mpz_mul(next_g, next_g, g);
    mpz_pow_ui(part, power->base, power->exponent - 2 * share);
    mpz_mul(kept, without, part);
    split_area(search, left - 1, next_g, s, kept);
    mpz_mul(next_s, s, part);
    if (2 * share < power->exponent)
      split_area(search, left - 1, next_g, next_s, without);
  }
}

/* By [C5r](1), only the first r odd and the first r even families can have this r. */
static void search_r(const Search *search)
{
  const mpz_srcptr r = search->sought->value;
  IDPT_BIG(one);
  IDPT_BIG(s);
  mpz_set_ui(one, 1);
  for (unsigned f = 1; f <= 2; f++)
    for (unsigned long i = 0; i < mpz_get_ui(r) && !idpt_job_is_cancelled(search->job); i++) {
      mpz_set_ui(s, f == 1 ? 2 * i + 1 : i + 1);
      offer_member(search, one, f, s, r);
    }
}

/* The ways to share out the powers. A product's come in pairs that give the same two parts. */
static void count_splits(const Search *search, mpz_t count)
{
  const bool area = search->quantity == IDPT_QUANTITY_AREA;
  mpz_set_ui(count, 1);
  for (unsigned i = 0; i < search->powers->len; i++) {
    const IdptPower *power = power_at(search, i);
    const unsigned long exponent = area ? power->exponent : exponent_in_product(search, power);
    mpz_mul_ui(count, count, (search->multiples ? exponent : MIN(exponent, 1)) + 1);
  }
  if (!area)
    mpz_fdiv_q_ui(count, count, 2);
}

static bool check_candidates(const mpz_t count, const mpz_t value, GError **error)
{
  const size_t most = MIN(MOST_CANDIDATES, MOST_DIGITS_IN_ALL / idpt_number_count_digits(value));
  if (mpz_cmp_ui(count, most) <= 0)
    return true;
  g_autofree char *found = idpt_big_abridge(count, IDPT_DIGITS_GROUPED);
  g_autofree char *limit = idpt_number_format(most, IDPT_DIGITS_GROUPED);
  g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
              _("Too many to list: there are %s triangles to try, and the limit for a number this "
                "long is %s"),
              found, limit);
  return false;
}

/* Whether divisibility leaves room for a triangle, other than by its hypotenuse. */
static bool is_possible(const Search *search)
{
  const mpz_srcptr value = search->sought->value;
  if (search->quantity == IDPT_QUANTITY_AREA || search->quantity == IDPT_QUANTITY_PERIMETER)
    return mpz_divisible_ui_p(value, search->quantity == IDPT_QUANTITY_AREA ? 6 : 2);
  if (search->sought->quantities & IDPT_EITHER_LEG)
    return search->multiples || mpz_fdiv_ui(value, 4) != 2;
  return search->quantity == IDPT_QUANTITY_N;
}

static bool search_factors(Search *search, bool *complete, GError **error)
{
  const mpz_srcptr value = search->sought->value;
  const bool splits = is_possible(search);
  const bool hypotenuse = search->sought->quantities >> IDPT_QUANTITY_C & 1 &&
                          (search->multiples || mpz_fdiv_ui(value, 4) == 1);
  if (!splits && !hypotenuse)
    return true;
  g_autoptr(IdptFactors) factors = idpt_factors_new(value, search->job, error);
  if (factors == NULL)
    return false;
  *complete = idpt_factors_are_complete(factors);

  IDPT_BIG(count);
  IDPT_BIG(two);
  /* This borrows its numbers. */
  g_autoptr(GArray) powers = g_array_new(FALSE, FALSE, sizeof(IdptPower));
  g_array_append_vals(powers, factors->primes->data, factors->primes->len);
  if (!*complete)
    g_array_append_val(powers, factors->rest);
  /* 2N² has the prime 2 even if N does not. */
  mpz_set_ui(two, 2);
  if (search->quantity == IDPT_QUANTITY_N && mpz_odd_p(value))
    g_array_append_vals(powers, (&(IdptPower){{*two}, 0}), 1);
  search->powers = powers;

  if (splits)
    count_splits(search, count);
  if (hypotenuse)
    idpt_big_hypotenuse_count(factors, search->multiples, count);
  if (!check_candidates(count, value, error))
    return false;
  if (hypotenuse)
    idpt_big_hypotenuse_search(value, factors, search->multiples, search->job, search->list);
  IDPT_BIG(one);
  mpz_set_ui(one, 1);
  if (splits && search->quantity == IDPT_QUANTITY_AREA)
    split_area(search, powers->len, one, one, value);
  else if (splits)
    search_product(search);
  return true;
}

IdptBigList *idpt_big_search(const IdptSought *sought, bool multiples, IdptJob *job, bool *complete,
                             GError **error)
{
  g_autoptr(IdptBigList) list = idpt_big_list_new();
  Search search = {sought, idpt_sought_get_quantity(sought), multiples, job, list, NULL};
  *complete = true;
  if (search.quantity == IDPT_QUANTITY_R) {
    IDPT_BIG(count);
    mpz_mul_ui(count, sought->value, 2);
    if (!check_candidates(count, sought->value, error))
      return NULL;
    search_r(&search);
  } else if (!search_factors(&search, complete, error)) {
    return NULL;
  }
  if (!idpt_job_check(job, error))
    return NULL;
  idpt_big_list_sort(list);
  return g_steal_pointer(&list);
}
