/* The controls, the table and the plot, worked as a user works them. Counts and triangles are from
 * the paper and OEIS A101931, or follow from the formulas by hand. */
#include "rig.h"

#include "app/plot/plot-view.h"

static void *field(Rig *rig, const char *id)
{
  return rig_find_id(rig_find_id(rig->window, "controls"), id);
}

static void test_opening(Rig *rig)
{
  rig_assert_count(rig, 100);
  rig_assert_selected(rig, "(28, 45, 53)");
  /* 49 triangles have d = 1 and 24 have d = 2. */
  rig_assert_text(rig_read_selected_line(rig), "75 8 10 28 45 53 20 5");
}

static void test_bad_value_keeps_result(Rig *rig)
{
  rig_fill(field(rig, "a_max"), "10x");
  rig_assert_count(rig, 100);
  g_assert_true(gtk_widget_has_css_class(field(rig, "a_max"), "error"));
  g_assert_true(rig_shows(field(rig, "problem"), "“10x” is not a number"));

  rig_keys("BackSpace 0");
  rig_assert_count(rig, 100);
  g_assert_false(gtk_widget_has_css_class(field(rig, "a_max"), "error"));
  g_assert_null(field(rig, "problem"));
  rig_assert_selected(rig, "(28, 45, 53)");
}

static bool has_selected_line(Rig *rig, const char *expected)
{
  g_autofree char *line = rig_read_selected_line(rig);
  return g_strcmp0(line, expected) == 0;
}

static void test_remedy_and_cancel(Rig *rig)
{
  /* The count is slow, as within this gap most families have about so many members. */
  g_object_set(rig->state, "per-family", "100", "gap-max", "3e11", NULL);
  rig_fill(field(rig, "a_max"), "");
  rig_assert_count(rig, 100);
  rig_click(rig_find_text(rig->window, "Limit to c ≤ 10¹⁸"));

  /* The rows come while the count is still running. */
  RIG_AWAIT(rig_find_text(rig->window, "Counting") != NULL &&
            rig_find_text(rig->window, "Cancel") != NULL);
  RIG_AWAIT(has_selected_line(rig, "202 8 10 28 45 53 20 5 17"));
  RIG_AWAIT(idpt_state_is_summarised(rig->state) && rig_find_text(rig->window, "Counting") != NULL);
  rig_click(rig_find_text(rig->window, "Cancel"));
  RIG_AWAIT(rig_find_text(rig->window, "Count again") != NULL);
  g_assert_true(rig_shows(rig->window, "About "));

  /* Closing the window stops it too. */
  rig_click(rig_find_text(rig->window, "Count again"));
  RIG_AWAIT(rig_find_text(rig->window, "Counting") != NULL);
}

/* OEIS A101929 counts the triangles with c below 10⁹. */
static void test_count_of_refused_multiples(Rig *rig)
{
  g_object_set(rig->state, "c-max", "999999999", "multiples", TRUE, NULL);
  rig_fill(field(rig, "a_max"), "");
  g_autofree char *number = idpt_number_format(3080075423, IDPT_DIGITS_GROUPED);
  g_autofree char *text = g_strconcat(number, " triangles match the bounds.", NULL);
  RIG_AWAIT(rig_shows(rig->window, text));
  rig_click(rig_find_text(rig->window, "Limit to a ≤ 10⁸"));
  RIG_AWAIT(field(rig, "problem") == NULL);

  /* Another kind of problem does not bring the count back. */
  rig_fill(field(rig, "a_max"), "x");
  RIG_AWAIT(rig_shows(rig->window, "“x” is not a number"));
  g_assert_false(rig_shows(rig->window, "match the bounds"));
}

static void test_families(Rig *rig)
{
  rig_click(field(rig, "d_one"));
  rig_assert_count(rig, 11);
  rig_click(rig_find_text(rig->window, "Next family"));
  rig_assert_selected(rig, "(33, 56, 65)");
  rig_fill(field(rig, "per_family"), "2");
  rig_assert_count(rig, 2);

  rig_fill(field(rig, "d"), "3");
  rig_assert_count(rig, 0);
  rig_assert_selected(rig, NULL);
  g_assert_true(rig_shows(rig_find_id(rig->window, "why_empty"), "2 and 8"));

  rig_click(field(rig, "d_range"));
  rig_fill(field(rig, "d_max"), "8");
  rig_assert_count(rig, 6);
}

static void test_slider_and_undo(Rig *rig)
{
  gtk_widget_grab_focus(field(rig, "slider"));
  rig_keys("Next");
  rig_settle(rig);
  const bool up = idpt_state_get_scene(rig->state)->query.bounds[IDPT_QUANTITY_A].max > 100;
  rig_assert_count(rig, up ? 1457 : 5);

  rig_keys("ctrl+z");
  rig_assert_count(rig, 100);
  g_assert_cmpstr(gtk_editable_get_text(field(rig, "a_max")), ==, "100");
  rig_keys("ctrl+shift+z");
  rig_assert_count(rig, up ? 1457 : 5);
}

static void test_one_selection(Rig *rig)
{
  IdptPlotView *plot = IDPT_PLOT_VIEW(rig_find_id(rig->window, "plot"));
  rig_point_at_triangle(rig, 99, 4900);
  RIG_AWAIT(idpt_plot_view_get_picker(plot)->hovered.c == 4901);
  rig_use_pointer("click 1");
  rig_assert_selected(rig, "(99, 4900, 4901)");
  rig_assert_text(rig_read_selected_line(rig), "49 1 49 99 4900 4901 98 49");

  rig_keys("Next");
  rig_assert_selected(rig, "(8, 15, 17)");
  rig_assert_text(rig_read_selected_line(rig), "50 2 3 8 15 17 6 3");
}

static void test_table_follows_selection(Rig *rig)
{
  rig_fill(field(rig, "a_max"), "50");
  rig_settle(rig);
  rig_assert_text(rig_read_selected_line(rig), "37 8 10 28 45 53 20 5");

  /* Sorting goes to the top, until a triangle has been picked. */
  rig_activate(rig, "sort::c");
  rig_settle(rig);
  rig_assert_text(rig_read_selected_line(rig), "1 1 1 3 4 5 2 1");
  rig_keys("alt+Down");
  rig_settle(rig);
  rig_activate(rig, "reverse");
  rig_settle(rig);
  rig_assert_text(rig_read_selected_line(rig), "41 1 2 5 12 13 4 2");
}

static void test_context_menu(Rig *rig)
{
  GtkWidget *columns = rig_find_id(rig->window, "columns");
  rig_point_at(columns, 200, 45);
  rig_use_pointer("click 3");
  RIG_AWAIT(rig_find_text(rig->window, "Copy Rows") != NULL);
  rig_keys("Escape");
  GtkWidget *line = gtk_widget_get_first_child(gtk_widget_get_last_child(columns));
  g_assert_true(gtk_widget_get_state_flags(line) & GTK_STATE_FLAG_SELECTED);
  g_assert_false(gtk_widget_get_state_flags(line) & GTK_STATE_FLAG_ACTIVE);
  RIG_AWAIT(gtk_widget_has_focus(line));
}

static void test_copy_rows(Rig *rig)
{
  rig_keys("ctrl+g");
  rig_type("2");
  rig_keys("Return");
  rig_settle(rig);
  rig_keys("shift+Down ctrl+c");
  rig_settle(rig);
  rig_assert_text(rig_read_clipboard(rig),
                  "d\tn\ta\tb\tc\tm\tr\n1\t2\t5\t12\t13\t4\t2\n1\t3\t7\t24\t25\t6\t3\n");

  gtk_widget_activate_action(GTK_WIDGET(rig->window), "app.show-area", NULL);
  rig_keys("Home ctrl+c");
  rig_settle(rig);
  rig_assert_text(rig_read_clipboard(rig), "d\tn\ta\tb\tc\tm\tr\tarea\n1\t1\t3\t4\t5\t2\t1\t6\n");
}

/* A popover there would make GDK log a critical. */
static void test_go_to_row_off_the_screen(Rig *rig)
{
  rig_xdotool("getactivewindow windowmove --sync 0 700");
  rig_keys("ctrl+g 0 Return");
  g_assert_nonnull(rig_find_id(rig->window, "row_problem"));
  rig_keys("BackSpace 2 Return");
  rig_assert_selected(rig, "(5, 12, 13)");
  g_assert_null(rig_find_id(rig->window, "row"));

  rig_keys("ctrl+g 0 Return Escape");
  g_assert_null(rig_find_id(rig->window, "row_problem"));
  g_assert_nonnull(rig_find_id(rig->window, "count"));
  rig_keys("Down");
  rig_assert_selected(rig, "(7, 24, 25)");
}

static double span_of_a(Rig *rig)
{
  rig_settle(rig);
  const IdptCoordInterval span = rig_get_frame(rig).view.a;
  return (double)(span.max - span.min);
}

static void test_moving_the_plot(Rig *rig)
{
  const IdptFrame whole = rig_get_frame(rig);
  const double span = span_of_a(rig);
  double x, y, x_after, y_after;
  idpt_frame_locate(&whole, 65, 2112, &x, &y);

  rig_point_at_triangle(rig, 65, 2112);
  rig_xdotool("click --repeat 3 4");
  RIG_AWAIT(span_of_a(rig) < span / 3);

  IdptFrame frame = rig_get_frame(rig);
  g_assert_true(idpt_frame_locate(&frame, 65, 2112, &x_after, &y_after));
  g_assert_cmpfloat_with_epsilon(x_after, x, 6);
  g_assert_cmpfloat_with_epsilon(y_after, y, 6);

  rig_drag(1, -40, 20);
  rig_settle(rig);
  frame = rig_get_frame(rig);
  g_assert_true(idpt_frame_locate(&frame, 65, 2112, &x, &y));
  g_assert_cmpfloat_with_epsilon(x, x_after - 40, 1);
  g_assert_cmpfloat_with_epsilon(y, y_after + 20, 1);

  rig_keys("0");
  g_assert_cmpfloat(span_of_a(rig), ==, span);
  rig_keys("BackSpace");
  rig_settle(rig);
  const IdptFrame back = rig_get_frame(rig);
  g_assert_true(idpt_view_equal(&back.view, &frame.view));

  rig_keys("0 ctrl+b Left Return");
  g_assert_cmpfloat_with_epsilon(span_of_a(rig) / span, 0.4, 0.01);

  rig_keys("0");
  rig_settle(rig);
  rig_point_at_triangle(rig, 65, 2112);
  rig_drag(3, 60, 60);
  g_assert_cmpfloat_with_epsilon(span_of_a(rig) / span, 60 / whole.area.width, 0.01);
}

/* A pinch on a touchpad, which zooms about the pointer. No tool here can make one. */
static void test_pinch(Rig *rig)
{
  const double span = span_of_a(rig);
  rig_point_at_triangle(rig, 65, 2112);
  g_autoptr(GListModel) controllers =
      gtk_widget_observe_controllers(rig_find_id(rig->window, "plot"));
  for (unsigned i = 0; i < g_list_model_get_n_items(controllers); i++) {
    g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
    if (GTK_IS_GESTURE_ZOOM(controller)) {
      g_signal_emit_by_name(controller, "scale-changed", 2.0);
      g_signal_emit_by_name(controller, "scale-changed", 4.0);
    }
  }
  g_assert_cmpfloat_with_epsilon(span_of_a(rig) / span, 0.25, 0.001);
}

static void test_long_table(Rig *rig)
{
  rig_activate(rig, "preset::trillion");
  rig_activate(rig, "sort::c");
  rig_assert_count(rig, 159154943063);

  /* 15915492 triangles have c below 10⁸. */
  rig_keys("ctrl+g");
  rig_type("15915492");
  rig_keys("Return");
  rig_settle(rig);
  g_assert_cmpuint(idpt_state_get_plot(rig->state).selected.c, <, 100000000);
  rig_keys("Down");
  rig_settle(rig);
  g_assert_cmpuint(idpt_state_get_plot(rig->state).selected.c, >, 100000000);

  rig_keys("End");
  rig_settle(rig);
  const IdptTriangle last = idpt_state_get_plot(rig->state).selected;
  g_autofree char *line = rig_read_selected_line(rig);
  g_assert_true(g_str_has_prefix(line, "159154943063 "));

  /* Fly to it, choose another row, and find it again in the plot. */
  rig_keys("Return");
  rig_settle(rig);
  rig_keys("Home");
  rig_assert_selected(rig, "(3, 4, 5)");
  rig_point_at_triangle(rig, last.a, last.b);
  rig_use_pointer("click 1");
  rig_settle(rig);
  rig_assert_text(rig_read_selected_line(rig), line);
}

static void test_focus_returns(Rig *rig)
{
  static const char *const detours[] = {"ctrl+f Escape", "F1 Escape", "ctrl+shift+d ctrl+shift+d"};
  GtkWidget *plot = rig_find_id(rig->window, "plot");
  for (size_t i = 0; i < G_N_ELEMENTS(detours); i++) {
    rig_keys(detours[i]);
    RIG_AWAIT(gtk_widget_has_focus(plot));
  }

  /* Keys still arrive after a visit to a submenu. */
  rig_keys("F10");
  RIG_AWAIT(rig_find_text(rig->window, "Appearance") != NULL);
  rig_click(rig_find_text(rig->window, "Appearance"));
  RIG_AWAIT(rig_find_text(rig->window, "Dark") != NULL);
  rig_keys("Escape");
  RIG_AWAIT(rig_find_text(rig->window, "Dark") == NULL);
  rig_settle(rig);
  rig_keys("alt+Down");
  rig_assert_selected(rig, "(36, 77, 85)");
}

static void test_tab_key(Rig *rig)
{
  static const char *const places[] = {"a_max",     "slider",    "per_family", "multiples",
                                       "add_bound", "condition", "plot",       "go_to_row",
                                       "columns",   "kind"};
  GtkWindow *window = GTK_WINDOW(rig->window);
  gtk_widget_grab_focus(gtk_widget_get_first_child(field(rig, "presets")));
  for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
    GtkWidget *place = rig_find_id(window, places[i]);
    int presses = 0;
    do {
      g_assert_cmpint(++presses, <=, 10);
      rig_keys("Tab");
    } while (!(gtk_widget_get_state_flags(place) & GTK_STATE_FLAG_FOCUS_WITHIN));
    g_assert_true(gtk_window_get_focus_visible(window));
  }
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/explore/opening", test_opening);
  rig_add("/explore/bad-value-keeps-result", test_bad_value_keeps_result);
  rig_add("/explore/remedy-and-cancel", test_remedy_and_cancel);
  rig_add("/explore/count-of-refused-multiples", test_count_of_refused_multiples);
  rig_add("/explore/families", test_families);
  rig_add("/explore/slider-and-undo", test_slider_and_undo);
  rig_add("/explore/one-selection", test_one_selection);
  rig_add("/explore/table-follows-selection", test_table_follows_selection);
  rig_add("/explore/context-menu", test_context_menu);
  rig_add("/explore/copy-rows", test_copy_rows);
  rig_add("/explore/go-to-row-off-the-screen", test_go_to_row_off_the_screen);
  rig_add("/explore/moving-the-plot", test_moving_the_plot);
  rig_add("/explore/pinch", test_pinch);
  rig_add("/explore/long-table", test_long_table);
  rig_add("/explore/focus-returns", test_focus_returns);
  rig_add("/explore/tab-key", test_tab_key);
  return g_test_run();
}
