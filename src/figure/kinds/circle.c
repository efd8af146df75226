/* The triangle divided by c, which puts its top corner on the unit circle at the rational point
 * P = (a/c, b/c). The line from (−1, 0) to P has the rational slope t = b/(a + c), and each line of
 * rational slope through (−1, 0) meets the circle in such a point. */
#include "base/arithmetic.h"
#include "base/fraction.h"
#include "explain/big-integer.h"
#include "figure/chart/chart.h"

#include <glib/gi18n.h>

#define RIM 23.0 /* around the circle, for labels */
#define RING 6.5
#define GRIP 10.0 /* how near to a point a finger must come */
enum {
  MOST_C = 250,
  LEAST_C = 29,
  N_LABELLED = 5, /* the IDPTs up to LEAST_C */
};

typedef struct {
  IdptChart *chart;
  IdptVec centre;
  double radius;
  bool whole; /* else the upper half */
} Circle;

static void get_slope(const IdptBigTriangle *triangle, mpq_t slope)
{
  mpz_set(mpq_numref(slope), triangle->b);
  mpz_add(mpq_denref(slope), triangle->a, triangle->c);
  mpq_canonicalize(slope);
}

static const char *write_fraction(IdptChart *chart, const mpz_t over, IdptHidden over_is,
                                  const mpz_t under, IdptHidden under_is)
{
  return idpt_chart_printf(chart, "%s/%s",
                           idpt_chart_number(chart, over, over_is, IDPT_LABEL_DIGITS),
                           idpt_chart_operand(chart, under, under_is));
}

static const char *write_point(IdptChart *chart, const IdptBigTriangle *triangle, bool mirrored)
{
  const char *a = write_fraction(chart, triangle->a, IDPT_HIDE_A, triangle->c, IDPT_HIDE_C);
  const char *b = write_fraction(chart, triangle->b, IDPT_HIDE_B, triangle->c, IDPT_HIDE_C);
  return idpt_chart_printf(chart, "(%s, %s)", mirrored ? b : a, mirrored ? a : b);
}

static void add_captions(IdptChart *chart)
{
  const IdptBigTriangle *triangle = chart->canvas->triangle;
  idpt_chart_add_caption(chart, IDPT_INK_TEXT,
                         idpt_chart_printf(chart, "P = (<i>a</i>/<i>c</i>, <i>b</i>/<i>c</i>) = %s",
                                           write_point(chart, triangle, false)));
  IDPT_FRACTION(slope);
  get_slope(triangle, slope);
  const char *fraction =
      write_fraction(chart, mpq_numref(slope), IDPT_HIDE_ANY, mpq_denref(slope), IDPT_HIDE_ANY);
  idpt_chart_add_caption(chart, IDPT_INK_D,
                         idpt_chart_printf(chart,
                                           "%s <i>t</i> = <i>b</i>/(<i>a</i> + <i>c</i>) = %s",
                                           _("slope"), fraction));
}

/* The lower half only repeats the upper, so it is drawn only if it costs the circle little size. */
static Circle place_circle(IdptChart *chart)
{
  const IdptRect room = chart->room;
  const double half = fmin(room.width / 2 - RIM, room.height - 2 * RIM);
  const double full = fmin(half, room.height / 2 - RIM);
  const bool whole = full >= 0.9 * half;
  return (Circle){chart,
                  {room.x + room.width / 2, room.y + room.height / 2 + (whole ? 0 : half / 2)},
                  whole ? full : half,
                  whole};
}

static IdptVec point_at(const Circle *circle, double x, double y)
{
  return idpt_vec_move(circle->centre, (IdptVec){x, -y}, circle->radius);
}

static void add_axes(const Circle *circle)
{
  IdptSketch *sketch = circle->chart->sketch;
  const IdptPen pen = idpt_pen_stroke(IDPT_INK_MUTED, 0.7);
  const double to = circle->whole ? 3 * G_PI : 2 * G_PI;
  idpt_sketch_add_arc(sketch, idpt_pen_fill(IDPT_INK_FILL, 1), circle->centre, circle->radius, G_PI,
                      to);
  /* In eighths, so that labels keep clear of the curve itself and not of a few long chords. */
  for (int eighth = 4; eighth < (circle->whole ? 12 : 8); eighth++)
    idpt_sketch_add_arc(sketch, idpt_pen_stroke(IDPT_INK_MUTED, 1), circle->centre, circle->radius,
                        eighth * G_PI_4, (eighth + 1) * G_PI_4);
  idpt_sketch_add_line(sketch, pen, point_at(circle, -1, 0), point_at(circle, 1, 0));
  idpt_sketch_add_line(sketch, pen, point_at(circle, 0, circle->whole ? -1 : 0),
                       point_at(circle, 0, 1));
}

/* The IDPTs up to a c at which their points would crowd, in the order of c. */
static GPtrArray *list_simplest(const Circle *circle)
{
  GPtrArray *list = g_ptr_array_new_with_free_func((GDestroyNotify)idpt_big_triangle_unref);
  const uint64_t most = (uint64_t)CLAMP(circle->radius / 3.5, LEAST_C, MOST_C);
  for (uint64_t c = 5; c <= most; c += 4)
    for (uint64_t a = 3; 2 * a * a < c * c; a++) {
      const uint64_t b = idpt_root(c * c - a * a);
      if (a * a + b * b == c * c && idpt_gcd(a, b) == 1)
        g_ptr_array_add(list, idpt_big_triangle_new_small(&(IdptTriangle){a, b, c}));
    }
  return list;
}

static IdptVec direction_of(const IdptBigTriangle *triangle, bool mirrored)
{
  const double a = idpt_big_ratio(triangle->a, triangle->c),
               b = idpt_big_ratio(triangle->b, triangle->c);
  return mirrored ? (IdptVec){b, -a} : (IdptVec){a, -b};
}

/* A triangle gives a point for either order and either sign of its legs; simpler ones are larger.
 */
static void add_points(const Circle *circle, IdptBigTriangle *triangle)
{
  IdptChart *chart = circle->chart;
  const double radius =
      CLAMP(circle->radius / 120, 1, 1.4) * (1.1 + 6 / sqrt(mpz_get_d(triangle->c)));
  for (unsigned i = 0; i < (circle->whole ? 8 : 4); i++) {
    const IdptVec way = direction_of(triangle, i & 1);
    const IdptVec at = point_at(circle, i & 2 ? -way.x : way.x, i & 4 ? way.y : -way.y);
    idpt_chart_add_dot(chart, idpt_pen_fill(i < 2 ? IDPT_INK_M : IDPT_INK_MUTED, 1), at, radius);
    idpt_chart_add_place(chart, (IdptPolygon){1, {at}}, GRIP, triangle, false);
  }
}

static void add_selection(const Circle *circle)
{
  IdptChart *chart = circle->chart;
  const IdptBigTriangle *triangle = chart->canvas->triangle;
  const IdptVec way = direction_of(triangle, false),
                at_p = idpt_vec_move(circle->centre, way, circle->radius);
  const IdptVec foot = {at_p.x, circle->centre.y}, west = point_at(circle, -1, 0);
  const IdptVec at_t = point_at(circle, 0, -way.y / (1 + way.x));
  const IdptPolygon face = {3, {circle->centre, foot, at_p}};
  const double side = fmin(8, (foot.x - circle->centre.x) / 3);
  idpt_sketch_add_polygon(chart->sketch, idpt_pen_fill(IDPT_INK_M, 0.16), face);
  idpt_sketch_add_polygon(
      chart->sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.8),
      idpt_rect_to_polygon((IdptRect){foot.x - side, foot.y - side, side, side}));
  idpt_sketch_add_polygon(chart->sketch, idpt_pen_stroke(IDPT_INK_TEXT, 1.7), face);
  idpt_sketch_add_line(chart->sketch, idpt_pen_stroke(IDPT_INK_D, 1.7), west, at_p);
  idpt_chart_add_dot(chart, idpt_pen_fill(IDPT_INK_D, 1), west, 2.8);
  idpt_chart_add_dot(chart, idpt_pen_fill(IDPT_INK_D, 1), at_t, 2.8);
  idpt_chart_add_dot(chart, idpt_pen_fill(IDPT_INK_TEXT, 1), at_p, 3.4);
  idpt_chart_add_ring(chart, IDPT_INK_TEXT, at_p, RING);
  g_autoptr(IdptBigTriangle) itself = idpt_big_triangle_new(triangle->a, triangle->b, triangle->c);
  idpt_chart_add_place(chart, (IdptPolygon){1, {at_p}}, GRIP, itself, true);

  const IdptVec right = {1, 0}, below = {0, 1}, above_left = {-M_SQRT1_2, -M_SQRT1_2};
  if (!idpt_chart_try_label(chart, "<b>P</b>", IDPT_INK_TEXT, at_p, way, RING + 3))
    idpt_chart_try_label(chart, "<b>P</b>", IDPT_INK_TEXT, at_p, (IdptVec){0.8, -0.6}, RING + 4);
  const IdptVec base = idpt_vec_middle(circle->centre, foot);
  if (!idpt_chart_try_label(chart, "<i>a</i>/<i>c</i>", IDPT_INK_TEXT, base, below, 3))
    idpt_chart_try_label(chart, "<i>a</i>/<i>c</i>", IDPT_INK_TEXT, base, (IdptVec){0.6, 0.8}, 6);
  idpt_chart_try_label(chart, "<i>b</i>/<i>c</i>", IDPT_INK_TEXT,
                       (IdptVec){foot.x, 0.6 * foot.y + 0.4 * at_p.y}, right, 5);
  idpt_chart_try_label(chart, "1", IDPT_INK_TEXT,
                       idpt_vec_move(circle->centre, way, 0.45 * circle->radius),
                       (IdptVec){way.y, -way.x}, 4);
  idpt_chart_try_label(chart, "<i>t</i>", IDPT_INK_D, at_t, above_left, 8);
  idpt_chart_try_label(chart, "<small>−1</small>", IDPT_INK_MUTED, west,
                       circle->whole ? (IdptVec){-1, 0} : below, 6);
  idpt_chart_try_label(chart, "<small>1</small>", IDPT_INK_MUTED, point_at(circle, 1, 0),
                       circle->whole ? right : below, 6);
}

/* With a stroke from the point, since its neighbours are close. */
static void label_point(const Circle *circle, const IdptBigTriangle *triangle, bool mirrored)
{
  IdptChart *chart = circle->chart;
  const IdptVec way = direction_of(triangle, mirrored),
                at = idpt_vec_move(circle->centre, way, circle->radius);
  const char *markup =
      idpt_chart_printf(chart, "<small>%s</small>", write_point(chart, triangle, mirrored));
  if (idpt_chart_try_label(chart, markup, IDPT_INK_MUTED, at, way, 13))
    idpt_sketch_add_line(chart->sketch, idpt_pen_stroke(IDPT_INK_MUTED, 0.6),
                         idpt_vec_move(at, way, 5), idpt_vec_move(at, way, 12));
}

static void add_circle(IdptChart *chart)
{
  idpt_chart_limit_height(chart, chart->room.width + 3 * IDPT_CHART_LINE);
  add_captions(chart);
  const Circle circle = place_circle(chart);
  add_axes(&circle);
  g_autoptr(GPtrArray) simplest = list_simplest(&circle);
  for (unsigned i = simplest->len; i-- > 0;)
    add_points(&circle, simplest->pdata[i]);
  add_selection(&circle);
  for (unsigned i = 0; i < 2 * N_LABELLED; i++)
    label_point(&circle, simplest->pdata[i / 2], i % 2);
}

static char *describe(const IdptFigureValues *values)
{
  IDPT_FRACTION(slope);
  get_slope(values->triangle, slope);
  g_autofree char *over = idpt_figure_values_say(values, mpq_numref(slope), IDPT_HIDE_ANY);
  g_autofree char *under = idpt_figure_values_say(values, mpq_denref(slope), IDPT_HIDE_ANY);
  g_autofree char *divisor = idpt_number_bracket(under);
  return g_strdup_printf(
      _("Divided by c, it reaches the point (a/c, b/c) on the unit circle. The line "
        "from (−1, 0) to that point has the slope %s/%s."),
      over, divisor);
}

const IdptFigureClass idpt_figure_circle = {
    .name = "circle",
    .title = N_("Point on the Circle"),
    .tooltip = N_("(a/c, b/c) among the unit circle’s rational points"),
    .draw = idpt_chart_draw,
    .chart = &(const IdptChartClass){add_circle, {260, 200}},
    .describe = describe,
};
