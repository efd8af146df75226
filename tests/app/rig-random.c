/* Seeded random use of the window, most of it while earlier work is still running. */
#include "rig.h"

#include "app/dialogs/dialog.h"
#include "app/plot/plot-view.h"
#include "app/teach/presentation.h"

enum {
  CHECK_EVERY = 250,
};

static GRand *dice;

#define PICK(array) ((array)[g_rand_int_range(dice, 0, G_N_ELEMENTS(array))])

static void collect_controls(GtkWidget *widget, GPtrArray *controls)
{
  if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget) ||
      g_str_equal(gtk_widget_get_css_name(widget), "toast") || GTK_IS_WINDOW_CONTROLS(widget) ||
      GTK_IS_MENU_BUTTON(widget))
    return;
  /* Save and Print would open dialogs that are GTK's to test. */
  const bool saves =
      rig_find_text(widget, "Print…") != NULL ||
      g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), "save") == 0 ||
      rig_find_text(widget, "Save…") != NULL || rig_find_text(widget, "Save the lesson") != NULL;
  if ((GTK_IS_BUTTON(widget) && !saves) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_ENTRY(widget) ||
      GTK_IS_SEARCH_ENTRY(widget) || GTK_IS_RANGE(widget) || GTK_IS_DROP_DOWN(widget) ||
      GTK_IS_EXPANDER(widget) || GTK_IS_PANED(widget))
    g_ptr_array_add(controls, widget);
  for (GtkWidget *child = gtk_widget_get_first_child(widget);
       child != NULL && !GTK_IS_DROP_DOWN(widget); child = gtk_widget_get_next_sibling(child))
    collect_controls(child, controls);
}

static void use_control(GtkWidget *root)
{
  static const char *const texts[] = {
      "",
      "0",
      "1",
      "2",
      "3",
      "8",
      "65",
      "100",
      "1,105",
      "4900",
      "1e5",
      "1e7",
      "1e9",
      "1e12",
      "1e18",
      "2e18",
      "2e400",
      "-5",
      "1.5",
      "<b>&",
      "%s",
      "3 4 5",
      "6 10",
      "5 5 5",
      "1e99999",
      "628047131, 628050540, 888195181",
      "3e50 4e50 5e50",
  };
  g_autoptr(GPtrArray) controls = g_ptr_array_new();
  collect_controls(root, controls);
  if (controls->len == 0)
    return;
  void *control = controls->pdata[g_rand_int_range(dice, 0, (int)controls->len)];
  if (GTK_IS_EDITABLE(control)) {
    gtk_editable_set_text(control, PICK(texts));
  } else if (GTK_IS_RANGE(control)) {
    gtk_range_set_value(control, g_rand_double(dice) *
                                     gtk_adjustment_get_upper(gtk_range_get_adjustment(control)));
  } else if (GTK_IS_DROP_DOWN(control)) {
    gtk_drop_down_set_selected(
        control, g_rand_int(dice) % g_list_model_get_n_items(gtk_drop_down_get_model(control)));
  } else if (GTK_IS_PANED(control)) {
    gtk_paned_set_position(control, g_rand_int_range(dice, 0, 900));
  } else if (GTK_IS_BUTTON(control)) {
    g_signal_emit_by_name(control, "clicked");
  } else {
    gtk_widget_activate(control);
  }
}

static void use_action(Rig *rig)
{
  static const char *const targets[] = {
      "start", "families",   "parabolas", "rays",       "trillion", "a",
      "r",     "gcd",        "area",      "everything", "dark",     "light",
      "none",  "derivation", "nonsense",  "grid",       "family",   "2"};
  /* These end the program, or wait for a person. */
  static const char *const left_out[] = {
      "quit",    "about",          "shortcuts",    "open",      "open-recent",
      "save",    "print-plot",     "print-figure", "save-view", "save-lesson",
      "save-as", "save-lesson-as", "export-tally", NULL};
  GActionGroup *group = g_rand_int_range(dice, 0, 6) > 0
                            ? G_ACTION_GROUP(rig->window)
                            : G_ACTION_GROUP(g_application_get_default());
  g_auto(GStrv) names = g_action_group_list_actions(group);
  const char *name = names[g_rand_int(dice) % g_strv_length(names)];
  const char *target = PICK(targets);
  const bool has_target = g_action_group_get_action_parameter_type(group, name) != NULL;
  if (!g_strv_contains(left_out, name))
    g_action_group_activate_action(group, name, has_target ? g_variant_new_string(target) : NULL);
}

/* Speaks for the widget's controllers: real events are too slow by the thousand. */
static void use_input(GtkWidget *widget)
{
  static const unsigned keys[] = {
      GDK_KEY_Up,   GDK_KEY_Down,      GDK_KEY_Left,    GDK_KEY_Right,     GDK_KEY_Home,
      GDK_KEY_End,  GDK_KEY_Page_Down, GDK_KEY_Page_Up, GDK_KEY_Return,    GDK_KEY_Escape,
      GDK_KEY_plus, GDK_KEY_minus,     GDK_KEY_space,   GDK_KEY_BackSpace, GDK_KEY_a,
      GDK_KEY_c,    GDK_KEY_1,         GDK_KEY_2,       GDK_KEY_3};
  static const GdkModifierType modifiers[] = {0, 0, GDK_SHIFT_MASK, GDK_CONTROL_MASK};
  if (widget == NULL)
    return;
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
  g_autoptr(GObject) controller =
      g_list_model_get_item(controllers, g_rand_int(dice) % g_list_model_get_n_items(controllers));
  const double x = g_rand_double(dice) * gtk_widget_get_width(widget);
  const double y = g_rand_double(dice) * gtk_widget_get_height(widget);
  gboolean handled;
  if (GTK_IS_EVENT_CONTROLLER_KEY(controller)) {
    g_signal_emit_by_name(controller, "key-pressed", PICK(keys), 0U, PICK(modifiers), &handled);
  } else if (GTK_IS_EVENT_CONTROLLER_MOTION(controller)) {
    g_signal_emit_by_name(controller, "motion", x, y);
  } else if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller)) {
    g_signal_emit_by_name(controller, "scroll", 0.0, g_rand_double_range(dice, -30, 15), &handled);
  } else if (GTK_IS_GESTURE_DRAG(controller)) {
    g_signal_emit_by_name(controller, "drag-begin", x, y);
    if (g_rand_boolean(dice))
      g_signal_emit_by_name(controller, "drag-update", y - x, x - y);
    g_signal_emit_by_name(controller, "drag-end", 0.0, 0.0);
  }
}

static GtkWindow *find_dialog(void)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();
  for (const GList *link = windows; link != NULL; link = link->next)
    if (IDPT_IS_DIALOG(link->data))
      return link->data;
  return NULL;
}

/* Messages, questions and help as well, which nobody else would close. */
static void close_other_windows(Rig *rig)
{
  GListModel *windows = gtk_window_get_toplevels();
  for (unsigned i = 0; i < g_list_model_get_n_items(windows); i++) {
    g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
    if (window != GTK_WINDOW(rig->window) && gtk_widget_get_visible(GTK_WIDGET(window))) {
      gtk_window_destroy(window);
      close_other_windows(rig);
    }
  }
}

static void act(Rig *rig)
{
  GtkWindow *dialog = find_dialog();
  const int roll = g_rand_int_range(dice, 0, 20);
  if (dialog != NULL && roll < 5)
    gtk_window_destroy(dialog);
  else if (dialog != NULL || roll < 8)
    use_control(dialog != NULL ? GTK_WIDGET(dialog) : GTK_WIDGET(rig->window));
  else if (roll < 12)
    use_action(rig);
  else if (roll == 12 && g_rand_int_range(dice, 0, 5) == 0)
    gtk_window_set_default_size(GTK_WINDOW(rig->window), g_rand_int_range(dice, 640, 1300),
                                g_rand_int_range(dice, 480, 760));
  else if (roll < 16)
    use_input(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW));
  else if (roll < 19)
    use_input(rig_find_id(rig->window, "columns"));
  else
    use_input(rig_find_type(rig->window, IDPT_TYPE_PRESENTATION));
}

/* Whatever came before, a query gives its own answer and no stale one. */
static void check_recovery(Rig *rig)
{
  close_other_windows(rig);
  if (rig_find_type(rig->window, IDPT_TYPE_PRESENTATION) != NULL)
    rig_activate(rig, "present");
  /* This ends a tally or a condition that would rightly visit triangles for hours. */
  rig_activate(rig, "preset::start");
  /* A pending search would rightly move the selection afterwards. */
  rig_settle(rig);

  rig_activate(rig, "preset::start");
  g_object_set(rig->state, "panes", "controls, plot, table, figure", "explanation", "none", NULL);
  rig_show_pane(rig, "pane-table");
  rig_assert_count(rig, 100);
  g_autofree char *line = rig_read_selected_line(rig);
  /* Any of the other columns may have been turned off. */
  g_assert_true(g_str_has_prefix(line, "75 "));
  g_assert_nonnull(strstr(line, " 28 45 53"));
}

void rig_use_at_random(Rig *rig, GRand *random, unsigned n_actions)
{
  dice = random;
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
  for (unsigned i = 1; i <= n_actions; i++) {
    act(rig);
    for (int turns = g_rand_int_range(dice, -3, 4); turns > 0; turns--)
      rig_spin(g_get_monotonic_time(), "a turn of the main loop");
    if (i % CHECK_EVERY == 0)
      check_recovery(rig);
  }
  /* GTK 4.8 keeps a focused widget for good if it is hidden twice within one frame, and a pane
   * holds the state. */
  rig->state_may_remain = true;
}

GRand *rig_new_random(void)
{
  const char *seed = g_getenv("IDPT_RANDOM_SEED");
  return g_rand_new_with_seed(seed != NULL ? (uint32_t)g_ascii_strtoull(seed, NULL, 10) : 345);
}
