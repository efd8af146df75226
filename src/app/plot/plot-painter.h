/* Keeps a plot's layer of points up to date on a worker. The last layer stays until the next has
 * arrived, and also if that is stopped or fails. */
#pragma once

#include "app/plot/plot-capture.h"
#include "plot/advice.h"

/* Starts zeroed but for the first three members. */
typedef struct {
  IdptPane *pane;                    /* is redrawn whenever the painter has a layer or wants one */
  bool (*is_moving)(IdptPane *pane); /* whether a gesture is under way, or has only just ended */
  void (*finished)(IdptPane *pane);  /* called when `layer` or `failure` may have changed */

  IdptLayer *layer;      /* NULL until the first has arrived */
  GError *failure;       /* why the last layer that was asked for did not arrive; or NULL */
  IdptPlotAdvice advice; /* on the view of that layer */
  IdptWorker worker;
  bool outdated; /* the layer, and any on its way, is for another frame */
  int width, height;
  double density;
  unsigned retry_timer, refit_timer;
} IdptPlotPainter;

void idpt_plot_painter_clear(IdptPlotPainter *self);
/* Asks for the layer of this frame, unless that is at hand or on its way. Call it at every
 * redraw, since the painter also uses redraws to try again later. */
void idpt_plot_painter_renew(IdptPlotPainter *self, const IdptPlotCapture *shown);
/* Forgets any failure. The next redraw then asks for a new layer, provided that the state has
 * summarised its result. */
void idpt_plot_painter_invalidate(IdptPlotPainter *self);
/* Whether the failure is that the user stopped the work. */
bool idpt_plot_painter_was_stopped(const IdptPlotPainter *self);
/* Whether it is that the condition is undefined somewhere, or has too many matches. */
bool idpt_plot_painter_lacks_matches(const IdptPlotPainter *self);
