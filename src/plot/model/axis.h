/* One axis of a view, linear or logarithmic. A length is a difference of coordinates on the first
 * kind and the logarithm of their ratio on the second, so the same steps serve both. A place
 * is a fraction of that length.
 *
 * A double cannot hold a coordinate above 2⁵³, so coordinates are integers, in millionths. Only
 * differences between them ever become doubles. */
#pragma once

#include "core/query.h"

#define IDPT_COORD_UNIT 1000000

typedef IdptSignedWide IdptCoord;

/* Valid if min < max, and min > 0 on a logarithmic axis. */
typedef struct {
  IdptCoord min, max;
} IdptCoordInterval;

IdptCoord idpt_coord_from_whole(IdptSignedWide value);
/* Quotients for a positive divisor. */
IdptSignedWide idpt_divide_down(IdptSignedWide value, IdptSignedWide divisor);
IdptSignedWide idpt_divide_up(IdptSignedWide value, IdptSignedWide divisor);

/* The signed length from one coordinate to another. */
double idpt_coord_distance(IdptCoord from, IdptCoord to, bool log);
IdptCoord idpt_coord_shift(IdptCoord from, double distance, bool log);

/* The furthest that any view reaches. */
IdptCoordInterval idpt_axis_limits(bool log);
/* The interval itself if it is valid for this kind of axis; otherwise a valid one close to it. */
IdptCoordInterval idpt_axis_make_valid(IdptCoordInterval interval, bool log);
/* The interval of this length that starts `start` along from the given one, pushed back within
 * the limits if it would leave them. */
IdptCoordInterval idpt_axis_move(IdptCoordInterval interval, bool log, double start, double length);

double idpt_axis_length(IdptCoordInterval interval, bool log);
/* Places run from 0 at min to 1 at max, and both of those are exact. */
IdptCoord idpt_axis_at(IdptCoordInterval interval, bool log, double place);
double idpt_axis_place(IdptCoordInterval interval, bool log, IdptCoord coord);

/* The lengths of side that lie in the interval. False if there are none. */
bool idpt_axis_sides(IdptCoordInterval interval, IdptInterval *sides);
