/* Whole numbers as text. */
#pragma once

#include "base/wide.h"

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

G_STATIC_ASSERT(sizeof(unsigned long) == sizeof(uint64_t)); /* GMP's "ui" is a uint64_t */

typedef enum {
  IDPT_DIGITS_PLAIN,   /* for files */
  IDPT_DIGITS_GROUPED, /* for the screen: as the locale groups them, else by thin spaces */
  IDPT_DIGITS_SPACED,  /* by thin spaces in every locale, for a long number in a picture */
} IdptDigits;

char *idpt_number_format(IdptWide value, IdptDigits digits);
/* The same, but one digit and six or more zeros become a power: "10¹⁸", "3 × 10⁶". */
char *idpt_number_format_round(IdptWide value, IdptDigits digits);
/* In superscript digits. */
char *idpt_number_raise(int64_t exponent);
char *idpt_number_format_big(const mpz_t value, IdptDigits digits);
/* Past max_digits, and if that is shorter, in scientific notation: "3×10³⁰" when that is exact, or
 * else without its middle digits, "1.26…5376×10³⁰". A max_digits under 8 drops the last ones too.
 */
char *idpt_number_shorten(const mpz_t value, IdptDigits digits, size_t max_digits);
bool idpt_number_is_shortened(const char *text);
/* In brackets if it is shortened, and so a product: for a divisor, a radicand or a power's base. */
char *idpt_number_bracket(const char *text);
size_t idpt_number_count_digits(const mpz_t value);
