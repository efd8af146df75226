/* Find's list of triangles that no query holds. It shows a few lines, however long it is. */
#pragma once

#include "app/state/state.h"
#include "explain/big-list.h"

#include <gtk/gtk.h>

#define IDPT_TYPE_FIND_LIST (idpt_find_list_get_type())
G_DECLARE_FINAL_TYPE(IdptFindList, idpt_find_list, IDPT, FIND_LIST, GtkBox)

/* Takes the list, which may be NULL, and turns to its start. Nothing is selected yet. */
void idpt_find_list_set(IdptFindList *self, IdptBigList *list, bool with_angles, IdptState *state);
bool idpt_find_list_is_empty(IdptFindList *self);
/* Selects the triangle that the list has been turned to. */
void idpt_find_list_select(IdptFindList *self);
