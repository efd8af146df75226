/* A labelled diagram that is fitted to its canvas by trial (see layout.h), and the pieces that such
 * diagrams share: the triangle and dimension lines. */
#pragma once

#include "figure/class.h"
#include "figure/sketch/sketch.h"

/* Thin spaces keep an equation short enough for a short dimension line. */
#define IDPT_EQUALS "\u2009=\u2009"

/* Distances of the first dimension line from what it measures, and from one line to the next. */
#define IDPT_FIRST_ROW 25.0
#define IDPT_ROW 19.0

/* a / b of the triangle that a schematic shows in place of one too thin to label. */
#define IDPT_SCHEMATIC_SLOPE 0.56

typedef struct {
  bool schematic;  /* not to scale */
  unsigned in_key; /* the terms that the drawing only names, leaving their values to a key */
  bool key_below;  /* rather than beside */
  double size;     /* the drawing's main length, usually that of b */
} IdptDrawingLayout;

/* One attempt at a drawing, in one layout. */
typedef struct {
  IdptSketch *sketch;
  const IdptFigureValues *values;
  IdptDrawingLayout layout;
  bool legible; /* cleared by whatever comes out too small, or has no room for its label */
  const IdptDrawingClass *class;
} IdptDrawing;

struct IdptDrawingClass {
  void (*add)(IdptDrawing *drawing); /* fills the sketch */
  unsigned terms;                    /* those whose values it shows */
  double least_height;   /* on a lower canvas the type shrinks, to leave room for the drawing */
  bool shows_true_shape; /* a schematic has the triangle's true outline beside it */
  bool schematic_at_any_slope; /* a schematic may help even if the triangle is not thin */
  const char *unit;            /* markup to follow each value, or NULL */
  /* For a drawing with a side that is not whole: corrects the values that were read off the
   * canvas's triangle. May be NULL. */
  void (*amend)(const IdptDrawingClass *class, IdptFigureValues *values);
};

/* The triangle as drawn. The right angle C is at the origin, with B to its right and A above it. */
typedef struct {
  double a, b, c;
  IdptVec at_a, at_b, at_c;
  IdptVec down;    /* the unit vector from A to B */
  IdptVec outward; /* the unit vector away from the hypotenuse */
} IdptShape;

IdptShape idpt_drawing_get_shape(const IdptDrawing *drawing);
void idpt_shape_add_face(IdptSketch *sketch, const IdptShape *shape);
void idpt_shape_add_edges(IdptSketch *sketch, const IdptShape *shape);
void idpt_shape_add_right_angle(IdptSketch *sketch, const IdptShape *shape);

/* "a = 28", or the symbol alone for a term that is in the key or has no value. */
const IdptText *idpt_term_text(const IdptDrawing *drawing, IdptTerm term);
/* An upright label, just clear of the side that has this middle and this unit normal. */
void idpt_side_add_label(IdptSketch *sketch, const IdptText *text, IdptVec middle, IdptVec outward);

/* Whether this text fits in a dimension line, if need be in small type. */
bool idpt_dimension_has_room(IdptSketch *sketch, const IdptText *text, double length);
/* A line that measures `from` to `to`, with the text in it, reading that way. It is `offset` below
 * what it measures, or above if that is negative. d is often short, so its text may stand past
 * `to`. */
void idpt_dimension_add(IdptDrawing *drawing, IdptTerm term, const IdptText *text, IdptVec from,
                        IdptVec to, double offset);
