/* Ties widgets and actions to the state's properties. A switch is a boolean property, and any other
 * option is the text that a saved view would hold, or "" if it is not set. */
#pragma once

#include "app/state/state.h"

#include <gtk/gtk.h>

#define IDPT_BIND_BOTH_WAYS (G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE)

/* The drop-down lists the option's choices. */
void idpt_state_bind_choice(IdptState *self, const char *name, GtkDropDown *drop_down);
/* Adds an action for each property, unless the map has one of that name, and "lock-colours". */
void idpt_state_add_actions(IdptState *self, GActionMap *map);
