#include "core/tally.h"

#include "base/error.h"
#include "core/tally/rows.h"

#include <glib/gi18n.h>
#include <stdatomic.h>

enum {
  MOST_ESTIMATES = 1000, /* more would take too long to be a first answer */
  ESTIMATE_DIGITS = 3,
};

typedef struct {
  mpq_t group;
  double place;
  uint64_t count;    /* written once, before `n_exact` takes it in */
  uint64_t estimate; /* of this row with all before it, so that any stretch is a difference */
} Row;

struct IdptTally {
  IdptResult *result;
  IdptGrouping grouping;
  IdptGroups groups;
  bool cumulative, ranked, picked, goes_on;
  IdptWideInterval counts; /* that a row must have */
  uint64_t limit;
  GArray *rows;
  atomic_size_t n_exact;
};

bool idpt_tally_stream(IdptResult *result, const IdptTallyOptions *options, IdptGrouping *grouping,
                       uint64_t limit, IdptGroupVisitor visit, void *data, IdptJob *job,
                       GError **error)
{
  const IdptGroupKind kind = options->group == IDPT_GROUP_AUTO ? IDPT_GROUP_VALUES : options->group;
  g_auto(IdptGroups) groups = {0};
  return idpt_groups_init(&groups, result, grouping, kind, job, error) &&
         idpt_groups_visit_rows(&groups, options, limit, visit, data, job, error);
}

static Row *row_at(const IdptTally *tally, size_t index)
{
  return &g_array_index(tally->rows, Row, index);
}

static Row *add_row(IdptTally *tally, const mpq_t group)
{
  g_array_set_size(tally->rows, tally->rows->len + 1);
  Row *row = row_at(tally, tally->rows->len - 1);
  mpq_init(row->group);
  mpq_set(row->group, group);
  return row;
}

static bool refuse_length(GError **error)
{
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                      _("A chart can have up to 100,000 bars. Use wider bins, or keep only the "
                        "values with the most triangles."));
  return false;
}

static bool keep_row(const mpq_t group, uint64_t count, void *data, GError **error)
{
  IdptTally *tally = data;
  tally->goes_on = tally->rows->len == tally->limit;
  if (tally->goes_on)
    return false;
  if (tally->rows->len == IDPT_MAX_KEPT_ROWS)
    return refuse_length(error);
  add_row(tally, group)->count = count;
  tally->n_exact++;
  return true;
}

static void add_estimates(IdptTally *tally)
{
  const IdptCountedBins bins = tally->groups.counted;
  IDPT_FRACTION(edge);
  tally->goes_on = bins.length > tally->limit;
  for (uint64_t i = 0, total = 0; i < MIN(bins.length, tally->limit); i++) {
    idpt_groups_get_edge(&tally->groups, i, edge);
    total += idpt_quantity_groups_estimate(&tally->groups.of_quantity, bins.first + i);
    add_row(tally, edge)->estimate = total;
  }
}

static void place_rows(IdptTally *tally)
{
  if (tally->ranked || tally->rows->len < 2)
    return;
  IDPT_FRACTION(span);
  IDPT_FRACTION(share);
  mpq_sub(span, row_at(tally, tally->rows->len - 1)->group, row_at(tally, 0)->group);
  for (guint i = 0; i < tally->rows->len; i++) {
    mpq_sub(share, row_at(tally, i)->group, row_at(tally, 0)->group);
    mpq_div(share, share, span);
    row_at(tally, i)->place = mpq_get_d(share);
  }
}

static bool add_rows(IdptTally *tally, const IdptTallyOptions *options, IdptJob *job,
                     GError **error)
{
  const uint64_t n_bins = tally->picked ? 0 : MIN(tally->groups.counted.length, tally->limit);
  if (n_bins > IDPT_MAX_KEPT_ROWS)
    return refuse_length(error);
  if (n_bins > 0 && n_bins <= MOST_ESTIMATES) {
    add_estimates(tally);
    return true;
  }
  /* One more row tells whether the tally goes on. */
  const bool filled =
      idpt_groups_visit_rows(&tally->groups, options, MIN(tally->limit, IDPT_MAX_KEPT_ROWS) + 1,
                             keep_row, tally, job, error);
  idpt_groups_clear(&tally->groups);
  return filled;
}

static bool fill(IdptTally *tally, const IdptTallyOptions *options, IdptJob *job, GError **error)
{
  IdptGrouping *grouping = &tally->grouping;
  if (!idpt_grouping_init(grouping, options->subject, options->width, error))
    return false;
  const bool by_values =
      options->group == IDPT_GROUP_AUTO && tally->picked && !idpt_grouping_is_by_angle(grouping);
  const IdptGroupKind kind = by_values ? IDPT_GROUP_VALUES : options->group;
  /* A round width for a formula or under a condition takes a pass of its own, and half the time. */
  const bool needs_pass =
      options->width == NULL && kind != IDPT_GROUP_VALUES &&
      (grouping->formula != NULL || idpt_query_has_condition(idpt_result_get_query(tally->result)));
  const double share = needs_pass ? 0.5 : 0;
  IdptJobPart outer = idpt_job_enter_part(job, 0, share);
  bool filled = idpt_groups_init(&tally->groups, tally->result, grouping, kind, job, error);
  idpt_job_leave_part(job, outer);
  outer = idpt_job_enter_part(job, share, 1);
  filled = filled && add_rows(tally, options, job, error);
  idpt_job_leave_part(job, outer);
  return filled;
}

static void clear_row(void *row)
{
  mpq_clear(((Row *)row)->group);
}

IdptTally *idpt_tally_new(IdptResult *result, const IdptTallyOptions *options, uint64_t limit,
                          IdptJob *job, GError **error)
{
  g_autoptr(IdptTally) tally = g_atomic_rc_box_new0(IdptTally);
  tally->result = idpt_result_ref(result);
  tally->cumulative = options->cumulative;
  tally->ranked = options->most;
  tally->counts = (IdptWideInterval){options->at_least, options->at_most};
  tally->picked = idpt_tally_options_pick_rows(options);
  tally->limit = options->most && limit == IDPT_ALL_ROWS ? IDPT_LEADING_ROWS : limit;
  tally->rows = g_array_new(FALSE, TRUE, sizeof(Row));
  g_array_set_clear_func(tally->rows, clear_row);
  if (!fill(tally, options, job, error))
    return NULL;
  place_rows(tally);
  return g_steal_pointer(&tally);
}

bool idpt_tally_finish(IdptTally *tally, IdptJob *job, GError **error)
{
  for (size_t i = tally->n_exact; i < tally->rows->len; i++) {
    uint64_t count;
    if (!idpt_groups_count(&tally->groups, i, &count, job, error))
      return false;
    row_at(tally, i)->count =
        count + (tally->cumulative && i > 0 ? row_at(tally, i - 1)->count : 0);
    tally->n_exact = i + 1;
  }
  return true;
}

IdptTally *idpt_tally_new_exact(IdptResult *result, const IdptTallyOptions *options, uint64_t limit,
                                IdptJob *job, GError **error)
{
  g_autoptr(IdptTally) tally = idpt_tally_new(result, options, limit, job, error);
  return tally != NULL && idpt_tally_finish(tally, job, error) ? g_steal_pointer(&tally) : NULL;
}

IdptTally *idpt_tally_ref(IdptTally *tally)
{
  return g_atomic_rc_box_acquire(tally);
}

static void clear_tally(void *data)
{
  IdptTally *tally = data;
  g_array_unref(tally->rows);
  idpt_groups_clear(&tally->groups);
  idpt_grouping_clear(&tally->grouping);
  idpt_result_unref(tally->result);
}

void idpt_tally_unref(IdptTally *tally)
{
  g_atomic_rc_box_release_full(tally, clear_tally);
}

const IdptGrouping *idpt_tally_get_grouping(const IdptTally *tally)
{
  return &tally->grouping;
}

bool idpt_tally_is_cumulative(const IdptTally *tally)
{
  return tally->cumulative;
}

bool idpt_tally_is_ranked(const IdptTally *tally)
{
  return tally->ranked;
}

size_t idpt_tally_get_length(const IdptTally *tally)
{
  return tally->rows->len;
}

size_t idpt_tally_count_exact(const IdptTally *tally)
{
  return tally->n_exact;
}

bool idpt_tally_is_exact(const IdptTally *tally)
{
  return tally->n_exact == tally->rows->len;
}

/* An estimate shows no more digits than it can vouch for. */
static uint64_t round_estimate(uint64_t estimate)
{
  uint64_t unit = 1;
  while ((double)estimate / (double)unit >= pow(10, ESTIMATE_DIGITS))
    unit *= 10;
  return (estimate + unit / 2) / unit * unit;
}

IdptTallyRow idpt_tally_get_row(const IdptTally *tally, size_t index)
{
  const Row *row = row_at(tally, index);
  if (index < tally->n_exact)
    return (IdptTallyRow){row->group, row->count, true, row->place};
  const uint64_t before = tally->cumulative || index == 0 ? 0 : row[-1].estimate;
  return (IdptTallyRow){row->group, round_estimate(row->estimate - before), false, row->place};
}

bool idpt_tally_rows_are_intervals(const IdptTally *tally)
{
  return !(tally->cumulative && tally->picked);
}

bool idpt_tally_narrow(const IdptTally *tally, size_t index, IdptQuery *query, GError **error)
{
  if (!idpt_tally_rows_are_intervals(tally))
    return idpt_refuse(
        error, _("This bar adds up several rows. Turn off Cumulative to show those of one."));
  *query = *idpt_result_get_query(tally->result);
  mpq_srcptr group = row_at(tally, index)->group;
  if (idpt_grouping_bound(&tally->grouping, group, tally->cumulative, query))
    return true;
  g_autofree char *condition =
      idpt_grouping_describe(&tally->grouping, group, tally->cumulative, IDPT_DIGITS_PLAIN);
  return idpt_query_add_condition(query, condition, error);
}

char *idpt_tally_describe_row(const IdptTally *tally, size_t index, IdptDigits digits)
{
  const IdptTallyRow row = idpt_tally_get_row(tally, index);
  const bool with_earlier = tally->cumulative && !tally->picked;
  g_autofree char *group =
      idpt_grouping_describe(&tally->grouping, row.group, with_earlier, digits);
  g_autofree char *number = idpt_number_format(row.count, digits);
  g_autofree char *count =
      g_strdup_printf(ngettext("%s triangle", "%s triangles", row.count), number);
  if (!idpt_tally_rows_are_intervals(tally))
    /* Translators: a row of a cumulative tally, such as "c = 65", then "4 triangles". */
    return g_strdup_printf(_("%s, with the rows before it: %s"), group, count);
  return g_strdup_printf("%s: %s%s", group, row.exact ? "" : "≈ ", count);
}

static char *describe_counts(IdptWideInterval counts, IdptDigits digits)
{
  g_autofree char *min = idpt_number_format(counts.min, digits),
                  *max = idpt_number_format(counts.max, digits);
  /* Translators: a note on a chart, about the numbers of triangles that its bars have. */
  if (counts.max == IDPT_WIDE_MAX)
    return counts.min > 0 ? g_strdup_printf(_("Only counts ≥ %s"), min) : NULL;
  return counts.min > 0 ? g_strdup_printf(_("Only counts from %s to %s"), min, max)
                        : g_strdup_printf(_("Only counts ≤ %s"), max);
}

char *idpt_tally_describe_omissions(const IdptTally *tally, IdptDigits digits)
{
  g_autofree char *counts = describe_counts(tally->counts, digits);
  if (!tally->goes_on)
    return g_steal_pointer(&counts);
  g_autofree char *length = idpt_number_format(tally->rows->len, digits);
  /* Translators: %s is a number of bars in a chart. */
  g_autofree char *first =
      g_strdup_printf(tally->ranked ? _("Only the top %s") : _("Only the first %s"), length);
  return g_strjoin(". ", first, counts, NULL);
}

char *idpt_tally_describe(const IdptTally *tally, const char *query)
{
  /* Translators: a quantity or formula, then bounds such as "c ≤ 100". */
  return g_strdup_printf(_("Tally by %s, for %s"), idpt_grouping_get_label(&tally->grouping),
                         query);
}
