/* Finds the triangle at a point of a plot, on a worker, and then names it or selects it. Points are
 * in the pane's units, and a `reach` is a distance from the point in units of the style. */
#pragma once

#include "app/plot/plot-capture.h"

/* Starts zeroed but for the pane. */
typedef struct {
  IdptPane *pane;
  IdptTriangle hovered; /* the triangle to name, or zeros */
  IdptWorker hoverer, selector;
  IdptVec followed; /* the latest point given to idpt_plot_picker_follow() */
  bool names_followed;
} IdptPlotPicker;

void idpt_plot_picker_hover(IdptPlotPicker *self, IdptVec point, double reach);
void idpt_plot_picker_end_hover(IdptPlotPicker *self);
/* Rings the hovered triangle, and writes its sides next to it. */
void idpt_plot_picker_draw_hover(const IdptPlotPicker *self, cairo_t *cr,
                                 const IdptPlotCapture *shown, IdptVec pointer);

void idpt_plot_picker_select(IdptPlotPicker *self, IdptVec point, double reach);
/* Selects the member of the selection's family that is nearest to the point, as it is dragged along
 * its parabola. With `named`, that also becomes the hovered triangle. */
void idpt_plot_picker_follow(IdptPlotPicker *self, IdptVec point, bool named);
/* Drops the search for a triangle to select, and selects this one instead. */
void idpt_plot_picker_revert(IdptPlotPicker *self, const IdptTriangle *triangle);
