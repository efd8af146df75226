/* What the window keeps in the settings between runs: its size, its open panes and its last view.
 * The settings are read only at the start, so that one window never moves another's panes. */
#pragma once

#include "app/state/state.h"

#include <gtk/gtk.h>

void idpt_memory_restore_size(GtkWindow *window);
void idpt_memory_store_size(GtkWindow *window);

/* The panes and the table's columns. From now on, their settings follow the state. */
void idpt_memory_restore_panes(IdptState *state);
/* Begins the state with this scene; or, if it is NULL, with the last view. */
void idpt_memory_restore_view(IdptState *state, const IdptScene *scene);
/* With the panes, so that the next start gets both from one window even if several were open. */
void idpt_memory_store_view(const IdptScene *scene);
