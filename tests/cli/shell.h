/* Runs lines of shell in which `idpt` is the program under test. Even for root, they are bound by
 * the permissions of files. */
#pragma once

#include <gio/gio.h>

GSubprocess *shell_start(const char *line, GSubprocessFlags flags);

/* The line exits with 0 and, but for a last line end, prints exactly this and nothing on stderr. */
void assert_prints(const char *line, const char *expected);
/* The line exits with this status, prints nothing, and says this among other things on stderr. */
void assert_says(const char *line, int status, const char *part);

/* Before a language's code and a command. LANGUAGE is ignored under the C locales, so this also
 * sets one, which has a decimal comma. */
#define IN_LANGUAGE "LOCPATH=$G_TEST_BUILDDIR/data/locales LC_ALL=de_DE.UTF-8 LANGUAGE="
