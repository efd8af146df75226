/* GMP fractions that live as long as their block, and their way from and to text. */
#pragma once

#include "base/big.h"
#include "base/number-format.h"

static inline void idpt_fraction_clear(mpq_t *value)
{
  mpq_clear(*value);
}

/* Declares a fraction that starts as 0. */
#define IDPT_FRACTION(name)                                                                        \
  __attribute__((cleanup(idpt_fraction_clear))) mpq_t name;                                        \
  mpq_init(name)

static inline bool idpt_fraction_is_whole(const mpq_t value)
{
  return mpz_cmp_ui(mpq_denref(value), 1) == 0;
}

void idpt_fraction_set_wide(mpq_t fraction, IdptWide value);
/* The greatest whole number that is at most value/step, for a positive step. */
void idpt_fraction_count_steps(mpq_t steps, const mpq_t value, const mpq_t step);
/* The least of 1, 2 or 5 times a power of ten that is at least `least`, which is positive. Returns
 * the exponent of that power. */
long idpt_fraction_round_up(mpq_t round, const mpq_t least);
void idpt_fraction_set_power_of_ten(mpq_t power, long exponent);

/* A number that is not negative: a whole one in any of its forms, "0.25", "0,25" or "1/4". */
bool idpt_fraction_parse(const char *text, mpq_t value, GError **error);
/* "-3/4", or for a whole number "5". Digits that are not plain get a true minus sign. Each number
 * is shortened past max_digits. */
char *idpt_fraction_format(const mpq_t value, IdptDigits digits, size_t max_digits);
/* "-0.75", or as above if the decimals would not end. Grouped digits have the locale's decimal
 * sign. */
char *idpt_fraction_format_decimal(const mpq_t value, IdptDigits digits);
