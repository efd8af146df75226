/* What explains the program to a newcomer: the welcome, the help page, and the tooltips. */
#include "rig.h"

#include "app/settings.h"
#include "app/state/state-lesson.h"
#include "app/teach/help-picture.h"

static void collect_pictures(GtkWidget *widget, GPtrArray *pictures)
{
  if (IDPT_IS_HELP_PICTURE(widget))
    g_ptr_array_add(pictures, widget);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    collect_pictures(child, pictures);
}

/* That the picture is mostly this theme's paper, with something drawn on it. */
static void assert_drawn(GtkWidget *picture, IdptTheme theme)
{
  const int width = gtk_widget_get_width(picture), height = gtk_widget_get_height(picture);
  GtkSnapshot *snapshot = gtk_snapshot_new();
  GTK_WIDGET_GET_CLASS(picture)->snapshot(picture, snapshot);
  g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
  g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
  g_autoptr(cairo_t) cr = cairo_create(image);
  gsk_render_node_draw(node, cr);
  cairo_surface_flush(image);

  const IdptColour paper = idpt_style_colour(&(IdptStyle){.theme = theme}, IDPT_INK_PAPER);
  const uint32_t *pixels = (const void *)cairo_image_surface_get_data(image);
  int n_inked = 0;
  for (int i = 0; i < width * height; i++)
    n_inked += (pixels[i] & 0xffffff) != paper;
  g_assert_cmpint(n_inked, >, 1000);
  g_assert_cmpint(n_inked, <, width * height / 2);
}

static void test_pictures(Rig *rig)
{
  rig_keys("ctrl+h");
  g_autoptr(GPtrArray) pictures = g_ptr_array_new();
  collect_pictures(GTK_WIDGET(rig_await_dialog("Help")), pictures);
  g_assert_cmpuint(pictures->len, ==, 4);
  for (IdptTheme theme = IDPT_THEME_LIGHT; theme <= IDPT_THEME_DARK; theme++) {
    g_settings_set_string(idpt_settings_get(), "colour-scheme",
                          theme == IDPT_THEME_DARK ? "dark" : "light");
    for (unsigned i = 0; i < pictures->len; i++) {
      gtk_widget_grab_focus(pictures->pdata[i]);
      rig_catch_up();
      rig_settle(rig);
      assert_drawn(pictures->pdata[i], theme);
    }
  }
}

static void test_window(Rig *rig)
{
  rig_keys("F10");
  RIG_AWAIT(rig_find_text(rig->window, "Help") != NULL);
  rig_click(rig_find_text(rig->window, "Help"));
  GtkWindow *help = rig_await_dialog("Help");
  g_object_add_weak_pointer(G_OBJECT(help), (void **)&help);
  g_assert_true(rig_shows(help, "irreducible Diophantine Pythagorean triangle"));

  GtkAdjustment *position =
      gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(rig_find_id(help, "scroller")));
  rig_keys("Down");
  RIG_AWAIT(gtk_adjustment_get_value(position) > 0);

  const unsigned n_windows = g_list_model_get_n_items(gtk_window_get_toplevels());
  gtk_widget_activate_action(GTK_WIDGET(rig->window), "app.help", NULL);
  g_assert_cmpuint(g_list_model_get_n_items(gtk_window_get_toplevels()), ==, n_windows);

  rig_keys("Escape");
  RIG_AWAIT(help == NULL);
}

static void append_words(GtkWidget *widget, GString *words)
{
  if (GTK_IS_LABEL(widget) && gtk_widget_get_mapped(widget))
    g_string_append(words, gtk_label_get_text(GTK_LABEL(widget)));
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    append_words(child, words);
}

static bool is_header(GtkWidget *widget)
{
  return g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkColumnViewTitle");
}

/* A field or a slider may share the tooltip of the group that it is in. */
static bool has_tooltip(GtkWidget *widget, bool shared)
{
  const char *text = gtk_widget_get_tooltip_text(widget);
  GtkWidget *parent = gtk_widget_get_parent(widget);
  return (text != NULL && *text != '\0') || (shared && parent != NULL && has_tooltip(parent, true));
}

/* Lists what has no tooltip among the headers, hidden ones too, and the controls on the screen that
 * show less than a word. Returns how many controls and headers it met. */
static unsigned list_unexplained(GtkWidget *widget, GString *list)
{
  if ((!gtk_widget_get_mapped(widget) && !is_header(widget)) || GTK_IS_WINDOW_CONTROLS(widget) ||
      GTK_IS_SCROLLBAR(widget))
    return 0;
  const bool is_field = GTK_IS_ENTRY(widget) || GTK_IS_SCALE(widget);
  if (is_field || is_header(widget) || GTK_IS_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget) ||
      GTK_IS_CHECK_BUTTON(widget) || GTK_IS_DROP_DOWN(widget) || GTK_IS_SWITCH(widget)) {
    g_autoptr(GString) words = g_string_new(NULL);
    append_words(widget, words);
    if ((is_field || is_header(widget) || !g_regex_match_simple("\\pL{3}", words->str, 0, 0)) &&
        !has_tooltip(widget, is_field))
      g_string_append_printf(list, "%s %s “%s”; ", G_OBJECT_TYPE_NAME(widget),
                             gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)) ?: "",
                             words->str);
    return 1;
  }
  unsigned n_met = 0;
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    n_met += list_unexplained(child, list);
  return n_met;
}

static void assert_explained(Rig *rig, void *window)
{
  rig_settle(rig);
  g_autoptr(GString) list = g_string_new(NULL);
  g_assert_cmpuint(list_unexplained(window, list), >=, 4);
  g_assert_cmpstr(list->str, ==, "");
}

static void test_tooltips(Rig *rig)
{
  assert_explained(rig, rig->window);
  g_object_set(rig->state, "d", "8", "area-max", "1e6", NULL);
  static const char *const actions[] = {"lesson::derivation", "lesson::families", "next-step"};
  for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
    rig_settle(rig);
    rig_activate(rig, actions[i]);
    assert_explained(rig, rig->window);
  }
  rig_click(rig_find_id(rig->window, "d_range"));
  assert_explained(rig, rig->window);

  /* The walk does find what is missing. */
  gtk_widget_set_tooltip_text(rig_find_id(rig->window, "controls_toggle"), NULL);
  g_autoptr(GString) list = g_string_new(NULL);
  list_unexplained(GTK_WIDGET(rig->window), list);
  g_assert_cmpstr(list->str, ==, "GtkToggleButton controls_toggle “”; ");
}

static void test_dialog_tooltips(Rig *rig)
{
  g_settings_set_string(idpt_settings_get(), "image-physical-size", "16x12cm");
  static const char *const actions[] = {"export-plot", "export-figure", "export-table"};
  for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
    rig_activate(rig, actions[i]);
    GtkWindow *dialog = rig_await_dialog("Export");
    assert_explained(rig, dialog);
    gtk_window_destroy(dialog);
  }
}

static void test_tooltip_returns(Rig *rig)
{
  rig_activate(rig, "export-plot");
  GtkWidget *width = rig_find_id(rig_await_dialog("Export"), "width");
  rig_fill(width, "xx");
  g_assert_nonnull(strstr(gtk_widget_get_tooltip_text(width), "xx"));
  rig_fill(width, "800");
  g_assert_cmpstr(gtk_widget_get_tooltip_text(width), ==, "Width");
}

static void test_welcome(Rig *rig)
{
  rig_close(rig);
  g_settings_reset(idpt_settings_get(), "welcome");
  rig_open(rig);
  g_assert_true(rig_shows(rig->window, "Pythagoras’ theorem, a² + b² = c²"));
  rig_assert_selected(rig, "(28, 45, 53)");

  rig_click(rig_find_text(rig->window, "Find One on the Grid"));
  RIG_AWAIT(rig_shows(rig->window, "Drag a corner"));
  g_assert_null(rig_find_text(rig->window, "Take the Tour"));
  rig_activate(rig, "close-lesson");
  rig_click(rig_find_text(rig->window, "Take the Tour"));
  RIG_AWAIT(idpt_state_get_lesson(rig->state)->lesson != NULL);
  rig_activate(rig, "close-lesson");

  rig_click(rig_find_text(rig->window, "Do not show this again"));
  RIG_AWAIT(rig_find_text(rig->window, "Take the Tour") == NULL);
  rig_close(rig);
  rig_open(rig);
  g_assert_null(rig_find_text(rig->window, "Take the Tour"));
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/help/welcome", test_welcome);
  rig_add("/help/window", test_window);
  rig_add("/help/pictures", test_pictures);
  rig_add("/help/tooltips", test_tooltips);
  rig_add("/help/dialog-tooltips", test_dialog_tooltips);
  rig_add("/help/tooltip-returns", test_tooltip_returns);
  return g_test_run();
}
