/* The squares on the three sides, ruled into unit cells where those are few enough to count. */
#include "figure/drawing.h"

#define LEAST_A 16.0
#define LEAST_B 56.0
#define LEAST_CELL 4.0
#define MOST_CELLS 150

typedef struct {
  IdptTerm side, area;
  IdptInk tint;
  mpz_srcptr cells;
  IdptVec from, to, outward;
  double length;
} Square;

static const IdptWords *describe(IdptSketch *sketch, const IdptSubject *subject,
                                 const IdptPlan *plan, const Square *square)
{
  const IdptWords *area = idpt_term_words(sketch, subject, plan, square->area);
  if (plan->keyed & IDPT_TERM_BIT(square->side))
    return area;
  if (plan->keyed & IDPT_TERM_BIT(square->area))
    return idpt_sketch_words(sketch, "%s\n<small>%s</small>", area->markup,
                             idpt_term_words(sketch, subject, plan, square->side)->markup);
  return idpt_sketch_words(
      sketch, "%s\n%s", idpt_term_words(sketch, subject, plan, square->side)->markup, area->markup);
}

static bool add_square(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan,
                       const Square *square)
{
  const IdptVec corners[4] = {square->from, square->to,
                              idpt_vec_move(square->to, square->outward, square->length),
                              idpt_vec_move(square->from, square->outward, square->length)};
  idpt_sketch_add_polygon(sketch, idpt_pen_fill(square->tint, 0.14), corners, 4);
  if (!plan->schematic && !idpt_subject_hides(subject, square->side) &&
      mpz_cmp_ui(subject->triple->c, MOST_CELLS) <= 0 &&
      plan->size >= LEAST_CELL * mpz_get_d(subject->triple->b))
    idpt_sketch_add_grid(sketch, (IdptPen){.ink = square->tint, .width = 0.6, .opacity = 0.4},
                         corners, (unsigned)mpz_get_ui(square->cells));
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(square->tint, 1.2), corners, 4);

  const IdptWords *words = describe(sketch, subject, plan, square);
  const double slant = MIN(fabs(square->outward.x), fabs(square->outward.y));
  const bool fits = words->size.width + slant * words->size.height + 8 <= square->length &&
                    words->size.height + 8 <= square->length;
  const IdptVec centre = idpt_vec_middle(corners[0], corners[2]);
  if (fits || square->side != IDPT_TERM_A) {
    idpt_sketch_add_label(sketch, words, IDPT_INK_TEXT, centre, 0.5);
    return fits;
  }
  /* The smallest square has free space to its right. */
  const IdptVec beside = {square->length + 7, MAX(centre.y, words->size.height / 2 + 2)};
  idpt_sketch_add_label(sketch, words, IDPT_INK_TEXT, beside, 0);
  return true;
}

static void add_equation(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan,
                         IdptVec at)
{
  const IdptWords *words =
      plan->keyed & IDPT_TERMS_SQUARES
          ? idpt_sketch_words(sketch, "<i>a</i>² + <i>b</i>² = <i>c</i>²")
          : idpt_sketch_words(sketch, "%s + %s = %s", subject->values[IDPT_TERM_A_SQUARED],
                              subject->values[IDPT_TERM_B_SQUARED],
                              subject->values[IDPT_TERM_C_SQUARED]);
  idpt_sketch_add_label(sketch, words, IDPT_INK_TEXT, at, 0.5);
}

static bool add_squares(IdptSketch *sketch, const IdptSubject *subject, const IdptPlan *plan)
{
  const IdptShape shape = idpt_shape_for(subject, plan);
  const IdptBigTriangle *triple = subject->triple;
  const Square squares[] = {
      {IDPT_TERM_A,
       IDPT_TERM_A_SQUARED,
       IDPT_INK_LEG,
       triple->a,
       shape.at_c,
       shape.at_b,
       {0, 1},
       shape.a},
      {IDPT_TERM_B,
       IDPT_TERM_B_SQUARED,
       IDPT_INK_LEG,
       triple->b,
       shape.at_c,
       shape.at_a,
       {-1, 0},
       shape.b},
      {IDPT_TERM_C, IDPT_TERM_C_SQUARED, IDPT_INK_HYPOTENUSE, triple->c, shape.at_a, shape.at_b,
       shape.outward, shape.c},
  };
  bool legible = shape.a >= LEAST_A && shape.b >= LEAST_B;
  idpt_shape_add_face(sketch, &shape);
  for (size_t i = 0; i < G_N_ELEMENTS(squares); i++)
    legible &= add_square(sketch, subject, plan, &squares[i]);
  idpt_shape_add_right_angle(sketch, &shape);
  idpt_shape_add_edges(sketch, &shape);
  add_equation(sketch, subject, plan, (IdptVec){shape.a / 2, MAX(shape.a, 32) + 19});
  return legible;
}

const IdptDrawing idpt_drawing_squares = {add_squares, IDPT_TERMS_SIDES | IDPT_TERMS_SQUARES, true,
                                          235};
