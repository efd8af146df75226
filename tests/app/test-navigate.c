/* Finding one's way in the plot: the zoom's stop, stretching, dragging the selection, and marks. */
#include "rig.h"

#include "app/plot/plot-view.h"
#include "plot/points/scatter.h"
#include "plot/zoom.h"

static GtkWidget *plot_of(Rig *rig)
{
  return rig_find_id(rig->window, "plot");
}

static void point_at_place(Rig *rig, double x, double y)
{
  rig_settle(rig);
  const IdptFrame frame = rig_get_frame(rig);
  rig_point_at(plot_of(rig), idpt_frame_x(&frame, x), idpt_frame_y(&frame, y));
}

static IdptView view_of(Rig *rig)
{
  rig_settle(rig);
  return rig_get_frame(rig).view;
}

static void assert_handful(Rig *rig)
{
  const IdptView view = view_of(rig);
  bool complete;
  g_autoptr(GArray) points = idpt_scatter_collect(idpt_state_get_result(rig->state), &view, false,
                                                  40, NULL, &complete, NULL);
  g_assert_true(complete);
  g_assert_cmpuint(points->len, >=, IDPT_HANDFUL);
}

static void show_solid_ink(Rig *rig)
{
  rig_activate(rig, "preset::trillion");
  gtk_widget_grab_focus(plot_of(rig));
  point_at_place(rig, 0.4, 0.6);
}

static void test_wheel_stops(Rig *rig)
{
  show_solid_ink(rig);
  rig_xdotool("click --repeat 50 --delay 1 4");
  assert_handful(rig);
  RIG_AWAIT(rig_shows(rig->window, "Zooming stops here"));

  /* The turns past the stop are not owed back. */
  const IdptView stop = view_of(rig);
  rig_xdotool("click 5");
  const IdptView out = view_of(rig);
  g_assert_cmpfloat_with_epsilon(idpt_axis_length(out.a, false) / idpt_axis_length(stop.a, false),
                                 1.5, 0.001);
}

static void test_keys_and_box_stop(Rig *rig)
{
  show_solid_ink(rig);
  for (int i = 0; i < 30; i++)
    rig_activate(rig, "zoom-in");
  assert_handful(rig);
  rig_keys("plus plus");
  assert_handful(rig);
  rig_keys("minus minus");
  point_at_place(rig, 0.5, 0.5);
  rig_drag(3, 8, 8);
  assert_handful(rig);
}

/* No zoom gives its worker time to answer before the next begins. */
static void test_hurried_zooms_stop(Rig *rig)
{
  show_solid_ink(rig);
  IdptPlotView *plot = IDPT_PLOT_VIEW(plot_of(rig));
  for (int i = 0; i < 15; i++) {
    idpt_plot_view_zoom(plot, 8, false);
    idpt_plot_view_zoom(plot, 0.5, false);
  }
  assert_handful(rig);
}

static const char *cursor_of(Rig *rig)
{
  GdkCursor *cursor = gtk_widget_get_cursor(plot_of(rig));
  return cursor != NULL ? gdk_cursor_get_name(cursor) : NULL;
}

/* GDK holds a motion back, in case another follows. */
static void await_cursor(Rig *rig, const char *name)
{
  RIG_AWAIT(g_strcmp0(cursor_of(rig), name) == 0);
}

static void assert_stretched(Rig *rig, const IdptView *before, double across, double up)
{
  const IdptView view = view_of(rig);
  g_assert_cmpfloat_with_epsilon(
      idpt_axis_length(before->a, false) / idpt_axis_length(view.a, false), across, 0.03);
  g_assert_cmpfloat_with_epsilon(
      idpt_axis_length(before->b, false) / idpt_axis_length(view.b, false), up, 0.03);
  g_assert_cmpfloat_with_epsilon(idpt_axis_place(view.a, false, 0),
                                 idpt_axis_place(before->a, false, 0), 1e-6);
}

static void test_stretch(Rig *rig)
{
  const IdptView whole = view_of(rig);
  const IdptRect area = rig_get_frame(rig).area;
  const double zero = idpt_axis_place(whole.a, false, 0);
  point_at_place(rig, zero + 0.4, -0.04);
  await_cursor(rig, "ew-resize");
  rig_drag(1, (int)(0.4 * area.width), -30);
  assert_stretched(rig, &whole, 2, 1);
  point_at_place(rig, -0.04, zero + 0.8);
  await_cursor(rig, "ns-resize");
  rig_drag(1, 0, (int)(0.4 * area.height));
  assert_stretched(rig, &whole, 2, 0.5);
  point_at_place(rig, 0.9, 0.1);
  await_cursor(rig, NULL);

  rig_keys("0 shift+Right shift+Up shift+Up");
  assert_stretched(rig, &whole, 1.5, 2.25);
  rig_activate(rig, "equal-scales");
  const IdptView equal = view_of(rig);
  /* This axis is already far longer than its triangles need. */
  rig_keys("shift+Left");
  assert_stretched(rig, &equal, 1, 1);
  g_assert_false(idpt_state_get_scene(rig->state)->plot.equal_scales);
  rig_keys("shift+Right shift+Down");
  assert_stretched(rig, &equal, 1.5, 1 / 1.5);
}

static void test_drag_the_selection(Rig *rig)
{
  idpt_state_select_triangle(rig->state, &(IdptTriangle){65, 2112, 2113});
  rig_settle(rig);
  rig_point_at_triangle(rig, 65, 2112);
  await_cursor(rig, "grab");
  rig_xdotool("mousedown 1");
  rig_point_at_triangle(rig, 81, 3280);
  RIG_AWAIT(idpt_state_get_plot(rig->state).selected.b == 3280);
  /* On a triangle of another family, it keeps to its own. */
  rig_point_at_triangle(rig, 92, 2115);
  rig_use_pointer("mouseup 1");
  rig_settle(rig);
  const IdptTriangle selected = idpt_state_get_plot(rig->state).selected;
  g_assert_cmpuint(selected.c - selected.b, ==, 1);
  g_assert_cmpuint(selected.a, !=, 81);
  g_assert_true(idpt_state_get_scene(rig->state)->fit);
}

static void assert_marks(Rig *rig, const char *expected)
{
  char *text;
  rig_settle(rig);
  g_object_get(rig->state, "mark", &text, NULL);
  rig_assert_text(text, expected);
}

static void choose(Rig *rig, const char *item)
{
  RIG_AWAIT(rig_find_text(rig->window, item) != NULL);
  rig_settle(rig);
  rig_click(rig_find_text(rig->window, item));
  RIG_AWAIT(rig_find_text(rig->window, item) == NULL);
}

static void test_marks(Rig *rig)
{
  g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(rig->window), "clear-marks"));
  idpt_state_select_triangle(rig->state, &(IdptTriangle){3, 4, 5});
  rig_keys("ctrl+m");
  assert_marks(rig, "(3, 4, 5)");
  rig_point_at_triangle(rig, 65, 2112);
  rig_use_pointer("click 3");
  choose(rig, "Mark Triangle");
  assert_marks(rig, "(3, 4, 5), (65, 2112, 2113)");
  rig_keys("ctrl+m");
  assert_marks(rig, "(3, 4, 5)");
  rig_keys("ctrl+z");
  assert_marks(rig, "(3, 4, 5), (65, 2112, 2113)");

  /* Keys in the menu are the menu's. A pointer that rested on an item would take the focus back. */
  rig_point_at_triangle(rig, 3, 4);
  rig_keys("Menu");
  RIG_AWAIT(rig_find_text(rig->window, "Clear Marks") != NULL);
  rig_settle(rig);
  rig_keys("Left Down Return");
  assert_marks(rig, "");
  g_assert_true(idpt_state_get_scene(rig->state)->fit);
  RIG_AWAIT(gtk_widget_has_focus(plot_of(rig)));
  rig_keys("ctrl+z");
  assert_marks(rig, "(3, 4, 5), (65, 2112, 2113)");
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/navigate/wheel-stops", test_wheel_stops);
  rig_add("/navigate/keys-and-box-stop", test_keys_and_box_stop);
  rig_add("/navigate/hurried-zooms-stop", test_hurried_zooms_stop);
  rig_add("/navigate/stretch", test_stretch);
  rig_add("/navigate/drag-the-selection", test_drag_the_selection);
  rig_add("/navigate/marks", test_marks);
  return g_test_run();
}
