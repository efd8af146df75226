/* Pointing, dragging and keys in the figures. */
#include "rig.h"

#include "app/explain/derivation-pane.h"
#include "app/explain/figure-view.h"
#include "app/state/state-lesson.h"
#include "figure/construction.h"

static IdptFigureView *show(Rig *rig, const char *figure)
{
  g_object_set(rig->state, "figure", figure, NULL);
  rig_settle(rig);
  return IDPT_FIGURE_VIEW(rig_find_type(rig->window, IDPT_TYPE_FIGURE_VIEW));
}

/* The centre of the last part that has this role, and this in its markup unless that is NULL. */
static IdptVec find_part(IdptFigureView *view, IdptPartRole role, const char *text)
{
  const GArray *parts = idpt_figure_view_get_parts(view);
  for (unsigned i = parts->len; i-- > 0;) {
    const IdptFigurePart *part = &g_array_index(parts, IdptFigurePart, i);
    const IdptRect box = idpt_figure_part_get_box(part);
    if (part->role == role && (text == NULL || strstr(part->markup ?: "", text) != NULL))
      return (IdptVec){box.x + box.width / 2, box.y + box.height / 2};
  }
  g_error("The figure has no part “%s”", text);
}

static void assert_option(Rig *rig, const char *name, const char *expected)
{
  char *text;
  rig_settle(rig);
  g_object_get(rig->state, name, &text, NULL);
  rig_assert_text(text, expected);
}

static void test_click(Rig *rig)
{
  static const char *const cases[][2] = {
      {"lattice", "(20, 21, 29)"}, {"tree", "(3, 4, 5)"}, {"circle", "(5, 12, 13)"}};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    IdptFigureView *view = show(rig, cases[i][0]);
    const IdptVec place = find_part(view, IDPT_PART_PLACE, cases[i][1]);
    rig_point_at(view, place.x, place.y);
    RIG_AWAIT(idpt_figure_view_get_pointed(view) != NULL &&
              g_str_has_prefix(idpt_figure_view_get_pointed(view)->markup, cases[i][1]));
    rig_use_pointer("click 1");
    rig_assert_selected(rig, cases[i][1]);
  }
}

static void test_chooser(Rig *rig)
{
  rig_click(rig_find_id(rig->window, "kind"));
  const char *row = "Lattice of Families\nWhich d and r give an IDPT, and why others do not";
  RIG_AWAIT(rig_find_text(rig->window, row) != NULL);
  rig_keys("End Return");
  assert_option(rig, "figure", "grid");
}

static void test_keys(Rig *rig)
{
  rig_point_at(rig->window, 2, 2);
  IdptFigureView *view = show(rig, "lattice");
  g_assert_true(gtk_widget_grab_focus(GTK_WIDGET(view)));
  rig_keys("Down");
  g_assert_nonnull(strstr(idpt_figure_view_get_pointed(view)->markup, "divisible by 4"));
  rig_keys("Return");
  rig_assert_selected(rig, "(28, 45, 53)");
  rig_keys("Right Return");
  rig_assert_selected(rig, "(33, 56, 65)");
  show(rig, "tree");
  rig_keys("Up Return");
  rig_assert_selected(rig, "(8, 15, 17)");
}

static void test_grid(Rig *rig)
{
  g_object_set(rig->state, "legs", "2, 8", NULL);
  IdptFigureView *view = show(rig, "grid");
  const IdptVec top = find_part(view, IDPT_PART_PAPER, NULL);
  const double unit = (find_part(view, IDPT_PART_FOOT, NULL).y - top.y) / 8;
  rig_point_at(view, top.x, top.y);
  rig_drag(1, (int)round(6 * unit), (int)round(2 * unit));
  assert_option(rig, "legs", "8, 6");
  rig_assert_selected(rig, "(6, 8, 10)");

  const IdptVec foot = find_part(view, IDPT_PART_FOOT, NULL);
  rig_point_at(view, foot.x, foot.y);
  rig_drag(1, (int)round(-4 * unit), -40);
  assert_option(rig, "legs", "4, 6");
  rig_assert_selected(rig, "(6, 8, 10)");

  rig_click(rig_find_text(rig->window, "Clear the marks"));
  assert_option(rig, "hits", "");
  rig_keys("Down Down Down Up Left");
  assert_option(rig, "hits", "(3, 4, 5)");
  rig_assert_selected(rig, "(3, 4, 5)");
  rig_keys("Right Down");
  assert_option(rig, "hits", "(3, 4, 5)");
  g_object_set(rig->state, "legs", "5, 11", NULL);
  rig_keys("Up");
  assert_option(rig, "hits", "(3, 4, 5), (5, 12, 13)");
  rig_keys("Delete");
  assert_option(rig, "hits", "");
  rig_keys("alt+Down");
  assert_option(rig, "legs", "");
}

static void test_start_is_no_find(Rig *rig)
{
  g_object_set(rig->state, "select", "28, 45, 53", NULL);
  IdptFigureView *view = show(rig, "grid");
  const IdptVec top = find_part(view, IDPT_PART_PAPER, NULL);
  const double unit = (find_part(view, IDPT_PART_FOOT, NULL).y - top.y) / 45;
  rig_point_at(view, top.x, top.y);
  rig_drag(1, 0, (int)round(4 * unit));
  assert_option(rig, "legs", "28, 41");
  assert_option(rig, "hits", "");
}

static void test_other_legs_hide_the_selection(Rig *rig)
{
  g_object_set(rig->state, "select", "3, 4, 5", "explanation", "derivation", NULL);
  g_object_set(rig->state, "legs", "2, 3", NULL);
  show(rig, "grid");
  GtkWidget *derivation = rig_find_type(rig->window, IDPT_TYPE_DERIVATION_PANE);
  g_assert_true(rig_shows(derivation, "is not whole"));
  g_assert_false(rig_shows(derivation, "25"));
  g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(rig->window), "next-step"));

  g_object_set(rig->state, "legs", "4, 3", NULL);
  RIG_AWAIT(rig_shows(derivation, "25"));
  g_assert_true(g_action_group_get_action_enabled(G_ACTION_GROUP(rig->window), "next-step"));
}

static void test_typed_legs(Rig *rig)
{
  show(rig, "plain");
  GtkWidget *field = rig_find_id(rig->window, "legs");
  g_assert_nonnull(rig_find_text(rig->window, "Two legs, across and up, such as 4, 7"));
  rig_fill(field, "4,7");
  rig_keys("Return");
  assert_option(rig, "legs", "4, 7");
  rig_fill(field, "4");
  rig_keys("Return");
  RIG_AWAIT(rig_shows(rig->window, "The legs are two numbers"));
  assert_option(rig, "legs", "4, 7");
  rig_fill(field, "15 8");
  rig_keys("Tab");
  rig_assert_selected(rig, "(8, 15, 17)");
  g_object_set(rig->state, "hide", "a", NULL);
  g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(field)), ==, "");
}

static void test_finds_outlast_a_stop(Rig *rig)
{
  rig_activate(rig, "open-lesson::grid");
  assert_option(rig, "legs", "2, 3");
  g_autoptr(IdptLegs) found = idpt_legs_parse("12, 5", NULL);
  idpt_figure_view_set_legs(show(rig, "grid"), found);
  rig_activate(rig, "stop::2");
  assert_option(rig, "hits", "");
  rig_activate(rig, "stop::3");
  assert_option(rig, "hits", "(3, 4, 5), (5, 12, 13)");
  rig_activate(rig, "stop::1");
  assert_option(rig, "hits", "(5, 12, 13)");
  g_assert_false(idpt_state_is_modified(rig->state));

  rig_click(rig_find_text(rig->window, "Clear the marks"));
  rig_activate(rig, "stop::3");
  assert_option(rig, "hits", "(3, 4, 5)");
}

static void test_grid_presented(Rig *rig)
{
  g_object_set(rig->state, "legs", "5, 11", "figure", "grid", NULL);
  rig_activate(rig, "present");
  RIG_AWAIT(gtk_window_is_fullscreen(GTK_WINDOW(rig->window)));
  IdptFigureView *view = show(rig, "grid");
  const IdptVec top = find_part(view, IDPT_PART_PAPER, NULL);
  g_assert_null(rig_find_text(rig->window, "Two legs, across and up, such as 4, 7"));
  rig_point_at(view, top.x, top.y);
  rig_use_pointer("click 1");
  rig_keys("Up");
  rig_assert_selected(rig, "(5, 12, 13)");
  assert_option(rig, "legs", "5, 12");
}

static void test_oblique(Rig *rig)
{
  rig_keys("ctrl+f");
  rig_type("4 5 6");
  RIG_AWAIT(rig_shows(rig->window, "not right-angled"));
  rig_assert_selected(rig, "(4, 5, 6)");
  g_assert_null(rig_find_text(rig->window, "The triangle drawn here is outside the query"));
  rig_activate(rig, "next-step");
  RIG_AWAIT(rig_shows(rig->window, "needs a right angle"));
  rig_activate(rig, "lesson::families");
  rig_settle(rig);
  rig_activate(rig, "lesson::derivation");
  rig_settle(rig);
  g_assert_true(
      rig_shows(rig_find_type(rig->window, IDPT_TYPE_DERIVATION_PANE), "not right-angled"));

  rig_close(rig);
  rig_open(rig);
  rig_assert_selected(rig, "(4, 5, 6)");
  rig_activate(rig, "next-triangle");
  rig_assert_selected(rig, "(3, 4, 5)");
}

static void test_steps_return(Rig *rig)
{
  show(rig, "lattice");
  rig_activate(rig, "next-step");
  assert_option(rig, "figure", "2");
  rig_activate(rig, "end-steps");
  assert_option(rig, "figure", "lattice");

  show(rig, "grid");
  for (unsigned step = 0; step <= idpt_figure_count_steps(); step++)
    rig_activate(rig, "next-step");
  assert_option(rig, "figure", "grid");
}

static void test_steps_without_triangle(Rig *rig)
{
  rig_activate(rig, "next-step");
  RIG_AWAIT(rig_shows(rig->window, "Step 1 of"));
  g_object_set(rig->state, "a-max", "2", NULL);
  RIG_AWAIT(!rig_shows(rig->window, "Step 1 of"));
  g_object_set(rig->state, "a-max", "100", NULL);
  RIG_AWAIT(rig_shows(rig->window, "Step 1 of"));
}

static void test_outside_moves_nothing(Rig *rig)
{
  IdptFigureView *view = show(rig, "tree");
  graphene_rect_t before, after;
  g_assert_true(gtk_widget_compute_bounds(GTK_WIDGET(view), GTK_WIDGET(rig->window), &before));
  g_object_set(rig->state, "select", "119,120,169", NULL);
  rig_settle(rig);
  g_assert_nonnull(rig_find_text(rig->window, "The triangle drawn here is outside the query"));
  g_assert_true(gtk_widget_compute_bounds(GTK_WIDGET(view), GTK_WIDGET(rig->window), &after));
  g_assert_true(graphene_rect_equal(&before, &after));
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/figures/click", test_click);
  rig_add("/figures/chooser", test_chooser);
  rig_add("/figures/keys", test_keys);
  rig_add("/figures/grid", test_grid);
  rig_add("/figures/start-is-no-find", test_start_is_no_find);
  rig_add("/figures/other-legs-hide-the-selection", test_other_legs_hide_the_selection);
  rig_add("/figures/typed-legs", test_typed_legs);
  rig_add("/figures/finds-outlast-a-stop", test_finds_outlast_a_stop);
  rig_add("/figures/grid-presented", test_grid_presented);
  rig_add("/figures/oblique", test_oblique);
  rig_add("/figures/steps-return", test_steps_return);
  rig_add("/figures/steps-without-triangle", test_steps_without_triangle);
  rig_add("/figures/outside-moves-nothing", test_outside_moves_nothing);
  return g_test_run();
}
