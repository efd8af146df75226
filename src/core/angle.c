#include "core/angle.h"

#include "base/big.h"
#include "base/error.h"
#include "base/number-parse.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <math.h>
#include <mpfr.h>

enum {
  FIRST_PRECISION = 192, /* bits; doubled until rounding down and rounding up agree */
  FULL_TURN = 360,
  DECIMALS = 24,
  SHOWN_DECIMALS = 8,
  SHOWN_PER_DEGREE = 100000000,
};

#define SHOWN_STEP (IDPT_DEGREE / SHOWN_PER_DEGREE)

/* The key of the least fraction above x whose denominator fits 32 bits, for 0 < x < 1. The two
 * neighbours of x close in on it by turns, along its continued fraction. */
static IdptWide key_of_next_fraction(const mpfr_t x)
{
  IDPT_BIG(dividend);
  IDPT_BIG(divisor);
  IDPT_BIG(quotient);
  mpz_setbit(dividend, (mp_bitcnt_t)-mpfr_get_z_2exp(divisor, x));
  uint64_t p[2] = {0, 1}, q[2] = {1, 0}; /* p/q below x, and above it */
  for (unsigned side = 1; mpz_sgn(divisor) != 0; side = !side) {
    mpz_fdiv_qr(quotient, dividend, dividend, divisor);
    mpz_swap(dividend, divisor);
    const uint64_t room = (UINT32_MAX - q[side]) / q[!side];
    const bool last = mpz_cmp_ui(quotient, room) > 0;
    const uint64_t steps = last ? room : mpz_get_ui(quotient);
    p[side] += steps * p[!side];
    q[side] += steps * q[!side];
    if (last)
      break;
  }
  return idpt_angle_key(p[1], q[1]);
}

/* At most one triangle's shape has the same key as the angle itself. If that lies above the angle,
 * the key before is the last. Each step rises with its input, so all are rounded the same way. */
static IdptWide round_last_key(IdptWide angle, mpfr_prec_t precision, mpfr_rnd_t way)
{
  IDPT_BIG(whole);
  mpfr_t x;
  mpfr_init2(x, precision);
  idpt_big_set_wide(whole, angle);
  mpfr_set_z(x, whole, way);
  idpt_big_set_wide(whole, 2 * IDPT_DEGREE);
  mpfr_div_z(x, x, whole, way);
  mpfr_tanu(x, x, FULL_TURN, way);
  const IdptWide next = key_of_next_fraction(x);
  mpfr_mul_2ui(x, x, 64, way);
  const IdptWide own = mpfr_get_ui(x, MPFR_RNDD);
  mpfr_clear(x);
  mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  /* However small the angle, some triangle past the limits is thinner. */
  return CLAMP(own, 1, next - 1);
}

IdptWide idpt_angle_last_key(IdptWide angle)
{
  if (angle == 0)
    return 0;
  angle = MIN(angle, IDPT_MAX_ANGLE);
  for (mpfr_prec_t precision = FIRST_PRECISION;; precision *= 2) {
    const IdptWide key = round_last_key(angle, precision, MPFR_RNDD);
    if (key == round_last_key(angle, precision, MPFR_RNDU))
      return key;
  }
}

static uint64_t round_steps(const mpz_t a, const mpz_t b, mpfr_prec_t precision, mpfr_rnd_t way)
{
  mpfr_t x;
  mpfr_init2(x, precision);
  mpfr_set_z(x, a, way);
  mpfr_div_z(x, x, b, way);
  mpfr_atanu(x, x, (unsigned long)FULL_TURN * SHOWN_PER_DEGREE, way);
  const uint64_t steps = mpfr_get_ui(x, MPFR_RNDN);
  mpfr_clear(x);
  mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  return steps;
}

IdptWide idpt_angle_from_big_legs(const mpz_t a, const mpz_t b)
{
  for (mpfr_prec_t precision = FIRST_PRECISION;; precision *= 2) {
    const uint64_t steps = round_steps(a, b, precision, MPFR_RNDD);
    if (steps == round_steps(a, b, precision, MPFR_RNDU))
      return steps * SHOWN_STEP;
  }
}

static bool is_below_rounded(const mpz_t a, const mpz_t b, const mpz_t angle, mpfr_prec_t precision,
                             mpfr_rnd_t way)
{
  IDPT_BIG(degree);
  idpt_big_set_wide(degree, IDPT_DEGREE);
  mpfr_t x;
  mpfr_init2(x, precision);
  mpfr_set_z(x, a, way);
  mpfr_div_z(x, x, b, way);
  mpfr_atanu(x, x, FULL_TURN, way);
  mpfr_mul_z(x, x, degree, way);
  const bool is_below = mpfr_cmp_z(x, angle) < 0;
  mpfr_clear(x);
  mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  return is_below;
}

bool idpt_angle_is_below(const mpz_t a, const mpz_t b, IdptWide angle)
{
  IDPT_BIG(whole);
  idpt_big_set_wide(whole, angle);
  for (mpfr_prec_t precision = FIRST_PRECISION;; precision *= 2) {
    const bool is_below = is_below_rounded(a, b, whole, precision, MPFR_RNDD);
    if (is_below == is_below_rounded(a, b, whole, precision, MPFR_RNDU))
      return is_below;
  }
}

IdptWide idpt_angle_from_legs(uint64_t a, uint64_t b)
{
  /* This is good to 10⁻⁵ of a step, which settles all but those that lie close to half way. */
  const double steps = atan2((double)a, (double)b) * (180 / M_PI * SHOWN_PER_DEGREE);
  if (fabs(steps - round(steps)) < 0.4999)
    return (uint64_t)round(steps) * SHOWN_STEP;
  IDPT_BIG(big_a);
  IDPT_BIG(big_b);
  mpz_set_ui(big_a, a);
  mpz_set_ui(big_b, b);
  return idpt_angle_from_big_legs(big_a, big_b);
}

bool idpt_angle_parse(const char *text, IdptWide *angle, GError **error)
{
  g_autofree char *tidy = idpt_number_tidy(text), *excerpt = idpt_error_quote(text);
  /* Some keyboards have º or ˚ where the degree sign is looked for. */
  g_auto(GStrv) parts = g_regex_split_simple(
      "^(?=[.,]?[0-9])([0-9]*)[.,]?([0-9]*?)0*(?:[eE]([-+]?[0-9]{1,2}))?( *[°º˚]|)$", tidy, 0, 0);
  if (g_strv_length(parts) < 5)
    return idpt_refuse(error, _("“%s” is not an angle in degrees, such as 30 or 22.5"), excerpt);

  const int64_t zeros = DECIMALS + g_ascii_strtoll(parts[3], NULL, 10) - (int64_t)strlen(parts[2]);
  if (zeros < 0)
    return idpt_refuse(error, _("“%s” has more than 24 decimals"), excerpt);
  g_autofree char *padding = g_strnfill((size_t)zeros, '0');
  g_autofree char *digits = g_strconcat(parts[1], parts[2], padding, NULL);
  IdptWide value = 0;
  for (const char *digit = digits; *digit != '\0' && value <= IDPT_MAX_ANGLE; digit++)
    value = 10 * value + (unsigned)(*digit - '0');
  if (value > IDPT_MAX_ANGLE)
    return idpt_refuse(error, _("“%s” is too large: the smallest angle is at most 45°"), excerpt);
  *angle = value;
  return true;
}

static char *format_decimals(IdptWide angle, int decimals, IdptDigits digits)
{
  /* A leading 1 keeps the zeros that follow the point. */
  g_autofree char *padded =
      idpt_number_format(IDPT_DEGREE + angle % IDPT_DEGREE, IDPT_DIGITS_PLAIN);
  const char *point = digits == IDPT_DIGITS_GROUPED && *nl_langinfo(RADIXCHAR) == ',' ? "," : ".";
  return g_strdup_printf("%u%s%.*s", (unsigned)(angle / IDPT_DEGREE), decimals > 0 ? point : "",
                         decimals, padded + 1);
}

char *idpt_angle_format_shown(IdptWide angle, IdptDigits digits)
{
  return format_decimals(angle, SHOWN_DECIMALS, digits);
}

char *idpt_angle_format(IdptWide angle, IdptDigits digits)
{
  int decimals = DECIMALS;
  for (IdptWide rest = angle; decimals > 0 && rest % 10 == 0; rest /= 10)
    decimals--;
  return format_decimals(angle, decimals, digits);
}
