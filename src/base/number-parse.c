/* A number is a decimal with optional group separators, then optionally a power:
 *
 *   1,000,000   1 000 000   10,00,000   12.0   2.5e6   2,5 × 10^6   10**6   2^64
 *
 * A point and a comma each serve as both separator and decimal mark somewhere in the world. Only
 * whole numbers are wanted, so a mark that could be grouping is taken as that: 1.500 is 1500. */
#include "base/number-parse.h"

#include "base/error.h"
#include "base/number-format.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum {
  READ_OK,
  READ_MALFORMED,
  READ_BAD_GROUPS,
  READ_FRACTION,
  READ_NEGATIVE,
  READ_TOO_LONG,
} Reading;

enum {
  MAX_EXPONENT = 1000000, /* any exponent past this has the same fate as this one */
};

int idpt_number_superscript_value(gunichar c)
{
  static const gunichar digits[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
  for (int i = 0; i < 10; i++)
    if (c == digits[i])
      return i;
  return -1;
}

static bool is_one_of(gunichar c, const char *set)
{
  return g_utf8_strchr(set, -1, c) != NULL;
}

gunichar idpt_number_to_ascii(gunichar c)
{
  if (c < 0x80)
    return c == '`' ? '\'' : c;
  if (g_unichar_isdigit(c))
    return (gunichar)('0' + g_unichar_digit_value(c));
  if (c >= U'！' && c <= U'～')
    return idpt_number_to_ascii(c - U'！' + '!');
  if (g_unichar_isspace(c))
    return ' ';
  if (c == U'−' || g_unichar_type(c) == G_UNICODE_DASH_PUNCTUATION)
    return '-';
  if (is_one_of(c, "’‘ʼ´′\u066c"))
    return '\'';
  if (is_one_of(c, "、\u060c"))
    return ',';
  if (is_one_of(c, "×·⋅∗"))
    return '*';
  return c;
}

char *idpt_number_tidy(const char *text)
{
  g_autofree char *valid = g_utf8_make_valid(text, -1);
  GString *tidy = g_string_new(NULL);
  bool raised = false;
  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char(p)) {
    const gunichar c = g_utf8_get_char(p);
    if (g_unichar_type(c) == G_UNICODE_FORMAT)
      continue;
    const int superscript = idpt_number_superscript_value(c);
    if (superscript >= 0 && !raised)
      g_string_append_c(tidy, '^');
    raised = superscript >= 0;
    g_string_append_unichar(tidy, raised ? (gunichar)('0' + superscript) : idpt_number_to_ascii(c));
  }
  return g_strstrip(g_string_free(tidy, FALSE));
}

static size_t count_digits(const char *text)
{
  return strspn(text, "0123456789");
}

/* Whether the text is digits alone, or digits grouped by one separator in threes or, as in India,
 * in twos and a last three. */
static bool is_grouped(const char *text, size_t length)
{
  const size_t first = count_digits(text);
  if (first >= length)
    return true;
  if (first == 0 || first > 3 || text[0] == '0')
    return false;

  const size_t inner = count_digits(text + first + 1);
  if (inner != 3 && (inner != 2 || first > 2))
    return false;
  for (size_t at = first; at < length; at += 1 + count_digits(text + at + 1)) {
    const size_t group = count_digits(text + at + 1);
    const bool last = at + 1 + group >= length;
    if (text[at] != text[first] || group != (last ? 3 : inner))
      return false;
  }
  return true;
}

/* Appends the digits of a decimal, and counts those after its decimal mark. */
static Reading read_decimal(const char *text, size_t length, bool scaled, GString *digits,
                            size_t *n_decimals)
{
  if (length == 0 || !g_ascii_isdigit(text[length - 1]))
    return READ_MALFORMED;

  size_t mark = length - 1;
  while (mark > 0 && g_ascii_isdigit(text[mark]))
    mark--;
  const bool lone_mark =
      (text[mark] == '.' || text[mark] == ',') && memchr(text, text[mark], mark) == NULL;
  const bool decimal = lone_mark && (scaled || !is_grouped(text, length));
  if (!is_grouped(text, decimal ? mark : length))
    return READ_BAD_GROUPS;

  for (size_t i = 0; i < length; i++)
    if (g_ascii_isdigit(text[i]))
      g_string_append_c(digits, text[i]);
  *n_decimals = decimal ? length - mark - 1 : 0;
  return READ_OK;
}

static const char *skip_spaces(const char *text)
{
  return text + strspn(text, " ");
}

/* The text after a prefix and any spaces, or NULL if it starts otherwise. */
static const char *after(const char *text, const char *prefix)
{
  if (text == NULL || g_ascii_strncasecmp(text, prefix, strlen(prefix)) != 0)
    return NULL;
  return skip_spaces(text + strlen(prefix));
}

static const char *after_either(const char *text, const char *one, const char *other)
{
  const char *rest = after(text, one);
  return rest != NULL ? rest : after(text, other);
}

static bool read_exponent(const char *text, int64_t *exponent)
{
  const bool negative = *text == '-';
  text += negative || *text == '+';
  if (*text == '\0' || text[count_digits(text)] != '\0')
    return false;
  const uint64_t size = g_ascii_strtoull(text, NULL, 10);
  *exponent = (int64_t)MIN(size, MAX_EXPONENT) * (negative ? -1 : 1);
  return true;
}

/* value = digits × 10^exponent, with its length judged before anything is computed. */
static Reading scale(const char *digits, int64_t exponent, mpz_t value)
{
  digits += strspn(digits, "0");
  size_t length = strlen(digits);
  for (; length > 0 && digits[length - 1] == '0'; length--)
    exponent++;
  if (length == 0) {
    mpz_set_ui(value, 0);
    return READ_OK;
  }
  if (exponent < 0)
    return READ_FRACTION;
  if ((int64_t)length + exponent > IDPT_MAX_DIGITS)
    return READ_TOO_LONG;

  g_autofree char *zeros = g_strnfill((size_t)exponent, '0');
  g_autofree char *whole = g_strdup_printf("%.*s%s", (int)length, digits, zeros);
  mpz_set_str(value, whole, 10);
  return READ_OK;
}

static Reading raise_to(mpz_t value, int64_t exponent)
{
  if (exponent < 0)
    return READ_FRACTION;
  /* A decimal digit holds less than four bits. */
  if ((int64_t)(mpz_sizeinbase(value, 2) - 1) * exponent > 4 * IDPT_MAX_DIGITS)
    return READ_TOO_LONG;
  mpz_pow_ui(value, value, (unsigned long)exponent);
  return idpt_number_count_digits(value) > IDPT_MAX_DIGITS ? READ_TOO_LONG : READ_OK;
}

static Reading read_unsigned(const char *text, mpz_t value)
{
  size_t length = strspn(text, "0123456789,. _'");
  const char *rest = text + length;
  while (length > 0 && text[length - 1] == ' ')
    length--;

  const char *power = after_either(rest, "^", "**");
  const char *tens = after(rest, "e");
  if (tens == NULL)
    tens = after_either(after(after_either(rest, "*", "x"), "10"), "^", "**");

  int64_t exponent = 0;
  if (*rest != '\0' && !read_exponent(power ? power : tens ? tens : "", &exponent))
    return READ_MALFORMED;

  g_autoptr(GString) digits = g_string_new(NULL);
  size_t n_decimals = 0;
  Reading reading = read_decimal(text, length, tens != NULL, digits, &n_decimals);
  if (reading == READ_OK)
    reading = scale(digits->str, (tens != NULL ? exponent : 0) - (int64_t)n_decimals, value);
  if (reading == READ_OK && power != NULL)
    reading = raise_to(value, exponent);
  return reading;
}

static void set_reading_error(GError **error, Reading reading, const char *text)
{
  g_autofree char *quoted = idpt_error_quote(text);
  if (reading == READ_TOO_LONG) {
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE, _("“%s” has more than %d digits"), quoted,
                IDPT_MAX_DIGITS);
  } else if (reading == READ_BAD_GROUPS) {
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                _("The digits of “%s” are not in groups of three"), quoted);
  } else if (reading == READ_FRACTION) {
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT, _("“%s” is not a whole number"), quoted);
  } else if (reading == READ_NEGATIVE) {
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT, _("“%s” is negative"), quoted);
  } else {
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                _("“%s” is not a number such as 1000, 1e6 or 10^6"), quoted);
  }
}

bool idpt_number_parse(const char *text, mpz_t value, GError **error)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  const char *magnitude = after_either(tidy, "+", "-");

  mpz_t number;
  mpz_init(number);
  Reading reading = read_unsigned(magnitude != NULL ? magnitude : tidy, number);
  if (tidy[0] == '-' && reading != READ_MALFORMED)
    reading = READ_NEGATIVE;
  if (reading == READ_OK)
    mpz_swap(value, number);
  else
    set_reading_error(error, reading, text);
  mpz_clear(number);
  return reading == READ_OK;
}

bool idpt_number_is(const char *text, const mpz_t value)
{
  mpz_t number;
  mpz_init(number);
  const bool same = idpt_number_parse(text, number, NULL) && mpz_cmp(number, value) == 0;
  mpz_clear(number);
  return same;
}

bool idpt_number_parse_wide(const char *text, IdptWide min, IdptWide max, IdptWide *value,
                            GError **error)
{
  g_autoptr(GError) cause = NULL;
  mpz_t number;
  mpz_init(number);
  const bool read = idpt_number_parse(text, number, &cause);
  const bool fits = read && mpz_size(number) <= 2;
  const IdptWide small = (IdptWide)mpz_getlimbn(number, 1) << 64 | mpz_getlimbn(number, 0);
  mpz_clear(number);

  if (!read && cause->code != IDPT_ERROR_TOO_LARGE) {
    g_propagate_error(error, g_steal_pointer(&cause));
    return false;
  }
  if (fits && small >= min && small <= max) {
    *value = small;
    return true;
  }

  const bool too_small = fits && small < min;
  g_autofree char *quoted = idpt_error_quote(text);
  g_autofree char *limit = idpt_number_format_round(too_small ? min : max, IDPT_DIGITS_PLAIN);
  if (too_small)
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT, _("“%s” is too small: the least is %s"),
                quoted, limit);
  else
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE, _("“%s” is too large: the limit is %s"),
                quoted, limit);
  return false;
}

bool idpt_number_parse_u64(const char *text, uint64_t min, uint64_t max, uint64_t *value,
                           GError **error)
{
  IdptWide wide;
  if (!idpt_number_parse_wide(text, min, max, &wide, error))
    return false;
  *value = (uint64_t)wide;
  return true;
}
