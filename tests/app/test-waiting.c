/* What the window does while slow work runs. Counts are from OEIS A101931 and the paper. */
#include "rig.h"

#include "app/state/worker.h"
#include "app/table/table-slots.h"
#include "app/table/table-view.h"

static void assert_option(Rig *rig, const char *name, const char *expected)
{
  char *text;
  g_object_get(rig->state, name, &text, NULL);
  rig_assert_text(text, expected);
}

static IdptWide get_max(Rig *rig, IdptQuantity quantity)
{
  return idpt_state_get_scene(rig->state)->query.bounds[quantity].max;
}

static IdptScene scene_up_to(IdptQuantity quantity, IdptWide max)
{
  IdptScene scene = idpt_scene_default();
  scene.query.bounds[quantity].max = max;
  return scene;
}

/* No turn of the main loop comes between these edits, so all but the first have to wait. */
static void test_edits_keep_their_order(Rig *rig)
{
  g_auto(IdptScene) scene = scene_up_to(IDPT_QUANTITY_C, 1000);
  idpt_state_set_scene(rig->state, &scene);
  g_object_set(rig->state, "hide-a", TRUE, "hide-c", TRUE, "sort", "c", "c-max", "100", NULL);
  idpt_state_select_triangle(rig->state, &(IdptTriangle){20, 21, 29});
  idpt_state_isolate(rig->state, 8);
  g_assert_true(get_max(rig, IDPT_QUANTITY_A) == 100);

  /* (20, 21, 29), (28, 45, 53) and (36, 77, 85). */
  rig_assert_count(rig, 3);
  rig_assert_selected(rig, "(20, 21, 29)");
  assert_option(rig, "hide", "a, c");
  assert_option(rig, "sort", "c");
  rig_activate(rig, "undo");
  rig_assert_count(rig, 16);
  rig_activate(rig, "undo");
  rig_assert_count(rig, 158);
}

static void test_undo_what_is_still_waiting(Rig *rig)
{
  g_object_set(rig->state, "a-max", "1000", NULL);
  g_assert_true(idpt_state_can_go(rig->state, IDPT_HISTORY_UNDO));
  idpt_state_go(rig->state, IDPT_HISTORY_UNDO);
  rig_assert_count(rig, 100);
  assert_option(rig, "a-max", "100");
  rig_activate(rig, "redo");
  rig_assert_count(rig, 1457);
}

static void test_typing_runs_ahead(Rig *rig)
{
  GtkEditable *entry = GTK_EDITABLE(rig_find_id(rig->window, "a_max"));
  int position = 3;
  gtk_editable_insert_text(entry, "0", -1, &position);
  gtk_editable_insert_text(entry, "0", -1, &position);
  assert_option(rig, "a-max", "10000");
  g_assert_true(get_max(rig, IDPT_QUANTITY_A) == 100);
  rig_assert_count(rig, 19271);
  g_assert_cmpstr(gtk_editable_get_text(entry), ==, "10000");

  /* The refusal of a typed query that has since been replaced is not shown. */
  g_object_set(rig->state, "a-max", "1e17", "a-max", "10", NULL);
  rig_assert_count(rig, 5);
  g_assert_null(idpt_state_get_problem(rig->state, idpt_option_find("a-max")));
}

static void test_refused_scene(Rig *rig)
{
  g_auto(IdptScene) scene = scene_up_to(IDPT_QUANTITY_A, IDPT_MAX_SIDE);
  scene.order.key = IDPT_QUANTITY_C;
  idpt_state_set_scene(rig->state, &scene);
  RIG_AWAIT(rig_shows(rig->window, "A side can be at most 10¹⁸"));
  rig_assert_count(rig, 100);
  rig_assert_selected(rig, "(28, 45, 53)");
  assert_option(rig, "sort", "d");
  g_assert_false(idpt_state_can_go(rig->state, IDPT_HISTORY_UNDO));
}

static void test_refused_first_scene(Rig *rig)
{
  g_auto(IdptScene) refused = scene_up_to(IDPT_QUANTITY_A, IDPT_MAX_SIDE);
  g_auto(IdptScene) otherwise = scene_up_to(IDPT_QUANTITY_C, 100);
  g_autoptr(IdptState) state = g_object_new(IDPT_TYPE_STATE, NULL);
  g_signal_connect_swapped(state, "message", G_CALLBACK(idpt_state_tell), rig->state);
  idpt_state_begin(state, &refused, &otherwise);
  uint64_t count;
  RIG_AWAIT(idpt_state_get_count(state, &count) == IDPT_COUNT_KNOWN);
  g_assert_cmpuint(count, ==, 16);
  g_assert_false(idpt_state_can_go(state, IDPT_HISTORY_UNDO));
  RIG_AWAIT(rig_shows(rig->window, "A side can be at most 10¹⁸"));
}

static bool run_until_cancelled(G_GNUC_UNUSED void *data, IdptJob *job, GError **error)
{
  while (idpt_job_check(job, error))
    g_usleep(1000);
  return false;
}

static void never_done(G_GNUC_UNUSED void *owner, G_GNUC_UNUSED void *data,
                       G_GNUC_UNUSED const GError *error)
{
  g_assert_not_reached();
}

/* Keeps a worker busy, as a picture that is slow to draw would. */
static void hold_up_background(Rig *rig, IdptWorker *worker)
{
  static const IdptWork work = {NULL, run_until_cancelled, never_done, g_free};
  idpt_worker_start(worker, &work, rig, NULL);
}

/* The count has many tasks, and would be over long before the other work is 2 s old. */
static void test_count_gives_way(Rig *rig)
{
  IdptWorker for_screen = {0};
  hold_up_background(rig, &for_screen);
  g_auto(IdptScene) scene = scene_up_to(IDPT_QUANTITY_C, 100000000000);
  idpt_state_set_scene(rig->state, &scene);
  RIG_AWAIT(get_max(rig, IDPT_QUANTITY_A) != 100 && idpt_state_is_summarised(rig->state) &&
            idpt_worker_get_age(&for_screen) > 2000);
  uint64_t count;
  g_assert_cmpint(idpt_state_get_count(rig->state, &count), ==, IDPT_COUNT_RUNNING);
  g_assert_true(rig_shows(rig->window, "About 1.6 × 10¹⁰ triangles"));
  idpt_worker_cancel(&for_screen);
  rig_assert_count(rig, 15915494180);
  g_assert_false(rig_shows(rig->window, "About"));
}

static bool highlights(Rig *rig, uint64_t row, uint64_t d)
{
  GtkColumnView *columns = GTK_COLUMN_VIEW(rig_find_type(rig->window, GTK_TYPE_COLUMN_VIEW));
  GListModel *slots = G_LIST_MODEL(gtk_column_view_get_model(columns));
  for (unsigned i = 0; i < g_list_model_get_n_items(slots); i++) {
    g_autoptr(IdptSlot) slot = g_list_model_get_item(slots, i);
    const IdptLine *line = idpt_slot_get_line(slot);
    if (line->highlighted)
      return line->row == row && line->triangle.c - line->triangle.b == d;
  }
  return false;
}

/* The rig cannot settle while work is held up, and cells can be read only once they are laid out.
 */
static void await_highlight(Rig *rig, uint64_t row, uint64_t d, const char *start)
{
  RIG_AWAIT(highlights(rig, row, d));
  rig_catch_up();
  rig_catch_up();
  g_autofree char *line = rig_read_selected_line(rig);
  g_assert_true(g_str_has_prefix(line, start));
}

static void press_in_table(Rig *rig, const char *key)
{
  gtk_widget_child_focus(rig_find_type(rig->window, IDPT_TYPE_TABLE_VIEW), GTK_DIR_TAB_FORWARD);
  rig_keys(key);
}

/* By Euclid's formula, the last two IDPTs with c ≤ 10¹¹ come from (228299, 218814) and (300506,
 * 98469). */
static void test_rows_before_their_numbers(Rig *rig)
{
  IdptWorker for_screen = {0};
  hold_up_background(rig, &for_screen);
  g_auto(IdptScene) scene = scene_up_to(IDPT_QUANTITY_C, 100000000000);
  scene.order.key = IDPT_QUANTITY_C;
  scene.selected =
      idpt_big_triangle_new_small(&(IdptTriangle){4240866805, 99910034772, 99999999997});
  idpt_state_set_scene(rig->state, &scene);
  await_highlight(rig, IDPT_UNKNOWN_ROW, 89965225, "… 89965225 2075450790 4240866805 ");

  press_in_table(rig, "Down");
  await_highlight(rig, IDPT_UNKNOWN_ROW, 19392287922, "… 19392287922 19894381353 59181050628 ");

  double progress;
  RIG_AWAIT(g_strcmp0(idpt_work_describe(&progress), "Finding the row") == 0);
  idpt_work_stop();
  RIG_AWAIT(rig_find_text(rig->window, "Count again") != NULL);
  rig_click(rig_find_text(rig->window, "Count again"));
  idpt_worker_cancel(&for_screen);
  await_highlight(rig, 15915494179, 19392287922,
                  "15915494180 19392287922 19894381353 59181050628 ");
  press_in_table(rig, "Up");
  await_highlight(rig, 15915494178, 89965225, "15915494179 89965225 2075450790 4240866805 ");
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/waiting/edits-keep-their-order", test_edits_keep_their_order);
  rig_add("/waiting/undo-what-is-still-waiting", test_undo_what_is_still_waiting);
  rig_add("/waiting/typing-runs-ahead", test_typing_runs_ahead);
  rig_add("/waiting/refused-scene", test_refused_scene);
  rig_add("/waiting/refused-first-scene", test_refused_first_scene);
  rig_add("/waiting/count-gives-way", test_count_gives_way);
  rig_add("/waiting/rows-before-their-numbers", test_rows_before_their_numbers);
  return g_test_run();
}
