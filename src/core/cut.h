/* Cutting a family's interval of r by the edges of an outline, exactly. Within a family every
 * quantity grows with r, so each edge moves one end. Inline, because a count does little else. */
#pragma once

#include "core/outline.h"
#include "core/run.h"

/* Sets d, the step and e, in a lane of IDPTs. */
static inline void idpt_run_set_family(IdptRun *run, IdptLane lane, uint64_t index)
{
  run->d = idpt_lane_d(lane, index);
  run->step = lane == IDPT_LANE_ODD ? 2 * index - 1 : index;
  run->e = lane == IDPT_LANE_ODD ? 2 : 1;
}

/* Cuts the run to its first r that is prime to d. False if there is none. */
static inline bool idpt_run_keep_first_idpt(IdptRun *run)
{
  while (run->first <= run->last &&
         ((run->d | run->first) % 2 == 0 || idpt_gcd(run->first, run->step) != 1))
    run->first++;
  run->last = MIN(run->first, run->last);
  return run->first <= run->last;
}

/* An area too large for 128 bits is IDPT_WIDE_MAX. */
static inline IdptWide idpt_run_value(const IdptRun *run, IdptQuantity quantity, uint64_t r)
{
  IdptWide n = (IdptWide)run->step * r, a = 2 * n + run->d, b = 2 * n + idpt_square(r) * run->e;
  IdptWide product;
  switch (quantity) {
  case IDPT_QUANTITY_A:
    return a;
  case IDPT_QUANTITY_B:
    return b;
  case IDPT_QUANTITY_C:
    return b + run->d;
  case IDPT_QUANTITY_N:
    return n;
  case IDPT_QUANTITY_PERIMETER:
    return a + 2 * b + run->d;
  case IDPT_QUANTITY_AREA:
    return __builtin_mul_overflow(a, b, &product) ? IDPT_WIDE_MAX : product / 2;
  default:
    return r;
  }
}

/* The greatest r with square·r² + linear·r + constant ≤ bound, or 0. */
static inline uint64_t idpt_solve_quadratic(uint64_t square, uint64_t linear, uint64_t constant,
                                            uint64_t bound)
{
  if (bound <= constant)
    return 0;
  uint64_t room = bound - constant;
  double half = (double)(int64_t)linear / 2, rest = (double)(int64_t)room;
  double guess = rest / (half + sqrt(half * half + (double)(int64_t)square * rest));
  /* The guess is good to 10⁻⁶, so this is the answer or one more. */
  uint64_t r = (uint64_t)(int64_t)(guess + 1e-3);
  return r - (r * (square * r + linear) > room);
}

static inline uint64_t idpt_run_solve_area(const IdptRun *run, const IdptEdge *edge)
{
  double y = idpt_edge_height(edge, 0, sqrt((double)run->d));
  uint64_t r = (uint64_t)(MAX(y, 0) / sqrt((double)run->e) + 0.01);
  return r - (idpt_run_value(run, IDPT_QUANTITY_AREA, r) > edge->value);
}

/* The greatest r on or below the edge, or 0. */
G_ALWAYS_INLINE static inline uint64_t idpt_run_solve(const IdptRun *run, const IdptEdge *edge)
{
  uint64_t bound = (uint64_t)edge->value;
  switch (edge->quantity) {
  case IDPT_QUANTITY_A:
    return bound < run->d ? 0 : (bound - run->d) / (2 * run->step);
  case IDPT_QUANTITY_B:
    return idpt_solve_quadratic(run->e, 2 * run->step, 0, bound);
  case IDPT_QUANTITY_C:
    return idpt_solve_quadratic(run->e, 2 * run->step, run->d, bound);
  case IDPT_QUANTITY_N:
    return bound / run->step;
  case IDPT_QUANTITY_PERIMETER:
    return idpt_solve_quadratic(run->e, 3 * run->step, run->d, bound / 2);
  case IDPT_QUANTITY_AREA:
    return idpt_run_solve_area(run, edge);
  default:
    return bound;
  }
}

/* Sets run->last from at least one edge. False if that leaves nothing. */
G_ALWAYS_INLINE static inline bool idpt_run_cut_above(IdptRun *run, const IdptEdges *edges)
{
  run->last = idpt_run_solve(run, &edges->items[0]);
  for (size_t i = 1; i < edges->n && run->first <= run->last; i++)
    if (idpt_run_value(run, edges->items[i].quantity, run->last) > edges->items[i].value)
      run->last = idpt_run_solve(run, &edges->items[i]);
  return run->first <= run->last;
}

/* Raises run->first. False if that leaves nothing. */
G_ALWAYS_INLINE static inline bool idpt_run_cut_below(IdptRun *run, const IdptEdges *edges)
{
  for (size_t i = 0; i < edges->n && run->first <= run->last; i++) {
    uint64_t below = idpt_run_solve(run, &edges->items[i]);
    run->first = MAX(run->first, below + 1);
  }
  return run->first <= run->last;
}
