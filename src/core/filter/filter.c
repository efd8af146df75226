#include "core/filter/filter.h"

#include "base/error.h"
#include "base/lock.h"
#include "core/order/sort.h"

enum {
  FIRST_BAND = 1 << 11,
  LONGEST_BAND = 1 << 18,
};

/* The first matches in an order. An array never changes once it is here. */
typedef struct {
  IdptOrder order;
  GArray *rows;
  IdptRankCursor cursor; /* in the whole, after the last triangle that was tested for them */
  bool are_all;
} Leading;

struct IdptFilter {
  IdptFormula *condition;
  IdptResultCache *cache;
  IdptScan *keeping, *counting;
  GMutex lock;
  Leading leading; /* of the order that was asked for last */
};

IdptFilter *idpt_filter_new(IdptFormula *condition, const IdptConstraints *whole,
                            IdptResultCache *cache)
{
  IdptFilter *filter = g_new0(IdptFilter, 1);
  filter->condition = condition;
  filter->cache = cache;
  filter->keeping = idpt_scan_new(condition, whole, true);
  filter->counting = idpt_scan_new(condition, whole, false);
  g_mutex_init(&filter->lock);
  return filter;
}

void idpt_filter_free(IdptFilter *filter)
{
  idpt_scan_free(filter->keeping);
  idpt_scan_free(filter->counting);
  idpt_formula_unref(filter->condition);
  g_clear_pointer(&filter->leading.rows, g_array_unref);
  g_mutex_clear(&filter->lock);
  g_free(filter);
}

const IdptFormula *idpt_filter_get_condition(const IdptFilter *filter)
{
  return filter->condition;
}

IdptFindings idpt_filter_get_findings(IdptFilter *filter)
{
  const IdptFindings kept = idpt_scan_get_findings(filter->keeping);
  const IdptFindings counted = idpt_scan_get_findings(filter->counting);
  return counted.finished || counted.undefined.a != 0 || counted.tested > kept.tested ? counted
                                                                                      : kept;
}

bool idpt_filter_count(IdptFilter *filter, IdptJob *job, uint64_t *count, GError **error)
{
  /* A scan that is keeping the matches counts them too, unless they turn out to be too many. */
  if (idpt_scan_is_running(filter->keeping))
    idpt_scan_finish(filter->keeping, job, NULL);
  if (!idpt_filter_get_findings(filter).finished && !idpt_scan_finish(filter->counting, job, error))
    return false;
  *count = idpt_filter_get_findings(filter).held;
  return true;
}

GArray *idpt_filter_keep_matches(IdptFilter *filter, IdptJob *job, GError **error)
{
  return idpt_scan_finish(filter->keeping, job, error) ? idpt_filter_get_matches(filter) : NULL;
}

GArray *idpt_filter_get_matches(IdptFilter *filter)
{
  return idpt_scan_get_matches(filter->keeping);
}

/* With a new reference to its rows, which are NULL if none are known in this order. */
static Leading recall(IdptFilter *filter, IdptOrder order)
{
  IDPT_LOCK(&filter->lock);
  Leading leading = filter->leading;
  if (leading.rows == NULL || leading.order.key != order.key ||
      leading.order.reverse != order.reverse)
    return (Leading){.order = order};
  g_array_ref(leading.rows);
  return leading;
}

static void remember(IdptFilter *filter, const Leading *leading)
{
  IDPT_LOCK(&filter->lock);
  g_clear_pointer(&filter->leading.rows, g_array_unref);
  filter->leading = *leading;
  g_array_ref(leading->rows);
}

GArray *idpt_filter_get_leading(IdptFilter *filter, IdptOrder order, uint64_t least)
{
  GArray *matches = idpt_filter_get_matches(filter);
  if (matches != NULL && order.key == IDPT_QUANTITY_D && !order.reverse)
    return g_array_ref(matches);
  Leading leading = recall(filter, order);
  if (leading.rows != NULL && (leading.are_all || leading.rows->len >= least))
    return leading.rows;
  g_clear_pointer(&leading.rows, g_array_unref);
  if (matches == NULL)
    return NULL;
  leading = (Leading){order, g_array_copy(matches), .are_all = true};
  idpt_sort_triangles((IdptTriangle *)leading.rows->data, leading.rows->len, order);
  remember(filter, &leading);
  return leading.rows;
}

/* Tests the whole's next rows, and appends their matches. */
static bool read_band(const IdptFilter *filter, const IdptRankIndex *ranks, Leading *leading,
                      IdptJob *job, GError **error)
{
  g_autoptr(GArray) band = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  idpt_rank_index_read(ranks, CLAMP(leading->cursor.row, FIRST_BAND, LONGEST_BAND), job,
                       &leading->cursor, band);
  IdptTriangle *rows = (IdptTriangle *)band->data;
  idpt_sort_triangles(rows, band->len, leading->order);
  for (size_t first = 0; first < band->len; first += FIRST_BAND) {
    const size_t n_rows = MIN(band->len - first, FIRST_BAND);
    bool holds[FIRST_BAND];
    if (!idpt_formula_test_rows(filter->condition, rows + first, n_rows, job, holds, error))
      return false;
    g_array_append_vals(leading->rows, rows + first,
                        (guint)idpt_rows_keep(rows + first, holds, n_rows));
  }
  leading->are_all = leading->cursor.position >= ranks->length;
  return idpt_job_check(job, error);
}

GArray *idpt_filter_find_leading(IdptFilter *filter, IdptOrder order, uint64_t least, IdptJob *job,
                                 GError **error)
{
  GArray *known = idpt_filter_get_leading(filter, order, least);
  if (known != NULL)
    return known;
  if (least > IDPT_MAX_KEPT_MATCHES)
    return idpt_filter_keep_matches(filter, job, error) != NULL
               ? idpt_filter_get_leading(filter, order, least)
               : NULL;

  Leading leading = recall(filter, order);
  g_autoptr(GArray) before = leading.rows;
  g_autoptr(GArray) rows =
      before != NULL ? g_array_copy(before) : g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  leading.rows = rows;
  const IdptRankIndex ranks = idpt_result_cache_get_index(filter->cache, order);
  while (rows->len < least && !leading.are_all) {
    /* Matches that are slow in coming are found sooner by a scan that is under way. */
    if (leading.cursor.row > 4 * (uint64_t)LONGEST_BAND && idpt_scan_is_running(filter->keeping))
      idpt_scan_finish(filter->keeping, job, NULL);
    if (idpt_filter_get_matches(filter) != NULL)
      return idpt_filter_get_leading(filter, order, least);
    if (!read_band(filter, &ranks, &leading, job, error))
      return NULL;
  }
  remember(filter, &leading);
  return g_steal_pointer(&rows);
}
