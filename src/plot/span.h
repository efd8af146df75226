/* One axis of a view, linear or logarithmic. A length is a difference of coordinates on the first
 * kind and the logarithm of their ratio on the second, so the same steps serve both. */
#pragma once

#include "core/query.h"
#include "plot/view.h"

IdptCoord idpt_coord_from_whole(IdptSignedWide value);
/* Quotients for a positive divisor. */
IdptSignedWide idpt_divide_down(IdptSignedWide value, IdptSignedWide divisor);
IdptSignedWide idpt_divide_up(IdptSignedWide value, IdptSignedWide divisor);

/* The signed length from one coordinate to another. */
double idpt_coord_distance(IdptCoord from, IdptCoord to, bool log);
IdptCoord idpt_coord_shift(IdptCoord from, double distance, bool log);

/* The furthest that any view reaches. */
IdptSpan idpt_span_plane(bool log);
/* The span itself if it is valid for this kind of axis; otherwise a valid one close to it. */
IdptSpan idpt_span_mend(IdptSpan span, bool log);
/* The span of this length that starts `start` along from the given one, pushed back into the
 * plane if it would leave it. */
IdptSpan idpt_span_move(IdptSpan span, bool log, double start, double length);

double idpt_span_length(IdptSpan span, bool log);
/* Places run from 0 at min to 1 at max, and both of those are exact. */
IdptCoord idpt_span_at(IdptSpan span, bool log, double place);
double idpt_span_place(IdptSpan span, bool log, IdptCoord coord);

/* The lengths of side that lie in the span. False if there are none. */
bool idpt_span_sides(IdptSpan span, IdptInterval *sides);
