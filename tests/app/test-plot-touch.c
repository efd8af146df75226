/* The plot under one finger and two. */
#include "rig.h"

static const IdptTriangle first = {65, 2112, 2113};

static GtkWidget *plot_of(Rig *rig)
{
  return rig_find_id(rig->window, "plot");
}

static IdptVec locate(Rig *rig, uint64_t a, uint64_t b)
{
  rig_settle(rig);
  const IdptFrame frame = rig_get_frame(rig);
  IdptVec at;
  g_assert_true(idpt_frame_locate(&frame, a, b, &at.x, &at.y));
  return at;
}

static double span_of_a(Rig *rig)
{
  rig_settle(rig);
  return idpt_axis_length(rig_get_frame(rig).view.a, false);
}

/* The first finger slips up before the second lands to its left. The second then moves away to
 * three times the distance, and lifts first. */
static void pinch(Rig *rig, IdptVec at, double slip)
{
  GtkWidget *plot = plot_of(rig);
  g_object_set(gtk_settings_get_default(), "gtk-long-press-time", 3600000U, NULL);
  rig_touch(plot, 1, RIG_TOUCH_DOWN, at.x, at.y);
  at.y -= slip;
  rig_touch(plot, 1, RIG_TOUCH_MOVE, at.x, at.y);
  rig_settle(rig);
  rig_touch(plot, 2, RIG_TOUCH_DOWN, at.x - 50, at.y);
  rig_touch(plot, 2, RIG_TOUCH_MOVE, at.x - 100, at.y);
  rig_touch(plot, 2, RIG_TOUCH_MOVE, at.x - 150, at.y);
  rig_touch(plot, 2, RIG_TOUCH_UP, at.x - 150, at.y);
  rig_touch(plot, 1, RIG_TOUCH_MOVE, at.x + 1, at.y);
  rig_touch(plot, 1, RIG_TOUCH_UP, at.x + 1, at.y);
  gtk_settings_reset_property(gtk_settings_get_default(), "gtk-long-press-time");
}

static void test_pinch_keeps_the_selection(Rig *rig)
{
  const double span = span_of_a(rig);
  pinch(rig, locate(rig, first.a, first.b), 0);
  g_assert_cmpfloat_with_epsilon(span / span_of_a(rig), 3, 0.01);
  rig_assert_selected(rig, "(28, 45, 53)");

  /* A tap still selects. */
  const IdptVec at = locate(rig, first.a, first.b);
  rig_tap(plot_of(rig), at.x, at.y);
  rig_assert_selected(rig, "(65, 2112, 2113)");
  pinch(rig, at, 40);
  rig_assert_selected(rig, "(65, 2112, 2113)");
}

static void test_pinch_stops(Rig *rig)
{
  g_object_set(rig->state, "a-max", "", "c-max", "1e6", NULL);
  for (int i = 0; i < 10; i++) {
    rig_settle(rig);
    const IdptFrame frame = rig_get_frame(rig);
    pinch(rig, (IdptVec){idpt_frame_x(&frame, 0.5), idpt_frame_y(&frame, 0.6)}, 0);
  }
  /* Ten pinches would leave a span of 12, where the triangles lie over 1000 apart. */
  g_assert_cmpfloat(span_of_a(rig) / IDPT_COORD_UNIT, >, 1000);
  g_assert_cmpfloat(span_of_a(rig) / IDPT_COORD_UNIT, <, 10000);
}

static void test_drag_the_selection(Rig *rig)
{
  idpt_state_select_triangle(rig->state, &first);
  const IdptVec from = locate(rig, first.a, first.b), to = locate(rig, 81, 3280);
  rig_swipe(plot_of(rig), from.x + 12, from.y, to.x - from.x - 12, to.y - from.y);
  rig_assert_selected(rig, "(81, 3280, 3281)");
  g_assert_true(idpt_state_get_scene(rig->state)->fit);
}

static void test_long_press(Rig *rig)
{
  const IdptVec at = locate(rig, first.a, first.b);
  rig_touch(plot_of(rig), 1, RIG_TOUCH_DOWN, at.x, at.y);
  RIG_AWAIT(rig_find_text(rig->window, "Mark Triangle") != NULL);
  rig_touch(plot_of(rig), 1, RIG_TOUCH_UP, at.x, at.y);
  rig_assert_selected(rig, "(65, 2112, 2113)");
  GtkWidget *item = rig_find_text(rig->window, "Mark Triangle");
  g_assert_nonnull(item);
  gtk_popover_popdown(GTK_POPOVER(gtk_widget_get_native(item)));

  const IdptVec next = locate(rig, 81, 3280);
  rig_tap(plot_of(rig), next.x, next.y);
  rig_assert_selected(rig, "(81, 3280, 3281)");
}

int main(int argc, char **argv)
{
  rig_use_touch_screen();
  rig_init(&argc, &argv);
  rig_add("/plot-touch/pinch-keeps-the-selection", test_pinch_keeps_the_selection);
  rig_add("/plot-touch/pinch-stops", test_pinch_stops);
  rig_add("/plot-touch/drag-the-selection", test_drag_the_selection);
  rig_add("/plot-touch/long-press", test_long_press);
  return g_test_run();
}
