/* The longest stall of the main loop, and the peak memory, while one pans, scrolls and retypes the
 * bound: at c ≤ 10¹², beside the same at a ≤ 100. */
#include "rig.h"

#include <sys/resource.h>

enum {
  ROUNDS = 2
};

static int64_t woke, longest;

/* The time between two polls is time in which no event is answered. */
static int timed_poll(GPollFD *fds, unsigned n_fds, int timeout)
{
  if (woke != 0)
    longest = MAX(longest, g_get_monotonic_time() - woke);
  const int ready = g_poll(fds, n_fds, timeout);
  woke = g_get_monotonic_time();
  return ready;
}

static void repeat(const char *before, const char *step, int times, const char *after)
{
  g_autoptr(GString) script = g_string_new(before);
  for (int i = 0; i < times; i++)
    g_string_append_printf(script, " %s sleep 0.016", step);
  rig_xdotool("%s %s", script->str, after);
}

static double work_the_window(Rig *rig, const char *field, const char *bound)
{
  GtkWidget *plot = rig_find_id(rig->window, "plot");
  GtkWidget *table = rig_find_id(rig->window, "columns");
  woke = longest = 0;
  for (int round = 0; round < ROUNDS; round++) {
    rig_point_at(plot, 150, 100);
    repeat("", "click 4", 4, "");
    repeat("mousedown 1", "mousemove_relative 3 1", 60, "mouseup 1");

    rig_point_at(table, 150, 100);
    repeat("", "click 5", 60, "");
    rig_point_at(table, gtk_widget_get_width(table) + 8, 20);
    repeat("mousedown 1", "mousemove_relative 0 3", 60, "mouseup 1");
    rig_settle(rig);
    g_autofree char *line = rig_read_line(rig, 0);
    g_test_message("scrolled to %s", line);

    gtk_widget_grab_focus(rig_find_id(rig->window, field));
    rig_xdotool("key ctrl+a type --delay 80 %s", bound);
    rig_settle(rig);
  }
  return (double)longest / G_TIME_SPAN_MILLISECOND;
}

static double peak_megabytes(void)
{
  struct rusage usage;
  g_assert_no_errno(getrusage(RUSAGE_SELF, &usage));
  return (double)usage.ru_maxrss * 1024 / 1e6;
}

static void measure(Rig *rig)
{
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
  g_main_context_set_poll_func(NULL, timed_poll);
  /* The first use of each widget loads fonts and icons, which would flatter the comparison. */
  work_the_window(rig, "a_max", "100");
  const double small_stall = work_the_window(rig, "a_max", "100");
  const double small_memory = peak_megabytes();

  rig_activate(rig, "preset::trillion");
  rig_activate(rig, "sort::c");
  rig_settle(rig);
  const double large_stall = work_the_window(rig, "c-max", "1000000000000");
  const double large_memory = peak_megabytes();
  rig_assert_count(rig, 159154943063);

  g_test_message(
      "longest stall: %.1f ms at c <= 1e12, %.1f ms at a <= 100; ratio %.2f, target 2: %s",
      large_stall, small_stall, large_stall / small_stall,
      large_stall <= 2 * small_stall ? "met" : "MISSED");
  g_test_message("peak memory: %.0f MB against %.0f MB; target 100 MB more: %s", large_memory,
                 small_memory, large_memory <= small_memory + 100 ? "met" : "MISSED");
  if (large_stall > 2 * small_stall || large_memory > small_memory + 100)
    g_test_fail();
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/bench/window", measure);
  return g_test_run();
}
