/* The guided tour's words and buttons. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_TOUR_BAR (idpt_tour_bar_get_type())
G_DECLARE_FINAL_TYPE(IdptTourBar, idpt_tour_bar, IDPT, TOUR_BAR, IdptPane)

void idpt_tour_bar_start(IdptTourBar *self);
