/* The kinds of drawing, and the parts that they share. Each adds itself to a sketch as a plan says,
 * and answers whether it is legible like that. */
#pragma once

#include "figure/sketch.h"
#include "figure/subject.h"

/* Thin spaces keep an equation short enough for a short dimension line. */
#define IDPT_EQUALS "\u2009=\u2009"

/* Distances of the first dimension line from what it measures, and from one line to the next. */
#define IDPT_FIRST_ROW 25.0
#define IDPT_ROW 19.0

/* a / b of the triangle that stands in for a needle. */
#define IDPT_SCHEMATIC_SLOPE 0.56

typedef struct {
  bool schematic;
  unsigned keyed; /* the terms that the drawing only names, leaving their values to a key */
  bool key_under; /* rather than beside */
  double size;    /* the length of b; of c for the strips */
} IdptPlan;

typedef struct {
  bool (*add)(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan);
  unsigned terms;
  bool outline;        /* whether a schematic has the triangle's true outline beside it */
  double least_height; /* with less room the type shrinks, so as not to crowd out the drawing */
} IdptDrawing;

/* Figure 2's construction. */
typedef enum {
  IDPT_STEP_TRIANGLE = 1,
  IDPT_STEP_ARC_AROUND_A,
  IDPT_STEP_ARC_AROUND_B,
  IDPT_STEP_M,
  IDPT_STEP_N,
} IdptStep;

extern const IdptDrawing idpt_drawing_figure_1, idpt_drawing_figure_2, idpt_drawing_squares,
    idpt_drawing_strips;
/* The sides alone. Its corner has a right-angle mark, or a question mark. */
extern const IdptDrawing idpt_drawing_plain, idpt_drawing_doubtful;

/* The right angle C is at the origin, with B to its right and A above it. */
typedef struct {
  double a, b, c;
  IdptVec at_a, at_b, at_c;
  IdptVec down;    /* the unit vector from A to B */
  IdptVec outward; /* the unit vector away from the hypotenuse */
} IdptShape;

IdptShape idpt_shape_for(const IdptSubject *subject, const IdptPlan *plan);
void idpt_shape_add_face(IdptSketch *sketch, const IdptShape *shape);
void idpt_shape_add_edges(IdptSketch *sketch, const IdptShape *shape);
void idpt_shape_add_right_angle(IdptSketch *sketch, const IdptShape *shape);

IdptPen idpt_pen_stroke(IdptInk ink, double width);
IdptPen idpt_pen_fill(IdptInk ink, double opacity);

/* "a = 28", or the symbol alone for a term that is in the key or has no value. */
const IdptWords *idpt_term_words(IdptSketch *sketch, const IdptSubject *subject,
                                 const IdptPlan *plan, IdptTerm term);

typedef struct {
  IdptVec from, to; /* what is measured, in the direction that its label reads */
  double offset;    /* of the line: positive below the label's baseline, negative above */
  const IdptWords *words;
  IdptInk ink;
  bool may_overhang; /* a label that is too long may go past `to` */
} IdptDimension;

/* Whether these words fit in a dimension line, if need be in small type. */
bool idpt_dimension_has_room(IdptSketch *sketch, const IdptWords *words, double length);
/* False if the label does not fit. */
bool idpt_dimension_add(IdptSketch *sketch, const IdptDimension *dimension);
