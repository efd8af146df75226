/* The selected triangle's figure on the screen. */
#pragma once

#include "app/state/pane.h"
#include "figure/figure.h"

#define IDPT_TYPE_FIGURE_VIEW (idpt_figure_view_get_type())
G_DECLARE_FINAL_TYPE(IdptFigureView, idpt_figure_view, IDPT, FIGURE_VIEW, IdptPane)

/* The IdptFigureParts of the figure as it now is, which is drawn first if need be. */
const GArray *idpt_figure_view_get_parts(IdptFigureView *self);
/* The part that the pointer or the arrow keys are on, or NULL. */
const IdptFigurePart *idpt_figure_view_get_pointed(IdptFigureView *self);
/* Whether the widget is a figure in which the arrow keys move something. It may be NULL. */
bool idpt_figure_view_takes_arrows(GtkWidget *widget);
/* Gives the figure these legs. If c is whole, that triangle is selected, and marked on the grid. */
void idpt_figure_view_set_legs(IdptFigureView *self, const IdptLegs *legs);
