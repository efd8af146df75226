/* The rig itself, under the timing of a busy machine. */
#include "rig.h"

enum {
  N_CLICKS = 20,
  STALL_MS = 200,
};

static gboolean lay_out_again(void *widget)
{
  gtk_widget_queue_resize(widget);
  gdk_frame_clock_request_phase(gtk_widget_get_frame_clock(widget),
                                GDK_FRAME_CLOCK_PHASE_FLUSH_EVENTS);
  return G_SOURCE_CONTINUE;
}

/* As if, in the middle of a click, the process lost the processor just before GDK asks the X server
 * which buttons are down. */
static gboolean stall(G_GNUC_UNUSED GSignalInvocationHint *hint, G_GNUC_UNUSED unsigned n_values,
                      G_GNUC_UNUSED const GValue *values, void *button)
{
  static unsigned frames_down; /* GDK asks only after a frame that changed the layout */
  frames_down = gtk_widget_get_state_flags(button) & GTK_STATE_FLAG_ACTIVE ? frames_down + 1 : 0;
  if (frames_down > 1)
    g_usleep(STALL_MS * G_TIME_SPAN_MILLISECOND);
  return TRUE;
}

static void count_click(unsigned *clicks)
{
  (*clicks)++;
}

static void test_no_click_is_lost(Rig *rig)
{
  GtkWidget *button = gtk_button_new_with_label("Count");
  unsigned clicks = 0;
  g_signal_connect_swapped(button, "clicked", G_CALLBACK(count_click), &clicks);
  adw_header_bar_pack_start(ADW_HEADER_BAR(rig_find_type(rig->window, ADW_TYPE_HEADER_BAR)),
                            button);
  const unsigned source = g_timeout_add_full(G_PRIORITY_LOW, 1, lay_out_again, button, NULL);

  const unsigned signal = g_signal_lookup("flush-events", GDK_TYPE_FRAME_CLOCK);
  const unsigned long hook = g_signal_add_emission_hook(signal, 0, stall, button, NULL);
  for (int i = 0; i < N_CLICKS; i++)
    rig_click(button);
  g_signal_remove_emission_hook(signal, hook);
  g_source_remove(source);
  g_assert_cmpuint(clicks, ==, N_CLICKS);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/rig/no-click-is-lost", test_no_click_is_lost);
  return g_test_run();
}
