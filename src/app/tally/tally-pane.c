#include "app/tally/tally-pane.h"

#include "app/tally/tally-bar.h"
#include "app/tally/tally-list.h"
#include "app/widgets.h"
#include "plot/bar-chart.h"

#include <glib/gi18n.h>

struct _IdptTallyPane {
  IdptPane parent;
  GtkWidget *rows;
  GtkDrawingArea *chart;
  IdptTallyList *list;
  GtkLabel *message;
  IdptTally *tally; /* the one on the screen, or NULL */
  size_t pointed;
};

G_DEFINE_FINAL_TYPE(IdptTallyPane, idpt_tally_pane, IDPT_TYPE_PANE)

static IdptBarChart get_chart(IdptTallyPane *self)
{
  GtkWidget *area = GTK_WIDGET(self->chart);
  return (IdptBarChart){self->tally,
                        {gtk_widget_get_width(area), gtk_widget_get_height(area)},
                        idpt_pane_get_scene(IDPT_PANE(self))->plot.grid,
                        self->pointed};
}

static void draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width,
                 G_GNUC_UNUSED int height, void *pane)
{
  const IdptBarChart chart = get_chart(pane);
  const IdptStyle style = idpt_pane_get_style(pane);
  if (chart.tally != NULL)
    idpt_bar_chart_draw(cr, &chart, &style);
}

static size_t pick(IdptTallyPane *self, double x, double y)
{
  const IdptBarChart chart = get_chart(self);
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
  return chart.tally != NULL ? idpt_bar_chart_pick(&chart, &style, (IdptVec){x, y}) : IDPT_NO_BAR;
}

static void point_at(IdptTallyPane *self, size_t row)
{
  if (row == self->pointed)
    return;
  self->pointed = row;
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self->chart), row != IDPT_NO_BAR ? "pointer" : NULL);
  gtk_widget_queue_draw(GTK_WIDGET(self->chart));
}

/* The bars of an earlier result must not bring its query back. */
static void narrow(IdptTallyPane *self, size_t row)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  if (row == IDPT_NO_BAR || idpt_state_get_tally(state)->is_stale)
    return;
  IdptQuery query;
  g_autoptr(GError) error = NULL;
  if (idpt_tally_narrow(self->tally, row, &query, &error))
    idpt_state_try_query(state, &query);
  else
    idpt_state_tell(state, error->message);
}

static void on_motion(IdptTallyPane *self, double x, double y)
{
  point_at(self, pick(self, x, y));
}

static void on_leave(IdptTallyPane *self)
{
  point_at(self, IDPT_NO_BAR);
}

/* The second click of a double click would fall on the narrowed tally. */
static void on_click(IdptTallyPane *self, int n_presses, double x, double y)
{
  if (n_presses == 1)
    narrow(self, pick(self, x, y));
}

static void on_chosen(IdptTallyPane *self, unsigned row)
{
  narrow(self, row);
}

static void on_pointed(IdptTallyPane *self, unsigned row)
{
  if (self->chart != NULL) /* the list loses its selection as the pane is taken apart */
    point_at(self, row != GTK_INVALID_LIST_POSITION ? row : IDPT_NO_BAR);
}

static void show_tally(IdptTallyPane *self, const IdptCurrentTally *current)
{
  if (current->tally != self->tally) {
    point_at(self, IDPT_NO_BAR);
    g_clear_pointer(&self->tally, idpt_tally_unref);
    self->tally = current->tally != NULL ? idpt_tally_ref(current->tally) : NULL;
  }
  idpt_tally_list_show(self->list, self->tally);
  g_autofree char *query =
      idpt_scene_describe_query(idpt_pane_get_scene(IDPT_PANE(self)), IDPT_DIGITS_PLAIN);
  g_autofree char *description =
      self->tally != NULL ? idpt_tally_describe(self->tally, query) : NULL;
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->chart), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 description ?: "", -1);
  gtk_widget_set_visible(self->rows, self->tally != NULL);
  idpt_widget_set_class(self->rows, "stale", current->is_stale);
  idpt_label_show(self->message, self->tally != NULL ? NULL
                                 : idpt_current_tally_is_stopped(current)
                                     ? _("The tally was stopped.")
                                 : current->problem != NULL ? current->problem->message
                                                            : _("Counting…"));
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptTallyPane *self = IDPT_TALLY_PANE(pane);
  if (changes & IDPT_CHANGE_TALLY)
    show_tally(self, idpt_state_get_tally(idpt_pane_get_state(pane)));
  if (changes & (IDPT_CHANGE_TALLY | IDPT_CHANGE_STYLE | IDPT_CHANGE_PLOT))
    gtk_widget_queue_draw(GTK_WIDGET(self->chart));
}

static GtkWidget *add_pane(GtkWidget *box, IdptState *state)
{
  GtkWidget *pane = g_object_new(IDPT_TYPE_TALLY_PANE, "state", state, NULL);
  gtk_box_append(GTK_BOX(box), pane);
  idpt_widget_adapt_controls(pane);
  return pane;
}

static void swap_with_plot(GtkWidget *plot, G_GNUC_UNUSED GParamSpec *spec, IdptState *state)
{
  const bool wanted = idpt_state_get_scene(state)->tally.subject != NULL;
  GtkWidget *box = gtk_widget_get_parent(plot);
  if (box == NULL || wanted != gtk_widget_get_visible(plot))
    return;
  GtkWidget *last = gtk_widget_get_last_child(box);
  GtkWidget *pane = IDPT_IS_TALLY_PANE(last) ? last : add_pane(box, state);
  GtkRoot *root = gtk_widget_get_root(box);
  GtkWidget *focus = root != NULL ? gtk_root_get_focus(root) : NULL;
  const bool had_focus = focus != NULL && gtk_widget_is_ancestor(focus, box);
  for (GtkWidget *child = gtk_widget_get_first_child(box); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    gtk_widget_set_visible(child, (child == pane) == wanted);
  if (had_focus && wanted)
    gtk_root_set_focus(root, NULL);
  else if (had_focus)
    gtk_widget_grab_focus(plot);
}

void idpt_tally_pane_stand_in_for(GtkWidget *plot, IdptState *state)
{
  g_signal_connect_object(state, "notify::tally", G_CALLBACK(swap_with_plot), plot,
                          G_CONNECT_SWAPPED);
  swap_with_plot(plot, NULL, state);
}

static void dispose(GObject *object)
{
  gtk_widget_dispose_template(GTK_WIDGET(object), IDPT_TYPE_TALLY_PANE);
  g_clear_pointer(&IDPT_TALLY_PANE(object)->tally, idpt_tally_unref);
  G_OBJECT_CLASS(idpt_tally_pane_parent_class)->dispose(object);
}

static void idpt_tally_pane_class_init(IdptTallyPaneClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_TALLY_BAR);
  g_type_ensure(IDPT_TYPE_TALLY_LIST);
  IDPT_SET_TEMPLATE(class, IdptTallyPane, "tally-pane", IDPT_CHILD(rows), IDPT_CHILD(chart),
                    IDPT_CHILD(list), IDPT_CHILD(message), IDPT_HANDLER(on_motion),
                    IDPT_HANDLER(on_leave), IDPT_HANDLER(on_click), IDPT_HANDLER(on_chosen),
                    IDPT_HANDLER(on_pointed));
}

static void idpt_tally_pane_init(IdptTallyPane *self)
{
  self->pointed = IDPT_NO_BAR;
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drawing_area_set_draw_func(self->chart, draw, self, NULL);
}
