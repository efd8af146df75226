/* A plot that is stopped or fails. */
#include "rig.h"

#include "app/plot/plot-view.h"

static IdptPlotView *get_plot(Rig *rig)
{
  return IDPT_PLOT_VIEW(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW));
}

static IdptPlotPainter *get_painter(Rig *rig)
{
  return idpt_plot_view_get_painter(get_plot(rig));
}

static void stop_drawing(Rig *rig)
{
  double progress;
  RIG_AWAIT(idpt_state_is_summarised(rig->state) &&
            g_strcmp0(idpt_work_describe(&progress), "Drawing") == 0);
  idpt_work_stop();
  /* The plot may be resized before the work has wound down. */
  IdptPlotCapture shown;
  g_assert_true(idpt_plot_capture(IDPT_PANE(get_plot(rig)), &shown));
  shown.frame.width--;
  idpt_plot_painter_renew(get_painter(rig), &shown);
  g_assert_true(idpt_worker_is_stopping(&get_painter(rig)->worker));
  rig_settle(rig);
}

static void test_stopped(Rig *rig)
{
  IdptPlotView *plot = get_plot(rig);
  const IdptLayer *before = get_painter(rig)->layer;
  g_assert_null(rig_find_text(plot, "Try Again"));

  /* This plot takes far longer than the wait for the Stop button. */
  IdptQuery slow = idpt_query_open();
  slow.bounds[IDPT_QUANTITY_D].max = 1000000000000000;
  slow.per_family = 100000;
  idpt_state_try_query(rig->state, &slow);
  stop_drawing(rig);
  gtk_widget_set_margin_end(GTK_WIDGET(plot), 5);
  rig_settle(rig);
  g_assert_true(rig_shows(plot, "The plot was stopped. These are the points from before."));
  g_assert_true(get_painter(rig)->layer == before);

  rig_click(rig_find_text(plot, "Try Again"));
  g_assert_false(rig_shows(plot, "stopped"));
  stop_drawing(rig);
  g_assert_true(rig_shows(plot, "stopped"));

  rig_activate(rig, "undo");
  rig_settle(rig);
  g_assert_false(rig_shows(plot, "stopped"));
  g_assert_true(get_painter(rig)->layer != before);
}

static void test_failed(Rig *rig)
{
  IdptPlotView *plot = get_plot(rig);
  const IdptLayer *before = get_painter(rig)->layer;
  IdptPlotCapture shown;
  g_assert_true(idpt_plot_capture(IDPT_PANE(plot), &shown));
  const double density = shown.density;
  /* No image can have so many pixels. */
  shown.density = 1000;
  idpt_plot_painter_renew(get_painter(rig), &shown);
  get_painter(rig)->density = density;
  rig_settle(rig);
  g_assert_true(rig_shows(plot, "too large to fit in memory. These are the points from before."));
  g_assert_true(get_painter(rig)->layer == before);

  rig_click(rig_find_text(plot, "Try Again"));
  rig_settle(rig);
  g_assert_null(rig_find_text(plot, "Try Again"));
  g_assert_true(get_painter(rig)->layer != before);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/plot-failure/stopped", test_stopped);
  rig_add("/plot-failure/failed", test_failed);
  return g_test_run();
}
