#include "figure/chart/squared-paper.h"

#include "explain/big-integer.h"

/* Around the paper: the equation above, a leg's label and a footnote below, and room for a corner
 * on the edge. These are fixed, so that the paper stands still whatever the labels say. */
#define ABOVE (IDPT_CHART_LINE + 15)
#define BELOW (IDPT_CHART_LINE + 27)
#define BESIDE 7.0
#define LEAST_AIM 6.0 /* the least distance between points that a hand can choose between */

/* The squares along the paper's shorter side. Only unit squares are worth making dense. */
static const unsigned sizes[] = {16, 25, 36, 50};
/* For a triangle that takes up at most half of one, and would be lost on a larger paper. */
static const unsigned small_sizes[] = {7, 12};
enum {
  N_SPARSE_SIZES = 2,
  MOST_UNIT_SQUARES = 50,
  WIDEST = 3, /* the longer side, in shorter sides */
};

IdptLegs *idpt_grid_get_legs(const IdptBigTriangle *triangle, const IdptFigureOptions *options)
{
  return options->legs != NULL ? idpt_legs_ref(options->legs)
                               : idpt_legs_new(triangle->a, triangle->b);
}

static void raise_to(mpz_t value, const mpz_t least)
{
  if (mpz_cmp(value, least) < 0)
    mpz_set(value, least);
}

IdptLegs *idpt_grid_get_reach(const IdptBigTriangle *triangle, const IdptFigureOptions *options)
{
  g_autoptr(IdptLegs) legs = idpt_grid_get_legs(triangle, options);
  IdptLegs *reach = idpt_legs_new(legs->across, legs->up);
  for (unsigned i = 0; options->hits != NULL && i < options->hits->len; i++) {
    const IdptBigTriangle *hit = options->hits->pdata[i];
    if (mpz_cmp_ui(hit->b, MOST_UNIT_SQUARES) < 0) {
      raise_to(reach->across, hit->b);
      raise_to(reach->up, hit->b);
    }
  }
  return reach;
}

static bool passes(const IdptSquaredPaper *paper, const IdptLegs *reach)
{
  IDPT_BIG(width);
  IDPT_BIG(height);
  mpz_mul_ui(width, paper->square, paper->columns);
  mpz_mul_ui(height, paper->square, paper->rows);
  return mpz_cmp(width, reach->across) > 0 && mpz_cmp(height, reach->up) > 0;
}

static void rule(IdptSquaredPaper *paper, IdptRect area, unsigned size)
{
  paper->cell = fmin(area.width, area.height) / size;
  paper->columns = (unsigned)fmin(area.width / paper->cell + 1e-9, WIDEST * size);
  paper->rows = (unsigned)fmin(area.height / paper->cell + 1e-9, WIDEST * size);
  paper->origin = (IdptVec){area.x + (area.width - paper->columns * paper->cell) / 2,
                            area.y + (area.height + paper->rows * paper->cell) / 2};
}

/* A square stands for 1, 2 or 5 times a power of ten, tried from one that is surely too small. */
void idpt_squared_paper_init(IdptSquaredPaper *paper, const IdptLegs *reach, IdptRect room)
{
  const IdptRect area = {room.x + BESIDE, room.y + ABOVE, room.width - 2 * BESIDE,
                         room.height - ABOVE - BELOW};
  const size_t digits = MAX(mpz_sizeinbase(reach->across, 10), mpz_sizeinbase(reach->up, 10));
  mpz_init_set_ui(paper->square, 1);
  for (size_t i = 0; i < G_N_ELEMENTS(small_sizes); i++)
    if (mpz_cmp_ui(reach->across, small_sizes[i] / 2) <= 0 &&
        mpz_cmp_ui(reach->up, small_sizes[i] / 2) <= 0) {
      rule(paper, area, small_sizes[i]);
      return;
    }
  mpz_ui_pow_ui(paper->square, 10, MAX(digits, 5) - 5);
  for (unsigned tried = 0;; tried++) {
    const size_t n_sizes = mpz_cmp_ui(paper->square, 1) == 0 ? G_N_ELEMENTS(sizes) : N_SPARSE_SIZES;
    for (size_t i = 0; i < n_sizes; i++) {
      rule(paper, area, sizes[i]);
      if (passes(paper, reach))
        return;
    }
    mpz_mul_ui(paper->square, paper->square, tried % 3 == 1 ? 5 : 4);
    mpz_divexact_ui(paper->square, paper->square, 2);
  }
}

void idpt_squared_paper_clear(IdptSquaredPaper *paper)
{
  mpz_clear(paper->square);
}

bool idpt_squared_paper_locate(const IdptSquaredPaper *paper, const mpz_t across, const mpz_t up,
                               IdptVec *corner)
{
  const double x = idpt_big_ratio(across, paper->square), y = idpt_big_ratio(up, paper->square);
  *corner = (IdptVec){paper->origin.x + x * paper->cell, paper->origin.y - y * paper->cell};
  return x <= paper->columns + 1e-9 && y <= paper->rows + 1e-9;
}

/* To a whole number, or on a larger scale to a tenth of a square. */
static void snap_leg(const IdptSquaredPaper *paper, double distance, unsigned n_squares, mpz_t leg)
{
  const unsigned long parts = mpz_cmp_ui(paper->square, 10) < 0 ? mpz_get_ui(paper->square) : 10;
  const double n_parts = round(fmin(distance / paper->cell, n_squares) * (double)parts);
  mpz_divexact_ui(leg, paper->square, parts);
  mpz_mul_ui(leg, leg, (unsigned long)fmax(n_parts, 1));
}

IdptLegs *idpt_squared_paper_snap(const IdptFigureOptions *options, const IdptStyle *style,
                                  IdptSize canvas, IdptVec position)
{
  const double zoom = idpt_chart_get_zoom(canvas, (IdptSize)IDPT_GRID_LEAST_CANVAS, style);
  const IdptVec point = {position.x / zoom, position.y / zoom};
  g_auto(IdptSquaredPaper) paper;
  idpt_squared_paper_init(&paper, options->held, idpt_chart_get_room(canvas, zoom));

  const bool dense = mpz_cmp_d(paper.square, paper.cell / LEAST_AIM) > 0;
  for (unsigned i = 0; dense && options->hits != NULL && i < 2 * options->hits->len; i++) {
    const IdptBigTriangle *hit = options->hits->pdata[i / 2];
    const mpz_srcptr across = i % 2 ? hit->b : hit->a, up = i % 2 ? hit->a : hit->b;
    IdptVec corner;
    if (idpt_squared_paper_locate(&paper, across, up, &corner) &&
        idpt_vec_distance(point, corner) <= LEAST_AIM / 2)
      return idpt_legs_new(across, up);
  }
  IDPT_BIG(across);
  IDPT_BIG(up);
  snap_leg(&paper, point.x - paper.origin.x, paper.columns, across);
  snap_leg(&paper, paper.origin.y - point.y, paper.rows, up);
  return idpt_legs_new(across, up);
}
