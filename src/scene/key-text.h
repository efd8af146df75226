/* The lines of a key file as any editor may have saved it. GKeyFile cannot read these: it takes
 * only UTF-8, lets a repeated key win in silence, and does not tell on which line a key is. */
#pragma once

#include <glib.h>

typedef struct {
  unsigned line;
  char *group; /* in lower case; NULL before the first heading */
  char *key; /* as idpt_key_text_fold() gives it; NULL for a heading, or a line that is no entry */
  char *language; /* of a key such as "title[de]"; else NULL */
  char *value;    /* without quotes or a comment; NULL for a heading; the whole of a line that is no
                     entry */
  char *text;     /* the value as it was typed, for where that is a user's own words */
} IdptKeyLine;

/* The IdptKeyLines other than comments and blank ones. Fails on bytes that are not text. */
GArray *idpt_key_text_split(const char *bytes, size_t size, GError **error);
/* Text as a value: line ends, tabs, backslashes and spaces at its ends become \n, \t, \\ and \s. */
char *idpt_key_text_escape(const char *text);
/* A name in its usual spelling: "C_Max" is "c-max", and "coloring" is "colouring". */
char *idpt_key_text_fold(const char *name);
