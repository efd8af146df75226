#include "lesson/big.h"

#include <glib/gi18n.h>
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

char *idpt_big_describe_length(const mpz_t value, IdptDigits digits)
{
  const size_t length = idpt_number_count_digits(value);
  if (length <= MOST_WHOLE_DIGITS)
    return NULL;
  g_autofree char *count = idpt_number_format(length, digits);
  return g_strdup_printf(ngettext("%s digit", "%s digits", length), count);
}
