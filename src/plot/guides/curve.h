/* The parabola b = (a² − d²)/2d on which a family lies. */
#pragma once

#include "plot/model/frame.h"
#include "plot/model/palette.h"

/* Adds to the path the part of it within the frame's view, from b = 0 up; or, with `mirrored`, that
 * of its mirror image in a = b. */
void idpt_curve_trace(cairo_t *cr, const IdptFrame *frame, uint64_t d, bool mirrored);
/* The point this part of the way along that. False if none of it is in view. */
bool idpt_curve_locate(const IdptFrame *frame, uint64_t d, bool mirrored, double part, IdptVec *at);
/* As markup. */
char *idpt_curve_format_equation(uint64_t d, const IdptStyle *style);

/* The parabolas of the pinned families and of the selection. They belong under the points, in their
 * families' colours. Only on solid ink, where that leaves nothing to see, are they also drawn over
 * the points; the caller clips to that ink. */
void idpt_curves_draw_under(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                            const IdptStyle *style);
void idpt_curves_draw_over(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                           const IdptStyle *style);
