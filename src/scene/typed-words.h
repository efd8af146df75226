/* The titles and texts of a key file, which unlike other values are a person's own words. */
#pragma once

#include "scene/key-text.h"

/* Gives each title and text among the IdptKeyLines its final `text`: its escapes are read, and the
 * lines that continue it are joined to it. `from_program` is as in escapes.h. `notes` gains a
 * translated string for each line with a backslash that has two meanings. */
void idpt_typed_words_read(GArray *lines, bool from_program, GPtrArray *notes);
