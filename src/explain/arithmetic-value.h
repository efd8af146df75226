/* A whole number that may be typed as a calculation: "5*13*17", "2^31 - 1". */
#pragma once

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

/* Whether the text has a sign of arithmetic that is never used to separate sides. */
bool idpt_text_has_arithmetic(const char *text);
/* As idpt_number_parse(), but it also takes a formula without names. */
bool idpt_arithmetic_parse(const char *text, mpz_t value, GError **error);
