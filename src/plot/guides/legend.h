/* What the colours and shapes stand for. */
#pragma once

#include "plot/model/frame.h"
#include "plot/model/palette.h"

/* The width of the legend, in whole units, or 0 if there is none or it does not fit the room. */
double idpt_legend_width(const IdptPlot *plot, const IdptStyle *style, IdptSize room);
void idpt_legend_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                      const IdptStyle *style, bool dense);
/* How many families can be told apart, and listed in the colour bar's place. */
unsigned idpt_legend_count_room(const IdptFrame *frame, const IdptStyle *style);
/* Above the area, tells IDPTs from multiples if the plot has both and there is room. Returns the x
 * at which it starts. */
double idpt_legend_draw_kinds(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                              const IdptStyle *style, bool dense);
/* The d whose legend entry, or place on the colour bar, is at (x, y); 0 if none. */
uint64_t idpt_plot_legend_pick(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                               double x, double y);
