/* What a result remembers: its total, and cursors and pages along each order. Only finished work is
 * stored, and the lock is held only to copy, so no thread waits for another's work. */
#pragma once

#include "core/order/rank-index.h"

typedef struct IdptResultCache IdptResultCache;

IdptResultCache *idpt_result_cache_new(const IdptConstraints *constraints);
void idpt_result_cache_free(IdptResultCache *cache);

IdptRankIndex idpt_result_cache_get_index(IdptResultCache *cache, IdptOrder order);

bool idpt_result_cache_get_total(IdptResultCache *cache, uint64_t *total);
/* Takes over `checkpoints`, an array of IdptCheckpoint. */
void idpt_result_cache_set_total(IdptResultCache *cache, uint64_t total, GArray *checkpoints);

/* Every cursor known on the index, in no order, as an array of IdptRankCursor. */
GArray *idpt_result_cache_get_cursors(IdptResultCache *cache, const IdptRankIndex *ranks);
void idpt_result_cache_add_cursor(IdptResultCache *cache, const IdptRankIndex *ranks,
                                  const IdptRankCursor *cursor);
/* idpt_rank_index_seek() from the nearest cursors known. False if the job is cancelled. */
bool idpt_result_cache_seek(IdptResultCache *cache, const IdptRankIndex *ranks, uint64_t row,
                            IdptJob *job, IdptRankCursor *cursor);

/* Copies rows from `first` on out of one stored page, and returns how many. */
size_t idpt_result_cache_get_rows(IdptResultCache *cache, IdptOrder order, uint64_t first,
                                  size_t capacity, IdptTriangle *rows);
/* Takes over `rows`, which are sorted. */
void idpt_result_cache_add_page(IdptResultCache *cache, IdptOrder order, uint64_t first,
                                GArray *rows);
