/* Points with whole s and r under a curve, whether or not the two are coprime. Each sequence of
 * IDPTs has its own lattice: where d is odd so is s, and where d is even r is odd. */
#pragma once

#include "core/enumerate/family-sequence.h"

/* The curve ss·s² + sr·s·r + rr·r² = level. Only ss can be below 0. */
typedef struct {
  int64_t ss, sr, rr, level;
} IdptConic;

/* The line r = s·rise/run. Neither is above 2⁶⁶. */
typedef struct {
  IdptWide rise, run;
} IdptSlope;

static inline int64_t idpt_conic_at(const IdptConic *conic, int64_t s, int64_t r)
{
  return conic->ss * s * s + (conic->sr * s + conic->rr * r) * r;
}

/* The area of the triangle at a point, by [C5a] and [C5b]. */
static inline IdptWide idpt_lattice_area_at(IdptSequence sequence, uint64_t s, uint64_t r)
{
  return (IdptWide)(s * r) * ((s + r) * (s + r + (sequence == IDPT_SEQUENCE_EVEN ? s : r)));
}

/* In all that follows the curve passes, at every s asked about, through triangles whose legs are in
 * order and whose sides are within the limit. */

/* The greatest r on or under the conic. */
int64_t idpt_conic_height(const IdptConic *conic, int64_t s);
/* The greatest r at which the area is at most this. */
int64_t idpt_lattice_area_height(IdptSequence sequence, IdptWide area, int64_t s);

/* The points of the lattice from r = 1 up to this height, at one of its s. */
static inline uint64_t idpt_lattice_column(IdptSequence sequence, uint64_t height)
{
  return sequence == IDPT_SEQUENCE_EVEN ? (height + 1) / 2 : height;
}

/* The same up to a curve, summed over an interval of s that starts above 0 and may be empty. A
 * line takes the logarithm of the interval's length in steps, and the others its power 2/3. */
uint64_t idpt_lattice_count_under_conic(IdptSequence sequence, const IdptConic *conic,
                                        IdptInterval s);
uint64_t idpt_lattice_count_under_area(IdptSequence sequence, IdptWide area, IdptInterval s);
uint64_t idpt_lattice_count_under_line(IdptSequence sequence, IdptSlope slope, IdptInterval s);
