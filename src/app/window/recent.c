#include "app/window/recent.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

#define MIME_TYPE "application/x-idpt"

enum {
  MOST_RECENT = 8
};

void idpt_recent_add(GFile *file)
{
  g_autofree char *uri = g_file_get_uri(file);
  g_autofree char *mime_type = g_strdup(MIME_TYPE);
  g_autofree char *program = g_strdup(GETTEXT_PACKAGE);
  g_autofree char *command = g_strdup(GETTEXT_PACKAGE " %f");
  const GtkRecentData entry = {.mime_type = mime_type, .app_name = program, .app_exec = command};
  gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &entry);
}

static int newest_first(const void *one, const void *other)
{
  GtkRecentInfo *const *infos[] = {one, other};
  return g_date_time_compare(gtk_recent_info_get_modified(*infos[1]),
                             gtk_recent_info_get_modified(*infos[0]));
}

static void list_recent(G_GNUC_UNUSED GtkMenuButton *button, void *section)
{
  g_autolist(GtkRecentInfo) all = gtk_recent_manager_get_items(gtk_recent_manager_get_default());
  g_autoptr(GPtrArray) views = g_ptr_array_new();
  for (const GList *link = all; link != NULL; link = link->next)
    if (g_strcmp0(gtk_recent_info_get_mime_type(link->data), MIME_TYPE) == 0)
      g_ptr_array_add(views, link->data);
  g_ptr_array_sort(views, newest_first);

  g_menu_remove_all(section);
  for (unsigned i = 0; i < MIN(views->len, MOST_RECENT); i++) {
    g_autofree char *label = idpt_menu_escape(gtk_recent_info_get_display_name(views->pdata[i]));
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "win.open-recent", "s",
                                      gtk_recent_info_get_uri(views->pdata[i]));
    g_menu_append_item(section, item);
  }
  if (views->len == 0)
    g_menu_append(section, _("No Recent Views"), "win.nothing"); /* no such action: grey */
}

void idpt_recent_attach(GtkMenuButton *button, GMenu *section)
{
  gtk_menu_button_set_create_popup_func(button, list_recent, section, NULL);
}
