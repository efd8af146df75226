/* Three sides that are not right-angled: their triangle with the true angle opposite c, beside the
 * right angle that it misses; or, if they make no triangle, a and b laid along c. */
#include "explain/big-integer.h"
#include "figure/chart/chart.h"

#include <glib/gi18n.h>

#define ARC 30.0
#define RIM 26.0 /* around the triangle, for labels */
enum {
  MOST_DECIMALS = 6
};

/* Of a + b − c: positive if the sides make a triangle. */
static int closing_sign(const IdptBigTriangle *sides)
{
  IDPT_BIG(sum);
  mpz_add(sum, sides->a, sides->b);
  return mpz_cmp(sum, sides->c);
}

/* By the law of cosines, (a² + b² − c²)/2ab. If that is too small for a double, it keeps its sign.
 */
static double get_cosine(const IdptBigTriangle *sides)
{
  IDPT_BIG(excess);
  IDPT_BIG(product);
  idpt_big_triangle_get_excess(sides, excess);
  const int sign = mpz_sgn(excess);
  mpz_abs(excess, excess);
  mpz_mul(product, sides->a, sides->b);
  return copysign(fmin(idpt_big_ratio(excess, product) / 2, 1), sign);
}

/* With the decimals that it takes to tell the angle from 90° and 180°. */
static char *write_angle(const IdptBigTriangle *sides, const IdptFigureOptions *options)
{
  if (options->hidden != 0)
    return g_strdup("?");
  const double cosine = get_cosine(sides), degrees = acos(cosine) * 180 / G_PI;
  const double miss = fmin(fabs(degrees - 90), 180 - degrees);
  for (int decimals = 1; decimals <= MOST_DECIMALS; decimals++)
    if (miss >= pow(10, -decimals))
      return g_strdup_printf("%.*f°", decimals, degrees);
  return g_strdup(degrees > 135     ? _("just under 180°")
                  : signbit(cosine) ? _("just over 90°")
                                    : _("just under 90°"));
}

static const char *name_side(IdptChart *chart, IdptTerm term)
{
  const IdptBigTriangle *sides = chart->canvas->triangle;
  const mpz_srcptr lengths[] = {sides->a, sides->b, sides->c};
  return idpt_chart_printf(
      chart, "%s = %s", idpt_terms[term].symbol,
      idpt_chart_number(chart, lengths[term], 1U << term, IDPT_CAPTION_DIGITS));
}

/* Beside the side if there is room, and else its letter alone. */
static void label_side(IdptChart *chart, IdptTerm term, IdptVec from, IdptVec to, IdptVec outward)
{
  const char *name = name_side(chart, term);
  idpt_chart_add_part(chart, IDPT_PART_DETAIL, (IdptPolygon){2, {from, to}}, 6, name, NULL);
  for (int attempt = 0; attempt < 8; attempt++)
    if (idpt_chart_try_label(chart, attempt < 4 ? name : idpt_terms[term].symbol, IDPT_INK_TEXT,
                             idpt_vec_middle(from, to), outward, 6 + 4 * (attempt % 4)))
      return;
}

/* The corner opposite c is at the bottom, with a to its right. */
static void add_triangle(IdptChart *chart)
{
  const IdptBigTriangle *sides = chart->canvas->triangle;
  IdptSketch *sketch = chart->sketch;
  const double cosine = get_cosine(sides), angle = acos(cosine), sine = sin(angle);
  idpt_chart_limit_height(chart, 1.3 * chart->room.width);
  g_autofree char *degrees = write_angle(sides, chart->canvas->options);
  idpt_chart_add_caption(chart, IDPT_INK_TEXT,
                         idpt_chart_printf(chart, "<b>%s</b>: <i>a</i>² + <i>b</i>² %s <i>c</i>²",
                                           _("Not right-angled"),
                                           signbit(cosine) ? "&lt;" : "&gt;"));
  idpt_chart_add_caption(chart, IDPT_INK_D,
                         idpt_chart_printf(chart, _("The angle opposite <i>c</i> is %s"), degrees));

  const IdptRect room = chart->room;
  const double slope = idpt_big_ratio(sides->a, sides->b), left = fmin(cosine, 0),
               right = fmax(slope, cosine);
  const double b = fmin((room.width - 4 * RIM) / (right - left), (room.height - 2 * RIM) / sine);
  const double height = fmax(b * sine, 1.5 * ARC);
  const IdptVec at_c = {room.x + room.width / 2 - b * (left + right) / 2,
                        room.y + (room.height + height) / 2 - RIM / 4};
  const IdptVec at_b = {at_c.x + b * slope, at_c.y},
                at_a = {at_c.x + b * cosine, at_c.y - b * sine};
  const IdptPolygon face = {3, {at_a, at_b, at_c}};
  const IdptPen guide = {IDPT_INK_MUTED, 0.9, 1, .dashed = true, .behind_labels = true};
  idpt_sketch_add_polygon(sketch, idpt_pen_fill(IDPT_INK_FILL, 1), face);
  idpt_sketch_add_line(sketch, guide, at_c, (IdptVec){at_c.x, at_c.y - height});
  idpt_sketch_add_line(sketch, guide, at_c, (IdptVec){at_c.x + 1.3 * ARC, at_c.y});
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 1.7), face);
  /* In a flat triangle the arc keeps under c. */
  const double altitude = b * slope * sine * idpt_big_ratio(sides->b, sides->c);
  const double radius = angle > 2 ? CLAMP(0.7 * altitude, ARC / 4, ARC) : ARC;
  idpt_sketch_add_arc(sketch, idpt_pen_stroke(IDPT_INK_D, 1.7), at_c, radius, -angle, 0);

  const double slant = atan2(at_b.y - at_a.y, at_b.x - at_a.x);
  label_side(chart, IDPT_TERM_A, at_c, at_b, (IdptVec){0, 1});
  label_side(chart, IDPT_TERM_B, at_c, at_a, (IdptVec){-sine, -cosine});
  label_side(chart, IDPT_TERM_C, at_a, at_b, (IdptVec){sin(slant), -cos(slant)});
  idpt_chart_try_label(chart, degrees, IDPT_INK_D, at_c, (IdptVec){cos(angle / 2), -sin(angle / 2)},
                       ARC + 4);
}

static void add_rod(IdptChart *chart, IdptTerm term, IdptInk ink, IdptVec from, double length)
{
  const IdptVec to = {from.x + length, from.y};
  idpt_sketch_add_line(chart->sketch, idpt_pen_stroke(ink, 2.6), from, to);
  idpt_chart_add_dot(chart, idpt_pen_fill(ink, 1), from, 3);
  idpt_chart_add_dot(chart, idpt_pen_fill(ink, 1), to, 3);
  const double align = (double[]){0, 1, 0.5}[term];
  const IdptText *text = idpt_sketch_fit_text(
      chart->sketch, idpt_sketch_text(chart->sketch, "%s", name_side(chart, term)),
      chart->room.width / 2 - RIM);
  idpt_sketch_add_label(
      chart->sketch, text, ink,
      (IdptVec){from.x + align * length, from.y + (term == IDPT_TERM_C ? 15 : -15)}, align);
  idpt_chart_add_part(chart, IDPT_PART_DETAIL, (IdptPolygon){2, {from, to}}, 6,
                      name_side(chart, term), NULL);
}

static void add_no_triangle(IdptChart *chart)
{
  const IdptBigTriangle *sides = chart->canvas->triangle;
  idpt_chart_limit_height(chart, 8 * IDPT_CHART_LINE);
  const bool flat = closing_sign(sides) == 0;
  idpt_chart_add_caption(chart, IDPT_INK_TEXT,
                         idpt_chart_printf(chart, "<b>%s</b>: <i>a</i> + <i>b</i> %s <i>c</i>",
                                           _("No triangle"), flat ? "=" : "&lt;"));
  idpt_chart_add_caption(chart, IDPT_INK_MUTED,
                         flat ? _("The sides lie flat along one line")
                              : _("The shorter sides cannot meet"));
  const IdptRect room = chart->room;
  const double c = room.width - RIM, b = c * idpt_big_ratio(sides->b, sides->c);
  const IdptVec start = {room.x + RIM / 2, room.y + room.height / 2};
  add_rod(chart, IDPT_TERM_A, IDPT_INK_M, (IdptVec){start.x, start.y - 12},
          c * idpt_big_ratio(sides->a, sides->c));
  add_rod(chart, IDPT_TERM_B, IDPT_INK_N, (IdptVec){start.x + c - b, start.y - 12}, b);
  add_rod(chart, IDPT_TERM_C, IDPT_INK_TEXT, start, c);
}

static void add_oblique(IdptChart *chart)
{
  (closing_sign(chart->canvas->triangle) > 0 ? add_triangle : add_no_triangle)(chart);
}

static char *describe(const IdptFigureValues *values)
{
  char *const *numbers = values->text;
  if (closing_sign(values->triangle) <= 0)
    return g_strdup_printf(_("The lengths a = %s, b = %s and c = %s make no triangle."),
                           numbers[IDPT_TERM_A], numbers[IDPT_TERM_B], numbers[IDPT_TERM_C]);
  g_autofree char *angle = write_angle(values->triangle, values->options);
  return g_strdup_printf(_("A triangle with a = %s, b = %s and c = %s. It is not right-angled: the "
                           "angle opposite c is %s."),
                         numbers[IDPT_TERM_A], numbers[IDPT_TERM_B], numbers[IDPT_TERM_C], angle);
}

const IdptFigureClass idpt_figure_oblique = {
    .draw = idpt_chart_draw,
    .chart = &(const IdptChartClass){add_oblique, {260, 200}},
    .describe = describe,
    .describes_sides = true,
};
