/* Values that are one of a few fixed names, as options and files spell them. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* `names` ends with NULL, and has "" for a value that cannot be chosen. Letter case and spaces
 * around the text are ignored. An error lists the names. */
bool idpt_choice_parse(const char *text, const char *const *names, unsigned *index, GError **error);
/* Names with commas between them, as a set with bit i for names[i], so of at most 32. */
bool idpt_choice_parse_set(const char *text, const char *const *names, unsigned *set,
                           GError **error);
char *idpt_choice_format_set(const char *const *names, unsigned set);
/* Every name, however many, with commas between them. */
char *idpt_choice_format_all(const char *const *names);
/* Sets the index if the path ends in a dot and one of the names, and otherwise leaves it. */
void idpt_choice_from_extension(const char *path, const char *const *names, unsigned *index);
/* If a slip of the keys would turn one of the names into this text, adds that name to the error
 * about the text. Returns false. */
bool idpt_choice_suggest(const char *text, const char *const *names, GError **error);
