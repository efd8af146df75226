/* Counting and gathering matches on all of a job's threads. Here and in rank-index.h, a cancelled
 * job makes a function return early with a meaningless answer, so look at the job before using it.
 */
#pragma once

#include "core/enumerate/family-iter.h"

/* The families within narrowed curves, divided by d into chunks for the threads. */
typedef struct {
  const IdptBoundCurves *curves;
  size_t n_chunks;
} IdptChunks;

/* About how many families the curves' interval of d holds. */
uint64_t idpt_bound_curves_count_families(const IdptBoundCurves *curves);
/* At least `least` chunks, if there are enough families. */
IdptChunks idpt_chunks_new(const IdptBoundCurves *curves, size_t least);
IdptInterval idpt_chunks_get(const IdptChunks *chunks, size_t index);

typedef struct {
  uint64_t d, count; /* how many matches lie below d */
} IdptCheckpoint;

/* `checkpoints` is NULL, or an array of IdptCheckpoint to append to. A count along the hull
 * (hull-count.h) has none. */
uint64_t idpt_count_matches(const IdptConstraints *constraints, IdptJob *job, GArray *checkpoints);
/* Appends matches in any order, while `triangles` is shorter than `most`. True if all fitted. */
bool idpt_gather_matches(const IdptConstraints *constraints, size_t most, IdptJob *job,
                         GArray *triangles);
/* The limits that per_family sets to the IDPTs of an interval of d. */
IdptPerFamilyLimits *idpt_find_per_family_limits(const IdptConstraints *constraints, IdptInterval d,
                                                 IdptJob *job);
