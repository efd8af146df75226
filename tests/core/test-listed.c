/* Queries that fix a value, far past the reach of brute force: a triangle that is built with the
 * value must be among the matches, and those must be as many as a formula says. */
#include "reference.h"

#include "base/primes.h"

static void test_built_triangles(void)
{
  static const IdptQuantity fixed[] = {IDPT_QUANTITY_A,         IDPT_QUANTITY_B,
                                       IDPT_QUANTITY_C,         IDPT_QUANTITY_N,
                                       IDPT_QUANTITY_PERIMETER, IDPT_QUANTITY_AREA};
  g_autoptr(GRand) random = g_rand_new_with_seed(17);
  for (size_t i = 0; i < (g_test_thorough() ? 20000 : 300); i++) {
    const uint64_t u = 1 + random_size(random, 700000000), v = random_size(random, u - 1);
    const uint64_t odd = u * u - v * v, even = 2 * u * v, c = u * u + v * v;
    const uint64_t g = random_size(random, IDPT_MAX_SIDE / c);
    const IdptTriangle triangle = {g * MIN(odd, even), g * MAX(odd, even), g * c};
    const IdptQuantity quantity = fixed[i % G_N_ELEMENTS(fixed)];
    const IdptWide value = reference_value(&triangle, quantity);

    IdptQuery query = parse_query("c=..1e18");
    query.multiples = idpt_gcd(triangle.a, triangle.b) > 1;
    query.bounds[quantity] = (IdptWideInterval){value, value};
    g_autoptr(IdptResult) result = open_result(&query);
    g_assert_true(idpt_result_contains(result, &triangle));
    g_autoptr(GArray) rows = page_result(result, random_order(random, &query), 0, 50);
    for (guint k = 0; k < rows->len; k++) {
      g_assert_true(idpt_triangle_is_valid(&TRIANGLE(rows, k)));
      g_assert_true(reference_value(&TRIANGLE(rows, k), quantity) == value);
    }
  }
}

/* Half of the divisors of n², 1 aside, counting only the primes that pass the test. */
static uint64_t count_pairs(uint64_t n, bool only_one_modulo_four)
{
  const IdptPrimePowers factors = idpt_factorise(n);
  uint64_t divisors = 1;
  for (size_t i = 0; i < factors.n; i++)
    if (!only_one_modulo_four || factors.items[i].prime % 4 == 1)
      divisors *= 2 * factors.items[i].exponent + 1;
  return divisors / 2;
}

/* OEIS A046079 and A046080. */
static void test_counts_of_sides(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(19);
  for (int i = 0; i < 100; i++) {
    IdptQuery by_leg = parse_query("multiples"), by_c = by_leg;
    const uint64_t leg = by_leg.leg = random_size(random, 37000) * random_size(random, 37000);
    const uint64_t c = random_size(random, 1000000000) * random_size(random, 1000000000);
    by_c.bounds[IDPT_QUANTITY_C] = (IdptWideInterval){c, c};
    g_autoptr(IdptResult) legs = open_result(&by_leg), hypotenuses = open_result(&by_c);
    g_assert_cmpuint(count_result(legs), ==, count_pairs(leg % 2 == 0 ? leg / 2 : leg, false));
    g_assert_cmpuint(count_result(hypotenuses), ==, count_pairs(c, true));
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/listed/built-triangles", test_built_triangles);
  g_test_add_func("/listed/counts-of-sides", test_counts_of_sides);
  return g_test_run();
}
