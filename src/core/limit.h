/* Whether a query has an end, and stays within the limits. */
#pragma once

#include "core/scope.h"

bool idpt_query_is_endless(const IdptQuery *query);
/* Whether a match past the limits lies within `part`, which is the query's scope or less. */
bool idpt_query_passes_limit(const IdptQuery *query, const IdptScope *part);
void idpt_scope_keep_within_limit(IdptScope *scope);

void idpt_set_endless_error(GError **error);
void idpt_set_limit_error(const IdptQuery *query, GError **error);
