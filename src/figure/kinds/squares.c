/* The squares on the three sides, ruled into unit cells where those are few enough to count. */
#include "figure/sketch/layout.h"

#include <glib/gi18n.h>

#define LEAST_A 16.0
#define LEAST_B 56.0
#define LEAST_CELL 4.0
#define MOST_CELLS 150

typedef struct {
  IdptTerm side, area;
  mpz_srcptr cells;
  IdptVec from, to, outward;
  double length;
} Square;

static const IdptText *label_square(const IdptDrawing *drawing, const Square *square)
{
  const IdptText *area = idpt_term_text(drawing, square->area);
  if (drawing->layout.in_key & IDPT_TERM_BIT(square->side))
    return area;
  const IdptText *side = idpt_term_text(drawing, square->side);
  if (drawing->layout.in_key & IDPT_TERM_BIT(square->area))
    return idpt_sketch_text(drawing->sketch, "%s\n<small>%s</small>", area->markup, side->markup);
  return idpt_sketch_text(drawing->sketch, "%s\n%s", side->markup, area->markup);
}

static void add_square(IdptDrawing *drawing, Square square)
{
  IdptSketch *sketch = drawing->sketch;
  const IdptBigTriangle *triangle = drawing->values->triangle;
  const IdptInk ink = square.side == IDPT_TERM_C ? IDPT_INK_HYPOTENUSE : IDPT_INK_LEG;
  const IdptVec opposite = idpt_vec_move(square.to, square.outward, square.length);
  const IdptPolygon outline = {4,
                               {square.from, square.to, opposite,
                                idpt_vec_move(square.from, square.outward, square.length)}};
  idpt_sketch_add_polygon(sketch, idpt_pen_fill(ink, 0.14), outline);
  if (!drawing->layout.schematic && !idpt_figure_values_hide(drawing->values, square.side) &&
      mpz_cmp_ui(triangle->c, MOST_CELLS) <= 0 &&
      drawing->layout.size >= LEAST_CELL * mpz_get_d(triangle->b))
    idpt_sketch_add_grid(sketch, (IdptPen){.ink = ink, .width = 0.6, .opacity = 0.4}, outline,
                         (unsigned)mpz_get_ui(square.cells));
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(ink, 1.2), outline);
  idpt_sketch_add_part(sketch, square.area, outline);

  const IdptText *text = label_square(drawing, &square);
  const double slant = MIN(fabs(square.outward.x), fabs(square.outward.y));
  const bool fits = text->size.width + slant * text->size.height + 8 <= square.length &&
                    text->size.height + 8 <= square.length;
  const IdptVec centre = idpt_vec_middle(square.from, opposite);
  if (fits || square.side != IDPT_TERM_A) {
    idpt_sketch_add_label(sketch, text, IDPT_INK_TEXT, centre, 0.5);
    drawing->legible &= fits;
  } else {
    /* The smallest square has free space to its right. */
    const IdptVec beside = {square.length + 7, MAX(centre.y, text->size.height / 2 + 2)};
    idpt_sketch_add_label(sketch, text, IDPT_INK_TEXT, beside, 0);
  }
}

static void add_equation(const IdptDrawing *drawing, IdptVec at)
{
  char *const *areas = drawing->values->text + IDPT_TERM_A_SQUARED;
  const IdptText *text =
      drawing->layout.in_key & IDPT_TERMS_SQUARES
          ? idpt_sketch_text(drawing->sketch, "<i>a</i>² + <i>b</i>² = <i>c</i>²")
          : idpt_sketch_text(drawing->sketch, "%s + %s = %s", areas[0], areas[1], areas[2]);
  idpt_sketch_add_label(drawing->sketch, text, IDPT_INK_TEXT, at, 0.5);
}

static void add_squares(IdptDrawing *drawing)
{
  const IdptShape shape = idpt_drawing_get_shape(drawing);
  const IdptBigTriangle *triangle = drawing->values->triangle;
  const IdptVec down = {0, 1}, left = {-1, 0};
  drawing->legible &= shape.a >= LEAST_A && shape.b >= LEAST_B;
  idpt_shape_add_face(drawing->sketch, &shape);
  add_square(drawing, (Square){IDPT_TERM_A, IDPT_TERM_A_SQUARED, triangle->a, shape.at_c,
                               shape.at_b, down, shape.a});
  add_square(drawing, (Square){IDPT_TERM_B, IDPT_TERM_B_SQUARED, triangle->b, shape.at_c,
                               shape.at_a, left, shape.b});
  add_square(drawing, (Square){IDPT_TERM_C, IDPT_TERM_C_SQUARED, triangle->c, shape.at_a,
                               shape.at_b, shape.outward, shape.c});
  idpt_shape_add_right_angle(drawing->sketch, &shape);
  idpt_shape_add_edges(drawing->sketch, &shape);
  add_equation(drawing, (IdptVec){shape.a / 2, MAX(shape.a, 32) + 19});
}

static char *describe(const IdptFigureValues *values)
{
  char *const *areas = values->text + IDPT_TERM_A_SQUARED;
  return g_strdup_printf(_("The squares on its sides have the areas %s, %s and %s."), areas[0],
                         areas[1], areas[2]);
}

const IdptFigureClass idpt_figure_squares = {
    .name = "squares",
    .title = N_("Squares on the Sides"),
    .tooltip = N_("a² + b² = c² as three areas"),
    .draw = idpt_layout_draw,
    .drawing = &(const IdptDrawingClass){add_squares, IDPT_TERMS_SIDES | IDPT_TERMS_SQUARES,
                                         .least_height = 235, .shows_true_shape = true},
    .describe = describe,
};
