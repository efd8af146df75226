/* The families are visited in order of d. If they end within a moment the summary is exact;
 * otherwise the first few are kept and the outline bounds the rest. */
#include "core/summary.h"

#include "core/result-private.h"
#include "core/scan.h"

enum {
  MOST_STEPS = 1 << 16
};

static void stretch(IdptInterval *range, uint64_t min, uint64_t max)
{
  *range = (IdptInterval){MIN(range->min, min), MAX(range->max, max)};
}

static void add_run(IdptSummary *summary, const IdptRun *run)
{
  if (run->d > summary->d.max && summary->n_families <= IDPT_SUMMARY_FAMILIES) {
    if (summary->n_families < IDPT_SUMMARY_FAMILIES)
      summary->families[summary->n_families] = run->d;
    summary->n_families++;
  }
  IdptTriangle first = idpt_run_triangle(run, run->first), last = idpt_run_triangle(run, run->last);
  stretch(&summary->a, first.a, last.a);
  stretch(&summary->b, first.b, last.b);
  stretch(&summary->c, first.c, last.c);
  stretch(&summary->d, run->d, run->d);
}

static void add_outline(IdptSummary *summary, const IdptScope *rest)
{
  IdptInterval *const ranges[] = {&summary->a, &summary->b, &summary->c, &summary->d};
  for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(ranges); quantity++) {
    IdptWideInterval extent;
    if (idpt_scope_extent(rest, quantity, &extent))
      stretch(ranges[quantity], (uint64_t)extent.min, (uint64_t)extent.max);
  }
}

static uint64_t count_steps(const IdptMerge *merge)
{
  uint64_t steps = 0;
  for (size_t i = 0; i < merge->n_scans; i++)
    steps += merge->scans[i].steps;
  return steps;
}

bool idpt_result_summarise(IdptResult *result, IdptJob *job, IdptSummary *summary, GError **error)
{
  const IdptInterval nothing = {UINT64_MAX, 0};
  *summary = (IdptSummary){.a = nothing, .b = nothing, .c = nothing, .d = nothing};
  g_auto(IdptMerge) merge;
  idpt_merge_init(&merge, &result->scope, job);
  for (IdptRun run; idpt_merge_next(&merge, &run);) {
    if (idpt_run_trim(&run))
      add_run(summary, &run);
    if (summary->n_families > IDPT_SUMMARY_FAMILIES && count_steps(&merge) > MOST_STEPS) {
      IdptScope rest = result->scope;
      idpt_scope_narrow(&rest, IDPT_QUANTITY_D, run.d, IDPT_WIDE_MAX);
      add_outline(summary, &rest);
      break;
    }
  }
  if (summary->n_families == 0)
    *summary = (IdptSummary){0};
  return idpt_job_check(job, error);
}
