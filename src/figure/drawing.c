/* The triangle itself and dimension lines, as every drawing uses them. */
#include "figure/drawing.h"

#define TICK 3.5      /* half the length of the stroke across a dimension line's end */
#define LABEL_GAP 2.5 /* between a label and the line that it interrupts */
/* The line left on each side of a label: with less than the first, the type is made small. */
#define FULL_STUB 4.0
#define LEAST_STUB 0.5

IdptPen idpt_pen_stroke(IdptInk ink, double width)
{
  return (IdptPen){.ink = ink, .width = width, .opacity = 1};
}

IdptPen idpt_pen_fill(IdptInk ink, double opacity)
{
  return (IdptPen){.ink = ink, .opacity = opacity};
}

IdptShape idpt_shape_for(const IdptSubject *subject, const IdptPlan *plan)
{
  const double b = plan->size;
  const double a = b * (plan->schematic ? IDPT_SCHEMATIC_SLOPE : subject->slope);
  const double c = hypot(a, b);
  return (IdptShape){a, b, c, {0, -b}, {a, 0}, {0, 0}, {a / c, b / c}, {b / c, -a / c}};
}

void idpt_shape_add_face(IdptSketch *sketch, const IdptShape *shape)
{
  idpt_sketch_add_polygon(sketch, idpt_pen_fill(IDPT_INK_FILL, 1),
                          (IdptVec[]){shape->at_a, shape->at_b, shape->at_c}, 3);
}

void idpt_shape_add_edges(IdptSketch *sketch, const IdptShape *shape)
{
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 1.7),
                          (IdptVec[]){shape->at_a, shape->at_b, shape->at_c}, 3);
}

void idpt_shape_add_right_angle(IdptSketch *sketch, const IdptShape *shape)
{
  const double side = MIN(CLAMP(shape->b / 24, 9, 16), shape->a / 3);
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.9),
                          (IdptVec[]){{0, 0}, {side, 0}, {side, -side}, {0, -side}}, 4);
}

const IdptWords *idpt_term_words(IdptSketch *sketch, const IdptSubject *subject,
                                 const IdptPlan *plan, IdptTerm term)
{
  if (subject->values[term] == NULL || plan->keyed & IDPT_TERM_BIT(term))
    return idpt_sketch_words(sketch, "%s", idpt_term_symbol(term));
  return idpt_sketch_words(sketch, "%s" IDPT_EQUALS "%s", idpt_term_symbol(term),
                           subject->values[term]);
}

/* The faint line out from a measured point, and the tick that ends the dimension line there. */
static IdptVec add_end(IdptSketch *sketch, const IdptDimension *dimension, IdptVec point,
                       IdptVec across)
{
  const IdptVec end = idpt_vec_move(point, across, dimension->offset);
  idpt_sketch_add_line(sketch, idpt_pen_stroke(dimension->ink, 0.9),
                       idpt_vec_move(end, across, -TICK), idpt_vec_move(end, across, TICK));
  idpt_sketch_add_line(sketch, (IdptPen){.ink = IDPT_INK_MUTED, .width = 0.5, .opacity = 0.4},
                       idpt_vec_move(point, across, copysign(4, dimension->offset)),
                       idpt_vec_move(end, across, -copysign(TICK, dimension->offset)));
  return end;
}

/* The length of line that is left on each side of a label. */
static double stub_beside(double label_length, double length)
{
  return (length - label_length) / 2 - LABEL_GAP;
}

static const IdptWords *in_small_type(IdptSketch *sketch, const IdptWords *words)
{
  return idpt_sketch_words(sketch, "<small>%s</small>", words->markup);
}

bool idpt_dimension_has_room(IdptSketch *sketch, const IdptWords *words, double length)
{
  /* The first two tests only save shaping the small type. */
  const double width = words->size.width;
  return stub_beside(width, length) >= FULL_STUB ||
         (0.8 * width < length &&
          stub_beside(in_small_type(sketch, words)->size.width, length) >= LEAST_STUB);
}

bool idpt_dimension_add(IdptSketch *sketch, const IdptDimension *dimension)
{
  const IdptVec span = idpt_vec_between(dimension->from, dimension->to);
  const double length = hypot(span.x, span.y);
  if (length < 1)
    return false;
  const IdptVec along = {span.x / length, span.y / length}, across = {-along.y, along.x};
  const IdptVec from = add_end(sketch, dimension, dimension->from, across);
  const IdptVec to = add_end(sketch, dimension, dimension->to, across);

  /* A lone letter reads best upright. */
  const IdptWords *words = dimension->words;
  const bool upright = words->size.width < words->size.height;
  if (!upright && stub_beside(words->size.width, length) < FULL_STUB &&
      idpt_dimension_has_room(sketch, words, length))
    words = in_small_type(sketch, words);
  const IdptSize size = words->size;
  const double room =
      upright ? size.width * fabs(along.x) + size.height * fabs(along.y) : size.width;
  const double stub = stub_beside(room, length);
  const bool fits = stub >= LEAST_STUB;

  const IdptPen pen = idpt_pen_stroke(dimension->ink, 0.9);
  IdptVec centre = idpt_vec_middle(from, to);
  if (fits) {
    idpt_sketch_add_line(sketch, pen, from, idpt_vec_move(from, along, stub));
    idpt_sketch_add_line(sketch, pen, idpt_vec_move(to, along, -stub), to);
  } else if (dimension->may_overhang) {
    idpt_sketch_add_line(sketch, pen, from, to);
    centre = idpt_vec_move(to, along, room / 2 + LABEL_GAP + 1);
  }
  idpt_sketch_add_turned_label(sketch, words, dimension->ink, centre,
                               upright ? (IdptVec){1, 0} : along);
  /* An overhang much longer than a few digits would no longer read as the line's label. */
  return fits || (dimension->may_overhang && room < 6 * IDPT_TEXT_SIZE);
}
