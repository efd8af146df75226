/* Why an input is refused. A message names the cause in words that suit both the window and the
 * command line; each of those adds the name of the field or option, and its own way out.
 * Cancellation and failed writes use G_IO_ERROR. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define IDPT_ERROR (idpt_error_quark())

typedef enum {
  IDPT_ERROR_INPUT,           /* text or a file that cannot be read as asked */
  IDPT_ERROR_TOO_LARGE,       /* a number, picture or file past its limit */
  IDPT_ERROR_SIDE_LIMIT,      /* a query that reaches sides past 10^18; c ≤ 10^18 mends it */
  IDPT_ERROR_ENDLESS,         /* a query with infinitely many triangles */
  IDPT_ERROR_MULTIPLES_LIMIT, /* a query for multiples that reaches a past 10^8 */
  IDPT_ERROR_FILE_CHANGED,    /* a file that another program has written since it was read */
  IDPT_ERROR_UNDEFINED,       /* a formula that has no value for some triangle */
  IDPT_ERROR_MATCHES_LIMIT,   /* a condition with too many matches to keep */
} IdptError;

GQuark idpt_error_quark(void);

/* What a user wrote, made fit for a message: valid UTF-8, on one line and short. */
char *idpt_error_quote(const char *text);
/* Sets IDPT_ERROR_INPUT, and returns false. */
G_GNUC_PRINTF(2, 3) bool idpt_refuse(GError **error, const char *format, ...);
/* The message's first line, or NULL for no error. Any further lines point at the mistake in a
 * formula, which a field in the window does in its own way. */
char *idpt_error_get_cause(const GError *error);
