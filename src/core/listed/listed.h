/* A query that fixes a value (see idpt_query_get_fixed()) has few matches, and those come from the
 * value's prime factors. They are listed, and so need no limit on multiples. */
#pragma once

#include "core/enumerate/constraints.h"

/* The matches of such a query that are within the limits, in no order: seldom many, but over a
 * million for a leg with very many divisors. NULL instead if a match past the limits lies within
 * the bounds of `watched`, which may be NULL. `complete` says whether the value was factorised in
 * full, as any of 64 bits is. */
GArray *idpt_list_matches(const IdptQuery *query, const IdptConstraints *watched, bool *complete);
