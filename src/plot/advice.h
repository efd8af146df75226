/* The step that would help a view that shows nothing useful. */
#pragma once

#include "plot/points/layer.h"

typedef enum {
  IDPT_ADVICE_NONE,
  IDPT_ADVICE_EMPTY,   /* no triangle is in view; fitting would show them */
  IDPT_ADVICE_TOO_FAR, /* the whole result is a speck; likewise */
  IDPT_ADVICE_LOG,     /* most triangles lie on one spot or on the axes */
} IdptPlotAdvice;

IdptPlotAdvice idpt_plot_advise(const IdptPlot *plot, const IdptLayer *layer);
/* A translated sentence on what is wrong, without the step. */
const char *idpt_plot_advice_describe(IdptPlotAdvice advice);
