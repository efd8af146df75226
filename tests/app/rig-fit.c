/* Looks through a window for anything that is cut off. */
#include "rig.h"

enum {
  OVERHANG = 2 /* a border may overlap its neighbour's */
};

static graphene_rect_t bounds_in(GtkWidget *widget, GtkWidget *ancestor)
{
  graphene_rect_t bounds;
  g_assert_true(gtk_widget_compute_bounds(widget, ancestor, &bounds));
  return bounds;
}

static const char *find_fault(GtkWidget *widget)
{
  /* libadwaita 1.7 lets the window's title use the whole height of the bar. */
  GtkWidget *parent = ADW_IS_WINDOW_TITLE(widget)
                          ? gtk_widget_get_ancestor(widget, ADW_TYPE_HEADER_BAR)
                          : gtk_widget_get_parent(widget);
  graphene_rect_t own = bounds_in(widget, parent), room = bounds_in(parent, parent);
  graphene_rect_inset(&room, -OVERHANG, -OVERHANG);
  const bool scrolls =
      GTK_IS_SCROLLABLE(parent) || gtk_widget_get_ancestor(parent, GTK_TYPE_COLUMN_VIEW) != NULL;
  if (!scrolls && !graphene_rect_contains_rect(&room, &own))
    return "reaches outside its parent";
  if (GTK_IS_VIEWPORT(parent) && own.size.width > room.size.width)
    return "has to be scrolled sideways";
  /* The window's title is as long as the query or the file's name. */
  if (GTK_IS_LABEL(widget) && gtk_widget_get_ancestor(widget, ADW_TYPE_WINDOW_TITLE) == NULL &&
      pango_layout_is_ellipsized(gtk_label_get_layout(GTK_LABEL(widget))))
    return "is cut short";

  /* A column's title is in view or out of it, as a whole. */
  GtkWidget *table = gtk_widget_get_ancestor(widget, GTK_TYPE_COLUMN_VIEW);
  if (table != NULL && GTK_IS_LABEL(widget)) {
    GtkWidget *title = gtk_widget_get_parent(parent);
    own = bounds_in(parent, title);
    if (own.origin.x < 0 || own.origin.x + own.size.width > (float)gtk_widget_get_width(title))
      return "is wider than its column";
    own = bounds_in(widget, table);
    room = bounds_in(table, table);
    if (graphene_rect_intersection(&room, &own, NULL) && !graphene_rect_contains_rect(&room, &own))
      return "is partly scrolled out";
  }
  return NULL;
}

static void check_children(GtkWidget *parent)
{
  for (GtkWidget *child = gtk_widget_get_first_child(parent); child != NULL;
       child = gtk_widget_get_next_sibling(child)) {
    if (!gtk_widget_get_mapped(child))
      continue;
    const char *fault = GTK_IS_NATIVE(child) ? NULL : find_fault(child);
    if (fault != NULL)
      g_error("%s “%s” in %s “%s” %s", G_OBJECT_TYPE_NAME(child),
              GTK_IS_LABEL(child) ? gtk_label_get_text(GTK_LABEL(child)) : "",
              G_OBJECT_TYPE_NAME(parent),
              gtk_buildable_get_buildable_id(GTK_BUILDABLE(parent)) ?: "", fault);
    if (GTK_IS_NATIVE(child))
      rig_assert_fits(child);
    else if (!GTK_IS_RANGE(child)) /* whose knob overhangs by design */
      check_children(child);
  }
}

void rig_assert_fits(void *window)
{
  GdkSurface *surface = gtk_native_get_surface(window);
  GdkRectangle screen;
  gdk_monitor_get_geometry(gdk_display_get_monitor_at_surface(gdk_display_get_default(), surface),
                           &screen);
  g_assert_cmpint(gtk_widget_get_width(window), <=, screen.width);
  g_assert_cmpint(gtk_widget_get_height(window), <=, screen.height);
  check_children(window);
}
