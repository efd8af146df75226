/* A spin button holds the number of the chosen triangle, and the lines are the page that it is on.
 * Only those are made whole, which is quick even for the longest sides. */
#include "app/query/find-list.h"

#include "app/explain/triangle-link.h"
#include "app/widgets.h"
#include "core/angle.h"

#include <glib/gi18n.h>

enum {
  LINES = 3,
};

struct _IdptFindList {
  GtkBox parent;

  /* Columns, since GtkGrid would claim the height of links that are wrapped at every digit. */
  GtkBox *numbers, *links, *angles;
  GtkWidget *chooser;
  GtkSpinButton *number;
  GtkLabel *total;

  IdptState *state;
  IdptBigList *list;
  bool with_angles;
  unsigned first; /* the index of the top line */
};

G_DEFINE_FINAL_TYPE(IdptFindList, idpt_find_list, GTK_TYPE_BOX)

static void on_link_clicked(IdptFindList *self, GtkWidget *link)
{
  unsigned number = self->first;
  for (; link != NULL; link = gtk_widget_get_prev_sibling(link))
    number++;
  gtk_spin_button_set_value(self->number, number);
  idpt_find_list_select(self);
}

static GtkWidget *new_note(const char *text)
{
  return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 1.0, "css-classes",
                      (const char *[]){"dim-label", "numeric", NULL}, NULL);
}

static void add_line(IdptFindList *self, unsigned index)
{
  g_autoptr(IdptBigTriangle) triangle = idpt_big_list_get(self->list, index);
  g_autofree char *number = idpt_number_format(index + 1, IDPT_DIGITS_GROUPED);
  GtkWidget *link = idpt_triangle_link_new(triangle, self->state);
  g_signal_connect_swapped(link, "clicked", G_CALLBACK(on_link_clicked), self);
  gtk_box_append(self->numbers, new_note(number));
  gtk_box_append(self->links, link);
  if (!self->with_angles)
    return;
  g_autofree char *angle = idpt_angle_format_shown(
      idpt_angle_from_big_legs(triangle->a, triangle->b), IDPT_DIGITS_GROUPED);
  g_autofree char *degrees = g_strconcat(angle, "°", NULL);
  gtk_box_append(self->angles, new_note(degrees));
}

/* The last page is a full one too, so that the bar keeps its height. */
static void show_page(IdptFindList *self, unsigned first)
{
  const unsigned n_lines = MIN(self->list->len, LINES);
  self->first = MIN(first, self->list->len - n_lines);
  idpt_widget_remove_children(GTK_WIDGET(self->numbers));
  idpt_widget_remove_children(GTK_WIDGET(self->links));
  idpt_widget_remove_children(GTK_WIDGET(self->angles));
  for (unsigned line = 0; line < n_lines; line++)
    add_line(self, self->first + line);
}

void idpt_find_list_select(IdptFindList *self)
{
  if (idpt_find_list_is_empty(self))
    return;
  const unsigned index = (unsigned)gtk_spin_button_get_value_as_int(self->number) - 1;
  if (index < self->first || index >= self->first + LINES)
    show_page(self, index - index % LINES);
  GtkWidget *link = gtk_widget_get_first_child(GTK_WIDGET(self->links));
  for (unsigned i = self->first; link != NULL; i++, link = gtk_widget_get_next_sibling(link))
    gtk_button_set_has_frame(GTK_BUTTON(link), i == index);
  g_autoptr(IdptBigTriangle) triangle = idpt_big_list_get(self->list, index);
  idpt_state_select(self->state, triangle);
}

bool idpt_find_list_is_empty(IdptFindList *self)
{
  return self->list == NULL || self->list->len == 0;
}

void idpt_find_list_set(IdptFindList *self, IdptBigList *list, bool with_angles, IdptState *state)
{
  /* While there is no list, a change of the number selects nothing. */
  g_clear_pointer(&self->list, idpt_big_list_free);
  gtk_spin_button_set_value(self->number, 1);
  if (list == NULL)
    return;
  gtk_spin_button_set_range(self->number, 1, MAX(list->len, 1));
  g_autofree char *length = idpt_number_format(list->len, IDPT_DIGITS_GROUPED);
  /* Translators: under the number of a triangle in a list; %s is the length of the list. */
  g_autofree char *total = g_strdup_printf(_("of %s"), length);
  gtk_label_set_text(self->total, total);
  gtk_editable_set_width_chars(GTK_EDITABLE(self->number), (int)g_utf8_strlen(length, -1));
  gtk_widget_set_visible(self->chooser, list->len > LINES);
  self->list = list;
  self->with_angles = with_angles;
  g_set_object(&self->state, state);
  show_page(self, 0);
}

static void finalize(GObject *object)
{
  g_clear_pointer(&IDPT_FIND_LIST(object)->list, idpt_big_list_free);
  g_clear_object(&IDPT_FIND_LIST(object)->state);
  G_OBJECT_CLASS(idpt_find_list_parent_class)->finalize(object);
}

static void idpt_find_list_class_init(IdptFindListClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  IDPT_SET_TEMPLATE(class, IdptFindList, "find-list", IDPT_CHILD(numbers), IDPT_CHILD(links),
                    IDPT_CHILD(angles), IDPT_CHILD(chooser), IDPT_CHILD(number), IDPT_CHILD(total),
                    IDPT_HANDLER(idpt_find_list_select));
}

static void idpt_find_list_init(IdptFindList *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
