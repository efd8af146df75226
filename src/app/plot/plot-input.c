/* Hovering, clicks, the wheel, keys and the menu on the plot. */
#include "app/plot/plot-view-private.h"

#include "app/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

#define WHEEL_ZOOM 1.5
#define KEY_ZOOM 2.0
#define KEY_PAN 0.1 /* of the view */
#define KEY_STRETCH 1.5

IdptPlace idpt_plot_place_of(const IdptFrame *frame, IdptVec point)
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
    idpt_state_select_triangle(idpt_pane_get_state(IDPT_PANE(owner)), &task->triangle);
}

void idpt_plot_view_select_near(IdptPlotView *self, IdptVec point, double reach)
{
  static const IdptWork work = {N_("Searching"), run_pick, pick_done, idpt_plot_task_free};
  IdptPlotTask task;
  if (!idpt_plot_view_capture(self, &task))
    return;
  task.point = point;
  task.radius = reach * task.style.scale;
  idpt_plot_task_start(&task, &self->picker, &work, self);
}

static uint64_t legend_at(const IdptPlotTask *task, IdptVec point)
{
  return idpt_plot_legend_pick(&task->plot, &task->frame, &task->style, point.x, point.y);
}

static const char *choose_cursor(IdptPlotView *self)
{
  IdptPlotTask task;
  if (!idpt_plot_view_capture(self, &task))
    return NULL;
  const bool dragging = self->drag != IDPT_DRAG_NONE;
  switch (self->boxing ? IDPT_DRAG_BOX
          : dragging   ? self->drag
                       : idpt_plot_drag_at(&task, self->pointer, false)) {
  case IDPT_DRAG_BOX:
    return "crosshair";
  case IDPT_DRAG_AXIS_A:
    return "ew-resize";
  case IDPT_DRAG_AXIS_B:
    return "ns-resize";
  case IDPT_DRAG_SELECTION:
    return dragging ? "grabbing" : "grab";
  case IDPT_DRAG_NONE:
  case IDPT_DRAG_PAN:
  case IDPT_DRAG_PINCH:
    break;
  }
  return dragging ? "grabbing" : legend_at(&task, self->pointer) != 0 ? "pointer" : NULL;
}

void idpt_plot_view_show_cursor(IdptPlotView *self)
{
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), choose_cursor(self));
}

static void on_motion(IdptPlotView *self, double x, double y)
{
  static const IdptWork work = {NULL, run_pick, hover_done, idpt_plot_task_free};
  IdptPlotTask task;
  /* GTK repeats the last position after a redraw. */
  if ((x == self->pointer.x && y == self->pointer.y) || gtk_widget_get_visible(self->menu))
    return;
  self->pointer = (IdptVec){x, y};
  if (self->drag != IDPT_DRAG_NONE || self->boxing || !idpt_plot_view_capture(self, &task))
    return;
  idpt_plot_view_show_cursor(self);
  task.point = self->pointer;
  task.radius = IDPT_REACH * task.style.scale;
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
  if (dy != 0 && self->drag == IDPT_DRAG_NONE && idpt_plot_view_capture(self, &task)) {
    const IdptZoom path =
        idpt_plot_zoom_about(&task.frame, idpt_plot_place_of(&task.frame, self->pointer));
    idpt_plot_view_zoom_along(self, &path, pow(WHEEL_ZOOM, -dy));
  }
  return GDK_EVENT_STOP;
}

void idpt_plot_view_set_boxing(IdptPlotView *self, bool boxing)
{
  self->boxing = boxing;
  idpt_plot_view_show_cursor(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void idpt_plot_view_begin_box(IdptPlotView *self)
{
  IdptPlotTask task;
  if (!idpt_plot_view_capture(self, &task))
    return;
  const IdptRect *area = &task.frame.area;
  self->box[0] = (IdptVec){area->x + 0.3 * area->width, area->y + 0.3 * area->height};
  self->box[1] = (IdptVec){area->x + 0.7 * area->width, area->y + 0.7 * area->height};
  idpt_plot_view_set_boxing(self, true);
  gtk_widget_grab_focus(GTK_WIDGET(self));
  idpt_state_tell(idpt_pane_get_state(IDPT_PANE(self)),
                  _("Drag a box. Or: arrow keys move it, Shift resizes, Enter zooms"));
}

void idpt_plot_view_zoom_to_box(IdptPlotView *self, const IdptFrame *frame)
{
  idpt_plot_view_set_boxing(self, false);
  if (fabs(self->box[0].x - self->box[1].x) < IDPT_LEAST_DRAG ||
      fabs(self->box[0].y - self->box[1].y) < IDPT_LEAST_DRAG)
    return;
  IdptZoom path = {frame->view, .log = frame->log};
  const double depth = idpt_zoom_aim_at_box(&path, idpt_plot_place_of(frame, self->box[0]),
                                            idpt_plot_place_of(frame, self->box[1]));
  idpt_plot_view_stop_motion(self);
  idpt_plot_view_zoom_along(self, &path, exp(depth));
}

void idpt_plot_view_click(IdptPlotView *self, IdptVec point, double reach)
{
  IdptPlotTask task;
  const bool on_notice =
      gtk_widget_pick(GTK_WIDGET(self), point.x, point.y, GTK_PICK_DEFAULT) != GTK_WIDGET(self);
  if (on_notice || !idpt_plot_view_capture(self, &task))
    return;
  const uint64_t d = legend_at(&task, point);
  if (d == 0) {
    idpt_plot_view_select_near(self, point, reach);
    return;
  }
  if (task.plot.summary.n_families > 1)
    idpt_state_tell(idpt_pane_get_state(IDPT_PANE(self)),
                    _("Click the family in the legend to show all again"));
  idpt_state_isolate(idpt_pane_get_state(IDPT_PANE(self)), d);
}

void idpt_plot_view_init_menu(IdptPlotView *self)
{
  self->menu = g_object_new(GTK_TYPE_POPOVER_MENU, "menu-model", self->menu_model, "has-arrow",
                            FALSE, "halign", GTK_ALIGN_START, NULL);
  gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
}

void idpt_plot_view_open_menu(IdptPlotView *self, IdptVec point)
{
  on_leave(self);
  idpt_popover_open_at(GTK_POPOVER(self->menu), point.x, point.y);
}

/* An arrow key's direction on the screen. */
static bool read_arrow(unsigned key, IdptVec *arrow)
{
  *arrow = (IdptVec){(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                     (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
  return arrow->x != 0 || arrow->y != 0;
}

static bool press_in_box(IdptPlotView *self, const IdptFrame *frame, unsigned key, bool resize)
{
  IdptVec arrow;
  if (read_arrow(key, &arrow)) {
    for (int corner = resize; corner < 2; corner++) {
      IdptVec *point = &self->box[corner];
      point->x = CLAMP(point->x + arrow.x * frame->area.width / 40, 0, frame->width);
      point->y = CLAMP(point->y + arrow.y * frame->area.height / 40, 0, frame->height);
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) {
    idpt_plot_view_zoom_to_box(self, frame);
  } else if (key == GDK_KEY_Escape) {
    idpt_plot_view_set_boxing(self, false);
  } else {
    return false;
  }
  return true;
}

static void press_arrow(IdptPlotView *self, const IdptFrame *frame, IdptVec arrow, bool stretch)
{
  const IdptZoom path = stretch ? idpt_plot_view_prepare_stretch(self, frame, arrow.x != 0, 0.5)
                                : idpt_plot_zoom_about(frame, (IdptPlace){0.5, 0.5});
  if (stretch) {
    idpt_plot_view_zoom_along(self, &path, pow(KEY_STRETCH, arrow.x - arrow.y));
  } else {
    idpt_plot_view_begin_zoom(self, &path);
    idpt_plot_view_set_zoom(self, 1, (IdptPlace){-KEY_PAN * arrow.x, KEY_PAN * arrow.y});
  }
}

static gboolean on_key(IdptPlotView *self, unsigned key, unsigned code, GdkModifierType modifiers)
{
  IdptPlotTask task;
  IdptVec arrow;
  const bool shift = modifiers & GDK_SHIFT_MASK;
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) || gtk_widget_get_visible(self->menu) ||
      !idpt_plot_view_capture(self, &task))
    return GDK_EVENT_PROPAGATE;
  key = idpt_key_to_latin(key, code);
  if (self->boxing)
    return press_in_box(self, &task.frame, key, shift);

  const IdptRect *area = &task.frame.area;
  const IdptVec middle = {area->x + area->width / 2, area->y + area->height / 2};
  if (read_arrow(key, &arrow)) {
    press_arrow(self, &task.frame, arrow, shift);
  } else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add) {
    idpt_plot_view_zoom(self, KEY_ZOOM);
  } else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract) {
    idpt_plot_view_zoom(self, 1 / KEY_ZOOM);
  } else if (key == GDK_KEY_0 || key == GDK_KEY_Home) {
    gtk_widget_activate_action(GTK_WIDGET(self), "win.fit", NULL);
  } else if (key == GDK_KEY_BackSpace) {
    idpt_state_go_back(idpt_pane_get_state(IDPT_PANE(self)));
  } else if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up) {
    idpt_state_step(idpt_pane_get_state(IDPT_PANE(self)), key == GDK_KEY_Page_Down ? 1 : -1);
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) {
    idpt_plot_view_select_near(self, middle,
                               hypot(area->width, area->height) / 2 / task.style.scale);
  } else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && shift)) {
    IdptVec at;
    const IdptTriangle *selected = &task.plot.selected;
    const bool in_view =
        selected->c != 0 && idpt_frame_locate(&task.frame, selected->a, selected->b, &at.x, &at.y);
    idpt_plot_view_open_menu(self, in_view ? at : middle);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

void idpt_plot_view_init_input(IdptPlotViewClass *class)
{
  IDPT_SET_TEMPLATE(class, IdptPlotView, "plot-view", IDPT_CHILD(menu_model),
                    IDPT_HANDLER(on_motion), IDPT_HANDLER(on_leave), IDPT_HANDLER(on_scroll),
                    IDPT_HANDLER(on_key));
  idpt_plot_view_bind_gestures(GTK_WIDGET_CLASS(class));
}
