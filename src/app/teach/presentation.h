/* A lesson's words and the chosen panes, large and with few controls. */
#pragma once

#include "app/plot/plot-view.h"

#define IDPT_TYPE_PRESENTATION (idpt_presentation_get_type())
G_DECLARE_FINAL_TYPE(IdptPresentation, idpt_presentation, IDPT, PRESENTATION, IdptPane)

IdptPlotView *idpt_presentation_get_plot(IdptPresentation *self);
