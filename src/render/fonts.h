/* Translated notes on what the installed fonts cannot do, or NULL if all is well. They load fonts,
 * which is slow. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Fails if no font is installed at all. Text then has no size, and cannot be fitted to a page. */
bool idpt_fonts_check(GError **error);

/* That this family, unless it is NULL, is not installed, and which takes its place. */
char *idpt_fonts_note_family(const char *font);
/* That no font has some of the text's characters, and which would. The text may be NULL. */
char *idpt_fonts_note_characters(const char *typed);
