/* Triangles and queries as values: their names and captions, and the advice on them. */
#include "reference.h"

#include "core/theorem5.h"

static void test_quantities(void)
{
  static const struct {
    const char *name;
    uint64_t of_idpt, of_multiple;
  } cases[] = {
      {"a", 28, 6},           {"b", 45, 8},      {"c", 53, 10},  {"d", 8, 2},  {"n", 10, 2},
      {"perimeter", 126, 24}, {"area", 630, 24}, {"gap", 17, 2}, {"m", 20, 4}, {"r", 5, 0},
      {"gcd", 1, 2},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    IdptQuantity quantity;
    g_assert_true(find_quantity(cases[i].name, &quantity));
    g_assert_true(idpt_triangle_get(&(IdptTriangle){28, 45, 53}, quantity) == cases[i].of_idpt);
    g_assert_true(idpt_triangle_get(&(IdptTriangle){6, 8, 10}, quantity) == cases[i].of_multiple);
  }
}

/* Where a double can no longer tell a square from its neighbours. */
static void test_large_families(void)
{
  const uint64_t s = 999999999, odd = s * s, even = UINT64_C(2) * 707106781 * 707106781;
  g_assert_true(idpt_family_exists(odd) && idpt_family_exists(even));
  g_assert_false(idpt_family_exists(odd - 2) || idpt_family_exists(even + 2));
  g_assert_false(idpt_family_exists(IDPT_MAX_SIDE) || idpt_family_exists(UINT64_MAX));
  g_assert_cmpuint(idpt_family_next(odd - 1), ==, odd);
  g_assert_cmpuint(idpt_family_next(odd), ==, even);
  g_assert_cmpuint(idpt_family_previous(even), ==, odd);
  g_assert_cmpuint(idpt_family_index(even), ==, (s + 1) / 2 + 707106780);
}

static void test_describe(void)
{
  static const char *const cases[][2] = {
      {"", ""},
      {"a=..100 d=8", "a ≤ 100, d = 8"},
      {"b=100000.. c=1e6..1e18", "b ≥ 100000, 10⁶ ≤ c ≤ 10¹⁸"},
      {"perimeter=..2e6", "a + b + c ≤ 2 × 10⁶"},
      {"area=210 gap=..7 angle=29.990..30,01 leg=60",
       "a·b/2 = 210, b − a ≤ 7, 29.99° ≤ ∠A ≤ 30.01°, one leg = 60"},
      {"side=65 per-family=2 multiples", "one side = 65, at most 2 per family, with multiples"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    IdptQuery query = parse_query(cases[i][0]);
    g_autofree char *text = idpt_query_describe(&query, IDPT_DIGITS_PLAIN);
    g_assert_cmpstr(text, ==, cases[i][1]);
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++) {
      IdptQuery other = parse_query(cases[k][0]);
      g_assert_true(idpt_query_equal(&query, &other) == (i == k));
    }
  }
}

static void test_explain_empty(void)
{
  static const char *const cases[][2] = {
      {"a=20..10", "*20 is above*10."},
      {"d=3", "*nearest are 2 and 8."},
      {"d=10..17 a=..100", "*nearest are 9 and 18."},
      {"a=..2", "*(3, 4, 5)*"},
      {"d=0", "*(3, 4, 5)*"},
      {"side=2 multiples", "*(3, 4, 5)*"},
      {"side=6", "*Only multiples*"},
      {"a=..100 d=49", "*49 or more*at least 119."},
      {"leg=6", "*Only multiples*"},
      {"gap=2 c=..1e6", "*gap of an IDPT is odd*"},
      {"gap=0 multiples", "*never equal*"},
      {"angle=31..30.5", "*31° is above*30.5°."},
      {"angle=30", "*exactly this angle*"},
      {"angle=45..", "*less than 45°*"},
      {"area=100", "*divisible by 6*"},
      {"area=..5", "*(3, 4, 5)*"},
      {"angle=..10 c=..20", "No triangle meets*"},
      {"c=21", "No triangle meets*"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptResult) result = parse_result(cases[i][0]);
    g_assert_cmpuint(count_result(result), ==, 0);
    g_autofree char *text = idpt_query_explain_empty(idpt_result_get_query(result));
    g_test_message("%s", text);
    g_assert_true(g_pattern_match_simple(cases[i][1], text));
  }
}

static void test_widen(void)
{
  static const struct {
    const char *before;
    IdptTriangle triangle;
    const char *after; /* NULL if no query can hold it */
  } cases[] = {
      {"a=..100", {3, 4, 5}, "a=..100"},
      {"a=..100", {119, 120, 169}, "a=..119"},
      {"a=..100 d=8", {6, 8, 10}, "a=..100 d=2..8 multiples"},
      {"d=..9 per-family=2", {11, 60, 61}, "d=..9 per-family=5"},
      {"side=65", {3, 4, 5}, "a=..65"},
      {"side=65", {33, 56, 65}, "side=65"},
      {"a=..1e9", {6, 8, 10}, "a=..1e8 multiples"},
      {"a=..100", {6400200001, 12000120000, 13600200001}, "a=..6400200001 c=..1e18"},
      {"a=..100", {300000000, 400000000, 500000000}, "a=..3e8 c=5e8 multiples"},
      {"d=..9 per-family=2",
       {300000000, 400000000, 500000000},
       "d=..1e8 c=5e8 per-family=2 multiples"},
      {"side=4e8", {300000000, 400000000, 500000000}, "side=4e8 multiples"},
      {"a=6e17 c=..100",
       {600000000000000000, 800000000000000000, 1000000000000000000},
       "a=6e17 c=..1e18 multiples"},
      {"leg=3e10", {30000000000, 40000000000, 50000000000}, "leg=3e10 c=..1e18 multiples"},
      {"a=..100 multiples", {628047131, 628050540, 888195181}, "a=..628047131"},
      {"leg=60", {36, 48, 60}, "a=..60 multiples"},
      {"a=..100 angle=..30", {3, 4, 5}, "a=..100 angle=..36.87"},
      {"a=..100 angle=36.87..", {3, 4, 5}, "a=..100 angle=36.86.."},
      {"a=..100 angle=36.869897645..", {3, 4, 5}, "a=..100 angle=36.869897645.."},
      {"d=..9 gap=..1", {5, 12, 13}, "d=..9 gap=..7"},
      {"c=888195181 d=..9 multiples",
       {628047131, 628050540, 888195181},
       "c=888195181 d=..260144641 multiples"},
      {"a=..100", {4, 5, 6}, NULL},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    IdptQuery query = parse_query(cases[i].before);
    IdptQuery expected = parse_query(cases[i].after != NULL ? cases[i].after : cases[i].before);
    g_assert_true(idpt_query_widen(&query, &cases[i].triangle) == (cases[i].after != NULL));
    log_query(&query);
    g_assert_true(idpt_query_equal(&query, &expected));
    if (cases[i].after != NULL) {
      g_autoptr(IdptResult) result = open_result(&query);
      g_assert_true(idpt_result_contains(result, &cases[i].triangle));
    }
  }
}

static void test_widen_at_random(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(3);
  g_autoptr(GArray) all = reference_generate(2000, true);
  for (int i = 0; i < 2000; i++) {
    IdptQuery query = random_query(random, all, 2000, g_rand_boolean(random));
    if (g_rand_boolean(random))
      query.bounds[IDPT_QUANTITY_C].max = IDPT_UNBOUNDED;
    const IdptTriangle *triangle = &TRIANGLE(all, random_below(random, all->len));
    g_assert_true(idpt_query_widen(&query, triangle));
    g_autoptr(IdptResult) result = open_result(&query);
    g_assert_true(idpt_result_contains(result, triangle));
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/query/quantities", test_quantities);
  g_test_add_func("/query/large-families", test_large_families);
  g_test_add_func("/query/describe", test_describe);
  g_test_add_func("/query/explain-empty", test_explain_empty);
  g_test_add_func("/query/widen", test_widen);
  g_test_add_func("/query/widen-at-random", test_widen_at_random);
  return g_test_run();
}
