/* A figure as a list of marks and labels, so that it can be measured and checked before it is
 * painted. Lengths are in units in which body text is IDPT_TEXT_SIZE high, and y runs down. */
#pragma once

#include "render/text.h"

#include <math.h>

typedef struct {
  double x, y;
} IdptVec;

/* `distance` times `direction` on from `start`. */
static inline IdptVec idpt_vec_move(IdptVec start, IdptVec direction, double distance)
{
  return (IdptVec){start.x + direction.x * distance, start.y + direction.y * distance};
}

static inline IdptVec idpt_vec_between(IdptVec from, IdptVec to)
{
  return idpt_vec_move(to, from, -1);
}

static inline IdptVec idpt_vec_middle(IdptVec from, IdptVec to)
{
  return idpt_vec_move(from, idpt_vec_between(from, to), 0.5);
}

typedef struct {
  IdptInk ink;
  double width;   /* of a stroke; 0 fills the shape */
  double opacity; /* from 0 to 1 */
  bool dashed;
} IdptPen;

typedef enum {
  IDPT_MARK_LINE,    /* from points[0] to points[1] */
  IDPT_MARK_POLYGON, /* through the points */
  IDPT_MARK_ARC,     /* around points[0], clockwise */
  IDPT_MARK_GRID,    /* within the rectangle of the four points; it gives way to labels */
} IdptMarkShape;

enum {
  IDPT_MARK_POINTS = 6
};

typedef struct {
  IdptMarkShape shape;
  IdptPen pen;
  unsigned step;
  IdptVec points[IDPT_MARK_POINTS];
  unsigned n_points;
  double radius, from_angle, to_angle; /* of an arc */
  unsigned cells;                      /* along each side of a grid */
} IdptMark;

typedef struct {
  const char *markup;
  PangoLayout *layout;
  IdptSize size;
} IdptWords;

typedef struct {
  const IdptWords *words;
  IdptInk ink;
  unsigned step;
  IdptVec centre;
  IdptVec along; /* the unit vector in which it reads */
} IdptLabel;

typedef struct {
  GArray *marks, *labels;
  GHashTable *words; /* by markup: a layout is tried many times, and shaping text is the cost */
  unsigned step;     /* of the construction, given to whatever is added next */
  double zoom;       /* a point p lands on the canvas at zoom · (p + shift) */
  IdptVec shift;
} IdptSketch;

IdptSketch *idpt_sketch_new(void);
void idpt_sketch_free(IdptSketch *sketch);
/* Removes the marks and labels. */
void idpt_sketch_clear(IdptSketch *sketch);

void idpt_sketch_add_line(IdptSketch *sketch, IdptPen pen, IdptVec from, IdptVec to);
void idpt_sketch_add_polygon(IdptSketch *sketch, IdptPen pen, const IdptVec *points,
                             unsigned n_points);
void idpt_sketch_add_arc(IdptSketch *sketch, IdptPen pen, IdptVec centre, double radius,
                         double from_angle, double to_angle);
void idpt_sketch_add_dot(IdptSketch *sketch, IdptInk ink, IdptVec centre, double radius);
void idpt_sketch_add_grid(IdptSketch *sketch, IdptPen pen, const IdptVec corners[4],
                          unsigned cells);

/* Pango markup from a format, measured. The sketch owns it. */
const IdptWords *idpt_sketch_words(IdptSketch *sketch, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* An upright label. `x_align` says which point of it lands on `at`: 0 its left, 1 its right. */
void idpt_sketch_add_label(IdptSketch *sketch, const IdptWords *words, IdptInk ink, IdptVec at,
                           double x_align);
void idpt_sketch_add_turned_label(IdptSketch *sketch, const IdptWords *words, IdptInk ink,
                                  IdptVec centre, IdptVec along);
void idpt_label_get_corners(const IdptLabel *label, IdptVec corners[4]);

/* Paints what belongs to the steps up to `last_step`. */
void idpt_sketch_paint(const IdptSketch *sketch, cairo_t *cr, const IdptStyle *style,
                       unsigned last_step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptSketch, idpt_sketch_free)
