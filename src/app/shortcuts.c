#include "app/shortcuts.h"

#include "app/widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* A line with no keys heads a group. Keys with no action belong to the widget that has the focus.
 */
static const struct {
  const char *title, *action;
  const char *keys[4]; /* the first is shown */
} shortcuts[] = {
    {.title = N_("General")},
    {N_("Find"), "win.find", {"<Control>f"}},
    {N_("Undo"), "win.undo", {"<Control>z"}},
    {N_("Redo"), "win.redo", {"<Control><Shift>z", "<Control>y"}},
    {N_("Next triangle"), "win.next-triangle", {"<Alt>Down"}},
    {N_("Previous triangle"), "win.previous-triangle", {"<Alt>Up"}},
    {N_("Show the controls"), "app.show-controls", {"F9"}},
    {N_("Show the figure"), "app.show-figure", {"<Shift>F9"}},
    {N_("Show the plot"), "win.pane-plot", {"<Control>1"}},
    {N_("Show the table"), "win.pane-table", {"<Control>2"}},
    {N_("Tally"), "win.toggle-tally", {"<Control>3"}},
    {N_("Move a divider between panes"), NULL, {"F8"}},
    {N_("Tour"), "win.tour", {"F1"}},
    {N_("Help"), "app.help", {"<Control>h"}},
    {N_("Keyboard Shortcuts"), "app.shortcuts", {"<Control>question"}},
    {N_("Quit"), "app.quit", {"<Control>q", "<Control>w"}},

    {.title = N_("Files")},
    {N_("Open a view or lesson"), "win.open", {"<Control>o"}},
    {N_("Save the view or lesson"), "win.save", {"<Control>s"}},
    {N_("Save As"), "win.save-as", {"<Control><Shift>s"}},
    {N_("Export Plot"), "win.export-plot", {"<Control>e"}},
    {N_("Export Figure"), "win.export-figure", {"<Control><Shift>f"}},
    {N_("Export Table"), "win.export-table", {"<Control>t"}},
    {N_("Print Plot"), "win.print-plot", {"<Control><Shift>p"}},
    {N_("Make Worksheet"), "win.worksheet", {"<Control>p"}},

    {.title = N_("Plot")},
    {N_("Zoom in"), "win.zoom-in", {"<Control>plus", "<Control>equal", "<Control>KP_Add"}},
    {N_("Zoom out"), "win.zoom-out", {"<Control>minus", "<Control>KP_Subtract"}},
    {N_("Zoom to a box"), "win.box-zoom", {"<Control>b"}},
    {N_("Fit all triangles"), "win.fit", {"<Control>0"}},
    {N_("Back to the previous view"), "win.back", {"<Alt>Left"}},
    {N_("Logarithmic axes"), "win.log", {"<Control>l"}},
    {N_("Isolate This Family"), "win.isolate", {"<Control>i"}},
    {N_("Pin This Family"), "win.toggle-pin", {"<Control>k"}},
    {N_("Mark Triangle"), "win.toggle-mark", {"<Control>m"}},
    {N_("Clear Marks"), "win.clear-marks", {"<Control><Shift>m"}},
    {N_("Pan"), NULL, {"Left Right Up Down"}},
    {N_("Stretch or shrink the a axis"), NULL, {"<Shift>Right <Shift>Left"}},
    {N_("Stretch or shrink the b axis"), NULL, {"<Shift>Up <Shift>Down"}},
    {N_("Select near the middle"), NULL, {"Return"}},

    {.title = N_("Table")},
    {N_("Go to row"), "win.go-to-row", {"<Control>g"}},
    {N_("Show in plot"), "win.show-in-plot", {"<Control>j"}},
    {N_("Select more rows"), NULL, {"<Shift>Down"}},
    {N_("Select all rows"), NULL, {"<Control>a"}},
    {N_("Copy Rows"), NULL, {"<Control>c"}},

    {.title = N_("Figure")},
    {N_("Derivation"), "win.toggle-explanation::derivation", {"<Control>d"}},
    {N_("Families"), "win.toggle-explanation::families", {"<Control><Shift>d"}},
    {N_("Next step"), "win.next-step", {"<Control>period"}},
    {N_("Previous step"), "win.previous-step", {"<Control>comma"}},
    {N_("Move in the figure"), NULL, {"Left Right Up Down"}},
    {N_("Select that triangle"), NULL, {"Return"}},
    {N_("Clear the marks"), NULL, {"Delete"}},

    {.title = N_("Lessons")},
    {N_("Add This View as a Stop"), "win.add-stop", {"<Control>n"}},
    {N_("Reveal"), "win.reveal", {"<Control>r"}},
    {N_("Next stop"), "win.next-stop", {"<Control>Page_Down"}},
    {N_("Previous stop"), "win.previous-stop", {"<Control>Page_Up"}},

    {.title = N_("Presentation")},
    {N_("Present"), "win.present", {"F11"}},
    {N_("Present, as a clicker does"), "win.start-presenting", {"F5", "<Shift>F5"}},
    {N_("Next step, answer or stop"), NULL, {"Page_Down Right"}},
    {N_("Back"), NULL, {"Page_Up Left"}},
    {N_("First or last stop"), NULL, {"Home End"}},
    {N_("Next triangle"), NULL, {"Down"}},
    {N_("Previous triangle"), NULL, {"Up"}},
    {N_("Blank the screen"), NULL, {"period b"}},
    {N_("Plot, figure or both"), NULL, {"1 2 3"}},
    {N_("Hide a side"), NULL, {"<Shift>a <Shift>b <Shift>c"}},
    {N_("Step through the construction"), NULL, {"s"}},
    {N_("Reveal"), NULL, {"space"}},
    {N_("Leave the presentation"), NULL, {"Escape"}},
};

/* GTK finds the Latin letter of a key in another script, but not if Shift is held. */
static gboolean on_key(GtkWindow *window, unsigned key, unsigned code, GdkModifierType modifiers)
{
  const unsigned latin = idpt_key_to_latin(key, code);
  if (!(modifiers & GDK_SHIFT_MASK) || latin == gdk_keyval_to_lower(key))
    return GDK_EVENT_PROPAGATE;
  g_autofree char *keys =
      gtk_accelerator_name(latin, modifiers & gtk_accelerator_get_default_mod_mask());
  g_auto(GStrv) actions =
      gtk_application_get_actions_for_accel(gtk_window_get_application(window), keys);
  g_autofree char *name = NULL;
  g_autoptr(GVariant) target = NULL;
  return actions[0] != NULL && g_action_parse_detailed_name(actions[0], &name, &target, NULL) &&
         gtk_widget_activate_action_variant(GTK_WIDGET(window), name, target);
}

static void on_window_added(G_GNUC_UNUSED GtkApplication *application, GtkWidget *window)
{
  GtkEventController *keys = gtk_event_controller_key_new();
  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), window);
  gtk_widget_add_controller(window, keys);
}

static gboolean on_enable_debugging(GtkWindow *window)
{
  g_signal_stop_emission_by_name(window, "enable-debugging");
  return TRUE;
}

/* In any window that has no other use for them, GTK opens its inspector on Ctrl+Shift+D and
 * Ctrl+Shift+I. GTK_DEBUG=interactive still does. */
static void on_toplevels_changed(GListModel *windows, unsigned position,
                                 G_GNUC_UNUSED unsigned n_removed, unsigned n_added)
{
  for (unsigned i = position; i < position + n_added; i++) {
    g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
    g_signal_connect(window, "enable-debugging", G_CALLBACK(on_enable_debugging), NULL);
  }
}

void idpt_shortcuts_install(GtkApplication *application)
{
  g_signal_connect(gtk_window_get_toplevels(), "items-changed", G_CALLBACK(on_toplevels_changed),
                   NULL);
  g_signal_connect(application, "window-added", G_CALLBACK(on_window_added), NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
    if (shortcuts[i].action != NULL)
      gtk_application_set_accels_for_action(application, shortcuts[i].action, shortcuts[i].keys);
}

void idpt_shortcuts_show(GtkWindow *parent)
{
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE(adw_preferences_page_new());
  AdwPreferencesGroup *group = NULL;
  for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
    const char *title = _(shortcuts[i].title);
    if (shortcuts[i].keys[0] == NULL) {
      group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", title, NULL);
      adw_preferences_page_add(page, group);
      continue;
    }
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, NULL);
    adw_action_row_add_suffix(row,
                              g_object_new(GTK_TYPE_SHORTCUT_LABEL, "accelerator",
                                           shortcuts[i].keys[0], "valign", GTK_ALIGN_CENTER, NULL));
    adw_preferences_group_add(group, GTK_WIDGET(row));
  }

  GtkWidget *header = g_object_new(ADW_TYPE_HEADER_BAR, "decoration-layout", ":close", NULL);
  GtkWidget *window =
      g_object_new(GTK_TYPE_WINDOW, "title", _("Keyboard Shortcuts"), "titlebar", header, "child",
                   page, "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
  idpt_dialog_set_size(GTK_WINDOW(window), 560, 660);
  GtkEventController *escape = gtk_shortcut_controller_new();
  gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(escape),
                                       gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                        gtk_named_action_new("window.close")));
  gtk_widget_add_controller(window, escape);
  gtk_widget_add_css_class(window, "shortcuts");
  gtk_window_present(GTK_WINDOW(window));
}
