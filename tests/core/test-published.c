/* The paper's triangles and tables, and figures published elsewhere. */
#include "reference.h"

#include "core/theorem5.h"

static const IdptOrder by_d = {.key = IDPT_QUANTITY_D}, by_c = {.key = IDPT_QUANTITY_C};

/* OEIS A101931: IDPTs with c below 10, 100, … */
static const uint64_t idpt_counts[] = {
    1,       16,       158,       1593,       15919,       159139,
    1591579, 15915492, 159154994, 1591549475, 15915494180, 159154943063,
};

static void test_paper_triangles(void)
{
  g_autofree char *text = NULL;
  g_assert_true(g_file_get_contents(
      g_test_get_filename(G_TEST_DIST, "cases", "paper-examples.csv", NULL), &text, NULL, NULL));
  g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
  g_assert_cmpuint(g_strv_length(lines), ==, 1 + 64);
  for (char **line = lines + 1; *line != NULL; line++) {
    g_auto(GStrv) fields = g_strsplit(*line, ",", -1);
    g_autofree char *words = g_strdup_printf("d=%s n=%s", fields[0], fields[1]);
    g_autoptr(IdptResult) result = parse_result(words);
    g_autoptr(GArray) rows = page_result(result, by_d, 0, 2);
    g_assert_cmpuint(rows->len, ==, 1);
    const IdptTriangle expected = {g_ascii_strtoull(fields[2], NULL, 10),
                                   g_ascii_strtoull(fields[3], NULL, 10),
                                   g_ascii_strtoull(fields[4], NULL, 10)};
    assert_triangle(&TRIANGLE(rows, 0), &expected);
  }
}

static void test_paper_tables(void)
{
  static const struct {
    uint64_t d, r[4], n[4];
  } rows[] = {
      /* T2 */
      {2, {3, 5, 7, 9}, {3, 5, 7, 9}},
      {8, {3, 5, 7, 9}, {6, 10, 14, 18}},
      {32, {7, 9, 11, 13}, {28, 36, 44, 52}},
      {128, {13, 15, 17, 19}, {104, 120, 136, 152}},
      {512, {23, 25, 27, 29}, {368, 400, 432, 464}},
      /* T4 */
      {1, {1, 2, 3, 4}, {1, 2, 3, 4}},
      {9, {4, 5, 7, 8}, {12, 15, 21, 24}},
      {81, {7, 8, 10, 11}, {63, 72, 90, 99}},
      {729, {20, 22, 23, 25}, {540, 594, 621, 675}},
      {25, {4, 6, 7, 8}, {20, 30, 35, 40}},
      {625, {18, 19, 21, 22}, {450, 475, 525, 550}},
      {49, {5, 6, 8, 9}, {35, 42, 56, 63}},
      {2401, {36, 37, 38, 39}, {1764, 1813, 1862, 1911}},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
    IdptQuery query = parse_query("per-family=4");
    query.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){rows[i].d, rows[i].d};
    g_autoptr(IdptResult) result = open_result(&query);
    g_autoptr(GArray) family = page_result(result, by_d, 0, 5);
    g_assert_cmpuint(family->len, ==, 4);
    for (guint k = 0; k < family->len; k++) {
      g_assert_true(idpt_triangle_get(&TRIANGLE(family, k), IDPT_QUANTITY_R) == rows[i].r[k]);
      g_assert_true(idpt_triangle_get(&TRIANGLE(family, k), IDPT_QUANTITY_N) == rows[i].n[k]);
    }
  }
}

static void assert_counts(const char *words, IdptQuantity quantity, const uint64_t *counts,
                          size_t n_counts)
{
  IdptQuery query = parse_query(words);
  uint64_t bound = 10;
  for (size_t i = 0; i < n_counts; i++, bound *= 10) {
    query.bounds[quantity].max = bound;
    g_autoptr(IdptResult) result = open_result(&query);
    g_assert_cmpuint(count_result(result), ==, counts[i]);
  }
}

static void test_counts(void)
{
  static const uint64_t dpt_counts[] = {2, 52, 881, 12471, 161436, 1980642}; /* OEIS A101930 */
  static const uint64_t by_a[] = {5, 100, 1457, 19271};
  assert_counts("", IDPT_QUANTITY_C, idpt_counts, G_N_ELEMENTS(idpt_counts));
  assert_counts("multiples", IDPT_QUANTITY_C, dpt_counts, G_N_ELEMENTS(dpt_counts));
  assert_counts("", IDPT_QUANTITY_A, by_a, G_N_ELEMENTS(by_a));
}

/* In order of c, the published counts are the rows at which c passes each power of ten. */
static void test_ranks(void)
{
  uint64_t total = idpt_counts[G_N_ELEMENTS(idpt_counts) - 1], bound = 10;
  g_autoptr(IdptResult) result = parse_result("c=..1e12");
  for (size_t i = 0; i + 1 < G_N_ELEMENTS(idpt_counts); i++, bound *= 10) {
    g_autoptr(GArray) rows = page_result(result, by_c, idpt_counts[i] - 1, 2);
    g_assert_cmpuint(TRIANGLE(rows, 0).c, <, bound);
    g_assert_cmpuint(TRIANGLE(rows, 1).c, >, bound);

    g_autoptr(IdptResult) fresh = parse_result("c=..1e12");
    uint64_t row;
    g_assert_true(idpt_result_find_row(fresh, by_c, &TRIANGLE(rows, 1), NULL, &row, NULL));
    g_assert_cmpuint(row, ==, idpt_counts[i]);
  }
  g_autoptr(GArray) rows =
      page_result(result, (IdptOrder){IDPT_QUANTITY_C, true}, total - idpt_counts[8] - 1, 2);
  g_assert_cmpuint(TRIANGLE(rows, 0).c, >, 1000000000);
  g_assert_cmpuint(TRIANGLE(rows, 1).c, <, 1000000000);
}

/* OEIS A096033. */
static void test_values_of_d(void)
{
  static const uint64_t values[] = {1,  2,   8,   9,   18,  25,  32,  49,  50,  72,  81,
                                    98, 121, 128, 162, 169, 200, 225, 242, 288, 289, 338};
  g_autoptr(IdptResult) result = parse_result("d=..338 per-family=1");
  g_autoptr(GArray) rows = page_result(result, by_d, 0, 100);
  g_assert_cmpuint(rows->len, ==, G_N_ELEMENTS(values));
  for (size_t i = 0, d = 0; i < G_N_ELEMENTS(values); d++) {
    g_assert_cmpuint(idpt_family_index(d), ==, i);
    g_assert_cmpuint(idpt_family_previous(d), ==, i > 0 ? values[i - 1] : 0);
    g_assert_true(idpt_family_exists(d) == (d == values[i]));
    if (d < values[i]) {
      g_assert_cmpuint(idpt_family_next(d), ==, values[i]);
    } else {
      g_assert_cmpuint(TRIANGLE(rows, i).c - TRIANGLE(rows, i).b, ==, d);
      i++;
    }
  }
}

/* OEIS A020882. */
static void test_hypotenuses(void)
{
  static const uint64_t values[] = {5, 13, 17, 25, 29, 37, 41, 53, 61, 65, 65, 73, 85, 85, 89, 97};
  g_autoptr(IdptResult) result = parse_result("c=..1e18");
  g_autoptr(GArray) rows = page_result(result, by_c, 0, G_N_ELEMENTS(values));
  for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
    g_assert_cmpuint(TRIANGLE(rows, i).c, ==, values[i]);
}

/* Project Euler 39. */
static void test_perimeter_120(void)
{
  static const IdptTriangle expected[] = {{20, 48, 52}, {24, 45, 51}, {30, 40, 50}};
  g_autoptr(IdptResult) result = parse_result("perimeter=120 multiples");
  g_autoptr(GArray) rows = page_result(result, by_d, 0, 10);
  g_assert_cmpuint(rows->len, ==, G_N_ELEMENTS(expected));
  for (guint i = 0; i < rows->len; i++)
    assert_triangle(&TRIANGLE(rows, i), &expected[i]);
}

/* In the tablet's order, after David Joyce's table. Rows 11 and 15 are multiples. */
static void test_plimpton_322(void)
{
  static const IdptTriangle rows[] = {
      {119, 120, 169}, {3367, 3456, 4825}, {4601, 4800, 6649}, {12709, 13500, 18541},
      {65, 72, 97},    {319, 360, 481},    {2291, 2700, 3541}, {799, 960, 1249},
      {481, 600, 769}, {4961, 6480, 8161}, {45, 60, 75},       {1679, 2400, 2929},
      {161, 240, 289}, {1771, 2700, 3229}, {56, 90, 106},
  };
  g_autoptr(IdptResult) idpts = parse_result("c=..20000");
  g_autoptr(IdptResult) dpts = parse_result("c=..20000 multiples");
  for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
    g_assert_true(idpt_result_contains(dpts, &rows[i]));
    g_assert_true(idpt_result_contains(idpts, &rows[i]) == (i + 1 != 11 && i + 1 != 15));
  }
}

static void test_awkward_triangles(void)
{
  g_autoptr(IdptResult) result = parse_result("c=..1e18");
  g_assert_true(idpt_result_contains(result, &(IdptTriangle){628047131, 628050540, 888195181}));
  static const IdptTriangle outsiders[] = {
      {1, 1000000000, 1000000000}, {4, 3, 5}, {6, 8, 10}, {0, 5, 5}, {0, 0, 0}, {3, 4, UINT64_MAX},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(outsiders); i++)
    g_assert_false(idpt_result_contains(result, &outsiders[i]));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/published/paper-triangles", test_paper_triangles);
  g_test_add_func("/published/paper-tables", test_paper_tables);
  g_test_add_func("/published/counts", test_counts);
  g_test_add_func("/published/ranks", test_ranks);
  g_test_add_func("/published/values-of-d", test_values_of_d);
  g_test_add_func("/published/hypotenuses", test_hypotenuses);
  g_test_add_func("/published/perimeter-120", test_perimeter_120);
  g_test_add_func("/published/plimpton-322", test_plimpton_322);
  g_test_add_func("/published/awkward-triples", test_awkward_triangles);
  return g_test_run();
}
