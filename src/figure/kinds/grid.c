/* A right triangle on squared paper, whose legs are any whole numbers. It lights up when c is whole
 * too. Such a hit stays marked where the top corner was, with the legs either way round.
 * The legs have no letters: a is the shorter one, so a and b would change places during a drag. */
#include "explain/big-integer.h"
#include "figure/chart/squared-paper.h"

#include <glib/gi18n.h>

#define HANDLE 6.5
#define GRIP 16.0        /* how near to a corner a finger must come */
#define BUTTON_ROOM 44.0 /* in units of the canvas: the window has a button beside the footnote */
#define LIT IDPT_INK_N

typedef struct {
  IdptChart *chart;
  IdptSquaredPaper paper;
  const IdptLegs *legs;
  IdptBigTriangle *hit;        /* NULL unless c is whole */
  IdptHidden across_is, up_is; /* a is the shorter leg, whichever way it lies */
  IdptVec foot, top;
} Grid;

static bool hides(const Grid *grid, IdptHidden sides)
{
  return (grid->chart->canvas->options->hidden & sides) != 0;
}

static IdptHidden side_across(const IdptLegs *legs)
{
  return mpz_cmp(legs->across, legs->up) <= 0 ? IDPT_HIDE_A : IDPT_HIDE_B;
}

/* A hidden leg has no lines across it, since they could be counted. */
static void add_rules(const Grid *grid)
{
  const IdptSquaredPaper *paper = &grid->paper;
  const IdptVec ways[] = {{paper->cell, 0}, {0, -paper->cell}};
  const unsigned counts[] = {paper->columns, paper->rows};
  for (int way = 0; way < 2; way++) {
    const unsigned stride = hides(grid, way == 0 ? grid->across_is : grid->up_is) ? counts[way] : 1;
    for (unsigned i = 0; i <= counts[way]; i += stride) {
      const bool heavy = i % 5 == 0 || i == counts[way];
      const IdptPen pen = {IDPT_INK_MUTED, heavy ? 0.8 : 0.5, heavy ? 0.55 : 0.35,
                           .behind_labels = true};
      const IdptVec from = idpt_vec_move(paper->origin, ways[way], i);
      idpt_sketch_add_line(grid->chart->sketch, pen, from,
                           idpt_vec_move(from, ways[1 - way], counts[1 - way]));
    }
  }
  const double height = paper->rows * paper->cell;
  const IdptRect area = {paper->origin.x, paper->origin.y - height, paper->columns * paper->cell,
                         height};
  idpt_chart_add_part(grid->chart, IDPT_PART_PAPER, idpt_rect_to_polygon(area), GRIP, NULL, NULL);
}

static void add_hits(const Grid *grid)
{
  IdptChart *chart = grid->chart;
  const GPtrArray *hits = chart->canvas->options->hits;
  const double radius = CLAMP(grid->paper.cell / 3, 2.6, 5);
  for (unsigned i = 0; hits != NULL && i < 2 * hits->len; i++) {
    const IdptBigTriangle *hit = hits->pdata[i / 2];
    IdptVec at;
    if (!idpt_squared_paper_locate(&grid->paper, i % 2 ? hit->b : hit->a, i % 2 ? hit->a : hit->b,
                                   &at))
      continue;
    idpt_chart_add_dot(chart, idpt_pen_fill(LIT, 1), at, radius);
    idpt_chart_add_part(chart, IDPT_PART_PAPER, (IdptPolygon){1, {at}}, radius + 2,
                        idpt_chart_sides(chart, hit, IDPT_NOTE_DIGITS), NULL);
  }
}

static void add_triangle(const Grid *grid)
{
  IdptChart *chart = grid->chart;
  const IdptVec foot = grid->foot, top = grid->top, origin = grid->paper.origin;
  const IdptPolygon face = {3, {origin, foot, top}};
  const bool lit = grid->hit != NULL;
  const IdptInk ink = lit ? LIT : IDPT_INK_TEXT;
  const double side = fmin(9, fmin(foot.x - origin.x, foot.y - top.y) / 2.5);
  idpt_sketch_add_polygon(chart->sketch, idpt_pen_fill(ink, lit ? 0.3 : 0.06), face);
  idpt_sketch_add_polygon(
      chart->sketch, idpt_pen_stroke(ink, 0.9),
      idpt_rect_to_polygon((IdptRect){foot.x - side, foot.y - side, side, side}));
  idpt_sketch_add_polygon(chart->sketch, idpt_pen_stroke(ink, lit ? 3 : 1.7), face);
  /* Only a picture that a pointer can reach has corners to take hold of. */
  if (chart->canvas->parts == NULL)
    return;
  for (int i = 0; i < 2; i++) {
    const IdptVec corner = i == 0 ? foot : top;
    idpt_sketch_add_arc(chart->sketch, idpt_pen_fill(IDPT_INK_M, 0.25), corner, HANDLE, 0,
                        2 * G_PI);
    idpt_chart_add_ring(chart, IDPT_INK_M, corner, HANDLE);
    idpt_chart_add_part(chart, i == 0 ? IDPT_PART_FOOT : IDPT_PART_PAPER,
                        (IdptPolygon){1, {corner}},
                        i == 0 ? GRIP : CLAMP((foot.y - top.y) / 2, HANDLE, GRIP), NULL, NULL);
  }
}

static const char *write_root(IdptChart *chart, const char *radicand)
{
  return idpt_chart_printf(chart, IDPT_RADICAL("%s"), radicand);
}

static const char *write_root_of(IdptChart *chart, const mpz_t number)
{
  /* A lone separator between groups of digits could be read as a decimal point. */
  return write_root(chart, mpz_cmp_ui(number, 1000000) < 0
                               ? idpt_chart_printf(chart, "%lu", mpz_get_ui(number))
                               : idpt_chart_number(chart, number, 0, IDPT_CAPTION_DIGITS));
}

/* A hypotenuse that is not whole, as "6√2"; NULL if its root cannot be simplified. */
static const char *write_simplified(const Grid *grid)
{
  IDPT_BIG(factor);
  IDPT_BIG(radicand);
  idpt_legs_get_hypotenuse(grid->legs, factor, radicand);
  if (mpz_cmp_ui(factor, 1) == 0)
    return NULL;
  return idpt_chart_printf(grid->chart, "%s%s", idpt_chart_operand(grid->chart, factor, 0),
                           write_root_of(grid->chart, radicand));
}

/* Labels the side from `from` to `to`, as near to its middle as there is room, outside the triangle
 * if it can. The equation has its value in any case. */
static void label_side(const Grid *grid, const char *markup, IdptInk ink, IdptVec from, IdptVec to,
                       IdptVec outward)
{
  static const double places[] = {0.5, 0.65, 0.35, 0.8, 0.2, 1, 0};
  const IdptVec ways[] = {outward, {-outward.x, -outward.y}, {1, 0}};

  for (size_t way = 0; way < G_N_ELEMENTS(ways); way++)
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++)
      for (int gap = 5; gap <= 11; gap += 6)
        if (idpt_chart_try_label(grid->chart, markup, ink,
                                 idpt_vec_move(from, idpt_vec_between(from, to), places[i]),
                                 ways[way], gap))
          return;
}

static const char *name_leg(const Grid *grid, const mpz_t leg, IdptHidden side)
{
  return idpt_chart_number(grid->chart, leg, side, IDPT_CAPTION_DIGITS);
}

static void add_labels(const Grid *grid, const char *c)
{
  IdptChart *chart = grid->chart;
  const IdptVec origin = grid->paper.origin;
  const IdptText *across =
      idpt_sketch_text(chart->sketch, "%s", name_leg(grid, grid->legs->across, grid->across_is));
  const double half = across->size.width / 2;
  const double x = CLAMP((origin.x + grid->foot.x) / 2, chart->room.x + half,
                         chart->room.x + chart->room.width - half);
  idpt_sketch_add_label(chart->sketch, across, IDPT_INK_TEXT, (IdptVec){x, origin.y + 17}, 0.5);

  label_side(grid, name_leg(grid, grid->legs->up, grid->up_is), IDPT_INK_TEXT, grid->foot,
             grid->top, (IdptVec){1, 0});
  const double angle = atan2(origin.y - grid->top.y, grid->top.x - origin.x);
  label_side(
      grid,
      idpt_chart_printf(chart, grid->hit != NULL ? "<b><i>c</i> = %s</b>" : "<i>c</i> = %s", c),
      grid->hit != NULL ? LIT : IDPT_INK_TEXT, origin, grid->top,
      (IdptVec){-sin(angle), -cos(angle)});
}

/* " = 5.83…": cut off and not rounded, so that it never looks whole. Empty for a long number. */
static const char *write_decimals(IdptChart *chart, const mpz_t square)
{
  if (mpz_cmp_ui(square, 100000000) > 0)
    return "";
  IDPT_BIG(hundredths);
  mpz_mul_ui(hundredths, square, 10000);
  mpz_sqrt(hundredths, hundredths);
  return idpt_chart_printf(chart, " = %.2f…", mpz_get_d(hundredths) / 100);
}

/* Returns c as the hypotenuse is labelled. */
static const char *add_equation(const Grid *grid)
{
  IdptChart *chart = grid->chart;
  IDPT_BIG(square);
  idpt_legs_get_square(grid->legs, square);
  const char *sum = write_root(
      chart, idpt_chart_printf(chart, "%s² + %s²",
                               idpt_chart_operand(chart, grid->legs->across, grid->across_is),
                               idpt_chart_operand(chart, grid->legs->up, grid->up_is)));
  const char *root = write_root_of(chart, square);
  const char *c = root, *result;
  if (hides(grid, IDPT_HIDE_C)) {
    c = result = "?";
  } else if (grid->hit != NULL) {
    c = idpt_chart_number(chart, grid->hit->c, 0, IDPT_CAPTION_DIGITS);
    result = idpt_chart_printf(chart, "%s = <b>%s</b>", root, c);
  } else {
    c = write_simplified(grid) ?: root;
    result = c != root ? idpt_chart_printf(chart, "%s = %s", root, c) : root;
    result = idpt_chart_printf(chart, "%s%s", result, write_decimals(chart, square));
  }
  idpt_chart_add_caption(chart, grid->hit != NULL ? LIT : IDPT_INK_TEXT,
                         idpt_chart_printf(chart, "<big><i>c</i> = %s = %s</big>", sum, result));
  chart->room.y += 4;
  chart->room.height -= 4;
  return c;
}

/* The hits by name while they fit on the line, and then by number. */
static const char *list_hits(IdptChart *chart, const GPtrArray *hits)
{
  const char *list = _("Found:");
  for (unsigned i = 0; i < hits->len; i++) {
    list = idpt_chart_printf(chart, "%s  %s", list,
                             idpt_chart_sides(chart, hits->pdata[i], IDPT_LABEL_DIGITS));
    if (idpt_sketch_text(chart->sketch, "%s", list)->size.width > chart->room.width)
      return idpt_chart_printf(chart, "%s %u", _("Found:"), hits->len);
  }
  return list;
}

/* The length that a square stands for: past a million, as 1, 2 or 5 times a power of ten. */
static const char *write_square(const Grid *grid)
{
  const mpz_srcptr square = grid->paper.square;
  if (mpz_cmp_ui(square, 1000000) < 0)
    return idpt_chart_number(grid->chart, square, 0, IDPT_LABEL_DIGITS);
  g_autofree char *digits = idpt_number_format_big(square, IDPT_DIGITS_PLAIN);
  g_autofree char *exponent = idpt_number_raise((int64_t)strlen(digits) - 1);
  return idpt_chart_printf(grid->chart, "%c × 10%s", digits[0], exponent);
}

static void add_footnote(const Grid *grid)
{
  IdptChart *chart = grid->chart;
  const GPtrArray *hits = chart->canvas->options->hits;
  const bool on_screen = chart->canvas->parts != NULL;
  const double inset = on_screen && hits != NULL
                           ? fmin(BUTTON_ROOM / chart->sketch->zoom, chart->room.width / 4)
                           : 0;
  chart->room.width -= inset;
  if (mpz_cmp_ui(grid->paper.square, 1) > 0 && !hides(grid, IDPT_HIDE_A | IDPT_HIDE_B))
    idpt_chart_add_footnote(chart,
                            idpt_chart_printf(chart, _("A square is %s wide"), write_square(grid)));
  else if (hits != NULL)
    idpt_chart_add_bottom_line(chart, LIT, list_hits(chart, hits));
  else if (on_screen)
    idpt_chart_add_footnote(chart, _("Drag a corner until <i>c</i> is whole"));
  chart->room.width += inset;
}

static void add_grid(IdptChart *chart)
{
  const IdptFigureCanvas *canvas = chart->canvas;
  g_autoptr(IdptLegs) legs = idpt_grid_get_legs(canvas->triangle, canvas->options);
  g_autoptr(IdptLegs) reach = idpt_grid_get_reach(canvas->triangle, canvas->options);
  g_autoptr(IdptBigTriangle) hit = idpt_legs_to_triangle(legs);
  Grid grid = {chart, .legs = legs, .hit = hit, .across_is = side_across(legs)};
  grid.up_is = grid.across_is ^ (IDPT_HIDE_A | IDPT_HIDE_B);
  idpt_squared_paper_init(&grid.paper, canvas->options->held ?: reach, chart->room);
  if (!idpt_squared_paper_locate(&grid.paper, legs->across, legs->up, &grid.top)) {
    /* Something other than the drag has changed the legs. */
    idpt_squared_paper_clear(&grid.paper);
    idpt_squared_paper_init(&grid.paper, reach, chart->room);
    idpt_squared_paper_locate(&grid.paper, legs->across, legs->up, &grid.top);
  }
  grid.foot = (IdptVec){grid.top.x, grid.paper.origin.y};

  const char *c = add_equation(&grid);
  add_footnote(&grid);
  add_rules(&grid);
  add_hits(&grid);
  add_triangle(&grid);
  add_labels(&grid, c);
  idpt_squared_paper_clear(&grid.paper);
}

static char *describe(const IdptFigureValues *values)
{
  g_autoptr(IdptLegs) legs = idpt_grid_get_legs(values->triangle, values->options);
  IDPT_BIG(number);
  idpt_legs_get_square(legs, number);
  const bool whole = mpz_perfect_square_p(number);
  if (whole)
    mpz_sqrt(number, number);
  g_autofree char *across = idpt_figure_values_say(values, legs->across, side_across(legs));
  g_autofree char *up =
      idpt_figure_values_say(values, legs->up, side_across(legs) ^ (IDPT_HIDE_A | IDPT_HIDE_B));
  g_autofree char *c = idpt_figure_values_say(values, number, IDPT_HIDE_C);
  g_autofree char *triangle = g_strdup_printf(
      whole ? _("A right triangle on squared paper, %s across and %s up. c = %s, a whole number.")
            : _("A right triangle on squared paper, %s across and %s up. c is the square root of "
                "%s."),
      across, up, c);
  const GPtrArray *hits = values->options->hits;
  return g_strdup_printf("%s %s %u.", triangle, _("Found:"), hits != NULL ? hits->len : 0);
}

const IdptFigureClass idpt_figure_grid = {
    .name = "grid",
    .title = N_("Triangle on a Grid"),
    .tooltip = N_("Drag its corners, and find a whole c"),
    .draw = idpt_chart_draw,
    .chart = &(const IdptChartClass){add_grid, IDPT_GRID_LEAST_CANVAS},
    .describe = describe,
    .describes_sides = true,
};
