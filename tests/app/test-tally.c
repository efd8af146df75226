/* The tally in the window. The counts are from Euclid's formula. */
#include "rig.h"

#include "app/plot/plot-view.h"
#include "app/tally/tally-list.h"
#include "app/tally/tally-pane.h"
#include "plot/bar-chart.h"
#include "scene/saved-view.h"

static GtkWidget *find_pane(Rig *rig)
{
  return rig_find_type(rig->window, IDPT_TYPE_TALLY_PANE);
}

static void open_tally(Rig *rig, const char *query, const char *subject)
{
  g_autofree char *text = g_strdup_printf("%s\ntally=%s\n", query, subject);
  g_auto(IdptSavedView) view = {0};
  g_assert_true(idpt_saved_view_parse(text, strlen(text), &view, NULL));
  idpt_state_set_scene(rig->state, &view.scene);
}

static void assert_rows(Rig *rig, const char *expected)
{
  rig_settle(rig);
  rig_activate(rig, "copy-tally");
  rig_settle(rig);
  rig_assert_text(
      g_strchomp(g_strdelimit(g_strdelimit(rig_read_clipboard(rig), "\t", ','), "\n", ' ')),
      expected);
}

static void click_bar(Rig *rig, size_t row)
{
  GtkWidget *area = rig_find_id(find_pane(rig), "chart");
  const IdptBarChart chart = {idpt_state_get_tally(rig->state)->tally,
                              .size = {gtk_widget_get_width(area), gtk_widget_get_height(area)}};
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(find_pane(rig)));
  const IdptVec foot = idpt_bar_chart_locate(&chart, &style, row);
  rig_point_at(area, foot.x, foot.y - 2);
  rig_use_pointer("click 1");
  rig_settle(rig);
}

static void enter(Rig *rig, const char *id, const char *text)
{
  rig_fill(rig_find_id(find_pane(rig), id), text);
  rig_keys("Return");
  rig_settle(rig);
}

static void test_takes_place_of_plot(Rig *rig)
{
  g_assert_null(find_pane(rig));
  rig_keys("ctrl+3");
  assert_rows(rig, "d,count 1,49 2,24 8,11 9,8 18,4 25,3 32,1");
  g_assert_null(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW));
  rig_assert_fits(rig->window);

  rig_click(rig_find_text(rig->window, "Back to the plot"));
  rig_settle(rig);
  g_assert_null(find_pane(rig));
  g_assert_nonnull(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW));
  rig_activate(rig, "undo");
  rig_settle(rig);
  g_assert_nonnull(find_pane(rig));

  rig_close(rig);
  rig_open(rig);
  g_assert_nonnull(find_pane(rig));
  rig_activate(rig, "present");
  rig_settle(rig);
  g_assert_nonnull(find_pane(rig));
  rig_activate(rig, "present");
  rig_activate(rig, "show-in-plot");
  rig_settle(rig);
  g_assert_null(find_pane(rig));
}

static void test_long_counts_show_whole(Rig *rig)
{
  gtk_window_set_default_size(GTK_WINDOW(rig->window), 1024, 700);
  open_tally(rig, "c-max=1e12", "angle");
  RIG_AWAIT(gtk_widget_get_width(GTK_WIDGET(rig->window)) <= 1024);
  rig_settle(rig);
  GtkAdjustment *across = gtk_scrollable_get_hadjustment(
      GTK_SCROLLABLE(rig_find_type(find_pane(rig), GTK_TYPE_COLUMN_VIEW)));
  g_assert_cmpfloat(gtk_adjustment_get_upper(across), <=, gtk_adjustment_get_page_size(across));
}

static void test_controls(Rig *rig)
{
  open_tally(rig, "c-max=30", "d");
  rig_settle(rig);
  enter(rig, "subject", "c");
  enter(rig, "width", "10");
  assert_rows(rig, "from,to,count 0,10,1 10,20,2 20,30,2");
  rig_activate(rig, "cumulative");
  assert_rows(rig, "from,to,count 0,10,1 10,20,3 20,30,5");
  rig_click(rig_find_text(find_pane(rig), "Bins"));
  assert_rows(rig, "c,count 5,1 13,2 17,3 25,4 29,5");

  enter(rig, "subject", "c mod");
  g_assert_nonnull(rig_find_id(find_pane(rig), "problem"));
  g_assert_cmpstr(idpt_state_get_scene(rig->state)->tally.subject, ==, "c");
  enter(rig, "subject", "1/(d-1)");
  g_assert_true(rig_shows(find_pane(rig), "(3, 4, 5)"));
  enter(rig, "subject", "c%12");
  assert_rows(rig, "c mod 12,count 1,2 5,5");
  g_assert_null(rig_find_id(find_pane(rig), "problem"));
}

static void test_narrow(Rig *rig)
{
  open_tally(rig, "a-max=100", "d");
  rig_settle(rig);
  click_bar(rig, 2);
  rig_assert_count(rig, 11);
  assert_rows(rig, "d,count 8,11");
  rig_activate(rig, "undo");
  rig_settle(rig);
  rig_assert_count(rig, 100);

  rig_click(rig_find_text(rig_find_type(rig->window, IDPT_TYPE_TALLY_LIST), "9"));
  rig_settle(rig);
  rig_assert_count(rig, 8);

  open_tally(rig, "c-max=1e5", "c mod 12");
  rig_settle(rig);
  click_bar(rig, 1);
  rig_assert_count(rig, 7959);
  assert_rows(rig, "c mod 12,count 5,7959");
  rig_activate(rig, "undo");
  assert_rows(rig, "c mod 12,count 1,7960 5,7959");
}

/* Within this gap a count has to visit most families, and is still running when it is stopped. */
static void test_stop(Rig *rig)
{
  const IdptCurrentTally *current = idpt_state_get_tally(rig->state);
  open_tally(rig, "c-max=1e18\ngap-max=3e11\nper-family=100", "d");
  RIG_AWAIT(current->tally != NULL && rig_shows(find_pane(rig), "≈"));
  double progress;
  RIG_AWAIT(idpt_work_describe(&progress) != NULL);
  idpt_work_stop();
  rig_settle(rig);
  g_assert_true(idpt_current_tally_is_stopped(current));
  g_assert_true(rig_shows(find_pane(rig), "≈"));
  g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(rig->window), "print-plot"));
  rig_click(rig_find_text(find_pane(rig), "Go on counting"));
  RIG_AWAIT(idpt_worker_is_busy(&current->worker));

  open_tally(rig, "c-max=1e10", "angle");
  rig_settle(rig);
  g_assert_nonnull(idpt_current_tally_get_exact(current));
  g_assert_false(rig_shows(find_pane(rig), "≈"));
}

static void test_export_dialog(Rig *rig)
{
  open_tally(rig, "c-max=1000", "c");
  rig_settle(rig);
  rig_activate(rig, "export-plot");
  GtkWindow *dialog = rig_await_dialog("Export Chart");
  rig_settle(rig);
  g_assert_null(rig_find_id(dialog, "problem"));
  g_assert_true(gtk_widget_is_sensitive(rig_find_id(dialog, "copy")));
  gtk_window_destroy(dialog);
}

/* As when the wheel turns, or the rows still glide, just as a new tally comes. */
static void test_scroll_before_layout(Rig *rig)
{
  open_tally(rig, "c-max=1e4", "c\nbin-width=10");
  rig_settle(rig);
  GtkWidget *list = rig_find_type(rig->window, IDPT_TYPE_TALLY_LIST);
  GtkAdjustment *position = gtk_scrolled_window_get_vadjustment(
      GTK_SCROLLED_WINDOW(rig_find_type(list, GTK_TYPE_SCROLLED_WINDOW)));
  IdptTally *const next[] = {idpt_state_get_tally(rig->state)->tally, NULL};
  for (size_t i = 0; i < G_N_ELEMENTS(next); i++) {
    gtk_adjustment_set_value(position, 100);
    g_assert_cmpfloat(gtk_adjustment_get_value(position), ==, 100);
    idpt_tally_list_show(IDPT_TALLY_LIST(list), NULL);
    idpt_tally_list_show(IDPT_TALLY_LIST(list), next[i]);
    gtk_adjustment_set_value(position, 200);
    rig_settle(rig);
    g_assert_cmpfloat(gtk_adjustment_get_value(position), ==, 0);
  }
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/tally/takes-place-of-plot", test_takes_place_of_plot);
  rig_add("/tally/long-counts-show-whole", test_long_counts_show_whole);
  rig_add("/tally/controls", test_controls);
  rig_add("/tally/narrow", test_narrow);
  rig_add("/tally/stop", test_stop);
  rig_add("/tally/scroll-before-layout", test_scroll_before_layout);
  rig_add("/tally/export-dialog", test_export_dialog);
  return g_test_run();
}
