/* The window on whatever screen and in whatever language it is given, with each thing open. */
#include "rig.h"

#include "app/explain/figure-view.h"
#include "app/settings.h"
#include "app/state/worker.h"

static const struct {
  const char *action, *id;
} panes[] = {
    {"pane-table", "table"}, {"pane-controls", "controls"}, {"pane-derivation", "lines"},
    {"pane-plot", "plot"},   {"pane-families", "classes"},  {"pane-figure", "figure"},
};

static void assert_fits(Rig *rig)
{
  rig_settle(rig);
  rig_assert_fits(rig->window);
}

static bool must_scroll(Rig *rig)
{
  GtkWidget *all = rig_find_id(rig->window, "panes");
  return gtk_widget_get_height(all) >
         gtk_widget_get_height(gtk_widget_get_ancestor(all, GTK_TYPE_VIEWPORT));
}

static GtkWidget *find_button(GtkWidget *widget, const char *action)
{
  GtkWidget *found = NULL;
  if (GTK_IS_BUTTON(widget) && gtk_widget_get_mapped(widget) &&
      g_str_has_suffix(gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)) ?: "", action))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling(child))
    found = find_button(child, action);
  return found;
}

/* A pane that is not on the screen is one click away. */
static void visit_panes(Rig *rig, bool may_scroll)
{
  for (size_t i = 0; i < G_N_ELEMENTS(panes); i++) {
    rig_settle(rig);
    if (rig_find_id(rig->window, panes[i].id) == NULL)
      rig_click(find_button(GTK_WIDGET(rig->window), panes[i].action));
    assert_fits(rig);
    g_assert_nonnull(rig_find_id(rig->window, panes[i].id));
    g_assert_true(may_scroll || !must_scroll(rig));
  }
}

static void test_panes(Rig *rig)
{
  assert_fits(rig);
  visit_panes(rig, false);
  /* Folding for lack of room closes nothing. */
  g_autofree char *open = NULL;
  g_object_get(rig->state, "panes", &open, NULL);
  g_assert_cmpstr(open, ==, "controls, plot, table, figure");

  g_object_set(rig->state, "a-max", "1e9", "show-perimeter", TRUE, "show-area", TRUE, "sort",
               "area", "reverse", TRUE, NULL);
  g_object_set(rig->state, "perimeter-min", "12", "angle-max", "44.5", NULL);
  visit_panes(rig, false);
  g_object_set(rig->state, "d", "3", NULL);
  visit_panes(rig, false);
}

static void test_bars(Rig *rig)
{
  rig_activate(rig, "next-step");
  visit_panes(rig, false);
  rig_activate(rig, "find");
  rig_type("65");
  visit_panes(rig, false);
  rig_activate(rig, "find");
  rig_type("1.05e30");
  rig_keys("Return");
  visit_panes(rig, false);
  rig_activate(rig, "tour");
  rig_settle(rig);
  g_object_set(rig->state, "panes", "controls, plot, table, figure", NULL);
  rig_activate(rig, "next-step");
  rig_activate(rig, "find");
  rig_type("3e30 4e30");
  visit_panes(rig, true);
}

static void test_lessons(Rig *rig)
{
  /* The button that hides an answer again is the widest. */
  rig_activate(rig, "open-lesson::grid");
  rig_activate(rig, "stop::5");
  rig_settle(rig);
  rig_activate(rig, "reveal");
  for (int presenting = 0; presenting <= 1; presenting++) {
    assert_fits(rig);
    rig_activate(rig, "present");
  }

  rig_activate(rig, "tour");
  rig_activate(rig, "stop::5");
  rig_settle(rig);
  rig_activate(rig, "present");
  assert_fits(rig);
  rig_activate(rig, "present");
  rig_activate(rig, "add-stop");
  assert_fits(rig);
  rig_activate(rig, "undo");
  rig_settle(rig);
}

static void open_menus(Rig *rig, GtkWidget *widget, GHashTable *seen)
{
  if (GTK_IS_MENU_BUTTON(widget) && gtk_widget_get_mapped(widget) &&
      g_hash_table_add(seen, widget)) {
    gtk_menu_button_popup(GTK_MENU_BUTTON(widget));
    assert_fits(rig);
    g_assert_true(
        gtk_widget_get_mapped(GTK_WIDGET(gtk_menu_button_get_popover(GTK_MENU_BUTTON(widget)))));
    gtk_menu_button_popdown(GTK_MENU_BUTTON(widget));
  }
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    open_menus(rig, child, seen);
}

static void test_menus(Rig *rig)
{
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  static const char *const actions[] = {"pane-controls", "pane-plot", "pane-table", "pane-figure"};
  for (size_t pane = 0; pane < G_N_ELEMENTS(actions); pane++) {
    rig_show_pane(rig, actions[pane]);
    rig_settle(rig);
    open_menus(rig, GTK_WIDGET(rig->window), seen);
  }
  g_assert_cmpuint(g_hash_table_size(seen), >=, 7);

  static const char *const dialogs[][2] = {{"app.shortcuts", "Keyboard Shortcuts"},
                                           {"app.about", "IDPT Explorer"}};
  for (size_t i = 0; i < G_N_ELEMENTS(dialogs); i++) {
    gtk_widget_activate_action(GTK_WIDGET(rig->window), dialogs[i][0], NULL);
    GtkWindow *dialog = rig_await_dialog(_(dialogs[i][1]));
    rig_assert_fits(dialog);
    gtk_window_close(dialog);
    RIG_AWAIT(gtk_window_is_active(GTK_WINDOW(rig->window)));
  }
}

static void test_figure_beside_derivation(Rig *rig)
{
  rig_keys("ctrl+d ctrl+period");
  rig_settle(rig);
  GtkWidget *figure = rig_find_type(rig->window, IDPT_TYPE_FIGURE_VIEW);
  g_assert_nonnull(rig_find_id(rig->window, "lines"));
  g_assert_cmpint(gtk_widget_get_width(figure), >=, 290);
  g_assert_cmpint(gtk_widget_get_height(figure), >=, 190);
}

static void test_figure_titles(Rig *rig)
{
  rig_keys("ctrl+d");
  for (IdptFigureKind kind = 0; kind < IDPT_N_FIGURES; kind++) {
    idpt_state_set_unsigned(rig->state, "figure", kind);
    assert_fits(rig);
  }
  rig_click(rig_find_id(rig->window, "kind"));
  RIG_AWAIT(rig_find_type(rig->window, GTK_TYPE_POPOVER) != NULL);
  assert_fits(rig);
  rig_keys("Escape");
}

/* A command brings forward the pane that it works on. */
static void test_commands(Rig *rig)
{
  g_object_set(rig->state, "panes", "figure", NULL);
  rig_keys("ctrl+g");
  RIG_AWAIT(rig_find_id(rig->window, "row") != NULL);
  assert_fits(rig);
  rig_keys("2 Return");
  rig_assert_selected(rig, "(5, 12, 13)");
  rig_keys("ctrl+j");
  RIG_AWAIT(!idpt_state_get_scene(rig->state)->fit);
  g_assert_nonnull(rig_find_id(rig->window, "plot"));

  /* So does a view that changes the explanation. */
  g_object_set(rig->state, "explanation", "derivation", NULL);
  rig_show_pane(rig, "pane-table");
  g_object_set(rig->state, "explanation", "families", NULL);
  g_assert_nonnull(rig_find_id(rig->window, "classes"));
}

static bool run_until_cancelled(G_GNUC_UNUSED void *data, IdptJob *job, GError **error)
{
  while (idpt_job_check(job, error))
    g_usleep(1000);
  return false;
}

/* The title bar makes room for the progress of slow work without widening the window. */
static void test_progress(Rig *rig)
{
  static const IdptWork work = {"Finding the row", run_until_cancelled, NULL, g_free};
  const int width = gtk_widget_get_width(GTK_WIDGET(rig->window));
  IdptWorker worker = {0};
  idpt_worker_start(&worker, &work, rig, NULL);
  RIG_AWAIT(rig_find_type(rig->window, GTK_TYPE_PROGRESS_BAR) != NULL);
  int least;
  gtk_widget_measure(GTK_WIDGET(rig->window), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL,
                     NULL);
  g_assert_cmpint(least, <=, width);
  idpt_worker_cancel(&worker);
  RIG_AWAIT(rig_find_type(rig->window, GTK_TYPE_PROGRESS_BAR) == NULL);
  assert_fits(rig);
}

static void test_welcome(Rig *rig)
{
  rig_close(rig);
  g_settings_reset(idpt_settings_get(), "welcome");
  rig_open(rig);
  g_assert_true(rig_shows(rig->window, "a² + b² = c²"));
  assert_fits(rig);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/small-screen/panes", test_panes);
  rig_add("/small-screen/welcome", test_welcome);
  rig_add("/small-screen/bars", test_bars);
  rig_add("/small-screen/lessons", test_lessons);
  rig_add("/small-screen/menus", test_menus);
  rig_add("/small-screen/figure-beside-derivation", test_figure_beside_derivation);
  rig_add("/small-screen/figure-titles", test_figure_titles);
  rig_add("/small-screen/commands", test_commands);
  rig_add("/small-screen/progress", test_progress);
  return g_test_run();
}
