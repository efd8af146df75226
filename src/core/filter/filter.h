/* A filter is the part of a result that its condition adds. It picks from the whole, which is what
 * the bounds alone leave, and remembers what it has found. Any thread may use it.
 *
 * Functions that take a job fail as idpt_scan_finish() does. */
#pragma once

#include "core/filter/scan.h"
#include "core/order/result-cache.h"

typedef struct IdptFilter IdptFilter;

/* Takes over the condition, and borrows the whole's constraints and cache. */
IdptFilter *idpt_filter_new(IdptFormula *condition, const IdptConstraints *whole,
                            IdptResultCache *cache);
void idpt_filter_free(IdptFilter *filter);

const IdptFormula *idpt_filter_get_condition(const IdptFilter *filter);
IdptFindings idpt_filter_get_findings(IdptFilter *filter);
/* For any number of matches, and in constant memory. */
bool idpt_filter_count(IdptFilter *filter, IdptJob *job, uint64_t *count, GError **error);

/* All the matches, by d and then a. They last as long as the filter. */
GArray *idpt_filter_keep_matches(IdptFilter *filter, IdptJob *job, GError **error);
/* The same if they have been kept already; else NULL. */
GArray *idpt_filter_get_matches(IdptFilter *filter);

/* A new reference to the first matches in an order: at least `least` of them, unless they are all.
 * It tests no further than it must, so the start of a large result comes early. */
GArray *idpt_filter_find_leading(IdptFilter *filter, IdptOrder order, uint64_t least, IdptJob *job,
                                 GError **error);
/* The same if that takes no more testing; else NULL. */
GArray *idpt_filter_get_leading(IdptFilter *filter, IdptOrder order, uint64_t least);
