/* The paper's figure 1, and its figure 2, which continues the same construction.
 *
 * The arc around A with radius b meets the hypotenuse at P, so PB = c − b = d ([4]). The arc around
 * B with radius d meets CB at Q, so CQ = a − d = m ([19]), whose halves are n ([24]). A schematic
 * is a true right triangle of another shape, so all of this holds in it too. */
#include "figure/construction.h"
#include "figure/sketch/layout.h"

#include <glib/gi18n.h>

/* The least lengths that can be told from a dot, and that leave room for a letter. */
#define LEAST_D 7.0
#define LEAST_N 19.0
#define LEAST_A 34.0
#define LEAST_B 100.0

typedef struct {
  IdptDrawing *drawing;
  IdptSketch *sketch;
  IdptShape shape;
  double d, n;
  IdptVec at_p, at_q;
} Figure;

static Figure start(IdptDrawing *drawing)
{
  const IdptShape shape = idpt_drawing_get_shape(drawing);
  const double d = shape.c - shape.b;
  const IdptVec at_p = idpt_vec_move(shape.at_a, shape.down, shape.b), at_q = {shape.a - d, 0};
  drawing->legible &= shape.a >= LEAST_A && shape.b >= LEAST_B;
  idpt_shape_add_face(drawing->sketch, &shape);
  return (Figure){drawing, drawing->sketch, shape, d, (shape.a - d) / 2, at_p, at_q};
}

static double row(int index)
{
  return IDPT_FIRST_ROW + index * IDPT_ROW;
}

static void measure(const Figure *figure, IdptTerm term, IdptVec from, IdptVec to, double offset)
{
  idpt_dimension_add(figure->drawing, term, idpt_term_text(figure->drawing, term), from, to,
                     offset);
}

/* Draws the piece of a side that is d or m in that term's colour. */
static void highlight(const Figure *figure, IdptTerm term, IdptVec from, IdptVec to)
{
  idpt_sketch_add_line(figure->sketch, idpt_pen_stroke(idpt_terms[term].ink, 3.6), from, to);
  idpt_sketch_add_part(figure->sketch, term, (IdptPolygon){2, {from, to}});
}

static void name_point(const Figure *figure, const char *name, IdptVec point, IdptVec offset)
{
  idpt_sketch_add_label(figure->sketch, idpt_sketch_text(figure->sketch, "<small>%s</small>", name),
                        IDPT_INK_MUTED, idpt_vec_move(point, offset, 1), 0.5);
}

static void add_sides(const Figure *figure, int row_of_a)
{
  const IdptShape *shape = &figure->shape;
  figure->sketch->step = IDPT_STEP_TRIANGLE;
  idpt_shape_add_right_angle(figure->sketch, shape);
  idpt_shape_add_edges(figure->sketch, shape);
  name_point(figure, "A", shape->at_a, (IdptVec){-3, -11});
  name_point(figure, "B", shape->at_b, (IdptVec){9, 7});
  name_point(figure, "C", shape->at_c, (IdptVec){-9, 10});
  measure(figure, IDPT_TERM_A, shape->at_c, shape->at_b, row(row_of_a));
  measure(figure, IDPT_TERM_B, shape->at_c, shape->at_a, -row(0));
  measure(figure, IDPT_TERM_C, shape->at_a, shape->at_b, -row(1));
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

static void add_arc_around_a(const Figure *figure)
{
  const IdptShape *shape = &figure->shape;
  figure->sketch->step = IDPT_STEP_ARC_AROUND_A;
  add_arc(figure, IDPT_INK_MUTED, shape->at_a, shape->b, angle_at_b(figure), G_PI_2);
  highlight(figure, IDPT_TERM_D, figure->at_p, shape->at_b);
  const IdptVec beside = idpt_vec_move((IdptVec){0}, shape->outward, 10.5);
  name_point(figure, "P", figure->at_p, idpt_vec_move(beside, shape->down, -10));
  const IdptText *letter = idpt_sketch_text(figure->sketch, "<i>b</i>");
  idpt_dimension_add(figure->drawing, IDPT_TERM_B, letter, shape->at_a, figure->at_p, -row(0));
  measure(figure, IDPT_TERM_D, figure->at_p, shape->at_b, -row(0));
  figure->drawing->legible &= figure->d >= LEAST_D;
}

static void add_arc_around_b(const Figure *figure)
{
  const IdptShape *shape = &figure->shape;
  figure->sketch->step = IDPT_STEP_ARC_AROUND_B;
  add_arc(figure, IDPT_INK_D, shape->at_b, figure->d, G_PI, G_PI + angle_at_b(figure));
  highlight(figure, IDPT_TERM_D, figure->at_q, shape->at_b);
  name_point(figure, "Q", figure->at_q, (IdptVec){-8, 11});
  /* The hypotenuse already has d's value, so here it is repeated only where there is room. */
  const IdptText *text = idpt_term_text(figure->drawing, IDPT_TERM_D);
  if (!idpt_dimension_has_room(figure->sketch, text, figure->d))
    text = idpt_sketch_text(figure->sketch, "<i>d</i>");
  idpt_dimension_add(figure->drawing, IDPT_TERM_D, text, figure->at_q, shape->at_b, row(1));
}

static void add_m_and_n(const Figure *figure)
{
  const IdptVec at_c = figure->shape.at_c, half = {figure->n, 0};
  figure->sketch->step = IDPT_STEP_M;
  highlight(figure, IDPT_TERM_M, at_c, figure->at_q);
  measure(figure, IDPT_TERM_M, at_c, figure->at_q, row(1));

  figure->sketch->step = IDPT_STEP_N;
  measure(figure, IDPT_TERM_N, at_c, half, row(0));
  /* Between two values, the tick would read as a plus sign. */
  const IdptText *letter = idpt_sketch_text(figure->sketch, "<i>n</i>");
  idpt_dimension_add(figure->drawing, IDPT_TERM_N, letter, half, figure->at_q, row(0));
  idpt_sketch_add_dot(figure->sketch, IDPT_INK_N, half, 3.2);
  figure->drawing->legible &= figure->n >= LEAST_N;
}

/* The radii to the legs make a square with the corner C, which is why the radius is n. */
static void add_incircle(const Figure *figure)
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
  const IdptText *letter = idpt_sketch_text(sketch, "<i>n</i>");
  idpt_sketch_add_label(sketch, letter, IDPT_INK_N, (IdptVec){n + 3, -MAX(n / 2, 16)}, 0);
  if (n >= 2 * LEAST_N)
    idpt_sketch_add_label(sketch, letter, IDPT_INK_N, (IdptVec){n / 2, -n - 9}, 0.5);
}

static void add_point(const Figure *figure, IdptStep step, IdptVec point)
{
  figure->sketch->step = step;
  idpt_sketch_add_dot(figure->sketch, IDPT_INK_TEXT, point, 2.8);
}

static void add_figure_1(IdptDrawing *drawing)
{
  const Figure figure = start(drawing);
  add_sides(&figure, 0);
  add_arc_around_a(&figure);
  add_point(&figure, IDPT_STEP_ARC_AROUND_A, figure.at_p);
}

static void add_figure_2(IdptDrawing *drawing)
{
  const Figure figure = start(drawing);
  if (drawing->values->options->incircle)
    add_incircle(&figure);
  add_sides(&figure, 2);
  add_arc_around_a(&figure);
  add_arc_around_b(&figure);
  add_m_and_n(&figure);
  add_point(&figure, IDPT_STEP_ARC_AROUND_A, figure.at_p);
  add_point(&figure, IDPT_STEP_ARC_AROUND_B, figure.at_q);
}

static char *describe_figure_1(const IdptFigureValues *values)
{
  return g_strdup_printf(_("An arc marks off d = %s on the hypotenuse."),
                         values->text[IDPT_TERM_D]);
}

static char *describe_figure_2(const IdptFigureValues *values)
{
  const IdptStep step = idpt_figure_last_step(values->options);
  if (step < IDPT_STEP_N)
    return step == IDPT_STEP_TRIANGLE ? NULL : describe_figure_1(values);
  char *const *numbers = values->text;
  g_autofree char *arcs =
      g_strdup_printf(_("Arcs divide a into d = %s and m = %s, which is twice n = %s."),
                      numbers[IDPT_TERM_D], numbers[IDPT_TERM_M], numbers[IDPT_TERM_N]);
  return g_strjoin(" ", arcs, values->options->incircle ? _("The incircle has radius n.") : NULL,
                   NULL);
}

const IdptFigureClass idpt_figure_1 = {
    .name = "1",
    .title = N_("Difference d (Figure 1)"),
    .tooltip = N_("The sides, and d = c − b on the hypotenuse"),
    .draw = idpt_layout_draw,
    .drawing =
        &(const IdptDrawingClass){add_figure_1, IDPT_TERMS_SIDES | IDPT_TERM_BIT(IDPT_TERM_D),
                                  .least_height = 200, .shows_true_shape = true},
    .describe = describe_figure_1,
};

const IdptFigureClass idpt_figure_2 = {
    .name = "2",
    .title = N_("d, m and n (Figure 2)"),
    .tooltip = N_("The sides, with a divided into d and m = 2n"),
    .draw = idpt_layout_draw,
    .drawing = &(const IdptDrawingClass){add_figure_2, IDPT_TERMS_SIDES | IDPT_TERMS_D_M_N,
                                         .least_height = 235, .shows_true_shape = true},
    .describe = describe_figure_2,
};
