/* Puts the parts of a plot together. */
#include "plot/plot.h"

IdptPlotOptions idpt_plot_default_options(void)
{
  return (IdptPlotOptions){.curve = true, .colouring = IDPT_COLOURING_AUTO};
}
