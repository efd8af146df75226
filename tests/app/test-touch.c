/* The table under a finger. */
#include "rig.h"

#include "app/table/table-columns.h"
#include "app/table/table-view.h"

static GtkColumnView *get_columns(Rig *rig)
{
  return GTK_COLUMN_VIEW(rig_find_type(rig->window, GTK_TYPE_COLUMN_VIEW));
}

static IdptTableView *get_table(Rig *rig)
{
  rig_settle(rig);
  return IDPT_TABLE_VIEW(rig_find_type(rig->window, IDPT_TYPE_TABLE_VIEW));
}

static int get_top_row(Rig *rig)
{
  rig_settle(rig);
  g_autofree char *line = rig_read_line(rig, 0);
  return (int)g_ascii_strtoll(line, NULL, 10);
}

static void test_swipe(Rig *rig)
{
  IdptTableView *table = get_table(rig);
  double first, second, x;
  gtk_widget_translate_coordinates(idpt_columns_get_line(get_columns(rig), 0), GTK_WIDGET(table), 0,
                                   0, &x, &first);
  gtk_widget_translate_coordinates(idpt_columns_get_line(get_columns(rig), 1), GTK_WIDGET(table), 0,
                                   0, &x, &second);
  const double line = second - first;
  const int top = get_top_row(rig);

  /* The rows stay under the finger. */
  rig_swipe(table, 200, first + 6.5 * line, 10, -5 * line);
  g_assert_cmpint(get_top_row(rig), ==, top + 5);
  rig_swipe(table, 200, first + 0.5 * line, 0, 7 * line);
  g_assert_cmpint(get_top_row(rig), ==, top - 2);
  rig_flick(table, 200, first + 0.5 * line, 0, 3 * line);
  g_assert_cmpint(get_top_row(rig), <, top - 2 - 3);
  rig_assert_selected(rig, "(28, 45, 53)");
}

static void test_swipe_sideways(Rig *rig)
{
  g_object_set(rig->state, "a-max", "1e9", "sort", "c", "reverse", TRUE, "show-area", TRUE, NULL);
  IdptTableView *table = get_table(rig);
  const double before =
      gtk_adjustment_get_value(gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(get_columns(rig))));
  rig_swipe(table, 300, 100, -60, 5);
  g_assert_cmpfloat(
      gtk_adjustment_get_value(gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(get_columns(rig)))),
      ==, before + 60);
  g_assert_cmpint(get_top_row(rig), ==, 1);
}

static void test_tap_and_long_press(Rig *rig)
{
  rig_activate(rig, "preset::families");
  IdptTableView *table = get_table(rig);
  rig_tap(idpt_columns_get_line(get_columns(rig), 1), 200, 10);
  rig_assert_selected(rig, "(5, 12, 13)");
  g_assert_null(rig_find_text(rig->window, "Show in Plot"));

  GtkWidget *line = idpt_columns_get_line(get_columns(rig), 2);
  rig_touch(line, 1, RIG_TOUCH_DOWN, 200, 10);
  RIG_AWAIT(rig_find_text(rig->window, "Show in Plot") != NULL);
  rig_touch(line, 1, RIG_TOUCH_UP, 200, 10);
  rig_assert_selected(rig, "(7, 24, 25)");
  g_assert_nonnull(rig_find_text(rig->window, "Show in Plot"));
  g_assert_false(gtk_widget_get_state_flags(line) & GTK_STATE_FLAG_ACTIVE);
  gtk_popover_popdown(GTK_POPOVER(rig_find_id(table, "menu")));
}

int main(int argc, char **argv)
{
  rig_use_touch_screen();
  rig_init(&argc, &argv);
  rig_add("/touch/swipe", test_swipe);
  rig_add("/touch/swipe-sideways", test_swipe_sideways);
  rig_add("/touch/tap-and-long-press", test_tap_and_long_press);
  return g_test_run();
}
