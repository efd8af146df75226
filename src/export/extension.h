/* What the end of a file's name promises about its content. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Whether the name ends in the extension of a well-known format, ours or another program's. Names
 * such as rows.dat and plot-1.5 promise nothing. */
bool idpt_extension_names_format(const char *path);
/* Whether the name promises a format other than these, which end with NULL. */
bool idpt_extension_is_foreign(const char *path, const char *const *extensions);
/* Refuses such a name. */
bool idpt_extension_check(const char *path, const char *const *extensions, GError **error);
