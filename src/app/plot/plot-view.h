/* The plot on the screen. */
#pragma once

#include "app/plot/plot-painter.h"
#include "app/plot/plot-picker.h"

#define IDPT_TYPE_PLOT_VIEW (idpt_plot_view_get_type())
G_DECLARE_FINAL_TYPE(IdptPlotView, idpt_plot_view, IDPT, PLOT_VIEW, IdptPane)

/* The widget's parts, which it owns. They tell a test what is drawn and what is hovered. */
IdptPlotPainter *idpt_plot_view_get_painter(IdptPlotView *self);
const IdptPlotPicker *idpt_plot_view_get_picker(IdptPlotView *self);

/* A factor above 1 zooms in, about the middle. With `about_selection`, the selection keeps its
 * place on the screen instead, if it is in view. */
void idpt_plot_view_zoom(IdptPlotView *self, double factor, bool about_selection);
/* Offers a box to zoom to, which a drag redraws and the arrow keys adjust. */
void idpt_plot_view_begin_box(IdptPlotView *self);
void idpt_plot_view_fly_to_selection(IdptPlotView *self);
