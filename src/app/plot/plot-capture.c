#include "app/plot/plot-capture.h"

#include "app/plot/pixel-grid.h"

bool idpt_plot_capture(IdptPane *pane, IdptPlotCapture *capture)
{
  GtkWidget *widget = GTK_WIDGET(pane);
  const int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
  *capture = (IdptPlotCapture){.scene = *idpt_pane_get_scene(pane),
                               .plot = idpt_state_get_plot(idpt_pane_get_state(pane)),
                               .style = idpt_pane_get_style(pane),
                               .density = idpt_pixel_grid_get(widget).density};
  if (capture->plot.result == NULL || width == 0 || height == 0)
    return false;
  capture->frame = idpt_plot_frame(&capture->plot, &capture->style, width, height);
  return true;
}

IdptPlotCapture idpt_plot_capture_copy(const IdptPlotCapture *capture)
{
  IdptPlotCapture copy = *capture;
  copy.scene = idpt_scene_copy(&capture->scene);
  idpt_result_ref(copy.plot.result);
  return copy;
}

void idpt_work_free_with_capture(void *data)
{
  IdptPlotCapture *capture = data;
  idpt_scene_clear(&capture->scene);
  idpt_result_unref(capture->plot.result);
  g_free(data);
}
