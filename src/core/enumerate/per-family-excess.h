/* With per_family = K, a family of N members has min(K, N) matches. Where N is near K, the primes
 * of d decide which is less. A count there takes the likelier of the two for all the families, and
 * then takes off the excess: what it gave too much to the few in which the other is less. */
#pragma once

#include "core/enumerate/lattice-curve.h"

typedef struct {
  IdptSequence sequence;
  IdptInterval s;                /* at most IDPT_LONGEST_SEGMENT families */
  IdptLatticeCurve upper, lower; /* a family's members lie between these */
  uint64_t per_family;
  bool taken_as_full; /* each family was counted as K, and not as N */
} IdptPerFamilyGuess;

uint64_t idpt_per_family_sum_excess(const IdptPerFamilyGuess *guess);
