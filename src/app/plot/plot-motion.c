/* Moving the plot's view: at once, in an eased zoom, or in a flight to the selection. */
#include "app/plot/plot-view-private.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  ZOOM_MS = 140,
  FLIGHT_MS = 1300,
  PAUSE_MS = 600, /* moves closer together than this are one step for "back" */
};

static void set_view(IdptPlotView *self, const IdptView *view)
{
  self->moving = true;
  idpt_state_set_view(idpt_pane_get_state(self), view);
  self->moving = false;
  self->last_move = g_get_monotonic_time();
}

static void pause_if_playing(AdwAnimation *animation)
{
  if (adw_animation_get_state(animation) == ADW_ANIMATION_PLAYING)
    adw_animation_pause(animation);
}

void idpt_plot_view_stop_motion(IdptPlotView *self)
{
  pause_if_playing(self->zoom);
  pause_if_playing(self->flight);
  idpt_worker_cancel(&self->navigator);
  self->zoom_to_go = 0;
  self->last_move = 0;
}

void idpt_plot_view_begin_move(IdptPlotView *self)
{
  if (g_get_monotonic_time() - self->last_move > PAUSE_MS * G_TIME_SPAN_MILLISECOND)
    idpt_state_mark_view(idpt_pane_get_state(self));
  idpt_plot_view_stop_motion(self);
  self->last_move = g_get_monotonic_time();
}

void idpt_plot_view_crop(IdptPlotView *self, const IdptFrame *frame, IdptPlace from, IdptPlace to)
{
  const IdptView view = idpt_view_crop(&frame->view, frame->log, from, to);
  set_view(self, &view);
}

void idpt_plot_view_transform(IdptPlotView *self, const IdptFrame *frame, IdptPlace anchor,
                              IdptPlace target, double factor)
{
  const IdptPlace from = {anchor.x - target.x / factor, anchor.y - target.y / factor};
  idpt_plot_view_crop(self, frame, from, (IdptPlace){from.x + 1 / factor, from.y + 1 / factor});
}

static void on_zoom_frame(double to_go, void *data)
{
  IdptPlotView *self = data;
  IdptPlotTask task;
  const double factor = exp(self->zoom_to_go - to_go);
  self->zoom_to_go = to_go;
  if (idpt_plot_view_capture(self, &task))
    idpt_plot_view_transform(self, &task.frame, self->zoom_anchor, self->zoom_anchor, factor);
}

void idpt_plot_view_zoom_about(IdptPlotView *self, IdptPlace anchor, double factor)
{
  const double to_go = self->zoom_to_go + log(factor);
  idpt_plot_view_begin_move(self);
  self->zoom_to_go = to_go;
  self->zoom_anchor = anchor;
  adw_timed_animation_set_value_from(ADW_TIMED_ANIMATION(self->zoom), to_go);
  adw_animation_play(self->zoom);
}

void idpt_plot_view_zoom(IdptPlotView *self, double factor)
{
  idpt_plot_view_zoom_about(self, (IdptPlace){0.5, 0.5}, factor);
}

static void on_flight_frame(double t, void *data)
{
  IdptPlotView *self = data;
  const IdptView view =
      idpt_view_fly(&self->flight_from, &self->flight_to, idpt_pane_get_scene(self)->plot.log, t);
  set_view(self, &view);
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
  self->zoom = adw_timed_animation_new(
      widget, 0, 0, ZOOM_MS, adw_callback_animation_target_new(on_zoom_frame, self, NULL));
  self->flight = adw_timed_animation_new(
      widget, 0, 1, FLIGHT_MS, adw_callback_animation_target_new(on_flight_frame, self, NULL));
  adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->flight), ADW_EASE_IN_OUT_SINE);
}
