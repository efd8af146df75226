#include "plot/fit.h"

#include <math.h>

#define MARGIN 0.035
/* Less is left below zero, where nothing can be. */
#define MARGIN_AT_ZERO 0.02
/* Around a single value on a logarithmic axis, as the logarithm of a ratio. */
#define LONE_LOG_MARGIN 1.2

enum {
  EMPTY_SIDE = 100,
  /* The origin is shown when the least side is no more than the greatest divided by this. */
  NEAR_ORIGIN = 3,
};

IdptCoordInterval idpt_fit_sides(IdptInterval sides, bool log, double margin)
{
  const IdptCoordInterval interval = {idpt_coord_from_whole(sides.min),
                                      idpt_coord_from_whole(sides.max)};
  const double length = idpt_axis_length(interval, log);
  /* Even the narrowest gets a whole number beyond each end. */
  const double least = log ? log1p(1 / (double)sides.max) : IDPT_COORD_UNIT;
  const double spare = fmax(margin * length, least);
  return idpt_axis_move(interval, log, -spare, length + 2 * spare);
}

static IdptCoordInterval fit_axis(IdptInterval sides, bool log)
{
  const bool lone = sides.min == sides.max;
  const IdptCoord max = idpt_coord_from_whole(sides.max);
  if (log && lone)
    return idpt_axis_move((IdptCoordInterval){max, max}, true, -LONE_LOG_MARGIN,
                          2 * LONE_LOG_MARGIN);
  if (log || (!lone && sides.min > sides.max / NEAR_ORIGIN))
    return idpt_fit_sides(sides, log, MARGIN);
  return (IdptCoordInterval){idpt_coord_shift(0, -MARGIN_AT_ZERO * (double)max, false),
                             idpt_coord_shift(max, (lone ? 0.25 : MARGIN) * (double)max, false)};
}

IdptView idpt_fit_result(const IdptPlot *plot)
{
  IdptInterval a = plot->summary.a, b = plot->summary.b;
  if (plot->options.show_rest && plot->summary.whole.a.max > 0) {
    a = plot->summary.whole.a;
    b = plot->summary.whole.b;
  } else if (plot->summary.n_families == 0) {
    a = b = (IdptInterval){1, EMPTY_SIDE};
  }
  if (plot->options.mirror)
    a = b = (IdptInterval){MIN(a.min, b.min), MAX(a.max, b.max)};
  a.min = MAX(a.min, 1);
  b.min = MAX(b.min, 1);
  return (IdptView){fit_axis(a, plot->options.log), fit_axis(b, plot->options.log)};
}
