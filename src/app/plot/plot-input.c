/* The pointer, touch and keys on the plot. */
#include "app/plot/plot-view-private.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/widgets.h"

#define WHEEL_ZOOM 1.5
#define KEY_ZOOM 2.0
#define KEY_PAN 0.1 /* of the view */
#define REACH 10.0  /* how near the pointer must be to a triangle, in units of the style */
#define LEAST_DRAG 4.0

static IdptPlace place_of(const IdptFrame *frame, IdptSpot point)
{
  return idpt_frame_to_place(frame, point.x, point.y);
}

static bool run_pick(void *data, IdptJob *job, GError **error)
{
  IdptPlotTask *task = data;
  return idpt_plot_pick(&task->plot, &task->frame, task->point.x, task->point.y, task->radius, job,
                        &task->triangle, error);
}

static void hover_done(void *owner, void *data, G_GNUC_UNUSED const GError *error)
{
  IdptPlotView *self = owner;
  const IdptPlotTask *task = data;
  if (!idpt_triangle_equal(&self->hovered, &task->triangle))
    gtk_widget_queue_draw(owner);
  self->hovered = task->triangle;
}

static void pick_done(void *owner, void *data, const GError *error)
{
  const IdptPlotTask *task = data;
  if (error == NULL && task->triangle.a != 0)
    idpt_state_select_triangle(idpt_pane_get_state(owner), &task->triangle);
}

static void select_near(IdptPlotView *self, IdptPlotTask *task, IdptSpot point, double radius)
{
  static const IdptWork work = {N_("Searching"), run_pick, pick_done, idpt_plot_task_free};
  task->point = point;
  task->radius = radius;
  idpt_plot_task_start(task, &self->picker, &work, self);
}

static uint64_t legend_at(const IdptPlotTask *task, IdptSpot point)
{
  return idpt_plot_legend_pick(&task->plot, &task->frame, &task->style, point.x, point.y);
}

static void on_motion(IdptPlotView *self, double x, double y)
{
  static const IdptWork work = {NULL, run_pick, hover_done, idpt_plot_task_free};
  IdptPlotTask task;
  /* GTK repeats the last position after a redraw. */
  if (x == self->pointer.x && y == self->pointer.y)
    return;
  self->pointer = (IdptSpot){x, y};
  if (self->drag != IDPT_DRAG_NONE || self->boxing || !idpt_plot_view_capture(self, &task))
    return;
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                  legend_at(&task, self->pointer) != 0 ? "pointer" : NULL);
  task.point = self->pointer;
  task.radius = REACH * task.style.scale;
  idpt_plot_task_start(&task, &self->hoverer, &work, self);
}

static void on_leave(IdptPlotView *self)
{
  idpt_worker_cancel(&self->hoverer);
  self->hovered = (IdptTriangle){0};
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean on_scroll(IdptPlotView *self, G_GNUC_UNUSED double dx, double dy,
                          GtkEventControllerScroll *controller)
{
  IdptPlotTask task;
  if (gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_SURFACE)
    dy /= 25;
  if (dy != 0 && self->drag == IDPT_DRAG_NONE && idpt_plot_view_capture(self, &task))
    idpt_plot_view_zoom_about(self, place_of(&task.frame, self->pointer), pow(WHEEL_ZOOM, -dy));
  return GDK_EVENT_STOP;
}

static void set_boxing(IdptPlotView *self, bool boxing)
{
  self->boxing = boxing;
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), boxing ? "crosshair" : NULL);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void idpt_plot_view_begin_box(IdptPlotView *self)
{
  IdptPlotTask task;
  if (!idpt_plot_view_capture(self, &task))
    return;
  const IdptRect *area = &task.frame.area;
  self->box[0] = (IdptSpot){area->x + 0.3 * area->width, area->y + 0.3 * area->height};
  self->box[1] = (IdptSpot){area->x + 0.7 * area->width, area->y + 0.7 * area->height};
  set_boxing(self, true);
  gtk_widget_grab_focus(GTK_WIDGET(self));
  idpt_state_tell(idpt_pane_get_state(self),
                  _("Drag a box. Or: arrow keys move it, Shift resizes, Enter zooms"));
}

static void zoom_to_box(IdptPlotView *self, const IdptFrame *frame)
{
  const IdptPlace one = place_of(frame, self->box[0]), other = place_of(frame, self->box[1]);
  set_boxing(self, false);
  if (fabs(self->box[0].x - self->box[1].x) < LEAST_DRAG ||
      fabs(self->box[0].y - self->box[1].y) < LEAST_DRAG)
    return;
  idpt_plot_view_stop_motion(self);
  idpt_plot_view_begin_move(self);
  idpt_plot_view_crop(self, frame, (IdptPlace){fmin(one.x, other.x), fmin(one.y, other.y)},
                      (IdptPlace){fmax(one.x, other.x), fmax(one.y, other.y)});
}

/* Fixes the frame that a gesture is measured against. */
static bool begin_drag(IdptPlotView *self, IdptDrag drag, IdptSpot start)
{
  IdptPlotTask task;
  if (!idpt_plot_view_capture(self, &task))
    return false;
  self->drag = drag;
  self->drag_frame = task.frame;
  self->drag_start = start;
  if (drag == IDPT_DRAG_BOX) {
    self->box[0] = start;
    set_boxing(self, true);
  } else {
    idpt_plot_view_begin_move(self);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "grabbing");
  }
  return true;
}

static void end_drag(IdptPlotView *self)
{
  self->drag = IDPT_DRAG_NONE;
  set_boxing(self, false);
}

static void on_drag_begin(IdptPlotView *self, double x, double y)
{
  gtk_widget_grab_focus(GTK_WIDGET(self));
  self->drag_start = (IdptSpot){x, y};
}

static void on_drag_update(IdptPlotView *self, double dx, double dy, GtkGestureSingle *gesture)
{
  if (self->drag == IDPT_DRAG_NONE) {
    const bool box = self->boxing ||
                     gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_SECONDARY ||
                     gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) &
                         GDK_SHIFT_MASK;
    if (hypot(dx, dy) < LEAST_DRAG ||
        !begin_drag(self, box ? IDPT_DRAG_BOX : IDPT_DRAG_PAN, self->drag_start))
      return;
  }
  const IdptFrame *frame = &self->drag_frame;
  const IdptSpot now = {self->drag_start.x + dx, self->drag_start.y + dy};
  if (self->drag == IDPT_DRAG_PAN)
    idpt_plot_view_transform(self, frame, place_of(frame, self->drag_start), place_of(frame, now),
                             1);
  self->box[1] = now;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void click(IdptPlotView *self, IdptSpot point)
{
  IdptPlotTask task;
  const bool on_notice =
      gtk_widget_pick(GTK_WIDGET(self), point.x, point.y, GTK_PICK_DEFAULT) != GTK_WIDGET(self);
  if (on_notice || !idpt_plot_view_capture(self, &task))
    return;
  const uint64_t d = legend_at(&task, point);
  if (d == 0) {
    select_near(self, &task, point, REACH * task.style.scale);
    return;
  }
  if (task.plot.summary.n_families > 1)
    idpt_state_tell(idpt_pane_get_state(self),
                    _("Click the family in the legend to show all again"));
  idpt_state_isolate(idpt_pane_get_state(self), d);
}

static void on_drag_end(IdptPlotView *self)
{
  if (self->drag == IDPT_DRAG_PINCH)
    return;
  if (self->drag == IDPT_DRAG_BOX && self->boxing)
    zoom_to_box(self, &self->drag_frame);
  else if (self->drag == IDPT_DRAG_NONE && !self->boxing)
    click(self, self->drag_start);
  end_drag(self);
}

static IdptSpot pinch_centre(const IdptPlotView *self, GtkGesture *gesture)
{
  IdptSpot centre;
  const bool touched = gtk_gesture_is_recognized(gesture) &&
                       gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
  return touched ? centre : self->pointer;
}

static void on_pinch(IdptPlotView *self, double scale, GtkGesture *gesture)
{
  const IdptSpot centre = pinch_centre(self, gesture);
  const IdptFrame *frame = &self->drag_frame;
  if (scale > 0 && (self->drag == IDPT_DRAG_PINCH || begin_drag(self, IDPT_DRAG_PINCH, centre)))
    idpt_plot_view_transform(self, frame, place_of(frame, self->drag_start),
                             place_of(frame, centre), scale);
}

/* An arrow key's direction on the screen. */
static bool read_arrow(unsigned key, IdptSpot *arrow)
{
  *arrow = (IdptSpot){(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                      (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
  return arrow->x != 0 || arrow->y != 0;
}

static bool press_in_box(IdptPlotView *self, const IdptFrame *frame, unsigned key, bool resize)
{
  IdptSpot arrow;
  if (read_arrow(key, &arrow)) {
    for (int corner = resize; corner < 2; corner++) {
      IdptSpot *point = &self->box[corner];
      point->x = CLAMP(point->x + arrow.x * frame->area.width / 40, 0, frame->width);
      point->y = CLAMP(point->y + arrow.y * frame->area.height / 40, 0, frame->height);
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) {
    zoom_to_box(self, frame);
  } else if (key == GDK_KEY_Escape) {
    set_boxing(self, false);
  } else {
    return false;
  }
  return true;
}

static gboolean on_key(IdptPlotView *self, unsigned key, G_GNUC_UNUSED unsigned code,
                       GdkModifierType modifiers)
{
  IdptPlotTask task;
  IdptSpot arrow;
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) || !idpt_plot_view_capture(self, &task))
    return GDK_EVENT_PROPAGATE;
  if (self->boxing)
    return press_in_box(self, &task.frame, key, modifiers & GDK_SHIFT_MASK);

  const IdptRect *area = &task.frame.area;
  if (read_arrow(key, &arrow)) {
    idpt_plot_view_begin_move(self);
    idpt_plot_view_transform(self, &task.frame, (IdptPlace){KEY_PAN * arrow.x, -KEY_PAN * arrow.y},
                             (IdptPlace){0, 0}, 1);
  } else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add) {
    idpt_plot_view_zoom(self, KEY_ZOOM);
  } else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract) {
    idpt_plot_view_zoom(self, 1 / KEY_ZOOM);
  } else if (key == GDK_KEY_0 || key == GDK_KEY_Home) {
    gtk_widget_activate_action(GTK_WIDGET(self), "win.fit", NULL);
  } else if (key == GDK_KEY_BackSpace) {
    idpt_state_go_back(idpt_pane_get_state(self));
  } else if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up) {
    idpt_state_step(idpt_pane_get_state(self), key == GDK_KEY_Page_Down ? 1 : -1);
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) {
    select_near(self, &task, (IdptSpot){area->x + area->width / 2, area->y + area->height / 2},
                hypot(area->width, area->height) / 2);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

void idpt_plot_view_init_input(IdptPlotViewClass *class)
{
  IDPT_SET_TEMPLATE(class, G_GNUC_UNUSED IdptPlotView, "plot-view", IDPT_HANDLER(on_motion),
                    IDPT_HANDLER(on_leave), IDPT_HANDLER(on_scroll), IDPT_HANDLER(on_drag_begin),
                    IDPT_HANDLER(on_drag_update), IDPT_HANDLER(on_drag_end), IDPT_HANDLER(on_pinch),
                    IDPT_HANDLER(end_drag), IDPT_HANDLER(on_key));
}
