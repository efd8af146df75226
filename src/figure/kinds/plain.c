/* The triangle as a textbook draws it: its right angle, its sides and nothing else. Like the grid,
 * it can have legs of its own. */
#include "figure/sketch/layout.h"

#include <glib/gi18n.h>

#define LEAST_LEG 22.0
/* A layout's size is at most the height of the room, but a lying triangle may be longer. */
#define LYING_STRETCH 4.0

static const IdptText *name_hypotenuse(const IdptDrawing *drawing)
{
  const IdptText *text = idpt_term_text(drawing, IDPT_TERM_C);
  const char *sign = strstr(text->markup, "√");
  return sign == NULL
             ? text
             : idpt_sketch_text(drawing->sketch, "%.*s" IDPT_RADICAL("%s"),
                                (int)(sign - text->markup), text->markup, sign + strlen("√"));
}

static void add_plain(IdptDrawing *drawing)
{
  IdptSketch *sketch = drawing->sketch;
  const IdptLegs *legs = drawing->values->options->legs;
  const bool lying = legs != NULL && mpz_cmp(legs->across, legs->up) > 0;
  const IdptShape shape = idpt_drawing_get_shape(drawing);
  const double across = lying ? LYING_STRETCH * shape.b : shape.a;
  const double up = lying ? LYING_STRETCH * shape.a : shape.b;
  const double length = hypot(across, up),
               mark = MIN(CLAMP(length / 24, 9, 20), MIN(across, up) / 2);
  const IdptVec corner = {0, 0}, foot = {across, 0}, top = {0, -up};
  drawing->legible &= MIN(across, up) >= LEAST_LEG;

  const IdptPolygon face = {3, {corner, foot, top}};
  idpt_sketch_add_polygon(sketch, idpt_pen_fill(IDPT_INK_FILL, 1), face);
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.9),
                          idpt_rect_to_polygon((IdptRect){0, -mark, mark, mark}));
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 1.7), face);

  const struct {
    IdptTerm term;
    IdptVec from, to, outward;
  } sides[] = {{lying ? IDPT_TERM_B : IDPT_TERM_A, corner, foot, {0, 1}},
               {lying ? IDPT_TERM_A : IDPT_TERM_B, corner, top, {-1, 0}},
               {IDPT_TERM_C, foot, top, {up / length, -across / length}}};
  for (size_t i = 0; i < G_N_ELEMENTS(sides); i++) {
    const IdptTerm term = sides[i].term;
    idpt_side_add_label(
        sketch, term == IDPT_TERM_C ? name_hypotenuse(drawing) : idpt_term_text(drawing, term),
        idpt_vec_middle(sides[i].from, sides[i].to), sides[i].outward);
    idpt_sketch_add_part(sketch, term, (IdptPolygon){2, {sides[i].from, sides[i].to}});
  }
}

const IdptFigureClass idpt_figure_plain = {
    .name = "plain",
    .title = N_("Plain Triangle"),
    .tooltip = N_("Only its sides, for any two whole legs"),
    .draw = idpt_layout_draw,
    .drawing = &(const IdptDrawingClass){add_plain, IDPT_TERMS_SIDES, .least_height = 120},
};
