/* Panning, zooming and flying. */
#include "plot/view.h"

#include "plot/span.h"

#include <math.h>

/* The span at the closest zoom. */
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
  IdptSpan span;
  double start, width;
  double pivot;     /* the place that a zoom in leaves where it is */
  double narrowest; /* the width at the closest zoom, at most 1 */
} Crop;

static Crop plan_crop(IdptSpan span, bool log, double from, double to)
{
  Crop crop = {idpt_span_mend(span, log), fmin(from, to), fabs(to - from), 0.5, 1};
  if (fabs(crop.width - 1) < SAME_ZOOM)
    crop.width = 1;
  if (crop.width >= 1)
    return crop;

  crop.pivot = crop.start / (1 - crop.width);
  double closest = CLOSEST;
  if (log)
    closest /= fmax((double)idpt_span_at(crop.span, log, CLAMP(crop.pivot, 0, 1)), CLOSEST);
  crop.narrowest = closest / idpt_span_length(crop.span, log);
  if (crop.narrowest > 0.999)
    crop.narrowest = 1;
  return crop;
}

static IdptSpan apply_crop(const Crop *crop, bool log, double narrowest)
{
  double start = crop->start, width = crop->width;
  if (width < narrowest) {
    /* Grow about the pivot. One outside the view comes of panning too, and the pan is kept. */
    start -= CLAMP(crop->pivot, 0, 1) * (narrowest - width);
    width = narrowest;
    if (width == 1 && fabs(start) < SAME_ZOOM)
      start = 0;
  }
  const double length = idpt_span_length(crop->span, log);
  return idpt_span_move(crop->span, log, start * length, width * length);
}

IdptView idpt_view_crop(const IdptView *view, bool log, IdptPlace from, IdptPlace to)
{
  if (!isfinite(to.x - from.x) || !isfinite(to.y - from.y))
    return *view;

  const Crop a = plan_crop(view->a, log, from.x, to.x), b = plan_crop(view->b, log, from.y, to.y);
  /* Stopping together keeps the view's shape, and so keeps equal scales equal. */
  const double stop = fmax(a.narrowest, b.narrowest);
  const bool together =
      fabs(a.width - b.width) < SAME_ZOOM && stop < NEARLY_CLOSEST * fmin(a.narrowest, b.narrowest);
  return (IdptView){apply_crop(&a, log, together ? stop : a.narrowest),
                    apply_crop(&b, log, together ? stop : b.narrowest)};
}

/* A moment of a flight along one axis. */
typedef struct {
  double travelled; /* by the centre, towards the goal */
  double length;
} Moment;

/* The path of van Wijk and Nuij, "Smooth and efficient zooming and panning" (2003), with ρ² = 2:
 * at its highest, the view just spans the distance between the two centres. */
static Moment fly_along(double start_length, double end_length, double distance, double t)
{
  if (distance < 1e-9 * fmin(start_length, end_length))
    return (Moment){0, start_length * pow(end_length / start_length, t)};

  const double growth = (end_length - start_length) * (end_length + start_length);
  const double reach = 4 * distance * distance;
  const double r_start = -asinh((growth + reach) / (4 * start_length * distance));
  const double r_end = -asinh((growth - reach) / (4 * end_length * distance));
  const double turned = t * (r_end - r_start), height = start_length / cosh(r_start + turned);
  return (Moment){height * sinh(turned) / 2, height * cosh(r_start)};
}

static IdptSpan fly_span(IdptSpan from, IdptSpan to, bool log, double t)
{
  from = idpt_span_mend(from, log);
  to = idpt_span_mend(to, log);
  const double from_length = idpt_span_length(from, log), to_length = idpt_span_length(to, log);
  const double way =
      (idpt_coord_distance(from.min, to.min, log) + idpt_coord_distance(from.max, to.max, log)) / 2;
  const Moment out = fly_along(from_length, to_length, fabs(way), t);
  const Moment back = fly_along(to_length, from_length, fabs(way), 1 - t);

  /* Measure from the end that needs the smaller numbers, as those have the smaller errors. */
  if (out.travelled + from_length <= back.travelled + to_length)
    return idpt_span_move(from, log, copysign(out.travelled, way) + (from_length - out.length) / 2,
                          out.length);
  return idpt_span_move(to, log, copysign(back.travelled, -way) + (to_length - back.length) / 2,
                        back.length);
}

IdptView idpt_view_fly(const IdptView *from, const IdptView *to, bool log, double t)
{
  if (t >= 1)
    return *to;
  if (t > 0)
    return (IdptView){fly_span(from->a, to->a, log, t), fly_span(from->b, to->b, log, t)};
  return *from;
}
