/* What the window keeps between runs: its size, the shares of its panes, and its last view. */
#include "app/window-private.h"

#include "app/query/presets.h"
#include "app/settings.h"
#include "scene/saved-view.h"

#include <string.h>

/* The last view is also written this long after a change, in case the program is killed. */
enum {
  REMEMBER_AFTER_MS = 5000
};

static int length_of(GtkPaned *paned)
{
  return gtk_widget_get_size(GTK_WIDGET(paned),
                             gtk_orientable_get_orientation(GTK_ORIENTABLE(paned)));
}

static void remember_split(GtkPaned *paned, const char *key)
{
  if (length_of(paned) > 0 && gtk_widget_get_visible(gtk_paned_get_end_child(paned)))
    g_settings_set_double(idpt_settings_get(), key,
                          CLAMP((double)gtk_paned_get_position(paned) / length_of(paned), 0, 1));
}

static void remember_view(void *window)
{
  IdptWindow *self = window;
  g_autofree char *text = idpt_scene_to_text(idpt_state_get_scene(self->state));
  g_settings_set_string(idpt_settings_get(), "last-view", text);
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
  remember_split(self->side_split, "side-split");
  remember_split(self->plot_split, "plot-split");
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
  gtk_window_set_default_size(window, CLAMP(width, 640, MAX(room.width, 640)),
                              CLAMP(height, 560, MAX(room.height, 560)));
  if (g_settings_get_boolean(settings, "window-maximized"))
    gtk_window_maximize(window);
}

/* A pane takes its position in pixels, and keeps the proportion when both sides can grow. */
static void restore_splits(IdptWindow *self)
{
  GSettings *settings = idpt_settings_get();
  int width, height, controls = 0, header = 0;
  gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
  if (gtk_widget_get_visible(self->controls))
    gtk_widget_measure(self->controls, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &controls, NULL, NULL);
  gtk_widget_measure(gtk_widget_get_first_child(self->explorer), GTK_ORIENTATION_VERTICAL, -1, NULL,
                     &header, NULL, NULL);
  gtk_paned_set_position(self->side_split,
                         (int)(g_settings_get_double(settings, "side-split") * (width - controls)));
  gtk_paned_set_position(self->plot_split,
                         (int)(g_settings_get_double(settings, "plot-split") * (height - header)));
}

void idpt_window_restore(IdptWindow *self, const IdptScene *scene)
{
  restore_size(GTK_WINDOW(self));
  idpt_window_restore_panes(self);

  g_autofree char *text = g_settings_get_string(idpt_settings_get(), "last-view");
  g_auto(IdptSavedView) last = {0};
  g_auto(IdptScene) start = idpt_preset_new(IDPT_PRESET_START);
  if (scene == NULL && !idpt_saved_view_parse(text, strlen(text), &last, NULL))
    last.scene = idpt_scene_copy(&start);
  /* These have settings of their own. */
  last.scene.panes.open = last.scene.panes.extra_columns = 0;
  idpt_state_begin(self->state, scene != NULL ? scene : &last.scene, &start);
  restore_splits(self);
  g_signal_connect_swapped(self->state, "changed", G_CALLBACK(on_changed), self);
}
