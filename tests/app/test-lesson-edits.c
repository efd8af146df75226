/* Where a lesson meets Undo, saving, and edits that wait for their result. Nothing turns the main
 * loop between an edit and the typing after it, so the result cannot have come by then. */
#include "rig.h"

#include "app/state/state-lesson.h"

/* Stops at a ≤ 100 and a ≤ 1000, which have 100 and 1457 triangles. The second is shown. */
static void make_two_stops(Rig *rig)
{
  idpt_state_add_stop(rig->state);
  g_object_set(rig->state, "a-max", "1000", NULL);
  idpt_state_add_stop(rig->state);
  rig_assert_count(rig, 1457);
}

static const IdptLessonPlace *place_of(Rig *rig)
{
  return idpt_state_get_lesson(rig->state);
}

static void save(Rig *rig)
{
  g_autoptr(GFile) file = g_file_new_build_filename(rig->folder, "lesson.idpt", NULL);
  idpt_document_save_async(place_of(rig)->document, file, IDPT_SAVE_UNLESS_CHANGED, NULL, NULL);
  RIG_AWAIT(!idpt_state_is_modified(rig->state));
}

static void assert_title(Rig *rig, const char *expected)
{
  g_assert_cmpstr(idpt_state_get_words(rig->state, IDPT_LESSON_TITLE), ==, expected);
}

static void test_typing_while_a_stop_waits(Rig *rig)
{
  make_two_stops(rig);
  save(rig);
  idpt_state_step_stop(rig->state, -1);
  idpt_state_set_words(rig->state, IDPT_STOP_TITLE, "Second");
  rig_assert_count(rig, 100);
  g_assert_cmpuint(place_of(rig)->stop, ==, 0);
  g_assert_cmpstr(idpt_lesson_get_stop(place_of(rig)->lesson, 1)->words.title, ==, "Second");
  g_assert_true(idpt_state_is_modified(rig->state));

  idpt_state_delete_stop(rig->state);
  idpt_state_set_words(rig->state, IDPT_LESSON_TITLE, "Mine");
  rig_assert_count(rig, 1457);
  g_assert_cmpuint(place_of(rig)->lesson->stops->len, ==, 1);
  assert_title(rig, "Mine");
}

static void test_typing_while_undo_waits(Rig *rig)
{
  make_two_stops(rig);
  idpt_state_step_stop(rig->state, -1);
  rig_assert_count(rig, 100);
  idpt_state_go(rig->state, IDPT_HISTORY_UNDO);
  idpt_state_set_words(rig->state, IDPT_LESSON_TITLE, "Mine");
  rig_assert_count(rig, 100);
  assert_title(rig, "Mine");
}

static void test_typing_while_redo_waits(Rig *rig)
{
  make_two_stops(rig);
  idpt_state_step_stop(rig->state, -1);
  idpt_state_go(rig->state, IDPT_HISTORY_UNDO);
  rig_assert_count(rig, 1457);
  idpt_state_go(rig->state, IDPT_HISTORY_REDO);
  idpt_state_set_words(rig->state, IDPT_LESSON_TITLE, "Mine");
  rig_assert_count(rig, 1457);
  assert_title(rig, "Mine");
}

static void test_undo_past_saving(Rig *rig)
{
  make_two_stops(rig);
  save(rig);
  idpt_state_set_words(rig->state, IDPT_LESSON_TITLE, "Mine");
  idpt_state_go_to_stop(rig->state, 1);
  save(rig);

  idpt_state_go(rig->state, IDPT_HISTORY_UNDO);
  assert_title(rig, "Mine");
  g_assert_false(idpt_state_is_modified(rig->state));
  idpt_state_go(rig->state, IDPT_HISTORY_UNDO);
  assert_title(rig, "");
  g_assert_true(idpt_state_is_modified(rig->state));
  idpt_state_go(rig->state, IDPT_HISTORY_REDO);
  g_assert_false(idpt_state_is_modified(rig->state));
}

/* Whether there are changes to ask about is known only once the stop has been added. */
static void test_closing_while_a_stop_waits(Rig *rig)
{
  make_two_stops(rig);
  save(rig);
  g_object_set(rig->state, "a-max", "10", NULL);
  rig_activate(rig, "add-stop");
  rig_activate(rig, "close-lesson");
  rig_await_dialog("Save the lesson?");
  rig_keys("Escape");
  g_assert_cmpuint(place_of(rig)->lesson->stops->len, ==, 3);
}

static void test_stops_added_in_turn(Rig *rig)
{
  static const char *const bounds[] = {"10", "20", "30"};
  for (size_t i = 0; i < G_N_ELEMENTS(bounds); i++) {
    g_object_set(rig->state, "a-max", bounds[i], NULL);
    rig_activate(rig, "add-stop");
  }
  rig_settle(rig);
  for (unsigned i = 0; i < G_N_ELEMENTS(bounds); i++)
    rig_assert_text(idpt_scene_get(&idpt_lesson_get_stop(place_of(rig)->lesson, i)->scene,
                                   idpt_option_find("a-max")),
                    bounds[i]);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/lesson-edits/typing-while-a-stop-waits", test_typing_while_a_stop_waits);
  rig_add("/lesson-edits/typing-while-undo-waits", test_typing_while_undo_waits);
  rig_add("/lesson-edits/typing-while-redo-waits", test_typing_while_redo_waits);
  rig_add("/lesson-edits/undo-past-saving", test_undo_past_saving);
  rig_add("/lesson-edits/closing-while-a-stop-waits", test_closing_while_a_stop_waits);
  rig_add("/lesson-edits/stops-added-in-turn", test_stops_added_in_turn);
  return g_test_run();
}
