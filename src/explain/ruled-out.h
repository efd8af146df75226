/* Why no triangle has a value, where a theorem says so. */
#pragma once

#include "base/job.h"
#include "explain/sought.h"

/* A translated sentence or two on why no IDPT has the value, or with `multiples` no triangle at
 * all. NULL if no simple rule says so, or if the job is cancelled. It may factorise the value. */
char *idpt_explain_ruled_out(const IdptSought *sought, bool multiples, IdptJob *job);
