/* The window's actions on a tally as a whole. */
#pragma once

#include "app/state/state.h"

#include <gtk/gtk.h>

/* "copy-tally" and "export-tally", for its table. Both wait until it is exact. */
void idpt_tally_actions_add(IdptState *state, GtkApplicationWindow *window);
