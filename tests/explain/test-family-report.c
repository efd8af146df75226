#include "explain/big-theorem5.h"
#include "explain/family-report.h"
#include "samples.h"

#include <pango/pango.h>

static IdptFamilyReport *report_on(uint64_t value, size_t n_candidates)
{
  IDPT_BIG(d);
  mpz_set_ui(d, value);
  return idpt_family_report_new(d, n_candidates, NULL, NULL);
}

static void test_tables_t2_and_t4(void)
{
  static const struct {
    uint64_t d, r_min, r[4], n[4];
  } rows[] = {
      {2, 2, {3, 5, 7, 9}, {3, 5, 7, 9}},
      {8, 3, {3, 5, 7, 9}, {6, 10, 14, 18}},
      {32, 6, {7, 9, 11, 13}, {28, 36, 44, 52}},
      {128, 12, {13, 15, 17, 19}, {104, 120, 136, 152}},
      {512, 23, {23, 25, 27, 29}, {368, 400, 432, 464}},
      {1, 1, {1, 2, 3, 4}, {1, 2, 3, 4}},
      {9, 3, {4, 5, 7, 8}, {12, 15, 21, 24}},
      {81, 7, {7, 8, 10, 11}, {63, 72, 90, 99}},
      {729, 20, {20, 22, 23, 25}, {540, 594, 621, 675}},
      {25, 4, {4, 6, 7, 8}, {20, 30, 35, 40}},
      {625, 18, {18, 19, 21, 22}, {450, 475, 525, 550}},
      {49, 5, {5, 6, 8, 9}, {35, 42, 56, 63}},
      {2401, 35, {36, 37, 38, 39}, {1764, 1813, 1862, 1911}},
  };
  IDPT_BIG(r_min);
  for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
    g_autoptr(IdptFamilyReport) report = report_on(rows[i].d, 12);
    idpt_big_r_min(report->d, r_min);
    assert_big_is(r_min, rows[i].r_min);
    unsigned found = 0;
    for (unsigned j = 0; j < report->candidates->len && found < 4; j++) {
      const IdptCandidate *candidate = report->candidates->pdata[j];
      if (candidate->rejection != NULL)
        continue;
      assert_big_is(candidate->r, rows[i].r[found]);
      assert_big_is(candidate->n, rows[i].n[found++]);
    }
    g_assert_cmpuint(found, ==, 4);
  }
}

/* The least a past `after` and up to `most` of an IDPT with this d, by b = (a² − d²)/2d; or 0. */
static uint64_t search_a(uint64_t d, uint64_t after, uint64_t most)
{
  for (uint64_t a = MAX(after, d) + 1; a <= most; a++) {
    const uint64_t b = (a * a - d * d) / (2 * d);
    if (b <= a || a * a + b * b != (b + d) * (b + d))
      continue;
    g_autoptr(IdptBigTriangle) triangle = sample_of(a, b, b + d);
    if (mpz_cmp_ui(triangle->gcd, 1) == 0)
      return a;
  }
  return 0;
}

static bool has_family(uint64_t d)
{
  return search_a(d, 0, 8 * d) != 0;
}

static void check_candidates(const IdptFamilyReport *report, uint64_t d)
{
  g_autoptr(IdptBigTriangle) walker = idpt_family_first_triangle(report->d);
  uint64_t a = 0;
  for (unsigned i = 0; i < report->candidates->len; i++) {
    const IdptCandidate *candidate = report->candidates->pdata[i];
    g_assert_true((candidate->triangle == NULL) != (candidate->rejection == NULL));
    if (candidate->triangle == NULL) {
      assert_contains(candidate->rejection,
                      mpz_cmp(candidate->a, candidate->b) > 0 ? "a > b" : "divides r and d");
      continue;
    }
    a = search_a(d, a, UINT32_MAX);
    assert_big_is(candidate->triangle->a, a);
    assert_big_is(candidate->triangle->d, d);
    g_assert_true(idpt_big_triangle_equal(walker, candidate->triangle));
    IdptBigTriangle *next = idpt_family_next_triangle(walker);
    idpt_big_triangle_unref(walker);
    walker = next;
  }
}

static void test_against_search(void)
{
  uint64_t below = 0, above = 1;
  for (uint64_t d = 1; d <= 1000; d++) {
    const bool exists = d == above;
    while (above <= d || !has_family(above))
      above++;
    g_autoptr(IdptFamilyReport) report = report_on(d, 15);
    g_assert_cmpint(report->family_class != IDPT_CLASS_NONE, ==, exists);
    g_assert_cmpuint(report->candidates->len, ==, exists ? 15 : 0);
    assert_big_is(report->below, below);
    assert_big_is(report->above, above);
    if (exists) {
      check_candidates(report, d);
      below = d;
    }
  }
}

static void test_reasons(void)
{
  static const struct {
    uint64_t d;
    const char *factorisation, *summary;
  } cases[] = {
      {3, "3", "factor 3 occurs an odd"},
      {4, "2²", "factor 2 occurs an even"},
      {14, "2 × 7", "factor 7 occurs an odd"},
      {2250, "2 × 3² × 5³", "factor 5 occurs an odd"},
      {72, "2³ × 3²", "from 9 on"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptFamilyReport) report = report_on(cases[i].d, 1);
    g_assert_cmpstr(report->factorisation, ==, cases[i].factorisation);
    assert_contains(report->summary, cases[i].summary);
  }
  g_autoptr(IdptFamilyReport) report = report_on(72, 6);
  const IdptCandidate *twelve = report->candidates->pdata[5];
  assert_big_is(twelve->r, 12);
  g_assert_cmpstr(twelve->rejection, ==, "2 divides r and d");
}

/* Together these are the start of OEIS A096033. */
static void test_classes(void)
{
  static const uint64_t expected[][6] = {
      [IDPT_CLASS_NONE] = {3, 4, 5, 6, 7, 10},
      [IDPT_CLASS_FIRST] = {1},
      [IDPT_CLASS_SECOND] = {2},
      [IDPT_CLASS_EXTENDED_FIRST] = {9, 25, 49, 81, 121, 169},
      [IDPT_CLASS_EXTENDED_SECOND] = {8, 32, 128, 512, 2048, 8192},
      [IDPT_CLASS_GENERAL] = {18, 50, 72, 98, 162, 200},
  };
  for (IdptFamilyClass family_class = 0; family_class < G_N_ELEMENTS(expected); family_class++) {
    uint64_t members[6] = {0};
    const size_t count = idpt_family_class_members(family_class, members, 6);
    g_assert_cmpuint(count, ==, expected[family_class][1] == 0 ? 1 : 6);
    for (size_t i = 0; i < count; i++)
      g_assert_cmpuint(members[i], ==, expected[family_class][i]);
    g_assert_true(
        pango_parse_markup(idpt_family_class_form(family_class), -1, 0, NULL, NULL, NULL, NULL));
  }
}

static void test_equation(void)
{
  static const struct {
    uint64_t d;
    const char *equation;
  } cases[] = {
      {1, "b = (a² − 1)/2"},
      {9, "b = (a² − 81)/18"},
      {200, "b = (a² − 40000)/400"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    mpz_t d;
    g_autofree char *text = NULL;
    g_autofree char *markup =
        idpt_family_equation(mpz_roinit_n(d, &cases[i].d, 1), IDPT_DIGITS_PLAIN);
    g_assert_true(pango_parse_markup(markup, -1, 0, NULL, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, cases[i].equation);
  }
}

static void test_ten_thousand_digits(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  IDPT_BIG(d);
  sample_number(random, 16600, d);
  mpz_mul(d, d, d);
  mpz_mul_ui(d, d, 2);
  g_autoptr(IdptFamilyReport) report = idpt_family_report_new(d, 10, NULL, NULL);
  g_assert_cmpint(report->family_class, ==, IDPT_CLASS_GENERAL);
  assert_contains(report->factorisation, "too large to factorise");
  g_assert_cmpuint(strlen(report->factorisation) + strlen(report->summary), <, 500);
  g_autoptr(IdptBigTriangle) first = idpt_family_first_triangle(d);
  g_assert_cmpint(first->kind, ==, IDPT_KIND_IDPT);
  g_assert_cmpint(mpz_cmp(first->d, d), ==, 0);

  mpz_add_ui(d, d, 1);
  g_autoptr(IdptFamilyReport) next = idpt_family_report_new(d, 10, NULL, NULL);
  g_assert_cmpint(next->family_class, ==, IDPT_CLASS_NONE);
  g_assert_cmpint(mpz_cmp(next->below, report->d), ==, 0);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/family-report/tables-t2-and-t4", test_tables_t2_and_t4);
  g_test_add_func("/family-report/against-search", test_against_search);
  g_test_add_func("/family-report/reasons", test_reasons);
  g_test_add_func("/family-report/classes", test_classes);
  g_test_add_func("/family-report/equation", test_equation);
  g_test_add_func("/family-report/ten-thousand-digits", test_ten_thousand_digits);
  return g_test_run();
}
