/* Moving the plot's view: what every move shares, and the flight to the selection. */
#include "app/plot/plot-view-private.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

enum {

  FLIGHT_MS = 1300,
  PAUSE_MS = 600, /* moves closer together than this are one step for "back" */
};

void idpt_plot_view_set_view(IdptPlotView *self, const IdptView *view)
{
  self->moving = true;
  idpt_state_set_view(idpt_pane_get_state(IDPT_PANE(self)), view);
  self->moving = false;
  self->last_move = g_get_monotonic_time();
}

void idpt_plot_view_stop_motion(IdptPlotView *self)
{
  idpt_animation_pause(self->zoom);
  idpt_animation_pause(self->flight);
  idpt_worker_cancel(&self->navigator);
  self->zooming.search = IDPT_ZOOM_STOP_UNSOUGHT;
  self->zooming.safe = 0;
  self->last_move = 0;
}

void idpt_plot_view_note_move(IdptPlotView *self)
{
  if (g_get_monotonic_time() - self->last_move > PAUSE_MS * G_TIME_SPAN_MILLISECOND)
    idpt_state_keep_view(idpt_pane_get_state(IDPT_PANE(self)));
  self->last_move = g_get_monotonic_time();
}

void idpt_plot_view_begin_move(IdptPlotView *self)
{
  idpt_plot_view_note_move(self);
  idpt_plot_view_stop_motion(self);
  self->last_move = g_get_monotonic_time();
}

static void on_flight_frame(double t, void *data)
{
  IdptPlotView *self = data;
  const IdptView view = idpt_view_fly(&self->flight_from, &self->flight_to,
                                      idpt_pane_get_scene(IDPT_PANE(self))->plot.log, t);
  idpt_plot_view_set_view(self, &view);
}

static bool run_close_up(void *data, IdptJob *job, GError **error)
{
  IdptPlotTask *task = data;
  return idpt_plot_close_up(&task->plot, &task->plot.selected, job, &task->view, error);
}

static void close_up_done(void *owner, void *data, const GError *error)
{
  IdptPlotView *self = owner;
  const IdptPlotTask *task = data;
  if (error != NULL)
    return;
  idpt_plot_view_begin_move(self);
  self->flight_from = task->frame.view;
  self->flight_to = task->view;
  adw_animation_play(self->flight);
}

void idpt_plot_view_fly_to_selection(IdptPlotView *self)
{
  static const IdptWork work = {N_("Searching"), run_close_up, close_up_done, idpt_plot_task_free};
  IdptPlotTask task;
  idpt_plot_view_stop_motion(self);
  if (idpt_plot_view_capture(self, &task) && task.plot.selected.a != 0)
    idpt_plot_task_start(&task, &self->navigator, &work, self);
}

void idpt_plot_view_init_motion(IdptPlotView *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  idpt_plot_view_init_zoom(self);
  self->flight = adw_timed_animation_new(
      widget, 0, 1, FLIGHT_MS, adw_callback_animation_target_new(on_flight_frame, self, NULL));
  adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->flight), ADW_EASE_IN_OUT_SINE);
}
