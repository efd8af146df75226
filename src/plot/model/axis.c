/* Every length is taken from an integer coordinate near by, never from zero, so its error is a
 * fraction of the distance covered and a view stays sharp however far out it lies. */
#include "plot/model/axis.h"

#include <math.h>

/* Far outside the limits, and far inside what an IdptCoord holds. */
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

IdptCoordInterval idpt_axis_limits(bool log)
{
  const IdptCoord side = idpt_coord_from_whole(IDPT_MAX_SIDE);
  return (IdptCoordInterval){log ? IDPT_COORD_UNIT / 10 : -4 * side, 5 * side};
}

IdptCoordInterval idpt_axis_make_valid(IdptCoordInterval interval, bool log)
{
  if (log && interval.min <= 0) {
    interval.min = IDPT_COORD_UNIT;
    interval.max = MAX(interval.max, 10 * interval.min);
  }
  if (interval.max <= interval.min)
    interval.max = interval.min + IDPT_COORD_UNIT;
  return interval;
}

IdptCoordInterval idpt_axis_move(IdptCoordInterval interval, bool log, double start, double length)
{
  const IdptCoordInterval limits = idpt_axis_limits(log);
  if (length >= idpt_axis_length(limits, log))
    return limits;

  const bool same_length = length == idpt_axis_length(interval, log);
  if (same_length && start == 0 && interval.min >= limits.min && interval.max <= limits.max)
    return interval;

  const IdptCoord min = CLAMP(idpt_coord_shift(interval.min, start, log), limits.min, limits.max);
  IdptCoord max = MAX(idpt_coord_shift(min, length, log), min + 1);
  if (same_length && !log)
    max = min + (interval.max - interval.min);
  if (max <= limits.max)
    return (IdptCoordInterval){min, max};

  const IdptCoord pushed =
      log ? idpt_coord_shift(limits.max, -length, log) : min - max + limits.max;
  return (IdptCoordInterval){CLAMP(pushed, limits.min, limits.max - 1), limits.max};
}

double idpt_axis_length(IdptCoordInterval interval, bool log)
{
  return idpt_coord_distance(interval.min, interval.max, log);
}

IdptCoord idpt_axis_at(IdptCoordInterval interval, bool log, double place)
{
  if (place == 1)
    return interval.max;
  return idpt_coord_shift(interval.min, place * idpt_axis_length(interval, log), log);
}

double idpt_axis_place(IdptCoordInterval interval, bool log, IdptCoord coord)
{
  return idpt_coord_distance(interval.min, coord, log) / idpt_axis_length(interval, log);
}

bool idpt_axis_sides(IdptCoordInterval interval, IdptInterval *sides)
{
  const IdptSignedWide first = MAX(idpt_divide_up(interval.min, IDPT_COORD_UNIT), 1);
  const IdptSignedWide last = MIN(idpt_divide_down(interval.max, IDPT_COORD_UNIT), IDPT_MAX_SIDE);
  if (first > last)
    return false;
  *sides = (IdptInterval){(uint64_t)first, (uint64_t)last};
  return true;
}
