/* The first rows of an order, from a single pass over the families. */
#pragma once

#include "base/job.h"
#include "core/enumerate/constraints.h"

/* Returns the first `least` matches, sorted, and any that tie in key with the last of them; or all,
 * if they are fewer. The key has few ties. */
GArray *idpt_find_leading_rows(const IdptConstraints *constraints, IdptOrder order, size_t least,
                               IdptJob *job);
