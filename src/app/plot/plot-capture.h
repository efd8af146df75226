/* The state's plot as a pane shows it at one moment. Drawing, the pointer and the workers all start
 * from a capture, so that they agree on where each triangle is. */
#pragma once

#include "app/state/pane.h"
#include "plot/plot.h"

typedef struct {
  IdptScene scene; /* holds the texts and lists that `plot` points to */
  IdptPlot plot;
  IdptFrame frame;
  IdptStyle style;
  double density; /* pixels to a unit of the frame */
} IdptPlotCapture;

/* Returns false until the state has a result and the pane has a size. The capture borrows from the
 * state, so it is valid only until the state changes. */
bool idpt_plot_capture(IdptPane *pane, IdptPlotCapture *capture);
/* A copy that holds its own references, for another thread. */
IdptPlotCapture idpt_plot_capture_copy(const IdptPlotCapture *capture);
/* The `free` of an IdptWork whose data has such a copy as its first member. */
void idpt_work_free_with_capture(void *data);
