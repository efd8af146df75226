/* An interval holds its length times φ(d)/d members, with an error below 2^primes. The lengths of
 * neighbouring families differ little, so a sieve that estimates φ(d)/d picks out the families
 * for which the guess may be wrong. Only they are counted. */
#include "core/enumerate/per-family-excess.h"

#include "core/enumerate/family-interval.h"

enum {
  MOST_ERROR = 1 << IDPT_MAX_PRIMES
};

typedef struct {
  double low, high;
} Range;

static Range find_heights(const IdptPerFamilyGuess *guess, const IdptLatticeCurve *curve)
{
  const double left = (double)idpt_lattice_curve_height(guess->sequence, curve, guess->s.min);
  const double right = (double)idpt_lattice_curve_height(guess->sequence, curve, guess->s.max);
  return (Range){MIN(left, right), MAX(left, right)};
}

/* The densities (sieve.h) of the s for which the guess may be wrong. */
static Range find_doubtful_densities(const IdptPerFamilyGuess *guess)
{
  const Range upper = find_heights(guess, &guess->upper),
              lower = find_heights(guess, &guess->lower);
  const double f = (double)idpt_sequence_f(guess->sequence), wanted = (double)guess->per_family;
  if (guess->taken_as_full)
    return (Range){0, f * (wanted + MOST_ERROR) / MAX(upper.low - lower.high, 1)};
  return (Range){f * MAX(wanted - MOST_ERROR, 0) / MAX(upper.high - lower.low, 1), 1};
}

static uint64_t count_members(const IdptPerFamilyGuess *guess, IdptSieve *sieve, uint32_t s)
{
  IdptFamilyInterval interval;
  interval.family = idpt_family(idpt_sequence_f(guess->sequence), s);
  interval.first = (uint64_t)idpt_lattice_curve_height(guess->sequence, &guess->lower, s) + 1;
  interval.last = (uint64_t)idpt_lattice_curve_height(guess->sequence, &guess->upper, s);
  idpt_family_interval_find_primes(&interval, sieve);
  return idpt_family_interval_count(&interval);
}

uint64_t idpt_per_family_sum_excess(const IdptPerFamilyGuess *guess)
{
  IdptSieve sieve = {idpt_sequence_s_step(guess->sequence), .last = (uint32_t)guess->s.max};
  const Range densities = find_doubtful_densities(guess);
  g_autofree uint32_t *doubtful = g_new(uint32_t, IDPT_LONGEST_SEGMENT);
  const size_t n_doubtful = idpt_sieve_choose_by_density(&sieve, (uint32_t)guess->s.min,
                                                         densities.low, densities.high, doubtful);
  uint64_t excess = 0;
  for (size_t i = 0; i < n_doubtful; i++) {
    const uint64_t members = count_members(guess, &sieve, doubtful[i]);
    excess +=
        (guess->taken_as_full ? guess->per_family : members) - MIN(guess->per_family, members);
  }
  idpt_sieve_clear(&sieve);
  return excess;
}
