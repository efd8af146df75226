#include "plot/dot.h"

#include <math.h>

/* A diamond that reaches this many radii has about the area of the circle. */
#define DIAMOND_REACH 1.25
/* The parts of a dot's diameter taken by a ring's line, and by the middle of that line. */
#define RING_LINE 0.2
#define RING_DIAMETER 0.9

static void trace(cairo_t *cr, const IdptDot *dot, double radius)
{
  if (dot->shape == IDPT_SHAPE_CIRCLE) {
    cairo_new_sub_path(cr);
    cairo_arc(cr, dot->x, dot->y, radius, 0, 2 * G_PI);
    return;
  }
  const double reach = DIAMOND_REACH * radius;
  cairo_move_to(cr, dot->x - reach, dot->y);
  cairo_line_to(cr, dot->x, dot->y - reach);
  cairo_line_to(cr, dot->x + reach, dot->y);
  cairo_line_to(cr, dot->x, dot->y + reach);
  cairo_close_path(cr);
}

void idpt_dot_draw(cairo_t *cr, const IdptDot *dot, double diameter)
{
  idpt_colour_set_source(cr, dot->colour, 1);
  if (dot->hollow) {
    trace(cr, dot, RING_DIAMETER * diameter / 2);
    cairo_set_line_width(cr, RING_LINE * diameter);
    cairo_stroke(cr);
  } else {
    trace(cr, dot, diameter / 2);
    cairo_fill(cr);
  }
}

double idpt_dot_reach(double diameter)
{
  return diameter / 2 * (DIAMOND_REACH * RING_DIAMETER + G_SQRT2 * RING_LINE);
}
