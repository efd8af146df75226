/* What a user typed, made fit for a picture. It must be valid UTF-8. */
#pragma once

/* With a space for each character that no document may hold. Line breaks stay. */
char *idpt_typed_text_clean(const char *typed);
/* The same as Pango markup that shows just those characters. */
char *idpt_typed_text_to_markup(const char *typed);
/* With the mathematics that is unmistakable in its own characters: a^2 as a², sqrt(13) as √13, and
 * 1/2 as ½ beside a sign such as = or ×. All else stays as typed, and the result is plain text. */
char *idpt_typed_text_set_maths(const char *typed);
/* The text for a wrapping label, whose time grows with the square of a word's length and of the
 * number of lines. Very long words and paragraphs are broken into lines, and past some pages a last
 * line says that there is more. */
char *idpt_typed_text_for_label(const char *typed);
