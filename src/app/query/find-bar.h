/* The search for one, two or three sides, or for the value of a quantity. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_FIND_BAR (idpt_find_bar_get_type())
G_DECLARE_FINAL_TYPE(IdptFindBar, idpt_find_bar, IDPT, FIND_BAR, IdptPane)

void idpt_find_bar_open(IdptFindBar *self);
