/* Which columns the table has, and what stands above them. */
#include "rig.h"

#include "app/table/table-pane.h"
#include "scene/saved-view.h"

static void assert_copied(Rig *rig, const char *expected)
{
  rig_settle(rig);
  rig_activate(rig, "copy-rows");
  rig_settle(rig);
  rig_assert_text(rig_read_clipboard(rig), expected);
}

static void test_leave_out(Rig *rig)
{
  rig_activate(rig, "show-d");
  rig_activate(rig, "show-m");
  rig_activate(rig, "show-r");
  assert_copied(rig, "n\ta\tb\tc\n10\t28\t45\t53\n");
  g_assert_null(rig_find_text(rig_find_id(rig->window, "columns"), "d"));
  g_autofree char *saved = idpt_scene_to_text(idpt_state_get_scene(rig->state));
  g_assert_nonnull(strstr(saved, "extra-columns=none\nalgorithm-columns=n\n"));

  rig_close(rig);
  rig_open(rig);
  g_object_set(rig->state, "extra-columns", "area", NULL);
  assert_copied(rig, "n\ta\tb\tc\tarea\n10\t28\t45\t53\t630\n");
}

/* 28 = 2·7·2 and 45 = 7² − 2². */
static void test_euclid(Rig *rig)
{
  rig_activate(rig, "show-u");
  rig_activate(rig, "show-v");
  assert_copied(rig, "d\tn\ta\tb\tc\tm\tr\tu\tv\n8\t10\t28\t45\t53\t20\t5\t7\t2\n");
  g_assert_nonnull(rig_find_text(rig_find_id(rig->window, "columns"), "u"));
  g_autofree char *saved = idpt_scene_to_text(idpt_state_get_scene(rig->state));
  g_assert_nonnull(strstr(saved, "extra-columns=u, v\n"));
}

/* Whether a cell on the screen has exactly this text. */
static bool has_cell(GtkWidget *widget, const char *text)
{
  bool found = GTK_IS_INSCRIPTION(widget) && gtk_widget_get_mapped(widget) &&
               g_strcmp0(gtk_inscription_get_text(GTK_INSCRIPTION(widget)), text) == 0;
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && !found;
       child = gtk_widget_get_next_sibling(child))
    found = has_cell(child, text);
  return found;
}

static void add_formula(Rig *rig, const char *text)
{
  gtk_widget_activate_action(rig_find_id(rig->window, "columns"), "table.add-formula", NULL);
  RIG_AWAIT(rig_find_id(rig->window, "formula") != NULL);
  rig_type(text);
  rig_keys("Return");
  rig_settle(rig);
}

static void test_formulas(Rig *rig)
{
  GtkWidget *columns = rig_find_id(rig->window, "columns");
  add_formula(rig, "a/b");
  g_assert_nonnull(rig_find_text(columns, "a/b"));
  g_assert_true(has_cell(columns, "28/45"));
  add_formula(rig, "gcd(a, 6)");
  assert_copied(rig, "d\tn\ta\tb\tc\tm\tr\ta/b\tgcd(a, 6)\n8\t10\t28\t45\t53\t20\t5\t28/45\t2\n");

  gtk_widget_activate_action(columns, "table.remove-formula", "s", "a/b");
  assert_copied(rig, "d\tn\ta\tb\tc\tm\tr\tgcd(a, 6)\n8\t10\t28\t45\t53\t20\t5\t2\n");
  g_assert_false(has_cell(columns, "28/45"));
  add_formula(rig, "a/b");
  GObject *popover = gtk_widget_get_template_child(
      gtk_widget_get_ancestor(columns, IDPT_TYPE_TABLE_PANE), IDPT_TYPE_TABLE_PANE, "new_formula");
  g_object_add_weak_pointer(popover, (void **)&popover);
  rig_close(rig);
  g_assert_null(popover);
  rig_open(rig);
  rig_settle(rig);
  g_assert_true(has_cell(rig_find_id(rig->window, "columns"), "28/45"));

  add_formula(rig, "a/b");
  g_assert_true(rig_shows(rig_find_id(rig->window, "new_formula"), "given twice"));
  rig_keys("Escape");
  RIG_AWAIT(rig_find_id(rig->window, "new_formula") == NULL);
}

static void test_formula_without_value(Rig *rig)
{
  GtkWidget *columns = rig_find_id(rig->window, "columns");
  g_object_set(rig->state, "formula-columns", "1/(a - 28)", NULL);
  rig_settle(rig);
  g_assert_true(has_cell(columns, "undefined"));
  g_assert_true(rig_shows(rig_find_id(rig->window, "undefined"), "(28, 195, 197)"));

  g_object_set(rig->state, "formula-columns", "1/(a - 28), c/100", "show-u", TRUE, NULL);
  rig_settle(rig);
  g_assert_true(has_cell(columns, "53/100"));
  g_object_set(rig->state, "hide", "c", NULL);
  rig_settle(rig);
  g_assert_false(has_cell(columns, "53/100"));
  g_assert_null(rig_find_id(rig->window, "undefined"));
}

static void test_bounded_is_shown(Rig *rig)
{
  GtkWidget *columns = rig_find_id(rig->window, "columns");
  g_object_set(rig->state, "area-max", "1000", NULL);
  /* What is copied keeps the columns that were chosen. */
  assert_copied(rig, "d\tn\ta\tb\tc\tm\tr\n8\t10\t28\t45\t53\t20\t5\n");
  g_assert_nonnull(rig_find_text(columns, "Area"));
  g_object_set(rig->state, "area-max", "", NULL);
  rig_settle(rig);
  g_assert_null(rig_find_text(columns, "Area"));
}

static void test_click_beside_title(Rig *rig)
{
  const IdptOrder *order = &idpt_state_get_scene(rig->state)->order;
  for (int click = 0; click < 2; click++) {
    GtkWidget *title = rig_find_text(rig_find_id(rig->window, "columns"), "c");
    rig_point_at(title, gtk_widget_get_width(title) + 10, 8);
    rig_use_pointer("click 1");
    rig_settle(rig);
    g_assert_cmpint(order->key, ==, IDPT_QUANTITY_C);
    g_assert_cmpint(order->reverse, ==, click);
  }
  rig_click(rig_find_text(rig_find_id(rig->window, "columns"), "m"));
  rig_settle(rig);
  g_assert_cmpint(order->key, ==, IDPT_QUANTITY_M);
}

static void test_unfactorised_area(Rig *rig)
{
  /* 6 (10¹⁵ + 37) (10¹⁵ + 91) */
  static const char area[] = "6000000000000768000000000020202";
  g_object_set(rig->state, "a-max", "", "area", area, NULL);
  rig_settle(rig);
  g_assert_true(rig_shows(rig_find_id(rig->window, "table"), "may be incomplete"));
  g_object_set(rig->state, "area", "6e30", NULL);
  rig_settle(rig);
  g_assert_false(rig_shows(rig->window, "may be incomplete"));
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/columns/leave-out", test_leave_out);
  rig_add("/columns/euclid", test_euclid);
  rig_add("/columns/formulas", test_formulas);
  rig_add("/columns/formula-without-value", test_formula_without_value);
  rig_add("/columns/bounded-is-shown", test_bounded_is_shown);
  rig_add("/columns/click-beside-title", test_click_beside_title);
  rig_add("/columns/unfactorised-area", test_unfactorised_area);
  return g_test_run();
}
