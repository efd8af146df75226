#include "plot/model/dot.h"

/* A diamond that reaches this many radii has about the area of the circle. */
#define DIAMOND_REACH 1.25
/* Along the middle of a ring's line, as a part of a dot's diameter. */
#define RING_DIAMETER 0.9

/* Small rings get a line that is thicker in proportion, or they would fade away. */
static double ring_line(double diameter)
{
  return 0.15 * diameter + 0.4;
}

static void trace(cairo_t *cr, const IdptDot *dot, double radius)
{
  if (dot->marker == IDPT_MARKER_CIRCLE) {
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
    cairo_set_line_width(cr, ring_line(diameter));
    cairo_stroke(cr);
  } else {
    trace(cr, dot, diameter / 2);
    cairo_fill(cr);
  }
}

double idpt_dot_reach(double diameter)
{
  return (DIAMOND_REACH * RING_DIAMETER * diameter + G_SQRT2 * ring_line(diameter)) / 2;
}
