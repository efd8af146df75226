/* The paper's figures 1 and 2, and the bare triangle of a worksheet.
 *
 * The arc around A with radius b meets the hypotenuse at P, so PB = c − b = d ([4]). The arc around
 * B with radius d meets CB at Q, so CQ = a − d = m ([19]), whose halves are n ([24]). A schematic
 * is a true right triangle of another shape, so all of this holds in it too. */
#include "figure/drawing.h"

/* The least lengths that can be told from a dot, and that leave room for a letter. */
#define LEAST_D 7.0
#define LEAST_N 19.0
#define LEAST_A 34.0
#define LEAST_B 100.0

#define BOLD 3.6

typedef struct {
  IdptSketch *sketch;
  const IdptSubject *subject;
  const IdptPlan *plan;
  IdptShape shape;
  double d, n;
  IdptVec at_p, at_q;
  bool legible;
} Figure;

static Figure start(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan)
{
  const IdptShape shape = idpt_shape_for(subject, plan);
  const double d = shape.c - shape.b;
  return (Figure){sketch,
                  subject,
                  plan,
                  shape,
                  d,
                  (shape.a - d) / 2,
                  idpt_vec_move(shape.at_a, shape.down, shape.b),
                  {shape.a - d, 0},
                  shape.a >= LEAST_A && shape.b >= LEAST_B};
}

static const IdptWords *with_value(const Figure *figure, IdptTerm term)
{
  return idpt_term_words(figure->sketch, figure->subject, figure->plan, term);
}

static const IdptWords *symbol(const Figure *figure, IdptTerm term)
{
  return idpt_sketch_words(figure->sketch, "%s", idpt_term_symbol(term));
}

static double row(int index)
{
  return IDPT_FIRST_ROW + index * IDPT_ROW;
}

static void measure(Figure *figure, IdptTerm term, const IdptWords *words, IdptVec from, IdptVec to,
                    double offset)
{
  const IdptDimension dimension = {
      from, to, offset, words, idpt_term_ink(term), term == IDPT_TERM_D};
  if (!idpt_dimension_add(figure->sketch, &dimension))
    figure->legible = false;
}

static void name_point(const Figure *figure, const char *name, IdptVec point, IdptVec offset)
{
  idpt_sketch_add_label(figure->sketch,
                        idpt_sketch_words(figure->sketch, "<small>%s</small>", name),
                        IDPT_INK_MUTED, idpt_vec_move(point, offset, 1), 0.5);
}

static void add_sides(Figure *figure, int row_of_a)
{
  const IdptShape *shape = &figure->shape;
  figure->sketch->step = IDPT_STEP_TRIANGLE;
  idpt_shape_add_right_angle(figure->sketch, shape);
  idpt_shape_add_edges(figure->sketch, shape);
  name_point(figure, "A", shape->at_a, (IdptVec){-3, -11});
  name_point(figure, "B", shape->at_b, (IdptVec){9, 7});
  name_point(figure, "C", shape->at_c, (IdptVec){-9, 10});
  measure(figure, IDPT_TERM_A, with_value(figure, IDPT_TERM_A), shape->at_c, shape->at_b,
          row(row_of_a));
  measure(figure, IDPT_TERM_B, with_value(figure, IDPT_TERM_B), shape->at_c, shape->at_a, -row(0));
  measure(figure, IDPT_TERM_C, with_value(figure, IDPT_TERM_C), shape->at_a, shape->at_b, -row(1));
}

static void add_arc(const Figure *figure, IdptInk ink, IdptVec centre, double radius,
                    double from_angle, double to_angle)
{
  const IdptPen pen = {.ink = ink, .width = 1.1, .opacity = 1, .dashed = true};
  idpt_sketch_add_arc(figure->sketch, pen, centre, radius, from_angle, to_angle);
}

static double angle_at_b(const Figure *figure)
{
  return atan2(figure->shape.b, figure->shape.a);
}

static void add_arc_around_a(Figure *figure)
{
  const IdptShape *shape = &figure->shape;
  figure->sketch->step = IDPT_STEP_ARC_AROUND_A;
  add_arc(figure, IDPT_INK_MUTED, shape->at_a, shape->b, angle_at_b(figure), G_PI_2);
  idpt_sketch_add_line(figure->sketch, idpt_pen_stroke(IDPT_INK_D, BOLD), figure->at_p,
                       shape->at_b);
  const IdptVec beside = idpt_vec_move((IdptVec){0}, shape->outward, 10.5);
  name_point(figure, "P", figure->at_p, idpt_vec_move(beside, shape->down, -10));
  measure(figure, IDPT_TERM_B, symbol(figure, IDPT_TERM_B), shape->at_a, figure->at_p, -row(0));
  measure(figure, IDPT_TERM_D, with_value(figure, IDPT_TERM_D), figure->at_p, shape->at_b, -row(0));
  figure->legible &= figure->d >= LEAST_D;
}

static void add_arc_around_b(Figure *figure)
{
  const IdptShape *shape = &figure->shape;
  figure->sketch->step = IDPT_STEP_ARC_AROUND_B;
  add_arc(figure, IDPT_INK_D, shape->at_b, figure->d, G_PI, G_PI + angle_at_b(figure));
  idpt_sketch_add_line(figure->sketch, idpt_pen_stroke(IDPT_INK_D, BOLD), figure->at_q,
                       shape->at_b);
  name_point(figure, "Q", figure->at_q, (IdptVec){-8, 11});
  /* The hypotenuse already has d's value, so here it is repeated only where there is room. */
  const IdptWords *words = with_value(figure, IDPT_TERM_D);
  if (!idpt_dimension_has_room(figure->sketch, words, figure->d))
    words = symbol(figure, IDPT_TERM_D);
  measure(figure, IDPT_TERM_D, words, figure->at_q, shape->at_b, row(1));
}

static void add_m_and_n(Figure *figure)
{
  const IdptVec at_c = figure->shape.at_c, half = {figure->n, 0};
  figure->sketch->step = IDPT_STEP_M;
  idpt_sketch_add_line(figure->sketch, idpt_pen_stroke(IDPT_INK_M, BOLD), at_c, figure->at_q);
  measure(figure, IDPT_TERM_M, with_value(figure, IDPT_TERM_M), at_c, figure->at_q, row(1));

  figure->sketch->step = IDPT_STEP_N;
  measure(figure, IDPT_TERM_N, with_value(figure, IDPT_TERM_N), at_c, half, row(0));
  measure(figure, IDPT_TERM_N, with_value(figure, IDPT_TERM_N), half, figure->at_q, row(0));
  idpt_sketch_add_dot(figure->sketch, IDPT_INK_N, half, 3.2);
  figure->legible &= figure->n >= LEAST_N;
}

/* The radii to the legs make a square with the corner C, which is why the radius is n. */
static void add_incircle(Figure *figure)
{
  IdptSketch *sketch = figure->sketch;
  const double n = figure->n;
  const IdptVec centre = {n, -n};
  const IdptPen pen = idpt_pen_stroke(IDPT_INK_N, 1.2);
  sketch->step = IDPT_STEP_N;
  idpt_sketch_add_arc(sketch, idpt_pen_fill(IDPT_INK_N, 0.08), centre, n, 0, 2 * G_PI);
  idpt_sketch_add_arc(sketch, pen, centre, n, 0, 2 * G_PI);
  idpt_sketch_add_line(sketch, pen, centre, (IdptVec){n, 0});
  idpt_sketch_add_line(sketch, pen, centre, (IdptVec){0, -n});
  idpt_sketch_add_dot(sketch, IDPT_INK_N, centre, 2.2);
  const IdptWords *letter = symbol(figure, IDPT_TERM_N);
  idpt_sketch_add_label(sketch, letter, IDPT_INK_N, (IdptVec){n + 3, -MAX(n / 2, 16)}, 0);
  if (n >= 2 * LEAST_N)
    idpt_sketch_add_label(sketch, letter, IDPT_INK_N, (IdptVec){n / 2, -n - 9}, 0.5);
}

static void add_point(const Figure *figure, IdptStep step, IdptVec point)
{
  figure->sketch->step = step;
  idpt_sketch_add_dot(figure->sketch, IDPT_INK_TEXT, point, 2.8);
}

static bool add_figure_1(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan)
{
  Figure figure = start(sketch, subject, plan);
  idpt_shape_add_face(sketch, &figure.shape);
  add_sides(&figure, 0);
  add_arc_around_a(&figure);
  add_point(&figure, IDPT_STEP_ARC_AROUND_A, figure.at_p);
  return figure.legible;
}

static bool add_figure_2(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan)
{
  Figure figure = start(sketch, subject, plan);
  idpt_shape_add_face(sketch, &figure.shape);
  if (subject->options.incircle)
    add_incircle(&figure);
  add_sides(&figure, 2);
  add_arc_around_a(&figure);
  add_arc_around_b(&figure);
  add_m_and_n(&figure);
  add_point(&figure, IDPT_STEP_ARC_AROUND_A, figure.at_p);
  add_point(&figure, IDPT_STEP_ARC_AROUND_B, figure.at_q);
  return figure.legible;
}

static Figure add_bare(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan)
{
  const Figure figure = start(sketch, subject, plan);
  const IdptShape *shape = &figure.shape;
  idpt_shape_add_face(sketch, shape);
  idpt_shape_add_edges(sketch, shape);
  idpt_sketch_add_label(sketch, with_value(&figure, IDPT_TERM_A), IDPT_INK_TEXT,
                        (IdptVec){shape->a / 2, 13}, 0.5);
  idpt_sketch_add_label(sketch, with_value(&figure, IDPT_TERM_B), IDPT_INK_TEXT,
                        (IdptVec){-7, -shape->b / 2}, 1);
  idpt_sketch_add_label(sketch, with_value(&figure, IDPT_TERM_C), IDPT_INK_TEXT,
                        (IdptVec){shape->a / 2 + 9, -shape->b / 2 - 6}, 0);
  return figure;
}

static bool add_plain(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan)
{
  const Figure figure = add_bare(sketch, subject, plan);
  idpt_shape_add_right_angle(sketch, &figure.shape);
  return figure.legible;
}

/* The corner is drawn square whatever the sides are, so the picture gives nothing away. */
static bool add_doubtful(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan)
{
  const Figure figure = add_bare(sketch, subject, plan);
  idpt_sketch_add_arc(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.9), figure.shape.at_c, 23, -G_PI_2,
                      0);
  idpt_sketch_add_label(sketch, idpt_sketch_words(sketch, "?"), IDPT_INK_TEXT, (IdptVec){9, -9.5},
                        0.5);
  return figure.legible;
}

const IdptDrawing idpt_drawing_figure_1 = {
    add_figure_1, IDPT_TERMS_SIDES | IDPT_TERM_BIT(IDPT_TERM_D), true, 200};
const IdptDrawing idpt_drawing_figure_2 = {add_figure_2, IDPT_TERMS_SIDES | IDPT_TERMS_PARTS, true,
                                           235};
const IdptDrawing idpt_drawing_plain = {add_plain, IDPT_TERMS_SIDES, false, 160};
const IdptDrawing idpt_drawing_doubtful = {add_doubtful, IDPT_TERMS_SIDES, false, 160};
