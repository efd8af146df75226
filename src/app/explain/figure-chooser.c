#include "app/explain/figure-chooser.h"

#include "app/state/bindings.h"
/* The line stands in the list itself, since a finger raises no tooltip. */
static void fill_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
  const IdptFigureKind kind = gtk_list_item_get_position(item);
  g_autofree char *markup =
      g_markup_printf_escaped("%s\n<span size='smaller' alpha='75%%'>%s</span>",
                              idpt_figure_kind_title(kind), idpt_figure_kind_tooltip(kind));
  g_object_set(gtk_list_item_get_child(item), "label", markup, "use-markup", TRUE, "wrap", TRUE,
               "width-chars", 48, "max-width-chars", 48, NULL);
}

/* On the button a title gives way to a narrow pane. */
static void fill_button(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
  const char *title = gtk_string_object_get_string(gtk_list_item_get_item(item));
  g_object_set(gtk_list_item_get_child(item), "label", title, "ellipsize", PANGO_ELLIPSIZE_END,
               NULL);
}

static void add_label(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL));
}

static GtkListItemFactory *new_factory(GCallback fill)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
  g_signal_connect(factory, "setup", G_CALLBACK(add_label), NULL);
  g_signal_connect(factory, "bind", fill, NULL);
  return factory;
}

void idpt_figure_chooser_bind(GtkDropDown *chooser, IdptState *state)
{
  g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
  for (IdptFigureKind kind = 0; kind < IDPT_N_FIGURES; kind++)
    gtk_string_list_append(titles, idpt_figure_kind_title(kind));
  g_autoptr(GObject) button = G_OBJECT(new_factory(G_CALLBACK(fill_button)));
  g_autoptr(GObject) rows = G_OBJECT(new_factory(G_CALLBACK(fill_row)));
  g_object_set(chooser, "factory", button, "list-factory", rows, "model", titles, NULL);
  idpt_state_bind_choice(state, "figure", GTK_DROP_DOWN(chooser));
}
