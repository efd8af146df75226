/* How the rig knows that the window has answered. */
#include "rig.h"

#include "app/state/worker.h"

#include <gdk/x11/gdkx.h>

enum {
  HANG_SECONDS = 60
};

/* The widgets whose answer GTK is holding back on a timer: a button pressed from the keyboard is
 * clicked a moment later, and a search entry waits for a pause in the typing. */
static GHashTable *delayed;

static gboolean note_delay(G_GNUC_UNUSED GSignalInvocationHint *hint,
                           G_GNUC_UNUSED unsigned n_values, const GValue *values,
                           G_GNUC_UNUSED void *data)
{
  void *widget = g_value_get_object(values);
  if (GTK_IS_WIDGET(widget) && gtk_widget_get_mapped(widget) &&
      (GTK_IS_BUTTON(widget) ||
       (GTK_IS_SEARCH_ENTRY(widget) && *gtk_editable_get_text(widget) != '\0')))
    g_hash_table_add(delayed, widget);
  return TRUE;
}

static gboolean end_delay(G_GNUC_UNUSED GSignalInvocationHint *hint,
                          G_GNUC_UNUSED unsigned n_values, const GValue *values,
                          G_GNUC_UNUSED void *data)
{
  g_hash_table_remove(delayed, g_value_get_object(values));
  return TRUE;
}

void rig_watch_delays(void)
{
  const struct {
    GType type;
    const char *signal;
    GSignalEmissionHook hook;
  } hooks[] = {
      {GTK_TYPE_BUTTON, "activate", note_delay},
      {GTK_TYPE_BUTTON, "clicked", end_delay},
      {GTK_TYPE_SEARCH_ENTRY, "changed", note_delay},
      {GTK_TYPE_SEARCH_ENTRY, "search-changed", end_delay},
      {GTK_TYPE_BUTTON, "unrealize", end_delay},
  };
  delayed = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(hooks); i++) {
    g_type_class_ref(hooks[i].type); /* which makes its signals */
    g_signal_add_emission_hook(g_signal_lookup(hooks[i].signal, hooks[i].type), 0, hooks[i].hook,
                               NULL, NULL);
  }
}

static gboolean keep_waking(G_GNUC_UNUSED void *data)
{
  return G_SOURCE_CONTINUE;
}

void rig_spin(int64_t since, const char *awaited)
{
  if (g_get_monotonic_time() - since > HANG_SECONDS * G_TIME_SPAN_SECOND)
    g_error("Never happened: %s", awaited);
  const unsigned alarm = g_timeout_add(5, keep_waking, NULL);
  g_main_context_iteration(NULL, TRUE);
  g_source_remove(alarm);
}

static void await_frame(void *widget)
{
  g_autoptr(GtkWidget) held = g_object_ref(widget);
  g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(widget));
  const int64_t frame = gdk_frame_clock_get_frame_counter(clock);
  gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_PAINT);
  RIG_AWAIT(gdk_frame_clock_get_frame_counter(clock) > frame || !gtk_widget_get_mapped(held));
}

static void set_flag(void *flag)
{
  *(bool *)flag = true;
}

void rig_catch_up(void)
{
  GdkDisplay *display = gdk_display_get_default();
  gdk_display_sync(display);
  RIG_AWAIT(!GDK_IS_X11_DISPLAY(display) || XPending(gdk_x11_display_get_xdisplay(display)) == 0);

  g_autolist(GtkWidget) windows = gtk_window_list_toplevels();
  for (const GList *link = windows; link != NULL; link = link->next)
    g_object_ref(link->data);
  for (const GList *link = windows; link != NULL; link = link->next)
    if (gtk_widget_get_mapped(link->data))
      await_frame(link->data);

  bool idle = false;
  g_idle_add_once(set_flag, &idle);
  RIG_AWAIT(idle);
}

static void count_start(unsigned *starts)
{
  (*starts)++;
}

void rig_settle(Rig *rig)
{
  unsigned starts = 1;
  const unsigned long handler = g_signal_connect_swapped(idpt_work_monitor_get(), "started",
                                                         G_CALLBACK(count_start), &starts);
  while (starts > 0) {
    RIG_AWAIT(idpt_work_is_idle() && !idpt_documents_are_writing() &&
              g_hash_table_size(delayed) == 0 &&
              (rig->state == NULL || !idpt_state_awaits_pause(rig->state)));
    starts = 0;
    /* Twice, since an idle callback may change the layout, and drawing may start work. */
    rig_catch_up();
    rig_catch_up();
  }
  g_signal_handler_disconnect(idpt_work_monitor_get(), handler);
}
