/* Finding the matches of a query with multiples from the IDPTs that they are multiples of. Up to a
 * size N that takes at most about N^(2/3) steps, where visiting every d takes N. */
#pragma once

#include "core/enumerate/family-iter.h"

typedef enum {
  IDPT_MULTIPLES_COUNT,
  IDPT_MULTIPLES_VISIT,
} IdptMultiplesUse;

typedef struct {
  const IdptConstraints *constraints;
  uint64_t last_small_k; /* any value gives the same answer, but not in the same time */
  double steps;          /* roughly, in those of an iterator */
} IdptMultiplesPlan;

/* False if this is not the quicker way, or does not apply: without multiples, with per_family or
 * with a list. The curves come from idpt_bound_curves_init_narrowed(), and keep c within the limit.
 */
bool idpt_multiples_plan(const IdptBoundCurves *curves, IdptMultiplesUse use,
                         IdptMultiplesPlan *plan);

/* Both run on all of the job's threads, and leave out matches if that is cancelled. */
uint64_t idpt_multiples_count(const IdptMultiplesPlan *plan, IdptJob *job);
/* In no order, and from several threads at once. */
void idpt_multiples_visit(const IdptMultiplesPlan *plan, IdptJob *job, IdptBatchVisitor visit,
                          void *data);
