/* The families are visited in order of d. If they end within a moment the survey is exact;
 * otherwise the first few are kept and the outline bounds the rest. */
#include "core/survey.h"

#include "core/result-private.h"
#include "core/scan.h"

enum {
  MOST_STEPS = 1 << 16
};

static void stretch(IdptRange *range, uint64_t min, uint64_t max)
{
  *range = (IdptRange){MIN(range->min, min), MAX(range->max, max)};
}

static void add_run(IdptSurvey *survey, const IdptRun *run)
{
  if (run->d > survey->d.max && survey->n_families <= IDPT_SURVEY_FAMILIES) {
    if (survey->n_families < IDPT_SURVEY_FAMILIES)
      survey->families[survey->n_families] = run->d;
    survey->n_families++;
  }
  IdptTriangle first = idpt_run_triangle(run, run->first), last = idpt_run_triangle(run, run->last);
  stretch(&survey->a, first.a, last.a);
  stretch(&survey->b, first.b, last.b);
  stretch(&survey->c, first.c, last.c);
  stretch(&survey->d, run->d, run->d);
}

static void add_outline(IdptSurvey *survey, const IdptScope *rest)
{
  IdptRange *const ranges[] = {&survey->a, &survey->b, &survey->c, &survey->d};
  for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(ranges); quantity++) {
    IdptStretch extent;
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

bool idpt_result_survey(IdptResult *result, IdptJob *job, IdptSurvey *survey, GError **error)
{
  const IdptRange nothing = {UINT64_MAX, 0};
  *survey = (IdptSurvey){.a = nothing, .b = nothing, .c = nothing, .d = nothing};
  g_auto(IdptMerge) merge;
  idpt_merge_init(&merge, &result->scope, job);
  for (IdptRun run; idpt_merge_next(&merge, &run);) {
    if (idpt_run_trim(&run))
      add_run(survey, &run);
    if (survey->n_families > IDPT_SURVEY_FAMILIES && count_steps(&merge) > MOST_STEPS) {
      IdptScope rest = result->scope;
      idpt_scope_narrow(&rest, IDPT_QUANTITY_D, run.d, IDPT_WIDE_MAX);
      add_outline(survey, &rest);
      break;
    }
  }
  if (survey->n_families == 0)
    *survey = (IdptSurvey){0};
  return idpt_job_check(job, error);
}
