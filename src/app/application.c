#include "app/application.h"

#include "app/settings.h"
#include "config.h"
#include "ui/resources.h"

#include <glib/gi18n.h>

static const struct {
  const char *action;
  const char *keys[4];
} shortcuts[] = {
    {"app.quit", {"<Control>q", "<Control>w"}},
    {"win.open", {"<Control>o"}},
    {"win.save", {"<Control>s"}},
    {"win.undo", {"<Control>z"}},
    {"win.redo", {"<Control><Shift>z", "<Control>y"}},
    {"win.find", {"<Control>f"}},
    {"win.go-to-row", {"<Control>g"}},
    {"win.show-in-plot", {"<Control>j"}},
    {"win.isolate", {"<Control>i"}},
    {"win.next-triangle", {"<Alt>Down"}},
    {"win.previous-triangle", {"<Alt>Up"}},
    {"win.zoom-in", {"<Control>plus", "<Control>equal", "<Control>KP_Add"}},
    {"win.zoom-out", {"<Control>minus", "<Control>KP_Subtract"}},
    {"win.box-zoom", {"<Control>b"}},
    {"win.fit", {"<Control>0"}},
    {"win.back", {"<Alt>Left"}},
    {"win.log", {"<Control>l"}},
    {"win.next-step", {"<Control>period"}},
    {"win.previous-step", {"<Control>comma"}},
    {"win.lesson::derivation", {"<Control>d"}},
    {"win.lesson::families", {"<Control><Shift>d"}},
    {"win.export-plot", {"<Control>e"}},
    {"win.export-figure", {"<Control><Shift>f"}},
    {"win.export-table", {"<Control>t"}},
    {"win.worksheet", {"<Control>p"}},
    {"win.tour", {"F1"}},
    {"win.show-controls", {"F9"}},
    {"win.show-figure", {"<Shift>F9"}},
    {"win.present", {"F11"}},
};

static void quit(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *value,
                 void *application)
{
  g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
  for (const GList *link = windows; link != NULL; link = link->next)
    gtk_window_close(link->data);
}

static void about(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *value,
                  void *application)
{
  adw_show_about_window(
      gtk_application_get_active_window(application), "application-name", "IDPT Explorer",
      "application-icon", IDPT_APP_ID, "version", IDPT_VERSION, "comments",
      _("Explore the right triangles with whole sides, family by family.\n\nThe method is theorem "
        "5 "
        "of JP Zwart’s paper “A new complete algorithm for Irreducible Diophantine Pythagorean "
        "Triangles (IDPTs)” (2022). Figures 1 and 2 are reconstructed from its text.\n\nThe Dutch "
        "and German texts are model-translated."),
      NULL);
}

static void apply_colour_scheme(void)
{
  g_autofree char *name = g_settings_get_string(idpt_settings_get(), "colour-scheme");
  adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                     g_str_equal(name, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                     : g_str_equal(name, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                  : ADW_COLOR_SCHEME_DEFAULT);
}

static void on_startup(GtkApplication *application)
{
  static const GActionEntry entries[] = {
      {.name = "quit", .activate = quit},
      {.name = "about", .activate = about},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(application), entries, G_N_ELEMENTS(entries),
                                  application);
  for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
    gtk_application_set_accels_for_action(application, shortcuts[i].action, shortcuts[i].keys);
  gtk_window_set_default_icon_name(IDPT_APP_ID);

  g_signal_connect(idpt_settings_get(), "changed::colour-scheme", apply_colour_scheme, NULL);
  apply_colour_scheme();
}

AdwApplication *idpt_application_new(void)
{
  idpt_register_resource();
  g_set_application_name("IDPT Explorer");
  AdwApplication *application = adw_application_new(IDPT_APP_ID, G_APPLICATION_NON_UNIQUE);
  g_signal_connect_after(application, "startup", G_CALLBACK(on_startup), NULL);
  return application;
}
