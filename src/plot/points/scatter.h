/* The points that a view shows: each match at (a, b) and, in a mirrored plot, at (b, a). */
#pragma once

#include "plot/model/content.h"

typedef struct {
  IdptTriangle triangle;
  uint64_t across, up;
} IdptPoint;

/* An array of IdptPoint: all those in the view, or if `complete` is cleared, `most` of them. */
GArray *idpt_scatter_collect(IdptResult *result, const IdptView *view, bool mirror, size_t most,
                             IdptJob *job, bool *complete, GError **error);

/* The plot's matches with d in this interval, as a result of their own; NULL if there are none. */
IdptResult *idpt_scatter_restrict(const IdptPlot *plot, IdptInterval d);
/* Sets `found` to whether the view holds one of those. */
bool idpt_scatter_has_families(const IdptPlot *plot, const IdptView *view, IdptInterval d,
                               IdptJob *job, bool *found, GError **error);
