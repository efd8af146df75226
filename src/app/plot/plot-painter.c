/* Keeps the plot's layer of points up to date on a worker, and says so when it cannot. */
#include "app/plot/plot-view-private.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

enum {
  PATIENCE_MS = 250, /* during a gesture a layer this young is left to finish, or none ever would */
  REST_MS = 300,     /* a view that has not moved for this long has come to rest */
  REST_POLL_MS = 50,
};

static bool was_stopped(const IdptPlotView *self)
{
  return g_error_matches(self->failure, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

void idpt_plot_view_show_status(IdptPlotView *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  uint64_t count;
  const bool waiting = !idpt_state_is_summarised(state);
  const bool stopped =
      waiting ? idpt_state_get_count(state, &count) == IDPT_COUNT_STOPPED : was_stopped(self);
  const bool given_up = stopped || (!waiting && self->failure != NULL);
  if (given_up) {
    g_autofree char *text =
        g_strjoin(" ", stopped ? _("The plot was stopped.") : self->failure->message,
                  self->layer != NULL ? _("These are the points from before.") : NULL, NULL);
    gtk_label_set_text(self->notice_text, text);
  }
  gtk_widget_set_visible(self->notice, given_up);
  idpt_widget_set_class(self, "stale", waiting && !stopped);
}

/* Whether there are fitted colours on the screen that a gesture must not change. */
static bool holds_colours(IdptPlotView *self)
{
  const bool moving = self->drag != IDPT_DRAG_NONE ||
                      g_get_monotonic_time() - self->last_move < REST_MS * G_TIME_SPAN_MILLISECOND;
  return moving && idpt_state_get_plot(idpt_pane_get_state(IDPT_PANE(self))).colours.scheme !=
                       IDPT_SCHEME_NONE;
}

static bool run_paint(void *data, IdptJob *job, GError **error)
{
  IdptPlotTask *task = data;
  task->layer =
      idpt_layer_new(&task->plot, &task->frame, &task->style, task->density, false, job, error);
  return task->layer != NULL;
}

static void paint_done(void *owner, void *data, const GError *error)
{
  IdptPlotView *self = owner;
  IdptPlotTask *task = data;
  const bool refitted = task->plot.colours.scheme == IDPT_SCHEME_NONE;
  g_clear_error(&self->failure);
  if (error != NULL) {
    self->failure = g_error_copy(error);
  } else if (refitted && holds_colours(self)) {
    self->outdated = true;
  } else {
    g_clear_pointer(&self->layer, idpt_layer_free);
    self->layer = g_steal_pointer(&task->layer);
    if (refitted)
      idpt_state_set_colours(idpt_pane_get_state(IDPT_PANE(self)), &self->layer->colours);
  }
  idpt_plot_view_show_status(self);
  gtk_widget_queue_draw(owner);
}

static void retry(void *data)
{
  IdptPlotView *self = data;
  self->retry_timer = 0;
  gtk_widget_queue_draw(data);
}

static gboolean refit_at_rest(void *data)
{
  IdptPlotView *self = data;
  if (holds_colours(self))
    return G_SOURCE_CONTINUE;
  self->refit_timer = 0;
  self->outdated = true;
  gtk_widget_queue_draw(data);
  return G_SOURCE_REMOVE;
}

/* A layer made during a gesture keeps the colours on the screen, and another follows at rest. */
static void start_layer(IdptPlotView *self, IdptPlotTask task)
{
  static const IdptWork work = {N_("Drawing"), run_paint, paint_done, idpt_plot_task_free};
  g_clear_handle_id(&self->refit_timer, g_source_remove);
  if (holds_colours(self))
    self->refit_timer = g_timeout_add(REST_POLL_MS, refit_at_rest, self);
  else
    task.plot.colours = (IdptColourScale){0};
  idpt_plot_task_start(&task, &self->painter, &work, self);
}

void idpt_plot_view_renew_layer(IdptPlotView *self, const IdptPlotTask *task)
{
  const int width = (int)task->frame.width, height = (int)task->frame.height;
  self->outdated |=
      width != self->width || height != self->height || task->density != self->density;
  self->width = width;
  self->height = height;
  self->density = task->density;
  /* A mere change of size must not start again what the user has stopped. */
  if (!self->outdated || was_stopped(self) || idpt_worker_is_stopping(&self->painter))
    return;

  g_clear_handle_id(&self->retry_timer, g_source_remove);
  const int64_t wait = PATIENCE_MS - idpt_worker_get_age(&self->painter);
  if (idpt_worker_is_busy(&self->painter) && wait > 0) {
    self->retry_timer = g_timeout_add_once((unsigned)wait, retry, self);
    return;
  }
  self->outdated = false;
  start_layer(self, *task);
}

void idpt_plot_view_try_again(IdptPlotView *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  gtk_widget_grab_focus(GTK_WIDGET(self));
  g_clear_error(&self->failure);
  if (idpt_state_is_summarised(state))
    self->outdated = true;
  else
    idpt_state_resume(state);
  idpt_plot_view_show_status(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void idpt_plot_view_clear_painter(IdptPlotView *self)
{
  g_clear_handle_id(&self->retry_timer, g_source_remove);
  g_clear_handle_id(&self->refit_timer, g_source_remove);
  g_clear_pointer(&self->layer, idpt_layer_free);
  g_clear_error(&self->failure);
}
