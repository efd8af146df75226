/* The pointer, fingers and keys in a figure: choosing another triangle, and moving the grid's
 * corners. */
#include "app/explain/figure-view-private.h"

#include "app/widgets.h"
#include "figure/chart/squared-paper.h"

#include <glib/gi18n.h>

/* In bytes of text: well within what a saved view may hold. */
enum {
  LONGEST_HITS = 200000
};

static void add_hit(IdptState *state, const IdptBigTriangle *triangle)
{
  const GPtrArray *hits = idpt_state_get_scene(state)->figure.hits;
  for (unsigned i = 0; hits != NULL && i < hits->len; i++)
    if (idpt_big_triangle_equal(hits->pdata[i], triangle))
      return;
  g_autofree char *old = NULL, *sides = idpt_big_triangle_format(triangle, SIZE_MAX);
  g_object_get(state, "hits", &old, NULL);
  g_autofree char *text = g_strconcat(old, hits != NULL ? ", " : "", sides, NULL);
  if (strlen(text) <= LONGEST_HITS)
    g_object_set(state, "hits", text, NULL);
  else
    idpt_state_tell(state, _("The grid can hold no more marks"));
}

static IdptLegs *get_legs(IdptFigureView *self)
{
  return idpt_grid_get_legs(self->shown, &idpt_pane_get_scene(IDPT_PANE(self))->figure);
}

/* The legs are set last: selecting drops them, and would turn the shorter one across. */
static void set_legs(IdptFigureView *self, const IdptLegs *legs)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  g_autoptr(IdptBigTriangle) hit = idpt_legs_to_triangle(legs);
  if (hit != NULL) {
    add_hit(state, hit);
    idpt_state_select(state, hit);
  }
  g_autofree char *text = idpt_legs_format(legs);
  g_object_set(state, "legs", text, NULL);
}

static void clear_hits(IdptFigureView *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(self)); /* the button is about to go */
  g_object_set(idpt_pane_get_state(IDPT_PANE(self)), "hits", "", NULL);
}

static const IdptFigurePart *pick(IdptFigureView *self, double x, double y)
{
  if (gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET(self))
    return NULL;
  return idpt_figure_parts_pick(idpt_figure_view_get_parts(self), (IdptVec){x, y});
}

static bool is_draggable(const IdptFigurePart *part)
{
  return part != NULL && (part->role == IDPT_PART_PAPER || part->role == IDPT_PART_FOOT);
}

static bool is_another_triangle(const IdptFigureView *self, const IdptFigurePart *part)
{
  return part != NULL && part->triangle != NULL &&
         !idpt_big_triangle_equal(part->triangle, self->shown);
}

static void choose(IdptFigureView *self, const IdptFigurePart *part)
{
  if (is_another_triangle(self, part)) {
    g_autoptr(IdptBigTriangle) triangle = idpt_big_triangle_ref(part->triangle);
    idpt_state_select(idpt_pane_get_state(IDPT_PANE(self)), triangle);
  } else {
    idpt_figure_view_point_at(self, part); /* a finger cannot hover */
  }
}

static void on_motion(IdptFigureView *self, double x, double y)
{
  /* GTK repeats the last motion whenever the window is redrawn, which must not undo the keys. */
  if (self->held != NULL || (x == self->pointer.x && y == self->pointer.y))
    return;
  self->pointer = (IdptVec){x, y};
  const IdptFigurePart *part = pick(self, x, y);
  const char *cursor = is_another_triangle(self, part) ? "pointer" : NULL;
  if (is_draggable(part))
    cursor = part->role == IDPT_PART_FOOT ? "ew-resize" : "crosshair";
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), cursor);
  idpt_figure_view_point_at(self, part);
}

static void on_leave(IdptFigureView *self)
{
  idpt_figure_view_point_at(self, NULL);
}

static void on_click(IdptFigureView *self, G_GNUC_UNUSED int n_presses, double x, double y)
{
  choose(self, pick(self, x, y));
}

static void drag_to(IdptFigureView *self, IdptVec position, bool even_if_unmoved)
{
  if (self->held == NULL || !idpt_figure_view_shows_grid(self))
    return;
  const IdptFigureOptions options = idpt_figure_view_get_options(self);
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
  g_autoptr(IdptLegs) old = get_legs(self),
                      snapped = idpt_squared_paper_snap(&options, &style, self->size, position);
  g_autoptr(IdptLegs) legs = idpt_legs_new(snapped->across, self->sideways ? old->up : snapped->up);
  if (even_if_unmoved || mpz_cmp(legs->across, old->across) != 0 || mpz_cmp(legs->up, old->up) != 0)
    set_legs(self, legs);
}

static void on_drag_begin(IdptFigureView *self, double x, double y, GtkGesture *gesture)
{
  const IdptFigurePart *part = pick(self, x, y);
  if (is_draggable(part)) {
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    self->sideways = part->role == IDPT_PART_FOOT;
    self->held = idpt_grid_get_reach(self->shown, &idpt_pane_get_scene(IDPT_PANE(self))->figure);
    drag_to(self, (IdptVec){x, y}, true);
  }
  gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void on_drag_update(IdptFigureView *self, double dx, double dy, GtkGestureDrag *gesture)
{
  double x, y;
  if (gtk_gesture_drag_get_start_point(gesture, &x, &y))
    drag_to(self, (IdptVec){x + dx, y + dy}, false);
}

static void on_drag_end(IdptFigureView *self)
{
  if (self->held != NULL)
    idpt_figure_view_invalidate(self);
  g_clear_pointer(&self->held, idpt_legs_unref);
}

bool idpt_figure_view_takes_arrows(GtkWidget *widget)
{
  if (!IDPT_IS_FIGURE_VIEW(widget))
    return false;
  IdptFigureView *self = IDPT_FIGURE_VIEW(widget);
  return idpt_figure_view_shows_grid(self) ||
         idpt_figure_parts_step(idpt_figure_view_get_parts(self), NULL, (IdptVec){0}) != NULL;
}

/* With no direction, acts on the place that the keys have reached. */
static void move(IdptFigureView *self, int right, int up)
{
  if (idpt_figure_view_shows_grid(self)) {
    g_autoptr(IdptLegs) old = get_legs(self), legs = idpt_legs_new_moved(old, right, up);
    set_legs(self, legs);
    return;
  }
  const GArray *parts = idpt_figure_view_get_parts(self);
  const IdptVec direction = {right, -up};
  const IdptFigurePart *from = self->pointed ?: idpt_figure_parts_step(parts, NULL, direction);
  if (right == 0 && up == 0)
    choose(self, from);
  else
    idpt_figure_view_point_at(self, idpt_figure_parts_step(parts, from, direction));
}

static gboolean on_key(IdptFigureView *self, unsigned key, G_GNUC_UNUSED unsigned code,
                       GdkModifierType modifiers)
{
  static const struct {
    unsigned key, on_keypad;
    int right, up;
  } moves[] = {{GDK_KEY_Left, GDK_KEY_KP_Left, -1, 0},
               {GDK_KEY_Right, GDK_KEY_KP_Right, 1, 0},
               {GDK_KEY_Up, GDK_KEY_KP_Up, 0, 1},
               {GDK_KEY_Down, GDK_KEY_KP_Down, 0, -1},
               {GDK_KEY_Return, GDK_KEY_KP_Enter, 0, 0}};
  GtkWidget *widget = GTK_WIDGET(self);
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) || !gtk_widget_is_focus(widget) ||
      !idpt_figure_view_takes_arrows(widget))
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Delete && gtk_widget_get_visible(self->clear)) {
    clear_hits(self);
    return GDK_EVENT_STOP;
  }
  for (size_t i = 0; i < G_N_ELEMENTS(moves); i++)
    if (key == moves[i].key || key == moves[i].on_keypad) {
      move(self, moves[i].right, moves[i].up);
      return GDK_EVENT_STOP;
    }
  return GDK_EVENT_PROPAGATE;
}

static void *add_controller(IdptFigureView *self, void *controller, const char *signal,
                            GCallback handler)
{
  g_signal_connect_swapped(controller, signal, handler, self);
  gtk_widget_add_controller(GTK_WIDGET(self), controller);
  return controller;
}

void idpt_figure_view_add_input(IdptFigureView *self)
{
  void *motion =
      add_controller(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
  g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
  void *drag =
      add_controller(self, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_drag_begin));
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
  add_controller(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_click));
  add_controller(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
  add_controller(self, gtk_event_controller_focus_new(), "leave", G_CALLBACK(on_leave));

  self->clear = g_object_new(GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic", "tooltip-text",
                             _("Clear the marks"), "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_END,
                             "has-frame", FALSE, "visible", FALSE, NULL);
  idpt_widget_set_label(self->clear, _("Clear the marks"));
  g_signal_connect_swapped(self->clear, "clicked", G_CALLBACK(clear_hits), self);
  adw_bin_set_child(ADW_BIN(self), self->clear);
}
