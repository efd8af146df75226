/* Zooming the plot. The view follows the user at once, while a worker finds the depth at which the
 * triangles run out. The zoom stops there, or comes back to there if the answer is late. */
#include "app/plot/plot-view-private.h"

#include "app/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  ZOOM_MS = 140,
  /* A result this small is a picture of dots to aim at, and zooms without a stop. */
  FEW_TRIANGLES = 5000,
};

static void show_depth(double depth, void *data)
{
  IdptPlotView *self = data;
  IdptZooming *zooming = &self->zooming;
  const IdptPlace shift = zooming->shift;
  zooming->depth = depth;
  const IdptView zoomed = idpt_zoom_get_view(&zooming->path, depth);
  const IdptView view = idpt_view_crop(&zoomed, zooming->path.log, (IdptPlace){-shift.x, -shift.y},
                                       (IdptPlace){1 - shift.x, 1 - shift.y});
  idpt_plot_view_set_view(self, &view);
}

static void ease_to_goal(IdptPlotView *self)
{
  adw_timed_animation_set_value_from(ADW_TIMED_ANIMATION(self->zoom), self->zooming.depth);
  adw_timed_animation_set_value_to(ADW_TIMED_ANIMATION(self->zoom), self->zooming.goal);
  adw_animation_play(self->zoom);
}

/* Whether the goal had to be brought back to the stop. */
static bool keep_to_stop(IdptPlotView *self)
{
  IdptZooming *zooming = &self->zooming;
  if (zooming->search != IDPT_ZOOM_STOP_FOUND || zooming->goal <= zooming->safe)
    return false;
  zooming->goal = zooming->safe;
  if (!self->stop_explained)
    idpt_state_tell(idpt_pane_get_state(IDPT_PANE(self)),
                    _("Zooming stops here, to keep some triangles in view"));
  self->stop_explained = true;
  return true;
}

static bool run_stop(void *data, IdptJob *job, GError **error)
{
  IdptPlotTask *task = data;
  return idpt_zoom_find_stop(&task->zoom, &task->plot, task->depth, job, &task->depth, error);
}

static void stop_done(void *owner, void *data, const GError *error)
{
  IdptPlotView *self = owner;
  const IdptPlotTask *task = data;
  self->zooming.safe = error == NULL ? task->depth : INFINITY;
  self->zooming.search = IDPT_ZOOM_STOP_FOUND;
  if (keep_to_stop(self))
    ease_to_goal(self);
}

static void set_goal(IdptPlotView *self, double goal)
{
  static const IdptWork work = {NULL, run_stop, stop_done, idpt_plot_task_free};
  IdptZooming *zooming = &self->zooming;
  IdptPlotTask task;
  uint64_t count;
  const bool few =
      idpt_state_get_count(idpt_pane_get_state(IDPT_PANE(self)), &count) == IDPT_COUNT_KNOWN &&
      count <= FEW_TRIANGLES;
  zooming->goal = goal;
  if (zooming->search == IDPT_ZOOM_STOP_UNSOUGHT && goal > zooming->safe && !few &&
      idpt_plot_view_capture(self, &task)) {
    zooming->search = IDPT_ZOOM_STOP_SOUGHT;
    task.zoom = zooming->path;
    task.depth = zooming->safe;
    idpt_plot_task_start(&task, &self->navigator, &work, self);
  }
  keep_to_stop(self);
}

void idpt_plot_view_begin_zoom(IdptPlotView *self, const IdptZoom *path)
{
  /* The last zoom may have gone too far, and not have heard so yet. */
  const IdptZooming *last = &self->zooming;
  const double doubt =
      last->search != IDPT_ZOOM_STOP_UNSOUGHT ? fmax(last->depth - last->safe, 0) : 0;
  idpt_plot_view_begin_move(self);
  self->zooming = (IdptZooming){*path, .safe = -doubt};
}

void idpt_plot_view_set_zoom(IdptPlotView *self, double factor, IdptPlace shift)
{
  idpt_animation_pause(self->zoom);
  self->zooming.shift = shift;
  set_goal(self, log(factor));
  show_depth(self->zooming.goal, self);
}

static bool is_same_aim(const IdptZoom *one, const IdptZoom *other)
{
  return one->anchor.x == other->anchor.x && one->anchor.y == other->anchor.y &&
         one->across == other->across && one->up == other->up;
}

void idpt_plot_view_zoom_along(IdptPlotView *self, const IdptZoom *path, double factor)
{
  const IdptZooming *zooming = &self->zooming;
  const bool easing = idpt_animation_is_playing(self->zoom);
  const double to_go = (easing ? zooming->goal - zooming->depth : 0) + log(factor);
  /* Going on with the last zoom saves looking for its stop again. */
  if (factor < 1 || zooming->search == IDPT_ZOOM_STOP_UNSOUGHT ||
      !is_same_aim(&zooming->path, path))
    idpt_plot_view_begin_zoom(self, path);
  else if (zooming->search == IDPT_ZOOM_STOP_SOUGHT || zooming->goal < zooming->safe)
    idpt_plot_view_note_move(self);
  set_goal(self, zooming->depth + to_go);
  if (zooming->goal != zooming->depth)
    ease_to_goal(self);
}

IdptZoom idpt_plot_zoom_about(const IdptFrame *frame, IdptPlace anchor)
{
  return (IdptZoom){frame->view, frame->log, {CLAMP(anchor.x, 0, 1), CLAMP(anchor.y, 0, 1)}, 1, 1};
}

IdptZoom idpt_plot_view_prepare_stretch(IdptPlotView *self, const IdptFrame *frame, bool across,
                                        double place)
{
  const IdptCoordInterval axis = across ? frame->view.a : frame->view.b;
  if (!frame->log && axis.min <= 0 && axis.max > 0)
    place = idpt_axis_place(axis, false, 0);
  if (idpt_pane_get_scene(IDPT_PANE(self))->plot.equal_scales) {
    g_object_set(idpt_pane_get_state(IDPT_PANE(self)), "equal-scales", FALSE, NULL);
    idpt_state_tell(idpt_pane_get_state(IDPT_PANE(self)), _("The scales are no longer equal"));
  }
  return (IdptZoom){frame->view, frame->log, {place, place}, across, !across};
}

void idpt_plot_view_zoom(IdptPlotView *self, double factor)
{
  IdptPlotTask task;
  if (!idpt_plot_view_capture(self, &task))
    return;
  const IdptZoom path = idpt_plot_zoom_about(&task.frame, (IdptPlace){0.5, 0.5});
  idpt_plot_view_zoom_along(self, &path, factor);
}

void idpt_plot_view_zoom_about_selection(IdptPlotView *self, double factor)
{
  IdptPlotTask task;
  if (!idpt_plot_view_capture(self, &task))
    return;
  const IdptTriangle *selected = &task.plot.selected;
  IdptVec point;
  IdptPlace place = {0.5, 0.5};
  if (selected->a != 0 &&
      idpt_frame_locate(&task.frame, selected->a, selected->b, &point.x, &point.y))
    place = idpt_plot_place_of(&task.frame, point);
  const IdptZoom path = idpt_plot_zoom_about(&task.frame, place);
  idpt_plot_view_zoom_along(self, &path, factor);
}

void idpt_plot_view_init_zoom(IdptPlotView *self)
{
  self->zoom = adw_timed_animation_new(GTK_WIDGET(self), 0, 0, ZOOM_MS,
                                       adw_callback_animation_target_new(show_depth, self, NULL));
}
