/* An iterator visits the families within the bounds, and yields the interval of r of each. */
#pragma once

#include "base/job.h"
#include "core/enumerate/bound-curves.h"
#include "core/enumerate/family-interval.h"

/* Consecutive families over which the matches lie in a strip far narrower than the step from one r
 * to the next. At index start + i, the strip's top lies (phase + i·slope) mod 2³² units above a
 * whole r, and it is `depth` units deep. 2³² units make one step of r. */
typedef struct {
  uint64_t start, end;
  uint32_t phase, slope, depth;
} IdptNarrowStrip;

typedef struct {
  const IdptBoundCurves *curves;
  IdptJob *job;
  IdptInterval d;
  IdptSequence sequence, later_sequences;
  uint64_t index, last;
  uint64_t try_all_end; /* before this index, every family is tried */
  uint64_t stride;      /* how many families to judge together next */
  IdptNarrowStrip narrow;
  IdptSieve sieve;

  /* The caller may set these before the first step. */
  bool first_only; /* yield one member of each family, which saves finding the primes of d */
  uint64_t most_steps;

  bool counting; /* an interval may then hold more members than per_family allows */
  uint64_t steps;
  bool stopped; /* by the job or by most_steps, before the end */
} IdptFamilyIter;

/* Goes through the sequences one after another, each in order of d. */
void idpt_family_iter_init(IdptFamilyIter *iter, const IdptBoundCurves *curves,
                           IdptSequence sequences, IdptInterval d, IdptJob *job);
void idpt_family_iter_clear(IdptFamilyIter *iter);
/* The interval may turn out to have no member. */
bool idpt_family_iter_next(IdptFamilyIter *iter, IdptFamilyInterval *interval);
/* The members of all the families that are left. */
uint64_t idpt_family_iter_count(IdptFamilyIter *iter);
/* Takes up to a batch of matches, perhaps none. Returning false ends the visit. */
typedef bool (*IdptBatchVisitor)(const IdptTriangle *rows, size_t n_rows, void *data);
/* Hands over those members. False if the visitor or the job ended that. */
bool idpt_family_iter_visit(IdptFamilyIter *iter, IdptBatchVisitor visit, void *data);

/* Iterates over all sequences together, in order of d. It must not be moved once begun. */
typedef struct {
  IdptBoundCurves curves;
  size_t n_iters;
  IdptFamilyIter iters[2];
  IdptFamilyInterval waiting[2];
  bool has_waiting[2];
} IdptMergedIter;

void idpt_merged_iter_init(IdptMergedIter *merged, const IdptConstraints *constraints,
                           IdptJob *job);
void idpt_merged_iter_clear(IdptMergedIter *merged);
bool idpt_merged_iter_next(IdptMergedIter *merged, IdptFamilyInterval *interval);

/* Finds any one match in these sequences, as the first member of `interval`. */
bool idpt_find_any_match(const IdptBoundCurves *curves, IdptSequence sequences, IdptInterval d,
                         IdptJob *job, IdptFamilyInterval *interval);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptFamilyIter, idpt_family_iter_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptMergedIter, idpt_merged_iter_clear)
