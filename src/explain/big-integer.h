/* GMP integers: their ratios, and how they are shown. */
#pragma once

#include "base/big.h"
#include "base/number-format.h"

#include <stdbool.h>

G_STATIC_ASSERT(sizeof(unsigned long) == sizeof(guint64)); /* GMP's _ui functions carry any side */

/* x / y for positive numbers of any size; 0 if that is too small for a double. */
double idpt_big_ratio(const mpz_t x, const mpz_t y);

/* Whole up to 20 digits, which holds any length that a query can bound; else shortened. */
char *idpt_big_abridge(const mpz_t value, IdptDigits digits);

/* g_string_append_printf() and g_strdup_printf() with GMP's conversions, such as %Zd. */
void idpt_string_append_big(GString *string, const char *format, ...);
char *idpt_strdup_big(const char *format, ...);
char *idpt_strdup_big_valist(const char *format, va_list arguments);
