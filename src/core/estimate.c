/* The height of the outline is sampled along each lane, and multiplied by the mean density of
 * members. */
#include "core/estimate.h"

enum {
  SAMPLES = 8
};

/* The mean number of members to a unit of y, in the lane's families near x. For IDPTs it is the
 * mean of φ(d)/d over the pitch; among multiples, the mean of 1/√e. */
static double density(IdptLane lane, double x)
{
  if (lane == IDPT_LANE_ANY)
    return (0.6 * log(x) + 0.7) / x;
  return (lane == IDPT_LANE_ODD ? 8 * M_SQRT1_2 : 4) / (M_PI * M_PI);
}

static void add_sample(const IdptOutline *outline, IdptLane lane, uint64_t first, uint64_t length,
                       IdptEstimate *estimate)
{
  uint64_t middle = first + length / 2, per_family = outline->scope->per_family;
  double x = idpt_lane_x(lane, middle), families = (double)length;
  double height = idpt_outline_strip(outline, lane, x, x).opening;
  double members = MAX(height, 0) * density(lane, x);
  estimate->matches += families * (per_family != 0 ? MIN(members, (double)per_family) : members);
  estimate->families += families;
  double tried = lane == IDPT_LANE_ANY ? 1 : 4 * members + 8 / cbrt((double)middle);
  estimate->steps += families * MIN(tried, 1);
}

IdptEstimate idpt_outline_estimate(const IdptOutline *outline, IdptLane lanes)
{
  if (lanes == IDPT_LANE_LISTED) {
    double length = outline->scope->listed->len;
    return (IdptEstimate){length, length, length};
  }
  IdptEstimate estimate = {0};
  for (; lanes != 0; lanes &= lanes - 1) {
    IdptLane lane = idpt_lane_first(lanes);
    IdptInterval indices = idpt_lane_indices(lane, outline->d);
    uint64_t longest = (indices.max - indices.min) / SAMPLES + 1;
    /* The height can fall as 1/x, so no sample stands for more than doubles the index. */
    for (uint64_t first = indices.min, length; first <= indices.max; first += length) {
      length = MIN(MIN(longest, first), indices.max - first + 1);
      add_sample(outline, lane, first, length, &estimate);
    }
  }
  return estimate;
}
