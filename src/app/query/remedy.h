/* The one click that mends a refused query. */
#pragma once

#include "core/findings.h"
#include "core/query.h"

/* Mends a query that idpt_result_new() refused with this error, and returns a translated label
 * for the button that offers it. NULL for any other error. */
const char *idpt_remedy_apply(IdptQuery *query, const GError *refusal);
/* The same for a query that is known to have matches with a side past the limit. */
const char *idpt_remedy_limit_sides(IdptQuery *query);
/* The same for a condition with too many matches to keep. The label is the caller's to free. */
char *idpt_remedy_narrow(IdptQuery *query, const IdptFindings *findings);
