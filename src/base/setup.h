/* Starts gettext for a program, whether it is installed or runs from a build folder. */
#pragma once

void idpt_locale_init(void);

/* The path `relative` beside the running program's folder in its build tree, such as "po" or
 * "data", or NULL for an installed program. */
char *idpt_build_path(const char *relative);
