/* The grid behind the points, and the axes around them. */
#pragma once

#include "plot/model/frame.h"
#include "render/style.h"

/* Of a grid in the muted ink, which is faint on any background. */
#define IDPT_GRID_ALPHA 0.18

typedef struct {
  double left, top, right, bottom;
} IdptMargins;

/* The room that the axes need around the area. It is the same for every view. */
IdptMargins idpt_axes_margins(const IdptStyle *style);
/* The height of the middle of the line above the area, which holds the title of b. */
double idpt_axes_heading(const IdptFrame *frame, const IdptStyle *style);
/* Whether that title fits to the left of this x at its full size. */
bool idpt_axes_leave_heading(const IdptFrame *frame, const IdptStyle *style, double x);

void idpt_axes_draw_grid(cairo_t *cr, const IdptFrame *frame, const IdptStyle *style);
/* The title of b stays left of `heading_end`. */
void idpt_axes_draw(cairo_t *cr, const IdptFrame *frame, const IdptStyle *style,
                    double heading_end);
