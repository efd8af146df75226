/* The gap between the upper and lower curves is sampled along each sequence, and multiplied by the
 * mean density of members. */
#include "core/enumerate/estimate.h"

enum {
  FEW_SAMPLES = 8,
  MANY_SAMPLES = 512,
};

/* The mean number of members to a unit of y, in the sequence's families near x. For IDPTs it is the
 * mean of φ(d)/d, divided by √e; among multiples, the mean of 1/√e. */
static double density(IdptSequence sequence, double x)
{
  if (sequence == IDPT_SEQUENCE_ANY)
    return (0.6 * log(x) + 0.7) / x;
  return (sequence == IDPT_SEQUENCE_ODD ? 8 * M_SQRT1_2 : 4) / (M_PI * M_PI);
}

static void add_sample(const IdptBoundCurves *curves, IdptSequence sequence, uint64_t first,
                       uint64_t length, IdptEstimate *estimate)
{
  uint64_t middle = first + length / 2, per_family = curves->constraints->per_family;
  double x = idpt_sequence_x(sequence, middle), families = (double)length;
  double height = idpt_bound_curves_strip(curves, sequence, middle, middle).gap;
  double members = MAX(height, 0) * density(sequence, x);
  estimate->matches += families * (per_family != 0 ? MIN(members, (double)per_family) : members);
  estimate->families += families;
  double tried = sequence == IDPT_SEQUENCE_ANY ? 1 : 4 * members + 8 / cbrt((double)middle);
  estimate->steps += families * MIN(tried, 1);
}

static IdptEstimate take_samples(const IdptBoundCurves *curves, IdptSequence sequences,
                                 uint64_t n_samples)
{
  if (sequences == IDPT_SEQUENCE_LISTED) {
    double length = curves->constraints->listed->len;
    return (IdptEstimate){length, length, length};
  }
  IdptEstimate estimate = {0};
  for (; sequences != 0; sequences &= sequences - 1) {
    IdptSequence sequence = idpt_sequence_first(sequences);
    IdptInterval indices = idpt_sequence_indices(sequence, curves->d);
    uint64_t longest = (indices.max - indices.min) / n_samples + 1;
    /* The gap can shrink as 1/x, so a sample is also short beside its index. */
    for (uint64_t first = indices.min, length; first <= indices.max; first += length) {
      length =
          MIN(MIN(longest, MAX(first / (n_samples / FEW_SAMPLES), 1)), indices.max - first + 1);
      add_sample(curves, sequence, first, length, &estimate);
    }
  }
  return estimate;
}

IdptEstimate idpt_bound_curves_estimate(const IdptBoundCurves *curves, IdptSequence sequences)
{
  return take_samples(curves, sequences, FEW_SAMPLES);
}

double idpt_estimate_matches(const IdptConstraints *constraints)
{
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, constraints))
    return 0;
  return take_samples(&curves, curves.sequences, MANY_SAMPLES).matches;
}
