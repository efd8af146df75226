#include "base/number-format.h"

#include <langinfo.h>
#include <string.h>

#define THIN_SPACE "\u202f"
#define TIMES_TEN "×10"

static char *group(const char *plain, IdptDigits digits)
{
  g_autofree char *separator = g_locale_to_utf8(nl_langinfo(THOUSEP), -1, NULL, NULL, NULL);
  const bool local = digits == IDPT_DIGITS_GROUPED && separator != NULL && *separator != '\0';
  const size_t sign = plain[0] == '-';
  const size_t length = strlen(plain) - sign;
  if (!local && length <= 4)
    return g_strdup(plain);

  const char *sizes = nl_langinfo(GROUPING);
  const size_t inner = digits == IDPT_DIGITS_GROUPED && sizes[0] == 3 && sizes[1] == 2 ? 2 : 3;
  GString *text = g_string_new_len(plain, (gssize)sign);
  for (size_t i = 0; i < length; i++) {
    const size_t left = length - i;
    if (i > 0 && left >= 3 && (left - 3) % inner == 0)
      g_string_append(text, local ? separator : THIN_SPACE);
    g_string_append_c(text, plain[sign + i]);
  }
  return g_string_free(text, FALSE);
}

char *idpt_number_format(IdptWide value, IdptDigits digits)
{
  char buffer[40] = {0};
  char *first = buffer + sizeof buffer - 1;
  do {
    *--first = (char)('0' + (int)(value % 10));
    value /= 10;
  } while (value > 0);
  return digits != IDPT_DIGITS_PLAIN ? group(first, digits) : g_strdup(first);
}

char *idpt_number_raise(int64_t exponent)
{
  static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  g_autofree char *plain = g_strdup_printf("%" G_GINT64_FORMAT, exponent);
  GString *text = g_string_new(NULL);
  for (const char *c = plain; *c != '\0'; c++)
    g_string_append(text, *c == '-' ? "⁻" : raised[*c - '0']);
  return g_string_free(text, FALSE);
}

char *idpt_number_format_round(IdptWide value, IdptDigits digits)
{
  IdptWide head = value;
  int zeros = 0;
  for (; head >= 10 && head % 10 == 0; head /= 10)
    zeros++;
  if (head >= 10 || zeros < 6)
    return idpt_number_format(value, digits);
  g_autofree char *exponent = idpt_number_raise(zeros);
  return head > 1 ? g_strdup_printf("%u × 10%s", (unsigned)head, exponent)
                  : g_strconcat("10", exponent, NULL);
}

char *idpt_number_format_big(const mpz_t value, IdptDigits digits)
{
  g_autofree char *plain = mpz_get_str(g_malloc(mpz_sizeinbase(value, 10) + 2), 10, value);
  return digits != IDPT_DIGITS_PLAIN ? group(plain, digits) : g_steal_pointer(&plain);
}

/* `plain` has no sign, and more digits than are kept. */
static char *write_scientific(const char *plain, IdptDigits digits, size_t max_digits)
{
  const size_t first = CLAMP(max_digits / 4, 2, 5);
  const size_t last = max_digits < 8 ? 0 : CLAMP(max_digits / 3, 3, 6);
  const size_t length = strlen(plain);
  size_t significant = length;
  while (significant > 1 && plain[significant - 1] == '0')
    significant--;
  const bool exact = significant <= first + last;

  GString *text = g_string_new_len(plain, 1);
  if (significant > 1)
    g_string_append_printf(text, "%s%.*s",
                           digits == IDPT_DIGITS_PLAIN ? "." : nl_langinfo(RADIXCHAR),
                           (int)(exact ? significant : first) - 1, plain + 1);
  if (!exact)
    g_string_append_printf(text, "…%s", plain + length - last);
  g_autofree char *exponent = idpt_number_raise((int64_t)length - 1);
  g_string_append_printf(text, TIMES_TEN "%s", exponent);
  return g_string_free(text, FALSE);
}

char *idpt_number_shorten(const mpz_t value, IdptDigits digits, size_t max_digits)
{
  g_autofree char *plain = idpt_number_format_big(value, IDPT_DIGITS_PLAIN);
  g_autofree char *whole = digits != IDPT_DIGITS_PLAIN ? group(plain, digits) : g_strdup(plain);
  const int sign = plain[0] == '-';
  if (strlen(plain + sign) <= max_digits)
    return g_steal_pointer(&whole);
  g_autofree char *size = write_scientific(plain + sign, digits, max_digits);
  if (g_utf8_strlen(size, -1) + sign >= g_utf8_strlen(whole, -1))
    return g_steal_pointer(&whole);
  return g_strconcat(sign ? "-" : "", size, NULL);
}

bool idpt_number_is_shortened(const char *text)
{
  return strstr(text, TIMES_TEN) != NULL;
}

char *idpt_number_bracket(const char *text)
{
  return g_strdup_printf(idpt_number_is_shortened(text) ? "(%s)" : "%s", text);
}

size_t idpt_number_count_digits(const mpz_t value)
{
  /* GMP's figure is exact or one too many. */
  const size_t most = mpz_sizeinbase(value, 10);
  mpz_t power;
  mpz_init(power);
  mpz_ui_pow_ui(power, 10, most - 1);
  const bool fewer = most > 1 && mpz_cmpabs(value, power) < 0;
  mpz_clear(power);
  return most - fewer;
}
