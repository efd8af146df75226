/* Panning, zooming and flying. */
#include "plot/model/view.h"

#include <math.h>

/* The interval at the closest zoom. */
#define CLOSEST (4.0 * IDPT_COORD_UNIT)
/* An axis that is within this factor of the closest zoom stops when the other does. */
#define NEARLY_CLOSEST 8
/* Zooms that differ by less than this are one zoom, told apart only by rounding. */
#define SAME_ZOOM 1e-9

bool idpt_view_equal(const IdptView *one, const IdptView *other)
{
  return one->a.min == other->a.min && one->a.max == other->a.max && one->b.min == other->b.min &&
         one->b.max == other->b.max;
}

/* What a crop asks of one axis, in places. */
typedef struct {
  IdptCoordInterval interval;
  double start, width;
  double pivot;     /* the place that a zoom in leaves where it is */
  double narrowest; /* the width at the closest zoom, at most 1 */
} Crop;

static Crop start_crop(IdptCoordInterval interval, bool log, double from, double to)
{
  Crop crop = {idpt_axis_make_valid(interval, log), fmin(from, to), fabs(to - from), 0.5, 1};
  if (fabs(crop.width - 1) < SAME_ZOOM)
    crop.width = 1;
  if (crop.width >= 1)
    return crop;

  crop.pivot = crop.start / (1 - crop.width);
  double closest = CLOSEST;
  if (log)
    closest /= fmax((double)idpt_axis_at(crop.interval, log, CLAMP(crop.pivot, 0, 1)), CLOSEST);
  crop.narrowest = closest / idpt_axis_length(crop.interval, log);
  if (crop.narrowest > 0.999)
    crop.narrowest = 1;
  return crop;
}

static IdptCoordInterval apply_crop(const Crop *crop, bool log, double narrowest)
{
  double start = crop->start, width = crop->width;
  if (width < narrowest) {
    /* Widen about the pivot. A pivot outside the view means that the crop also pans; clamping it
     * keeps that pan. */
    start -= CLAMP(crop->pivot, 0, 1) * (narrowest - width);
    width = narrowest;
    if (width == 1 && fabs(start) < SAME_ZOOM)
      start = 0;
  }
  const double length = idpt_axis_length(crop->interval, log);
  return idpt_axis_move(crop->interval, log, start * length, width * length);
}

IdptView idpt_view_crop(const IdptView *view, bool log, IdptPlace from, IdptPlace to)
{
  if (!isfinite(to.x - from.x) || !isfinite(to.y - from.y))
    return *view;

  const Crop a = start_crop(view->a, log, from.x, to.x), b = start_crop(view->b, log, from.y, to.y);
  /* Stopping together keeps the view's shape, and so keeps equal scales equal. */
  const double stop = fmax(a.narrowest, b.narrowest);
  const bool together =
      fabs(a.width - b.width) < SAME_ZOOM && stop < NEARLY_CLOSEST * fmin(a.narrowest, b.narrowest);
  return (IdptView){apply_crop(&a, log, together ? stop : a.narrowest),
                    apply_crop(&b, log, together ? stop : b.narrowest)};
}

/* How far a flight has come along one axis, and the length that is then in view. */
typedef struct {
  double travelled; /* by the centre, towards the goal */
  double length;
} FlightState;

/* The path of van Wijk and Nuij, "Smooth and efficient zooming and panning" (2003), with ρ² = 2:
 * at its highest, the view just covers the distance between the two centres. */
static FlightState fly_along(double start_length, double end_length, double distance, double t)
{
  if (distance < 1e-9 * fmin(start_length, end_length))
    return (FlightState){0, start_length * pow(end_length / start_length, t)};

  const double growth = (end_length - start_length) * (end_length + start_length);
  const double reach = 4 * distance * distance;
  const double r_start = -asinh((growth + reach) / (4 * start_length * distance));
  const double r_end = -asinh((growth - reach) / (4 * end_length * distance));
  const double progress = t * (r_end - r_start), height = start_length / cosh(r_start + progress);
  return (FlightState){height * sinh(progress) / 2, height * cosh(r_start)};
}

static IdptCoordInterval fly_interval(IdptCoordInterval from, IdptCoordInterval to, bool log,
                                      double t)
{
  from = idpt_axis_make_valid(from, log);
  to = idpt_axis_make_valid(to, log);
  const double from_length = idpt_axis_length(from, log), to_length = idpt_axis_length(to, log);
  const double distance =
      (idpt_coord_distance(from.min, to.min, log) + idpt_coord_distance(from.max, to.max, log)) / 2;
  const FlightState out = fly_along(from_length, to_length, fabs(distance), t);
  const FlightState back = fly_along(to_length, from_length, fabs(distance), 1 - t);

  /* Measure from the end that needs the smaller numbers, as those have the smaller errors. */
  if (out.travelled + from_length <= back.travelled + to_length)
    return idpt_axis_move(
        from, log, copysign(out.travelled, distance) + (from_length - out.length) / 2, out.length);
  return idpt_axis_move(
      to, log, copysign(back.travelled, -distance) + (to_length - back.length) / 2, back.length);
}

IdptView idpt_view_fly(const IdptView *from, const IdptView *to, bool log, double t)
{
  if (t >= 1)
    return *to;
  if (t > 0)
    return (IdptView){fly_interval(from->a, to->a, log, t), fly_interval(from->b, to->b, log, t)};
  return *from;
}
