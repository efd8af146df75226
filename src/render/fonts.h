/* Translated notes on what the installed fonts cannot do, or NULL if all is well. They load fonts,
 * which is slow. */
#pragma once

/* That this family, unless it is NULL, is not installed, and which takes its place. */
char *idpt_fonts_note_family(const char *font);
/* That no font has some of the text's characters, and which would. The text may be NULL. */
char *idpt_fonts_note_characters(const char *typed);
