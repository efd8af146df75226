/* The plot's widget: it draws, and turns the pointer, fingers and keys into requests to its motion
 * and its picker. Every frame draws the axes afresh around the painter's last layer of points,
 * moved into place, and asks the painter for the layer of the new frame. */
#include "app/plot/plot-view.h"

#include "app/plot/pin-actions.h"
#include "app/plot/pixel-grid.h"
#include "app/plot/plot-motion.h"
#include "app/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

#define REACH 10.0      /* how near the pointer must be to a triangle, in units of the style */
#define TOUCH_REACH 2.0 /* a finger reaches this many times as far as the pointer */
#define LEAST_DRAG 4.0
#define LEAST_TOUCH_DRAG 10.0
/* An axis that is grabbed nearer than this to its fixed place stretches as if grabbed here. */
#define LEAST_LEVER 0.2
#define LEAST_STRETCH 0.02
#define WHEEL_ZOOM 1.5
#define KEY_ZOOM 2.0
#define KEY_PAN 0.1 /* of the view */
#define KEY_STRETCH 1.5

typedef enum {
  DRAG_NONE, /* also a press that has not moved yet, and may be a click */
  DRAG_PAN,
  DRAG_BOX,
  DRAG_PINCH,
  DRAG_AXIS_A,
  DRAG_AXIS_B,
  DRAG_SELECTION, /* along its parabola */
} Drag;

struct _IdptPlotView {
  IdptPane parent;
  IdptPlotPainter painter;
  IdptPlotPicker picker;
  IdptPlotMotion *motion;
  GtkWidget *notice, *menu;
  GtkLabel *notice_text;
  GtkButton *notice_button;
  GMenuModel *menu_model;

  IdptPlotAdvice offered; /* by the notice */
  IdptHidden hidden;      /* when the layer was last asked for */

  IdptVec pointer;
  bool touch;      /* the last press was a finger's */
  bool press_used; /* that press has ended, or has become a pinch or a long press */
  Drag drag;
  IdptFrame drag_frame;
  IdptVec drag_start;
  IdptPlace drag_anchor; /* the place that stays still while an axis is stretched */
  IdptTriangle dragged;  /* the selection when its drag began */
  bool boxing;           /* a box to zoom to is showing */
  IdptVec box[2];        /* its opposite corners */
};

G_DEFINE_FINAL_TYPE(IdptPlotView, idpt_plot_view, IDPT_TYPE_PANE)

IdptPlotPainter *idpt_plot_view_get_painter(IdptPlotView *self)
{
  return &self->painter;
}

const IdptPlotPicker *idpt_plot_view_get_picker(IdptPlotView *self)
{
  return &self->picker;
}

/* Drawing */

static void draw_box(const IdptPlotView *self, cairo_t *cr, const IdptStyle *style)
{
  const IdptColour colour = idpt_style_colour(style, IDPT_INK_M);
  const IdptVec *box = self->box;
  cairo_rectangle(cr, box[0].x, box[0].y, box[1].x - box[0].x, box[1].y - box[0].y);
  idpt_colour_set_source(cr, colour, 0.15);
  cairo_fill_preserve(cr);
  idpt_colour_set_source(cr, colour, 1);
  cairo_set_line_width(cr, 1.5 * style->scale);
  cairo_stroke(cr);
}

static void draw_plot(IdptPlotView *self, GtkSnapshot *snapshot)
{
  IdptPlotCapture shown;
  if (!idpt_plot_capture(IDPT_PANE(self), &shown))
    return;
  idpt_plot_painter_renew(&self->painter, &shown);

  g_autoptr(cairo_t) cr = idpt_pixel_grid_append_cairo(GTK_WIDGET(self), snapshot);
  idpt_plot_draw(cr, &shown.plot, &shown.frame, self->painter.layer, &shown.style);
  cairo_new_path(cr);
  if (self->boxing)
    draw_box(self, cr, &shown.style);
  else
    idpt_plot_picker_draw_hover(&self->picker, cr, &shown, self->pointer);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  draw_plot(IDPT_PLOT_VIEW(widget), snapshot);
  GTK_WIDGET_CLASS(idpt_plot_view_parent_class)->snapshot(widget, snapshot);
}

static bool is_moving(IdptPane *pane)
{
  const IdptPlotView *self = IDPT_PLOT_VIEW(pane);
  return self->drag != DRAG_NONE || !idpt_plot_motion_is_at_rest(self->motion);
}

/* Fades a plot that waits for its result, and puts a notice on one that was stopped, has failed or
 * shows nothing useful. */
static void show_status(IdptPane *pane)
{
  IdptPlotView *self = IDPT_PLOT_VIEW(pane);
  IdptState *state = idpt_pane_get_state(pane);
  uint64_t count;
  const bool waiting = !idpt_state_is_summarised(state);
  const bool stopped = waiting ? idpt_state_get_count(state, &count) == IDPT_COUNT_STOPPED
                               : idpt_plot_painter_was_stopped(&self->painter);
  const bool given_up = stopped || (!waiting && self->painter.failure != NULL);
  if (given_up) {
    g_autofree char *text = g_strjoin(
        " ", stopped ? _("The plot was stopped.") : self->painter.failure->message,
        self->painter.layer != NULL ? _("These are the points from before.") : NULL, NULL);
    gtk_label_set_text(self->notice_text, text);
    gtk_button_set_label(self->notice_button, _("Try Again"));
  }
  /* The condition would fail in the same way again, and its field offers the way out. */
  gtk_widget_set_visible(GTK_WIDGET(self->notice_button),
                         waiting || !idpt_plot_painter_lacks_matches(&self->painter));
  const IdptPlotAdvice advice =
      given_up || waiting || idpt_pane_is_projected(pane) ? IDPT_ADVICE_NONE : self->painter.advice;
  if (advice != IDPT_ADVICE_NONE) {
    gtk_label_set_text(self->notice_text, idpt_plot_advice_describe(advice));
    gtk_button_set_label(self->notice_button,
                         advice == IDPT_ADVICE_LOG ? _("Use Log Axes") : _("Fit"));
  }
  self->offered = advice;
  gtk_widget_set_visible(self->notice, given_up || advice != IDPT_ADVICE_NONE);
  idpt_widget_set_class(self, "stale", waiting && !stopped);
}

static void on_notice_clicked(IdptPlotView *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  gtk_widget_grab_focus(GTK_WIDGET(self));
  if (self->offered != IDPT_ADVICE_NONE) {
    gtk_widget_activate_action(GTK_WIDGET(self),
                               self->offered == IDPT_ADVICE_LOG ? "win.log" : "win.fit", NULL);
    return;
  }
  idpt_plot_painter_invalidate(&self->painter);
  if (!idpt_state_is_summarised(state))
    idpt_state_resume(state);
  show_status(IDPT_PANE(self));
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* What lies under the pointer */

static IdptPlace place_of(const IdptFrame *frame, IdptVec point)
{
  return idpt_frame_to_place(frame, point.x, point.y);
}

/* False if the plot shows no selection, or that is out of view. */
static bool locate_selection(const IdptPlotCapture *shown, bool mirrored, IdptVec *at)
{
  const IdptTriangle *t = &shown->plot.selected;
  return t->c != 0 && shown->plot.hidden == 0 &&
         idpt_frame_locate(&shown->frame, mirrored ? t->b : t->a, mirrored ? t->a : t->b, &at->x,
                           &at->y);
}

static bool is_near_selection(const IdptPlotCapture *shown, IdptVec point, double reach)
{
  IdptVec at;
  for (int mirrored = 0; mirrored <= shown->plot.options.mirror; mirrored++)
    if (locate_selection(shown, mirrored, &at) && hypot(at.x - point.x, at.y - point.y) <= reach)
      return true;
  return false;
}

static double reach_of(bool touch)
{
  return REACH * (touch ? TOUCH_REACH : 1);
}

/* What a plain drag from this point would do. */
static Drag drag_at(const IdptPlotCapture *shown, IdptVec point, bool touch)
{
  const IdptPlace place = place_of(&shown->frame, point);
  if (is_near_selection(shown, point, reach_of(touch) * shown->style.scale))
    return DRAG_SELECTION;
  if (place.y < 0 && place.x >= 0 && place.x <= 1)
    return DRAG_AXIS_A;
  if (place.x < 0 && place.y >= 0 && place.y <= 1)
    return DRAG_AXIS_B;
  return DRAG_PAN;
}

static uint64_t legend_at(const IdptPlotView *self, const IdptPlotCapture *shown, IdptVec point)
{
  const IdptLayer *layer = self->painter.layer;
  if (layer == NULL || idpt_layer_is_empty(layer))
    return 0;
  return idpt_plot_legend_pick(&shown->plot, &shown->frame, &shown->style, &layer->listed, point.x,
                               point.y);
}

static const char *choose_cursor(IdptPlotView *self)
{
  IdptPlotCapture shown;
  if (!idpt_plot_capture(IDPT_PANE(self), &shown))
    return NULL;
  const bool dragging = self->drag != DRAG_NONE;
  switch (self->boxing ? DRAG_BOX : dragging ? self->drag : drag_at(&shown, self->pointer, false)) {
  case DRAG_BOX:
    return "crosshair";
  case DRAG_AXIS_A:
    return "ew-resize";
  case DRAG_AXIS_B:
    return "ns-resize";
  case DRAG_SELECTION:
    return dragging ? "grabbing" : "grab";
  case DRAG_NONE:
  case DRAG_PAN:
  case DRAG_PINCH:
    break;
  }
  return dragging ? "grabbing" : legend_at(self, &shown, self->pointer) != 0 ? "pointer" : NULL;
}

static void show_cursor(IdptPlotView *self)
{
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), choose_cursor(self));
}

static void on_motion(IdptPlotView *self, double x, double y)
{
  /* GTK repeats the last position after a redraw. */
  if ((x == self->pointer.x && y == self->pointer.y) || gtk_widget_get_visible(self->menu))
    return;
  self->pointer = (IdptVec){x, y};
  if (self->drag != DRAG_NONE || self->boxing)
    return;
  show_cursor(self);
  idpt_plot_picker_hover(&self->picker, self->pointer, REACH);
}

static void on_leave(IdptPlotView *self)
{
  idpt_plot_picker_end_hover(&self->picker);
}

static void open_menu(IdptPlotView *self, GMenuModel *model, IdptVec point)
{
  on_leave(self);
  if (model != gtk_popover_menu_get_menu_model(GTK_POPOVER_MENU(self->menu)))
    gtk_popover_menu_set_menu_model(GTK_POPOVER_MENU(self->menu), model);
  idpt_popover_open_at(GTK_POPOVER(self->menu), point.x, point.y);
}

static void click(IdptPlotView *self, IdptVec point, double reach)
{
  IdptPlotCapture shown;
  const bool on_notice =
      gtk_widget_pick(GTK_WIDGET(self), point.x, point.y, GTK_PICK_DEFAULT) != GTK_WIDGET(self);
  if (on_notice || !idpt_plot_capture(IDPT_PANE(self), &shown))
    return;
  const uint64_t d = legend_at(self, &shown, point);
  if (d == 0) {
    idpt_plot_picker_select(&self->picker, point, reach);
    return;
  }
  if (shown.plot.summary.n_families > 1)
    idpt_state_tell(idpt_pane_get_state(IDPT_PANE(self)),
                    _("Click the family in the legend to show all again"));
  idpt_state_isolate(idpt_pane_get_state(IDPT_PANE(self)), d);
}

/* Zooming */

static IdptZoom zoom_about(const IdptFrame *frame, IdptPlace anchor)
{
  return (IdptZoom){frame->view, frame->log, {CLAMP(anchor.x, 0, 1), CLAMP(anchor.y, 0, 1)}, 1, 1};
}

/* A zoom of one axis, about zero if that is in view and else about `place`. It cannot keep the
 * scales equal, so this turns that option off. */
static IdptZoom prepare_stretch(IdptPlotView *self, const IdptFrame *frame, bool across,
                                double place)
{
  const IdptCoordInterval axis = across ? frame->view.a : frame->view.b;
  if (!frame->log && axis.min <= 0 && axis.max > 0)
    place = idpt_axis_place(axis, false, 0);
  if (idpt_pane_get_scene(IDPT_PANE(self))->plot.equal_scales) {
    g_object_set(idpt_pane_get_state(IDPT_PANE(self)), "equal-scales", FALSE, NULL);
    /* The view stays as wide as the equal scales made it, even if the zoom is at its stop. */
    idpt_state_set_view(idpt_pane_get_state(IDPT_PANE(self)), &frame->view);
    idpt_state_tell(idpt_pane_get_state(IDPT_PANE(self)), _("The scales are no longer equal"));
  }
  return (IdptZoom){frame->view, frame->log, {place, place}, across, !across};
}

void idpt_plot_view_zoom(IdptPlotView *self, double factor, bool about_selection)
{
  IdptPlotCapture shown;
  IdptVec at;
  if (!idpt_plot_capture(IDPT_PANE(self), &shown))
    return;
  const bool anchored = about_selection && locate_selection(&shown, false, &at);
  const IdptZoom path =
      zoom_about(&shown.frame, anchored ? place_of(&shown.frame, at) : (IdptPlace){0.5, 0.5});
  idpt_plot_motion_ease_zoom(self->motion, &path, factor);
}

void idpt_plot_view_fly_to_selection(IdptPlotView *self)
{
  idpt_plot_motion_fly_to_selection(self->motion);
}

static gboolean on_scroll(IdptPlotView *self, G_GNUC_UNUSED double dx, double dy,
                          GtkEventControllerScroll *controller)
{
  IdptPlotCapture shown;
  if (gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_SURFACE)
    dy /= 25;
  if (dy != 0 && self->drag == DRAG_NONE && idpt_plot_capture(IDPT_PANE(self), &shown)) {
    const IdptZoom path = zoom_about(&shown.frame, place_of(&shown.frame, self->pointer));
    idpt_plot_motion_ease_zoom(self->motion, &path, pow(WHEEL_ZOOM, -dy));
  }
  return GDK_EVENT_STOP;
}

static void set_boxing(IdptPlotView *self, bool boxing)
{
  self->boxing = boxing;
  show_cursor(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void idpt_plot_view_begin_box(IdptPlotView *self)
{
  IdptPlotCapture shown;
  if (!idpt_plot_capture(IDPT_PANE(self), &shown))
    return;
  const IdptRect *area = &shown.frame.area;
  self->box[0] = (IdptVec){area->x + 0.3 * area->width, area->y + 0.3 * area->height};
  self->box[1] = (IdptVec){area->x + 0.7 * area->width, area->y + 0.7 * area->height};
  set_boxing(self, true);
  gtk_widget_grab_focus(GTK_WIDGET(self));
  idpt_state_tell(idpt_pane_get_state(IDPT_PANE(self)),
                  _("Drag a box. Or: arrow keys move it, Shift resizes, Enter zooms"));
}

static void zoom_to_box(IdptPlotView *self, const IdptFrame *frame)
{
  set_boxing(self, false);
  if (fabs(self->box[0].x - self->box[1].x) < LEAST_DRAG ||
      fabs(self->box[0].y - self->box[1].y) < LEAST_DRAG)
    return;
  IdptZoom path = {frame->view, .log = frame->log};
  const double depth =
      idpt_zoom_aim_at_box(&path, place_of(frame, self->box[0]), place_of(frame, self->box[1]));
  idpt_plot_motion_stop(self->motion);
  idpt_plot_motion_ease_zoom(self->motion, &path, exp(depth));
}

/* A press, which becomes a click, a drag, a pinch or a long press */

static void begin_drag(IdptPlotView *self, Drag drag, const IdptPlotCapture *shown)
{
  const IdptFrame *frame = &shown->frame;
  IdptZoom path = zoom_about(frame, place_of(frame, self->drag_start));
  self->drag = drag;
  self->drag_frame = *frame;
  idpt_worker_cancel(&self->picker.hoverer);
  switch (drag) {
  case DRAG_NONE:
    break;
  case DRAG_BOX:
    self->box[0] = self->drag_start;
    self->boxing = true;
    break;
  case DRAG_SELECTION:
    idpt_worker_cancel(&self->picker.selector);
    self->dragged = shown->plot.selected;
    break;
  case DRAG_AXIS_A:
  case DRAG_AXIS_B:
    path = prepare_stretch(self, frame, drag == DRAG_AXIS_A, 0);
    self->drag_anchor = path.anchor;
    G_GNUC_FALLTHROUGH;
  case DRAG_PAN:
  case DRAG_PINCH:
    idpt_plot_motion_begin_zoom(self->motion, &path);
    break;
  }
  show_cursor(self);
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
  const IdptPlace start = place_of(&self->drag_frame, self->drag_start);
  const IdptPlace now = place_of(&self->drag_frame, point);
  const IdptPlace moved = {now.x - start.x, now.y - start.y}, fixed = self->drag_anchor;
  switch (self->drag) {
  case DRAG_NONE:
    break;
  case DRAG_BOX:
    self->box[1] = point;
    gtk_widget_queue_draw(GTK_WIDGET(self));
    break;
  case DRAG_SELECTION:
    idpt_plot_picker_follow(&self->picker, point, !self->touch);
    break;
  case DRAG_AXIS_A:
    idpt_plot_motion_set_zoom(self->motion, stretch_of(fixed.x, start.x, moved.x), (IdptPlace){0});
    break;
  case DRAG_AXIS_B:
    idpt_plot_motion_set_zoom(self->motion, stretch_of(fixed.y, start.y, moved.y), (IdptPlace){0});
    break;
  case DRAG_PAN:
  case DRAG_PINCH:
    idpt_plot_motion_set_zoom(self->motion, scale, moved);
    break;
  }
}

static void end_drag(IdptPlotView *self)
{
  self->drag = DRAG_NONE;
  set_boxing(self, false);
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
  IdptPlotCapture shown;
  if (self->press_used)
    return;
  if (self->drag == DRAG_NONE && hypot(dx, dy) >= (self->touch ? LEAST_TOUCH_DRAG : LEAST_DRAG) &&
      idpt_plot_capture(IDPT_PANE(self), &shown)) {
    const bool box = self->boxing || is_secondary(gesture) ||
                     gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) &
                         GDK_SHIFT_MASK;
    begin_drag(self, box ? DRAG_BOX : drag_at(&shown, self->drag_start, self->touch), &shown);
  }
  drag_to(self, (IdptVec){self->drag_start.x + dx, self->drag_start.y + dy}, 1);
}

static void open_menu_at_press(IdptPlotView *self)
{
  IdptPlotCapture shown;
  const uint64_t d =
      idpt_plot_capture(IDPT_PANE(self), &shown) ? legend_at(self, &shown, self->drag_start) : 0;
  g_autoptr(GMenuModel) model =
      d != 0 ? idpt_pin_menu_new(&shown.plot.options.pins, d) : g_object_ref(self->menu_model);
  if (d == 0)
    idpt_plot_picker_select(&self->picker, self->drag_start, reach_of(self->touch));
  open_menu(self, model, self->drag_start);
}

static void on_release(IdptPlotView *self, GtkGesture *gesture)
{
  if (self->drag == DRAG_BOX && self->boxing)
    zoom_to_box(self, &self->drag_frame);
  else if (self->drag == DRAG_NONE && !self->boxing && is_secondary(gesture))
    open_menu_at_press(self);
  else if (self->drag == DRAG_NONE && !self->boxing)
    click(self, self->drag_start, reach_of(self->touch));
}

static void on_drag_end(IdptPlotView *self, G_GNUC_UNUSED double dx, G_GNUC_UNUSED double dy,
                        GtkGesture *gesture)
{
  if (self->press_used)
    return;
  self->press_used = true;
  /* A second finger ends a drag too. The first was then the start of a pinch, and selects nothing.
   */
  const bool released = !self->touch || event_type_of(gesture) == GDK_TOUCH_END;
  if (released)
    on_release(self, gesture);
  else if (self->drag == DRAG_SELECTION)
    idpt_plot_picker_revert(&self->picker, &self->dragged);
  end_drag(self);
}

static void on_long_press(IdptPlotView *self)
{
  if (self->press_used || self->drag != DRAG_NONE || self->boxing)
    return;
  self->press_used = true;
  open_menu_at_press(self);
}

static void on_pinch(IdptPlotView *self, double scale, GtkGesture *gesture)
{
  IdptPlotCapture shown;
  IdptVec centre;
  if (!gtk_gesture_is_recognized(gesture) ||
      !gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y))
    centre = self->pointer;
  if (self->drag != DRAG_PINCH && idpt_plot_capture(IDPT_PANE(self), &shown)) {
    self->press_used = true;
    self->drag_start = centre;
    begin_drag(self, DRAG_PINCH, &shown);
  }
  if (scale > 0)
    drag_to(self, centre, scale);
}

/* Keys */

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
    zoom_to_box(self, frame);
  } else if (key == GDK_KEY_Escape) {
    set_boxing(self, false);
  } else {
    return false;
  }
  return true;
}

static void press_arrow(IdptPlotView *self, const IdptFrame *frame, IdptVec arrow, bool stretch)
{
  const IdptZoom path = stretch ? prepare_stretch(self, frame, arrow.x != 0, 0.5)
                                : zoom_about(frame, (IdptPlace){0.5, 0.5});
  if (stretch) {
    idpt_plot_motion_ease_zoom(self->motion, &path, pow(KEY_STRETCH, arrow.x - arrow.y));
  } else {
    idpt_plot_motion_begin_zoom(self->motion, &path);
    idpt_plot_motion_set_zoom(self->motion, 1, (IdptPlace){-KEY_PAN * arrow.x, KEY_PAN * arrow.y});
  }
}

static gboolean on_key(IdptPlotView *self, unsigned key, unsigned code, GdkModifierType modifiers)
{
  IdptPlotCapture shown;
  IdptVec arrow;
  const bool shift = modifiers & GDK_SHIFT_MASK;
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) || gtk_widget_get_visible(self->menu) ||
      !idpt_plot_capture(IDPT_PANE(self), &shown))
    return GDK_EVENT_PROPAGATE;
  key = idpt_key_to_latin(key, code);
  if (self->boxing)
    return press_in_box(self, &shown.frame, key, shift);

  const IdptRect *area = &shown.frame.area;
  const IdptVec middle = {area->x + area->width / 2, area->y + area->height / 2};
  if (read_arrow(key, &arrow)) {
    press_arrow(self, &shown.frame, arrow, shift);
  } else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add) {
    idpt_plot_view_zoom(self, KEY_ZOOM, false);
  } else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract) {
    idpt_plot_view_zoom(self, 1 / KEY_ZOOM, false);
  } else if (key == GDK_KEY_0 || key == GDK_KEY_Home) {
    gtk_widget_activate_action(GTK_WIDGET(self), "win.fit", NULL);
  } else if (key == GDK_KEY_BackSpace) {
    idpt_state_go_back(idpt_pane_get_state(IDPT_PANE(self)));
  } else if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up) {
    idpt_state_step(idpt_pane_get_state(IDPT_PANE(self)), key == GDK_KEY_Page_Down ? 1 : -1);
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) {
    idpt_plot_picker_select(&self->picker, middle,
                            hypot(area->width, area->height) / 2 / shown.style.scale);
  } else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && shift)) {
    IdptVec at;
    open_menu(self, self->menu_model, locate_selection(&shown, false, &at) ? at : middle);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

/* The widget */

static void describe(IdptPlotView *self)
{
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  g_autofree char *query = idpt_scene_describe_query(scene, IDPT_DIGITS_GROUPED);
  g_autofree char *description = g_strdup_printf(
      /* Translators: %s is a query, such as "a ≤ 100". */
      _("The triangles with %s: a across, b up, coloured by d. Arrow keys pan, plus and minus "
        "zoom, and Enter selects the triangle nearest the middle."),
      query);
  const unsigned n_marks = scene->plot.marks != NULL ? scene->plot.marks->len : 0;
  g_autofree char *marks = g_strdup_printf(
      ngettext("%u triangle is marked.", "%u triangles are marked.", n_marks), n_marks);
  g_autofree char *whole = g_strjoin(" ", description, n_marks > 0 ? marks : NULL, NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, whole,
                                 -1);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  const IdptChange content = IDPT_CHANGE_SUMMARY | IDPT_CHANGE_PLOT | IDPT_CHANGE_STYLE;
  IdptPlotView *self = IDPT_PLOT_VIEW(pane);
  if (changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_PLOT | IDPT_CHANGE_MARKS | IDPT_CHANGE_FIGURE |
                 IDPT_CHANGE_SELECTION))
    describe(self);
  if (changes & IDPT_CHANGE_QUERY)
    idpt_worker_cancel(&self->picker.selector);
  idpt_plot_motion_state_changed(self->motion, changes);
  if (changes & (content | IDPT_CHANGE_QUERY))
    idpt_worker_cancel(&self->painter.worker);
  /* The layer has the legend and the marks' labels, which leave out what is hidden. */
  const IdptScene *scene = idpt_pane_get_scene(pane);
  const bool relabel =
      scene->figure.hidden != self->hidden ||
      (scene->figure.hidden != 0 && scene->plot.marks != NULL && changes & IDPT_CHANGE_SELECTION);
  self->hidden = scene->figure.hidden;
  if (changes & (content | IDPT_CHANGE_VIEW | IDPT_CHANGE_MARKS) || relabel) {
    idpt_plot_painter_invalidate(&self->painter);
    idpt_plot_picker_end_hover(&self->picker);
  }
  show_status(pane);
  if (changes &
      (content | IDPT_CHANGE_VIEW | IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE | IDPT_CHANGE_MARKS))
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void dispose(GObject *object)
{
  IdptPlotView *self = IDPT_PLOT_VIEW(object);
  idpt_plot_painter_clear(&self->painter);
  idpt_work_cancel(&self->picker);
  g_clear_pointer(&self->motion, idpt_plot_motion_free);
  g_clear_pointer(&self->menu, gtk_widget_unparent);
  G_OBJECT_CLASS(idpt_plot_view_parent_class)->dispose(object);
}

static void idpt_plot_view_class_init(IdptPlotViewClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  GTK_WIDGET_CLASS(class)->snapshot = snapshot;
  IDPT_PANE_CLASS(class)->changed = changed;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "canvas");
  IDPT_SET_TEMPLATE(class, IdptPlotView, "plot-view", IDPT_CHILD(notice), IDPT_CHILD(notice_text),
                    IDPT_CHILD(menu_model), IDPT_CHILD(notice_button),
                    IDPT_HANDLER(on_notice_clicked), IDPT_HANDLER(on_motion),
                    IDPT_HANDLER(on_leave), IDPT_HANDLER(on_scroll), IDPT_HANDLER(on_key),
                    IDPT_HANDLER(on_drag_begin), IDPT_HANDLER(on_drag_update),
                    IDPT_HANDLER(on_drag_end), IDPT_HANDLER(on_long_press), IDPT_HANDLER(on_pinch),
                    IDPT_HANDLER(end_drag));
}

static void idpt_plot_view_init(IdptPlotView *self)
{
  IdptPane *pane = IDPT_PANE(self);
  self->painter = (IdptPlotPainter){.pane = pane, .is_moving = is_moving, .finished = show_status};
  self->picker = (IdptPlotPicker){.pane = pane};
  self->motion = idpt_plot_motion_new(pane);
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_pixel_grid_follow(GTK_WIDGET(self));
  self->menu = g_object_new(GTK_TYPE_POPOVER_MENU, "menu-model", self->menu_model, "has-arrow",
                            FALSE, "halign", GTK_ALIGN_START, NULL);
  gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
}
