#include "worksheet/problem.h"

#include "figure/sketch/layout.h"

#define LEAST_A 34.0
#define LEAST_B 100.0

static IdptShape add_sides(IdptDrawing *drawing)
{
  IdptSketch *sketch = drawing->sketch;
  const IdptShape shape = idpt_drawing_get_shape(drawing);
  drawing->legible &= shape.a >= LEAST_A && shape.b >= LEAST_B;
  idpt_shape_add_face(sketch, &shape);
  idpt_shape_add_edges(sketch, &shape);
  idpt_sketch_add_label(sketch, idpt_term_text(drawing, IDPT_TERM_A), IDPT_INK_TEXT,
                        (IdptVec){shape.a / 2, 13}, 0.5);
  idpt_sketch_add_label(sketch, idpt_term_text(drawing, IDPT_TERM_B), IDPT_INK_TEXT,
                        (IdptVec){-7, -shape.b / 2}, 1);
  idpt_sketch_add_label(sketch, idpt_term_text(drawing, IDPT_TERM_C), IDPT_INK_TEXT,
                        (IdptVec){shape.a / 2 + 9, -shape.b / 2 - 6}, 0);
  return shape;
}

static void add_with_right_angle(IdptDrawing *drawing)
{
  const IdptShape shape = add_sides(drawing);
  idpt_shape_add_right_angle(drawing->sketch, &shape);
}

/* The corner is drawn square whatever the sides are, so the picture gives nothing away. */
static void add_with_unknown_angle(IdptDrawing *drawing)
{
  IdptSketch *sketch = drawing->sketch;
  const IdptShape shape = add_sides(drawing);
  idpt_sketch_add_arc(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.9), shape.at_c, 23, -G_PI_2, 0);
  idpt_sketch_add_label(sketch, idpt_sketch_text(sketch, "?"), IDPT_INK_TEXT, (IdptVec){9, -9.5},
                        0.5);
}

void idpt_problem_draw(cairo_t *cr, const IdptProblem *problem, const IdptStyle *style,
                       IdptRect area)
{
  IdptDrawingClass drawing = {.add = add_with_right_angle, .least_height = 160};
  if (problem->kind == IDPT_PROBLEM_D_M_N)
    drawing = *idpt_figure_2.drawing;
  else if (problem->kind == IDPT_PROBLEM_RIGHT_ANGLED)
    drawing.add = add_with_unknown_angle;
  drawing.terms = IDPT_TERMS_SIDES;
  const IdptFigureOptions options = {.hidden = problem->missing};
  cairo_save(cr);
  cairo_translate(cr, area.x, area.y);
  idpt_layout_draw(&(IdptFigureCanvas){
      cr, {area.width, area.height}, style, problem->triple, &options, .drawing = &drawing});
  cairo_restore(cr);
}
