/* Moves the state's view over time: a zoom that eases or follows a drag, and the flight to the
 * selection. One move runs at a time. The view before it is kept in the state, for "back". */
#pragma once

#include "app/plot/plot-capture.h"
#include "plot/zoom.h"

typedef struct IdptPlotMotion IdptPlotMotion;

/* The pane gives the state, the frame and the clock. It must outlive the motion. */
IdptPlotMotion *idpt_plot_motion_new(IdptPane *pane);
void idpt_plot_motion_free(IdptPlotMotion *self);
/* To be told of every change of the state. A view that is set from elsewhere ends the move. */
void idpt_plot_motion_state_changed(IdptPlotMotion *self, IdptChange changes);

void idpt_plot_motion_stop(IdptPlotMotion *self);
/* Whether the view has not been moved from here for a moment. */
bool idpt_plot_motion_is_at_rest(const IdptPlotMotion *self);

/* Eases in along the path by the factor, or out if that is below 1. */
void idpt_plot_motion_ease_zoom(IdptPlotMotion *self, const IdptZoom *path, double factor);
/* A drag begins a zoom once. At each step it then sets its whole factor and shift so far. */
void idpt_plot_motion_begin_zoom(IdptPlotMotion *self, const IdptZoom *path);
void idpt_plot_motion_set_zoom(IdptPlotMotion *self, double factor, IdptPlace shift);
void idpt_plot_motion_fly_to_selection(IdptPlotMotion *self);
