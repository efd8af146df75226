/* Queries that fix a side have few matches, and those come from the side's prime factors. */
#pragma once

#include "core/scope.h"

/* By `side`, or by equal bounds on a, b or c. For IDPTs, equal bounds on n or the perimeter serve
 * too. */
bool idpt_query_fixes_side(const IdptQuery *query);

/* The matches of such a query that are within the limits, by d and then a. NULL instead if a match
 * past the limits lies within the bounds of `watched`, which may be NULL. */
GArray *idpt_side_list(const IdptQuery *query, const IdptScope *watched);
