/* The legend for many families: a ramp or bands with their values, or the cycle with a caption. */
#pragma once

#include "plot/model/frame.h"
#include "plot/model/palette.h"

/* It suits any view of the result, so the plot's area holds still. */
double idpt_colour_bar_width(const IdptPlot *plot, const IdptStyle *style);
/* What a bar of this height needs for just the colours that are in use. */
double idpt_colour_bar_least_width(const IdptPlot *plot, const IdptStyle *style, double height,
                                   bool dense);
void idpt_colour_bar_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                          const IdptStyle *style, bool dense);
/* The family nearest to this height on the bar; 0 on the cycle, where a colour names none. */
uint64_t idpt_colour_bar_pick(const IdptPlot *plot, const IdptFrame *frame, double y);
