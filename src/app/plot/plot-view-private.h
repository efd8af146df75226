/* What the files of the plot's widget share. */
#pragma once

#include "app/plot/plot-view.h"
#include "plot/plot.h"

typedef enum {
  IDPT_DRAG_NONE, /* also a press that has not moved yet, and may be a click */
  IDPT_DRAG_PAN,
  IDPT_DRAG_BOX,
  IDPT_DRAG_PINCH,
} IdptDrag;

typedef struct {
  double x, y;
} IdptSpot;

struct _IdptPlotView {
  IdptPane parent;

  IdptLayer *layer;
  IdptWorker painter;
  bool outdated; /* the layer, and any on its way, is for another frame */
  int width, height;
  double density;
  unsigned patience; /* a timer */
  GError *failure;   /* of the last layer that was asked for */
  GtkWidget *notice;
  GtkLabel *notice_text;

  IdptSpot pointer;
  IdptTriangle hovered;
  IdptWorker hoverer, picker;

  IdptDrag drag;
  IdptFrame drag_frame;
  IdptSpot drag_start;
  bool boxing;
  IdptSpot box[2]; /* opposite corners */

  bool moving; /* the view is being changed from here */
  int64_t last_move;
  double zoom_to_go; /* the logarithm of the zoom still to be animated */
  IdptPlace zoom_anchor;
  AdwAnimation *zoom, *flight;
  IdptView flight_from, flight_to;
  IdptWorker navigator;
};

/* A plot and what goes with it, copied for another thread. */
typedef struct {
  IdptScene scene; /* keeps alive what the plot borrows, once the task is started */
  IdptPlot plot;
  IdptFrame frame;
  IdptStyle style;
  double density;
  IdptSpot point;
  double radius;
  IdptLayer *layer;
  IdptTriangle triangle;
  IdptView view;
} IdptPlotTask;

/* False until there is a plot. The result is borrowed. */
bool idpt_plot_view_capture(IdptPlotView *self, IdptPlotTask *task);
void idpt_plot_task_start(const IdptPlotTask *task, IdptWorker *worker, const IdptWork *work,
                          IdptPlotView *owner);
void idpt_plot_task_free(void *data);

/* Asks for the layer of this frame, unless that is at hand or on its way. */
void idpt_plot_view_renew_layer(IdptPlotView *self, const IdptPlotTask *task);
/* Fades a plot that waits for its result, and puts a notice on one that was stopped or failed. */
void idpt_plot_view_show_status(IdptPlotView *self);
void idpt_plot_view_try_again(IdptPlotView *self);
void idpt_plot_view_clear_painter(IdptPlotView *self);

void idpt_plot_view_init_input(IdptPlotViewClass *class);
void idpt_plot_view_init_motion(IdptPlotView *self);
void idpt_plot_view_stop_motion(IdptPlotView *self);
/* Ends any animation, and marks the view to come back to unless it was moving a moment ago. */
void idpt_plot_view_begin_move(IdptPlotView *self);
void idpt_plot_view_crop(IdptPlotView *self, const IdptFrame *frame, IdptPlace from, IdptPlace to);
/* Scales the frame's view so that what was at `anchor` ends up at `target`. */
void idpt_plot_view_transform(IdptPlotView *self, const IdptFrame *frame, IdptPlace anchor,
                              IdptPlace target, double factor);
void idpt_plot_view_zoom_about(IdptPlotView *self, IdptPlace anchor, double factor);
