/* Which panes are open and what they show: in a saved view, in the settings, and by hand. */
#include "rig.h"

#include "app/explain/figure-view.h"
#include "app/settings.h"
#include "scene/saved-view.h"

static void open_text(Rig *rig, const char *sections)
{
  g_autofree char *text =
      g_strconcat("[idpt]\nversion=1\n[query]\nc-max=100\n", sections, "\n[end]", NULL);
  g_auto(IdptSavedView) view = {0};
  g_assert_true(idpt_saved_view_parse(text, strlen(text), &view, NULL));
  idpt_state_set_scene(rig->state, &view.scene);
}

static void assert_on_screen(Rig *rig, const char *expected)
{
  static const char *const ids[] = {"controls", "plot", "table", "figure", "explanations"};
  g_autoptr(GString) found = g_string_new(NULL);
  rig_settle(rig);
  for (size_t i = 0; i < G_N_ELEMENTS(ids); i++)
    if (rig_find_id(rig->window, ids[i]) != NULL)
      g_string_append_printf(found, " %s", ids[i]);
  g_assert_cmpstr(g_strchug(found->str), ==, expected);
}

static GtkEditable *get_family_field(Rig *rig)
{
  rig_settle(rig);
  return GTK_EDITABLE(rig_find_id(rig_find_id(rig->window, "explanations"), "d"));
}

static void test_saved_view(Rig *rig)
{
  rig_keys("ctrl+shift+d");
  rig_fill(get_family_field(rig), "3");
  rig_activate(rig, "show-plot");
  rig_activate(rig, "show-area");
  g_autofree char *saved = idpt_scene_to_text(idpt_state_get_scene(rig->state));
  static const char section[] = "[window]\npanes=controls, table, figure\nexplanation=families\n"
                                "family=3\nextra-columns=area\n";
  g_assert_nonnull(strstr(saved, section));

  open_text(rig, "[window]\npanes=plot, table\nexplanation=none\nextra-columns=none");
  assert_on_screen(rig, "plot table");
  g_assert_null(rig_find_text(rig->window, "Area"));

  open_text(rig, section);
  assert_on_screen(rig, "controls table figure explanations");
  g_assert_cmpstr(gtk_editable_get_text(get_family_field(rig)), ==, "3");
  g_assert_true(rig_shows(rig->window, "prime factor 3"));
  g_assert_nonnull(rig_find_text(rig->window, "Area"));

  /* A view without the section, and Undo, leave the panes alone. */
  open_text(rig, "[selection]\nselect=20,21,29");
  assert_on_screen(rig, "controls table figure explanations");
  g_assert_cmpstr(gtk_editable_get_text(get_family_field(rig)), ==, "8");
  g_assert_nonnull(rig_find_text(rig->window, "Area"));
  rig_activate(rig, "undo");
  rig_activate(rig, "undo");
  assert_on_screen(rig, "controls table figure explanations");
}

static void test_fold_each(Rig *rig)
{
  rig_keys("ctrl+d");
  rig_activate(rig, "show-figure");
  assert_on_screen(rig, "controls plot table explanations");
  rig_activate(rig, "show-table");
  rig_activate(rig, "show-plot");
  rig_keys("F9");
  assert_on_screen(rig, "explanations");
  /* The window is never left empty. */
  rig_keys("shift+F9");
  assert_on_screen(rig, "plot");
  rig_keys("shift+F9");
  assert_on_screen(rig, "plot figure explanations");

  rig_close(rig);
  rig_open(rig);
  assert_on_screen(rig, "plot figure explanations");
}

/* Another window is another process, which writes the same settings. */
static void test_other_window(Rig *rig)
{
  static const char *const keys[] = {"show-controls", "show-figure", "show-table", "show-area"};
  for (size_t i = 0; i < G_N_ELEMENTS(keys); i++)
    g_settings_set_boolean(idpt_settings_get(), keys[i],
                           !g_settings_get_boolean(idpt_settings_get(), keys[i]));
  assert_on_screen(rig, "controls plot table figure");
  g_assert_null(rig_find_text(rig->window, "Area"));
}

static void resize(Rig *rig, int width, int height)
{
  GtkWidget *window = GTK_WIDGET(rig->window);
  const int before = gtk_widget_get_width(window);
  gtk_window_set_default_size(GTK_WINDOW(window), width, height);
  RIG_AWAIT(gtk_widget_get_width(window) != before);
  rig_settle(rig);
}

/* What a small window folds comes back in a large one, with the dividers where they were. */
static void test_resize(Rig *rig)
{
  GtkPaned *divider = GTK_PANED(rig_find_id(rig->window, "plot_split"));
  resize(rig, 1200, 700);
  gtk_paned_set_position(divider, 300);
  assert_on_screen(rig, "controls plot table figure");
  g_assert_null(rig_find_id(rig->window, "page_bar"));
  g_autofree char *before = idpt_scene_to_text(idpt_state_get_scene(rig->state));

  resize(rig, 640, 480);
  assert_on_screen(rig, "controls plot");
  rig_assert_fits(rig->window);
  rig_click(rig_find_text(rig_find_id(rig->window, "page_bar"), "Table"));
  assert_on_screen(rig, "controls table");
  /* The key for a folded pane brings it forward. */
  rig_keys("shift+F9");
  assert_on_screen(rig, "controls figure");

  resize(rig, 1200, 700);
  assert_on_screen(rig, "controls plot table figure");
  g_assert_cmpint(gtk_paned_get_position(divider), ==, 300);
  rig_assert_text(idpt_scene_to_text(idpt_state_get_scene(rig->state)), before);
}

static void test_figure_size(Rig *rig)
{
  GtkWidget *figure = rig_find_type(rig->window, IDPT_TYPE_FIGURE_VIEW);
  const double scale = idpt_pane_get_style(IDPT_PANE(figure)).scale;
  const int height = gtk_widget_get_height(figure);
  rig_keys("ctrl+d");
  rig_settle(rig);
  g_assert_cmpint(gtk_widget_get_height(figure), >, height / 2);

  g_object_set(rig->state, "panes", "figure", "explanation", "none", NULL);
  rig_settle(rig);
  g_assert_cmpfloat(idpt_pane_get_style(IDPT_PANE(figure)).scale, >, 1.1 * scale);
}

static void test_long_family(Rig *rig)
{
  rig_keys("ctrl+shift+d");
  rig_fill(get_family_field(rig), "2e9000");
  rig_settle(rig);
  gtk_widget_activate(rig_find_type(rig_find_id(rig->window, "candidates"), GTK_TYPE_BUTTON));
  RIG_AWAIT(
      rig_find_text(rig->window, "The triangle drawn here is too large for the table and plot"));
  g_assert_cmpstr(gtk_editable_get_text(get_family_field(rig)), ==, "2e9000");

  /* Families follows the selection to another family, and shows the start of its d. */
  g_object_set(rig->state, "select", "3e9000, 4e9000, 5e9000", NULL);
  g_assert_cmpstr(gtk_editable_get_text(get_family_field(rig)), ==, "1e9000");
  rig_click(rig_find_text(rig_find_id(rig->window, "explanations"), "Next family"));
  g_assert_cmpuint(strlen(gtk_editable_get_text(get_family_field(rig))), ==, 9001);
  g_assert_cmpint(gtk_editable_get_position(get_family_field(rig)), ==, 0);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/panes/saved-view", test_saved_view);
  rig_add("/panes/fold-each", test_fold_each);
  rig_add("/panes/other-window", test_other_window);
  rig_add("/panes/resize", test_resize);
  rig_add("/panes/figure-size", test_figure_size);
  rig_add("/panes/long-family", test_long_family);
  return g_test_run();
}
