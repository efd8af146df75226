/* The counts along the lattice hull and of multiples, against the count family by family and
 * against published figures. Run with --verbose to see each query, or with -m thorough for many
 * more. */
#include "reference.h"

#include "core/enumerate/family-iter.h"
#include "core/enumerate/hull-count.h"
#include "core/enumerate/mertens.h"
#include "core/enumerate/multiples.h"
#include "core/result-private.h"
#include "core/summary.h"

static uint64_t count_by_hull(const IdptConstraints *constraints)
{
  IdptBoundCurves curves;
  return idpt_bound_curves_init_narrowed(&curves, constraints) ? idpt_hull_count(&curves, NULL) : 0;
}

static uint64_t count_by_families(const IdptConstraints *constraints)
{
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, constraints))
    return 0;
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, &curves, curves.sequences, curves.d, NULL);
  uint64_t count = 0;
  for (IdptFamilyInterval interval; idpt_family_iter_next(&iter, &interval);)
    count += idpt_family_interval_count(&interval);
  return count;
}

/* OEIS A084237 has Mertens's function at the powers of ten. Each even k that counts is twice an odd
 * one, with the opposite sign, so it is the odd sum at x less that at x/2. */
static void test_mertens(void)
{
  static const int32_t published[] = {1, -1, 1, 2, -23, -48, 212, 1037, 1928, -222};
  IdptMertens mertens = idpt_mertens_new(100000);
  uint64_t x = 1;
  for (size_t i = 0; i < G_N_ELEMENTS(published); i++, x *= 10)
    g_assert_cmpint(idpt_mertens_get(&mertens, (uint32_t)x) -
                        idpt_mertens_get(&mertens, (uint32_t)x / 2),
                    ==, published[i]);
  for (uint32_t size = 1; size < 30; size++) {
    IdptMertens small = idpt_mertens_new(size);
    for (uint32_t y = 0; y <= size * size; y++)
      g_assert_cmpint(idpt_mertens_get(&small, y), ==, idpt_mertens_get(&mertens, y));
    idpt_mertens_clear(&small);
  }
  idpt_mertens_clear(&mertens);
}

/* OEIS A101931 and Project Euler 540. No power of ten is the hypotenuse of an IDPT. */
static void test_published(void)
{
  static const uint64_t counts[] = {1,         16,         158,         1593,
                                    15919,     159139,     1591579,     15915492,
                                    159154994, 1591549475, 15915494180, 159154943063};
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_C].max = 1;
  for (size_t i = 0; i < G_N_ELEMENTS(counts); i++) {
    query.bounds[IDPT_QUANTITY_C].max *= 10;
    g_autoptr(IdptResult) result = open_result(&query);
    g_assert_cmpuint(count_by_hull(&result->constraints), ==, counts[i]);
  }
  g_autoptr(IdptResult) result = parse_result("c=..3141592653589793");
  g_assert_cmpuint(count_result(result), ==, 500000000002845);
}

/* An IDPT with c up to about `most`, from Euclid's formula. Every other one is thin. */
static IdptTriangle random_triangle(GRand *random, uint64_t most)
{
  for (;;) {
    const uint64_t u = 2 + random_below(random, idpt_root(most / 2));
    const uint64_t v =
        g_rand_boolean(random) ? 1 + random_below(random, u - 1) : random_size(random, u - 1);
    const uint64_t odd = u * u - v * v, even = 2 * u * v;
    if ((u + v) % 2 == 1 && idpt_gcd(u, v) == 1)
      return (IdptTriangle){MIN(odd, even), MAX(odd, even), u * u + v * v};
  }
}

/* Curves through a triangle or just beside it, so that many of them cross, and pass exactly through
 * a point of the lattice. */
static void add_random_bounds(GRand *random, const IdptTriangle *near, IdptConstraints *constraints)
{
  for (uint64_t n = 1 + random_below(random, 3); n > 0;) {
    const IdptQuantity quantity = (IdptQuantity)random_below(random, IDPT_N_QUANTITIES);
    if (!idpt_quantity_is_sort_key(quantity))
      continue;
    const IdptWide key = idpt_triangle_get_key(near, quantity);
    const IdptWide slack = key >> random_size(random, 64);
    const uint64_t ends = 1 + random_below(random, 3);
    idpt_constraints_narrow(constraints, quantity, ends & 1 ? key - (ends & 2 ? slack : 0) : 0,
                            ends & 2 ? key - random_below(random, 2) : IDPT_WIDE_MAX);
    n--;
  }
}

static void log_bounds(const IdptConstraints *constraints)
{
  if (g_test_verbose())
    for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
      g_autofree char *min = idpt_number_format(constraints->bounds[quantity].min, 0);
      g_autofree char *max = idpt_number_format(constraints->bounds[quantity].max, 0);
      g_test_message("%s=%s..%s", idpt_quantity_name(quantity), min, max);
    }
}

static void assert_counts_agree(const IdptConstraints *constraints)
{
  log_bounds(constraints);
  g_assert_cmpuint(count_by_hull(constraints), ==, count_by_families(constraints));
}

static void test_random_bounds(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(540);
  for (int i = 0; i < (g_test_thorough() ? 20000 : 400); i++) {
    IdptQuery query = idpt_query_open();
    const uint64_t c_max = 10 + random_size(random, 200000000000);
    query.bounds[IDPT_QUANTITY_C].max = c_max;
    IdptConstraints constraints = idpt_constraints_from_query(&query);
    const IdptTriangle near = random_triangle(random, c_max);
    add_random_bounds(random, &near, &constraints);
    assert_counts_agree(&constraints);
  }
}

/* At the limit, where products come closest to overflowing, but over few enough families to visit.
 */
static void test_random_bounds_at_the_limit(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(18);
  for (int i = 0; i < (g_test_thorough() ? 1000 : 25); i++) {
    const IdptQuery query = parse_query("c=..1e18");
    IdptConstraints constraints = idpt_constraints_from_query(&query);
    const IdptTriangle near = random_triangle(random, IDPT_MAX_SIDE);
    add_random_bounds(random, &near, &constraints);
    const uint64_t x = idpt_root(near.c - near.b), reach = 1 + random_below(random, 100000);
    idpt_constraints_narrow(&constraints, IDPT_QUANTITY_D, idpt_square(x - MIN(x, reach)),
                            idpt_square(x + reach));
    assert_counts_agree(&constraints);
  }
}

/* From areas so small that the curve has a few points under it, to the greatest. */
static void test_area(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(6);
  for (int i = 0; i < (g_test_thorough() ? 5000 : 200); i++) {
    const IdptQuery query = parse_query("c=..1e18");
    IdptConstraints constraints = idpt_constraints_from_query(&query);
    const bool large = i % 8 == 0;
    const IdptTriangle near =
        random_triangle(random, large ? IDPT_MAX_SIDE : 10 + random_size(random, 10000000000));
    const IdptWide area = idpt_triangle_get_key(&near, IDPT_QUANTITY_AREA);
    idpt_constraints_narrow(&constraints, IDPT_QUANTITY_AREA,
                            i % 3 == 0 ? area - (area >> random_size(random, 30)) : 0,
                            area - random_below(random, 2));
    const uint64_t x = idpt_root(near.c - near.b), reach = 1 + random_below(random, 30000);
    if (large)
      idpt_constraints_narrow(&constraints, IDPT_QUANTITY_D, idpt_square(x - MIN(x, reach)),
                              idpt_square(x + reach));
    assert_counts_agree(&constraints);
  }
}

/* The first bounds are the query's own, from which per_family counts. The later ones are a page's.
 */
static void test_per_family(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(349);
  for (int i = 0; i < (g_test_thorough() ? 20000 : 500); i++) {
    IdptQuery query = idpt_query_open();
    const uint64_t c_max = 10 + random_size(random, 10000000000);
    query.bounds[IDPT_QUANTITY_C].max = c_max;
    query.per_family = random_size(random, idpt_root(c_max));
    IdptConstraints constraints = idpt_constraints_from_query(&query);
    if (i % 2 == 0) {
      const IdptTriangle near = random_triangle(random, c_max);
      add_random_bounds(random, &near, &constraints);
      constraints.bounds[IDPT_QUANTITY_R] = query.bounds[IDPT_QUANTITY_R];
      for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
        constraints.origin[quantity] = idpt_quantity_falls_with_r(quantity)
                                           ? constraints.bounds[quantity].max
                                           : constraints.bounds[quantity].min;
    }
    if (i % 3 == 0) {
      const IdptTriangle near = random_triangle(random, c_max);
      add_random_bounds(random, &near, &constraints);
    }
    assert_counts_agree(&constraints);
  }
}

/* per_family is near the number of members of some families at the limit, so that some are full and
 * their neighbours are not. */
static void test_per_family_near_full(void)
{
  static const char *const queries[] = {"c=..1e18", "perimeter=..1e18", "c=1e17..1e18",
                                        "c=..1e18 area=..1e34", "c=..1e18 angle=10..40"};
  g_autoptr(GRand) random = g_rand_new_with_seed(2048);
  for (size_t i = 0; i < (g_test_thorough() ? 2000 : 60); i++) {
    IdptQuery query = parse_query(queries[i % G_N_ELEMENTS(queries)]);
    const uint64_t s = 40001 + 2 * random_below(random, 75000000);
    query.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){idpt_square(s), idpt_square(s)};
    IdptConstraints constraints = idpt_constraints_from_query(&query);
    query.per_family = count_by_families(&constraints) / (1 + i % 2);
    g_assert_cmpuint(query.per_family, >, 0);

    const uint64_t reach = i % 10 == 0 ? 40000 : 2000;
    query.bounds[IDPT_QUANTITY_D] =
        (IdptWideInterval){idpt_square(s - reach), idpt_square(s + reach)};
    constraints = idpt_constraints_from_query(&query);
    assert_counts_agree(&constraints);
  }
}

typedef struct {
  _Atomic uint64_t count, checksum;
} Digest;

static bool add_to_digest(const IdptTriangle *rows, size_t n_rows, void *data)
{
  Digest *digest = data;
  uint64_t checksum = 0;
  for (size_t i = 0; i < n_rows; i++)
    checksum += idpt_mix(idpt_mix(rows[i].a) + rows[i].c);
  digest->count += n_rows;
  digest->checksum += checksum;
  return true;
}

/* Against formula [27], which gives each d its multiples without knowing their IDPTs. */
static void test_multiples(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(27);
  for (int i = 0; i < (g_test_thorough() ? 20000 : 500); i++) {
    IdptQuery query = parse_query("multiples");
    const uint64_t c_max = 10 + random_size(random, 1000000);
    query.bounds[IDPT_QUANTITY_C].max = c_max;
    IdptConstraints constraints = idpt_constraints_from_query(&query);
    const uint64_t k = random_size(random, c_max / 10);
    const IdptTriangle idpt = random_triangle(random, c_max / k);
    add_random_bounds(random, &(IdptTriangle){k * idpt.a, k * idpt.b, k * idpt.c}, &constraints);
    constraints.bounds[IDPT_QUANTITY_R] = query.bounds[IDPT_QUANTITY_R];
    log_bounds(&constraints);

    Digest expected = {0}, actual = {0};
    IdptBoundCurves curves;
    if (idpt_bound_curves_init_narrowed(&curves, &constraints)) {
      g_auto(IdptFamilyIter) iter;
      idpt_family_iter_init(&iter, &curves, curves.sequences, curves.d, NULL);
      idpt_family_iter_visit(&iter, add_to_digest, &expected);
    }
    const IdptMultiplesPlan plan = {&constraints, random_size(random, 200) - 1,
                                    (double)random_size(random, 1000000)};
    g_assert_cmpuint(idpt_multiples_count(&plan, NULL), ==, expected.count);
    idpt_multiples_visit(&plan, NULL, add_to_digest, &actual);
    g_assert_cmpuint(actual.count, ==, expected.count);
    g_assert_cmpuint(actual.checksum, ==, expected.checksum);
  }
}

/* The window shows two digits of it. It rests on averages over the families, so it is close where
 * many of them share the matches, and that is where a count takes time. */
static void test_estimate(void)
{
  static const struct {
    const char *query;
    double tolerance;
  } cases[] = {
      {"c=..1e12", 0.001},
      {"perimeter=1e11..1e12 d=..1e9", 0.001},
      {"c=..1e12 area=..1e21", 0.001},
      {"c=..1e12 angle=29..31", 0.001},
      {"d=..1e10 per-family=100", 0.001},
      {"c=1e14-1e8..1e14", 0.001},
      {"c=..1e7 multiples", 0.02},
      {"a=..1e6 per-family=1 multiples", 0.15},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptResult) result = parse_result(cases[i].query);
    IdptSummary summary;
    g_assert_true(idpt_result_summarise(result, NULL, &summary, NULL));
    const double ratio = summary.estimate / (double)count_result(result);
    g_assert_cmpfloat_with_epsilon(ratio, 1, cases[i].tolerance);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/hull/mertens", test_mertens);
  g_test_add_func("/hull/published", test_published);
  g_test_add_func("/hull/random-bounds", test_random_bounds);
  g_test_add_func("/hull/random-bounds-at-the-limit", test_random_bounds_at_the_limit);
  g_test_add_func("/hull/area", test_area);
  g_test_add_func("/hull/per-family", test_per_family);
  g_test_add_func("/hull/per-family-near-full", test_per_family_near_full);
  g_test_add_func("/hull/multiples", test_multiples);
  g_test_add_func("/hull/estimate", test_estimate);
  return g_test_run();
}
