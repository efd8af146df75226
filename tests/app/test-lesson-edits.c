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

static void mark_saved(Rig *rig)
{
  idpt_state_mark_lesson_saved(rig->state, place_of(rig)->lesson);
}

static void assert_title(Rig *rig, const char *expected)
{
  g_assert_cmpstr(idpt_state_get_words(rig->state, IDPT_LESSON_TITLE), ==, expected);
}

static void test_typing_while_a_stop_waits(Rig *rig)
{
  make_two_stops(rig);
  mark_saved(rig);
  idpt_state_step_stop(rig->state, -1);
  idpt_state_set_words(rig->state, IDPT_STOP_TITLE, "Second");
  rig_assert_count(rig, 100);
  g_assert_cmpuint(place_of(rig)->stop, ==, 0);
  g_assert_cmpstr(idpt_lesson_get_stop(place_of(rig)->lesson, 1)->words.title, ==, "Second");
  g_assert_true(place_of(rig)->unsaved);

  idpt_state_delete_stop(rig->state);
  idpt_state_set_words(rig->state, IDPT_LESSON_TITLE, "Mine");
  rig_assert_count(rig, 1457);
  g_assert_cmpuint(place_of(rig)->lesson->stops->len, ==, 1);
  assert_title(rig, "Mine");
  mark_saved(rig);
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
  mark_saved(rig);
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
  mark_saved(rig);
}

static void test_undo_past_saving(Rig *rig)
{
  make_two_stops(rig);
  mark_saved(rig);
  idpt_state_set_words(rig->state, IDPT_LESSON_TITLE, "Mine");
  idpt_state_go_to_stop(rig->state, 1);
  mark_saved(rig);

  idpt_state_go(rig->state, IDPT_HISTORY_UNDO);
  assert_title(rig, "Mine");
  g_assert_false(place_of(rig)->unsaved);
  idpt_state_go(rig->state, IDPT_HISTORY_UNDO);
  assert_title(rig, "");
  g_assert_true(place_of(rig)->unsaved);
  idpt_state_go(rig->state, IDPT_HISTORY_REDO);
  g_assert_false(place_of(rig)->unsaved);
}

/* Or a window that closed before the first result would forget it. */
static void test_recovered_at_once(Rig *rig)
{
  make_two_stops(rig);
  g_autoptr(IdptLesson) lesson = idpt_lesson_ref(place_of(rig)->lesson);
  idpt_state_open_lesson(rig->state, NULL);
  idpt_state_recover_lesson(rig->state, lesson);
  g_assert_true(place_of(rig)->lesson == lesson && place_of(rig)->unsaved);
  rig_assert_count(rig, 100);
  mark_saved(rig);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/lesson-edits/typing-while-a-stop-waits", test_typing_while_a_stop_waits);
  rig_add("/lesson-edits/typing-while-undo-waits", test_typing_while_undo_waits);
  rig_add("/lesson-edits/typing-while-redo-waits", test_typing_while_redo_waits);
  rig_add("/lesson-edits/undo-past-saving", test_undo_past_saving);
  rig_add("/lesson-edits/recovered-at-once", test_recovered_at_once);
  return g_test_run();
}
