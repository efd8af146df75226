/* The order in which a class sees a lesson, and what it does not see yet. */
#include "scene/player.h"
#include "scene/saved-view.h"
#include "support.h"

static const char lesson_text[] = "[query]\nc-max=100\n"
                                  "[stop]\ntitle=a^2 + b^2\ntext=c = sqrt(13), x = 1/2 <b>\n"
                                  "[stop]\n[figure]\nstep=4\nhide=b\n[selection]\nselect=5,12,13\n"
                                  "[stop]\n[figure]\nstep=2\n[window]\npanes=table\n"
                                  "[stop]\n[figure]\nhide=a,c\n";

static IdptLesson *new_lesson(void)
{
  g_autoptr(GError) error = NULL;
  g_auto(IdptSavedView) view = {0};
  idpt_saved_view_parse(lesson_text, strlen(lesson_text), &view, &error);
  g_assert_no_error(error);
  return idpt_lesson_ref(view.lesson);
}

/* Each scene on the way, as "stop.step" with its hidden sides. */
static char *walk(IdptPlayer *player, IdptMove (*move)(IdptPlayer *player))
{
  GString *way = g_string_new(NULL);
  do {
    g_auto(IdptScene) scene = idpt_player_get_scene(player);
    g_autofree char *hidden = idpt_scene_get(&scene, idpt_option_find("hide"));
    g_string_append_printf(way, "%u.%u%s; ", player->stop + 1, scene.figure.step, hidden ?: "");
  } while (move(player) != IDPT_MOVE_NONE);
  return g_string_free(way, FALSE);
}

/* The third stop does not show its figure, so nobody has to click through its construction. */
static void test_order(void)
{
  g_autoptr(IdptLesson) lesson = new_lesson();
  IdptPlayer player = idpt_player_at_stop(lesson, 0);
  g_autofree char *there = walk(&player, idpt_player_next);
  g_assert_cmpstr(there, ==, "1.0; 2.4b; 2.5b; 2.5; 3.2; 4.0a, c; 4.0; ");
  g_autofree char *back = walk(&player, idpt_player_back);
  g_assert_cmpstr(back, ==, "4.0; 4.0a, c; 3.2; 2.4b; 1.0; ");
}

static void test_early_answer(void)
{
  g_autoptr(IdptLesson) lesson = new_lesson();
  IdptPlayer player = idpt_player_at_stop(lesson, 0);
  g_assert_cmpint(idpt_player_toggle_answer(&player), ==, IDPT_MOVE_NONE);
  g_assert_cmpint(idpt_player_next(&player), ==, IDPT_MOVE_STOP);
  g_assert_cmpint(idpt_player_toggle_answer(&player), ==, IDPT_MOVE_ANSWER);
  g_assert_cmpint(idpt_player_next(&player), ==, IDPT_MOVE_STEP);
  g_assert_cmpint(idpt_player_get_hidden(&player), ==, 0);
  g_assert_cmpint(idpt_player_next(&player), ==, IDPT_MOVE_STOP);
}

static void test_without_lesson(void)
{
  IdptPlayer player = {.step = 2, .question = IDPT_HIDE_C};
  g_assert_cmpint(idpt_player_back(&player), ==, IDPT_MOVE_STEP);
  g_assert_cmpint(idpt_player_back(&player), ==, IDPT_MOVE_NONE);
  player.step = 0;
  g_assert_cmpint(idpt_player_next(&player), ==, IDPT_MOVE_ANSWER);
  g_assert_cmpint(idpt_player_next(&player), ==, IDPT_MOVE_NONE);
}

static void test_only_selection_is_hidden(void)
{
  g_autoptr(IdptLesson) lesson = new_lesson();
  const IdptScene *scene = &idpt_lesson_get_stop(lesson, 1)->scene;
  g_assert_cmpint(idpt_scene_hidden_in(scene, &(IdptTriangle){5, 12, 13}), ==, IDPT_HIDE_B);
  g_assert_cmpint(idpt_scene_hidden_in(scene, &(IdptTriangle){7, 24, 25}), ==, 0);
  g_assert_cmpint(idpt_scene_hidden_in(scene, &(IdptTriangle){10, 24, 26}), ==, 0);
}

static void test_words(void)
{
  g_autoptr(IdptLesson) lesson = new_lesson();
  g_auto(IdptLessonWords) shown =
      idpt_lesson_words_set_maths(&idpt_lesson_get_stop(lesson, 0)->words);
  g_assert_cmpstr(shown.title, ==, "a² + b²");
  g_assert_cmpstr(shown.text, ==, "c = √13, x = ½ <b>");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/player/order", test_order);
  g_test_add_func("/player/early-answer", test_early_answer);
  g_test_add_func("/player/without-lesson", test_without_lesson);
  g_test_add_func("/player/only-selection-is-hidden", test_only_selection_is_hidden);
  g_test_add_func("/player/words", test_words);
  return g_test_run();
}
