/* The plot's colours in the window. */
#include "rig.h"

#include "app/plot/plot-view.h"
#include "scene/saved-view.h"

static IdptPlotView *get_plot(Rig *rig)
{
  return IDPT_PLOT_VIEW(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW));
}

static const IdptLayer *get_layer(Rig *rig)
{
  return idpt_plot_view_get_painter(get_plot(rig))->layer;
}

static char *read_colours(Rig *rig)
{
  rig_settle(rig);
  return idpt_colour_scale_format(&get_layer(rig)->colours);
}

static char *show_many_families(Rig *rig)
{
  g_object_set(rig->state, "a-max", "", "c-max", "1e9", NULL);
  return read_colours(rig);
}

static void test_hold_still_in_a_drag(Rig *rig)
{
  g_autofree char *before = show_many_families(rig);
  const IdptFrame frame = rig_get_frame(rig);
  rig_point_at(get_plot(rig), frame.area.x + 0.8 * frame.area.width, frame.area.y + 20);
  rig_xdotool("mousedown 1");
  for (int i = 0; i < 4; i++) {
    rig_xdotool("mousemove_relative -- -30 0");
    rig_assert_text(read_colours(rig), before);
  }
  g_assert_false(idpt_view_equal(&get_layer(rig)->frame.view, &frame.view));
  rig_use_pointer("mouseup 1");
  RIG_AWAIT(get_layer(rig)->colours.d[0] > 0);
}

static void test_lock(Rig *rig)
{
  g_autofree char *before = show_many_families(rig);
  rig_activate(rig, "lock-colours");
  g_object_set(rig->state, "view", "3e8:4e8,7e8:8e8", NULL);
  rig_assert_text(read_colours(rig), before);

  g_autofree char *saved = idpt_scene_to_text(idpt_state_get_scene(rig->state));
  rig_activate(rig, "lock-colours");
  g_autofree char *fitted = read_colours(rig);
  g_assert_cmpstr(fitted, !=, before);

  g_auto(IdptSavedView) read = {0};
  g_assert_true(idpt_saved_view_parse(saved, strlen(saved), &read, NULL));
  idpt_state_set_scene(rig->state, &read.scene);
  rig_assert_text(read_colours(rig), before);
  g_autoptr(GVariant) locked =
      g_action_group_get_action_state(G_ACTION_GROUP(rig->window), "lock-colours");
  g_assert_true(g_variant_get_boolean(locked));

  rig_activate(rig, "colouring::log");
  g_autofree char *log = read_colours(rig);
  g_assert_true(g_str_has_prefix(log, "ramp 1 2928"));
  g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(rig->window), "lock-colours"));
}

/* Whether the widget, as drawn, has a pixel of this colour. */
static bool shows_colour(void *widget, IdptColour colour)
{
  const int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
  g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(widget);
  GtkSnapshot *snapshot = gtk_snapshot_new();
  gdk_paintable_snapshot(paintable, snapshot, width, height);
  g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
  g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
  g_autoptr(cairo_t) cr = cairo_create(image);
  gsk_render_node_draw(node, cr);
  cairo_surface_flush(image);
  const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(image);
  bool found = false;
  for (int i = 0; i < width * height; i++)
    found |= pixels[i] == (0xff000000 | colour);
  return found;
}

static void test_table_agrees(Rig *rig)
{
  static const char *const views[] = {"0:1000,0:500000", "0:1000,40000:500000", "0:900,0:2000"};
  GtkWidget *table = rig_find_type(rig->window, GTK_TYPE_COLUMN_VIEW);
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(get_plot(rig)));
  g_object_set(rig->state, "a-max", "1000", "sort", "a", NULL);
  IdptColour last = 0;
  for (size_t i = 0; i < G_N_ELEMENTS(views); i++) {
    g_object_set(rig->state, "view", views[i], NULL);
    rig_settle(rig);
    /* The fourth row is (8, 15, 17), with d = 2. */
    const IdptColourScale *scale = &get_layer(rig)->colours;
    const IdptColour colour = idpt_palette_slot(scale, &style, idpt_colour_scale_slot(scale, 2));
    g_assert_cmphex(colour, !=, last);
    g_assert_true(shows_colour(get_plot(rig), colour));
    g_assert_true(shows_colour(table, colour));
    last = colour;
  }
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/colours/hold-still-in-a-drag", test_hold_still_in_a_drag);
  rig_add("/colours/lock", test_lock);
  rig_add("/colours/table-agrees", test_table_agrees);
  return g_test_run();
}
