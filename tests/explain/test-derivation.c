#include "calculator.h"
#include "explain/big-integer.h"
#include "explain/derivation.h"
#include "samples.h"

#include <json-glib/json-glib.h>
#include <math.h>
#include <pango/pango.h>

static const IdptLetterColours colours = {"#aa0000", "#0000bb", "#00cc00"};

static char *write_with(char *(*write)(const IdptDerivation *), IdptBigTriangle *triangle)
{
  g_autoptr(IdptDerivation) derivation = idpt_derivation_new(triangle, NULL, NULL);
  return write(derivation);
}

/* s = ∏ p^k, from the lines that list each. */
static void check_exponents(const Calculator *calculator, const char *primes, const char *exponents,
                            bool all_found)
{
  g_auto(GStrv) p = g_strsplit(primes, ", ", -1);
  g_auto(GStrv) k = g_strsplit(exponents, ", ", -1);
  g_assert_cmpuint(g_strv_length(p), ==, g_strv_length(k));
  IDPT_BIG(rest);
  IDPT_BIG(prime);
  mpz_set(rest, calculator_get(calculator, 's'));
  for (size_t i = 0; p[i] != NULL; i++) {
    g_assert_cmpint(mpz_set_str(prime, p[i], 10), ==, 0);
    g_assert_cmpuint(mpz_remove(rest, rest, prime), ==, g_ascii_strtoull(k[i], NULL, 10));
  }
  g_assert_cmpint(mpz_cmp_ui(rest, 1) == 0, ==, all_found);
}

/* Knowing only a, b and c, works through every equation of the text. Returns how many. */
static unsigned check_text(const char *text, const IdptBigTriangle *triangle)
{
  g_autoptr(Calculator) calculator = calculator_new();
  calculator_set(calculator, 'a', triangle->a);
  calculator_set(calculator, 'b', triangle->b);
  calculator_set(calculator, 'c', triangle->c);
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  unsigned n_checked = 0;
  for (size_t i = 1; lines[i] != NULL; i++) {
    char *line = g_strchug(lines[i]), *note = strstr(line, "  ");
    if (note != NULL)
      *note = '\0';
    if (strstr(line, " = ") == NULL || g_str_has_prefix(line, "∠") || *line == 'p')
      continue;
    if (*line == 'k')
      check_exponents(calculator, lines[i - 1] + strlen("p = "), line + strlen("k = "),
                      strstr(text, "too large") == NULL);
    else
      g_assert_cmpstr(
          calculator_check(calculator, line + (g_str_has_prefix(line, "r_min") ? 8 : 0)), ==, "");
    n_checked++;
  }
  return n_checked;
}

static void check_lines(const IdptDerivation *derivation)
{
  g_autoptr(GPtrArray) lines = idpt_derivation_to_lines(derivation, &colours);
  for (unsigned i = 0; i < lines->len; i++) {
    const IdptDerivationLine *line = lines->pdata[i];
    const char *parts[] = {line->left, line->right, line->note};
    for (size_t j = 0; j < G_N_ELEMENTS(parts); j++) {
      g_autofree char *shown = NULL;
      g_assert_true(pango_parse_markup(parts[j] ? parts[j] : "", -1, 0, NULL, &shown, NULL, NULL));
      g_assert_cmpint(g_utf8_strlen(shown, -1), <, 300);
      g_assert_null(strpbrk(shown, "^_$"));
    }
  }
}

static unsigned count_of(const char *text, const char *part)
{
  g_auto(GStrv) pieces = g_strsplit(text, part, -1);
  return g_strv_length(pieces) - 1;
}

static void check_latex(const char *latex, const IdptBigTriangle *triangle)
{
  g_assert_cmpuint(count_of(latex, "{"), ==, count_of(latex, "}"));
  g_assert_cmpuint(count_of(latex, "\\begin"), ==, count_of(latex, "\\end"));
  g_assert_cmpuint(count_of(latex, "$") % 2, ==, 0);
  for (const char *c = latex; *c != '\0'; c = g_utf8_next_char(c))
    g_assert_true(g_utf8_get_char(c) < 128 || g_utf8_get_char(c) == U'’');
  g_autofree char *c = idpt_number_format_big(triangle->c, IDPT_DIGITS_PLAIN);
  assert_contains(latex, c);
}

/* Whether the IDPT's Euclid parameters are (2u − v, u), (2u + v, u) or (u + 2v, v) of the other's,
 * told from c alone: with u² = (c + x)/2 and 2uv = y, those give 3c + 2(±x ± y). */
static bool is_child(const IdptBigTriangle *child, const IdptBigTriangle *parent)
{
  IDPT_BIG(gap);
  IDPT_BIG(sum);
  IDPT_BIG(difference);
  mpz_set(gap, child->c);
  mpz_submul_ui(gap, parent->c, 3);
  mpz_divexact_ui(gap, gap, 2);
  mpz_add(sum, parent->b, parent->a);
  mpz_sub(difference, parent->b, parent->a);
  return child->kind == IDPT_KIND_IDPT && parent->kind == IDPT_KIND_IDPT &&
         (mpz_cmp(gap, sum) == 0 || mpz_cmpabs(gap, difference) == 0);
}

static void check_relatives(const IdptDerivation *derivation, const IdptBigTriangle *triangle)
{
  const GPtrArray *relatives = idpt_derivation_get_relatives(derivation);
  const bool is_root = mpz_cmp_ui(triangle->c, 5) == 0;
  g_assert_cmpuint(relatives->len, ==, triangle->kind == IDPT_KIND_DPT ? 1 : is_root ? 3 : 4);
  for (unsigned i = 0; i < relatives->len; i++) {
    const IdptRelative *relative = relatives->pdata[i];
    g_assert_cmpint(relative->triangle->kind, ==, IDPT_KIND_IDPT);
    if (triangle->kind == IDPT_KIND_DPT)
      g_assert_true(mpz_divisible_p(triangle->c, relative->triangle->c));
    else if (g_str_equal(relative->relation, "Parent"))
      g_assert_true(is_child(triangle, relative->triangle));
    else
      g_assert_true(is_child(relative->triangle, triangle));
  }
}

static void check_derivation(IdptBigTriangle *triangle)
{
  g_autoptr(IdptDerivation) derivation = idpt_derivation_new(triangle, NULL, NULL);
  g_autofree char *text = idpt_derivation_to_text(derivation);
  g_autofree char *latex = idpt_derivation_to_latex(derivation);
  g_assert_cmpuint(check_text(text, triangle), >=, triangle->kind == IDPT_KIND_IDPT ? 20 : 17);
  check_latex(latex, triangle);
  check_lines(derivation);
  check_relatives(derivation, triangle);
}

static void test_recomputed(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  for (int i = 0; i < 600; i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_random(random, i % 2 ? 6 : 30);
    check_derivation(triangle);
  }
  for (int i = 0; i < 6; i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_random(random, 16600);
    check_derivation(triangle);
  }
}

/* d is the square of the product of the primes up to 10,000. */
static void test_many_primes(void)
{
  IDPT_BIG(u);
  IDPT_BIG(v);
  mpz_primorial_ui(v, 10000);
  mpz_mul_ui(u, v, 5);
  mpz_add_ui(u, u, 1);
  g_autoptr(IdptBigTriangle) triangle = sample_by_euclid(u, v, 1);
  check_derivation(triangle);
}

static void test_not_right_angled(void)
{
  g_autoptr(IdptBigTriangle) triangle = sample_of(1, 1000000000, 1000000000);
  g_autofree char *text = write_with(idpt_derivation_to_text, triangle);
  g_autofree char *json = write_with(idpt_derivation_to_json, triangle);
  assert_contains(text, "exceeds c² by 1.");
  g_assert_cmpuint(check_text(text, triangle), ==, 2);
  g_assert_cmpstr(json, ==,
                  "{\n  \"kind\": \"none\",\n  \"a\": 1,\n  \"b\": 1000000000,\n"
                  "  \"c\": 1000000000,\n  \"gcd\": 1,\n  \"excess\": 1\n}\n");
}

static JsonNode *json_of(uint64_t a, uint64_t b, uint64_t c)
{
  g_autoptr(IdptBigTriangle) triangle = sample_of(a, b, c);
  g_autofree char *json = write_with(idpt_derivation_to_json, triangle);
  g_autoptr(GError) error = NULL;
  JsonNode *root = json_from_string(json, &error);
  g_assert_no_error(error);
  return root;
}

/* Section 7a gives k = 2, d = 32, r = 13 and n = 52 for this triangle. */
static void test_json(void)
{
  static const struct {
    const char *key;
    gint64 value;
  } expected[] = {{"a", 136}, {"b", 273},   {"c", 305},         {"gcd", 1},      {"d", 32},
                  {"m", 104}, {"n", 52},    {"f", 2},           {"s", 4},        {"r", 13},
                  {"u", 17},  {"r_min", 6}, {"perimeter", 714}, {"area", 18564}, {"v", 4}};
  g_autoptr(JsonNode) idpt = json_of(305, 136, 273);
  JsonObject *object = json_node_get_object(idpt);
  g_assert_cmpstr(json_object_get_string_member(object, "kind"), ==, "idpt");
  for (size_t i = 0; i < G_N_ELEMENTS(expected); i++)
    g_assert_cmpint(json_object_get_int_member(object, expected[i].key), ==, expected[i].value);
  g_assert_cmpfloat_with_epsilon(json_object_get_double_member(object, "angle_b"),
                                 acos(136.0 / 305) * 180 / G_PI, 1e-9);

  g_autoptr(JsonNode) multiple = json_of(6, 8, 10);
  object = json_node_get_object(multiple);
  g_assert_cmpstr(json_object_get_string_member(object, "kind"), ==, "dpt");
  g_assert_cmpint(json_object_get_int_member(object, "n"), ==, 2);
  g_assert_false(json_object_has_member(object, "r"));
}

/* With v = 1 the small angle is 2·arctan(1/u), and 2 radians are 114.591559026°. */
static void test_angles(void)
{
  static const struct {
    unsigned zeros;
    const char *text, *json;
  } cases[] = {
      {1, "≈ 11.4212°", "11.421186275,"},
      {4, "≈ 0.0115°", "0.0114591558644,"},
      {9, "≈ (1.146 × 10⁻⁷)°", "1.14591559026e-7,"},
      {4999, "≈ (1.146 × 10⁻⁴⁹⁹⁷)°", "1.14591559026e-4997,"},
  };
  IDPT_BIG(u);
  IDPT_BIG(v);
  mpz_set_ui(v, 1);
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    mpz_ui_pow_ui(u, 10, cases[i].zeros);
    g_autoptr(IdptBigTriangle) triangle = sample_by_euclid(u, v, 1);
    g_autofree char *text = write_with(idpt_derivation_to_text, triangle);
    g_autofree char *json = write_with(idpt_derivation_to_json, triangle);
    assert_contains(text, cases[i].text);
    assert_contains(json, cases[i].json);
  }
}

/* The left sides of the equations, in order, with a space before each. */
static char *list_left_sides(const char *text, const char *pattern)
{
  g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  GString *list = g_string_new(NULL);
  for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    g_autofree char *left = g_match_info_fetch(match, 1);
    g_string_append_printf(list, " %s", left);
  }
  return g_string_free(list, FALSE);
}

/* What a reader knows from school comes before the paper's letters. */
static void test_order(void)
{
  static const struct {
    uint64_t a, b, c;
    const char *letters;
  } cases[] = {
      {20, 21, 29, " g d m n d f s p k r n m a b c u v a b c"},
      {3, 4, 5, " g d m n f s r n m a b c u v a b c"},
      {6, 8, 10, " g d m n d a b c u v a b c"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_of(cases[i].a, cases[i].b, cases[i].c);
    g_autofree char *text = write_with(idpt_derivation_to_text, triangle);
    g_autofree char *latex = write_with(idpt_derivation_to_latex, triangle);
    g_assert_true(g_regex_match_simple("^[^=]*a² \\+ b² = c²", text, 0, 0));
    g_assert_true(g_regex_match_simple("^[^=]*\\Qa^{2} + b^{2} &= c^{2}\\E", latex, 0, 0));
    g_autofree char *in_text = list_left_sides(text, "^ +([a-z]) = ");
    g_autofree char *in_latex = list_left_sides(latex, "^ +([a-z]) &= ");
    g_assert_cmpstr(in_text, ==, cases[i].letters);
    g_assert_cmpstr(in_latex, ==, cases[i].letters);
  }
}

static void test_screen(void)
{
  g_autoptr(IdptBigTriangle) triangle = sample_of(28, 45, 53);
  g_autoptr(IdptDerivation) derivation = idpt_derivation_new(triangle, NULL, NULL);
  g_autoptr(GPtrArray) lines = idpt_derivation_to_lines(derivation, &colours);
  const IdptDerivationLine *sentence = lines->pdata[0], *d = lines->pdata[5];
  g_assert_null(sentence->left);
  g_assert_nonnull(d->heading);
  g_assert_cmpstr(d->left, ==, "<span color=\"#aa0000\"><i>d</i></span>");
  g_assert_cmpstr(d->right, ==, "<i>c</i> − <i>b</i> = 53 − 45 = 8");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/derivation/recomputed", test_recomputed);
  g_test_add_func("/derivation/many-primes", test_many_primes);
  g_test_add_func("/derivation/not-right-angled", test_not_right_angled);
  g_test_add_func("/derivation/json", test_json);
  g_test_add_func("/derivation/angles", test_angles);
  g_test_add_func("/derivation/order", test_order);
  g_test_add_func("/derivation/screen", test_screen);
  return g_test_run();
}
