/* The figure's widget. Besides drawing, it takes the pointer, fingers and keys, which choose
 * another triangle or move the corners of the grid. */
#include "app/explain/figure-view.h"

#include "app/widgets.h"
#include "figure/chart/squared-paper.h"
#include "figure/hits.h"
#include "figure/note.h"
#include "plot/model/palette.h"
#include "render/text.h"

#include <glib/gi18n.h>

/* The grid's hits are stored as one text. This many bytes are well within what a saved view holds.
 */
enum {
  LONGEST_HITS = 200000
};

struct _IdptFigureView {
  IdptPane parent;
  /* The selection, or the last one while the next is being fetched: that saves a flicker. */
  IdptBigTriangle *shown;
  IdptColourScale colours; /* the plot's */

  /* The figure as last drawn, kept so that moving the pointer costs no new layout. */
  GskRenderNode *picture; /* NULL once it is out of date */
  IdptSize size;
  GArray *parts;
  const IdptFigurePart *pointed; /* by the pointer or the arrow keys; or NULL */
  IdptVec pointer;               /* where the pointer last was */

  IdptLegs *held;  /* while a corner of the grid is dragged: see IdptFigureOptions */
  IdptLegs *start; /* the legs from which that drag began */
  bool sideways;   /* the dragged corner is the right angle, which moves only across */
  GtkWidget *clear;
};

G_DEFINE_FINAL_TYPE(IdptFigureView, idpt_figure_view, IDPT_TYPE_PANE)

static IdptFigureOptions get_options(IdptFigureView *self)
{
  IdptFigureOptions options = idpt_pane_get_scene(IDPT_PANE(self))->figure;
  options.held = self->held;
  options.colours = self->colours;
  return options;
}

static bool shows_grid(IdptFigureView *self)
{
  return self->shown != NULL &&
         idpt_figure_is_grid(self->shown, &idpt_pane_get_scene(IDPT_PANE(self))->figure);
}

static void invalidate(IdptFigureView *self)
{
  g_clear_pointer(&self->picture, gsk_render_node_unref);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void draw_picture(IdptFigureView *self, cairo_t *cr)
{
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
  const IdptSize size = self->size;
  if (self->shown != NULL) {
    const IdptFigureOptions options = get_options(self);
    idpt_figure_draw(cr, self->shown, &options, &style, size.width, size.height, self->parts);
    return;
  }
  g_autofree char *markup = g_markup_escape_text(_("No triangle is selected"), -1);
  g_autoptr(PangoLayout) text = idpt_text_new(NULL, markup, IDPT_TEXT_SIZE * style.scale);
  idpt_style_set_ink(&style, cr, IDPT_INK_MUTED);
  idpt_text_draw(cr, text, size.width / 2, size.height / 2, 0.5, 0.5);
}

const GArray *idpt_figure_view_get_parts(IdptFigureView *self)
{
  const IdptSize size = {gtk_widget_get_width(GTK_WIDGET(self)),
                         gtk_widget_get_height(GTK_WIDGET(self))};
  if (self->picture != NULL && size.width == self->size.width && size.height == self->size.height)
    return self->parts;
  self->size = size;
  self->pointed = NULL;
  g_array_set_size(self->parts, 0);
  g_clear_pointer(&self->picture, gsk_render_node_unref);
  if (size.width > 0 && size.height > 0) {
    self->picture =
        gsk_cairo_node_new(&GRAPHENE_RECT_INIT(0, 0, (float)size.width, (float)size.height));
    g_autoptr(cairo_t) cr = gsk_cairo_node_get_draw_context(self->picture);
    draw_picture(self, cr);
  }
  return self->parts;
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  IdptFigureView *self = IDPT_FIGURE_VIEW(widget);
  idpt_figure_view_get_parts(self);
  if (self->picture == NULL)
    return;
  gtk_snapshot_append_node(snapshot, self->picture);
  if (self->pointed != NULL) {
    const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
    g_autoptr(cairo_t) cr = gtk_snapshot_append_cairo(
        snapshot, &GRAPHENE_RECT_INIT(0, 0, (float)self->size.width, (float)self->size.height));
    idpt_figure_part_draw_note(cr, self->pointed, &style, self->size);
  }
  gtk_widget_snapshot_child(widget, self->clear, snapshot);
}

/* The keys are the window's to tell, since a figure in a file has the same description. */
static char *describe_whole(const IdptScene *scene)
{
  g_autofree char *figure = idpt_figure_describe(scene->selected, &scene->figure);
  const bool is_grid = idpt_figure_is_grid(scene->selected, &scene->figure);
  return g_strjoin(" ", figure, is_grid ? _("The arrow keys move its top corner.") : NULL, NULL);
}

/* Tells a screen reader about the place that the keys are on, or with NULL the whole figure. */
static void describe(IdptFigureView *self, const IdptFigurePart *place)
{
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  g_autofree char *text = NULL;
  if (place != NULL)
    pango_parse_markup(place->markup, -1, 0, NULL, &text, NULL, NULL);
  else if (scene->selected != NULL)
    text = describe_whole(scene);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 text ?: _("No triangle is selected"), -1);
}

/* Outlines a part and says what it is. The part may be NULL. */
static void point_at(IdptFigureView *self, const IdptFigurePart *part)
{
  if (part != NULL && part->markup == NULL)
    part = NULL;
  if (part == self->pointed)
    return;
  self->pointed = part;
  describe(self, part != NULL && part->role == IDPT_PART_PLACE ? part : NULL);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

const IdptFigurePart *idpt_figure_view_get_pointed(IdptFigureView *self)
{
  return self->pointed;
}

/* The plot refits its colours whenever it moves, so only a figure that has them is redrawn. */
static void follow_colours(IdptFigureView *self)
{
  const IdptPlot plot = idpt_state_get_plot(idpt_pane_get_state(IDPT_PANE(self)));
  const IdptColourScale colours = idpt_plot_colours(&plot);
  if (memcmp(&colours, &self->colours, sizeof colours) == 0)
    return;
  self->colours = colours;
  if (idpt_figure_kind_colours_families(idpt_pane_get_scene(IDPT_PANE(self))->figure.kind))
    invalidate(self);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptFigureView *self = IDPT_FIGURE_VIEW(pane);
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptScene *scene = idpt_state_get_scene(state);
  const bool empty =
      idpt_state_is_summarised(state) && idpt_state_get_plot(state).summary.n_families == 0;
  if (changes & (IDPT_CHANGE_COLOURS | IDPT_CHANGE_SUMMARY | IDPT_CHANGE_PLOT))
    follow_colours(self);
  if (!(changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE | IDPT_CHANGE_STYLE)) &&
      !(changes & IDPT_CHANGE_SUMMARY && empty))
    return;

  if (scene->selected != NULL || empty) {
    g_clear_pointer(&self->shown, idpt_big_triangle_unref);
    self->shown = scene->selected != NULL ? idpt_big_triangle_ref(scene->selected) : NULL;
  }
  idpt_widget_set_class(self, "stale", scene->selected != self->shown);
  gtk_widget_set_visible(self->clear, shows_grid(self) && scene->figure.hits != NULL);
  describe(self, NULL);
  invalidate(self);
}

/* The pointer, fingers and keys */

static void add_hit(IdptState *state, const IdptBigTriangle *triangle)
{
  const GPtrArray *hits = idpt_state_get_scene(state)->figure.hits;
  if (idpt_hits_contain(hits, triangle))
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

/* The triangle that a drag or a key starts from was not found by it. */
static bool is_newly_found(IdptFigureView *self, const IdptLegs *legs)
{
  if (!shows_grid(self))
    return false;
  g_autoptr(IdptLegs) start = self->start != NULL ? idpt_legs_ref(self->start) : get_legs(self);
  return !idpt_legs_equal(legs, start);
}

/* The legs are set last: selecting drops them, and would turn the shorter one across. */
void idpt_figure_view_set_legs(IdptFigureView *self, const IdptLegs *legs)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  g_autoptr(IdptBigTriangle) hit = idpt_legs_to_triangle(legs);
  if (hit != NULL && is_newly_found(self, legs))
    add_hit(state, hit);
  if (hit != NULL)
    idpt_state_select(state, hit);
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
    point_at(self, part); /* a finger cannot hover */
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
  point_at(self, part);
}

static void on_leave(IdptFigureView *self)
{
  point_at(self, NULL);
}

static void on_click(IdptFigureView *self, G_GNUC_UNUSED int n_presses, double x, double y)
{
  choose(self, pick(self, x, y));
}

static void drag_to(IdptFigureView *self, IdptVec position, bool even_if_unmoved)
{
  if (self->held == NULL || !shows_grid(self))
    return;
  const IdptFigureOptions options = get_options(self);
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
  g_autoptr(IdptLegs) old = get_legs(self),
                      snapped = idpt_squared_paper_snap(&options, &style, self->size, position);
  g_autoptr(IdptLegs) legs = idpt_legs_new(snapped->across, self->sideways ? old->up : snapped->up);
  if (even_if_unmoved || !idpt_legs_equal(legs, old))
    idpt_figure_view_set_legs(self, legs);
}

static void on_drag_begin(IdptFigureView *self, double x, double y, GtkGesture *gesture)
{
  const IdptFigurePart *part = pick(self, x, y);
  if (is_draggable(part)) {
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    self->sideways = part->role == IDPT_PART_FOOT;
    self->start = get_legs(self);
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
    invalidate(self);
  g_clear_pointer(&self->held, idpt_legs_unref);
  g_clear_pointer(&self->start, idpt_legs_unref);
}

bool idpt_figure_view_takes_arrows(GtkWidget *widget)
{
  if (!IDPT_IS_FIGURE_VIEW(widget))
    return false;
  IdptFigureView *self = IDPT_FIGURE_VIEW(widget);
  return shows_grid(self) ||
         idpt_figure_parts_step(idpt_figure_view_get_parts(self), NULL, (IdptVec){0}) != NULL;
}

/* With no direction, acts on the place that the keys have reached. */
static void move(IdptFigureView *self, int right, int up)
{
  if (shows_grid(self)) {
    g_autoptr(IdptLegs) old = get_legs(self), legs = idpt_legs_new_moved(old, right, up);
    idpt_figure_view_set_legs(self, legs);
    return;
  }
  const GArray *parts = idpt_figure_view_get_parts(self);
  const IdptVec direction = {right, -up};
  const IdptFigurePart *from = self->pointed ?: idpt_figure_parts_step(parts, NULL, direction);
  if (right == 0 && up == 0)
    choose(self, from);
  else
    point_at(self, idpt_figure_parts_step(parts, from, direction));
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

/* The widget */

static void finalize(GObject *object)
{
  IdptFigureView *self = IDPT_FIGURE_VIEW(object);
  g_clear_pointer(&self->shown, idpt_big_triangle_unref);
  g_clear_pointer(&self->picture, gsk_render_node_unref);
  g_clear_pointer(&self->held, idpt_legs_unref);
  g_clear_pointer(&self->start, idpt_legs_unref);
  g_array_unref(self->parts);
  G_OBJECT_CLASS(idpt_figure_view_parent_class)->finalize(object);
}

static void idpt_figure_view_class_init(IdptFigureViewClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  GTK_WIDGET_CLASS(class)->snapshot = snapshot;
  IDPT_PANE_CLASS(class)->changed = changed;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "canvas");
  IDPT_SET_TEMPLATE(class, IdptFigureView, "figure-view", IDPT_CHILD(clear),
                    IDPT_HANDLER(clear_hits), IDPT_HANDLER(on_motion), IDPT_HANDLER(on_leave),
                    IDPT_HANDLER(on_drag_begin), IDPT_HANDLER(on_drag_update),
                    IDPT_HANDLER(on_drag_end), IDPT_HANDLER(on_click), IDPT_HANDLER(on_key));
}

static void idpt_figure_view_init(IdptFigureView *self)
{
  self->parts = idpt_figure_parts_new();
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_pane_set_growing(IDPT_PANE(self));
}
