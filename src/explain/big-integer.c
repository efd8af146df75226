/* Ratios, abridged text and printing for GMP integers. <stdarg.h> comes first, since GMP declares
 * its va_list functions only after it. */
#include <stdarg.h>

#include "explain/big-integer.h"

#include <math.h>

enum {
  MOST_WHOLE_DIGITS = 20,
  KEPT_DIGITS = 12,
};

double idpt_big_ratio(const mpz_t x, const mpz_t y)
{
  long x_exponent, y_exponent;
  const double quotient = mpz_get_d_2exp(&x_exponent, x) / mpz_get_d_2exp(&y_exponent, y);
  return scalbln(quotient, x_exponent - y_exponent);
}

char *idpt_big_abridge(const mpz_t value, IdptDigits digits)
{
  if (idpt_number_count_digits(value) <= MOST_WHOLE_DIGITS)
    return idpt_number_format_big(value, digits);
  return idpt_number_shorten(value, digits, KEPT_DIGITS);
}

char *idpt_strdup_big_valist(const char *format, va_list arguments)
{
  char *text = NULL; /* from malloc(), which is also GLib's allocator */
  gmp_vasprintf(&text, format, arguments);
  return text;
}

char *idpt_strdup_big(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  char *text = idpt_strdup_big_valist(format, arguments);
  va_end(arguments);
  return text;
}

void idpt_string_append_big(GString *string, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *text = idpt_strdup_big_valist(format, arguments);
  va_end(arguments);
  g_string_append(string, text);
}
