/* Queries that fix a side have few matches, and those come from the side's prime factors. */
#pragma once

#include "core/enumerate/constraints.h"

/* By `side` or equal bounds on a, b or c; for IDPTs also by equal bounds on n or a + b + c. */
bool idpt_query_fixes_side(const IdptQuery *query);

/* The matches of such a query that are within the limits, in no order. NULL instead if a match past
 * the limits lies within the bounds of `watched`, which may be NULL. */
GArray *idpt_fixed_side_list(const IdptQuery *query, const IdptConstraints *watched);
