/* Bounds as they are typed into Find: "c < 100", "10 < a ≤ 20 and area >= 30". */
#pragma once

#include "core/query.h"

/* Whether the text consists only of bounds that a query can have. If so, `query` has just those. */
bool idpt_typed_bounds_parse(const char *text, IdptQuery *query);
