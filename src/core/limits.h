/* Whether a query can be answered: it must have an end, and no match past the limits. For the
 * core's own use. */
#pragma once

#include "core/enumerate/constraints.h"

bool idpt_query_is_endless(const IdptQuery *query);
/* Whether a match past the limits lies within `part`: the query's constraints, or narrower ones. */
bool idpt_query_passes_limit(const IdptQuery *query, const IdptConstraints *part);
/* Names the limit that such a query meets first. */
void idpt_set_limit_error(const IdptQuery *query, GError **error);
