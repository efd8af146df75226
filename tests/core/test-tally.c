/* Tallies against Euclid's formula, whose triangles are grouped here by sorting plain numbers. */
#include "reference.h"

#include "base/lock.h"
#include "core/euclid.h"
#include "core/tally.h"

typedef struct {
  int64_t above, below;
} Ratio;

typedef struct {
  Ratio group;
  uint64_t count;
} Row;

static const char *const formulas[] = {"c mod 12", "a/b", "2a - b", "(a - 2n^2)/6",
                                       "c^9/c^8 mod 10"};

/* The subjects are the quantities and then the formulas. */
static Ratio get_value(const IdptTriangle *triangle, unsigned subject)
{
  const int64_t a = (int64_t)triangle->a, b = (int64_t)triangle->b, c = (int64_t)triangle->c;
  const int64_t n = (a + b - c) / 2, g = (int64_t)idpt_gcd(triangle->a, triangle->b);
  const int64_t odd_leg = a / g % 2 == 1 ? a / g : b / g;
  if (subject == IDPT_QUANTITY_GCD)
    return (Ratio){g, 1};
  const int64_t square = (c / g + (subject == IDPT_QUANTITY_U ? odd_leg : -odd_leg)) / 2;
  if (subject == IDPT_QUANTITY_U || subject == IDPT_QUANTITY_V)
    return (Ratio){llround(sqrt((double)square)), 1};
  if (subject == IDPT_QUANTITY_ANGLE)
    return (Ratio){(int64_t)(reference_value(triangle, subject) / 1000000000000), 1000000000000};
  if (subject < IDPT_N_QUANTITIES)
    return (Ratio){(int64_t)reference_value(triangle, subject), 1};
  const Ratio values[] = {{c % 12, 1}, {a, b}, {2 * a - b, 1}, {a - 2 * n * n, 6}, {c % 10, 1}};
  return values[subject - IDPT_N_QUANTITIES];
}

static int compare_groups(const void *one, const void *other)
{
  const Ratio x = ((const Row *)one)->group, y = ((const Row *)other)->group;
  const IdptSignedWide difference =
      (IdptSignedWide)x.above * y.below - (IdptSignedWide)y.above * x.below;
  return (difference > 0) - (difference < 0);
}

static int compare_counts(const void *one, const void *other)
{
  const uint64_t x = ((const Row *)one)->count, y = ((const Row *)other)->count;
  return x != y ? (x < y) - (x > y) : compare_groups(one, other);
}

static void gather(const IdptTriangle *triangles, size_t n_triangles, void *all)
{
  static GMutex lock;
  IDPT_LOCK(&lock);
  g_array_append_vals(all, triangles, (guint)n_triangles);
}

static GArray *list_by_euclid(const IdptQuery *query)
{
  GArray *matches = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  g_assert_true(idpt_euclid_visit(query, gather, matches, NULL, NULL));
  return matches;
}

/* The width is 0 for single values. */
static GArray *group_plainly(const GArray *matches, unsigned subject, Ratio width)
{
  g_autoptr(GArray) each = g_array_new(FALSE, FALSE, sizeof(Row));
  for (guint i = 0; i < matches->len; i++) {
    Row row = {get_value(&TRIANGLE(matches, i), subject), 1};
    if (width.above != 0) {
      const int64_t above = row.group.above * width.below, below = row.group.below * width.above;
      row.group = (Ratio){(above / below - (above % below < 0)) * width.above, width.below};
    }
    g_array_append_val(each, row);
  }
  g_array_sort(each, compare_groups);
  GArray *groups = g_array_new(FALSE, FALSE, sizeof(Row));
  for (guint i = 0; i < each->len; i++) {
    const Row *row = &g_array_index(each, Row, i);
    if (i > 0 && compare_groups(row - 1, row) == 0) {
      g_array_index(groups, Row, groups->len - 1).count++;
      continue;
    }
    if (i > 0 && width.above != 0)
      for (int64_t edge = row[-1].group.above + width.above; edge < row->group.above;
           edge += width.above)
        g_array_append_vals(groups, &(Row){{edge, width.below}, 0}, 1);
    g_array_append_vals(groups, row, 1);
  }
  return groups;
}

static bool append_row(const mpq_t group, uint64_t count, void *text, G_GNUC_UNUSED GError **error)
{
  g_string_append_printf(text, "%ld/%ld:%lu ", mpz_get_si(mpq_numref(group)),
                         mpz_get_si(mpq_denref(group)), count);
  return true;
}

static char *write_plainly(GArray *groups, const IdptTallyOptions *options, uint64_t limit)
{
  if (options->most)
    g_array_sort(groups, compare_counts);
  GString *text = g_string_new(NULL);
  IDPT_FRACTION(group);
  uint64_t total = 0;
  for (guint i = 0; i < groups->len && limit > 0; i++) {
    const Row *row = &g_array_index(groups, Row, i);
    if (row->count < options->at_least || row->count > options->at_most)
      continue;
    mpq_set_si(group, row->group.above, (uint64_t)row->group.below);
    mpq_canonicalize(group);
    total += row->count;
    append_row(group, options->cumulative ? total : row->count, text, NULL);
    limit--;
  }
  return g_string_free(text, FALSE);
}

static char *stream(IdptResult *result, const IdptTallyOptions *options, uint64_t limit)
{
  g_auto(IdptGrouping) grouping;
  g_autoptr(GError) error = NULL;
  GString *text = g_string_new(NULL);
  g_assert_true(idpt_grouping_init(&grouping, options->subject, options->width, NULL));
  idpt_tally_stream(result, options, &grouping, limit, append_row, text, NULL, &error);
  g_assert_no_error(error);
  return g_string_free(text, FALSE);
}

static char *write_kept(const IdptTally *tally)
{
  GString *text = g_string_new(NULL);
  for (size_t i = 0; i < idpt_tally_get_length(tally); i++) {
    g_assert_true(idpt_tally_get_row(tally, i).exact);
    append_row(idpt_tally_get_row(tally, i).group, idpt_tally_get_row(tally, i).count, text, NULL);
  }
  return g_string_free(text, FALSE);
}

/* It leaves from one bin to a few thousand, so that both ways to count them are taken. */
static Ratio random_width(GRand *random, const GArray *matches, unsigned subject)
{
  double most = 1;
  for (guint i = 0; i < matches->len; i++) {
    const Ratio value = get_value(&TRIANGLE(matches, i), subject);
    most = fmax(most, fabs((double)value.above / (double)value.below));
  }
  const int64_t below = subject == IDPT_QUANTITY_ANGLE ? 1000
                        : subject < IDPT_N_QUANTITIES  ? 1
                                                       : 30;
  const int64_t above = (int64_t)(most * (double)below / (double)random_size(random, 2000));
  return (Ratio){MAX(above, 1), below};
}

/* The narrowed query has as many triangles as the row, and all of them are in the result. */
static void check_narrowing(const IdptTally *tally, IdptResult *result, size_t index)
{
  IdptQuery query;
  g_autoptr(GError) error = NULL;
  idpt_tally_narrow(tally, index, &query, &error);
  g_assert_no_error(error);
  g_autoptr(IdptResult) narrowed = open_result(&query);
  g_autoptr(GArray) rows =
      stream_result(narrowed, (IdptOrder){.key = IDPT_QUANTITY_D}, 0, IDPT_ALL_ROWS, NULL);
  g_assert_cmpuint(rows->len, ==, idpt_tally_get_row(tally, index).count);
  for (guint i = 0; i < rows->len; i += 1 + rows->len / 20)
    g_assert_true(idpt_result_contains(result, &TRIANGLE(rows, i)));
}

static void check_random_tally(GRand *random, IdptResult *result, const GArray *matches)
{
  const unsigned subject =
      (unsigned)random_below(random, IDPT_N_QUANTITIES + G_N_ELEMENTS(formulas));
  if (subject == IDPT_QUANTITY_R && idpt_result_get_query(result)->multiples)
    return;
  const bool bins = subject == IDPT_QUANTITY_ANGLE || g_rand_boolean(random);
  const Ratio width = bins ? random_width(random, matches, subject) : (Ratio){0, 1};
  g_autofree char *name =
      g_strdup(subject < IDPT_N_QUANTITIES ? idpt_quantity_name(subject)
                                           : formulas[subject - IDPT_N_QUANTITIES]);
  g_autofree char *width_text = bins ? g_strdup_printf("%ld/%ld", width.above, width.below) : NULL;
  const IdptTallyOptions options = {
      name,
      width_text,
      IDPT_GROUP_VALUES,
      .at_least = random_below(random, 4) == 0 ? random_size(random, 5) : 0,
      .at_most = random_below(random, 4) == 0 ? random_below(random, 5) : IDPT_WIDE_MAX,
      .most = random_below(random, 4) == 0,
      .cumulative = random_below(random, 4) == 0};
  const uint64_t limit =
      random_below(random, 3) == 0 ? random_below(random, 20) : IDPT_MAX_KEPT_ROWS;
  g_test_message("by %s in %s", name, width_text ?: "values");

  g_autoptr(GArray) groups = group_plainly(matches, subject, width);
  g_autofree char *expected = write_plainly(groups, &options, limit);
  g_autofree char *streamed = stream(result, &options, limit);
  g_assert_cmpstr(streamed, ==, expected);
  g_autoptr(IdptTally) tally = idpt_tally_new_exact(result, &options, limit, NULL, NULL);
  g_autofree char *kept = write_kept(tally);
  g_assert_cmpstr(kept, ==, expected);
  if (idpt_tally_get_length(tally) > 0 && idpt_tally_rows_are_intervals(tally))
    check_narrowing(tally, result, random_below(random, idpt_tally_get_length(tally)));
}

static void add_condition(IdptQuery *query, GArray *matches)
{
  g_assert_true(idpt_query_add_condition(query, "a mod 3 = 0 or c mod 5 = 0", NULL));
  for (guint i = matches->len; i-- > 0;)
    if (TRIANGLE(matches, i).a % 3 != 0 && TRIANGLE(matches, i).c % 5 != 0)
      g_array_remove_index_fast(matches, i);
}

static void test_random(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(18);
  for (int multiples = 0; multiples <= 1; multiples++) {
    const uint64_t c_max = multiples ? 2000 : 20000;
    g_autoptr(GArray) all = reference_generate(c_max, multiples);
    for (int i = 0; i < 150; i++) {
      IdptQuery query = random_query(random, all, c_max, multiples);
      log_query(&query);
      g_autoptr(GArray) matches = list_by_euclid(&query);
      if (i % 3 == 0)
        add_condition(&query, matches);
      g_autoptr(IdptResult) result = open_result(&query);
      for (int k = 0; k < 3; k++)
        check_random_tally(random, result, matches);
    }
  }
}

/* More rows than one scan keeps of the greatest counts, and more keys than one window holds. */
static void test_several_scans(void)
{
  static const struct {
    const char *query;
    IdptQuantity quantity;
  } cases[] = {{"c=..1500000", IDPT_QUANTITY_C}, {"c=97656250000 multiples", IDPT_QUANTITY_GCD}};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    const IdptQuery query = parse_query(cases[i].query);
    g_autoptr(IdptResult) result = open_result(&query);
    g_autoptr(GArray) matches = list_by_euclid(&query);
    g_autoptr(GArray) groups = group_plainly(matches, cases[i].quantity, (Ratio){0, 1});
    g_autofree char *name = g_strdup(idpt_quantity_name(cases[i].quantity));
    const IdptTallyOptions options = {name, .at_most = IDPT_WIDE_MAX, .most = true};
    g_autofree char *expected = write_plainly(groups, &options, IDPT_ALL_ROWS);
    g_autofree char *streamed = stream(result, &options, IDPT_ALL_ROWS);
    g_assert_cmpuint(groups->len, >, 10);
    g_assert_true(g_str_equal(streamed, expected));
  }
}

static IdptTally *new_chart(const char *query, const char *subject, GError **error)
{
  g_autoptr(IdptResult) result = parse_result(query);
  g_autofree char *name = g_strdup(subject);
  const IdptTallyOptions options = {name, .at_most = IDPT_WIDE_MAX};
  return idpt_tally_new(result, &options, IDPT_ALL_ROWS, NULL, error);
}

static void test_round_width(void)
{
  static const struct {
    const char *query, *subject, *width;
  } cases[] = {{"c=..1e6", "angle", "1"},  {"c=..1e6", "c", "20000"},    {"a=..100", "d", "0"},
               {"c=..1e4", "a/b", "0.02"}, {"c=..1e4", "c mod 12", "0"}, {"c=5", "angle", "1"},
               {"c=..1e3", "-c", "20"},    {"c=..4", "area", "0"}};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptTally) tally = new_chart(cases[i].query, cases[i].subject, NULL);
    g_autofree char *width =
        idpt_fraction_format_decimal(idpt_tally_get_grouping(tally)->width, IDPT_DIGITS_PLAIN);
    g_assert_cmpstr(width, ==, cases[i].width);
  }
}

/* There are 159154943063 with c ≤ 10¹² (OEIS A101931). */
static void test_estimates_become_exact(void)
{
  g_autoptr(IdptTally) tally = new_chart("c=..1e12", "a", NULL);
  const IdptTallyRow first = idpt_tally_get_row(tally, 0);
  g_autofree char *text = idpt_tally_describe_row(tally, 0, IDPT_DIGITS_PLAIN);
  g_assert_false(first.exact);
  g_assert_true(g_str_has_prefix(text, "0 ≤ a < 20000000000: ≈ "));

  g_autoptr(IdptJob) stopped = idpt_job_new(), job = idpt_job_new();
  g_cancellable_cancel(G_CANCELLABLE(stopped));
  g_assert_false(idpt_tally_finish(tally, stopped, NULL));
  g_assert_cmpuint(idpt_tally_count_exact(tally), ==, 0);
  g_assert_true(idpt_tally_finish(tally, job, NULL));
  g_assert_cmpfloat_with_epsilon(idpt_job_get_progress(job), 1, 1e-9);
  uint64_t total = 0;
  for (size_t i = 0; i < idpt_tally_get_length(tally); i++)
    total += idpt_tally_get_row(tally, i).count;
  g_assert_cmpuint(total, ==, 159154943063);
  g_assert_cmpfloat_with_epsilon((double)first.count / (double)idpt_tally_get_row(tally, 0).count,
                                 1, 0.02);
}

static void test_parts_of_progress(void)
{
  g_autoptr(IdptJob) job = idpt_job_new();
  const IdptJobPart whole = idpt_job_enter_part(job, 0.5, 1);
  const IdptJobPart half = idpt_job_enter_part(job, 0, 0.5);
  idpt_job_set_progress(job, 0.5);
  g_assert_cmpfloat(idpt_job_get_progress(job), ==, 0.625);
  idpt_job_leave_part(job, half);
  g_assert_cmpfloat(idpt_job_get_progress(job), ==, 0.75);
  idpt_job_leave_part(job, whole);
  idpt_job_set_progress(job, 0.25);
  g_assert_cmpfloat(idpt_job_get_progress(job), ==, 0.25);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/tally/random", test_random);
  g_test_add_func("/tally/several-scans", test_several_scans);
  g_test_add_func("/tally/round-width", test_round_width);
  g_test_add_func("/tally/estimates-become-exact", test_estimates_become_exact);
  g_test_add_func("/tally/parts-of-progress", test_parts_of_progress);
  return g_test_run();
}
