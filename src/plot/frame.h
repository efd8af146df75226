/* Between places in a view and positions on the canvas. */
#pragma once

#include "plot/plot.h"

double idpt_frame_x(const IdptFrame *frame, double place);
double idpt_frame_y(const IdptFrame *frame, double place);
/* False for a bare plot, and for a canvas too small for more than the points. */
bool idpt_frame_has_axes(const IdptFrame *frame);
