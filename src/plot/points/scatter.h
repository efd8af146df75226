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
