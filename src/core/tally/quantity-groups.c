/* There are three ways to tally a quantity.
 *
 * - A bin is the result's constraints with one more bound, so it can be counted without listing it.
 *   That is the way for a few bins of a large result with no condition. Constraints keep the place
 * from which per_family counts, so the bins divide the result as it stands.
 * - In the order of the quantity, each group's matches follow one another, and one pass counts all.
 * - A quantity that has no order, such as the gcd, takes a pass for each WINDOW of keys that holds
 * a match, with a counter for each of those keys. */
#include "core/tally/quantity-groups.h"

#include "core/enumerate/estimate.h"
#include "core/enumerate/parallel-count.h"
#include "core/result-private.h"
#include "core/stream.h"

enum {
  WINDOW = 1 << 20,
  FEW_BINS = 100,    /* that are counted one by one, however small the result */
  LEAST_STEPS = 500, /* that a count costs, in the time of one row of a pass */
};

/* A visitor may stop with no error, but a sink may not. */
#define STOPPED (g_quark_from_static_string("idpt-tally-stopped"))

/* Consecutive rows that have the same key. */
typedef struct {
  IdptWide key;
  uint64_t count;
} Run;

typedef struct {
  IdptQuantity quantity;
  IdptWide divisor; /* of the quantity's keys */
  bool (*take)(Run run, void *data, GError **error);
  void *data;
} Pass;

static size_t encode_runs(const IdptTriangle *rows, size_t n_rows, G_GNUC_UNUSED uint64_t index,
                          char *bytes, void *data)
{
  const Pass *pass = data;
  Run *runs = (void *)bytes;
  size_t n_runs = 0;
  for (size_t i = 0; i < n_rows; i++) {
    IdptWide key = idpt_triangle_get_key(&rows[i], pass->quantity);
    if (pass->divisor > 1)
      key /= pass->divisor;
    if (n_runs > 0 && runs[n_runs - 1].key == key)
      runs[n_runs - 1].count++;
    else
      runs[n_runs++] = (Run){key, 1};
  }
  return n_runs * sizeof *runs;
}

static bool take_runs(const char *bytes, size_t size, void *data, GError **error)
{
  const Pass *pass = data;
  const Run *runs = (const void *)bytes;
  for (size_t i = 0; i < size / sizeof *runs; i++)
    if (!pass->take(runs[i], pass->data, error)) {
      if (*error == NULL)
        g_set_error_literal(error, STOPPED, 0, "");
      return false;
    }
  return true;
}

static bool make_pass(IdptResult *result, IdptQuantity order, Pass pass, IdptJob *job,
                      GError **error)
{
  const IdptSink sink = {sizeof(Run), encode_runs, take_runs, &pass};
  g_autoptr(GError) cause = NULL;
  if (idpt_result_stream(result, (IdptOrder){.key = order}, 0, IDPT_ALL_ROWS, &sink, job, &cause))
    return true;
  if (cause->domain != STOPPED)
    g_propagate_error(error, g_steal_pointer(&cause));
  return false;
}

/* Bins and keys */

static IdptWide get_width(const IdptGrouping *grouping)
{
  return MAX(idpt_grouping_to_bound(grouping, grouping->width), 1);
}

static IdptWideInterval keys_of_bin(const IdptGrouping *grouping, IdptWide bin)
{
  const IdptWide width = get_width(grouping), from = bin * width;
  return idpt_grouping_is_by_angle(grouping)
             ? idpt_quantity_keys(IDPT_QUANTITY_ANGLE, (IdptWideInterval){from, from + width})
             : (IdptWideInterval){from, from + width - 1};
}

/* The bin of a key, which is known to be `least` or a later one. Only an angle needs the search. */
static IdptWide find_bin(const IdptGrouping *grouping, IdptWide key, IdptWide least)
{
  if (!idpt_grouping_is_by_angle(grouping))
    return key / get_width(grouping);
  IdptWide most = (IDPT_MAX_ANGLE - 1) / get_width(grouping);
  for (IdptWide leap = 0; least < most; leap = 2 * leap + 1) {
    const IdptWide tried = least + MIN(leap, (most - least) / 2);
    if (key <= keys_of_bin(grouping, tried).max)
      most = tried;
    else
      least = tried + 1;
  }
  return least;
}

/* The extent */

static bool can_count(const IdptQuantityGroups *groups)
{
  /* The constraints that a bin is counted within know nothing of a condition. */
  return idpt_quantity_is_sort_key(groups->grouping->quantity) &&
         !idpt_query_has_condition(idpt_result_get_query(groups->result));
}

static bool widen_keys(Run run, void *data, G_GNUC_UNUSED GError **error)
{
  IdptWideInterval *keys = data;
  *keys = (IdptWideInterval){MIN(keys->min, run.key), MAX(keys->max, run.key)};
  return true;
}

/* For an angle this is close: its key over 2⁶⁴ is the tangent of half of it. */
static IdptWide value_of_key(IdptQuantity quantity, IdptWide key)
{
  return quantity == IDPT_QUANTITY_ANGLE
             ? 2 * idpt_angle_from_legs((uint64_t)(key >> 1), UINT64_C(1) << 63)
             : key;
}

static bool find_extent(IdptQuantityGroups *groups, IdptJob *job, GError **error)
{
  const IdptQuantity quantity = groups->grouping->quantity;
  if (groups->searched)
    return true;
  groups->searched = true;
  groups->keys = (IdptWideInterval){IDPT_WIDE_MAX, 0};
  if (!can_count(groups))
    return make_pass(groups->result, IDPT_QUANTITY_D,
                     (Pass){quantity, 1, widen_keys, &groups->keys}, job, error);
  for (int reverse = 0; reverse <= 1; reverse++) {
    IdptTriangle end;
    size_t found;
    if (!idpt_result_get_rows(groups->result, (IdptOrder){quantity, reverse}, 0, 1, job, &end,
                              &found, error))
      return false;
    if (found == 1)
      widen_keys((Run){idpt_triangle_get_key(&end, quantity), 1}, &groups->keys, NULL);
  }
  return true;
}

bool idpt_quantity_groups_find_range(IdptQuantityGroups *groups, IdptValueRange *range,
                                     IdptJob *job, GError **error)
{
  if (!find_extent(groups, job, error))
    return false;
  range->found = groups->keys.min <= groups->keys.max;
  range->whole = !idpt_grouping_is_by_angle(groups->grouping);
  if (!range->found)
    return true;
  IDPT_FRACTION(unit);
  idpt_fraction_set_wide(unit, range->whole ? 1 : IDPT_DEGREE);
  idpt_fraction_set_wide(range->min, value_of_key(groups->grouping->quantity, groups->keys.min));
  idpt_fraction_set_wide(range->max, value_of_key(groups->grouping->quantity, groups->keys.max));
  mpq_div(range->min, range->min, unit);
  mpq_div(range->max, range->max, unit);
  return true;
}

/* Counting bin by bin */

static bool counting_pays(const IdptConstraints *constraints, IdptWide n_bins)
{
  IdptBoundCurves curves;
  if (n_bins <= FEW_BINS)
    return true;
  if (!idpt_bound_curves_init_narrowed(&curves, constraints))
    return false;
  const IdptEstimate all = idpt_bound_curves_estimate(&curves, curves.sequences);
  return (double)n_bins * (all.steps + LEAST_STEPS) < all.matches;
}

bool idpt_quantity_groups_plan(IdptQuantityGroups *groups, IdptCountedBins *bins, IdptJob *job,
                               GError **error)
{
  const IdptGrouping *grouping = groups->grouping;
  *bins = (IdptCountedBins){0};
  if (!idpt_grouping_has_bins(grouping) || !can_count(groups))
    return true;
  if (!find_extent(groups, job, error))
    return false;
  if (groups->keys.min > groups->keys.max)
    return true;
  const IdptWide first = find_bin(grouping, groups->keys.min, 0);
  const IdptWide length = find_bin(grouping, groups->keys.max, first) - first + 1;
  if (counting_pays(&groups->result->constraints, length))
    *bins = (IdptCountedBins){first, (uint64_t)length};
  return true;
}

static IdptConstraints constrain_to_bin(const IdptQuantityGroups *groups, IdptWide bin)
{
  IdptConstraints part = groups->result->constraints;
  const IdptWideInterval keys = keys_of_bin(groups->grouping, bin);
  /* An edge beyond all the matches would only be one more curve to follow. */
  idpt_constraints_narrow(&part, groups->grouping->quantity,
                          keys.min > groups->keys.min ? keys.min : 0,
                          keys.max < groups->keys.max ? keys.max : IDPT_WIDE_MAX);
  return part;
}

bool idpt_quantity_groups_count(const IdptQuantityGroups *groups, IdptWide bin, uint64_t *count,
                                IdptJob *job, GError **error)
{
  const IdptConstraints part = constrain_to_bin(groups, bin);
  idpt_job_wait(job);
  *count = idpt_count_matches(&part, job, NULL);
  return idpt_job_check(job, error);
}

uint64_t idpt_quantity_groups_estimate(const IdptQuantityGroups *groups, IdptWide bin)
{
  const IdptConstraints part = constrain_to_bin(groups, bin);
  return (uint64_t)round(idpt_estimate_matches(&part));
}

/* Passes over the matches */

typedef struct {
  const IdptGrouping *grouping;
  IdptKeyVisitor visit;
  void *data;
  mpq_ptr key;       /* room to work in */
  Run group;         /* the one that is being counted; its count is 0 before the first */
  IdptWide last_key; /* of a run that still belongs to it */
} Scan;

static bool hand_on(const Scan *scan, Run group, GError **error)
{
  if (group.count == 0)
    return true;
  idpt_fraction_set_wide(scan->key, group.key);
  return scan->visit(scan->key, group.count, scan->data, error);
}

static bool take_in_order(Run run, void *data, GError **error)
{
  Scan *scan = data;
  if (scan->group.count > 0 && run.key <= scan->last_key) {
    scan->group.count += run.count;
    return true;
  }
  const Run complete = scan->group;
  scan->group = run;
  scan->last_key = run.key;
  if (idpt_grouping_is_by_angle(scan->grouping)) {
    scan->group.key = find_bin(scan->grouping, run.key, complete.key + (complete.count > 0));
    scan->last_key = keys_of_bin(scan->grouping, scan->group.key).max;
  }
  return hand_on(scan, complete, error);
}

typedef struct {
  IdptWide start, next; /* the first key in the window, and the least one that occurs after it */
  uint64_t *counts;
} Window;

static bool take_into_window(Run run, void *data, G_GNUC_UNUSED GError **error)
{
  Window *window = data;
  if (run.key >= window->start + WINDOW)
    window->next = MIN(window->next, run.key);
  else if (run.key >= window->start)
    window->counts[run.key - window->start] += run.count;
  return true;
}

static bool scan_windows(const IdptQuantityGroups *groups, const Scan *scan, IdptJob *job,
                         GError **error)
{
  const IdptWide width = get_width(groups->grouping);
  for (IdptWide start = groups->searched ? groups->keys.min / width : 0; start != IDPT_WIDE_MAX;) {
    g_autofree uint64_t *counts = g_new0(uint64_t, WINDOW);
    Window window = {start, IDPT_WIDE_MAX, counts};
    if (!make_pass(groups->result, IDPT_QUANTITY_D,
                   (Pass){groups->grouping->quantity, width, take_into_window, &window}, job,
                   error))
      return false;
    for (size_t i = 0; i < WINDOW; i++)
      if (!hand_on(scan, (Run){start + i, counts[i]}, error))
        return false;
    start = window.next;
  }
  return true;
}

/* A condition may leave few of the rows, which are then not worth sorting first. */
static bool needs_no_order(const IdptQuantityGroups *groups)
{
  return !idpt_quantity_is_sort_key(groups->grouping->quantity) ||
         (groups->searched && !can_count(groups) && !idpt_grouping_is_by_angle(groups->grouping) &&
          (groups->keys.max - groups->keys.min) / get_width(groups->grouping) < WINDOW - 1);
}

bool idpt_quantity_groups_scan(const IdptQuantityGroups *groups, IdptKeyVisitor visit, void *data,
                               IdptJob *job, GError **error)
{
  const IdptGrouping *grouping = groups->grouping;
  const IdptQuantity quantity = grouping->quantity;
  IDPT_FRACTION(key);
  Scan scan = {grouping, visit, data, .key = key};
  if (groups->searched && groups->keys.min > groups->keys.max)
    return true;
  if (needs_no_order(groups))
    return scan_windows(groups, &scan, job, error);
  const IdptWide divisor = idpt_grouping_is_by_angle(grouping) ? 1 : get_width(grouping);
  return make_pass(groups->result, quantity, (Pass){quantity, divisor, take_in_order, &scan}, job,
                   error) &&
         hand_on(&scan, scan.group, error);
}
