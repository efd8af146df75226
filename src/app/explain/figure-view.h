/* The selected triangle's figure on the screen. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_FIGURE_VIEW (idpt_figure_view_get_type())
G_DECLARE_FINAL_TYPE(IdptFigureView, idpt_figure_view, IDPT, FIGURE_VIEW, IdptPane)

/* Whether the widget is a figure in which the arrow keys move something. It may be NULL. */
bool idpt_figure_view_takes_arrows(GtkWidget *widget);
