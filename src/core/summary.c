/* The families are visited in order of d. If they end soon, the summary is exact. Otherwise the
 * first few are kept, and the curves of the bounds give the extent of the rest. */
#include "core/summary.h"

#include "core/enumerate/estimate.h"
#include "core/enumerate/family-iter.h"
#include "core/result-private.h"

enum {
  MOST_STEPS = 1 << 16
};

static void widen(IdptInterval *extent, uint64_t min, uint64_t max)
{
  *extent = (IdptInterval){MIN(extent->min, min), MAX(extent->max, max)};
}

static void add_interval(IdptSummary *summary, const IdptFamilyInterval *interval)
{
  if (interval->family.d > summary->d.max && summary->n_families <= IDPT_SUMMARY_FAMILIES) {
    if (summary->n_families < IDPT_SUMMARY_FAMILIES)
      summary->families[summary->n_families] = interval->family.d;
    summary->n_families++;
  }
  IdptTriangle first = idpt_family_triangle(&interval->family, interval->first),
               last = idpt_family_triangle(&interval->family, interval->last);
  widen(&summary->a, first.a, last.a);
  widen(&summary->b, first.b, last.b);
  widen(&summary->c, first.c, last.c);
  widen(&summary->d, interval->family.d, interval->family.d);
}

static void add_extents(IdptSummary *summary, const IdptConstraints *rest)
{
  IdptInterval *const extents[] = {&summary->a, &summary->b, &summary->c, &summary->d};
  for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(extents); quantity++) {
    IdptWideInterval extent;
    if (idpt_constraints_extent(rest, quantity, &extent))
      widen(extents[quantity], (uint64_t)extent.min, (uint64_t)extent.max);
  }
}

static void summarise(const IdptConstraints *constraints, IdptJob *job, IdptSummary *summary)
{
  const IdptInterval nothing = {UINT64_MAX, 0};
  *summary = (IdptSummary){.a = nothing, .b = nothing, .c = nothing, .d = nothing};
  g_auto(IdptMergedIter) merged = {0};
  idpt_merged_iter_init(&merged, constraints, job);
  for (IdptFamilyInterval interval; idpt_merged_iter_next(&merged, &interval);) {
    if (idpt_family_interval_trim(&interval))
      add_interval(summary, &interval);
    uint64_t steps = merged.iters[0].steps + merged.iters[1].steps;
    if (summary->n_families > IDPT_SUMMARY_FAMILIES && steps > MOST_STEPS) {
      IdptConstraints rest = *constraints;
      idpt_constraints_narrow(&rest, IDPT_QUANTITY_D, interval.family.d, IDPT_WIDE_MAX);
      add_extents(summary, &rest);
      break;
    }
  }
  if (summary->n_families == 0)
    *summary = (IdptSummary){0};
  else
    summary->estimate = idpt_estimate_matches(constraints);
}

bool idpt_result_summarise(IdptResult *result, IdptJob *job, IdptSummary *summary, GError **error)
{
  summarise(&result->constraints, job, summary);
  const IdptBox whole = {summary->a, summary->b};
  IdptConstraints matches;
  if (result->filter != NULL) {
    summary->estimate = 0;
    if (idpt_result_constrain(result, job, &matches, NULL))
      summarise(&matches, job, summary);
  }
  summary->whole = whole;
  return idpt_job_check(job, error);
}
