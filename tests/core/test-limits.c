/* A query is refused just when it is endless or has a match past a limit. */
#include "reference.h"

#include "base/error.h"
#include "core/summary.h"

#include <math.h>

enum {
  ACCEPTED = -1,
  EMPTY = -2,
};

#define LARGEST "18446744073709551614"

static int judge(IdptResult *result, const GError *error)
{
  if (result == NULL) {
    g_assert_true(error->domain == IDPT_ERROR);
    return error->code;
  }
  g_autoptr(GArray) first = page_result(result, (IdptOrder){.key = IDPT_QUANTITY_D}, 0, 1);
  return first->len > 0 ? ACCEPTED : EMPTY;
}

static void test_verdicts(void)
{
  static const struct {
    const char *query;
    int verdict;
  } cases[] = {
      {"", IDPT_ERROR_ENDLESS},
      {"d=..100", IDPT_ERROR_ENDLESS},
      {"per-family=5", IDPT_ERROR_ENDLESS},
      {"d=3 multiples", IDPT_ERROR_ENDLESS},
      {"a=" LARGEST "..", IDPT_ERROR_ENDLESS},
      {"d=3", EMPTY},
      {"d=0", EMPTY},
      {"d=1e19", EMPTY},
      {"a=10..5", EMPTY},
      {"a=1e19.. c=..1e18", EMPTY},
      {"a=2e17.. b=..1e17", EMPTY},
      {"d=..100 per-family=5", ACCEPTED},
      {"c=..1e18", ACCEPTED},
      {"c=..1e18 a=.." LARGEST " n=.." LARGEST " per-family=" LARGEST, ACCEPTED},
      {"c=..1e18+1000", IDPT_ERROR_SIDE_LIMIT},
      {"c=.." LARGEST, IDPT_ERROR_SIDE_LIMIT},
      {"n=" LARGEST, IDPT_ERROR_SIDE_LIMIT},
      {"d=1e19.." LARGEST " per-family=1", IDPT_ERROR_SIDE_LIMIT},
      {"a=..1e9", ACCEPTED},
      {"a=..1e10", IDPT_ERROR_SIDE_LIMIT},
      {"a=..1e10 d=1e6..", ACCEPTED},
      /* In d = 1, c = (a² + 1)/2 and a = 2n + 1 = 2r + 1. */
      {"a=..1414213562", ACCEPTED},
      {"a=..1414213563", IDPT_ERROR_SIDE_LIMIT},
      {"n=..707106780", ACCEPTED},
      {"n=..707106781", IDPT_ERROR_SIDE_LIMIT},
      {"d=1 per-family=707106780", ACCEPTED},
      {"d=1 per-family=707106781", IDPT_ERROR_SIDE_LIMIT},
      {"side=1414213561", ACCEPTED},
      {"side=1414213563", IDPT_ERROR_SIDE_LIMIT},
      /* In d = 2, c = (r + 1)² + 1 for r = 3, 5, … */
      {"d=2 per-family=499999998", ACCEPTED},
      {"d=2 per-family=499999999", IDPT_ERROR_SIDE_LIMIT},
      {"b=..7e17", ACCEPTED},
      {"b=..71e16", IDPT_ERROR_SIDE_LIMIT},
      {"perimeter=..2e18", ACCEPTED},
      {"perimeter=..3e18", IDPT_ERROR_SIDE_LIMIT},
      {"d=..29e16 per-family=5", ACCEPTED},
      {"d=..30e16 per-family=5", IDPT_ERROR_SIDE_LIMIT},
      {"a=..1e12 per-family=5", ACCEPTED},
      {"a=1e17+2", EMPTY},
      {"n=1e17 d=5..", IDPT_ERROR_SIDE_LIMIT},
      {"perimeter=22e17+1", EMPTY},
      {"side=1e18-2", EMPTY},
      {"side=1e18", IDPT_ERROR_SIDE_LIMIT},
      {"side=1e18 c=..1e18", EMPTY},
      {"side=" LARGEST, EMPTY},
      {"side=" LARGEST "-1", IDPT_ERROR_SIDE_LIMIT},
      {"multiples a=..1e8", ACCEPTED},
      {"multiples a=..1e8+1", IDPT_ERROR_MULTIPLES_LIMIT},
      {"multiples c=..141421356", ACCEPTED},
      {"multiples c=..2e8", IDPT_ERROR_MULTIPLES_LIMIT},
      {"multiples c=..2e8 d=..1e7", ACCEPTED},
      {"multiples c=..1e18", IDPT_ERROR_MULTIPLES_LIMIT},
      {"multiples d=..1000 per-family=5", ACCEPTED},
      {"multiples side=1e8", ACCEPTED},
      {"multiples side=1e18", IDPT_ERROR_SIDE_LIMIT},
      {"multiples side=1e18 c=..1e18", ACCEPTED},
      {"multiples c=1e18", ACCEPTED},
      {"multiples leg=2e9-4", ACCEPTED},
      {"multiples leg=2e9", IDPT_ERROR_SIDE_LIMIT},
      {"multiples perimeter=12e16", ACCEPTED},
      {"multiples n=7e8", ACCEPTED},
      {"multiples area=6e20", ACCEPTED},
      {"multiples a=866421317361600 c=..1e18 d=1e14..", ACCEPTED},
      {"area=..1e26", ACCEPTED},
      {"area=..1e27", IDPT_ERROR_SIDE_LIMIT},
      {"area=6e33+6", EMPTY},
      {"gap=1", IDPT_ERROR_ENDLESS},
      {"gap=2..6", EMPTY},
      {"gap=15", EMPTY},
      {"gap=2 multiples", IDPT_ERROR_ENDLESS},
      {"gap=..100 per-family=1", IDPT_ERROR_ENDLESS},
      {"gap=..100 angle=30..", IDPT_ERROR_ENDLESS},
      {"gap=..100 angle=..45", IDPT_ERROR_ENDLESS},
      {"gap=..100 angle=..44.9", ACCEPTED},
      {"gap=..100 d=..100", ACCEPTED},
      {"gap=1 angle=..44.9999999999999", ACCEPTED},
      {"gap=1 angle=..44.99999999999999999", IDPT_ERROR_SIDE_LIMIT},
      {"gap=1 d=..1e17", ACCEPTED},
      {"gap=1 d=..1e18", IDPT_ERROR_SIDE_LIMIT},
      {"gap=1e17..1e18 angle=44.9990..44.9999", IDPT_ERROR_SIDE_LIMIT},
      {"angle=30", EMPTY},
      {"angle=45..", EMPTY},
      {"angle=..0", EMPTY},
      {"angle=30..30.000000000000000000000001", IDPT_ERROR_ENDLESS},
      {"angle=..30 d=..100", IDPT_ERROR_ENDLESS},
      {"angle=30.. d=..100", ACCEPTED},
      {"angle=1e-8.. d=1", IDPT_ERROR_SIDE_LIMIT},
      {"angle=..1e-8 c=..1e18", EMPTY},
      {"angle=..1e-20 d=8 per-family=1", IDPT_ERROR_SIDE_LIMIT},
      {"angle=..1e-6 d=2e16 per-family=1", IDPT_ERROR_SIDE_LIMIT},
      {"multiples c=1e9+7", EMPTY},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    IdptQuery query = parse_query(cases[i].query);
    log_query(&query);
    g_autoptr(GError) error = NULL;
    g_autoptr(IdptResult) result = idpt_result_new(&query, &error);
    g_assert_cmpint(judge(result, error), ==, cases[i].verdict);
  }
}

/* The IDPTs with a gap of 1 have c = 5, 29, 169, …, where each is six times the one before less the
 * one before that. Their angle is short of 45° by arcsin(1/(√2·c)). */
static void test_gap_and_angle_bound_c(void)
{
  IdptQuery query = parse_query("gap=1");
  long double degrees = 1;
  for (IdptWide short_of = IDPT_DEGREE; short_of >= IDPT_DEGREE / 10000000000000000;
       short_of /= 10) {
    const long double most_c = 1 / (sqrtl(2) * sinl(degrees * acosl(-1) / 180));
    uint64_t expected = 0;
    for (uint64_t before = 1, c = 5; c <= most_c; expected++) {
      const uint64_t next = 6 * c - before;
      before = c;
      c = next;
    }
    query.bounds[IDPT_QUANTITY_ANGLE].max = IDPT_MAX_ANGLE - short_of;
    log_query(&query);
    g_autoptr(IdptResult) result = open_result(&query);
    g_assert_cmpuint(count_result(result), ==, expected);
    degrees /= 10;
  }
}

/* No multiple has a gap of 1, and no IDPT with that gap has an a from 10⁸ to 10⁸·√2. But the
 * search would have to try millions of values of d to learn that. */
static void test_undecided_is_not_called_certain(void)
{
  const IdptQuery between = parse_query("multiples c=..2e8 gap=..1"),
                  past = parse_query("multiples c=..2e8");
  g_autoptr(GError) undecided = NULL;
  g_autoptr(GError) certain = NULL;
  g_assert_null(idpt_result_new(&between, &undecided));
  g_assert_nonnull(strstr(undecided->message, "too long to check"));
  g_assert_null(idpt_result_new(&past, &certain));
  g_assert_nonnull(strstr(certain->message, "reach past"));
}

static void test_heads(void)
{
  static const struct {
    const char *query;
    IdptOrder order;
    uint64_t n_rows;
    int verdict;
    uint64_t last_a;
  } cases[] = {
      {"", {IDPT_QUANTITY_D, false}, 10, ACCEPTED, 21},
      {"", {IDPT_QUANTITY_D, false}, 707106780, ACCEPTED, 1414213561},
      {"", {IDPT_QUANTITY_D, false}, 707106781, IDPT_ERROR_SIDE_LIMIT, 0},
      {"d=1", {IDPT_QUANTITY_C, false}, 707106781, IDPT_ERROR_SIDE_LIMIT, 0},
      {"", {IDPT_QUANTITY_C, false}, 16, ACCEPTED, 65},
      {"", {IDPT_QUANTITY_A, false}, 100, ACCEPTED, 100},
      {"", {IDPT_QUANTITY_AREA, false}, 3, ACCEPTED, 8},
      {"", {IDPT_QUANTITY_R, false}, 2, ACCEPTED, 5},
      {"", {IDPT_QUANTITY_M, false}, 2, ACCEPTED, 5},
      {"", {IDPT_QUANTITY_C, false}, IDPT_MAX_SIDE, IDPT_ERROR_SIDE_LIMIT, 0},
      {"", {IDPT_QUANTITY_C, true}, 1, IDPT_ERROR_ENDLESS, 0},
      {"", {IDPT_QUANTITY_C, false}, IDPT_ALL_ROWS, IDPT_ERROR_ENDLESS, 0},
      {"per-family=1", {IDPT_QUANTITY_D, false}, 3, ACCEPTED, 20},
      {"a=..1e10", {IDPT_QUANTITY_C, true}, 1, IDPT_ERROR_SIDE_LIMIT, 0},
      {"a=..1e10 d=..1e4", {IDPT_QUANTITY_D, true}, 1, ACCEPTED, 0},
      {"a=1e10..", {IDPT_QUANTITY_A, false}, 1, ACCEPTED, 10000000000},
      {"a=1e10..", {IDPT_QUANTITY_A, false}, 2, IDPT_ERROR_SIDE_LIMIT, 0},
      {"side=1e10", {IDPT_QUANTITY_C, false}, 1, ACCEPTED, 0},
      {"side=1e10", {IDPT_QUANTITY_D, false}, 1, IDPT_ERROR_SIDE_LIMIT, 0},
      {"gap=1", {IDPT_QUANTITY_C, false}, 23, ACCEPTED, 244566641436218639},
      {"gap=1", {IDPT_QUANTITY_C, false}, 24, IDPT_ERROR_SIDE_LIMIT, 0},
      {"", {IDPT_QUANTITY_GAP, false}, 3, ACCEPTED, 119},
      {"", {IDPT_QUANTITY_GAP, false}, 24, IDPT_ERROR_SIDE_LIMIT, 0},
      {"", {IDPT_QUANTITY_ANGLE, false}, 1, IDPT_ERROR_SIDE_LIMIT, 0},
      {"multiples side=1e10", {IDPT_QUANTITY_C, false}, 1, ACCEPTED, 0},
      {"multiples side=1e10", {IDPT_QUANTITY_D, false}, 1, IDPT_ERROR_SIDE_LIMIT, 0},
      {"multiples", {IDPT_QUANTITY_C, false}, 2, ACCEPTED, 6},
      {"multiples", {IDPT_QUANTITY_D, false}, 50000000, IDPT_ERROR_MULTIPLES_LIMIT, 0},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    IdptQuery query = parse_query(cases[i].query);
    g_test_message("case %zu", i);
    g_autoptr(GError) error = NULL;
    g_autoptr(IdptResult) result =
        idpt_result_new_head(&query, cases[i].order, cases[i].n_rows, NULL, &error);
    g_assert_cmpint(judge(result, error), ==, cases[i].verdict);
    if (cases[i].last_a != 0) {
      g_autoptr(GArray) last = stream_result(result, cases[i].order, cases[i].n_rows - 1, 1, NULL);
      g_assert_cmpuint(TRIANGLE(last, 0).a, ==, cases[i].last_a);
    }
  }
}

static uint64_t random_extreme(GRand *random)
{
  static const uint64_t landmarks[] = {
      2, IDPT_MAX_MULTIPLES_A, IDPT_MAX_SIDE, UINT64_C(1) << 62, UINT64_C(1) << 63, UINT64_MAX - 2,
  };
  if (g_rand_boolean(random))
    return random_size(random, UINT64_MAX);
  return landmarks[random_below(random, G_N_ELEMENTS(landmarks))] + random_below(random, 5) - 2;
}

/* Whatever is accepted must hold only true triangles within its bounds. */
static void test_any_values(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(11);
  for (int i = 0; i < (g_test_thorough() ? 20000 : 500); i++) {
    IdptQuery query = idpt_query_open();
    for (uint64_t n = 1 + random_below(random, 6); n > 0;) {
      IdptQuantity quantity = (IdptQuantity)random_below(random, IDPT_N_QUANTITIES + 1);
      if (quantity < IDPT_N_QUANTITIES && !idpt_quantity_is_bound(quantity))
        continue;
      bool first = g_rand_boolean(random);
      uint64_t value = random_extreme(random);
      if (quantity == IDPT_N_QUANTITIES)
        *(first ? &query.per_family : value % 2 == 0 ? &query.side : &query.leg) = value;
      else
        *(first ? &query.bounds[quantity].min : &query.bounds[quantity].max) =
            (IdptWide)value << (random_below(random, 8) == 0      ? 64
                                : quantity == IDPT_QUANTITY_ANGLE ? 21
                                                                  : 0);
      n--;
    }
    query.multiples = i % 4 == 0;
    log_query(&query);
    g_autoptr(IdptResult) result = idpt_result_new(&query, NULL);
    if (result == NULL)
      continue;

    IdptSummary summary;
    g_assert_true(idpt_result_summarise(result, NULL, &summary, NULL));
    g_assert_cmpuint(summary.c.max, <=, IDPT_MAX_SIDE);
    g_autoptr(GArray) rows = page_result(result, (IdptOrder){.key = IDPT_QUANTITY_D}, 0, 20);
    g_assert_true((rows->len == 0) == (summary.n_families == 0));
    g_autoptr(GArray) within = reference_filter(rows, &query);
    assert_rows(rows, within, 0, IDPT_ALL_ROWS);
    for (guint k = 0; k < rows->len; k++)
      g_assert_true(idpt_triangle_is_valid(&TRIANGLE(rows, k)));
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/limits/verdicts", test_verdicts);
  g_test_add_func("/limits/gap-and-angle-bound-c", test_gap_and_angle_bound_c);
  g_test_add_func("/limits/undecided", test_undecided_is_not_called_certain);
  g_test_add_func("/limits/heads", test_heads);
  g_test_add_func("/limits/any-values", test_any_values);
  return g_test_run();
}
