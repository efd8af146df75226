/* Constraints: the conditions of a query, which a page or a rectangle narrows further. */
#pragma once

#include "core/enumerate/per-family-limits.h"
#include "core/grid.h"
#include "core/query.h"

typedef struct {
  /* On the keys, by IdptQuantity. Any sort key can be bounded here. */
  IdptWideInterval bounds[IDPT_N_QUANTITIES];
  /* The end of each of the query's own bounds that a family meets first, as r grows. per_family
   * counts from there even when `bounds` is narrowed. */
  IdptWide origin[IDPT_N_QUANTITIES];
  uint64_t per_family;
  bool multiples;
  /* For a query that fixes a value: its few matches, by d and then a. */
  const GArray *listed;
  const IdptPerFamilyLimits *limits; /* NULL, or the last r that per_family leaves of each family */
} IdptConstraints;

/* A greater bound on a length is loosened to this or to none. That changes nothing within the
 * limits, and lets sums of a few bounds fit 64 bits. */
#define IDPT_MAX_LENGTH_BOUND (UINT64_C(1) << 62)

/* Ignores the query's `side` and `leg`. If nothing can match, the upper bound on d is 0. */
IdptConstraints idpt_constraints_from_query(const IdptQuery *query);
/* Whether some IDPT has a gap within this bound. */
bool idpt_bound_holds_gap(IdptWideInterval gap);

static inline void idpt_constraints_narrow(IdptConstraints *constraints, IdptQuantity quantity,
                                           IdptWide min, IdptWide max)
{
  IdptWideInterval *bound = &constraints->bounds[quantity];
  bound->min = MAX(bound->min, min);
  bound->max = MIN(bound->max, max);
}

/* Keeps the values that come before `value`: the lesser ones, or in reverse order the greater. */
void idpt_constraints_keep_before(IdptConstraints *constraints, IdptQuantity quantity,
                                  IdptWide value, bool reverse);
IdptConstraints idpt_constraints_in_box(const IdptConstraints *constraints, const IdptBox *box);

/* Whether a right triangle is within the bounds of some constraints. */
bool idpt_bounds_admit(const IdptWideInterval *bounds, IdptWide a, IdptWide b, IdptWide c);
