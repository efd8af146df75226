#include "core/filter/scan.h"

#include "base/error.h"
#include "base/lock.h"
#include "base/parallel.h"
#include "core/enumerate/parallel-count.h"
#include "core/order/sort.h"

enum {
  FIRST_BAND_END = 1000,
  LEAST_CHUNKS = 64,
  REPORT_ROWS = 1 << 15, /* that a thread tests between two looks at the shared findings */
  WAIT_MS = 10,
};

struct IdptScan {
  const IdptFormula *condition;
  const IdptConstraints *constraints;

  GMutex lock; /* guards the rest */
  bool running;
  IdptFindings findings; /* as they stand */
  IdptFindings settled;  /* as they stood at c_done */
  uint64_t c_done;
  GArray *matches; /* NULL unless they are kept */
  GError *failure;
};

/* The least triangle of each kind among some rows. A c of UINT64_MAX stands for none. */
typedef struct {
  IdptTriangle example, counterexample, undefined;
} Least;

#define NO_TRIANGLE ((IdptTriangle){.c = UINT64_MAX})

/* The triangles between two values of c. */
typedef struct {
  IdptScan *scan;
  IdptJob *job;
  IdptChunks chunks;
  bool keeps;
  Least least; /* guarded by the scan's lock */
} Band;

/* What one thread has found since it last reported. */
typedef struct {
  uint64_t tested, held;
  Least least;
  GArray *matches;
} Share;

IdptScan *idpt_scan_new(const IdptFormula *condition, const IdptConstraints *constraints,
                        bool keeps)
{
  IdptScan *scan = g_new0(IdptScan, 1);
  scan->condition = condition;
  scan->constraints = constraints;
  scan->matches = keeps ? g_array_new(FALSE, FALSE, sizeof(IdptTriangle)) : NULL;
  g_mutex_init(&scan->lock);
  return scan;
}

void idpt_scan_free(IdptScan *scan)
{
  g_clear_pointer(&scan->matches, g_array_unref);
  g_clear_error(&scan->failure);
  g_mutex_clear(&scan->lock);
  g_free(scan);
}

static inline bool is_less(const IdptTriangle *one, const IdptTriangle *other)
{
  return one->c < other->c || (one->c == other->c && one->a < other->a);
}

static inline void lower(IdptTriangle *least, const IdptTriangle *row)
{
  if (is_less(row, least))
    *least = *row;
}

/* Eight at a time: the multiplication adds up a word's bytes in its top one. */
static size_t count_true(const bool *flags, size_t n_flags)
{
  size_t count = 0, i = 0;
  for (uint64_t word; i + sizeof word <= n_flags; i += sizeof word) {
    memcpy(&word, flags + i, sizeof word);
    count += word * UINT64_C(0x0101010101010101) >> 56;
  }
  for (; i < n_flags; i++)
    count += flags[i];
  return count;
}

static void test_batch(const Band *band, IdptTriangle *rows, size_t n_rows, Share *share)
{
  const IdptFormula *condition = band->scan->condition;
  Least *least = &share->least;
  bool holds[IDPT_BATCH_ROWS];
  share->tested += n_rows;
  /* Once the condition is undefined somewhere, all that is left to find is the least such place. */
  if (least->undefined.a != 0 ||
      !idpt_formula_test_rows(condition, rows, n_rows, band->job, holds, NULL)) {
    for (size_t i = 0; i < n_rows && !idpt_job_is_cancelled(band->job); i++)
      if (is_less(&rows[i], &least->undefined) &&
          !idpt_formula_test_rows(condition, &rows[i], 1, NULL, holds, NULL))
        least->undefined = rows[i];
    return;
  }
  const size_t n_held = count_true(holds, n_rows);
  share->held += n_held;
  const IdptFindings *settled = &band->scan->settled;
  if ((n_held > 0 && settled->example.a == 0) ||
      (n_held < n_rows && settled->counterexample.a == 0))
    for (size_t i = 0; i < n_rows; i++)
      lower(holds[i] ? &least->example : &least->counterexample, &rows[i]);
  if (band->keeps && n_held > 0)
    g_array_append_vals(share->matches, rows, (guint)idpt_rows_keep(rows, holds, n_rows));
}

/* Returns whether to go on. */
static bool report(Band *band, Share *share)
{
  IdptScan *scan = band->scan;
  IDPT_LOCK(&scan->lock);
  IdptFindings *findings = &scan->findings;
  findings->tested += share->tested;
  findings->held += share->held;
  lower(&band->least.example, &share->least.example);
  lower(&band->least.counterexample, &share->least.counterexample);
  lower(&band->least.undefined, &share->least.undefined);
  if (!findings->too_many && findings->held > IDPT_MAX_KEPT_MATCHES) {
    findings->too_many = true;
    findings->c_to_keep = scan->settled.held > 0 ? scan->c_done : 0;
  }
  if (band->keeps && !findings->too_many)
    g_array_append_vals(scan->matches, share->matches->data, share->matches->len);
  *share = (Share){.least = band->least, .matches = g_array_set_size(share->matches, 0)};
  idpt_job_set_progress(band->job, (double)findings->tested / (double)findings->total);
  return !(band->keeps && findings->too_many);
}

static bool scan_chunk(size_t index, void *data)
{
  Band *band = data;
  const IdptBoundCurves *curves = band->chunks.curves;
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, curves, curves->sequences, idpt_chunks_get(&band->chunks, index),
                        band->job);
  g_autoptr(GArray) matches = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  Share share = {.least = {NO_TRIANGLE, NO_TRIANGLE, NO_TRIANGLE}, .matches = matches};
  IdptTriangle rows[IDPT_BATCH_ROWS];
  size_t n_rows = 0;
  for (IdptFamilyInterval interval; idpt_family_iter_next(&iter, &interval);)
    while (interval.first <= interval.last) {
      n_rows += idpt_family_interval_take(&interval, rows + n_rows, IDPT_BATCH_ROWS - n_rows);
      if (n_rows + IDPT_WORD_BITS <= IDPT_BATCH_ROWS)
        continue;
      test_batch(band, rows, n_rows, &share);
      n_rows = 0;
      if (idpt_job_is_cancelled(band->job) ||
          (share.tested >= REPORT_ROWS && !report(band, &share)))
        return false;
    }
  test_batch(band, rows, n_rows, &share);
  return report(band, &share);
}

static GError *new_limit_error(uint64_t c_to_keep)
{
  g_autofree char *most = idpt_number_format(IDPT_MAX_KEPT_MATCHES, IDPT_DIGITS_GROUPED);
  g_autofree char *bound = idpt_number_format_round(c_to_keep, IDPT_DIGITS_GROUPED);
  /* Translators: %s is a number of some millions. */
  g_autofree char *cause = g_strdup_printf(
      _("More than %s triangles meet the condition: too many to plot or to page through."), most);
  g_autofree char *advice =
      /* Translators: %s is a power of ten. */
      c_to_keep > 0 ? g_strdup_printf(_("With c ≤ %s there are few enough."), bound)
                    : g_strdup(_("Narrow the bounds."));
  return g_error_new(IDPT_ERROR, IDPT_ERROR_MATCHES_LIMIT, "%s %s", cause, advice);
}

/* Makes a band's findings final, or takes them back if it was cut short. */
static bool settle(const Band *band, uint64_t c_end)
{
  IdptScan *scan = band->scan;
  IDPT_LOCK(&scan->lock);
  IdptFindings *findings = &scan->findings;
  if (idpt_job_is_cancelled(band->job)) {
    *findings = scan->settled;
    if (band->keeps)
      g_array_set_size(scan->matches, (guint)findings->held);
    return false;
  }
  if (band->least.undefined.a != 0) {
    findings->undefined = band->least.undefined;
    idpt_formula_holds(scan->condition, &findings->undefined, &scan->failure);
  } else if (band->keeps && findings->too_many) {
    scan->failure = new_limit_error(findings->c_to_keep);
  }
  if (scan->failure != NULL) {
    g_clear_pointer(&scan->matches, g_array_unref);
    return false;
  }
  if (findings->example.a == 0 && band->least.example.a != 0)
    findings->example = band->least.example;
  if (findings->counterexample.a == 0 && band->least.counterexample.a != 0)
    findings->counterexample = band->least.counterexample;
  scan->settled = *findings;
  scan->c_done = c_end;
  return true;
}

static bool scan_next_band(IdptScan *scan, IdptJob *job)
{
  const uint64_t c_end = MAX(10 * scan->c_done, FIRST_BAND_END);
  IdptConstraints part = *scan->constraints;
  idpt_constraints_narrow(&part, IDPT_QUANTITY_C, scan->c_done + 1, c_end);
  Band band = {scan, job, .keeps = scan->matches != NULL,
               .least = {NO_TRIANGLE, NO_TRIANGLE, NO_TRIANGLE}};
  IdptBoundCurves curves;
  if (idpt_bound_curves_init_narrowed(&curves, &part)) {
    band.chunks = idpt_chunks_new(&curves, LEAST_CHUNKS);
    idpt_parallel_for(job, band.chunks.n_chunks, false, scan_chunk, &band);
  }
  return settle(&band, c_end);
}

/* Only the thread that runs the scan writes what this reads without the lock. */
static void run(IdptScan *scan, IdptJob *job)
{
  if (scan->settled.total == 0) {
    const IdptJobPart outer = idpt_job_enter_part(job, 0, 0);
    const uint64_t total = idpt_count_matches(scan->constraints, job, NULL);
    idpt_job_leave_part(job, outer);
    if (idpt_job_is_cancelled(job))
      return;
    IDPT_LOCK(&scan->lock);
    scan->findings.total = scan->settled.total = total;
  }
  while (scan->settled.tested < scan->settled.total && scan->c_done < IDPT_MAX_SIDE)
    if (!scan_next_band(scan, job))
      return;
  if (scan->matches != NULL)
    idpt_sort_triangles((IdptTriangle *)scan->matches->data, scan->matches->len,
                        (IdptOrder){.key = IDPT_QUANTITY_D});
  IDPT_LOCK(&scan->lock);
  scan->findings.finished = true;
}

/* True if it has fallen to the caller to run the scan. */
static bool start_running(IdptScan *scan)
{
  IDPT_LOCK(&scan->lock);
  if (scan->running || scan->findings.finished || scan->failure != NULL)
    return false;
  scan->running = true;
  return true;
}

static void stop_running(IdptScan *scan)
{
  IDPT_LOCK(&scan->lock);
  scan->running = false;
}

/* Sets the error and returns true if the scan has ended in one. */
static bool has_failed(IdptScan *scan, GError **error)
{
  IDPT_LOCK(&scan->lock);
  if (scan->failure != NULL)
    g_propagate_error(error, g_error_copy(scan->failure));
  return scan->failure != NULL;
}

bool idpt_scan_finish(IdptScan *scan, IdptJob *job, GError **error)
{
  for (;;) {
    const IdptFindings findings = idpt_scan_get_findings(scan);
    if (has_failed(scan, error) || !idpt_job_check(job, error))
      return false;
    if (findings.finished)
      return true;
    if (start_running(scan)) {
      idpt_job_set_pausable(job, false);
      run(scan, job);
      idpt_job_set_pausable(job, true);
      stop_running(scan);
    } else {
      idpt_job_set_progress(job, (double)findings.tested / (double)MAX(findings.total, 1));
      g_usleep(WAIT_MS * G_TIME_SPAN_MILLISECOND);
    }
  }
}

IdptFindings idpt_scan_get_findings(IdptScan *scan)
{
  IDPT_LOCK(&scan->lock);
  return scan->findings;
}

bool idpt_scan_is_running(IdptScan *scan)
{
  IDPT_LOCK(&scan->lock);
  return scan->running;
}

GArray *idpt_scan_get_matches(IdptScan *scan)
{
  IDPT_LOCK(&scan->lock);
  return scan->findings.finished ? scan->matches : NULL;
}
