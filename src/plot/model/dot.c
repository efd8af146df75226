#include "plot/model/dot.h"

/* No marker reaches further, in radii of the circle. */
#define MOST_REACH 1.45
/* Along the middle of a ring's line, as a part of a dot's diameter. */
#define RING_DIAMETER 0.9
#define RAISED_GROWTH 1.35

/* A few corners, repeated around the centre. They are in radii of a circle that looks as large. */
typedef struct {
  unsigned n_repeats, n_corners;
  IdptVec corners[3];
} Outline;

static const Outline triangle = {3, 1, {{0, -1.38}}}, square = {4, 1, {{0.88, -0.88}}},
                     plus = {4, 3, {{-0.34, -1.25}, {0.34, -1.25}, {0.34, -0.34}}},
                     star = {5, 2, {{0, -MOST_REACH}, {0.37, -0.51}}},
                     hourglass = {2, 3, {{-0.95, -1.05}, {0.95, -1.05}, {0.15, 0}}};

static const struct {
  const Outline *outline;
  double turn; /* clockwise */
} shapes[IDPT_N_MARKERS] = {
    [IDPT_MARKER_SQUARE] = {&square, 0},
    [IDPT_MARKER_TRIANGLE_UP] = {&triangle, 0},
    [IDPT_MARKER_DIAMOND] = {&square, G_PI_4},
    [IDPT_MARKER_CROSS] = {&plus, G_PI_4},
    [IDPT_MARKER_TRIANGLE_DOWN] = {&triangle, G_PI},
    [IDPT_MARKER_PLUS] = {&plus, 0},
    [IDPT_MARKER_STAR] = {&star, 0},
    [IDPT_MARKER_TRIANGLE_LEFT] = {&triangle, -G_PI_2},
    [IDPT_MARKER_HOURGLASS] = {&hourglass, 0},
    [IDPT_MARKER_BOW_TIE] = {&hourglass, G_PI_2},
    [IDPT_MARKER_TRIANGLE_RIGHT] = {&triangle, G_PI_2},
};

/* Small rings get a line that is thicker in proportion, or they would fade away. */
static double ring_line(double diameter)
{
  return 0.15 * diameter + 0.4;
}

static void trace(cairo_t *cr, const IdptDot *dot, double radius)
{
  const Outline *outline = shapes[dot->marker].outline;
  cairo_new_sub_path(cr);
  if (outline == NULL) {
    cairo_arc(cr, dot->x, dot->y, radius, 0, 2 * G_PI);
    return;
  }
  for (unsigned i = 0; i < outline->n_repeats; i++) {
    const double angle = shapes[dot->marker].turn + 2 * G_PI * i / outline->n_repeats;
    const double cosine = radius * cos(angle), sine = radius * sin(angle);
    for (const IdptVec *at = outline->corners; at < outline->corners + outline->n_corners; at++)
      cairo_line_to(cr, dot->x + cosine * at->x - sine * at->y,
                    dot->y + sine * at->x + cosine * at->y);
  }
  cairo_close_path(cr);
}

void idpt_dot_draw(cairo_t *cr, const IdptDot *dot, double diameter)
{
  diameter *= dot->raised ? RAISED_GROWTH : 1;
  idpt_colour_set_source(cr, dot->colour, 1);
  if (dot->hollow) {
    /* A shape with arms would fill up with a ring's line. */
    const bool thin =
        dot->marker != IDPT_MARKER_CIRCLE && shapes[dot->marker].outline->n_corners > 1;
    trace(cr, dot, RING_DIAMETER * diameter / 2);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_width(cr, ring_line(diameter) * (thin ? 0.55 : 1));
    cairo_stroke(cr);
  } else {
    trace(cr, dot, diameter / 2);
    cairo_fill(cr);
  }
}

double idpt_dot_reach(double diameter)
{
  diameter *= RAISED_GROWTH;
  return (MOST_REACH * RING_DIAMETER * diameter + ring_line(diameter)) / 2;
}
