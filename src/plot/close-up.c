/* A close-up is the largest square around a triangle that holds no more than a few dozen matches,
 * found by bisecting the logarithm of its size. Each axis is then narrowed to what those matches
 * cover, so that a steep family still spreads across the picture. */
#include "plot/plot.h"

#include "plot/fit.h"
#include "plot/points/scatter.h"

enum {
  MOST_NEIGHBOURS = 48,
  N_BISECTIONS = 9,
  LARGEST_EXPONENT = 60, /* 2^60 is past any side */
  LEAST_REACH = 2,
};

#define MARGIN 0.08

static IdptCoordInterval interval_around(uint64_t side, double reach)
{
  const IdptCoord centre = idpt_coord_from_whole(side);
  return (IdptCoordInterval){idpt_coord_shift(centre, -reach * IDPT_COORD_UNIT, false),
                             idpt_coord_shift(centre, reach * IDPT_COORD_UNIT, false)};
}

static void include(IdptInterval *interval, uint64_t side)
{
  *interval = (IdptInterval){MIN(interval->min, side), MAX(interval->max, side)};
}

/* Keeps the side in the middle, unless that would waste room beyond the result's own sides. */
static IdptCoordInterval fit_around(uint64_t side, IdptInterval found, IdptInterval whole, bool log)
{
  const uint64_t reach = MAX(MAX(side - found.min, found.max - side), LEAST_REACH);
  IdptInterval sides = {side > reach ? side - reach : 1, side + reach};
  if (found.min < found.max)
    sides =
        (IdptInterval){MAX(sides.min, MIN(whole.min, side)), MIN(sides.max, MAX(whole.max, side))};
  return idpt_fit_sides(sides, log, MARGIN);
}

bool idpt_plot_close_up(const IdptPlot *plot, const IdptTriangle *triangle, IdptJob *job,
                        IdptView *view, GError **error)
{
  IdptInterval a = {triangle->a, triangle->a}, b = {triangle->b, triangle->b};
  double low = 0, high = LARGEST_EXPONENT;
  for (int i = 0; i < N_BISECTIONS; i++) {
    const double middle = (low + high) / 2;
    const IdptView square = {interval_around(triangle->a, exp2(middle)),
                             interval_around(triangle->b, exp2(middle))};
    bool complete;
    g_autoptr(GArray) points =
        idpt_scatter_collect(plot->result, &square, false, MOST_NEIGHBOURS, job, &complete, error);
    if (points == NULL)
      return false;
    *(complete ? &low : &high) = middle;
    for (guint j = 0; complete && j < points->len; j++) {
      include(&a, g_array_index(points, IdptPoint, j).across);
      include(&b, g_array_index(points, IdptPoint, j).up);
    }
  }
  *view = (IdptView){fit_around(triangle->a, a, plot->summary.a, plot->options.log),
                     fit_around(triangle->b, b, plot->summary.b, plot->options.log)};
  return true;
}
