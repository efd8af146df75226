/* Tells a newcomer what the window shows, and leads to the first lessons. It gives way to an open
 * lesson, and once dismissed it does not return. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_WELCOME_BAR (idpt_welcome_bar_get_type())
G_DECLARE_FINAL_TYPE(IdptWelcomeBar, idpt_welcome_bar, IDPT, WELCOME_BAR, IdptPane)
