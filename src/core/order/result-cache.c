/* Cursors and pages are kept in ring buffers, so the newest replace the oldest. */
#include "core/order/result-cache.h"

#include "base/lock.h"
#include "core/enumerate/parallel-count.h"

enum {
  N_CURSORS = 256,
  N_PAGES = 8,
};

typedef struct {
  IdptOrder order;
  IdptRankCursor cursor;
} StoredCursor;

typedef struct {
  IdptOrder order;
  uint64_t first;
  GArray *rows;
} Page;

struct IdptResultCache {
  const IdptConstraints *constraints;
  GMutex lock;
  IdptRankIndex
      ranks[IDPT_N_QUANTITIES]; /* by key; their constraints are NULL until they are made */
  uint64_t total;
  GArray *checkpoints; /* NULL until the total is known */
  StoredCursor cursors[N_CURSORS];
  Page pages[N_PAGES];
  size_t n_cursors, n_pages; /* ever added */
};

IdptResultCache *idpt_result_cache_new(const IdptConstraints *constraints)
{
  IdptResultCache *cache = g_new0(IdptResultCache, 1);
  cache->constraints = constraints;
  g_mutex_init(&cache->lock);
  return cache;
}

void idpt_result_cache_free(IdptResultCache *cache)
{
  for (size_t i = 0; i < N_PAGES; i++)
    g_clear_pointer(&cache->pages[i].rows, g_array_unref);
  g_clear_pointer(&cache->checkpoints, g_array_unref);
  g_mutex_clear(&cache->lock);
  g_free(cache);
}

IdptRankIndex idpt_result_cache_get_index(IdptResultCache *cache, IdptOrder order)
{
  IdptRankIndex ranks;
  {
    IDPT_LOCK(&cache->lock);
    ranks = cache->ranks[order.key];
  }
  if (ranks.constraints == NULL) {
    ranks = idpt_rank_index_new(cache->constraints, order);
    IDPT_LOCK(&cache->lock);
    cache->ranks[order.key] = ranks;
  }
  ranks.order = order;
  return ranks;
}

bool idpt_result_cache_get_total(IdptResultCache *cache, uint64_t *total)
{
  IDPT_LOCK(&cache->lock);
  *total = cache->total;
  return cache->checkpoints != NULL;
}

void idpt_result_cache_set_total(IdptResultCache *cache, uint64_t total, GArray *checkpoints)
{
  IDPT_LOCK(&cache->lock);
  g_clear_pointer(&cache->checkpoints, g_array_unref);
  cache->total = total;
  cache->checkpoints = checkpoints;
}

/* A cursor that was made for the opposite direction can be turned round once the total is known. */
static void offer_cursor(const IdptResultCache *cache, const IdptRankIndex *ranks, bool reverse,
                         IdptRankCursor cursor, GArray *cursors)
{
  if (reverse != ranks->order.reverse) {
    if (cache->checkpoints == NULL)
      return;
    cursor = (IdptRankCursor){ranks->length - cursor.position, cache->total - cursor.row,
                              cursor.spacing};
  }
  g_array_append_val(cursors, cursor);
}

GArray *idpt_result_cache_get_cursors(IdptResultCache *cache, const IdptRankIndex *ranks)
{
  GArray *cursors = g_array_new(FALSE, FALSE, sizeof(IdptRankCursor));
  IDPT_LOCK(&cache->lock);
  offer_cursor(cache, ranks, false, (IdptRankCursor){0}, cursors);
  offer_cursor(cache, ranks, true, (IdptRankCursor){0}, cursors);
  for (const StoredCursor *stored = cache->cursors;
       stored < cache->cursors + MIN(cache->n_cursors, N_CURSORS); stored++)
    if (stored->order.key == ranks->order.key)
      offer_cursor(cache, ranks, stored->order.reverse, stored->cursor, cursors);

  const GArray *checkpoints = cache->checkpoints;
  if (checkpoints != NULL && ranks->order.key == IDPT_QUANTITY_D && ranks->length > 0)
    for (guint i = 0; i < checkpoints->len; i++) {
      IdptCheckpoint checkpoint = g_array_index(checkpoints, IdptCheckpoint, i);
      IdptWide position = (checkpoint.d - ranks->least_key) * ranks->stride;
      offer_cursor(cache, ranks, false, (IdptRankCursor){position, checkpoint.count, 0}, cursors);
    }
  return cursors;
}

void idpt_result_cache_add_cursor(IdptResultCache *cache, const IdptRankIndex *ranks,
                                  const IdptRankCursor *cursor)
{
  IDPT_LOCK(&cache->lock);
  cache->cursors[cache->n_cursors++ % N_CURSORS] = (StoredCursor){ranks->order, *cursor};
}

bool idpt_result_cache_seek(IdptResultCache *cache, const IdptRankIndex *ranks, uint64_t row,
                            IdptJob *job, IdptRankCursor *cursor)
{
  g_autoptr(GArray) cursors = idpt_result_cache_get_cursors(cache, ranks);
  const IdptRankCursor *beyond = NULL;
  *cursor = (IdptRankCursor){0};
  for (guint i = 0; i < cursors->len; i++) {
    const IdptRankCursor *known = &g_array_index(cursors, IdptRankCursor, i);
    if (known->row <= row && known->position >= cursor->position)
      *cursor = *known;
    else if (known->row > row && (beyond == NULL || known->position < beyond->position))
      beyond = known;
  }
  idpt_rank_index_seek(ranks, row, beyond, job, cursor);
  if (idpt_job_is_cancelled(job))
    return false;
  idpt_result_cache_add_cursor(cache, ranks, cursor);
  return true;
}

size_t idpt_result_cache_get_rows(IdptResultCache *cache, IdptOrder order, uint64_t first,
                                  size_t capacity, IdptTriangle *rows)
{
  size_t n_rows = 0;
  IDPT_LOCK(&cache->lock);
  for (const Page *page = cache->pages; page < cache->pages + N_PAGES && n_rows == 0; page++)
    if (page->rows != NULL && page->order.key == order.key &&
        page->order.reverse == order.reverse && first >= page->first &&
        first - page->first < page->rows->len) {
      size_t offset = (size_t)(first - page->first);
      n_rows = MIN(capacity, page->rows->len - offset);
      memcpy(rows, &g_array_index(page->rows, IdptTriangle, offset), n_rows * sizeof *rows);
    }
  return n_rows;
}

void idpt_result_cache_add_page(IdptResultCache *cache, IdptOrder order, uint64_t first,
                                GArray *rows)
{
  IDPT_LOCK(&cache->lock);
  Page *page = &cache->pages[cache->n_pages++ % N_PAGES];
  g_clear_pointer(&page->rows, g_array_unref);
  *page = (Page){order, first, rows};
}
