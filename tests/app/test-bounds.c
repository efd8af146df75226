/* Adding and removing bounds, and the tooltips that explain the controls and the columns. */
#include "rig.h"

#include "scene/formula-columns.h"

static void *field(Rig *rig, const char *id)
{
  return rig_find_id(rig_find_id(rig->window, "controls"), id);
}

static void add_bound(Rig *rig, const char *title)
{
  rig_click(field(rig, "add_bound"));
  RIG_AWAIT(field(rig, "choices") != NULL);
  rig_settle(rig);
  rig_click(rig_find_text(field(rig, "choices"), title));
  RIG_AWAIT(field(rig, "choices") == NULL);
  rig_settle(rig);
}

static void remove_bound(Rig *rig, const char *title)
{
  g_autofree char *tooltip = g_strdup_printf("Remove the bound “%s”", title);
  rig_click(rig_find_text(rig->window, tooltip));
  rig_settle(rig);
}

static void test_add_and_remove(Rig *rig)
{
  g_assert_null(field(rig, "area-min"));
  add_bound(rig, "Area");
  rig_type("210");
  rig_fill(field(rig, "area-max"), "210");
  rig_assert_count(rig, 2);

  /* A row that is emptied stays, to be typed in again. */
  rig_fill(field(rig, "area-min"), "");
  rig_fill(field(rig, "area-max"), "");
  rig_assert_count(rig, 100);
  rig_fill(field(rig, "area-max"), "30");
  rig_assert_count(rig, 2);

  remove_bound(rig, "Area");
  rig_assert_count(rig, 100);
  g_assert_null(field(rig, "area-max"));
  rig_activate(rig, "undo");
  rig_assert_count(rig, 2);
  g_assert_cmpstr(gtk_editable_get_text(field(rig, "area-max")), ==, "30");

  add_bound(rig, "Either leg");
  rig_type("x");
  rig_settle(rig);
  g_assert_true(rig_shows(field(rig, "problem"), "“x” is not a number"));
  remove_bound(rig, "Either leg");
  g_assert_null(field(rig, "leg"));
  g_assert_null(field(rig, "problem"));
}

static void test_in_force_is_in_sight(Rig *rig)
{
  rig_activate(rig, "preset::parabolas");
  rig_assert_count(rig, 3186);
  remove_bound(rig, "c");
  g_assert_true(rig_shows(rig->window, "Infinitely many"));
  rig_fill(field(rig, "c-max"), "");
  rig_click(field(rig, "per_family"));
  rig_settle(rig);
  g_assert_nonnull(field(rig, "c-max"));

  rig_activate(rig, "preset::start");
  rig_assert_count(rig, 100);
  g_assert_null(field(rig, "c-max"));
}

static void test_angle_and_gap(Rig *rig)
{
  add_bound(rig, "Angle");
  rig_type("36,800");
  rig_fill(field(rig, "angle-max"), "36.9");
  rig_activate(rig, "show-gap");
  rig_activate(rig, "sort::angle");
  rig_assert_count(rig, 1);
  g_assert_true(rig_shows(rig->window, "1 triangle"));
  rig_keys("alt+Down");
  rig_assert_selected(rig, "(3, 4, 5)");
  rig_assert_text(rig_read_line(rig, 0), "1 1 1 3 4 5 2 1 1 36.86989765");

  remove_bound(rig, "Angle");
  rig_activate(rig, "undo");
  rig_assert_count(rig, 1);
  g_assert_cmpstr(gtk_editable_get_text(field(rig, "angle-min")), ==, "36.8°");

  add_bound(rig, "Gap");
  rig_type("2");
  rig_fill(field(rig, "gap-max"), "2");
  rig_assert_count(rig, 0);
  rig_click(rig_find_id(rig->window, "include"));
  rig_assert_count(rig, 1);
}

/* How many controls and column titles lie within the widget. Each has a tooltip, or is in a box
 * that has one. */
static unsigned count_explained(GtkWidget *widget, bool explained)
{
  explained |= gtk_widget_get_tooltip_text(widget) != NULL;
  if (GTK_IS_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) ||
      GTK_IS_ENTRY(widget) || GTK_IS_SCALE(widget) ||
      g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkColumnViewTitle")) {
    g_assert_true(explained);
    return 1;
  }
  unsigned count = 0;
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    count += count_explained(child, explained);
  return count;
}

static void test_tooltips(Rig *rig)
{
  g_assert_cmpuint(count_explained(rig_find_id(rig->window, "controls"), false), >, 30);
  g_assert_cmpuint(count_explained(rig_find_type(rig->window, GTK_TYPE_COLUMN_VIEW), false), ==,
                   1 + IDPT_N_QUANTITIES + IDPT_MAX_FORMULA_COLUMNS);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/bounds/add-and-remove", test_add_and_remove);
  rig_add("/bounds/in-force-is-in-sight", test_in_force_is_in_sight);
  rig_add("/bounds/angle-and-gap", test_angle_and_gap);
  rig_add("/bounds/tooltips", test_tooltips);
  return g_test_run();
}
