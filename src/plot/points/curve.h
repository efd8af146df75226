/* The parabola b = (a² − d²)/2d on which a family lies. */
#pragma once

#include "plot/model/frame.h"

#include <cairo.h>

/* Adds to the path the part of it within the frame's view, from b = 0 up; or, with `mirrored`, that
 * of its mirror image in a = b. */
void idpt_curve_trace(cairo_t *cr, const IdptFrame *frame, uint64_t d, bool mirrored);
