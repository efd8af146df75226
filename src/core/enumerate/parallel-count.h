/* Counting and gathering matches on all of a job's threads. Here and in rank-index.h, a cancelled
 * job makes a function return early with a meaningless answer, so look at the job before using it.
 */
#pragma once

#include "core/enumerate/chunks.h"
#include "core/enumerate/family-iter.h"

typedef struct {
  uint64_t d, count; /* how many matches lie below d */
} IdptCheckpoint;

/* `checkpoints` is NULL, or an array of IdptCheckpoint to append to. Only a count that visits
 * the families has any. */
uint64_t idpt_count_matches(const IdptConstraints *constraints, IdptJob *job, GArray *checkpoints);
/* Appends matches in any order, while `triangles` is shorter than `most`. True if all fitted. */
bool idpt_gather_matches(const IdptConstraints *constraints, size_t most, IdptJob *job,
                         GArray *triangles);
/* The limits that per_family sets to the IDPTs of an interval of d. */
IdptPerFamilyLimits *idpt_find_per_family_limits(const IdptConstraints *constraints, IdptInterval d,
                                                 IdptJob *job);
