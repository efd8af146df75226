#include "app/application.h"

#include "app/settings.h"
#include "app/shortcuts.h"
#include "app/teach/help-window.h"
#include "app/widgets.h"
#include "config.h"
#include "document/document.h"
#include "ui/resources.h"

#include <glib/gi18n.h>

IDPT_ACTION(quit)
{
  g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(owner));
  for (const GList *link = windows; link != NULL; link = link->next)
    gtk_window_close(link->data);
}

IDPT_ACTION(help)
{
  idpt_help_window_show(gtk_application_get_active_window(owner));
}

IDPT_ACTION(shortcuts)
{
  idpt_shortcuts_show(gtk_application_get_active_window(owner));
}

IDPT_ACTION(about)
{
  adw_show_about_window(
      gtk_application_get_active_window(owner), "application-name", "IDPT Explorer",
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
  static const char *const names[] = {"system", "light", "dark", NULL};
  static const AdwColorScheme schemes[] = {ADW_COLOR_SCHEME_DEFAULT, ADW_COLOR_SCHEME_FORCE_LIGHT,
                                           ADW_COLOR_SCHEME_FORCE_DARK};
  adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                     schemes[idpt_settings_get_choice("colour-scheme", names)]);
}

static void on_startup(GtkApplication *application)
{
  static const GActionEntry entries[] = {
      {.name = "quit", .activate = quit},
      {.name = "help", .activate = help},
      {.name = "shortcuts", .activate = shortcuts},
      {.name = "about", .activate = about},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(application), entries, G_N_ELEMENTS(entries),
                                  application);
  g_autoptr(GAction) scheme = g_settings_create_action(idpt_settings_get(), "colour-scheme");
  g_action_map_add_action(G_ACTION_MAP(application), scheme);
  idpt_shortcuts_install(application);
  idpt_widget_name_menu_items();
  gtk_window_set_default_icon_name(IDPT_APP_ID);

  g_signal_connect(idpt_settings_get(), "changed::colour-scheme", apply_colour_scheme, NULL);
  apply_colour_scheme();
}

static void finish_writing(void)
{
  idpt_documents_flush();
  while (idpt_documents_are_writing())
    g_main_context_iteration(NULL, TRUE);
}

AdwApplication *idpt_application_new(void)
{
  idpt_register_resource();
  g_set_application_name("IDPT Explorer");
  AdwApplication *application = adw_application_new(IDPT_APP_ID, G_APPLICATION_NON_UNIQUE);
  g_signal_connect_after(application, "startup", G_CALLBACK(on_startup), NULL);
  /* The drafts make it safe to log out, so the program never stands in the way of that. */
  g_object_set(application, "register-session", TRUE, NULL);
  g_signal_connect(application, "query-end", idpt_documents_flush, NULL);
  g_signal_connect(application, "shutdown", finish_writing, NULL);
  return application;
}
