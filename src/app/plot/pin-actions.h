/* The window's actions that pin families. */
#pragma once

#include "app/state/state.h"

/* "toggle-pin" is for the selection's family, and "pin-family" and "unpin-family" take a d. With
 * them comes "clear-pins". */
void idpt_pin_actions_add(IdptState *state, GActionMap *map);
/* The menu of a family in the legend. */
GMenuModel *idpt_pin_menu_new(const IdptPins *pins, uint64_t d);
