#include "figure/sketch/drawing.h"

#define TICK 3.5      /* half the length of the stroke across a dimension line's end */
#define LABEL_GAP 2.5 /* between a label and the line that it interrupts */
#define SIDE_GAP 4.0  /* between a label and the side that it stands by */
/* A stub is the piece of dimension line left on each side of its label. */
#define FULL_STUB 4.0  /* with less, the label is set in small type */
#define LEAST_STUB 0.5 /* with less, it does not fit */

IdptShape idpt_drawing_get_shape(const IdptDrawing *drawing)
{
  const double b = drawing->layout.size;
  const double a = b * (drawing->layout.schematic ? IDPT_SCHEMATIC_SLOPE : drawing->values->slope);
  const double c = hypot(a, b);
  return (IdptShape){a, b, c, {0, -b}, {a, 0}, {0, 0}, {a / c, b / c}, {b / c, -a / c}};
}

void idpt_shape_add_face(IdptSketch *sketch, const IdptShape *shape)
{
  const IdptPolygon face = {3, {shape->at_a, shape->at_b, shape->at_c}};
  idpt_sketch_add_polygon(sketch, idpt_pen_fill(IDPT_INK_FILL, 1), face);
  idpt_sketch_add_part(sketch, IDPT_N_TERMS, face);
}

void idpt_shape_add_edges(IdptSketch *sketch, const IdptShape *shape)
{
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 1.7),
                          (IdptPolygon){3, {shape->at_a, shape->at_b, shape->at_c}});
  idpt_sketch_add_part(sketch, IDPT_TERM_A, (IdptPolygon){2, {shape->at_c, shape->at_b}});
  idpt_sketch_add_part(sketch, IDPT_TERM_B, (IdptPolygon){2, {shape->at_c, shape->at_a}});
  idpt_sketch_add_part(sketch, IDPT_TERM_C, (IdptPolygon){2, {shape->at_a, shape->at_b}});
}

void idpt_shape_add_right_angle(IdptSketch *sketch, const IdptShape *shape)
{
  const double side = MIN(CLAMP(shape->b / 24, 9, 16), shape->a / 3);
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.9),
                          (IdptPolygon){4, {{0, 0}, {side, 0}, {side, -side}, {0, -side}}});
}

const IdptText *idpt_term_text(const IdptDrawing *drawing, IdptTerm term)
{
  const char *value = drawing->values->text[term];
  if (value == NULL || drawing->layout.in_key & IDPT_TERM_BIT(term))
    return idpt_sketch_text(drawing->sketch, "%s", idpt_terms[term].symbol);
  return idpt_sketch_text(drawing->sketch, "%s" IDPT_EQUALS "%s", idpt_terms[term].symbol, value);
}

void idpt_side_add_label(IdptSketch *sketch, const IdptText *text, IdptVec middle, IdptVec outward)
{
  /* Beside a slanted side, it is the label's corner that faces the middle. */
  const IdptVec half = {text->size.width / 2, text->size.height / 2};
  const IdptVec offset = {half.x * CLAMP(2 * outward.x, -1, 1),
                          half.y * CLAMP(2 * outward.y, -1, 1)};
  const double overlap =
      (half.x - fabs(offset.x)) * fabs(outward.x) + (half.y - fabs(offset.y)) * fabs(outward.y);
  const IdptVec centre =
      idpt_vec_move(idpt_vec_move(middle, offset, 1), outward, overlap + SIDE_GAP);
  idpt_sketch_add_label(sketch, text, IDPT_INK_TEXT, centre, 0.5);
}

/* The faint line out from a measured point, and the tick that ends the dimension line there. */
static IdptVec add_end(IdptSketch *sketch, IdptPen pen, IdptVec point, IdptVec across,
                       double offset)
{
  const IdptVec end = idpt_vec_move(point, across, offset);
  idpt_sketch_add_line(sketch, pen, idpt_vec_move(end, across, -TICK),
                       idpt_vec_move(end, across, TICK));
  idpt_sketch_add_line(sketch, (IdptPen){.ink = IDPT_INK_MUTED, .width = 0.5, .opacity = 0.4},
                       idpt_vec_move(point, across, copysign(4, offset)),
                       idpt_vec_move(end, across, -copysign(TICK, offset)));
  return end;
}

static double stub_beside(double label_length, double length)
{
  return (length - label_length) / 2 - LABEL_GAP;
}

static const IdptText *in_small_type(IdptSketch *sketch, const IdptText *text)
{
  return idpt_sketch_text(sketch, "<small>%s</small>", text->markup);
}

bool idpt_dimension_has_room(IdptSketch *sketch, const IdptText *text, double length)
{
  /* Small type is over 0.8 times as wide, so it is shaped only if it has a chance to fit. */
  const double width = text->size.width;
  return stub_beside(width, length) >= FULL_STUB ||
         (0.8 * width < length &&
          stub_beside(in_small_type(sketch, text)->size.width, length) >= LEAST_STUB);
}

void idpt_dimension_add(IdptDrawing *drawing, IdptTerm term, const IdptText *text, IdptVec from,
                        IdptVec to, double offset)
{
  IdptSketch *sketch = drawing->sketch;
  const IdptVec line = idpt_vec_between(from, to);
  const double length = hypot(line.x, line.y);
  if (length < 1) {
    drawing->legible = false;
    return;
  }
  const IdptVec along = {line.x / length, line.y / length}, across = {-along.y, along.x};
  const IdptPen pen = idpt_pen_stroke(idpt_terms[term].ink, 0.9);
  from = add_end(sketch, pen, from, across, offset);
  to = add_end(sketch, pen, to, across, offset);
  idpt_sketch_add_part(sketch, term, (IdptPolygon){2, {from, to}});

  /* A lone letter reads best upright. */
  const bool upright = text->size.width < text->size.height;
  if (!upright && stub_beside(text->size.width, length) < FULL_STUB &&
      idpt_dimension_has_room(sketch, text, length))
    text = in_small_type(sketch, text);
  const IdptSize size = text->size;
  const double room =
      upright ? size.width * fabs(along.x) + size.height * fabs(along.y) : size.width;
  const double stub = stub_beside(room, length);
  const bool fits = stub >= LEAST_STUB;

  IdptVec centre = idpt_vec_middle(from, to);
  /* Two lines for n meet at a tick, of which a short stub would make a plus sign. */
  const bool bare = term == IDPT_TERM_N && !upright && stub < FULL_STUB;
  if (fits && !bare) {
    idpt_sketch_add_line(sketch, pen, from, idpt_vec_move(from, along, stub));
    idpt_sketch_add_line(sketch, pen, idpt_vec_move(to, along, -stub), to);
  } else if (term == IDPT_TERM_D) {
    idpt_sketch_add_line(sketch, pen, from, to);
    centre = idpt_vec_move(to, along, room / 2 + LABEL_GAP + 1);
  }
  idpt_sketch_add_turned_label(sketch, text, pen.ink, centre, upright ? (IdptVec){1, 0} : along);
  /* Past the end of its line, only a short label still looks as if it belongs to it. */
  drawing->legible &= fits || (term == IDPT_TERM_D && room < 6 * IDPT_TEXT_SIZE);
}
