/* The triangles of any size in which r, or a quantity that is `listed`, has a given value. */
#pragma once

#include "base/job.h"
#include "explain/big-list.h"
#include "explain/sought.h"

/* Sorted. `complete` becomes false if the bounded factorisation of the value was not finished; the
 * triangles are then right, but there may be more.
 *
 * The candidates are counted before any is tried. More than 10⁶ are refused with
 * IDPT_ERROR_TOO_LARGE, as are fewer for a value of over 50 digits, to bound the memory. */
IdptBigList *idpt_big_search(const IdptSought *sought, bool multiples, IdptJob *job, bool *complete,
                             GError **error);
