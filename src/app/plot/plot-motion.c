/* A zoom moves the view at once, while a worker finds the depth at which the triangles run out. The
 * zoom stops there, or comes back to there if the answer is late. */
#include "app/plot/plot-motion.h"

#include "app/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  ZOOM_MS = 140,
  FLIGHT_MS = 1300,
  REST_MS = 300,  /* a view that has not moved for this long has come to rest */
  PAUSE_MS = 600, /* moves closer together than this are one step for "back" */
  /* A result this small is a picture of dots to aim at, and zooms without a stop. */
  FEW_TRIANGLES = 5000,
};

/* The zoom under way, or the last one. */
typedef struct {
  IdptZoom path;
  IdptPlace shift;    /* of the zoomed view, by a drag */
  double depth, goal; /* now, and when it has eased */
  enum {
    STOP_UNSOUGHT,
    STOP_SOUGHT,
    STOP_FOUND
  } search;
  double safe; /* a depth known to show triangles: the stop, once that is found */
} Zooming;

struct IdptPlotMotion {
  IdptPane *pane;
  bool setting_view; /* tells the motion's own changes of the view from any others */
  int64_t last_move;
  Zooming zooming;
  bool stop_explained; /* the user is told why a zoom stops only once for each query */
  AdwAnimation *zoom, *flight;
  IdptView flight_from, flight_to;
  IdptWorker worker;
};

/* A worker's search for where a move ends. */
typedef struct {
  IdptPlotCapture shown;
  IdptZoom path;
  double depth;  /* a zoom's safe depth, which the search replaces by its stop */
  IdptView view; /* the end of a flight */
} Search;

static void set_view(IdptPlotMotion *self, const IdptView *view)
{
  self->setting_view = true;
  idpt_state_set_view(idpt_pane_get_state(self->pane), view);
  self->setting_view = false;
  self->last_move = g_get_monotonic_time();
}

void idpt_plot_motion_stop(IdptPlotMotion *self)
{
  idpt_animation_pause(self->zoom);
  idpt_animation_pause(self->flight);
  idpt_worker_cancel(&self->worker);
  self->zooming.search = STOP_UNSOUGHT;
  self->zooming.safe = 0;
  self->last_move = 0;
}

void idpt_plot_motion_state_changed(IdptPlotMotion *self, IdptChange changes)
{
  if (changes & IDPT_CHANGE_QUERY)
    self->stop_explained = false;
  if (changes & (IDPT_CHANGE_VIEW | IDPT_CHANGE_PLOT) && !self->setting_view)
    idpt_plot_motion_stop(self);
}

bool idpt_plot_motion_is_at_rest(const IdptPlotMotion *self)
{
  return g_get_monotonic_time() - self->last_move >= REST_MS * G_TIME_SPAN_MILLISECOND;
}

/* Keeps the view as one to come back to, unless it was last moved a moment ago. */
static void note_move(IdptPlotMotion *self)
{
  if (g_get_monotonic_time() - self->last_move > PAUSE_MS * G_TIME_SPAN_MILLISECOND)
    idpt_state_keep_view(idpt_pane_get_state(self->pane));
  self->last_move = g_get_monotonic_time();
}

static void begin_move(IdptPlotMotion *self)
{
  note_move(self);
  idpt_plot_motion_stop(self);
  self->last_move = g_get_monotonic_time();
}

/* Zooming */

static void show_depth(double depth, void *data)
{
  IdptPlotMotion *self = data;
  Zooming *zooming = &self->zooming;
  const IdptPlace shift = zooming->shift;
  zooming->depth = depth;
  const IdptView zoomed = idpt_zoom_get_view(&zooming->path, depth);
  const IdptView view = idpt_view_crop(&zoomed, zooming->path.log, (IdptPlace){-shift.x, -shift.y},
                                       (IdptPlace){1 - shift.x, 1 - shift.y});
  set_view(self, &view);
}

static void ease_to_goal(IdptPlotMotion *self)
{
  adw_timed_animation_set_value_from(ADW_TIMED_ANIMATION(self->zoom), self->zooming.depth);
  adw_timed_animation_set_value_to(ADW_TIMED_ANIMATION(self->zoom), self->zooming.goal);
  adw_animation_play(self->zoom);
}

/* Brings a goal that lies past the stop back to it. Returns true if it did. */
static bool keep_to_stop(IdptPlotMotion *self)
{
  Zooming *zooming = &self->zooming;
  if (zooming->search != STOP_FOUND || zooming->goal <= zooming->safe)
    return false;
  zooming->goal = zooming->safe;
  if (!self->stop_explained)
    idpt_state_tell(idpt_pane_get_state(self->pane),
                    _("Zooming stops here, to keep some triangles in view"));
  self->stop_explained = true;
  return true;
}

static bool run_stop(void *data, IdptJob *job, GError **error)
{
  Search *search = data;
  return idpt_zoom_find_stop(&search->path, &search->shown.plot, search->depth, job, &search->depth,
                             error);
}

static void stop_done(void *owner, void *data, const GError *error)
{
  IdptPlotMotion *self = owner;
  const Search *search = data;
  self->zooming.safe = error == NULL ? search->depth : INFINITY;
  self->zooming.search = STOP_FOUND;
  if (keep_to_stop(self))
    ease_to_goal(self);
}

static void set_goal(IdptPlotMotion *self, double goal)
{
  static const IdptWork work = {NULL, run_stop, stop_done, idpt_work_free_with_capture};
  Zooming *zooming = &self->zooming;
  IdptPlotCapture shown;
  uint64_t count;
  const bool few =
      idpt_state_get_count(idpt_pane_get_state(self->pane), &count) == IDPT_COUNT_KNOWN &&
      count <= FEW_TRIANGLES;
  const IdptPlot plot = idpt_state_get_plot(idpt_pane_get_state(self->pane));
  zooming->goal = fmax(goal, idpt_zoom_find_outer_stop(&zooming->path, &plot));
  if (zooming->search == STOP_UNSOUGHT && goal > zooming->safe && !few &&
      idpt_plot_capture(self->pane, &shown)) {
    zooming->search = STOP_SOUGHT;
    const Search search = {idpt_plot_capture_copy(&shown), zooming->path, .depth = zooming->safe};
    idpt_worker_start(&self->worker, &work, self, g_memdup2(&search, sizeof search));
  }
  keep_to_stop(self);
}

void idpt_plot_motion_begin_zoom(IdptPlotMotion *self, const IdptZoom *path)
{
  /* The last zoom may have gone too far, and not have heard so yet. */
  const Zooming *last = &self->zooming;
  const double doubt = last->search != STOP_UNSOUGHT ? fmax(last->depth - last->safe, 0) : 0;
  begin_move(self);
  self->zooming = (Zooming){*path, .safe = -doubt};
}

void idpt_plot_motion_set_zoom(IdptPlotMotion *self, double factor, IdptPlace shift)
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

void idpt_plot_motion_ease_zoom(IdptPlotMotion *self, const IdptZoom *path, double factor)
{
  const Zooming *zooming = &self->zooming;
  const bool easing = idpt_animation_is_playing(self->zoom);
  const double to_go = (easing ? zooming->goal - zooming->depth : 0) + log(factor);
  /* Going on with the last zoom saves looking for its stop again. */
  if (factor < 1 || zooming->search == STOP_UNSOUGHT || !is_same_aim(&zooming->path, path))
    idpt_plot_motion_begin_zoom(self, path);
  else if (zooming->search == STOP_SOUGHT || zooming->goal < zooming->safe)
    note_move(self);
  set_goal(self, zooming->depth + to_go);
  if (zooming->goal != zooming->depth)
    ease_to_goal(self);
}

/* The flight to the selection */

static void on_flight_frame(double t, void *data)
{
  IdptPlotMotion *self = data;
  const IdptView view = idpt_view_fly(&self->flight_from, &self->flight_to,
                                      idpt_pane_get_scene(self->pane)->plot.log, t);
  set_view(self, &view);
}

static bool run_close_up(void *data, IdptJob *job, GError **error)
{
  Search *search = data;
  return idpt_plot_close_up(&search->shown.plot, &search->shown.plot.selected, job, &search->view,
                            error);
}

static void close_up_done(void *owner, void *data, const GError *error)
{
  IdptPlotMotion *self = owner;
  const Search *search = data;
  if (error != NULL)
    return;
  begin_move(self);
  self->flight_from = search->shown.frame.view;
  self->flight_to = search->view;
  adw_animation_play(self->flight);
}

void idpt_plot_motion_fly_to_selection(IdptPlotMotion *self)
{
  static const IdptWork work = {N_("Searching"), run_close_up, close_up_done,
                                idpt_work_free_with_capture};
  IdptPlotCapture shown;
  idpt_plot_motion_stop(self);
  if (!idpt_plot_capture(self->pane, &shown) || shown.plot.selected.a == 0 ||
      shown.plot.hidden != 0)
    return;
  const Search search = {.shown = idpt_plot_capture_copy(&shown)};
  idpt_worker_start(&self->worker, &work, self, g_memdup2(&search, sizeof search));
}

IdptPlotMotion *idpt_plot_motion_new(IdptPane *pane)
{
  IdptPlotMotion *self = g_new0(IdptPlotMotion, 1);
  self->pane = pane;
  self->zoom = adw_timed_animation_new(GTK_WIDGET(pane), 0, 0, ZOOM_MS,
                                       adw_callback_animation_target_new(show_depth, self, NULL));
  self->flight =
      adw_timed_animation_new(GTK_WIDGET(pane), 0, 1, FLIGHT_MS,
                              adw_callback_animation_target_new(on_flight_frame, self, NULL));
  adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->flight), ADW_EASE_IN_OUT_SINE);
  return self;
}

void idpt_plot_motion_free(IdptPlotMotion *self)
{
  idpt_plot_motion_stop(self);
  g_object_unref(self->zoom);
  g_object_unref(self->flight);
  g_free(self);
}
