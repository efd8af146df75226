/* Whether a query can be answered: it must have an end, and no match past the limits. All but
 * the first function are for the core's own use. */
#pragma once

#include "core/enumerate/constraints.h"

bool idpt_query_is_endless(const IdptQuery *query);
/* Whether a match past the limits lies within `part`: the query's constraints, or narrower ones.
 * Also true if a short search cannot tell. */
bool idpt_query_passes_limit(const IdptQuery *query, const IdptConstraints *part);
/* For a query with multiples that has an end and fixes no value: whether they can be counted. */
bool idpt_query_can_count_multiples(const IdptQuery *query);
/* Whether a short search finds a match. The query bounds a length, and has no `side` or `leg`. */
bool idpt_query_is_seen_to_match(const IdptQuery *query);
/* Names the limit that a refused query meets first, and says if the search left that open. */
void idpt_set_limit_error(const IdptQuery *query, GError **error);
