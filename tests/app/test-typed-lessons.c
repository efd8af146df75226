/* Lessons that were written by hand, in the window and in a presentation. */
#include "rig.h"

#include "app/explain/figure-pane.h"
#include "app/plot/plot-view.h"
#include "app/state/state-lesson.h"
#include "scene/saved-view.h"

static void open_lesson(Rig *rig, const char *file)
{
  g_auto(IdptSavedView) view = {0};
  g_assert_true(idpt_saved_view_parse(file, strlen(file), &view, NULL));
  g_autoptr(IdptDocument) document = idpt_document_new(view.lesson, NULL, NULL);
  idpt_state_open_document(rig->state, document);
  rig_settle(rig);
}

static void assert_panes(Rig *rig, bool plot, bool figure)
{
  rig_settle(rig);
  g_assert_cmpint(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW) != NULL, ==, plot);
  g_assert_cmpint(rig_find_type(rig->window, IDPT_TYPE_FIGURE_PANE) != NULL, ==, figure);
  g_assert_false(rig_shows(rig->window, "Infinitely many"));
}

static void test_stops_without_query(Rig *rig)
{
  open_lesson(rig, "[stop]\nc-max=50\npanes=plot\n[stop]\ntext=Sit down.\n"
                   "[stop]\nselect=20,21,29\n[stop]\nc-max=50");
  idpt_state_step_stop(rig->state, 1);
  assert_panes(rig, true, false);
  g_assert_true(rig_shows(rig->window, "Sit down."));
  idpt_state_step_stop(rig->state, 1);
  assert_panes(rig, true, true);
  rig_assert_selected(rig, "(20, 21, 29)");

  rig_activate(rig, "present");
  assert_panes(rig, false, true);
  idpt_state_step_stop(rig->state, -1);
  assert_panes(rig, false, false);
  g_assert_null(rig_find_id(rig->window, "caption"));
  g_assert_true(rig_shows(rig->window, "Sit down."));
  idpt_state_step_stop(rig->state, 2);
  assert_panes(rig, true, true);
}

/* A label gets no very long word or very many lines, while the lesson keeps its text as it is. */
static void test_long_texts(Rig *rig)
{
  g_autofree char *number = g_strnfill(20000, '7');
  g_autoptr(GString) file = g_string_new(NULL);
  g_string_printf(file, "[stop]\ntext=%s8\n[stop]\n", number);
  for (unsigned line = 1; line <= 30000; line++)
    g_string_append_printf(file, "text=line %u\n", line);
  open_lesson(rig, file->str);
  g_assert_true(rig_shows(rig->window, "7\n8"));
  g_assert_false(rig_shows(rig->window, "too long to show"));
  g_assert_true(g_str_has_prefix(idpt_state_get_words(rig->state, IDPT_STOP_TEXT), number));

  idpt_state_step_stop(rig->state, 1);
  rig_settle(rig);
  g_assert_true(rig_shows(rig->window, "line 400\n"));
  g_assert_true(rig_shows(rig->window, "too long to show"));
  g_assert_true(g_str_has_suffix(idpt_state_get_words(rig->state, IDPT_STOP_TEXT), "line 30000"));
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/typed-lessons/stops-without-query", test_stops_without_query);
  rig_add("/typed-lessons/long-texts", test_long_texts);
  return g_test_run();
}
