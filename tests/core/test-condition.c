/* A query with a condition, against Berggren's tree and the same conditions written in C. */
#include "base/error.h"
#include "core/region.h"
#include "reference.h"

enum {
  C_MAX = 30000
};

static bool has_prime_c(const IdptTriangle *t)
{
  for (uint64_t divisor = 2; divisor * divisor <= t->c; divisor++)
    if (t->c % divisor == 0)
      return false;
  return true;
}

static bool has_a_of_three(const IdptTriangle *t)
{
  return t->a % 3 == 0;
}

static bool is_thin_or_rare(const IdptTriangle *t)
{
  return 40 * t->a < t->b || t->c % 97 == 0;
}

static const struct {
  const char *text;
  bool (*holds)(const IdptTriangle *);
} conditions[] = {
    {"c prime", has_prime_c},
    {"a mod 3 = 0", has_a_of_three},
    {"a/b < 1/40 or 97 | c", is_thin_or_rare},
};

static IdptResult *open_where(IdptQuery query, const char *condition)
{
  g_assert_true(idpt_query_add_condition(&query, condition, NULL));
  return open_result(&query);
}

static void assert_answers(IdptResult *result, GArray *expected, GRand *random)
{
  const IdptOrder order = random_order(random, idpt_result_get_query(result));
  reference_sort(expected, order);
  const uint64_t first = random_below(random, expected->len + 2), most = random_size(random, 3000);
  g_autoptr(GArray) streamed = stream_result(result, order, first, most, NULL);
  assert_rows(streamed, expected, first, most);
  g_autoptr(GArray) page = page_result(result, order, first, most);
  assert_rows(page, expected, first, most);
  g_assert_cmpuint(count_result(result), ==, expected->len);
  if (expected->len == 0)
    return;

  const uint64_t wanted = random_below(random, expected->len);
  uint64_t row;
  g_assert_true(idpt_result_find_row(result, order, &TRIANGLE(expected, wanted), NULL, &row, NULL));
  g_assert_cmpuint(row, ==, wanted);
  IdptTriangle around[10];
  size_t n_rows;
  g_assert_true(idpt_result_get_rows_around(result, order, &TRIANGLE(expected, wanted), 10, NULL,
                                            around, &n_rows, NULL));
  g_assert_cmpuint(n_rows, ==, MIN(10, expected->len));
  assert_triangle(around,
                  &TRIANGLE(expected, MIN(wanted - MIN(wanted, 5), expected->len - n_rows)));
}

static void test_random_queries(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(18);
  g_autoptr(GArray) idpts = reference_generate(C_MAX, false);
  g_autoptr(GArray) dpts = reference_generate(C_MAX, true);
  for (unsigned round = 0; round < 150; round++) {
    const bool multiples = round % 4 == 0;
    const GArray *all = multiples ? dpts : idpts;
    const IdptQuery query = random_query(random, all, C_MAX, multiples);
    log_query(&query);
    g_autoptr(IdptResult) result = open_where(query, conditions[round % 3].text);
    g_autoptr(GArray) whole = reference_filter(all, &query);
    reference_sort(whole, (IdptOrder){.key = IDPT_QUANTITY_C});
    g_autoptr(GArray) expected = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
    IdptTriangle counterexample = {0};
    for (guint i = 0; i < whole->len; i++) {
      const bool holds = conditions[round % 3].holds(&TRIANGLE(whole, i));
      if (holds)
        g_array_append_val(expected, TRIANGLE(whole, i));
      else if (counterexample.a == 0)
        counterexample = TRIANGLE(whole, i);
      if (i < 10)
        g_assert_cmpint(idpt_result_contains(result, &TRIANGLE(whole, i)), ==, holds);
    }

    /* The answers come one way before the matches are kept, and another after. */
    assert_answers(result, expected, random);
    const IdptFindings findings = idpt_result_get_findings(result);
    g_assert_cmpuint(findings.tested, ==, whole->len);
    assert_triangle(&findings.counterexample, &counterexample);

    g_autoptr(GArray) collected = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
    bool complete;
    g_assert_true(idpt_result_collect(result, &(IdptBox){{1, C_MAX}, {1, C_MAX}}, SIZE_MAX, NULL,
                                      collected, &complete, NULL));
    reference_sort(expected, (IdptOrder){.key = IDPT_QUANTITY_D});
    assert_rows(collected, expected, 0, IDPT_ALL_ROWS);
    assert_answers(result, expected, random);
  }
}

static void test_undefined(void)
{
  g_autoptr(IdptResult) result = open_where(parse_query("c=..1e6"), "1/(c mod 1105) > 0");
  g_autoptr(GError) error = NULL;
  uint64_t count;
  g_assert_false(idpt_result_count(result, NULL, &count, &error));
  g_assert_error(error, IDPT_ERROR, IDPT_ERROR_UNDEFINED);
  g_assert_cmpstr(error->message, ==, "The formula divides by zero at (47, 1104, 1105)");
}

/* There are 15,915,492 IDPTs with c ≤ 10⁸ (OEIS A101931). */
static void test_too_many_to_keep(void)
{
  g_autoptr(IdptResult) result = open_where(parse_query("c=..1e8"), "c odd");
  g_autoptr(GError) error = NULL;
  g_assert_false(idpt_result_keep_matches(result, NULL, &error));
  g_assert_error(error, IDPT_ERROR, IDPT_ERROR_MATCHES_LIMIT);
  g_assert_cmpuint(idpt_result_get_findings(result).c_to_keep, ==, 10000000);
  g_assert_cmpuint(count_result(result), ==, 15915492);
  g_autoptr(GArray) page = page_result(result, (IdptOrder){.key = IDPT_QUANTITY_C}, 1, 1);
  assert_triangle(&TRIANGLE(page, 0), &(IdptTriangle){5, 12, 13});

  /* Every c is odd, so the rows are those of the whole. The last that can be kept is found. */
  const IdptOrder by_c = {.key = IDPT_QUANTITY_C};
  g_autoptr(GArray) last =
      page_result(idpt_result_get_whole(result), by_c, IDPT_MAX_KEPT_MATCHES - 1, 1);
  g_array_unref(page_result(result, by_c, 2100000, 1)); /* the search goes on from what is known */
  uint64_t row;
  g_assert_true(idpt_result_find_row(result, by_c, &TRIANGLE(last, 0), NULL, &row, NULL));
  g_assert_cmpuint(row, ==, IDPT_MAX_KEPT_MATCHES - 1);
}

static void *cancel_when_under_way(void *data)
{
  while (idpt_job_get_progress(data) == 0)
    g_thread_yield();
  g_cancellable_cancel(data);
  return NULL;
}

/* Testing c ≤ 10¹⁴ would take hours. */
static void test_cancel(void)
{
  g_autoptr(IdptResult) result = open_where(parse_query("c=..1e14"), "c = 5");
  g_autoptr(IdptJob) job = idpt_job_new();
  GThread *thread = g_thread_new("cancel", cancel_when_under_way, job);
  g_autoptr(GError) error = NULL;
  g_assert_false(idpt_result_keep_matches(result, job, &error));
  g_thread_join(thread);
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_false(idpt_result_get_findings(result).finished);
}

static void test_widen(void)
{
  IdptQuery query = parse_query("c=..20");
  g_assert_true(idpt_query_add_condition(&query, "c prime", NULL));
  g_assert_true(idpt_query_widen(&query, &(IdptTriangle){20, 21, 29}));
  g_assert_cmpstr(query.where, ==, "prime(c)");
  g_assert_true(idpt_query_widen(&query, &(IdptTriangle){7, 24, 25}));
  g_assert_cmpstr(query.where, ==, "");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/condition/random-queries", test_random_queries);
  g_test_add_func("/condition/undefined", test_undefined);
  g_test_add_func("/condition/too-many-to-keep", test_too_many_to_keep);
  g_test_add_func("/condition/cancel", test_cancel);
  g_test_add_func("/condition/widen", test_widen);
  return g_test_run();
}
