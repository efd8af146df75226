#include "worksheet/problem-figure.h"

#include "figure/sketch/layout.h"
#include "worksheet/writing.h"

#define LEAST_A 22.0
#define LEAST_B 50.0
#define LEAST_HEIGHT 100.0
#define RIGHT_ANGLE 9.0    /* the side of its square */
#define UNKNOWN_ANGLE 21.0 /* the radius of its arc */

typedef struct {
  IdptDrawingClass parent;
  const IdptProblem *problem;
  bool turned;
} Triangle;

/* The unit vectors along the legs, from the corner between them, which is at the origin. */
typedef struct {
  IdptVec a, b;
} Axes;

static IdptVec locate(const Axes *axes, double along_a, double along_b)
{
  return idpt_vec_move(idpt_vec_move((IdptVec){0}, axes->a, along_a), axes->b, along_b);
}

static Axes get_axes(const Triangle *triangle)
{
  const double turn = triangle->turned ? triangle->problem->turn : 0;
  const IdptVec right = {cos(turn), sin(turn)}, up = {sin(turn), -cos(turn)};
  const bool flipped = triangle->turned && triangle->problem->flipped;
  return (Axes){flipped ? (IdptVec){-right.x, -right.y} : right, up};
}

static void label_side(IdptDrawing *drawing, bool lettered, IdptTerm side, IdptVec middle,
                       IdptVec outward)
{
  const IdptText *text = lettered
                             ? idpt_term_text(drawing, side)
                             : idpt_sketch_text(drawing->sketch, "%s", drawing->values->text[side]);
  idpt_side_add_label(drawing->sketch, text, middle, outward);
}

/* The corner is drawn square whatever the sides are, so the picture gives nothing away. */
static void add_unknown_angle(IdptSketch *sketch, const Axes *axes)
{
  const IdptVec inward = locate(axes, 0.42 * UNKNOWN_ANGLE, 0.42 * UNKNOWN_ANGLE);
  const double middle = atan2(inward.y, inward.x);
  idpt_sketch_add_arc(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.9), (IdptVec){0}, UNKNOWN_ANGLE,
                      middle - G_PI_4, middle + G_PI_4);
  const IdptText *text = idpt_sketch_text(sketch, "<small>?</small>");
  idpt_sketch_add_label(sketch, text, IDPT_INK_TEXT, inward, 0.5);
}

static void add_right_angle(IdptSketch *sketch, const Axes *axes)
{
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.9),
                          (IdptPolygon){4,
                                        {{0, 0},
                                         locate(axes, RIGHT_ANGLE, 0),
                                         locate(axes, RIGHT_ANGLE, RIGHT_ANGLE),
                                         locate(axes, 0, RIGHT_ANGLE)}});
}

static void add_triangle(IdptDrawing *drawing)
{
  const Triangle *triangle = (const Triangle *)drawing->class;
  const bool lettered = !triangle->turned;
  const IdptShape shape = idpt_drawing_get_shape(drawing);
  const Axes axes = get_axes(triangle);
  const double a = shape.a, b = shape.b;
  /* Values in a key would need letters. */
  drawing->legible &= a >= LEAST_A && b >= LEAST_B && (lettered || drawing->layout.in_key == 0);
  idpt_sketch_add_polygon(drawing->sketch, idpt_pen_stroke(IDPT_INK_TEXT, 1.5),
                          (IdptPolygon){3, {{0, 0}, locate(&axes, a, 0), locate(&axes, 0, b)}});
  label_side(drawing, lettered, IDPT_TERM_A, locate(&axes, a / 2, 0), locate(&axes, 0, -1));
  label_side(drawing, lettered, IDPT_TERM_B, locate(&axes, 0, b / 2), locate(&axes, -1, 0));
  label_side(drawing, lettered, IDPT_TERM_C, locate(&axes, a / 2, b / 2),
             locate(&axes, b / shape.c, a / shape.c));
  if (triangle->problem->kind == IDPT_PROBLEM_RIGHT_ANGLED) {
    add_unknown_angle(drawing->sketch, &axes);
    drawing->legible &= a >= 1.2 * UNKNOWN_ANGLE && a * b / shape.c >= 1.1 * UNKNOWN_ANGLE;
  } else {
    add_right_angle(drawing->sketch, &axes);
  }
}

static void amend_slope(const IdptDrawingClass *class, IdptFigureValues *values)
{
  const IdptProblem *problem = ((const Triangle *)class)->problem;
  if (problem->form != IDPT_ANSWER_WHOLE)
    values->slope = sqrt((double)idpt_problem_get_square(problem, IDPT_HIDE_A) /
                         (double)idpt_problem_get_square(problem, IDPT_HIDE_B));
}

/* For the photocopier: no tint, and every line and label in full black. */
static void blacken(IdptSketch *sketch)
{
  for (unsigned i = sketch->elements->len; i-- > 0;) {
    IdptPen *pen = &g_array_index(sketch->elements, IdptSketchElement, i).pen;
    const bool is_tint = pen->ink == IDPT_INK_FILL;
    pen->ink = IDPT_INK_TEXT;
    pen->opacity = 1;
    if (is_tint)
      g_array_remove_index(sketch->elements, i);
  }
  for (unsigned i = 0; i < sketch->labels->len; i++)
    g_array_index(sketch->labels, IdptLabel, i).ink = IDPT_INK_TEXT;
}

double idpt_problem_draw_figure(cairo_t *cr, const IdptProblem *problem, IdptProblemFigure figure,
                                const char *unit, IdptRect area, bool flush_left)
{
  Triangle triangle = {{.add = add_triangle, .least_height = LEAST_HEIGHT, .amend = amend_slope},
                       problem,
                       figure == IDPT_PROBLEM_FIGURE_TURNED};
  if (figure == IDPT_PROBLEM_FIGURE_CONSTRUCTION)
    triangle.parent = *idpt_figure_2.drawing;
  triangle.parent.terms = IDPT_TERMS_SIDES;
  triangle.parent.unit = unit;
  g_autoptr(IdptBigTriangle) sides = idpt_big_triangle_new_small(&problem->sides);
  const IdptFigureOptions options = {.hidden = problem->missing};
  const IdptFigureCanvas canvas = {cr,       {area.width, area.height},  &idpt_sheet_style, sides,
                                   &options, .drawing = &triangle.parent};
  g_autoptr(IdptSketch) sketch = idpt_layout_fit(&canvas, NULL);
  blacken(sketch);
  const IdptRect bounds = idpt_sketch_get_bounds(sketch);
  if (flush_left)
    sketch->shift.x = -bounds.x;
  cairo_save(cr);
  cairo_translate(cr, area.x, area.y);
  idpt_sketch_paint(sketch, cr, &idpt_sheet_style, IDPT_STEP_N);
  cairo_restore(cr);
  return area.x + sketch->zoom * (sketch->shift.x + bounds.x + bounds.width);
}
