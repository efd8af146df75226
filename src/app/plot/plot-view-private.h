/* What the files of the plot's widget share. */
#pragma once

#include "app/plot/plot-view.h"
#include "plot/plot.h"
#include "plot/zoom.h"

#define IDPT_REACH 10.0 /* how near the pointer must be to a triangle, in units of the style */
#define IDPT_LEAST_DRAG 4.0

typedef enum {
  IDPT_DRAG_NONE, /* also a press that has not moved yet, and may be a click */
  IDPT_DRAG_PAN,
  IDPT_DRAG_BOX,
  IDPT_DRAG_PINCH,
  IDPT_DRAG_AXIS_A,
  IDPT_DRAG_AXIS_B,
  IDPT_DRAG_SELECTION, /* along its parabola */
} IdptDrag;

/* How far the search has come for the depth at which a zoom has to stop. */
typedef enum {
  IDPT_ZOOM_STOP_UNSOUGHT,
  IDPT_ZOOM_STOP_SOUGHT,
  IDPT_ZOOM_STOP_FOUND,
} IdptZoomStop;

/* The zoom under way, or the last one. */
typedef struct {
  IdptZoom path;
  IdptPlace shift;    /* of the zoomed view, by a drag */
  double depth, goal; /* now, and when it has eased */
  IdptZoomStop search;
  double safe; /* a depth known to show triangles: the stop, once that is found */
} IdptZooming;

struct _IdptPlotView {
  IdptPane parent;

  IdptLayer *layer;
  IdptWorker painter;
  bool outdated; /* the layer, and any on its way, is for another frame */
  int width, height;
  double density;
  unsigned retry_timer, refit_timer;
  GError *failure; /* of the last layer that was asked for */
  GtkWidget *notice;
  GtkLabel *notice_text;

  IdptVec pointer;
  IdptTriangle hovered;
  IdptWorker hoverer, picker;

  IdptDrag drag;
  IdptFrame drag_frame;
  IdptVec drag_start, drag_end;
  IdptTriangle dragged; /* the selection when its drag began */
  bool touch;           /* the last press was a finger's */
  bool press_used;      /* it has ended, or has become a pinch or a long press */
  bool boxing;
  IdptVec box[2]; /* opposite corners */
  GMenuModel *menu_model;
  GtkWidget *menu;

  bool moving; /* the view is being changed from here */
  int64_t last_move;
  IdptZooming zooming;
  bool stop_explained; /* for this query */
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
  IdptVec point;
  double radius;
  IdptLayer *layer;
  IdptTriangle triangle;
  IdptView view;
  IdptZoom zoom;
  double depth;
} IdptPlotTask;

/* False until there is a plot. The result is borrowed. */
bool idpt_plot_view_capture(IdptPlotView *self, IdptPlotTask *task);
void idpt_plot_task_start(const IdptPlotTask *task, IdptWorker *worker, const IdptWork *work,
                          IdptPlotView *owner);
void idpt_plot_task_free(void *data);

/* plot-painter.c */
/* Asks for the layer of this frame, unless that is at hand or on its way. */
void idpt_plot_view_renew_layer(IdptPlotView *self, const IdptPlotTask *task);
/* Fades a plot that waits for its result, and puts a notice on one that was stopped or failed. */
void idpt_plot_view_show_status(IdptPlotView *self);
void idpt_plot_view_try_again(IdptPlotView *self);
void idpt_plot_view_clear_painter(IdptPlotView *self);

/* plot-input.c */
void idpt_plot_view_init_input(IdptPlotViewClass *class);
IdptPlace idpt_plot_place_of(const IdptFrame *frame, IdptVec point);
void idpt_plot_view_init_menu(IdptPlotView *self);
void idpt_plot_view_open_menu(IdptPlotView *self, IdptVec point);
/* `reach` is in units of the style. */
void idpt_plot_view_select_near(IdptPlotView *self, IdptVec point, double reach);
void idpt_plot_view_click(IdptPlotView *self, IdptVec point, double reach);
void idpt_plot_view_show_cursor(IdptPlotView *self);
void idpt_plot_view_set_boxing(IdptPlotView *self, bool boxing);
void idpt_plot_view_zoom_to_box(IdptPlotView *self, const IdptFrame *frame);

/* plot-gestures.c */
void idpt_plot_view_bind_gestures(GtkWidgetClass *class);
/* What a plain drag from this point would do. */
IdptDrag idpt_plot_drag_at(const IdptPlotTask *task, IdptVec point, bool touch);

/* plot-motion.c */
void idpt_plot_view_init_motion(IdptPlotView *self);
void idpt_plot_view_set_view(IdptPlotView *self, const IdptView *view);
void idpt_plot_view_stop_motion(IdptPlotView *self);
/* Keeps the view as one to come back to, unless it was moving a moment ago. */
void idpt_plot_view_note_move(IdptPlotView *self);
/* The same, and ends any other motion. */
void idpt_plot_view_begin_move(IdptPlotView *self);

/* plot-zoom.c */
void idpt_plot_view_init_zoom(IdptPlotView *self);
IdptZoom idpt_plot_zoom_about(const IdptFrame *frame, IdptPlace anchor);
/* A zoom of one axis, about zero if that is in view and else about `place`. Ends equal scales. */
IdptZoom idpt_plot_view_prepare_stretch(IdptPlotView *self, const IdptFrame *frame, bool across,
                                        double place);
/* Eases in by the factor, or out if that is below 1. */
void idpt_plot_view_zoom_along(IdptPlotView *self, const IdptZoom *path, double factor);
/* For a drag, which then gives its whole factor and shift so far at each step. */
void idpt_plot_view_begin_zoom(IdptPlotView *self, const IdptZoom *path);
void idpt_plot_view_set_zoom(IdptPlotView *self, double factor, IdptPlace shift);
