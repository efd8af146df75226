#include "core/tally/groups.h"

#include "base/error.h"
#include "core/tally/formula-groups.h"

#include <glib/gi18n.h>

enum {
  MOST_ROUND_BINS = 50
};

/* The narrowest round width that leaves no more than MOST_ROUND_BINS, give or take one. It stays 0
 * where bins are not asked for and would hold one value each. */
static void set_round_width(mpq_t width, const IdptValueRange *range, bool needs_bins)
{
  IDPT_FRACTION(least);
  mpq_sub(least, range->max, range->min);
  mpz_mul_ui(mpq_denref(least), mpq_denref(least), MOST_ROUND_BINS);
  mpq_canonicalize(least);
  if (mpq_sgn(least) == 0 || (range->whole && mpq_cmp_ui(least, 1, 1) <= 0))
    mpq_set_ui(width, needs_bins, 1);
  else
    idpt_fraction_round_up(width, least);
}

static bool choose_width(IdptGroups *groups, mpq_t width, bool needs_bins, IdptJob *job,
                         GError **error)
{
  const IdptFormula *formula = groups->grouping->formula;
  IdptValueRange range = {0};
  mpq_inits(range.min, range.max, NULL);
  const bool found =
      formula != NULL ? idpt_formula_groups_find_range(groups->result, formula, &range, job, error)
                      : idpt_quantity_groups_find_range(&groups->of_quantity, &range, job, error);
  if (found)
    set_round_width(width, &range, needs_bins);
  mpq_clears(range.min, range.max, NULL);
  return found;
}

bool idpt_groups_init(IdptGroups *groups, IdptResult *result, IdptGrouping *grouping,
                      IdptGroupKind kind, IdptJob *job, GError **error)
{
  *groups = (IdptGroups){result, grouping, .of_quantity = {result, .grouping = grouping}};
  const bool angle = idpt_grouping_is_by_angle(grouping);
  if (grouping->formula == NULL && grouping->quantity == IDPT_QUANTITY_R &&
      idpt_result_get_query(result)->multiples)
    return idpt_refuse(error, _("A multiple has no r to tally"));
  if (!idpt_grouping_has_bins(grouping)) {
    if (kind == IDPT_GROUP_VALUES)
      return !angle ||
             idpt_refuse(error, _("The angle can only be tallied in bins, so give their width"));
    if (!choose_width(groups, grouping->width, angle || kind == IDPT_GROUP_BINS, job, error))
      return false;
  }
  return grouping->formula != NULL ||
         idpt_quantity_groups_plan(&groups->of_quantity, &groups->counted, job, error);
}

void idpt_groups_clear(IdptGroups *groups)
{
  g_clear_pointer(&groups->of_formula, g_ptr_array_unref);
}

void idpt_groups_get_edge(const IdptGroups *groups, uint64_t index, mpq_t edge)
{
  idpt_fraction_set_wide(edge, groups->counted.first + index);
  mpq_mul(edge, edge, groups->grouping->width);
}

bool idpt_groups_count(const IdptGroups *groups, uint64_t index, uint64_t *count, IdptJob *job,
                       GError **error)
{
  const double length = (double)groups->counted.length;
  const IdptJobPart outer =
      idpt_job_enter_part(job, (double)index / length, (double)(index + 1) / length);
  const bool counted = idpt_quantity_groups_count(&groups->of_quantity,
                                                  groups->counted.first + index, count, job, error);
  idpt_job_leave_part(job, outer);
  return counted;
}

/* Turns the numbers of bins into their edges, and fills in the bins that no match has. */
typedef struct {
  mpq_srcptr width;
  bool with_empty, begun;
  mpq_ptr next, edge; /* the edges of the bin after the last one, and of the present one */
  IdptGroupVisitor visit;
  void *data;
  IdptJob *job;
} Bins;

static bool take_bin(const mpq_t bin, uint64_t count, void *data, GError **error)
{
  Bins *bins = data;
  mpq_mul(bins->edge, bin, bins->width);
  for (; bins->with_empty && bins->begun && mpq_cmp(bins->next, bins->edge) < 0;
       mpq_add(bins->next, bins->next, bins->width))
    if (!idpt_job_check(bins->job, error) || !bins->visit(bins->next, 0, bins->data, error))
      return false;
  bins->begun = true;
  mpq_add(bins->next, bins->edge, bins->width);
  return bins->visit(bins->edge, count, bins->data, error);
}

static bool scan_keys(IdptGroups *groups, IdptKeyVisitor visit, void *data, IdptJob *job,
                      GError **error)
{
  if (groups->grouping->formula == NULL)
    return idpt_quantity_groups_scan(&groups->of_quantity, visit, data, job, error);
  if (groups->of_formula == NULL)
    groups->of_formula = idpt_formula_groups_collect(groups->result, groups->grouping, job, error);
  if (groups->of_formula == NULL)
    return false;
  for (unsigned i = 0; i < groups->of_formula->len; i++) {
    const IdptKeyCount *group = groups->of_formula->pdata[i];
    if (!visit(group->key, group->count, data, error))
      return false;
  }
  return true;
}

bool idpt_groups_scan(IdptGroups *groups, bool with_empty, IdptGroupVisitor visit, void *data,
                      IdptJob *job, GError **error)
{
  if (!idpt_grouping_has_bins(groups->grouping))
    return scan_keys(groups, visit, data, job, error);
  IDPT_FRACTION(next);
  IDPT_FRACTION(edge);
  if (groups->counted.length == 0) {
    Bins bins = {groups->grouping->width, with_empty, false, next, edge, visit, data, job};
    return scan_keys(groups, take_bin, &bins, job, error);
  }
  for (uint64_t i = 0, count; i < groups->counted.length; i++) {
    idpt_groups_get_edge(groups, i, edge);
    if (!idpt_groups_count(groups, i, &count, job, error) ||
        ((count > 0 || with_empty) && !visit(edge, count, data, error)))
      return false;
  }
  return true;
}
