/* Tables, against Euclid's formula and GMP's digits. */
#include "base/error.h"
#include "export/big-table.h"
#include "export/digits.h"
#include "support.h"

#include <json-glib/json-glib.h>

/* Those of whole numbers. */
static IdptTableOptions all_columns(IdptTableFormat format)
{
  IdptTableOptions options = {
      .format = format, .order = {.key = IDPT_QUANTITY_D}, .limit = IDPT_ALL_ROWS};
  for (size_t i = 0; i < IDPT_N_QUANTITIES; i++)
    if (i != IDPT_QUANTITY_ANGLE)
      options.columns[options.n_columns++] = (IdptQuantity)i;
  return options;
}

static char *to_string(IdptResult *result, const IdptTableOptions *options)
{
  g_autoptr(GError) error = NULL;
  char *text = idpt_table_to_string(result, options, NULL, &error);
  g_assert_no_error(error);
  return text;
}

static void assert_digits(IdptWide value)
{
  char text[IDPT_DIGITS_ROOM + 1] = {0}, expected[IDPT_DIGITS_ROOM];
  const mp_limb_t limbs[] = {(uint64_t)value, (uint64_t)(value >> 64)};
  mpz_t big;
  *idpt_digits_put(idpt_digits_table(), text, value) = '\0';
  g_assert_cmpstr(text, ==, mpz_get_str(expected, 10, mpz_roinit_n(big, limbs, 2)));
}

static void test_digits(void)
{
  IdptWide power = 1;
  for (int digits = 1; digits <= 38; digits++, power *= 10) {
    assert_digits(power);
    assert_digits(power + 1);
    assert_digits(10 * power - 1);
  }
  assert_digits(UINT64_MAX);
  assert_digits((IdptWide)UINT64_MAX + 1);
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  IdptWide bits = 0;
  for (int i = 0; i < 20000; i++) {
    bits = bits << 32 | g_rand_int(random);
    assert_digits(MAX(bits >> i % 128, 1));
  }
}

/* The columns of all_columns(), from their definitions. */
static void expected_values(const IdptTriangle *t, uint64_t *values)
{
  const uint64_t d = t->c - t->b, m = t->a - d;
  const uint64_t gcd = mpn_gcd_1(&(mp_limb_t){t->a}, 1, t->b);
  uint64_t s = 1;
  while ((2 - d % 2) * s * s < d)
    s++;
  /* By search: the one pair for which u² + v² is the IDPT's c, and 2uv one of its legs. */
  uint64_t u = 1, v;
  do {
    u++;
    v = (t->a / gcd % 2 == 0 ? t->a : t->b) / gcd / 2 / u;
  } while (u <= v || gcd * (u * u + v * v) != t->c ||
           (2 * gcd * u * v != t->a && 2 * gcd * u * v != t->b));
  const uint64_t all[] = {t->a,
                          t->b,
                          t->c,
                          d,
                          m / 2,
                          t->a + t->b + t->c,
                          t->a * t->b / 2,
                          t->b - t->a,
                          m,
                          gcd == 1 ? m / 2 / s : 0,
                          gcd,
                          u,
                          v};
  memcpy(values, all, sizeof all);
}

static void assert_delimited(const char *header, size_t n_columns)
{
  g_autoptr(GArray) triangles = euclid_triangles(30000, true);
  g_autoptr(GString) expected = g_string_new(header);
  for (unsigned k = 0; k < triangles->len; k++) {
    uint64_t values[IDPT_N_QUANTITIES];
    expected_values(&g_array_index(triangles, IdptTriangle, k), values);
    for (size_t i = 0; i < n_columns; i++)
      g_string_append_printf(expected, "%.0" G_GUINT64_FORMAT "%c", values[i],
                             i + 1 < n_columns ? ',' : '\n');
  }
  g_autoptr(IdptResult) result = result_up_to(30000, true);
  IdptTableOptions options = all_columns(IDPT_TABLE_CSV);
  options.n_columns = n_columns;
  g_assert_true(idpt_table_save(result, &options, "table", NULL, NULL, NULL));
  assert_text("table", expected->str);
  options.format = IDPT_TABLE_TSV;
  g_assert_true(idpt_table_save(result, &options, "table", NULL, NULL, NULL));
  assert_text("table", g_strdelimit(expected->str, ",", '\t'));
}

static void test_delimited(void)
{
  assert_delimited("a\n", 1);
  assert_delimited("a,b,c,d,n,perimeter\n", 6);
  assert_delimited("a,b,c,d,n,perimeter,area,gap,m,r,gcd,u,v\n", IDPT_N_QUANTITIES - 1);
}

static JsonNode *to_json(uint64_t c_max)
{
  g_autoptr(IdptResult) result = result_up_to(c_max, true);
  const IdptTableOptions options = all_columns(IDPT_TABLE_JSON);
  g_autofree char *text = to_string(result, &options);
  g_autoptr(GError) error = NULL;
  JsonNode *root = json_from_string(text, &error);
  g_assert_no_error(error);
  return root;
}

static void test_json(void)
{
  g_autoptr(JsonNode) empty = to_json(4);
  g_assert_cmpuint(json_array_get_length(json_node_get_array(empty)), ==, 0);

  g_autoptr(GArray) triangles = euclid_triangles(10000, true);
  g_autoptr(JsonNode) root = to_json(10000);
  const IdptTableOptions options = all_columns(IDPT_TABLE_JSON);
  JsonArray *rows = json_node_get_array(root);
  g_assert_cmpuint(json_array_get_length(rows), ==, 12471); /* OEIS A101930 */
  for (unsigned k = 0; k < triangles->len; k++) {
    JsonObject *row = json_array_get_object_element(rows, k);
    uint64_t values[IDPT_N_QUANTITIES];
    expected_values(&g_array_index(triangles, IdptTriangle, k), values);
    for (size_t i = 0; i < options.n_columns; i++) {
      JsonNode *cell = json_object_get_member(row, idpt_quantity_name(options.columns[i]));
      g_assert_cmpint(json_node_is_null(cell), ==, values[i] == 0);
      g_assert_cmpuint((uint64_t)json_node_get_int(cell), ==, values[i]);
    }
  }
}

static void test_for_people(void)
{
  g_autoptr(IdptResult) result = result_up_to(1000, true);
  IdptTableOptions options = {.format = IDPT_TABLE_ALIGNED,
                              .columns = {IDPT_QUANTITY_C, IDPT_QUANTITY_R, IDPT_QUANTITY_AREA},
                              .n_columns = 3,
                              .order = {.key = IDPT_QUANTITY_C},
                              .limit = 3};
  g_autofree char *aligned = to_string(result, &options);
  g_assert_cmpstr(aligned, ==, " c  r  area\n 5  1     6\n10       24\n13  2    30\n");

  options.format = IDPT_TABLE_LATEX;
  g_autofree char *latex = to_string(result, &options);
  g_assert_true(g_str_has_prefix(latex, "\\documentclass"));
  assert_contains(latex,
                  "{longtable}{w{r}{18pt}w{r}{18pt}w{r}{24pt}}\n\\hline\n$c$ & $r$ & Area \\\\\n");
  assert_contains(latex, "5 & 1 & 6 \\\\\n10 &  & 24 \\\\\n13 & 2 & 30 \\\\\n\\end{longtable}");
}

static void test_long_table_lines_up(void)
{
  for (int multiples = 0; multiples <= 1; multiples++) {
    g_autoptr(IdptResult) result = result_up_to(multiples ? 11000 : 110000, multiples);
    IdptTableOptions options = all_columns(IDPT_TABLE_ALIGNED);
    options.order.key = IDPT_QUANTITY_C;
    g_autofree char *text = to_string(result, &options);
    const size_t width = strcspn(text, "\n"), length = strlen(text);
    g_assert_cmpuint(length / width, >, 10000);
    for (size_t at = 0; at < length; at += width + 1)
      g_assert_cmpint(text[at + width], ==, '\n');
  }
}

static void test_estimate(void)
{
  g_autoptr(IdptResult) result = result_up_to(200000, false);
  const uint64_t skips[] = {0, 30000, 1000000};
  for (IdptTableFormat format = 0; format <= IDPT_TABLE_ALIGNED; format++) {
    for (size_t i = 0; i < G_N_ELEMENTS(skips); i++) {
      IdptTableOptions options = all_columns(format);
      options.order.key = IDPT_QUANTITY_C;
      options.skip = skips[i];
      g_autofree char *text = to_string(result, &options);
      double bytes;
      g_assert_true(idpt_table_estimate_size(result, &options, NULL, &bytes, NULL));
      g_assert_cmpfloat_with_epsilon(bytes / (double)strlen(text), 1, 0.05);
    }
  }
}

static void test_family_matches_list(void)
{
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){260144641, 260144641};
  query.per_family = 1500;
  g_autoptr(IdptResult) result = idpt_result_new(&query, NULL);
  mpz_t d;
  mpz_init_set_ui(d, 260144641);
  for (IdptTableFormat format = 0; format <= IDPT_TABLE_ALIGNED; format++) {
    IdptTableOptions options = all_columns(format);
    options.limit = query.per_family;
    g_assert_true(idpt_table_save(result, &options, "list", NULL, NULL, NULL));
    g_assert_true(idpt_family_table_save(d, &options, "family", NULL, NULL, NULL));
    assert_same_bytes("list", "family");
  }

  g_autoptr(GError) error = NULL;
  IdptTableOptions options = all_columns(IDPT_TABLE_LATEX);
  options.limit = 1;
  mpz_pow_ui(d, d, 100);
  g_assert_false(idpt_family_table_save(d, &options, "wide", NULL, NULL, &error));
  g_assert_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE);
  mpz_clear(d);
}

static char *write_question(IdptTableFormat format, const char *more_columns)
{
  g_autoptr(IdptResult) result = result_up_to(25, false);
  g_auto(IdptScene) scene = idpt_scene_default();
  scene.selected = idpt_big_triangle_new_small(&(IdptTriangle){7, 24, 25});
  scene.figure.hidden = IDPT_HIDE_B;
  g_auto(IdptTableOptions) options = idpt_table_options_as_shown(&scene, format);
  g_assert_true(more_columns == NULL ||
                idpt_table_options_add_columns(&options, more_columns, NULL));
  return to_string(result, &options);
}

/* Only (7, 24, 25) loses its b and its b + c. (5, 12, 13) keeps them, and data stays whole. */
static void test_hidden_side(void)
{
  for (int with_formula = 0; with_formula <= 1; with_formula++) {
    g_autofree char *latex =
        write_question(IDPT_TABLE_LATEX_FRAGMENT, with_formula ? "b + c" : NULL);
    g_assert_true(g_regex_match_simple("\\b7 *& *\\? *& *25\\b", latex, 0, 0));
    g_assert_true(g_regex_match_simple("\\b5 *& *12 *& *13\\b", latex, 0, 0));
    g_assert_false(g_regex_match_simple("\\b(24|49)\\b", latex, 0, 0));
  }
  g_autofree char *csv = write_question(IDPT_TABLE_CSV, NULL);
  assert_contains(csv, ",7,24,25");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/table/digits", test_digits);
  add_scratch_test("/table/delimited", test_delimited);
  g_test_add_func("/table/hidden-side", test_hidden_side);
  g_test_add_func("/table/json", test_json);
  g_test_add_func("/table/for-people", test_for_people);
  g_test_add_func("/table/long-table-lines-up", test_long_table_lines_up);
  g_test_add_func("/table/estimate", test_estimate);
  add_scratch_test("/table/family-matches-list", test_family_matches_list);
  return g_test_run();
}
