/* The longest stall of the main loop, and the peak memory, while one pans, scrolls and retypes the
 * bound: at c ≤ 10¹², beside the same at a ≤ 100. Then how much slow work holds the window up. */
#include "rig.h"

#include "app/plot/plot-view.h"
#include "app/state/worker.h"

#include <sys/resource.h>

enum {
  ROUNDS = 2,
  OPENINGS = 5,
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

static void judge(const char *what, double ours, const char *baseline_name, double baseline,
                  double target)
{
  g_test_message("%s: %.1f ms, against %.1f ms %s; ratio %.2f, target %.1f: %s", what, ours,
                 baseline, baseline_name, ours / baseline, target,
                 ours <= target * baseline ? "met" : "MISSED");
  if (ours > target * baseline)
    g_test_fail();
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

  judge("longest stall at c <= 1e12", large_stall, "at a <= 100", small_stall, 2);
  g_test_message("peak memory: %.0f MB against %.0f MB; target 100 MB more: %s", large_memory,
                 small_memory, large_memory <= small_memory + 100 ? "met" : "MISSED");
  if (large_memory > small_memory + 100)
    g_test_fail();
}

static double stall_while_editing(Rig *rig, const char *side)
{
  static const char *const families[] = {"3", "4", "3", "4"};
  g_object_set(rig->state, "a-max", "", "c-max", "1e18", "side", side, "multiples", TRUE, NULL);
  rig_settle(rig);
  woke = longest = 0;
  for (size_t i = 0; i < G_N_ELEMENTS(families); i++) {
    g_object_set(rig->state, "d-min", families[i], NULL);
    rig_settle(rig);
  }
  return (double)longest / G_TIME_SPAN_MILLISECOND;
}

/* To make the result of this side is to list and sort 460,722 triangles. */
static void measure_editing(Rig *rig)
{
  g_main_context_set_poll_func(NULL, timed_poll);
  const double quick = stall_while_editing(rig, "5040");
  judge("longest stall while results are made", stall_while_editing(rig, "897612484786617600"),
        "with a side of 5040", quick, 2);
}

static bool drops_background_work;

/* The linker sends the program's calls here, so that the count and the search for the selection's
 * row can be left out. */
void __real_idpt_worker_start_in_background(IdptWorker *worker, const IdptWork *work, void *owner,
                                            void *data);
void __wrap_idpt_worker_start_in_background(IdptWorker *worker, const IdptWork *work, void *owner,
                                            void *data);
void __wrap_idpt_worker_start_in_background(IdptWorker *worker, const IdptWork *work, void *owner,
                                            void *data)
{
  if (drops_background_work)
    work->free(data);
  else
    __real_idpt_worker_start_in_background(worker, work, owner, data);
}

static double time_first_picture(Rig *rig, const IdptScene *scene, bool count)
{
  rig_close(rig);
  const int64_t start = g_get_monotonic_time();
  const clock_t before = clock();
  drops_background_work = !count;
  rig_new_window(rig, scene);
  gtk_window_present(GTK_WINDOW(rig->window));
  IdptPlotView *plot = IDPT_PLOT_VIEW(
      gtk_widget_get_template_child(GTK_WIDGET(rig->window), IDPT_TYPE_WINDOW, "plot"));
  RIG_AWAIT(idpt_plot_view_get_painter(plot)->layer != NULL);
  rig_catch_up();
  const int64_t end = g_get_monotonic_time();
  g_test_message("%s the count: %.1f ms of processor time", count ? "with" : "without",
                 1e3 * (double)(clock() - before) / CLOCKS_PER_SEC);
  uint64_t unknown;
  g_assert_cmpint(idpt_state_get_count(rig->state, &unknown), ==, IDPT_COUNT_RUNNING);
  drops_background_work = false;
  return (double)(end - start) / G_TIME_SPAN_MILLISECOND;
}

/* With a bound on the area, the count and the selection's row outlast the first picture. */
static void measure_first_picture(Rig *rig)
{
  g_auto(IdptScene) scene = idpt_scene_default();
  scene.query.bounds[IDPT_QUANTITY_C].max = IDPT_MAX_SIDE;
  scene.query.bounds[IDPT_QUANTITY_AREA].max = idpt_square(IDPT_MAX_SIDE) / 25;
  scene.selected = idpt_big_triangle_new_small(
      &(IdptTriangle){189495678015214303, 366791271263716896, 412849183917928225});
  double best[] = {INFINITY, INFINITY};
  for (int i = 0; i < 2 * OPENINGS; i++)
    best[i % 2] = fmin(best[i % 2], time_first_picture(rig, &scene, i % 2));
  judge("first picture at c <= 1e18", best[1], "without the count", best[0], 1.3);
}

/* Of the whole program, so that work that has only moved to another thread still counts. */
static double time_panning(Rig *rig)
{
  enum {
    STEPS = 120
  };
  GtkWidget *plot = rig_find_id(rig->window, "plot");
  idpt_state_set_view(rig->state, NULL);
  rig_settle(rig);
  rig_point_at(plot, 250, 60);
  rig_xdotool("mousedown 1 mousemove_relative 6 0");
  const int64_t frames = gdk_frame_clock_get_frame_counter(gtk_widget_get_frame_clock(plot));
  const clock_t before = clock();
  repeat("", "mousemove_relative 1 0 sleep 0.016 mousemove_relative -- -1 1", STEPS / 2, "");
  const double spent = 1e3 * (double)(clock() - before) / CLOCKS_PER_SEC;
  const int64_t drawn =
      gdk_frame_clock_get_frame_counter(gtk_widget_get_frame_clock(plot)) - frames;
  rig_use_pointer("mouseup 1");
  return spent / (double)drawn;
}

static void measure_marks(Rig *rig)
{
  g_autoptr(GString) marks = g_string_new(NULL);
  for (unsigned a = 21; a < 21 + 2 * 30; a += 2)
    g_string_append_printf(marks, "(%u, %u, %u)", a, a * a / 2, a * a / 2 + 1);
  double best[] = {INFINITY, INFINITY};
  for (int i = 0; i < 2 * 3; i++) {
    g_object_set(rig->state, "mark", i % 2 ? marks->str : "", NULL);
    best[i % 2] = fmin(best[i % 2], time_panning(rig));
  }
  judge("a frame of panning with 30 marks", best[1], "with none", best[0], 1.5);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/bench/window", measure);
  rig_add("/bench/editing", measure_editing);
  rig_add("/bench/first-picture", measure_first_picture);
  rig_add("/bench/marks", measure_marks);
  return g_test_run();
}
