/* A scan tests a condition on every triangle within some constraints, on all of a job's threads.
 *
 * It goes from one power of ten of c to the next. So the least example and counterexample are sure
 * long before the end, and a scan that was cancelled starts again from the last such power. Any
 * thread may ask for its work: one does it, and the others wait. */
#pragma once

#include "base/job.h"
#include "core/enumerate/constraints.h"
#include "core/findings.h"
#include "core/formula.h"

typedef struct IdptScan IdptScan;

/* Borrows the first two. A scan that `keeps` the matches ends once there are too many. */
IdptScan *idpt_scan_new(const IdptFormula *condition, const IdptConstraints *constraints,
                        bool keeps);
void idpt_scan_free(IdptScan *scan);

/* Fails when cancelled, with IDPT_ERROR_UNDEFINED, or with IDPT_ERROR_MATCHES_LIMIT. Pausing the
 * job has no effect, since work that is not paused may be waiting for this. */
bool idpt_scan_finish(IdptScan *scan, IdptJob *job, GError **error);

/* These return at once. */
IdptFindings idpt_scan_get_findings(IdptScan *scan);
bool idpt_scan_is_running(IdptScan *scan);
/* The matches by d and then a, or NULL unless a scan that keeps them has finished. */
GArray *idpt_scan_get_matches(IdptScan *scan);
