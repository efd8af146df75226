/* The legend for many families: the ramp with its scale, or the cycle with a caption. */
#pragma once

#include "plot/model/frame.h"
#include "plot/model/palette.h"

double idpt_colour_bar_width(const IdptPlot *plot, const IdptStyle *style, double height);
void idpt_colour_bar_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                          const IdptStyle *style);
/* The family nearest to this height on the ramp; 0 on the cycle, where a colour names none. */
uint64_t idpt_colour_bar_pick(const IdptPlot *plot, const IdptFrame *frame, double y);
