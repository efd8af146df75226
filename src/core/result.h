/* The triangles that match a query. None is stored: each question is answered from theorem 5.
 *
 * A result may be shared between threads, and remembers what it has counted. Functions that take
 * a job can be slow, and fail only when it is cancelled. The others return at once, apart from
 * idpt_result_new().
 *
 * A condition is the exception to both: it is tested on each triangle within the bounds when an
 * answer first needs that. A function with a job can then also fail with IDPT_ERROR_UNDEFINED, and
 * one that needs more matches than can be kept with IDPT_ERROR_MATCHES_LIMIT. A count and a stream
 * keep none. */
#pragma once

#include "base/job.h"
#include "core/findings.h"
#include "core/query.h"

typedef struct IdptResult IdptResult;

/* Fails with IDPT_ERROR_ENDLESS, IDPT_ERROR_SIDE_LIMIT or IDPT_ERROR_MULTIPLES_LIMIT. A fixed value
 * with many divisors makes it slow, as all its matches are listed. */
IdptResult *idpt_result_new(const IdptQuery *query, GError **error);
/* The same, and the job can cancel it. */
IdptResult *idpt_result_new_in_job(const IdptQuery *query, IdptJob *job, GError **error);
/* For a caller who wants no more than the first n_rows rows in this order. That also admits a
 * query which is endless or passes a limit further on, provided those rows are within it. */
IdptResult *idpt_result_new_head(const IdptQuery *query, IdptOrder order, uint64_t n_rows,
                                 IdptJob *job, GError **error);
/* That of c ≤ 1. */
IdptResult *idpt_result_new_empty(void);
IdptResult *idpt_result_ref(IdptResult *result);
void idpt_result_unref(IdptResult *result);

const IdptQuery *idpt_result_get_query(const IdptResult *result);
/* A translated warning if the query fixes an area that could not be factorised in full; else NULL.
 */
const char *idpt_result_get_notice(const IdptResult *result);
bool idpt_result_contains(const IdptResult *result, const IdptTriangle *triangle);
/* The result of the same query without its condition, which is this one if it has none. Borrowed.
 */
IdptResult *idpt_result_get_whole(IdptResult *result);
/* Only the matches whose d lies in an interval. As quick as making a result, and with a condition
 * it saves testing again. NULL if that query is refused. */
IdptResult *idpt_result_new_families(IdptResult *result, IdptInterval d);

/* What is known of the condition so far, while other threads may be testing it. All zero if there
 * is none. */
IdptFindings idpt_result_get_findings(const IdptResult *result);
/* Tests the condition, if there is one, and keeps the matches, which makes later answers quick. */
bool idpt_result_keep_matches(IdptResult *result, IdptJob *job, GError **error);

bool idpt_result_count(IdptResult *result, IdptJob *job, uint64_t *count, GError **error);

/* Up to `capacity` rows from row `first`, counted from 0; fewer only at the end of the result.
 * Rows at the start of an order, reversed or not, do not wait for a count, and a page next to a
 * recent one is quicker than a jump. */
bool idpt_result_get_rows(IdptResult *result, IdptOrder order, uint64_t first, size_t capacity,
                          IdptJob *job, IdptTriangle *rows, size_t *n_rows, GError **error);

/* Consecutive rows that have a triangle of the result as near their middle as can be, without the
 * count that their numbers would take. They are fewer than `capacity` only if they are all. */
bool idpt_result_get_rows_around(IdptResult *result, IdptOrder order, const IdptTriangle *triangle,
                                 size_t capacity, IdptJob *job, IdptTriangle *rows, size_t *n_rows,
                                 GError **error);

/* The row of a triangle that the result contains. */
bool idpt_result_find_row(IdptResult *result, IdptOrder order, const IdptTriangle *triangle,
                          IdptJob *job, uint64_t *row, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptResult, idpt_result_unref)
