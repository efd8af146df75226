/* A typed number is refused clearly, or is within its limit and reads back from how it is shown. */
#include "base/number-format.h"
#include "base/number-parse.h"
#include "fuzz.h"

static void assert_means(const char *text, const mpz_t expected)
{
  mpz_t value;
  mpz_init(value);
  g_assert_true(idpt_number_parse(text, value, NULL));
  g_assert_cmpint(mpz_cmp(value, expected), ==, 0);
  mpz_clear(value);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
  g_autofree char *text = input_text(bytes, size);
  g_autofree char *tidy = idpt_number_tidy(text);
  g_autofree char *tidier = idpt_number_tidy(tidy);
  g_assert_true(g_utf8_validate(tidy, -1, NULL));
  g_assert_cmpstr(tidy, ==, tidier);

  g_autoptr(GError) error = NULL;
  mpz_t value;
  mpz_init(value);
  const bool read = idpt_number_parse(text, value, &error);
  if (read) {
    g_autofree char *plain = idpt_number_format_big(value, IDPT_DIGITS_PLAIN);
    g_autofree char *grouped = idpt_number_format_big(value, IDPT_DIGITS_GROUPED);
    g_assert_cmpuint(strlen(plain), <=, IDPT_MAX_DIGITS);
    assert_means(plain, value);
    assert_means(grouped, value);
    assert_means(tidy, value);
  } else {
    assert_clear_refusal(error);
  }

  uint64_t small;
  const bool fits = idpt_number_parse_u64(text, 0, UINT64_MAX, &small, NULL);
  g_assert_cmpint(fits, ==, read && mpz_sizeinbase(value, 2) <= 64);
  g_assert_true(!fits || mpz_cmp_ui(value, small) == 0);
  mpz_clear(value);
  return 0;
}
