#include "app/plot/plot-painter.h"

#include "base/error.h"

#include <glib/gi18n.h>

enum {
  PATIENCE_MS = 250, /* during a gesture a layer this young is left to finish, or none ever would */
  REST_POLL_MS = 50,
};

typedef struct {
  IdptPlotCapture shown;
  IdptLayer *layer;
} Painting;

bool idpt_plot_painter_was_stopped(const IdptPlotPainter *self)
{
  return g_error_matches(self->failure, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

bool idpt_plot_painter_lacks_matches(const IdptPlotPainter *self)
{
  return g_error_matches(self->failure, IDPT_ERROR, IDPT_ERROR_UNDEFINED) ||
         g_error_matches(self->failure, IDPT_ERROR, IDPT_ERROR_MATCHES_LIMIT);
}

/* Whether there are fitted colours on the screen that a gesture must not change. */
static bool holds_colours(IdptPlotPainter *self)
{
  return self->is_moving(self->pane) &&
         idpt_state_get_plot(idpt_pane_get_state(self->pane)).colours.scheme != IDPT_SCHEME_NONE;
}

static bool run_paint(void *data, IdptJob *job, GError **error)
{
  Painting *painting = data;
  const IdptPlotCapture *shown = &painting->shown;
  painting->layer =
      idpt_layer_new(&shown->plot, &shown->frame, &shown->style, shown->density, false, job, error);
  return painting->layer != NULL;
}

static void free_painting(void *data)
{
  Painting *painting = data;
  g_clear_pointer(&painting->layer, idpt_layer_free);
  idpt_work_free_with_capture(painting);
}

static void paint_done(void *owner, void *data, const GError *error)
{
  IdptPlotPainter *self = owner;
  Painting *painting = data;
  const bool refitted = painting->shown.plot.colours.scheme == IDPT_SCHEME_NONE;
  g_clear_error(&self->failure);
  if (error != NULL) {
    self->failure = g_error_copy(error);
    /* Earlier points would be taken for those that meet the condition. */
    if (idpt_plot_painter_lacks_matches(self))
      g_clear_pointer(&self->layer, idpt_layer_free);
  } else if (refitted && holds_colours(self)) {
    self->outdated = true;
  } else {
    if (painting->shown.plot.moving)
      painting->layer->annotations = g_steal_pointer(&self->layer->annotations);
    self->advice = idpt_plot_advise(&painting->shown.plot, painting->layer);
    g_clear_pointer(&self->layer, idpt_layer_free);
    self->layer = g_steal_pointer(&painting->layer);
    if (refitted)
      idpt_state_set_colours(idpt_pane_get_state(self->pane), &self->layer->colours);
  }
  self->finished(self->pane);
  gtk_widget_queue_draw(GTK_WIDGET(self->pane));
}

static void retry(void *data)
{
  IdptPlotPainter *self = data;
  self->retry_timer = 0;
  gtk_widget_queue_draw(GTK_WIDGET(self->pane));
}

static gboolean refit_at_rest(void *data)
{
  IdptPlotPainter *self = data;
  if (self->is_moving(self->pane))
    return G_SOURCE_CONTINUE;
  self->refit_timer = 0;
  self->outdated = true;
  gtk_widget_queue_draw(GTK_WIDGET(self->pane));
  return G_SOURCE_REMOVE;
}

/* A layer made during a gesture keeps the colours and the labels on the screen, and another follows
 * at rest. */
static void start_layer(IdptPlotPainter *self, const IdptPlotCapture *shown)
{
  static const IdptWork work = {N_("Drawing"), run_paint, paint_done, free_painting};
  Painting painting = {.shown = idpt_plot_capture_copy(shown)};
  IdptPlot *plot = &painting.shown.plot;
  plot->moving =
      self->layer != NULL && self->layer->annotations != NULL && self->is_moving(self->pane);
  if (!holds_colours(self))
    plot->colours = (IdptColourScale){0};
  g_clear_handle_id(&self->refit_timer, g_source_remove);
  if (holds_colours(self) || plot->moving)
    self->refit_timer = g_timeout_add(REST_POLL_MS, refit_at_rest, self);
  idpt_worker_start(&self->worker, &work, self, g_memdup2(&painting, sizeof painting));
}

void idpt_plot_painter_renew(IdptPlotPainter *self, const IdptPlotCapture *shown)
{
  const int width = (int)shown->frame.width, height = (int)shown->frame.height;
  self->outdated |=
      width != self->width || height != self->height || shown->density != self->density;
  self->width = width;
  self->height = height;
  self->density = shown->density;
  /* A mere change of size must not start again what the user has stopped. */
  if (!self->outdated || idpt_plot_painter_was_stopped(self) ||
      idpt_worker_is_stopping(&self->worker))
    return;

  g_clear_handle_id(&self->retry_timer, g_source_remove);
  const int64_t wait = PATIENCE_MS - idpt_worker_get_age(&self->worker);
  if (idpt_worker_is_busy(&self->worker) && wait > 0) {
    self->retry_timer = g_timeout_add_once((unsigned)wait, retry, self);
    return;
  }
  self->outdated = false;
  start_layer(self, shown);
}

void idpt_plot_painter_invalidate(IdptPlotPainter *self)
{
  self->outdated = idpt_state_is_summarised(idpt_pane_get_state(self->pane));
  g_clear_error(&self->failure);
}

void idpt_plot_painter_clear(IdptPlotPainter *self)
{
  idpt_worker_cancel(&self->worker);
  g_clear_handle_id(&self->retry_timer, g_source_remove);
  g_clear_handle_id(&self->refit_timer, g_source_remove);
  g_clear_pointer(&self->layer, idpt_layer_free);
  g_clear_error(&self->failure);
}
