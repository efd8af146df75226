/* Counting IDPTs in about c^(2/5) steps, where visiting the families takes √c. */
#pragma once

#include "base/job.h"
#include "core/enumerate/bound-curves.h"

/* Whether that is the quicker way. The curves come from idpt_bound_curves_init_narrowed(). */
bool idpt_hull_count_pays(const IdptBoundCurves *curves);
/* Roughly how long it takes for so many families, in steps of an iterator (family-iter.h). */
double idpt_hull_count_estimate_steps(double families);

/* For constraints within the limits, without multiples or a list. It runs on all of the job's
 * threads, and the answer means nothing if that is cancelled. */
uint64_t idpt_hull_count(const IdptBoundCurves *curves, IdptJob *job);
/* The same on the caller's thread, for a count that is one short part of a job. */
uint64_t idpt_hull_count_alone(const IdptBoundCurves *curves);
