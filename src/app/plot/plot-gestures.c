/* What a press on the plot becomes: a click, a drag, a pinch or a long press. */
#include "app/plot/plot-view-private.h"

#include <math.h>

#define LEAST_TOUCH_DRAG 10.0
/* A finger reaches this many times as far as the pointer. */
#define TOUCH_REACH 2.0
/* An axis that is grabbed nearer than this to its fixed place stretches as if grabbed here. */
#define LEAST_LEVER 0.2
#define LEAST_STRETCH 0.02

static double reach_of(bool touch)
{
  return IDPT_REACH * (touch ? TOUCH_REACH : 1);
}

static bool is_near_selection(const IdptPlotTask *task, IdptVec point, double reach)
{
  const IdptTriangle *t = &task->plot.selected;
  for (int mirrored = 0; t->c != 0 && mirrored <= task->plot.options.mirror; mirrored++) {
    IdptVec at;
    if (idpt_frame_locate(&task->frame, mirrored ? t->b : t->a, mirrored ? t->a : t->b, &at.x,
                          &at.y) &&
        hypot(at.x - point.x, at.y - point.y) <= reach)
      return true;
  }
  return false;
}

IdptDrag idpt_plot_drag_at(const IdptPlotTask *task, IdptVec point, bool touch)
{
  const IdptPlace place = idpt_plot_place_of(&task->frame, point);
  if (is_near_selection(task, point, reach_of(touch) * task->style.scale))
    return IDPT_DRAG_SELECTION;
  if (place.y < 0 && place.x >= 0 && place.x <= 1)
    return IDPT_DRAG_AXIS_A;
  if (place.x < 0 && place.y >= 0 && place.y <= 1)
    return IDPT_DRAG_AXIS_B;
  return IDPT_DRAG_PAN;
}

/* The selection, along its parabola */

static void follow_pointer(IdptPlotView *self);

static bool run_follow(void *data, IdptJob *job, GError **error)
{
  IdptPlotTask *task = data;
  return idpt_plot_pick_in_family(&task->plot, &task->frame, task->point.x, task->point.y, job,
                                  &task->triangle, error);
}

static void select_if_other(IdptPlotView *self, const IdptTriangle *triangle)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptTriangle selected = idpt_state_get_plot(state).selected;
  if (triangle->c != 0 && !idpt_triangle_equal(triangle, &selected))
    idpt_state_select_triangle(state, triangle);
}

static void follow_done(void *owner, void *data, const GError *error)
{
  IdptPlotView *self = owner;
  const IdptPlotTask *task = data;
  if (error != NULL)
    return;
  self->hovered = self->touch ? (IdptTriangle){0} : task->triangle;
  select_if_other(self, &task->triangle);
  if (task->point.x != self->drag_end.x || task->point.y != self->drag_end.y)
    follow_pointer(self);
}

/* A search is left to finish, or under a moving pointer none might. */
static void follow_pointer(IdptPlotView *self)
{
  static const IdptWork work = {NULL, run_follow, follow_done, idpt_plot_task_free};
  IdptPlotTask task;
  if (idpt_worker_is_busy(&self->picker) || !idpt_plot_view_capture(self, &task))
    return;
  task.point = self->drag_end;
  idpt_plot_task_start(&task, &self->picker, &work, self);
}

/* Drags */

static void begin_drag(IdptPlotView *self, IdptDrag drag, const IdptPlotTask *task)
{
  const IdptFrame *frame = &task->frame;
  IdptZoom zoom = idpt_plot_zoom_about(frame, idpt_plot_place_of(frame, self->drag_start));
  self->drag = drag;
  self->drag_frame = *frame;
  idpt_worker_cancel(&self->hoverer);
  switch (drag) {
  case IDPT_DRAG_NONE:
    break;
  case IDPT_DRAG_BOX:
    self->box[0] = self->drag_start;
    self->boxing = true;
    break;
  case IDPT_DRAG_SELECTION:
    idpt_worker_cancel(&self->picker);
    self->dragged = task->plot.selected;
    break;
  case IDPT_DRAG_AXIS_A:
  case IDPT_DRAG_AXIS_B:
    zoom = idpt_plot_view_prepare_stretch(self, frame, drag == IDPT_DRAG_AXIS_A, 0);
    G_GNUC_FALLTHROUGH;
  case IDPT_DRAG_PAN:
  case IDPT_DRAG_PINCH:
    idpt_plot_view_begin_zoom(self, &zoom);
    break;
  }
  idpt_plot_view_show_cursor(self);
}

/* The factor that keeps the grabbed place of an axis under the pointer. A place only just below the
 * fixed one counts as above it. */
static double stretch_of(double fixed, double grabbed, double moved)
{
  const double lever =
      copysign(fmax(fabs(grabbed - fixed), LEAST_LEVER), grabbed - fixed + LEAST_LEVER / 2);
  return fmax(1 + moved / lever, LEAST_STRETCH);
}

/* `scale` is that of a pinch, and 1 for any other drag. */
static void drag_to(IdptPlotView *self, IdptVec point, double scale)
{
  const IdptPlace start = idpt_plot_place_of(&self->drag_frame, self->drag_start);
  const IdptPlace now = idpt_plot_place_of(&self->drag_frame, point);
  const IdptPlace moved = {now.x - start.x, now.y - start.y}, fixed = self->zooming.path.anchor;
  self->drag_end = point;
  switch (self->drag) {
  case IDPT_DRAG_NONE:
    break;
  case IDPT_DRAG_BOX:
    self->box[1] = point;
    gtk_widget_queue_draw(GTK_WIDGET(self));
    break;
  case IDPT_DRAG_SELECTION:
    follow_pointer(self);
    break;
  case IDPT_DRAG_AXIS_A:
    idpt_plot_view_set_zoom(self, stretch_of(fixed.x, start.x, moved.x), (IdptPlace){0});
    break;
  case IDPT_DRAG_AXIS_B:
    idpt_plot_view_set_zoom(self, stretch_of(fixed.y, start.y, moved.y), (IdptPlace){0});
    break;
  case IDPT_DRAG_PAN:
  case IDPT_DRAG_PINCH:
    idpt_plot_view_set_zoom(self, scale, moved);
    break;
  }
}

static void end_drag(IdptPlotView *self)
{
  self->drag = IDPT_DRAG_NONE;
  idpt_plot_view_set_boxing(self, false);
}

static GdkEventType event_type_of(GtkGesture *gesture)
{
  GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture));
  return event != NULL ? gdk_event_get_event_type(event) : GDK_EVENT_LAST;
}

static bool is_secondary(GtkGesture *gesture)
{
  return gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture)) == GDK_BUTTON_SECONDARY;
}

static void on_drag_begin(IdptPlotView *self, double x, double y, GtkGesture *gesture)
{
  const GdkEventType type = event_type_of(gesture);
  self->touch = type >= GDK_TOUCH_BEGIN && type <= GDK_TOUCH_CANCEL;
  /* GTK also begins a drag for the finger that a pinch leaves behind. */
  self->press_used = (self->touch && type != GDK_TOUCH_BEGIN) || gtk_widget_get_visible(self->menu);
  if (self->press_used)
    return;
  gtk_widget_grab_focus(GTK_WIDGET(self));
  self->drag_start = (IdptVec){x, y};
}

static void on_drag_update(IdptPlotView *self, double dx, double dy, GtkGesture *gesture)
{
  IdptPlotTask task;
  if (self->press_used)
    return;
  if (self->drag == IDPT_DRAG_NONE &&
      hypot(dx, dy) >= (self->touch ? LEAST_TOUCH_DRAG : IDPT_LEAST_DRAG) &&
      idpt_plot_view_capture(self, &task)) {
    const bool box = self->boxing || is_secondary(gesture) ||
                     gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) &
                         GDK_SHIFT_MASK;
    begin_drag(self, box ? IDPT_DRAG_BOX : idpt_plot_drag_at(&task, self->drag_start, self->touch),
               &task);
  }
  drag_to(self, (IdptVec){self->drag_start.x + dx, self->drag_start.y + dy}, 1);
}

static void open_menu(IdptPlotView *self)
{
  idpt_plot_view_select_near(self, self->drag_start, reach_of(self->touch));
  idpt_plot_view_open_menu(self, self->drag_start);
}

static void on_release(IdptPlotView *self, GtkGesture *gesture)
{
  if (self->drag == IDPT_DRAG_BOX && self->boxing)
    idpt_plot_view_zoom_to_box(self, &self->drag_frame);
  else if (self->drag == IDPT_DRAG_NONE && !self->boxing && is_secondary(gesture))
    open_menu(self);
  else if (self->drag == IDPT_DRAG_NONE && !self->boxing)
    idpt_plot_view_click(self, self->drag_start, reach_of(self->touch));
}

/* A second finger ends a drag too. The first was then the start of a pinch, and selects nothing. */
static void take_back_touch(IdptPlotView *self)
{
  if (self->drag != IDPT_DRAG_SELECTION)
    return;
  idpt_worker_cancel(&self->picker);
  select_if_other(self, &self->dragged);
}

static void on_drag_end(IdptPlotView *self, G_GNUC_UNUSED double dx, G_GNUC_UNUSED double dy,
                        GtkGesture *gesture)
{
  if (self->press_used)
    return;
  self->press_used = true;
  if (self->touch && event_type_of(gesture) != GDK_TOUCH_END)
    take_back_touch(self);
  else
    on_release(self, gesture);
  end_drag(self);
}

static void on_long_press(IdptPlotView *self)
{
  if (self->press_used || self->drag != IDPT_DRAG_NONE || self->boxing)
    return;
  self->press_used = true;
  open_menu(self);
}

static void on_pinch(IdptPlotView *self, double scale, GtkGesture *gesture)
{
  IdptPlotTask task;
  IdptVec centre;
  if (!gtk_gesture_is_recognized(gesture) ||
      !gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y))
    centre = self->pointer;
  if (self->drag != IDPT_DRAG_PINCH && idpt_plot_view_capture(self, &task)) {
    self->press_used = true;
    self->drag_start = centre;
    begin_drag(self, IDPT_DRAG_PINCH, &task);
  }
  if (scale > 0)
    drag_to(self, centre, scale);
}

void idpt_plot_view_bind_gestures(GtkWidgetClass *class)
{
  gtk_widget_class_bind_template_callback(class, on_drag_begin);
  gtk_widget_class_bind_template_callback(class, on_drag_update);
  gtk_widget_class_bind_template_callback(class, on_drag_end);
  gtk_widget_class_bind_template_callback(class, on_long_press);
  gtk_widget_class_bind_template_callback(class, on_pinch);
  gtk_widget_class_bind_template_callback(class, end_drag);
}
