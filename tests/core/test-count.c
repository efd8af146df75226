/* Counts that keep no result: of multiples past their limit, and of a fixed value. */
#include "reference.h"

#include "base/error.h"
#include "core/count.h"

static uint64_t count_query(const IdptQuery *query)
{
  g_autoptr(GError) error = NULL;
  IdptCount count;
  log_query(query);
  idpt_query_count(query, NULL, &count, &error);
  g_assert_no_error(error);
  return count.matches;
}

/* OEIS A101929 and A299706. */
static void test_published(void)
{
  const IdptQuery by_c = parse_query("multiples c=..999999999"),
                  by_perimeter = parse_query("multiples perimeter=..1e9");
  g_assert_cmpuint(count_query(&by_c), ==, 3080075423);
  g_assert_cmpuint(count_query(&by_perimeter), ==, 1294080089);
}

/* The matches of each single value come from its prime factors, which is another method. */
static void test_ranges_against_single_values(void)
{
  static const IdptQuantity quantities[] = {IDPT_QUANTITY_C, IDPT_QUANTITY_PERIMETER,
                                            IDPT_QUANTITY_A, IDPT_QUANTITY_B, IDPT_QUANTITY_N};
  static const char *const others[] = {"",        "angle=10..40", "area=1e18..1e20",
                                       "d=5e9..", "gap=1e6..1e9", "d=..1e5"};
  g_autoptr(GRand) random = g_rand_new_with_seed(12);
  for (size_t i = 0; i < (g_test_thorough() ? 300 : 12); i++) {
    g_autofree char *text =
        g_strconcat("multiples c=..1e11 ", others[i % G_N_ELEMENTS(others)], NULL);
    IdptQuery query = parse_query(g_strchomp(text));
    IdptWideInterval *bound = &query.bounds[quantities[i % G_N_ELEMENTS(quantities)]];
    const uint64_t first = 200000000 + random_below(random, 30000000000),
                   last = first + 1 + random_below(random, 200);
    uint64_t expected = 0;
    for (uint64_t value = first; value <= last; value++) {
      *bound = (IdptWideInterval){value, value};
      g_autoptr(IdptResult) result = open_result(&query);
      expected += count_result(result);
    }
    *bound = (IdptWideInterval){first, last};
    g_assert_cmpuint(count_query(&query), ==, expected);
  }
}

/* Too few families for the method of multiples to pay, but past the reach of the other. */
static void test_single_large_family(void)
{
  /* With a prime d, n is a multiple of d. That leaves d times the family of 1: c = 5d, 13d, 25d… */
  const IdptQuery query = parse_query("multiples d=10000000019 c=..1e12");
  g_assert_cmpuint(count_query(&query), ==, 6);
}

static void test_refusals(void)
{
  static const struct {
    const char *query;
    IdptError code;
  } cases[] = {
      {"multiples", IDPT_ERROR_ENDLESS},
      {"multiples c=..2e12", IDPT_ERROR_MULTIPLES_LIMIT},
      {"multiples a=..1e12+1 c=..1e13", IDPT_ERROR_MULTIPLES_LIMIT},
      {"multiples a=..1414213563", IDPT_ERROR_MULTIPLES_LIMIT}, /* c passes 10¹⁸ where d = 1 */
      {"multiples c=..1e9 per-family=1", IDPT_ERROR_MULTIPLES_LIMIT},
      {"multiples leg=2e9", IDPT_ERROR_SIDE_LIMIT},
      {"a=..1e10", IDPT_ERROR_SIDE_LIMIT},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    const IdptQuery query = parse_query(cases[i].query);
    log_query(&query);
    g_autoptr(GError) error = NULL;
    IdptCount count;
    g_assert_false(idpt_query_count(&query, NULL, &count, &error));
    g_assert_error(error, IDPT_ERROR, (int)cases[i].code);
  }
}

static void test_fixed_values(void)
{
  static const char *const queries[] = {"side=5525 multiples", "leg=720720 multiples per-family=1",
                                        "area=13123110", "perimeter=55440 multiples angle=20.."};
  for (size_t i = 0; i < G_N_ELEMENTS(queries); i++) {
    const IdptQuery query = parse_query(queries[i]);
    g_autoptr(IdptResult) result = open_result(&query);
    g_assert_cmpuint(count_result(result), >, 0);
    g_assert_cmpuint(count_query(&query), ==, count_result(result));
  }
}

/* So far out, the search for a row aims its counts by estimates. The row must still have as many
 * smaller areas before it as its number says. */
static void test_deep_row_by_area(void)
{
  const uint64_t row = 200000000000000;
  IdptQuery query = parse_query("c=..3e15");
  g_autoptr(IdptResult) result = open_result(&query);
  g_autoptr(GArray) page = page_result(result, (IdptOrder){.key = IDPT_QUANTITY_AREA}, row, 1);
  query.bounds[IDPT_QUANTITY_AREA].max =
      reference_value(&TRIANGLE(page, 0), IDPT_QUANTITY_AREA) - 1;
  g_assert_cmpuint(count_query(&query), ==, row);
}

static void test_cancelled(void)
{
  const IdptQuery fixed = parse_query("leg=74801040398884800 multiples c=..1e18"),
                  far = parse_query("multiples c=..1e12");
  g_autoptr(IdptJob) job = idpt_job_new();
  g_cancellable_cancel(G_CANCELLABLE(job));
  GError *errors[4] = {NULL};
  IdptCount count;
  g_assert_false(idpt_query_count(&fixed, job, &count, &errors[0]));
  g_assert_false(idpt_query_count(&far, job, &count, &errors[1]));
  g_assert_null(idpt_result_new_in_job(&fixed, job, &errors[2]));
  g_assert_null(idpt_result_new_head(&fixed, (IdptOrder){0}, 1, job, &errors[3]));
  for (size_t i = 0; i < G_N_ELEMENTS(errors); i++) {
    g_assert_error(errors[i], G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_error_free(errors[i]);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/count/published", test_published);
  g_test_add_func("/count/ranges-against-single-values", test_ranges_against_single_values);
  g_test_add_func("/count/single-large-family", test_single_large_family);
  g_test_add_func("/count/refusals", test_refusals);
  g_test_add_func("/count/fixed-values", test_fixed_values);
  g_test_add_func("/count/deep-row-by-area", test_deep_row_by_area);
  g_test_add_func("/count/cancelled", test_cancelled);
  return g_test_run();
}
