/* Every length is taken from an integer coordinate near by, never from zero, so its error is a
 * fraction of the distance covered and a view stays sharp however far out it lies. */
#include "plot/span.h"

#include <math.h>

/* Far outside the plane, and far inside what an IdptCoord holds. */
#define FARTHEST 1e30

static IdptCoord round_coord(double value)
{
  return (IdptCoord)round(fmin(fmax(value, -FARTHEST), FARTHEST));
}

IdptCoord idpt_coord_from_whole(IdptSignedWide value)
{
  return value * IDPT_COORD_UNIT;
}

IdptSignedWide idpt_divide_down(IdptSignedWide value, IdptSignedWide divisor)
{
  return value / divisor - (value % divisor < 0);
}

IdptSignedWide idpt_divide_up(IdptSignedWide value, IdptSignedWide divisor)
{
  return -idpt_divide_down(-value, divisor);
}

double idpt_coord_distance(IdptCoord from, IdptCoord to, bool log)
{
  if (!log)
    return (double)(to - from);
  return to >= from ? log1p((double)(to - from) / (double)from)
                    : -log1p((double)(from - to) / (double)to);
}

IdptCoord idpt_coord_shift(IdptCoord from, double distance, bool log)
{
  if (!log)
    return from + round_coord(distance);
  if (distance < -1)
    return MAX(round_coord((double)from * exp(distance)), 1);
  return MAX(from + round_coord((double)from * expm1(distance)), 1);
}

IdptSpan idpt_span_plane(bool log)
{
  const IdptCoord side = idpt_coord_from_whole(IDPT_MAX_SIDE);
  return (IdptSpan){log ? IDPT_COORD_UNIT / 10 : -4 * side, 5 * side};
}

IdptSpan idpt_span_mend(IdptSpan span, bool log)
{
  if (log && span.min <= 0) {
    span.min = IDPT_COORD_UNIT;
    span.max = MAX(span.max, 10 * span.min);
  }
  if (span.max <= span.min)
    span.max = span.min + IDPT_COORD_UNIT;
  return span;
}

IdptSpan idpt_span_move(IdptSpan span, bool log, double start, double length)
{
  const IdptSpan plane = idpt_span_plane(log);
  if (length >= idpt_span_length(plane, log))
    return plane;

  const bool same_length = length == idpt_span_length(span, log);
  if (same_length && start == 0 && span.min >= plane.min && span.max <= plane.max)
    return span;

  const IdptCoord min = CLAMP(idpt_coord_shift(span.min, start, log), plane.min, plane.max);
  IdptCoord max = MAX(idpt_coord_shift(min, length, log), min + 1);
  if (same_length && !log)
    max = min + (span.max - span.min);
  if (max <= plane.max)
    return (IdptSpan){min, max};

  const IdptCoord pushed = log ? idpt_coord_shift(plane.max, -length, log) : min - max + plane.max;
  return (IdptSpan){CLAMP(pushed, plane.min, plane.max - 1), plane.max};
}

double idpt_span_length(IdptSpan span, bool log)
{
  return idpt_coord_distance(span.min, span.max, log);
}

IdptCoord idpt_span_at(IdptSpan span, bool log, double place)
{
  if (place == 1)
    return span.max;
  return idpt_coord_shift(span.min, place * idpt_span_length(span, log), log);
}

double idpt_span_place(IdptSpan span, bool log, IdptCoord coord)
{
  return idpt_coord_distance(span.min, coord, log) / idpt_span_length(span, log);
}

bool idpt_span_sides(IdptSpan span, IdptInterval *sides)
{
  const IdptSignedWide first = MAX(idpt_divide_up(span.min, IDPT_COORD_UNIT), 1);
  const IdptSignedWide last = MIN(idpt_divide_down(span.max, IDPT_COORD_UNIT), IDPT_MAX_SIDE);
  if (first > last)
    return false;
  *sides = (IdptInterval){(uint64_t)first, (uint64_t)last};
  return true;
}
