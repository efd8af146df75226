/* Whole numbers as people type and paste them: the one parser behind every field, option and file.
 * It reads the same in every locale. docs/formats.md lists the forms. */
#pragma once

#include "base/wide.h"

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

#define IDPT_MAX_DIGITS 10000

/* The text with other scripts' digits and the many spaces, apostrophes, dashes and full-width
 * signs made ASCII, invisible marks dropped, superscripts written with ^, and the ends trimmed.
 * Tabs and line ends stay. Bytes that are not UTF-8 become U+FFFD. */
char *idpt_number_tidy(const char *text);
/* What that makes of one character, superscripts and invisible marks apart. */
gunichar idpt_number_to_ascii(gunichar c);
/* 2 for ², and −1 for anything but a raised digit. */
int idpt_number_superscript_value(gunichar c);

/* Zero is a number. Errors are IDPT_ERROR_INPUT or IDPT_ERROR_TOO_LARGE, and quote the text. */
bool idpt_number_parse(const char *text, mpz_t value, GError **error);
/* Whether the text is a way to write this number. */
bool idpt_number_is(const char *text, const mpz_t value);
bool idpt_number_parse_wide(const char *text, IdptWide min, IdptWide max, IdptWide *value,
                            GError **error);
bool idpt_number_parse_u64(const char *text, uint64_t min, uint64_t max, uint64_t *value,
                           GError **error);
