#include "app/window/focus.h"

#include <stdbool.h>

typedef struct {
  GtkWindow *window;
  GtkWidget *home; /* weak: the last focus outside all that is watched */
  unsigned returning;
} Keeper;

static const char key[] = "idpt-focus-keeper";

static bool is_passing(GtkWidget *widget)
{
  return GTK_IS_POPOVER(widget) || gtk_widget_has_css_class(widget, "passing");
}

/* A closing popover hands the focus to the pane that holds it. */
static bool is_a_place(GtkWidget *focus)
{
  return focus != NULL && !GTK_IS_PANED(focus);
}

static void on_focus(GtkWindow *window)
{
  Keeper *keeper = g_object_get_data(G_OBJECT(window), key);
  GtkWidget *focus = gtk_window_get_focus(window), *widget = focus;
  while (widget != NULL && !is_passing(widget))
    widget = gtk_widget_get_parent(widget);
  if (is_a_place(focus) && widget == NULL)
    g_set_weak_pointer(&keeper->home, focus);
}

static void return_focus(const Keeper *keeper)
{
  GtkWidget *focus = gtk_window_get_focus(keeper->window), *home = keeper->home;
  if (is_a_place(focus) && gtk_widget_get_mapped(focus))
    return;
  /* Coming back to a field must not select its text, which the next key would then replace. */
  const bool returned = home != NULL && gtk_widget_get_mapped(home) &&
                        (GTK_IS_TEXT(home) ? gtk_text_grab_focus_without_selecting(GTK_TEXT(home))
                                           : gtk_widget_grab_focus(home));
  if (!returned)
    gtk_window_set_focus(keeper->window, NULL);
}

static gboolean return_again(void *data)
{
  Keeper *keeper = data;
  keeper->returning = 0;
  return_focus(keeper);
  return G_SOURCE_REMOVE;
}

/* At once, before GTK makes its own choice; and again later, as a menu moves the focus after it has
 * closed. */
static void on_closed(GtkWindow *window)
{
  Keeper *keeper = g_object_get_data(G_OBJECT(window), key);
  return_focus(keeper);
  if (keeper->returning == 0)
    keeper->returning = g_idle_add_full(GDK_PRIORITY_REDRAW, return_again, keeper, NULL);
}

void idpt_focus_watch(GtkWidget *widget, GtkWindow *window)
{
  if (is_passing(widget))
    g_signal_connect_object(widget, "unmap", G_CALLBACK(on_closed), window,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    idpt_focus_watch(child, window);
}

static void free_keeper(void *data)
{
  Keeper *keeper = data;
  g_clear_handle_id(&keeper->returning, g_source_remove);
  g_clear_weak_pointer(&keeper->home);
  g_free(keeper);
}

void idpt_focus_keep(GtkWindow *window)
{
  Keeper *keeper = g_new0(Keeper, 1);
  keeper->window = window;
  g_object_set_data_full(G_OBJECT(window), key, keeper, free_keeper);
  g_signal_connect(window, "notify::focus-widget", G_CALLBACK(on_focus), NULL);
  idpt_focus_watch(GTK_WIDGET(window), window);
}
