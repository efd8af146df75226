/* The controls above a tally: what it is by, its bins, and which of its rows are shown. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_TALLY_BAR (idpt_tally_bar_get_type())
G_DECLARE_FINAL_TYPE(IdptTallyBar, idpt_tally_bar, IDPT, TALLY_BAR, IdptPane)
