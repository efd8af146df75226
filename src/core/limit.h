/* Whether a query has an end, and stays within the limits. */
#pragma once

#include "core/enumerate/constraints.h"

bool idpt_query_is_endless(const IdptQuery *query);
/* Whether a match past the limits lies within `part`: the query's constraints, or narrower ones. */
bool idpt_query_passes_limit(const IdptQuery *query, const IdptConstraints *part);
void idpt_set_limit_error(const IdptQuery *query, GError **error);
