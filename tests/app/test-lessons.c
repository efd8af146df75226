/* Preparing a lesson, keeping it, and giving it at the board. */
#include "rig.h"

#include "app/explain/figure-view.h"
#include "app/plot/plot-view.h"
#include "app/state/state-lesson.h"
#include "app/teach/presentation.h"
#include "scene/saved-view.h"

static const IdptLessonPlace *place_of(Rig *rig)
{
  rig_settle(rig);
  return idpt_state_get_lesson(rig->state);
}

/* The stops' titles, with the present one in brackets. */
static void assert_stops(Rig *rig, const char *expected)
{
  const IdptLessonPlace *place = place_of(rig);
  GString *titles = g_string_new(NULL);
  for (unsigned i = 0; place->lesson != NULL && i < place->lesson->stops->len; i++)
    g_string_append_printf(titles, i == place->stop ? "[%s]" : "%s",
                           idpt_lesson_get_stop(place->lesson, i)->words.title);
  rig_assert_text(g_string_free(titles, FALSE), expected);
}

static void click(void *root, const char *text)
{
  RIG_AWAIT(rig_find_text(root, text) != NULL);
  rig_click(rig_find_text(root, text));
}

static void add_stop(Rig *rig, const char *preset, const char *title)
{
  rig_activate(rig, preset);
  rig_activate(rig, "add-stop");
  rig_settle(rig);
  if (idpt_state_get_words(rig->state, IDPT_STOP_TITLE)[0] != '\0') {
    rig_await_dialog("Which stop is this view for?");
    rig_keys("Return");
    rig_settle(rig);
  }
  rig_type(title);
}

static void test_included(Rig *rig)
{
  static const char *const actions[] = {"tour", "open-lesson::grid", "open-lesson::family",
                                        "open-lesson::conjecture"};
  rig_activate(rig, "log");
  rig_settle(rig);
  g_auto(IdptScene) own = idpt_scene_copy(idpt_state_get_scene(rig->state));
  for (size_t k = 0; k < G_N_ELEMENTS(actions); k++) {
    rig_activate(rig, actions[k]);
    g_autoptr(IdptLesson) lesson = idpt_lesson_ref(place_of(rig)->lesson);
    GtkWidget *bar = rig_find_id(rig->window, "lesson_bar");
    for (unsigned i = 0; i < lesson->stops->len; i++) {
      const IdptStop *stop = idpt_lesson_get_stop(lesson, i);
      rig_settle(rig);
      g_assert_true(rig_shows(bar, stop->words.text));
      g_assert_true(idpt_query_equal(&idpt_state_get_scene(rig->state)->query, &stop->scene.query));
      if (stop->scene.figure.hidden != 0) {
        rig_click(rig_find_id(bar, "next"));
        RIG_AWAIT(idpt_state_get_scene(rig->state)->figure.hidden == 0);
        g_assert_cmpuint(place_of(rig)->stop, ==, i);
      }
      rig_click(rig_find_id(bar, "next"));
    }
    RIG_AWAIT(!gtk_widget_get_mapped(bar));
    rig_settle(rig);
    g_assert_true(idpt_scene_equal(idpt_state_get_scene(rig->state), &own));
  }
}

static void test_editing(Rig *rig)
{
  add_stop(rig, "preset::start", "A");
  rig_keys("Tab");
  rig_fill(rig_find_id(rig->window, "text_view"), "<b>1 & 2");
  rig_keys("Return 3");
  add_stop(rig, "preset::families", "B");
  add_stop(rig, "preset::parabolas", "C");
  assert_stops(rig, "AB[C]");
  click(rig->window, "Move this stop earlier");
  assert_stops(rig, "A[C]B");
  click(rig->window, "Delete this stop");
  assert_stops(rig, "A[B]");
  g_assert_cmpuint(idpt_state_get_scene(rig->state)->query.per_family, ==, 4);

  rig_keys("ctrl+z");
  assert_stops(rig, "A[C]B");
  rig_keys("ctrl+z");
  assert_stops(rig, "AB[C]");
  rig_keys("ctrl+shift+z");
  rig_activate(rig, "log");
  click(rig->window, "Update View");
  rig_activate(rig, "stop::1");
  assert_stops(rig, "[A]CB");
  g_assert_false(idpt_state_get_scene(rig->state)->plot.log);
  click(rig->window, "Edit the lesson");
  RIG_AWAIT(rig_shows(rig->window, "<b>1 & 2\n3"));
  rig_activate(rig, "next-stop");
  rig_settle(rig);
  g_assert_true(idpt_state_get_scene(rig->state)->plot.log);

  rig_keys("ctrl+s");
  g_autofree char *path = rig_choose_file(rig, "Save As", "mine.idpt");
  RIG_AWAIT(!idpt_state_is_modified(rig->state));
  rig_activate(rig, "close-lesson");
  assert_stops(rig, "");
  rig_open_file(rig, path);
  assert_stops(rig, "[A]CB");
  g_assert_cmpstr(idpt_state_get_words(rig->state, IDPT_STOP_TEXT), ==, "<b>1 & 2\n3");

  rig_activate(rig, "handout");
  rig_click(rig_find_id(rig_await_dialog("Make Handout"), "save"));
  g_autofree char *handout = rig_choose_file(rig, "Save As", "mine.pdf");
  RIG_AWAIT(g_file_test(handout, G_FILE_TEST_EXISTS));
}

/* Here the words come before their picture. The other tests add stops the other way round. */
static void test_words_before_picture(Rig *rig)
{
  add_stop(rig, "preset::start", "How long is c?");
  g_object_set(rig->state, "select", "6,8,10", "hide-c", TRUE, NULL);
  rig_activate(rig, "add-stop");
  click(rig_await_dialog("Which stop is this view for?"), "This Stop");
  assert_stops(rig, "How long is c?[]");
  const IdptScene *question = &idpt_lesson_get_stop(place_of(rig)->lesson, 0)->scene;
  rig_assert_text(idpt_big_triangle_format(question->selected, SIZE_MAX), "(6, 8, 10)");
  rig_assert_text(idpt_scene_get(question, idpt_option_find("hide")), "c");
}

static void test_unkept_view(Rig *rig)
{
  add_stop(rig, "preset::start", "A");
  add_stop(rig, "lesson::families", "B");
  GtkWidget *update = rig_find_id(rig->window, "update");
  rig_settle(rig);
  g_assert_false(gtk_widget_has_css_class(update, "suggested-action"));
  rig_activate(rig, "log");
  RIG_AWAIT(gtk_widget_has_css_class(update, "suggested-action"));
  rig_activate(rig, "previous-stop");
  RIG_AWAIT(rig_shows(rig->window, "The stop did not take that view"));
  assert_stops(rig, "[A]B");
  g_assert_false(gtk_widget_has_css_class(update, "suggested-action"));

  rig_activate(rig, "undo");
  assert_stops(rig, "A[B]");
  const IdptScene *scene = idpt_state_get_scene(rig->state);
  g_assert_true(scene->plot.log);
  g_assert_cmpint(scene->panes.explanation, ==, IDPT_EXPLANATION_FAMILIES);
  g_assert_true(rig_shows(rig_find_id(rig->window, "title"), "• "));
}

static GtkWidget *present(Rig *rig)
{
  rig_activate(rig, "present");
  RIG_AWAIT(gtk_window_is_fullscreen(GTK_WINDOW(rig->window)));
  rig_settle(rig);
  return rig_find_type(rig->window, IDPT_TYPE_PRESENTATION);
}

static void test_board(Rig *rig)
{
  rig_activate(rig, "open-lesson::family");
  GtkWidget *board = present(rig);
  g_assert_true(rig_shows(board, "Each row is a right triangle"));
  g_assert_null(rig_find_id(board, "figure"));
  for (const char *const *key = (const char *[]){"show-d", "show-n", "show-m", "show-r", NULL};
       *key != NULL; key++) {
    gboolean shown;
    g_object_get(rig->state, *key, &shown, NULL);
    g_assert_false(shown);
  }

  rig_keys("Next");
  click(board, "Next");
  click(board, "Next");
  rig_settle(rig);
  g_assert_true(rig_shows(board, "Your turn"));
  rig_activate(rig, "algorithm-columns::d,n,m,r");
  rig_settle(rig);
  rig_assert_text(rig_read_line(rig, 4), "5 1 5 11 60 61 10 5");
  rig_assert_text(rig_read_selected_line(rig), "6 ? ? 13 ? ? ? ?");
  click(board, "Reveal");
  rig_settle(rig);
  rig_assert_text(rig_read_selected_line(rig), "6 1 6 13 84 85 12 6");
  click(board, "Previous triangle");
  rig_settle(rig);
  rig_assert_text(rig_read_selected_line(rig), "5 ? ? 11 ? ? ? ?");
  rig_keys("Prior");
  rig_settle(rig);
  g_assert_true(rig_shows(board, "Why it works"));
}

static void assert_at(Rig *rig, unsigned number, IdptHidden hidden)
{
  g_assert_cmpuint(place_of(rig)->stop + 1, ==, number);
  g_assert_cmpint(idpt_state_get_scene(rig->state)->figure.hidden, ==, hidden);
}

static bool is_presenting(Rig *rig)
{
  return gtk_window_is_fullscreen(GTK_WINDOW(rig->window));
}

/* Stop 5 of Discovering Triples asks for c. */
static void test_clicker(Rig *rig)
{
  rig_activate(rig, "open-lesson::grid");
  rig_settle(rig);
  rig_keys("F5");
  RIG_AWAIT(is_presenting(rig));
  GtkWidget *board = rig_find_type(rig->window, IDPT_TYPE_PRESENTATION);
  rig_keys("F5 Right Next KP_Next KP_Right");
  assert_at(rig, 5, IDPT_HIDE_C);
  g_assert_true(is_presenting(rig));

  static const char *const blanks[] = {"b", "period"};
  for (size_t i = 0; i < G_N_ELEMENTS(blanks); i++) {
    rig_keys(blanks[i]);
    g_assert_cmpfloat(gtk_widget_get_opacity(gtk_widget_get_first_child(board)), ==, 0);
    rig_keys("Right");
    g_assert_cmpfloat(gtk_widget_get_opacity(gtk_widget_get_first_child(board)), ==, 1);
    assert_at(rig, 5, IDPT_HIDE_C);
  }
  rig_keys("Right");
  assert_at(rig, 5, 0);
  rig_keys("Left");
  assert_at(rig, 5, IDPT_HIDE_C);
  rig_keys("End");
  assert_at(rig, 6, 0);
  rig_keys("KP_Prior space Escape");
  RIG_AWAIT(!is_presenting(rig));
  assert_at(rig, 5, 0);

  click(rig->window, "Hide Again");
  assert_at(rig, 5, IDPT_HIDE_C);
  rig_keys("Next");
  assert_at(rig, 5, 0);
  rig_keys("Home");
  assert_at(rig, 1, 0);
}

static void test_clicker_without_lesson(Rig *rig)
{
  const IdptScene *scene = idpt_state_get_scene(rig->state);
  present(rig);
  rig_keys("Home");
  rig_assert_selected(rig, "(3, 4, 5)");
  rig_keys("shift+b Next");
  rig_assert_selected(rig, "(3, 4, 5)");
  g_assert_cmpint(scene->figure.hidden, ==, 0);
  rig_keys("Next");
  rig_assert_selected(rig, "(5, 12, 13)");
  g_assert_cmpint(scene->figure.hidden, ==, IDPT_HIDE_B);
  rig_keys("End");
  rig_settle(rig);
  uint64_t row;
  g_assert_true(idpt_state_get_row(rig->state, &row));
  g_assert_cmpuint(row, ==, 99);
}

static void test_no_messages_at_board(Rig *rig)
{
  g_object_set(rig->state, "select", "6,8,10", "view", "200:300,0:100", NULL);
  RIG_AWAIT(rig_shows(rig->window, "No triangles are in this view"));
  g_assert_nonnull(rig_find_id(rig->window, "outside"));
  present(rig);
  rig_activate(rig, "copy-sides");
  rig_settle(rig);
  g_assert_null(rig_find_id(rig->window, "outside"));
  g_assert_false(rig_shows(rig->window, "No triangles are in this view"));
  g_assert_false(rig_shows(rig->window, "Copied"));
  rig_activate(rig, "present");
  RIG_AWAIT(rig_shows(rig->window, "Copied"));
}

static void assert_hits(Rig *rig, const char *expected)
{
  rig_settle(rig);
  rig_assert_text(idpt_scene_get(idpt_state_get_scene(rig->state), idpt_option_find("hits")),
                  expected);
}

/* The first stop has the legs 2 and 3, and the third has a mark of its own at (3, 4, 5). */
static void test_finds_stay(Rig *rig)
{
  rig_activate(rig, "open-lesson::grid");
  rig_settle(rig);
  GtkWidget *board = present(rig);
  gtk_widget_grab_focus(rig_find_type(board, IDPT_TYPE_FIGURE_VIEW));
  rig_keys("Up shift+Right");
  assert_hits(rig, "(3, 4, 5)");
  rig_keys("Right Right");
  assert_at(rig, 3, 0);
  g_object_set(rig->state, "hits", "(3, 4, 5), (20, 21, 29)", NULL);
  rig_keys("Right");
  assert_hits(rig, "(3, 4, 5), (6, 8, 10), (9, 12, 15), (20, 21, 29)");
  rig_keys("Home");
  assert_hits(rig, "(3, 4, 5), (20, 21, 29)");
  g_assert_false(idpt_state_is_modified(rig->state));
  rig_activate(rig, "open-lesson::grid");
  assert_hits(rig, NULL);
}

static void test_maths_in_words(Rig *rig)
{
  add_stop(rig, "preset::start", "a^2 + b^2");
  idpt_state_set_words(rig->state, IDPT_STOP_TEXT, "c = sqrt(13)");
  click(rig->window, "Edit the lesson");
  RIG_AWAIT(rig_shows(rig->window, "a² + b²") && rig_shows(rig->window, "c = √13"));
  GtkWidget *board = present(rig);
  g_assert_true(rig_shows(board, "a² + b²") && rig_shows(board, "c = √13"));
  assert_stops(rig, "[a^2 + b^2]");
}

static void test_quitting_in_lesson(Rig *rig)
{
  rig_activate(rig, "select::20,21,29");
  rig_activate(rig, "open-lesson::grid");
  rig_settle(rig);
  g_assert_null(rig_find_id(rig->window, "table"));
  rig_close(rig);
  rig_open(rig);
  rig_assert_selected(rig, "(20, 21, 29)");
  g_assert_nonnull(rig_find_id(rig->window, "table"));
  g_assert_nonnull(rig_find_id(rig->window, "controls"));
}

static void test_pointer_steps(Rig *rig)
{
  const IdptFigureOptions *figure = &idpt_state_get_scene(rig->state)->figure;
  GtkWidget *board = present(rig);
  click(board, "Step through the construction");
  rig_click(rig_find_id(board, "later"));
  rig_click(rig_find_id(board, "later"));
  rig_click(rig_find_id(board, "earlier"));
  rig_assert_selected(rig, "(28, 45, 53)");
  g_assert_cmpuint(figure->step, ==, 2);
  const IdptScene *scene = idpt_state_get_scene(rig->state);
  click(board, "Zoom in");
  RIG_AWAIT(!scene->fit);
  rig_settle(rig);
  /* (28, 45) lies near the foot of a plot that reaches b = 4900. */
  g_assert_true(scene->view.b.min < 45 * IDPT_COORD_UNIT);
  click(board, "Fit all triangles");
  RIG_AWAIT(idpt_state_get_scene(rig->state)->fit);
}

static void test_construction_in_stop(Rig *rig)
{
  const IdptFigureOptions *figure = &idpt_state_get_scene(rig->state)->figure;
  add_stop(rig, "next-step", "A");
  add_stop(rig, "preset::families", "B");
  rig_activate(rig, "stop::1");
  GtkWidget *board = present(rig);
  for (unsigned step = 2; step <= idpt_figure_count_steps(); step++) {
    rig_click(rig_find_id(board, "next"));
    assert_stops(rig, "[A]B");
    g_assert_cmpuint(figure->step, ==, step);
  }
  rig_keys("Prior");
  RIG_AWAIT(figure->step == idpt_figure_count_steps() - 1);
  rig_keys("Next Next");
  assert_stops(rig, "A[B]");
}

static void test_hidden_everywhere(Rig *rig)
{
  static const char *const explanations[] = {"lesson::derivation", "lesson::families"};
  for (size_t i = 0; i < G_N_ELEMENTS(explanations); i++) {
    rig_activate(rig, explanations[i]);
    rig_settle(rig);
    g_assert_true(rig_shows(rig->window, "53"));
    rig_activate(rig, "hide-c");
    rig_settle(rig);
    g_assert_false(rig_shows(rig->window, "53"));
    IdptPlotCapture shown;
    g_assert_true(idpt_plot_capture(IDPT_PANE(rig_find_id(rig->window, "plot")), &shown));
    g_assert_cmpfloat(shown.frame.legend.width, ==, 0);
    rig_assert_text(rig_read_selected_line(rig), "75 ? ? 28 45 ? ? ?");
    click(rig->window, "Reveal");
  }
  rig_settle(rig);
  rig_assert_text(rig_read_selected_line(rig), "75 8 10 28 45 53 20 5");
}

/* Widening the query for (20, 99, 101) makes its bound on c the answer. */
static void test_hidden_in_query_and_find(Rig *rig)
{
  g_object_set(rig->state, "c-max", "50", NULL);
  rig_keys("ctrl+f");
  rig_type("20 99");
  rig_assert_selected(rig, "(20, 99, 101)");
  idpt_state_widen(rig->state);
  GtkWidget *title = rig_find_id(rig->window, "title"), *find = rig_find_id(rig->window, "find");
  RIG_AWAIT(rig_shows(title, "101") && rig_shows(find, "101"));

  rig_activate(rig, "hide-c");
  rig_settle(rig);
  g_assert_false(rig_shows(title, "101"));
  g_assert_false(rig_shows(find, "101"));
  g_assert_null(strstr(gtk_widget_get_tooltip_text(title), "101"));
  g_assert_false(gtk_entry_get_visibility(GTK_ENTRY(rig_find_id(rig->window, "c-max"))));
  rig_activate(rig, "copy-sides");
  rig_assert_text(rig_read_clipboard(rig), "(20, 99, ?)");

  rig_keys("ctrl+r");
  RIG_AWAIT(rig_shows(title, "101") && rig_shows(find, "101"));
  g_assert_true(gtk_entry_get_visibility(GTK_ENTRY(rig_find_id(rig->window, "c-max"))));
}

/* GTK requires the least height at any width to be that at the greatest. */
static void test_least_height(Rig *rig)
{
  rig_activate(rig, "add-stop");
  idpt_state_set_words(rig->state, IDPT_STOP_TEXT, "1\n2\n3\n4\n5");
  rig_activate(rig, "present");
  rig_settle(rig);
  GtkWidget *words = rig_find_id(rig_find_type(rig->window, IDPT_TYPE_PRESENTATION), "words");
  int at_any_width, when_wide;
  gtk_widget_measure(words, GTK_ORIENTATION_VERTICAL, -1, &at_any_width, NULL, NULL, NULL);
  gtk_widget_measure(words, GTK_ORIENTATION_VERTICAL, 100000, &when_wide, NULL, NULL, NULL);
  g_assert_cmpint(at_any_width, ==, when_wide);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/lessons/included", test_included);
  rig_add("/lessons/editing", test_editing);
  rig_add("/lessons/words-before-picture", test_words_before_picture);
  rig_add("/lessons/unkept-view", test_unkept_view);
  rig_add("/lessons/board", test_board);
  rig_add("/lessons/clicker", test_clicker);
  rig_add("/lessons/clicker-without-lesson", test_clicker_without_lesson);
  rig_add("/lessons/no-messages-at-board", test_no_messages_at_board);
  rig_add("/lessons/finds-stay", test_finds_stay);
  rig_add("/lessons/maths-in-words", test_maths_in_words);
  rig_add("/lessons/quitting-in-lesson", test_quitting_in_lesson);
  rig_add("/lessons/pointer-steps", test_pointer_steps);
  rig_add("/lessons/construction-in-stop", test_construction_in_stop);
  rig_add("/lessons/hidden-everywhere", test_hidden_everywhere);
  rig_add("/lessons/hidden-in-query-and-find", test_hidden_in_query_and_find);
  rig_add("/lessons/least-height", test_least_height);
  return g_test_run();
}
