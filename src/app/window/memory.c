#include "app/window/memory.h"

#include "app/query/presets.h"
#include "app/settings.h"
#include "app/state/state-lesson.h"
#include "scene/saved-view.h"

#include <string.h>

enum {
  LEAST_WIDTH = 640,
  LEAST_HEIGHT = 480,
};

/* Whatever is stored, the window fits the largest screen. */
void idpt_memory_restore_size(GtkWindow *window)
{
  GSettings *settings = idpt_settings_get();
  GdkRectangle room = {0};
  GListModel *monitors = gdk_display_get_monitors(gdk_display_get_default());
  for (unsigned i = 0; i < g_list_model_get_n_items(monitors); i++) {
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, i);
    GdkRectangle area;
    gdk_monitor_get_geometry(monitor, &area);
    room = area.width > room.width ? area : room;
  }

  int width, height;
  g_settings_get(settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size(window, MIN(MAX(width, LEAST_WIDTH), room.width ?: LEAST_WIDTH),
                              MIN(MAX(height, LEAST_HEIGHT), room.height ?: LEAST_HEIGHT));
  if (g_settings_get_boolean(settings, "window-maximized"))
    gtk_window_maximize(window);
}

void idpt_memory_store_size(GtkWindow *window)
{
  int width, height;
  gtk_window_get_default_size(window, &width, &height);
  g_settings_set(idpt_settings_get(), "window-size", "(ii)", width, height);
  g_settings_set_boolean(idpt_settings_get(), "window-maximized", gtk_window_is_maximized(window));
}

/* Each setting show-NAME is the state's property of that name. */
static GStrv list_pane_keys(void)
{
  g_autoptr(GSettingsSchema) schema = NULL;
  g_object_get(idpt_settings_get(), "settings-schema", &schema, NULL);
  g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  for (char **key = keys; *key != NULL; key++)
    if (g_str_has_prefix(*key, "show-"))
      g_strv_builder_add(builder, *key);
  return g_strv_builder_end(builder);
}

void idpt_memory_restore_panes(IdptState *state)
{
  GSettings *settings = idpt_settings_get();
  g_auto(GStrv) keys = list_pane_keys();
  /* All open first, as the last one to close would open the plot. */
  g_object_set(state, "panes", "controls, plot, table, figure", NULL);
  for (char **key = keys; *key != NULL; key++)
    g_object_set(state, *key, g_settings_get_boolean(settings, *key), NULL);
  for (char **key = keys; *key != NULL; key++)
    g_settings_bind(settings, *key, state, *key,
                    G_SETTINGS_BIND_SET | G_SETTINGS_BIND_NO_SENSITIVITY);
}

void idpt_memory_restore_view(IdptState *state, const IdptScene *scene)
{
  g_autofree char *text = g_settings_get_string(idpt_settings_get(), "last-view");
  g_auto(IdptSavedView) last = {0};
  g_auto(IdptScene) start = idpt_preset_new(IDPT_PRESET_START);
  if (!idpt_saved_view_parse(text, strlen(text), &last, NULL))
    last.scene = idpt_scene_copy(&start);
  /* The open panes and the columns have settings of their own. */
  last.scene.panes.open = last.scene.panes.extra_columns = last.scene.panes.algorithm_columns = 0;
  idpt_state_set_own_scene(state, &last.scene);
  idpt_state_begin(state, scene != NULL ? scene : &last.scene, &start);
}

/* Whether the scene has the pane or the column that a setting show-NAME is about. */
static bool shows(const IdptScene *scene, const char *key)
{
  IDPT_FOR_EACH_OPTION (option) {
    if (option->section != IDPT_SECTION_WINDOW || option->type != &idpt_type_choices)
      continue;
    g_autofree char *text = idpt_scene_get(scene, option);
    g_auto(GStrv) names = g_strsplit(text ?: "", ", ", -1);
    if (g_strv_contains((const char *const *)names, key + strlen("show-")))
      return true;
  }
  return false;
}

void idpt_memory_store_view(const IdptScene *scene)
{
  GSettings *settings = idpt_settings_get();
  g_autofree char *text = idpt_scene_to_text(scene);
  g_settings_set_string(settings, "last-view", text);
  g_auto(GStrv) keys = list_pane_keys();
  for (char **key = keys; *key != NULL; key++)
    if (shows(scene, *key) != g_settings_get_boolean(settings, *key))
      g_settings_set_boolean(settings, *key, shows(scene, *key));
}
