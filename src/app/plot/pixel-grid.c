#include "app/plot/pixel-grid.h"

#define LAST_GRID "idpt-last-pixel-grid"

static GdkSurface *get_surface(GtkWidget *widget)
{
  GtkNative *native = gtk_widget_get_native(widget);
  return native != NULL ? gtk_native_get_surface(native) : NULL;
}

/* GTK has fractional scales from 4.12 on, and rounds the scale factor up from them. */
static double get_density(GdkSurface *surface)
{
  double density = gdk_surface_get_scale_factor(surface);
  if (g_object_class_find_property(G_OBJECT_GET_CLASS(surface), "scale") != NULL)
    g_object_get(surface, "scale", &density, NULL);
  return density;
}

static double to_nearest_pixel(double position, double density)
{
  return round(position * density) / density - position;
}

IdptPixelGrid idpt_pixel_grid_get(GtkWidget *widget)
{
  GdkSurface *surface = get_surface(widget);
  GtkNative *native = gtk_widget_get_native(widget);
  graphene_point_t corner;
  if (surface == NULL ||
      !gtk_widget_compute_point(widget, GTK_WIDGET(native), graphene_point_zero(), &corner))
    return (IdptPixelGrid){.density = 1};
  IdptVec shadow;
  gtk_native_get_surface_transform(native, &shadow.x, &shadow.y);
  const double density = get_density(surface);
  return (IdptPixelGrid){density,
                         {to_nearest_pixel(shadow.x + (double)corner.x, density),
                          to_nearest_pixel(shadow.y + (double)corner.y, density)}};
}

cairo_t *idpt_pixel_grid_append_cairo(GtkWidget *widget, GtkSnapshot *snapshot)
{
  const IdptPixelGrid grid = idpt_pixel_grid_get(widget);
  /* A graphics card gets the drawing as a texture of these bounds, and would stretch it unless
   * they were whole pixels. */
  const double width = round(gtk_widget_get_width(widget) * grid.density) / grid.density;
  const double height = round(gtk_widget_get_height(widget) * grid.density) / grid.density;
  cairo_t *cr = gtk_snapshot_append_cairo(
      snapshot,
      &GRAPHENE_RECT_INIT((float)grid.origin.x, (float)grid.origin.y, (float)width, (float)height));
  cairo_translate(cr, grid.origin.x, grid.origin.y);
  return cr;
}

static void redraw_if_changed(GtkWidget *widget)
{
  IdptPixelGrid *last = g_object_get_data(G_OBJECT(widget), LAST_GRID);
  const IdptPixelGrid grid = idpt_pixel_grid_get(widget);
  if (grid.density != last->density || grid.origin.x != last->origin.x ||
      grid.origin.y != last->origin.y)
    gtk_widget_queue_draw(widget);
  *last = grid;
}

static void on_realize(GtkWidget *widget)
{
  g_signal_connect_data(gtk_widget_get_frame_clock(widget), "layout", G_CALLBACK(redraw_if_changed),
                        widget, NULL, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_swapped(get_surface(widget), "notify", G_CALLBACK(redraw_if_changed), widget);
}

static void on_unrealize(GtkWidget *widget)
{
  g_signal_handlers_disconnect_by_func(gtk_widget_get_frame_clock(widget), redraw_if_changed,
                                       widget);
  g_signal_handlers_disconnect_by_func(get_surface(widget), redraw_if_changed, widget);
}

void idpt_pixel_grid_follow(GtkWidget *widget)
{
  g_object_set_data_full(G_OBJECT(widget), LAST_GRID, g_new0(IdptPixelGrid, 1), g_free);
  g_signal_connect(widget, "realize", G_CALLBACK(on_realize), NULL);
  g_signal_connect(widget, "unrealize", G_CALLBACK(on_unrealize), NULL);
}
