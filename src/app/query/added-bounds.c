#include "app/query/added-bounds.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

enum {
  SHORT_TEXT = 9 /* characters that fit half a row */
};

typedef struct {
  GtkWidget *row, *choice; /* just one of the two is visible */
  GtkWidget *fields;       /* the row's entries */
  bool kept;               /* it is blank, but the user has added it or is typing in it */
} Bound;

struct _IdptAddedBounds {
  IdptPane parent;
  GtkBox *rows;
  GtkMenuButton *add_bound;
  GtkListBox *choices;

  Bound bounds[IDPT_N_QUANTITIES + 2]; /* with the side and the leg */
  size_t n_bounds;
  GPtrArray *entries;
};

G_DEFINE_FINAL_TYPE(IdptAddedBounds, idpt_added_bounds, IDPT_TYPE_PANE)

#define FOR_EACH_ENTRY(entry, bound)                                                               \
  for (GtkWidget * (entry) = gtk_widget_get_first_child((bound)->fields); (entry) != NULL;         \
       (entry) = gtk_widget_get_next_sibling(entry))

const GPtrArray *idpt_added_bounds_get_entries(IdptAddedBounds *self)
{
  return self->entries;
}

static const IdptOption *option_of(GtkWidget *entry)
{
  return idpt_option_find(gtk_widget_get_name(entry));
}

/* While a typed query is refused, a bound stays in force although its entries are blank. */
static bool is_in_use(IdptAddedBounds *self, const Bound *bound)
{
  FOR_EACH_ENTRY (entry, bound) {
    g_autofree char *in_force =
        idpt_scene_get(idpt_pane_get_scene(IDPT_PANE(self)), option_of(entry));
    if (in_force != NULL || !idpt_entry_is_blank(GTK_ENTRY(entry)))
      return true;
  }
  return false;
}

/* A number that lost its last digits would read as another, so long ones get a line each. */
static void fit_entries(const Bound *bound)
{
  GtkOrientation orientation = GTK_ORIENTATION_HORIZONTAL;
  FOR_EACH_ENTRY (entry, bound)
    if (gtk_entry_get_text_length(GTK_ENTRY(entry)) > SHORT_TEXT)
      orientation = GTK_ORIENTATION_VERTICAL;
  gtk_orientable_set_orientation(GTK_ORIENTABLE(bound->fields), orientation);
}

/* No bound is in force out of sight, and a row that came by itself also goes by itself. */
static void show_rows(IdptAddedBounds *self)
{
  bool any_left = false;
  for (Bound *bound = self->bounds; bound < self->bounds + self->n_bounds; bound++) {
    const bool in_use = is_in_use(self, bound);
    const bool typing = gtk_widget_get_state_flags(bound->fields) & GTK_STATE_FLAG_FOCUS_WITHIN;
    bound->kept = !in_use && (bound->kept || typing);
    gtk_widget_set_visible(bound->row, in_use || bound->kept);
    gtk_widget_set_visible(bound->choice, !in_use && !bound->kept);
    fit_entries(bound);
    any_left |= gtk_widget_get_visible(bound->choice);
  }
  gtk_widget_set_sensitive(GTK_WIDGET(self->add_bound), any_left);
}

static void on_add(IdptAddedBounds *self, GtkListBoxRow *choice)
{
  Bound *bound = &self->bounds[gtk_list_box_row_get_index(choice)];
  gtk_menu_button_popdown(self->add_bound);
  bound->kept = true;
  show_rows(self);
  gtk_widget_grab_focus(gtk_widget_get_first_child(bound->fields));
}

/* If the query needs the bound, the state says so and the row stays. */
static void on_remove(IdptAddedBounds *self, GtkWidget *button)
{
  Bound *bound = self->bounds;
  while (!gtk_widget_is_ancestor(button, bound->row))
    bound++;
  g_auto(IdptScene) scene = idpt_scene_default();
  scene.query = *idpt_state_get_typed_query(idpt_pane_get_state(IDPT_PANE(self)));
  FOR_EACH_ENTRY (entry, bound)
    idpt_scene_set(&scene, option_of(entry), NULL, NULL);
  bound->kept = false;
  gtk_widget_set_sensitive(GTK_WIDGET(self->add_bound), TRUE);
  gtk_widget_grab_focus(GTK_WIDGET(self->add_bound));
  idpt_state_try_query(idpt_pane_get_state(IDPT_PANE(self)), &scene.query);
}

/* One of the paper's letters is set in italics. */
static GtkWidget *new_title(const char *title)
{
  const bool letter = g_utf8_strlen(title, -1) == 1;
  g_autofree char *markup = g_markup_printf_escaped(letter ? "<i>%s</i>" : "%s", title);
  return idpt_label_new(markup, 0, NULL);
}

static GtkWidget *new_choice(const char *title, const char *description)
{
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12), *name = new_title(title);
  g_object_set(name, "width-chars", 11, "max-width-chars", 11, NULL);
  gtk_box_append(GTK_BOX(box), name);
  gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", description, "xalign", 0.0F,
                                            "wrap", TRUE, "max-width-chars", 44, "css-classes",
                                            (const char *[]){"dim-label", NULL}, NULL));
  GtkWidget *choice = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
  idpt_widget_set_label(choice, title);
  gtk_accessible_update_property(GTK_ACCESSIBLE(choice), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 description, -1);
  return choice;
}

static GtkWidget *new_heading(IdptAddedBounds *self, const char *title)
{
  /* Translators: %s is a quantity, such as "c" or "Area". */
  g_autofree char *tooltip = g_strdup_printf(_("Remove the bound “%s”"), title);
  GtkWidget *heading = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6), *label = new_title(title);
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", "window-close-symbolic",
                                   "has-frame", FALSE, "tooltip-text", tooltip, NULL);
  g_object_set(label, "hexpand", TRUE, "yalign", 0.5F, NULL);
  idpt_widget_set_label(button, tooltip);
  g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_remove), self);
  gtk_box_append(GTK_BOX(heading), label);
  gtk_box_append(GTK_BOX(heading), button);
  return heading;
}

static void start_row(IdptAddedBounds *self, const char *title, const char *description)
{
  Bound *bound = &self->bounds[self->n_bounds++];
  bound->choice = new_choice(title, description);
  bound->fields = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
  bound->row = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "visible", FALSE,
                            "tooltip-text", description, NULL);
  gtk_widget_add_css_class(bound->row, "bound");
  gtk_box_append(GTK_BOX(bound->row), new_heading(self, title));
  gtk_box_append(GTK_BOX(bound->row), bound->fields);
  gtk_box_append(self->rows, bound->row);
  gtk_list_box_append(self->choices, bound->choice);
}

/* To the last row. */
static void add_entry(IdptAddedBounds *self, const char *option, const char *label,
                      const char *placeholder)
{
  GtkWidget *entry =
      g_object_new(GTK_TYPE_ENTRY, "name", option, "enable-undo", FALSE, "hexpand", TRUE,
                   "width-chars", 3, "max-width-chars", 3, "placeholder-text", placeholder, NULL);
  idpt_widget_set_label(entry, label);
  gtk_box_append(GTK_BOX(self->bounds[self->n_bounds - 1].fields), entry);
  g_ptr_array_add(self->entries, entry);
}

static void add_end(IdptAddedBounds *self, IdptQuantity quantity, bool upper)
{
  g_autofree char *option =
      g_strconcat(idpt_quantity_name(quantity), upper ? "-max" : "-min", NULL);
  /* Translators: %s is a quantity, such as "c" or "Area". */
  g_autofree char *label =
      g_strdup_printf(upper ? _("%s, at most") : _("%s, at least"), idpt_quantity_label(quantity));
  add_entry(self, option, label, upper ? _("to") : _("from"));
}

static void add_length(IdptAddedBounds *self, const char *option, const char *title,
                       const char *description)
{
  start_row(self, title, description);
  add_entry(self, option, title, _("equal to"));
}

static void changed(IdptPane *pane, IdptChange changes)
{
  if (changes & (IDPT_CHANGE_TYPED_QUERY | IDPT_CHANGE_PROBLEM | IDPT_CHANGE_QUERY))
    show_rows(IDPT_ADDED_BOUNDS(pane));
}

static void finalize(GObject *object)
{
  g_ptr_array_unref(IDPT_ADDED_BOUNDS(object)->entries);
  G_OBJECT_CLASS(idpt_added_bounds_parent_class)->finalize(object);
}

static void idpt_added_bounds_class_init(IdptAddedBoundsClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_SET_TEMPLATE(class, IdptAddedBounds, "added-bounds", IDPT_CHILD(rows), IDPT_CHILD(add_bound),
                    IDPT_CHILD(choices), IDPT_HANDLER(on_add));
}

static void idpt_added_bounds_init(IdptAddedBounds *self)
{
  self->entries = g_ptr_array_new();
  gtk_widget_init_template(GTK_WIDGET(self));
  /* d and the greatest a have controls of their own. */
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    if (!idpt_quantity_is_bound(quantity) || quantity == IDPT_QUANTITY_D)
      continue;
    start_row(self, idpt_quantity_label(quantity), idpt_quantity_describe(quantity));
    add_end(self, quantity, false);
    if (quantity != IDPT_QUANTITY_A)
      add_end(self, quantity, true);
  }
  add_length(self, "side", _("Any side"), _("A length that a, b or c must have"));
  add_length(self, "leg", _("Either leg"), _("A length that a or b must have"));
}
