#include "app/teach/tour-bar.h"

#include "app/query/presets.h"
#include "app/teach/tour.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

/* Long enough to take in a picture, and for a flight to end. */
enum {
  ACTION_DELAY_MS = 1800
};

struct _IdptTourBar {
  IdptPane parent;
  GtkLabel *title, *number, *text;
  GtkBox *choices;
  GtkWidget *back;
  GtkButton *next;
  size_t stop;
  IdptQuery query;            /* of that stop */
  const char *const *actions; /* still to come */
  unsigned delay;
};

G_DEFINE_FINAL_TYPE(IdptTourBar, idpt_tour_bar, IDPT_TYPE_PANE)

static void on_choice(IdptTourBar *self, GtkWidget *button)
{
  size_t index = 0;
  while ((button = gtk_widget_get_prev_sibling(button)) != NULL)
    index++;
  idpt_state_select_triangle(idpt_pane_get_state(self),
                             &idpt_tour_stops[self->stop].triangles[index]);
}

static void show_choices(IdptTourBar *self, const IdptTriangle *triangles)
{
  idpt_widget_remove_children(GTK_WIDGET(self->choices));
  gtk_widget_set_visible(GTK_WIDGET(self->choices), triangles != NULL);
  for (size_t i = 0; triangles != NULL && triangles[i].a != 0; i++) {
    g_autofree char *number = idpt_number_format(i + 1, IDPT_DIGITS_PLAIN);
    GtkWidget *button = gtk_toggle_button_new_with_label(number);
    g_signal_connect_object(button, "clicked", G_CALLBACK(on_choice), self, G_CONNECT_SWAPPED);
    gtk_box_append(self->choices, button);
  }
}

static gboolean act(void *data)
{
  IdptTourBar *self = data;
  gtk_widget_activate_action(data, *self->actions++, NULL);
  if (*self->actions != NULL)
    return G_SOURCE_CONTINUE;
  self->delay = 0;
  return G_SOURCE_REMOVE;
}

static void visit(IdptTourBar *self, size_t index)
{
  const IdptTourStop *stop = &idpt_tour_stops[index];
  const size_t n_stops = idpt_tour_n_stops;
  self->stop = index;

  g_autofree char *number = g_strdup_printf(_("Stop %zu of %zu"), index + 1, n_stops);
  gtk_label_set_text(self->number, number);
  gtk_label_set_text(self->title, _(stop->title));
  gtk_label_set_text(self->text, _(stop->text));
  gtk_widget_set_sensitive(self->back, index > 0);
  gtk_button_set_label(self->next, index + 1 < n_stops ? _("Next") : _("Finish"));
  show_choices(self, stop->triangles);

  g_auto(IdptScene) scene = idpt_preset_new(stop->options);
  self->query = scene.query;
  idpt_state_set_scene(idpt_pane_get_state(self), &scene);
  g_object_set(idpt_pane_get_state(self), "explanation", stop->explanation, NULL);
  g_clear_handle_id(&self->delay, g_source_remove);
  self->actions = stop->actions;
  if (stop->actions != NULL)
    self->delay = g_timeout_add(ACTION_DELAY_MS, act, self);
}

void idpt_tour_bar_start(IdptTourBar *self)
{
  gtk_widget_show(GTK_WIDGET(self));
  visit(self, 0);
  gtk_widget_grab_focus(GTK_WIDGET(self->next));
}

static void on_close(IdptTourBar *self)
{
  g_clear_handle_id(&self->delay, g_source_remove);
  gtk_widget_hide(GTK_WIDGET(self));
}

static gboolean on_escape(GtkWidget *self, G_GNUC_UNUSED GVariant *arguments,
                          G_GNUC_UNUSED void *data)
{
  on_close(IDPT_TOUR_BAR(self));
  return TRUE;
}

static void on_back(IdptTourBar *self)
{
  visit(self, self->stop - 1);
}

static void on_next(IdptTourBar *self)
{
  if (self->stop + 1 < idpt_tour_n_stops)
    visit(self, self->stop + 1);
  else
    on_close(self);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptTourBar *self = IDPT_TOUR_BAR(pane);
  /* The user has gone elsewhere. */
  if (changes & IDPT_CHANGE_QUERY &&
      !idpt_query_equal(&idpt_pane_get_scene(pane)->query, &self->query))
    g_clear_handle_id(&self->delay, g_source_remove);

  const IdptTriangle selected = idpt_state_get_plot(idpt_pane_get_state(pane)).selected;
  const IdptTriangle *choice = idpt_tour_stops[self->stop].triangles;
  for (GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self->choices)); button != NULL;
       button = gtk_widget_get_next_sibling(button))
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button),
                                 idpt_triangle_equal(choice++, &selected));
}

static void dispose(GObject *object)
{
  g_clear_handle_id(&IDPT_TOUR_BAR(object)->delay, g_source_remove);
  G_OBJECT_CLASS(idpt_tour_bar_parent_class)->dispose(object);
}

static void idpt_tour_bar_class_init(IdptTourBarClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_SET_TEMPLATE(class, IdptTourBar, "tour-bar", IDPT_CHILD(title), IDPT_CHILD(number),
                    IDPT_CHILD(text), IDPT_CHILD(choices), IDPT_CHILD(back), IDPT_CHILD(next),
                    IDPT_HANDLER(on_back), IDPT_HANDLER(on_next), IDPT_HANDLER(on_close));
  gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, on_escape, NULL);
}

static void idpt_tour_bar_init(IdptTourBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
