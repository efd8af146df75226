/* A scan visits the families of an outline and yields the run of each. */
#pragma once

#include "base/job.h"
#include "core/outline.h"
#include "core/run.h"

/* A stretch of a lane where the outline is far lower than the step between two r. At index
 * start + i, its top lies (phase + i·slope) mod 2³² units above some r, and it is `depth` units
 * deep; 2³² units make one r. */
typedef struct {
  uint64_t start, end;
  uint32_t phase, slope, depth;
} IdptSliver;

typedef struct {
  const IdptOutline *outline;
  IdptJob *job;
  IdptInterval d;
  IdptLane lane, later_lanes;
  uint64_t index, last;
  uint64_t plain_end; /* up to here, every family is tried */
  uint64_t stride;    /* the length of the next stretch to look over */
  IdptSliver sliver;
  IdptSieve sieve;

  /* The caller may set these before the first run. */
  bool first_only; /* yield one member of each run, which saves finding the primes of d */
  uint64_t most_steps;

  uint64_t steps;
  bool stopped; /* by the job or by most_steps, before the end */
} IdptScan;

/* Goes through the lanes one after another, each in order of d. */
void idpt_scan_init(IdptScan *scan, const IdptOutline *outline, IdptLane lanes, IdptInterval d,
                    IdptJob *job);
void idpt_scan_clear(IdptScan *scan);
/* A run may turn out to have no member. */
bool idpt_scan_next(IdptScan *scan, IdptRun *run);

/* All lanes of a scope together, in order of d. It must not be moved once begun. */
typedef struct {
  IdptOutline outline;
  size_t n_scans;
  IdptScan scans[2];
  IdptRun waiting[2];
  bool has_waiting[2];
} IdptMerge;

void idpt_merge_init(IdptMerge *merge, const IdptScope *scope, IdptJob *job);
void idpt_merge_clear(IdptMerge *merge);
bool idpt_merge_next(IdptMerge *merge, IdptRun *run);

/* Finds any match in these lanes, as the first member of `run`. */
bool idpt_outline_find(const IdptOutline *outline, IdptLane lanes, IdptInterval d, IdptJob *job,
                       IdptRun *run);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptScan, idpt_scan_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptMerge, idpt_merge_clear)
