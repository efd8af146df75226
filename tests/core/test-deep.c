/* Queries too large for brute force, against Euclid's formula; and that the check can fail. */
#include "reference.h"

#include "core/summary.h"
#include "core/verify.h"

static uint64_t assert_verified(IdptResult *result)
{
  IdptVerdict verdict;
  g_assert_true(idpt_result_verify(result, NULL, &verdict, NULL));
  g_assert_cmpuint(verdict.by_theorem, ==, verdict.by_euclid);
  g_assert_true(verdict.agree);
  return verdict.by_euclid;
}

static void test_narrow_queries(void)
{
  static const char *const queries[] = {
      "c=1e13-1000..1e13",
      "c=1e18-1e6..1e18 d=1e17..1001e14",
      "b=7e17..7e17+1e6 a=..2e15",
      "perimeter=2e18-1e7..2e18 d=..1e12",
      "n=1e16..1e16+1e5 d=1e16..101e14",
      "a=7e17.. b=..7e17+1e11",
      "n=207106781e9.. c=..1e18 d=292893e12..",
      "d=260144641 c=..1e11",
      "d=2 c=1e18-1e14..1e18",
      "d=29e16..29e16+1e13 per-family=7",
      "d=24885214322418450 per-family=1e5",
      "d=1e16..1e16+1e12 c=5e17..1e18 per-family=30",
      "side=1185665 multiples",
      "side=735134400",
      "c=2576450045",
      "n=6469693230 c=..1e13",
      "n=3234846615 c=..1e13",
      "perimeter=200560490130",
      "perimeter=802241960520",
      "side=963761198400 a=..1e8 multiples",
      "side=1021e8+1 c=..1e18",
      "area=1e34..1e34+1e23 d=1e16..101e14",
      "gap=..1e9 d=29e16..2901e14 c=..1e18",
      "gap=1e17..1e17+1e8 d=1e17..1001e14",
      "angle=30..30.0000000001 d=1e17..1001e14",
      "angle=36.8698976..36.8698977 c=..1e12",
      "angle=..1e-7 c=..1e18 per-family=5",
      "angle=..20 d=1e16..1e16+1e12 per-family=30",
      "gap=1e16.. d=1e16..1e16+1e12 per-family=30",
      "c=6103515625 multiples",
      "leg=735134400 multiples",
      "side=735134400 per-family=1 multiples",
      "perimeter=73513440000 multiples",
      "n=698377680 multiples",
      "area=13123110e6 multiples",
      "area=13123110",
      "c=1e8-1e4..1e8 d=2e7..2e7+1e5 multiples",
      "d=..2e4 a=1e6.. per-family=3 multiples",
  };
  for (size_t i = 0; i < G_N_ELEMENTS(queries); i++) {
    g_autoptr(IdptResult) result = parse_result(queries[i]);
    g_assert_cmpuint(assert_verified(result), >, 0);
  }
}

/* Thin shells are crossed by jumps, so each kind of bound is tried at every depth. */
static void test_random_shells(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(5);
  static const IdptQuantity quantities[] = {
      IDPT_QUANTITY_A,         IDPT_QUANTITY_B,    IDPT_QUANTITY_C,   IDPT_QUANTITY_N,
      IDPT_QUANTITY_PERIMETER, IDPT_QUANTITY_AREA, IDPT_QUANTITY_GAP, IDPT_QUANTITY_ANGLE};
  uint64_t total = 0;
  for (int i = 0; i < (g_test_thorough() ? 5000 : 150); i++) {
    uint64_t v = random_size(random, 1000) * random_size(random, 300000);
    uint64_t u = 3 * v + random_size(random, 900000000 - 3 * v + 1);
    const IdptTriangle centre = {2 * u * v, u * u - v * v, u * u + v * v};
    IdptQuantity quantity = quantities[random_below(random, G_N_ELEMENTS(quantities))];
    /* A step in the quantity that is about as far as a step of 1 in c. */
    IdptWide value = reference_value(&centre, quantity), step = value / centre.c + 1;
    uint64_t nearby = MIN(v - 1, 50000);
    IdptQuery query = parse_query("c=..1e18");
    query.bounds[quantity] = (IdptWideInterval){value, value + step * random_size(random, v)};
    query.bounds[IDPT_QUANTITY_D] =
        (IdptWideInterval){2 * (v - nearby) * (v - nearby), 2 * (v + nearby) * (v + nearby)};
    g_autoptr(IdptResult) result = open_result(&query);
    total += assert_verified(result);
  }
  g_assert_cmpuint(total, >, 10000);
}

/* A page must be what a query for just its keys holds, which Euclid's formula confirms. */
static void check_first_page(const char *words, IdptOrder order)
{
  g_autoptr(IdptResult) result = parse_result(words);
  g_autoptr(GArray) page = page_result(result, order, 0, 200);
  IdptQuery head = *idpt_result_get_query(result);
  uint64_t last = (uint64_t)reference_value(&TRIANGLE(page, 199), order.key);
  *(order.reverse ? &head.bounds[order.key].min : &head.bounds[order.key].max) = last;
  g_autoptr(IdptResult) narrow = open_result(&head);
  assert_verified(narrow);
  g_autoptr(GArray) rows =
      stream_result(narrow, (IdptOrder){.key = IDPT_QUANTITY_D}, 0, IDPT_ALL_ROWS, NULL);
  reference_sort(rows, order);
  assert_rows(page, rows, 0, 200);
}

static void test_first_pages(void)
{
  for (IdptQuantity key = 0; key <= IDPT_QUANTITY_PERIMETER; key++) {
    if (key != IDPT_QUANTITY_D)
      check_first_page("c=..1e18", (IdptOrder){key, false});
    check_first_page(key == IDPT_QUANTITY_C ? "c=..1e13" : "c=..1e18", (IdptOrder){key, true});
  }
}

static void test_rows_and_back(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(9);
  g_autoptr(IdptResult) result = parse_result("c=..1e10");
  uint64_t total = count_result(result);
  for (int i = 0; i < 40; i++) {
    IdptOrder order = random_order(random, idpt_result_get_query(result));
    uint64_t first = random_below(random, total - 50), row;
    g_autoptr(GArray) page = page_result(result, order, first, 50);
    g_autoptr(GArray) sorted = g_array_copy(page);
    reference_sort(sorted, order);
    assert_rows(page, sorted, 0, 50);
    g_autoptr(IdptResult) fresh = parse_result("c=..1e10");
    g_assert_true(idpt_result_find_row(fresh, order, &TRIANGLE(page, 49), NULL, &row, NULL));
    g_assert_cmpuint(row, ==, first + 49);
  }
}

/* With too many families to visit, a summary still holds every match and little more. */
static void test_close_summary(void)
{
  static const char *const queries[] = {"c=..1e18", "c=1e11..1e12 a=..2e11",
                                        "d=..1e13 per-family=5", "c=..1e6 multiples"};
  for (size_t i = 0; i < G_N_ELEMENTS(queries); i++) {
    g_autoptr(IdptResult) result = parse_result(queries[i]);
    IdptSummary summary;
    g_assert_true(idpt_result_summarise(result, NULL, &summary, NULL));
    const IdptInterval extents[] = {summary.a, summary.b, summary.c, summary.d};
    for (IdptQuantity key = 0; key < G_N_ELEMENTS(extents); key++) {
      g_autoptr(GArray) least = page_result(result, (IdptOrder){key, false}, 0, 1);
      g_autoptr(GArray) most = page_result(result, (IdptOrder){key, true}, 0, 1);
      uint64_t min = (uint64_t)reference_value(&TRIANGLE(least, 0), key);
      uint64_t max = (uint64_t)reference_value(&TRIANGLE(most, 0), key);
      g_assert_cmpuint(min - extents[key].min, <=, min / 100);
      g_assert_cmpuint(extents[key].max - max, <=, max / 100);
    }
  }
}

static void test_verify_can_fail(void)
{
  static const struct {
    const char *theorem, *euclid;
    IdptTriangle witness;
  } cases[] = {
      {"c=..97", "c=..96", {65, 72, 97}},
      {"c=..96", "c=..97", {65, 72, 97}},
      {"c=..10", "c=..10 multiples", {6, 8, 10}},
      {"d=1 per-family=2", "d=1 per-family=3", {7, 24, 25}},
      /* Equally many, so only the checksum tells. */
      {"c=5..13", "c=13..17", {3, 4, 5}},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptResult) result = parse_result(cases[i].theorem);
    IdptQuery other = parse_query(cases[i].euclid);
    IdptVerdict verdict;
    g_assert_true(idpt_result_verify_against(result, &other, NULL, &verdict, NULL));
    g_assert_false(verdict.agree);
    assert_triangle(&verdict.witness, &cases[i].witness);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/deep/narrow-queries", test_narrow_queries);
  g_test_add_func("/deep/random-shells", test_random_shells);
  g_test_add_func("/deep/first-pages", test_first_pages);
  g_test_add_func("/deep/rows-and-back", test_rows_and_back);
  g_test_add_func("/deep/close-summary", test_close_summary);
  g_test_add_func("/deep/verify-can-fail", test_verify_can_fail);
  return g_test_run();
}
