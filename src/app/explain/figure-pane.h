/* The figure with its tools: the choice of figure, the construction, and the offer to widen the
 * query to a selection that lies outside it. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_FIGURE_PANE (idpt_figure_pane_get_type())
G_DECLARE_FINAL_TYPE(IdptFigurePane, idpt_figure_pane, IDPT, FIGURE_PANE, IdptPane)
