#include "base/fraction.h"

#include "base/error.h"
#include "base/number-parse.h"

#include <glib/gi18n.h>
#include <langinfo.h>

void idpt_fraction_set_wide(mpq_t fraction, IdptWide value)
{
  mpq_set_ui(fraction, (uint64_t)value, 1);
  if (value > UINT64_MAX)
    idpt_big_set_wide(mpq_numref(fraction), value);
}

void idpt_fraction_count_steps(mpq_t steps, const mpq_t value, const mpq_t step)
{
  mpq_div(steps, value, step);
  mpz_fdiv_q(mpq_numref(steps), mpq_numref(steps), mpq_denref(steps));
  mpz_set_ui(mpq_denref(steps), 1);
}

void idpt_fraction_set_power_of_ten(mpq_t power, long exponent)
{
  mpq_set_ui(power, 1, 1);
  mpz_ui_pow_ui(exponent >= 0 ? mpq_numref(power) : mpq_denref(power), 10,
                (unsigned long)labs(exponent));
}

long idpt_fraction_round_up(mpq_t round, const mpq_t least)
{
  static const unsigned mantissas[] = {1, 2, 5};
  IDPT_FRACTION(candidate);
  /* GMP may count one digit too many, so the search starts safely below. */
  for (long exponent = (long)mpz_sizeinbase(mpq_numref(least), 10) -
                       (long)mpz_sizeinbase(mpq_denref(least), 10) - 2;
       ; exponent++)
    for (size_t i = 0; i < G_N_ELEMENTS(mantissas); i++) {
      idpt_fraction_set_power_of_ten(candidate, exponent);
      mpz_mul_ui(mpq_numref(candidate), mpq_numref(candidate), mantissas[i]);
      mpq_canonicalize(candidate);
      if (mpq_cmp(candidate, least) >= 0) {
        mpq_set(round, candidate);
        return exponent;
      }
    }
}

/* As in a bound, 1.000 and 1,000 are a thousand. */
static bool parse_decimal(const char *tidy, mpq_t value)
{
  if (!g_regex_match_simple("^(?![1-9][0-9]{0,2}[.,][0-9]{3}$)[0-9]{0,100}[.,][0-9]{1,100}$", tidy,
                            0, 0))
    return false;
  g_autoptr(GString) digits = g_string_new(tidy);
  const size_t point = strcspn(tidy, ".,");
  mpz_set_str(mpq_numref(value), g_string_erase(digits, (gssize)point, 1)->str, 10);
  mpz_ui_pow_ui(mpq_denref(value), 10, digits->len - point);
  return true;
}

bool idpt_fraction_parse(const char *text, mpq_t value, GError **error)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  g_auto(GStrv) parts = g_strsplit(tidy, "/", 2);
  IDPT_FRACTION(read);
  if (g_strv_length(parts) == 2) {
    if (!idpt_number_parse(parts[0], mpq_numref(read), error) ||
        !idpt_number_parse(parts[1], mpq_denref(read), error))
      return false;
  } else if (!parse_decimal(tidy, read) && !idpt_number_parse(text, mpq_numref(read), error)) {
    return false;
  }
  if (mpz_sgn(mpq_denref(read)) == 0) {
    g_autofree char *excerpt = idpt_error_quote(text);
    return idpt_refuse(error, _("“%s” divides by zero"), excerpt);
  }
  mpq_canonicalize(read);
  mpq_set(value, read);
  return true;
}

static const char *sign_of(const mpq_t value, IdptDigits digits)
{
  return mpq_sgn(value) >= 0 ? "" : digits == IDPT_DIGITS_PLAIN ? "-" : "−";
}

char *idpt_fraction_format(const mpq_t value, IdptDigits digits, size_t max_digits)
{
  IDPT_BIG(size);
  mpz_abs(size, mpq_numref(value));
  g_autofree char *numerator = idpt_number_shorten(size, digits, max_digits);
  if (idpt_fraction_is_whole(value))
    return g_strconcat(sign_of(value, digits), numerator, NULL);
  g_autofree char *denominator = idpt_number_shorten(mpq_denref(value), digits, max_digits);
  g_autofree char *divisor = idpt_number_bracket(denominator);
  return g_strconcat(sign_of(value, digits), numerator, "/", divisor, NULL);
}

char *idpt_fraction_format_decimal(const mpq_t value, IdptDigits digits)
{
  if (idpt_fraction_is_whole(value))
    return idpt_fraction_format(value, digits, SIZE_MAX);
  IDPT_BIG(rest);
  IDPT_BIG(whole);
  IDPT_BIG(power);
  const mp_bitcnt_t twos = mpz_scan1(mpq_denref(value), 0);
  mpz_fdiv_q_2exp(rest, mpq_denref(value), twos);
  mpz_set_ui(power, 5);
  const mp_bitcnt_t fives = mpz_remove(rest, rest, power);
  if (mpz_cmp_ui(rest, 1) != 0)
    return idpt_fraction_format(value, digits, SIZE_MAX);

  mpz_ui_pow_ui(power, 10, MAX(twos, fives));
  mpz_abs(rest, mpq_numref(value));
  mpz_mul(rest, rest, power);
  mpz_divexact(rest, rest, mpq_denref(value));
  mpz_fdiv_qr(whole, rest, rest, power);
  /* A leading 1 keeps the zeros that follow the point. */
  mpz_add(rest, rest, power);
  g_autofree char *before = idpt_number_format_big(whole, digits);
  g_autofree char *after = idpt_number_format_big(rest, IDPT_DIGITS_PLAIN);
  const char *point = digits == IDPT_DIGITS_GROUPED && *nl_langinfo(RADIXCHAR) == ',' ? "," : ".";
  return g_strconcat(sign_of(value, digits), before, point, after + 1, NULL);
}
