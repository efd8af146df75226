/* Counts, pages, streams and summaries of seeded random queries, against a brute-force filter.
 * Run with --verbose to see each query, or with -m thorough for many more. */
#include "reference.h"

#include "core/summary.h"
#include "core/verify.h"

typedef struct {
  uint64_t c_max;
  bool multiples;
  unsigned n_queries;
} Universe;

static void check_pages(GRand *random, IdptResult *result, IdptOrder order, const GArray *expected)
{
  for (int i = 0; i < 4; i++) {
    uint64_t first = random_below(random, expected->len + 3), capacity = random_size(random, 5000);
    g_autoptr(GArray) page = page_result(result, order, first, capacity);
    assert_rows(page, expected, first, capacity);
    if (expected->len == 0)
      continue;
    uint64_t wanted = random_below(random, expected->len), row;
    g_assert_true(
        idpt_result_find_row(result, order, &TRIANGLE(expected, wanted), NULL, &row, NULL));
    g_assert_cmpuint(row, ==, wanted);

    size_t n_rows;
    g_array_set_size(page, (guint)capacity);
    g_assert_true(idpt_result_get_rows_around(result, order, &TRIANGLE(expected, wanted), capacity,
                                              NULL, (IdptTriangle *)page->data, &n_rows, NULL));
    g_array_set_size(page, (guint)n_rows);
    first = MIN(wanted - MIN(wanted, capacity / 2), expected->len - MIN(expected->len, capacity));
    assert_rows(page, expected, first, capacity);
  }
}

static void check_stream(GRand *random, IdptResult *result, IdptOrder order, const GArray *expected)
{
  g_autoptr(IdptJob) job = idpt_job_new();
  idpt_job_set_threads(job, (unsigned)random_size(random, 5));
  uint64_t skip = g_rand_boolean(random) ? 0 : random_below(random, expected->len + 3);
  uint64_t limit = g_rand_boolean(random) ? IDPT_ALL_ROWS : random_size(random, 100000) - 1;
  g_autoptr(GArray) rows = stream_result(result, order, skip, limit, job);
  assert_rows(rows, expected, skip, limit);
}

/* `expected` is in order of d. */
static void check_summary(IdptResult *result, const GArray *expected)
{
  IdptSummary summary, truth = {0};
  g_assert_true(idpt_result_summarise(result, NULL, &summary, NULL));
  IdptInterval *const extents[] = {&truth.a, &truth.b, &truth.c, &truth.d};
  for (guint i = 0; i < expected->len; i++) {
    uint64_t d = TRIANGLE(expected, i).c - TRIANGLE(expected, i).b;
    if (d != truth.d.max && truth.n_families++ < IDPT_SUMMARY_FAMILIES)
      truth.families[truth.n_families - 1] = d;
    for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(extents); quantity++) {
      uint64_t value = (uint64_t)reference_value(&TRIANGLE(expected, i), quantity);
      IdptInterval *interval = extents[quantity];
      *interval =
          (IdptInterval){i == 0 ? value : MIN(interval->min, value), MAX(interval->max, value)};
    }
  }
  g_assert_cmpuint(summary.n_families, ==, MIN(truth.n_families, IDPT_SUMMARY_FAMILIES + 1));
  for (size_t i = 0; i < IDPT_SUMMARY_FAMILIES; i++)
    g_assert_cmpuint(summary.families[i], ==, truth.families[i]);
  const IdptInterval found[] = {summary.a, summary.b, summary.c, summary.d};
  for (size_t i = 0; i < G_N_ELEMENTS(found); i++) {
    g_assert_cmpuint(found[i].min, ==, extents[i]->min);
    g_assert_cmpuint(found[i].max, ==, extents[i]->max);
  }
}

static void check_contains(GRand *random, IdptResult *result, const GArray *all,
                           const GArray *expected)
{
  /* The triangle after a match is the likeliest to be let in by mistake. */
  guint stride = 1 + expected->len / 20;
  for (guint i = 0, next = 0; i < all->len; i++) {
    bool after_last = next == expected->len && next > 0 && i > 0 &&
                      idpt_triangle_equal(&TRIANGLE(all, i - 1), &TRIANGLE(expected, next - 1));
    bool match =
        next < expected->len && idpt_triangle_equal(&TRIANGLE(all, i), &TRIANGLE(expected, next));
    next += match;
    if (after_last || (match ? next % stride == 0 : g_rand_int(random) % 4096 == 0))
      g_assert_true(idpt_result_contains(result, &TRIANGLE(all, i)) == match);
  }
}

static void check_query(GRand *random, const GArray *all, const IdptQuery *query)
{
  g_autoptr(IdptResult) result = open_result(query);
  g_autoptr(GArray) expected = reference_filter(all, query);
  check_summary(result, expected);
  check_contains(random, result, all, expected);

  /* First with the total unknown, then with it known and the order turned round. */
  IdptOrder order = random_order(random, query);
  for (int pass = 0; pass < 2; pass++, order.reverse = !order.reverse) {
    reference_sort(expected, order);
    check_pages(random, result, order, expected);
    check_stream(random, result, order, expected);
    g_assert_cmpuint(count_result(result), ==, expected->len);
  }
  IdptVerdict verdict;
  g_assert_true(idpt_result_verify(result, NULL, &verdict, NULL));
  g_assert_cmpuint(verdict.by_euclid, ==, expected->len);
  g_assert_true(verdict.agree);
}

static void test_random_queries(const void *data)
{
  const Universe *universe = data;
  g_autoptr(GRand) random = g_rand_new_with_seed((guint32)universe->c_max);
  g_autoptr(GArray) all = reference_generate(universe->c_max, universe->multiples);
  for (unsigned i = 0; i < universe->n_queries * (g_test_thorough() ? 30 : 1); i++) {
    IdptQuery query = random_query(random, all, universe->c_max, universe->multiples);
    check_query(random, all, &query);
  }
}

static void test_set_equality(void)
{
  g_autoptr(GArray) all = reference_generate(1000000, false);
  g_autoptr(IdptResult) result = parse_result("c=..1e6");
  const IdptOrder orders[] = {
      {IDPT_QUANTITY_D, false}, {IDPT_QUANTITY_C, false}, {IDPT_QUANTITY_R, true}};
  for (size_t i = 0; i < G_N_ELEMENTS(orders); i++) {
    reference_sort(all, orders[i]);
    g_autoptr(GArray) rows = stream_result(result, orders[i], 0, IDPT_ALL_ROWS, NULL);
    assert_rows(rows, all, 0, IDPT_ALL_ROWS);
  }
}

static void test_past_the_end(void)
{
  g_autoptr(IdptResult) result = parse_result("c=..1e6");
  const IdptOrder order = {.key = IDPT_QUANTITY_AREA};
  g_autoptr(GArray) page = page_result(result, order, UINT64_MAX, 10);
  g_assert_cmpuint(page->len, ==, 0);
  g_autoptr(GArray) rows = stream_result(result, order, UINT64_MAX - 1, 10, NULL);
  g_assert_cmpuint(rows->len, ==, 0);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/rows/set-equality", test_set_equality);
  g_test_add_func("/rows/past-the-end", test_past_the_end);
  g_test_add_data_func("/rows/small", &(Universe){600, false, 600}, test_random_queries);
  g_test_add_data_func("/rows/large", &(Universe){400000, false, 120}, test_random_queries);
  g_test_add_data_func("/rows/small-multiples", &(Universe){300, true, 600}, test_random_queries);
  g_test_add_data_func("/rows/large-multiples", &(Universe){30000, true, 120}, test_random_queries);
  return g_test_run();
}
