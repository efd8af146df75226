/* Lessons as files: their words, their languages and their limits. */
#include "base/error.h"
#include "scene/saved-view.h"
#include "support.h"

static IdptLesson *parse(const char *text)
{
  g_autoptr(GError) error = NULL;
  g_auto(IdptSavedView) view = {0};
  idpt_saved_view_parse(text, strlen(text), &view, &error);
  g_assert_no_error(error);
  return idpt_lesson_ref(view.lesson);
}

static void assert_refused(const char *text, const char *cause)
{
  g_autoptr(GError) error = NULL;
  IdptSavedView view;
  g_assert_false(idpt_saved_view_parse(text, strlen(text), &view, &error));
  assert_contains(error->message, cause);
}

static void test_words_stay_text(void)
{
  static const char *const texts[] = {
      "",
      " <b>x</b> & 10⁶ # “y” ",
      "one\n\ntwo\r\n[end]\n[stop]\ntitle=no",
      "C:\\new\\\\",
      "משולש ישר־זווית 勾股 \u200fx\t",
  };
  g_autoptr(IdptLesson) lesson = idpt_lesson_new();
  for (unsigned i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_auto(IdptLessonWords) words = idpt_lesson_words_new(texts[i], texts[i]);
    IdptStop stop = {words, idpt_scene_default()};
    stop.scene.query.bounds[IDPT_QUANTITY_C].max = 100 + i;
    stop.scene.plot.curve = i % 2 == 0;
    g_assert_true(idpt_lesson_insert(lesson, i, &stop, NULL));
  }
  g_autofree char *file = idpt_lesson_to_text(lesson);
  g_autoptr(IdptLesson) read = parse(file);
  g_assert_cmpuint(read->stops->len, ==, G_N_ELEMENTS(texts));
  for (unsigned i = 0; i < G_N_ELEMENTS(texts); i++) {
    const IdptStop *stop = idpt_lesson_get_stop(read, i);
    g_assert_cmpstr(stop->words.title, ==, texts[i]);
    g_assert_cmpstr(stop->words.text, ==, texts[i]);
    g_assert_true(stop->scene.query.bounds[IDPT_QUANTITY_C].max == 100 + i);
    g_assert_true(stop->scene.plot.curve == (i % 2 == 0));
  }
}

static void test_by_hand(void)
{
  g_autoptr(IdptLesson) lesson = parse("[query]\nc-max=100\n"
                                       "[stop]\ntitle: Step #1\ntext=one\ntext=two\n"
                                       "[stop]\n[query]\nd=8\n");
  const IdptStop *first = idpt_lesson_get_stop(lesson, 0),
                 *second = idpt_lesson_get_stop(lesson, 1);
  g_assert_cmpstr(first->words.title, ==, "Step #1");
  g_assert_cmpstr(first->words.text, ==, "one\ntwo");
  g_assert_true(first->scene.query.bounds[IDPT_QUANTITY_D].min == 0);
  g_assert_true(second->scene.query.bounds[IDPT_QUANTITY_D].min == 8);
  g_assert_true(second->scene.query.bounds[IDPT_QUANTITY_C].max == 100);
  assert_refused("[stop]\ntitle=a\n[stop]\ntxet=b", "Stop 2: Line 4 (txet)");
}

static void test_languages(void)
{
  g_setenv("LANGUAGE", "pt_BR:de", TRUE);
  g_autoptr(IdptLesson) lesson =
      parse("[stop]\ntitle=One\ntitle[de]=Eins\ntitle[pt_BR]=Um\ntext=Only");
  g_assert_cmpstr(idpt_lesson_get_stop(lesson, 0)->words.title, ==, "Um");
  g_assert_cmpstr(idpt_lesson_get_stop(lesson, 0)->words.text, ==, "Only");

  g_setenv("LANGUAGE", "de_AT", TRUE);
  g_autofree char *file = idpt_lesson_to_text(lesson);
  g_autoptr(IdptLesson) again = parse(file);
  g_assert_cmpstr(idpt_lesson_get_stop(again, 0)->words.title, ==, "Eins");
  g_setenv("LANGUAGE", "", TRUE);
}

static void test_limits(void)
{
  g_autoptr(GString) file = g_string_new("c-max=5\n");
  for (int i = 0; i < IDPT_MAX_STOPS; i++)
    g_string_append(file, "[stop]\n");
  g_autoptr(IdptLesson) full = parse(file->str);
  g_assert_cmpuint(full->stops->len, ==, IDPT_MAX_STOPS);
  assert_refused(g_string_append(file, "[stop]")->str, "at most 100 stops");

  g_autofree char *wordy = g_strnfill(IDPT_MAX_FILE_SIZE, 'x');
  g_autoptr(IdptLesson) large = idpt_lesson_new();
  g_auto(IdptLessonWords) words = idpt_lesson_words_new("", wordy);
  g_assert_true(idpt_lesson_insert(large, 0, &(IdptStop){words, idpt_scene_default()}, NULL));
  g_autoptr(GError) error = NULL;
  g_autofree char *text = idpt_lesson_to_text(large);
  g_assert_false(idpt_saved_view_check_size(text, &error));
  g_assert_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/lesson/words-stay-text", test_words_stay_text);
  g_test_add_func("/lesson/by-hand", test_by_hand);
  g_test_add_func("/lesson/languages", test_languages);
  g_test_add_func("/lesson/limits", test_limits);
  return g_test_run();
}
