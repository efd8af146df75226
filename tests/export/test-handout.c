/* The lessons that come with the program, and lessons on paper. */
#include "export/handout.h"
#include "export/table-excerpt.h"
#include "read-back.h"
#include "scene/saved-view.h"
#include "support.h"

static IdptLesson *load(const char *name)
{
  g_auto(IdptSavedView) view = {0};
  g_assert_true(idpt_saved_view_load(
      g_test_get_filename(G_TEST_DIST, "..", "data", "lessons", name, NULL), &view, NULL));
  return idpt_lesson_ref(view.lesson);
}

/* The text of all its pages. */
static char *print(IdptLesson *lesson, int *n_pages)
{
  g_autoptr(GError) error = NULL;
  idpt_handout_save(&(IdptHandout){.lesson = lesson}, "handout.pdf", NULL, &error);
  g_assert_no_error(error);
  g_autoptr(Pdf) document = read_pdf("handout.pdf");
  GString *all = g_string_new(NULL);
  *n_pages = poppler_document_get_n_pages(document);
  for (int i = 0; i < *n_pages; i++) {
    g_autofree char *text = read_page_text("handout.pdf", i);
    g_string_append_printf(all, "%s\n", text);
  }
  return g_string_free(all, FALSE);
}

/* Of the triangles with c ≤ 10⁵, 7960 have c mod 12 = 1. */
static void test_tally(void)
{
  static const char file[] = "[stop]\ntitle=Remainders\nc-max=1e5\ntally=c mod 12\n";
  g_auto(IdptSavedView) view = {0};
  g_assert_true(idpt_saved_view_parse(file, strlen(file), &view, NULL));
  int n_pages;
  g_autofree char *text = print(view.lesson, &n_pages);
  g_assert_nonnull(strstr(text, "7960"));
}

static void test_translated(void)
{
  static const char *const names[] = {"tour.idpt", "grid.idpt", "family.idpt", "conjecture.idpt"};
  g_autofree char *linguas =
      read_text(g_test_get_filename(G_TEST_DIST, "..", "po", "LINGUAS", NULL));
  g_auto(GStrv) languages = g_strsplit(g_strstrip(linguas), "\n", -1);
  for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
    g_autoptr(IdptLesson) lesson = load(names[i]);
    for (char **language = languages; *language != NULL; language++) {
      g_autofree char *title = g_strdup_printf("title[%s]=", *language),
                      *text = g_strdup_printf("text[%s]=", *language);
      assert_contains(lesson->words.translations, title);
      for (unsigned k = 0; k < lesson->stops->len; k++) {
        assert_contains(idpt_lesson_get_stop(lesson, k)->words.translations, title);
        assert_contains(idpt_lesson_get_stop(lesson, k)->words.translations, text);
      }
    }
  }
}

/* The numbers that the lesson's words give: 16 triangles, 11 with a prime c, and so on. The last is
 * from OEIS A101931. */
static void test_conjecture(void)
{
  static const uint64_t counts[] = {3, 11, 5, 16, 159139};
  g_autoptr(IdptLesson) lesson = load("conjecture.idpt");
  for (unsigned i = 0; i < G_N_ELEMENTS(counts); i++) {
    g_autoptr(IdptResult) result =
        idpt_result_new(&idpt_lesson_get_stop(lesson, i)->scene.query, NULL);
    uint64_t count = 0;
    g_assert_true(idpt_result_count(result, NULL, &count, NULL));
    g_assert_cmpuint(count, ==, counts[i]);
  }
}

/* The tablet has fifteen rows, of which the 11th and the 15th are multiples. */
static void test_plimpton(void)
{
  g_autoptr(IdptLesson) tour = load("tour.idpt");
  const IdptScene *scene = &idpt_lesson_get_stop(tour, 9)->scene;
  g_autoptr(IdptResult) result = idpt_result_new(&scene->query, NULL);
  g_assert_cmpuint(scene->plot.marks->len, ==, 15);
  for (unsigned row = 1; row <= 15; row++) {
    const IdptBigTriangle *mark = scene->plot.marks->pdata[row - 1];
    IdptTriangle triangle;
    g_assert_true(idpt_big_triangle_to_small(mark, &triangle) &&
                  idpt_result_contains(result, &triangle));
    g_assert_cmpint(mark->kind, ==, row == 11 || row == 15 ? IDPT_KIND_DPT : IDPT_KIND_IDPT);
  }
}

static void test_words_and_pictures(void)
{
  g_autoptr(IdptLesson) lesson = load("family.idpt");
  int n_pages;
  g_autofree char *text = print(lesson, &n_pages);
  assert_contains(text, lesson->words.title);
  for (unsigned i = 0; i < lesson->stops->len; i++)
    assert_contains(text, idpt_lesson_get_stop(lesson, i)->words.title);
  assert_contains(text, "61");
  /* (13, 84, 85) is the answer to a stop that hides b and c. Poppler may join a row's cells, and
   * that of (9, 40, 41) ends with 41, 8 and 4. */
  g_assert_false(g_regex_match_simple("(?<!41)84", text, 0, 0));
  g_assert_null(strstr(text, "85"));
}

/* One stop on (5, 12, 13), with a plot and a figure, and these names and values of options. */
static char *print_stop(const char *const *options)
{
  g_autoptr(IdptLesson) lesson = idpt_lesson_new();
  g_auto(IdptLessonWords) words = idpt_lesson_words_new("Title", "Text");
  g_auto(IdptScene) scene = idpt_scene_default();
  scene.query.bounds[IDPT_QUANTITY_C].max = 200;
  g_assert_true(idpt_scene_set(&scene, idpt_option_find("select"), "(5, 12, 13)", NULL));
  for (; *options != NULL; options += 2)
    g_assert_true(idpt_scene_set(&scene, idpt_option_find(options[0]), options[1], NULL));
  g_assert_true(idpt_lesson_insert(lesson, 0, &(IdptStop){words, scene}, NULL));
  int n_pages;
  return print(lesson, &n_pages);
}

static void test_explanations(void)
{
  static const struct {
    const char *options[5], *printed;
    bool while_hidden;
  } cases[] = {
      {{"explanation", "derivation"}, "25 + 144 = 169", false},
      {{"explanation", "families"}, "First family", false},
      {{"explanation", "families", "family", "9"}, "81)/18", false},
      {{"explanation", "families", "family", "3"}, "2 and 8", false},
      {{"step", "2"}, "Step 2 of 5: An arc around A", true},
      {{NULL}, "150", true}, /* on the plot's axis */
  };
  g_autofree char *plain = print_stop((const char *[]){"panes", "figure", NULL});
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    const char *const *options = cases[i].options;
    g_autofree char *shown = print_stop(options);
    g_autofree char *hidden = print_stop(
        (const char *[]){"hide", "c", options[0], options[1], options[2], options[3], NULL});
    g_assert_null(strstr(plain, cases[i].printed));
    assert_contains(shown, cases[i].printed);
    g_assert_cmpint(strstr(hidden, cases[i].printed) != NULL, ==, cases[i].while_hidden);
    g_assert_null(strstr(hidden, "13"));
  }
  g_autofree char *other_legs = print_stop(
      (const char *[]){"explanation", "derivation", "figure", "plain", "legs", "4, 7", NULL});
  assert_contains(other_legs, "65");
  g_assert_null(strstr(other_legs, "169"));
}

static void test_plot_of_question(void)
{
  g_autofree char *plot = print_stop((const char *[]){"hide", "b", "panes", "plot", NULL});
  assert_contains(plot, "100");       /* on the axis of a */
  g_assert_null(strstr(plot, "150")); /* only b goes that far */
  g_autofree char *chart = print_stop((const char *[]){"tally", "c mod 4", NULL});
  g_autofree char *asked = print_stop((const char *[]){"tally", "c mod 4", "hide", "c", NULL});
  assert_contains(chart, "mod");
  g_assert_null(strstr(asked, "mod"));
}

static void test_long_text(void)
{
  g_autoptr(GString) long_text = g_string_new(NULL);
  for (int line = 1; line <= 150; line++)
    g_string_append_printf(long_text, "<b>line</b> & %d.\n", line);
  g_autoptr(IdptLesson) lesson = idpt_lesson_new();
  g_auto(IdptLessonWords) words = idpt_lesson_words_new("", long_text->str);
  IdptStop stop = {words, idpt_scene_default()};
  stop.scene.query.bounds[IDPT_QUANTITY_C].max = 100;
  g_assert_true(idpt_lesson_insert(lesson, 0, &stop, NULL));
  int n_pages;
  g_autofree char *text = print(lesson, &n_pages);
  g_assert_cmpint(n_pages, >=, 3);
  for (int line = 1; line <= 150; line++) {
    g_autofree char *expected = g_strdup_printf("<b>line</b> & %d.", line);
    assert_contains(text, expected);
  }

  g_assert_true(idpt_lesson_insert(lesson, 1, &(IdptStop){words, idpt_scene_default()}, NULL));
  g_autoptr(GError) error = NULL;
  g_assert_false(idpt_handout_save(&(IdptHandout){.lesson = lesson}, "endless.pdf", NULL, &error));
  assert_contains(error->message, "Stop 2: ");
  g_assert_false(g_file_test("endless.pdf", G_FILE_TEST_EXISTS));
}

static char *print_file(const char *file)
{
  g_auto(IdptSavedView) view = {0};
  g_assert_true(idpt_saved_view_parse(file, strlen(file), &view, NULL));
  int n_pages;
  return print(view.lesson, &n_pages);
}

/* The family d = 1 from a = 3 on has b = (a² − 1)/2. */
static void test_table_has_selection(void)
{
  static const struct {
    const char *selected, *column_b;
  } cases[] = {
      {"3,4,5", "4 12 24 40 60 84 112 144 ⋮"},    {"17,144,145", "4 12 24 40 60 84 112 ? ⋮"},
      {"19,180,181", "4 12 24 40 ⋮ 144 ? 220 ⋮"}, {"29,420,421", "4 12 24 40 ⋮ 364 ? 480"},
      {"31,480,481", "4 12 24 40 ⋮ 420 ?"},       {"8,15,17", "4 12 24 40 60 84 112 144 ⋮"},
  };
  g_auto(IdptScene) scene = idpt_scene_default();
  g_assert_true(idpt_scene_set(&scene, idpt_option_find("d"), "1", NULL));
  scene.query.bounds[IDPT_QUANTITY_A].max = 31;
  g_autoptr(IdptResult) result = idpt_result_new(&scene.query, NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_assert_true(idpt_scene_set(&scene, idpt_option_find("select"), cases[i].selected, NULL));
    scene.figure.hidden = i > 0 ? IDPT_HIDE_B : 0;
    g_autoptr(IdptTableExcerpt) table = idpt_table_excerpt_new(&scene, result, NULL, NULL);
    size_t b = 0;
    while (!g_str_equal(table->titles[b], "<i>b</i>"))
      b++;
    g_autoptr(GString) column = g_string_new(NULL);
    for (unsigned k = 0; k < table->rows->len; k++) {
      const IdptExcerptRow *row = &g_array_index(table->rows, IdptExcerptRow, k);
      g_string_append_printf(column, " %s", row->cells != NULL ? row->cells[b] : "⋮");
    }
    g_assert_cmpstr(column->str + 1, ==, cases[i].column_b);
  }
}

/* However many pages a pupil gets, the key is on the front of a sheet of its own. */
static void test_key(void)
{
  g_autoptr(GString) file = g_string_new(NULL);
  unsigned parities = 0;
  for (unsigned n_stops = 1; n_stops <= 4; n_stops++) {
    g_string_append(file, "[stop]\ntitle=Find c^2\nhide=c\nselect=48,55,73\n");
    g_auto(IdptSavedView) view = {0};
    g_assert_true(idpt_saved_view_parse(file->str, file->len, &view, NULL));
    int n_pages;
    g_autofree char *without_key = print(view.lesson, &n_pages);
    g_assert_true(g_str_has_prefix(without_key, "Name"));
    assert_contains(without_key, "Find c²");
    g_assert_null(strstr(without_key, "73"));
    parities |= 1U << n_pages % 2;

    const IdptHandout handout = {.lesson = view.lesson, .key = true};
    g_assert_true(idpt_handout_save(&handout, "key.pdf", NULL, NULL));
    const int key_page = n_pages + n_pages % 2;
    for (int page = 0; page < key_page; page++) {
      g_autofree char *text = read_page_text("key.pdf", page);
      g_assert_null(strstr(text, "73"));
    }
    g_autofree char *key = read_page_text("key.pdf", key_page);
    g_autofree char *last = g_strdup_printf("%u c = 73", n_stops);
    assert_contains(key, last);
  }
  g_assert_cmpuint(parities, ==, 3);
}

static void test_stops_without_query(void)
{
  g_autofree char *words = print_file("panes=plot, table\n[stop]\ntitle=Welcome\ntext=Sit down.");
  g_assert_cmpstr(words, ==, "Name\nDate\n1 Welcome\nSit down.\n1\n");
  g_autofree char *figure = print_file("[stop]\nselect=20,21,29");
  g_autofree char *alone = print_file("[stop]\nselect=20,21,29\nc=29\npanes=figure");
  assert_contains(figure, "29");
  g_assert_cmpstr(figure, ==, alone);
}

static void test_noncharacters(void)
{
  g_autofree char *text = print_file("[idpt]\ntitle=One\xef\xbf\xbftwo\n"
                                     "[stop]\ntitle=Three\xef\xb7\x90more\n"
                                     "text=Five\xef\xbf\xbfsix\xf0\x9f\xbf\xbeseven");
  assert_contains(text, "One two");
  assert_contains(text, "Three more");
  assert_contains(text, "Five six seven");
}

/* A text is laid out in pieces, and nothing is lost, repeated or added where they meet. */
static void test_long_word(void)
{
  g_autoptr(GString) word = g_string_new(NULL);
  for (unsigned i = 0; i < 3000; i++)
    g_string_append_printf(word, "%c%cé", 'a' + i % 5, 'm' + i % 7);
  g_autofree char *file = g_strconcat("[stop]\ntext=", word->str, NULL), *text = print_file(file);
  g_autoptr(GRegex) numbering = g_regex_new("Name|Date|[0-9\\s]", 0, 0, NULL);
  g_autofree char *letters = g_regex_replace_literal(numbering, text, -1, 0, "", 0, NULL);
  g_assert_cmpstr(letters, ==, word->str);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/handout/tally", test_tally);
  g_test_add_func("/handout/translated", test_translated);
  g_test_add_func("/handout/plimpton", test_plimpton);
  g_test_add_func("/handout/conjecture", test_conjecture);
  add_scratch_test("/handout/words-and-pictures", test_words_and_pictures);
  add_scratch_test("/handout/explanations", test_explanations);
  g_test_add_func("/handout/table-has-selection", test_table_has_selection);
  add_scratch_test("/handout/key", test_key);
  add_scratch_test("/handout/plot-of-question", test_plot_of_question);
  add_scratch_test("/handout/long-text", test_long_text);
  add_scratch_test("/handout/stops-without-query", test_stops_without_query);
  add_scratch_test("/handout/noncharacters", test_noncharacters);
  add_scratch_test("/handout/long-word", test_long_word);
  return g_test_run();
}
