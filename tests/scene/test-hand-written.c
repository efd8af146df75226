/* Lessons as people write them in an editor, and what saving them keeps. */
#include "scene/saved-view.h"
#include "support.h"

static IdptSavedView parse(const char *file)
{
  g_autoptr(GError) error = NULL;
  IdptSavedView view = {0};
  idpt_saved_view_parse(file, strlen(file), &view, &error);
  g_assert_no_error(error);
  return view;
}

static const IdptStop *stop_of(const IdptSavedView *view, unsigned index)
{
  return idpt_lesson_get_stop(view->lesson, index);
}

/* `note` is a part of the expected note, or NULL for none. */
static void assert_reads(const char *file, const char *text, const char *note)
{
  g_auto(IdptSavedView) view = parse(file);
  g_assert_cmpstr(stop_of(&view, 0)->words.text, ==, text);
  if (note != NULL)
    assert_contains(view.note, note);
  else
    g_assert_cmpstr(view.note, ==, NULL);
  g_autofree char *saved = idpt_lesson_to_text(view.lesson);
  g_auto(IdptSavedView) again = parse(saved);
  g_assert_cmpstr(stop_of(&again, 0)->words.text, ==, text);
}

static void assert_refused(const char *file, const char *line, const char *cause)
{
  g_autoptr(GError) error = NULL;
  IdptSavedView view;
  g_assert_false(idpt_saved_view_parse(file, strlen(file), &view, &error));
  assert_contains(error->message, line);
  assert_contains(error->message, cause);
}

static void assert_value(const IdptScene *scene, const char *name, const char *expected)
{
  g_autofree char *value = idpt_scene_get(scene, idpt_option_find(name));
  g_assert_cmpstr(value, ==, expected);
}

#define STOP(text) "[stop]\ntext=" text
#define VERSIONED(text) "[idpt]\nversion=2\n" STOP(text) "\n[end]"

static void test_backslashes(void)
{
#define AS_TYPED(form, text) assert_reads(form(text), text, NULL)
  AS_TYPED(STOP, "3 \\times 4");
  AS_TYPED(STOP, "\\sqrt{25} \\neq 6 \\rightarrow H:\\notes\\temp\\");
  AS_TYPED(VERSIONED, "3 \\times 4, \\sqrt{25}, H:\\shared");
  AS_TYPED(STOP, "\"Why?\" # 1 ; 2");
  assert_reads(STOP("one\\ntwo \\\\ 3\\t4"), "one\ntwo \\ 3\t4", NULL);
  assert_reads(STOP("\\frac12\\nand"), "\\frac12\nand", "Line 2 (text): The “\\n” of “\\nand”");
  assert_reads(VERSIONED("3 \\times 4"), "3 \times 4", "“\\times” was read as a tab");
  assert_reads(VERSIONED("H:\\temp"), "H:\temp", "“\\temp” was read as a tab");
  assert_reads(VERSIONED("\\sone\\ttwo"), " one\ttwo", NULL);
}

/* Every text of up to four of these characters, escaped as release 1.1.0 does it. */
static void test_released_escapes(void)
{
  static const char *const pieces[][2] = {{"\\", "\\\\"}, {"\n", "\\n"}, {"\r", "\\r"},
                                          {"\t", "\\t"},  {" ", "\\s"},  {"e", "e"},
                                          {"s", "s"},     {"\"", "\""},  {"C:", "C:"}};
  const unsigned base = G_N_ELEMENTS(pieces) + 1;
  for (unsigned code = 1; code < base * base * base * base; code++) {
    g_autoptr(GString) text = g_string_new(NULL),
                       file = g_string_new("[idpt]\nversion=2\n" STOP(""));
    for (unsigned rest = code; rest > 0; rest /= base) {
      if (rest % base == 0)
        continue;
      const char *const *piece = pieces[rest % base - 1];
      const bool inner_space = *piece[0] == ' ' && text->len > 0 && rest >= base;
      g_string_append(text, piece[0]);
      g_string_append(file, piece[!inner_space]);
    }
    g_auto(IdptSavedView) view = parse(g_string_append(file, "\n[end]\n")->str);
    g_assert_cmpstr(stop_of(&view, 0)->words.text, ==, text->str);
    g_autofree char *saved = idpt_lesson_to_text(view.lesson);
    g_auto(IdptSavedView) again = parse(saved);
    g_assert_cmpstr(stop_of(&again, 0)->words.text, ==, text->str);
  }
}

static void test_wrapped(void)
{
  assert_reads(STOP("Here is\na right triangle, so\na² + b² = c²; see #1\n[query]\nc=5"),
               "Here is a right triangle, so a² + b² = c²; see #1", NULL);
  assert_reads(STOP("One \\\ntwo.\n\nTwo more:\n- a\n- b"), "One two.\n\nTwo more:\n- a\n- b",
               NULL);
  assert_reads(STOP("Take\n  c = 65\n  Hint: 5 × 13"), "Take c = 65 Hint: 5 × 13", NULL);
  assert_reads(STOP("\nc = 5 is the longest of\n[3, 4, 5]"), "c = 5 is the longest of [3, 4, 5]",
               NULL);
  assert_reads(STOP("Two have this.\nc=65"), "Two have this.", NULL);
  static const char *const doubtful[] = {"c=65", "Hint: look", "c-max 100", "c mx=100", "[query"};
  for (size_t i = 0; i < G_N_ELEMENTS(doubtful); i++) {
    g_autofree char *file = g_strconcat(STOP("Take\n"), doubtful[i], NULL);
    assert_refused(file, "Line 3 (", "start it with a few spaces");
  }
  assert_refused("[stop]\n[query]\nc=5\ntext=Late", "Line 4 (text)", "under “[stop]”");
}

static void test_windows_1252(void)
{
  assert_reads(STOP("caf\xe9 5\xb2 \x84gro\xdf\x93 \x80\r\n"), "café 5² „groß“ €",
               "Line 2 (text): The file is not in UTF-8, and was read as Windows-1252");
  assert_reads("# caf\xe9\n" STOP("café"), "café", NULL);
}

static void test_semicolons(void)
{
  g_auto(IdptSavedView) view = parse("[idpt] ; mine\nversion=2 ; new\n[query];bounds\n"
                                     "c-max=\"100\" ; easy; really\na-min=3;odd\nb-max= ; none\n"
                                     "[selection]\nselect=3 ; 4 ; 5 ; the first # of all\n[end]");
  assert_value(&view.scene, "c-max", "100");
  assert_value(&view.scene, "a-min", "3");
  assert_value(&view.scene, "b-max", NULL);
  assert_value(&view.scene, "select", "(3, 4, 5)");
  assert_refused("c-max=100;200", "Line 1", "100;200");
  assert_refused("c-max=1e19 ; hard", "Line 1", "too large");
  assert_refused("hide=a;b", "Line 1", "a;b");
}

static void test_inherited(void)
{
  g_auto(IdptSavedView) view = parse("c=65\nd-max=9\n[stop]\nc-max=100\n[stop]\nd-max=\n"
                                     "[stop]\nc-min=1\nc-max=100\n[stop]\nc=5");
  g_auto(GStrv) notes = g_strsplit(view.note, "\n", -1);
  g_assert_cmpuint(g_strv_length(notes), ==, 2);
  assert_contains(notes[0], "Line 4 (c-max): Read as 65 ≤ c ≤ 100");
  assert_contains(notes[1], "Line 6 (d-max): An empty value keeps");
}

static void test_no_query(void)
{
  g_auto(IdptSavedView) view = parse("d=1\n[stop]\ntext=Hello\n[stop]\nselect=3,4,5\n"
                                     "[stop]\nc-max=50\n[stop]\nlog=true");
  const IdptContent expected[] = {IDPT_CONTENT_WORDS, IDPT_CONTENT_FIGURE, IDPT_CONTENT_QUERY,
                                  IDPT_CONTENT_QUERY};
  for (unsigned i = 0; i < G_N_ELEMENTS(expected); i++) {
    g_assert_cmpint(stop_of(&view, i)->scene.panes.content, ==, expected[i]);
    g_autoptr(IdptResult) result = idpt_result_new(&stop_of(&view, i)->scene.query, NULL);
    g_assert_cmpint(result != NULL, ==, i < 3); /* the last asks for an endless plot */
  }
}

/* This is in the program's own spelling and order, so saving gives it back byte for byte. */
static const char commented[] = "# Week 3\n[idpt]\nversion=3\ntitle=Triples\n"
                                "[plot] # for all\n; both halves\nmirror=true\n"
                                "\n# The opening\n[stop]\ntitle=Hello\ntitle[de]=Hallo\n"
                                "# too short?\ntext=Sit.\ntext[de]=Setzt euch.\n# c-max=5\n"
                                "\n[stop] # the figure\n[selection]\nselect=(3, 4, 5) # first\n"
                                "\n[stop]\n[query]\nc-max=100 # easy\n[plot]\nmirror=false\n"
                                "\n[end]\n";

static void test_saving_keeps_all(void)
{
  g_auto(IdptSavedView) view = parse(commented);
  g_autofree char *saved = idpt_lesson_to_text(view.lesson);
  g_assert_cmpstr(saved, ==, commented);
  g_auto(IdptSavedView) again = parse(saved);
  g_assert_true(idpt_lesson_equal(view.lesson, again.lesson));

  g_auto(IdptSavedView) loose = parse("# top\n[stop]\nc=65 ; two\nlog=no # yet\n[end]\n# bye");
  g_autofree char *tidied = idpt_lesson_to_text(loose.lesson);
  g_assert_cmpstr(tidied, ==,
                  "# top\n[idpt]\nversion=3\n\n[stop]\n[query]\nc-min=65 # two\nc-max=65\n"
                  "# yet\n# bye\n\n[end]\n");
}

static void test_editing_keeps_all(void)
{
  g_setenv("LANGUAGE", "de", TRUE);
  g_auto(IdptSavedView) view = parse(commented);
  const IdptStop *first = stop_of(&view, 0);
  g_auto(IdptLessonWords) words = idpt_lesson_words_edit(&first->words, "Tag", first->words.text);
  g_setenv("LANGUAGE", "", TRUE);
  g_autoptr(IdptLesson) lesson = idpt_lesson_copy(view.lesson);
  idpt_lesson_remove(lesson, 0);
  g_assert_true(idpt_lesson_insert(lesson, 2, &(IdptStop){words, first->scene}, NULL));
  g_autofree char *saved = idpt_lesson_to_text(lesson);
  assert_contains(saved, "mirror=false\n\n# The opening\n[stop]\ntitle=Hello\ntitle[de]=Tag\n"
                         "# too short?\ntext=Sit.\ntext[de]=Setzt euch.\n# c-max=5\n\n[end]");
}

/* A stop cannot be without an option that stands before the first stop. */
static void test_stop_without_common_option(void)
{
  g_auto(IdptSavedView) view = parse("c-max=100\nview=0:9,0:9\n[stop]\ntitle=Old");
  g_autoptr(IdptLesson) lesson = idpt_lesson_copy(view.lesson);
  g_auto(IdptLessonWords) words = idpt_lesson_words_new("New", "");
  IdptStop stop = {words, idpt_scene_default()};
  stop.scene.query.bounds[IDPT_QUANTITY_A].max = 30;
  g_assert_true(idpt_lesson_insert(lesson, 1, &stop, NULL));
  g_autofree char *saved = idpt_lesson_to_text(lesson);
  g_auto(IdptSavedView) again = parse(saved);
  g_assert_true(idpt_scene_equal(&stop_of(&again, 0)->scene, &stop_of(&view, 0)->scene));
  g_assert_true(idpt_scene_equal(&stop_of(&again, 1)->scene, &stop.scene));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/hand-written/backslashes", test_backslashes);
  g_test_add_func("/hand-written/released-escapes", test_released_escapes);
  g_test_add_func("/hand-written/wrapped", test_wrapped);
  g_test_add_func("/hand-written/windows-1252", test_windows_1252);
  g_test_add_func("/hand-written/semicolons", test_semicolons);
  g_test_add_func("/hand-written/inherited", test_inherited);
  g_test_add_func("/hand-written/no-query", test_no_query);
  g_test_add_func("/hand-written/saving-keeps-all", test_saving_keeps_all);
  g_test_add_func("/hand-written/editing-keeps-all", test_editing_keeps_all);
  g_test_add_func("/hand-written/stop-without-common-option", test_stop_without_common_option);
  return g_test_run();
}
