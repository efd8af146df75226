/* Numbers read and written. */
#include "base/error.h"
#include "base/number-format.h"
#include "base/number-parse.h"

#include <locale.h>
#include <string.h>

static void assert_reads(const char *typed, const char *expected)
{
  g_autoptr(GError) error = NULL;
  mpz_t value;
  mpz_init(value);
  idpt_number_parse(typed, value, &error);
  g_assert_no_error(error);
  g_autofree char *digits = idpt_number_format_big(value, IDPT_DIGITS_PLAIN);
  g_assert_cmpstr(digits, ==, expected);
  mpz_clear(value);
}

static void assert_refused(const char *typed, const char *cause)
{
  g_autoptr(GError) error = NULL;
  uint64_t value = 7;
  g_assert_false(idpt_number_parse_u64(typed, 1, UINT64_C(1000000000000000000), &value, &error));
  g_assert_cmpuint(error->domain, ==, IDPT_ERROR);
  if (strstr(error->message, cause) == NULL)
    g_error("“%s” gave “%s”, without “%s”", typed, error->message, cause);
  g_assert_cmpuint(value, ==, 7);
}

static void test_typed_cases(void)
{
  g_autofree char *text = NULL;
  const char *path = g_test_get_filename(G_TEST_DIST, "cases", "typed-numbers.tsv", NULL);
  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
  g_assert_cmpuint(g_strv_length(lines), >, 20);
  for (char **line = lines + 1; *line != NULL; line++) {
    g_auto(GStrv) fields = g_strsplit(*line, "\t", 2);
    if (g_str_equal(fields[1], "refused"))
      assert_refused(fields[0], fields[0]);
    else
      assert_reads(fields[0], fields[1]);
  }
}

static void test_pasted(void)
{
  static const char *const millions[] = {
      "1\u00a0000\u00a0000",
      "1\u202f000\u202f000",
      "1\u2009000\u2009000",
      "1’000’000",
      "1｀000｀000",
      "１，０００，０００",
      "\u0661\u066c\u0660\u0660\u0660\u066c\u0660\u0660\u0660",
      "१०,००,०००",
      "\ufeff1000000\r\n",
      "\u200e1000\u200b000",
      "1,000,000.00",
      "1.000.000,0",
      "1 × 10⁶",
      "0,1 x 10^7",
      "1.000e6",
      "10 ^ 6",
      "1000²",
      "10000000e-1",
      "1,000.0e3",
  };
  for (size_t i = 0; i < G_N_ELEMENTS(millions); i++)
    assert_reads(millions[i], "1000000");
  assert_reads("2^64", "18446744073709551616");
  assert_reads("0e999999999", "0");
  assert_reads("1^999999999", "1");
}

static void test_causes(void)
{
  static const char *const cases[][2] = {
      {"", "not a number"},       {"1e", "not a number"},      {"12,", "not a number"},
      {"3\t4", "not a number"},   {"\xff", "not a number"},    {"--5", "not a number"},
      {"0.100", "whole"},         {"1234,567", "whole"},       {"10^-1", "whole"},
      {"1.5^2", "whole"},         {"1 00", "groups"},          {"1,000.000,000", "groups"},
      {"1,000,00,000", "groups"}, {"−5", "negative"},          {"0", "least is 1"},
      {"2e18", "limit is 10¹⁸"},  {"9^99999999", "too large"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    assert_refused(cases[i][0], cases[i][1]);
}

static void test_digit_limit(void)
{
  g_autofree char *nines = g_strnfill(IDPT_MAX_DIGITS, '9');
  assert_reads(nines, nines);

  static const char *const too_long[] = {"1e10000", "10^10000", "2^33220"};
  mpz_t value;
  mpz_init(value);
  for (size_t i = 0; i < G_N_ELEMENTS(too_long); i++) {
    g_autoptr(GError) error = NULL;
    idpt_number_parse(too_long[i], value, &error);
    g_assert_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE);
  }
  g_assert_true(idpt_number_parse("2^33219", value, NULL));
  g_assert_cmpuint(idpt_number_count_digits(value), ==, IDPT_MAX_DIGITS);
  mpz_clear(value);
}

static void assert_text(char *text, const char *expected)
{
  g_assert_cmpstr(text, ==, expected);
  g_free(text);
}

static void test_format(void)
{
  assert_text(idpt_number_format(~(IdptWide)0, IDPT_DIGITS_PLAIN),
              "340282366920938463463374607431768211455");
  assert_text(idpt_number_format(4900, IDPT_DIGITS_GROUPED), "4900");
  assert_text(idpt_number_format(1234567, IDPT_DIGITS_GROUPED), "1\u202f234\u202f567");
  assert_text(idpt_number_format_round(3000000000000, IDPT_DIGITS_PLAIN), "3 × 10¹²");
  assert_text(idpt_number_format_round(12000000, IDPT_DIGITS_PLAIN), "12000000");

  mpz_t value;
  mpz_init(value);
  mpz_ui_pow_ui(value, 2, 100);
  assert_text(idpt_number_shorten(value, IDPT_DIGITS_PLAIN, 12), "1.26…5376×10³⁰");
  assert_text(idpt_number_shorten(value, IDPT_DIGITS_PLAIN, 6), "1.2…×10³⁰");
  assert_text(idpt_number_shorten(value, IDPT_DIGITS_PLAIN, 31), "1267650600228229401496703205376");
  mpz_set_str(value, "-3250000000000000000000000000000", 10);
  assert_text(idpt_number_shorten(value, IDPT_DIGITS_PLAIN, 12), "-3.25×10³⁰");
  mpz_set_ui(value, 2000000011); /* which is shorter than its short form */
  assert_text(idpt_number_shorten(value, IDPT_DIGITS_PLAIN, 8), "2000000011");
  mpz_clear(value);
}

static void test_comma_locale(void)
{
  g_setenv("LOCPATH", g_test_get_filename(G_TEST_BUILT, "data", "locales", NULL), TRUE);
  g_assert_nonnull(setlocale(LC_NUMERIC, "de_DE.UTF-8"));
  assert_text(idpt_number_format(1234567, IDPT_DIGITS_GROUPED), "1.234.567");
  assert_text(idpt_number_format(1234567, IDPT_DIGITS_PLAIN), "1234567");
  test_typed_cases();

  /* What the screen shows can be pasted back. */
  g_autoptr(GRand) random = g_rand_new_with_seed(5);
  for (int i = 0; i < 2000; i++) {
    const uint64_t value = (uint64_t)g_rand_int(random) * g_rand_int(random) >> i % 64;
    g_autofree char *plain = idpt_number_format(value, IDPT_DIGITS_PLAIN);
    g_autofree char *shown = idpt_number_format_round(value, IDPT_DIGITS_GROUPED);
    assert_reads(shown, plain);
  }
  g_assert_nonnull(setlocale(LC_NUMERIC, "C"));
}

static void test_wide(void)
{
  IdptWide value = 0;
  g_assert_true(idpt_number_parse_wide("1e36", 0, IDPT_WIDE_MAX, &value, NULL));
  g_assert_true(value == (IdptWide)1000000000000000000 * 1000000000000000000);
  g_assert_true(idpt_number_parse_wide("340282366920938463463374607431768211455", 0, IDPT_WIDE_MAX,
                                       &value, NULL));
  g_assert_true(value == IDPT_WIDE_MAX);

  g_autoptr(GError) error = NULL;
  g_assert_false(idpt_number_parse_wide("2^128", 0, IDPT_WIDE_MAX, &value, &error));
  g_assert_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE);
  uint64_t narrow = 0;
  g_assert_false(idpt_number_parse_u64("2^64", 0, UINT64_MAX, &narrow, NULL));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/number/typed-cases", test_typed_cases);
  g_test_add_func("/number/pasted", test_pasted);
  g_test_add_func("/number/causes", test_causes);
  g_test_add_func("/number/digit-limit", test_digit_limit);
  g_test_add_func("/number/wide", test_wide);
  g_test_add_func("/number/format", test_format);
  g_test_add_func("/number/comma-locale", test_comma_locale);
  return g_test_run();
}
