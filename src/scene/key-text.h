/* The lines of a key file as any editor may have saved it. GKeyFile cannot read these: it takes
 * only UTF-8, lets a repeated key win in silence, and does not tell on which line a key is. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
  IDPT_LINE_COMMENT,
  IDPT_LINE_HEADING,
  IDPT_LINE_ENTRY,
  IDPT_LINE_CONTINUATION, /* of a title or text, which idpt_typed_words_read() has joined it to */
  IDPT_LINE_OTHER,
} IdptLineKind;

typedef struct {
  IdptLineKind kind;
  unsigned number;
  size_t indent; /* the spaces and tabs before it */
  char *typed;   /* the whole line, without the spaces around it */
  char *group;   /* in lower case; NULL before the first heading */
  char *comment; /* from its # or ; on; NULL for none */

  /* These are NULL unless the line is an entry. */
  char *key;      /* as idpt_key_text_fold() gives it */
  char *language; /* of a key such as "title[de]"; else NULL */
  char *value;    /* without quotes or a comment */
  char *text;     /* all that follows the sign, for where that is a user's own words */

  bool may_continue; /* it follows a title or text, and may be meant as more of that */
} IdptKeyLine;

/* The IdptKeyLines other than blank ones, in UTF-8. Fails on bytes that are not text. `notes` gains
 * a translated string if the encoding had to be guessed. */
GArray *idpt_key_text_split(const char *bytes, size_t size, GPtrArray *notes, GError **error);
/* A name in its usual spelling: "C_Max" is "c-max", and "coloring" is "colouring". */
char *idpt_key_text_fold(const char *name);

/* Makes a comment of the entry's value from its last semicolon on; false if there is none that
 * could start one. A semicolon also separates sides, so this is for a value that was refused. */
bool idpt_key_line_cut_at_semicolon(IdptKeyLine *line);
/* Both put the line's number and first words before a message. The first returns false. */
bool idpt_key_line_blame(const IdptKeyLine *line, GError **error);
G_GNUC_PRINTF(3, 4)
void idpt_key_line_note(const IdptKeyLine *line, GPtrArray *notes, const char *format, ...);
