/* Backslashes in a title or text. The program writes line ends and the like as \n, \r, \t, \s and
 * \\, but a person who types "3 \times 4" or "H:\shared" means the backslash itself. */
#pragma once

#include <stdbool.h>

/* Text as a value of one line, with no space or tab at its ends. */
char *idpt_escapes_write(const char *text);

/* The text of a value. If it is `from_program`, a value that idpt_escapes_write() or an earlier
 * release could have made gives back the text that it was made from. `doubtful` is set to the first
 * backslash in the value that was read as an escape but may not be meant as one, or to NULL. */
char *idpt_escapes_read(const char *value, bool from_program, const char **doubtful);
