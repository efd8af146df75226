/* What the window keeps between runs: its size, the shares of its panes, and its last view. */
#include "app/window/window-private.h"

#include "app/query/presets.h"
#include "app/settings.h"
#include "scene/saved-view.h"

#include <string.h>

enum {
  LEAST_WIDTH = 640,
  LEAST_HEIGHT = 480,
};

/* The last view is also written this long after a change, in case the program is killed. */
enum {
  REMEMBER_AFTER_MS = 5000
};

static void remember_view(void *window)
{
  IdptWindow *self = window;
  g_autofree char *text = idpt_scene_to_text(idpt_state_get_scene(self->state));
  g_settings_set_string(idpt_settings_get(), "last-view", text);
  idpt_window_remember_lesson(self);
  g_clear_handle_id(&self->remembering, g_source_remove);
}

void idpt_window_remember(IdptWindow *self)
{
  GSettings *settings = idpt_settings_get();
  remember_view(self);
  if (!gtk_widget_get_mapped(self->explorer))
    return;
  int width, height;
  gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
  g_settings_set(settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean(settings, "window-maximized", gtk_window_is_maximized(GTK_WINDOW(self)));
  idpt_window_remember_layout(self);
}

static void on_changed(IdptWindow *self)
{
  if (self->remembering == 0)
    self->remembering = g_timeout_add_once(REMEMBER_AFTER_MS, remember_view, self);
}

/* Whatever is stored, the window fits the largest screen. */
static void restore_size(GtkWindow *window)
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

void idpt_window_restore(IdptWindow *self, const IdptScene *scene)
{
  restore_size(GTK_WINDOW(self));
  idpt_window_restore_layout(self);
  idpt_window_restore_panes(self);

  g_autofree char *text = g_settings_get_string(idpt_settings_get(), "last-view");
  g_auto(IdptSavedView) last = {0};
  g_auto(IdptScene) start = idpt_preset_new(IDPT_PRESET_START);
  if (scene == NULL && !idpt_saved_view_parse(text, strlen(text), &last, NULL))
    last.scene = idpt_scene_copy(&start);
  /* The open panes and the columns have settings of their own. */
  last.scene.panes.open = last.scene.panes.extra_columns = 0;
  idpt_state_begin(self->state, scene != NULL ? scene : &last.scene, &start);
  if (scene == NULL)
    idpt_window_restore_lesson(self);
  g_signal_connect_swapped(self->state, "changed", G_CALLBACK(on_changed), self);
}
