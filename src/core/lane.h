/* Lanes: the sequences of families, each numbered by an index that rises with d. */
#pragma once

#include "core/arithmetic.h"
#include "core/query.h"

typedef enum {
  IDPT_LANE_ODD = 1 << 0,    /* IDPTs with d = s², at index (s + 1)/2 */
  IDPT_LANE_EVEN = 1 << 1,   /* IDPTs with d = 2s², at index s */
  IDPT_LANE_ANY = 1 << 2,    /* all DPTs, at index d */
  IDPT_LANE_LISTED = 1 << 3, /* a scope's listed triangles, one to a run */
  IDPT_LANES_IDPT = IDPT_LANE_ODD | IDPT_LANE_EVEN,
} IdptLane;

/* The first of a set of lanes. */
static inline IdptLane idpt_lane_first(IdptLane lanes)
{
  return lanes & -lanes;
}

static inline uint64_t idpt_lane_d(IdptLane lane, uint64_t index)
{
  if (lane == IDPT_LANE_ANY)
    return index;
  return lane == IDPT_LANE_ODD ? (2 * index - 1) * (2 * index - 1) : 2 * index * index;
}

/* The index of the lane's last family up to d, or 0. */
static inline uint64_t idpt_lane_index(IdptLane lane, uint64_t d)
{
  if (lane == IDPT_LANE_ANY)
    return d;
  return lane == IDPT_LANE_ODD ? (idpt_root(d) + 1) / 2 : idpt_root(d / 2);
}

/* The indices of its families within a range of d that starts above 0. */
static inline IdptInterval idpt_lane_indices(IdptLane lane, IdptInterval d)
{
  return (IdptInterval){idpt_lane_index(lane, d.min - 1) + 1, idpt_lane_index(lane, d.max)};
}

static inline uint64_t idpt_lanes_count(IdptLane lanes, IdptInterval d)
{
  uint64_t count = 0;
  for (; lanes != 0; lanes &= lanes - 1) {
    IdptInterval indices = idpt_lane_indices(idpt_lane_first(lanes), d);
    count += indices.max + 1 - indices.min;
  }
  return count;
}

/* x = √d. */
static inline double idpt_lane_x(IdptLane lane, uint64_t index)
{
  if (lane == IDPT_LANE_ANY)
    return sqrt((double)index);
  return lane == IDPT_LANE_ODD ? (double)(2 * index - 1) : M_SQRT2 * (double)index;
}

/* The inverse of that in a lane of IDPTs, unrounded. */
static inline double idpt_lane_place(IdptLane lane, double x)
{
  return lane == IDPT_LANE_ODD ? (x + 1) / 2 : M_SQRT1_2 * x;
}

/* √e, the distance in y = √(c − a) from one r to the next, in a lane of IDPTs. */
static inline double idpt_lane_pitch(IdptLane lane)
{
  return lane == IDPT_LANE_ODD ? M_SQRT2 : 1;
}
