/* A match is k times an IDPT. Its lengths are k times those of the IDPT, its area is k² times, and
 * its angle is the same. So the matches with one k are the IDPTs within the bounds shrunk k times.
 *
 * Each small k is taken by itself in that way. For all the larger k together, few IDPTs are small
 * enough, and each of them is visited once: the bounds leave it an interval of k. */
#include "core/enumerate/multiples.h"

#include "base/parallel.h"
#include "core/enumerate/chunks.h"
#include "core/enumerate/estimate.h"
#include "core/enumerate/hull-count.h"

#include <stdatomic.h>

/* Costs are in steps of an iterator. */
enum {
  LEAST_FAMILIES = 1 << 14, /* fewer are visited in the time that a plan takes */
  SETUP_STEPS = 500,        /* of narrowing one set of curves */
  ROWS_IN_STEP = 4,         /* IDPTs whose interval of k is found in the time of a step */
  SHARE_STEPS = 1 << 15,
  MOST_SHARES = 1 << 10,
};

/* The power of k by which the quantity grows. */
static unsigned degree_of(IdptQuantity quantity)
{
  const IdptRule rule = idpt_quantities[quantity].rule;
  return rule == IDPT_RULE_AREA ? 2 : rule == IDPT_RULE_ANGLE ? 0 : 1;
}

/* The IDPTs of which k times is a match. With `or_more`, those that are small enough for that. */
static IdptConstraints shrink(const IdptConstraints *constraints, uint64_t k, bool or_more)
{
  IdptConstraints shrunk = *constraints;
  shrunk.multiples = false;
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    if (degree_of(quantity) == 0)
      continue;
    const IdptWide factor = degree_of(quantity) == 2 ? idpt_square(k) : k;
    IdptWideInterval *bound = &shrunk.bounds[quantity];
    bound->min = or_more || bound->min == 0 ? 0 : (bound->min - 1) / factor + 1;
    if (bound->max != IDPT_WIDE_MAX)
      bound->max /= factor;
  }
  return shrunk;
}

static IdptEstimate estimate(IdptConstraints constraints)
{
  IdptBoundCurves curves;
  return idpt_bound_curves_init_narrowed(&curves, &constraints)
             ? idpt_bound_curves_estimate(&curves, curves.sequences)
             : (IdptEstimate){0};
}

static double estimate_small_k(const IdptConstraints *constraints, uint64_t k, IdptMultiplesUse use)
{
  const IdptEstimate one = estimate(shrink(constraints, k, false));
  const double by_hull =
      use == IDPT_MULTIPLES_COUNT ? idpt_hull_count_estimate_steps(one.families) : INFINITY;
  return SETUP_STEPS + MIN(one.steps, by_hull);
}

static double estimate_large_k(const IdptConstraints *constraints, uint64_t first_k)
{
  const IdptEstimate rest = estimate(shrink(constraints, first_k, true));
  return SETUP_STEPS + rest.steps + rest.matches / ROWS_IN_STEP;
}

/* Tries 0, 1, 3, 7, … as the last small k, until the small ones alone cost more than the best. */
bool idpt_multiples_plan(const IdptBoundCurves *curves, IdptMultiplesUse use,
                         IdptMultiplesPlan *plan)
{
  const IdptConstraints *constraints = curves->constraints;
  /* An iterator's sieve for multiples ends at 32 bits. */
  const double families =
      curves->d.max <= UINT32_MAX ? (double)idpt_bound_curves_count_families(curves) : INFINITY;
  if (curves->sequences != IDPT_SEQUENCE_ANY || constraints->per_family != 0 ||
      families < LEAST_FAMILIES)
    return false;
  *plan = (IdptMultiplesPlan){constraints, 0, estimate_large_k(constraints, 1)};
  double small = 0;
  for (uint64_t k = 1; k <= curves->d.max; k *= 2) {
    small += (double)k * estimate_small_k(constraints, k + k / 2, use);
    if (small >= MIN(plan->steps, families))
      break;
    const double steps = small + estimate_large_k(constraints, 2 * k);
    if (steps < plan->steps)
      *plan = (IdptMultiplesPlan){constraints, 2 * k - 1, steps};
  }
  return plan->steps < families;
}

typedef struct {
  const IdptMultiplesPlan *plan;
  IdptJob *job;
  IdptBatchVisitor visit; /* NULL for a count */
  void *data;
  _Atomic uint64_t count;

  size_t n_shares;
  IdptChunks chunks; /* of the IDPTs for the large k */
  size_t n_scaled;
  IdptQuantity scaled[IDPT_N_QUANTITIES]; /* those that are bounded and grow with k */
} Work;

/* The greatest k for which k times a triangle has a value of at most `most`. */
static inline uint64_t find_last_k(IdptQuantity quantity, IdptWide value, IdptWide most)
{
  return degree_of(quantity) == 2 ? idpt_wide_root(most / value) : (uint64_t)most / (uint64_t)value;
}

/* The large k for which k times the IDPT is a match. */
static inline IdptInterval find_large_k(const Work *work, const IdptTriangle *idpt)
{
  IdptInterval k = {work->plan->last_small_k + 1, IDPT_MAX_SIDE};
  for (size_t i = 0; i < work->n_scaled; i++) {
    const IdptQuantity quantity = work->scaled[i];
    const IdptWideInterval *bound = &work->plan->constraints->bounds[quantity];
    const IdptWide value = idpt_quantities[quantity].rule == IDPT_RULE_SUM
                               ? idpt_triangle_sum(idpt, idpt_quantities[quantity].weights)
                               : idpt_triangle_get_key(idpt, quantity);
    if (bound->max != IDPT_WIDE_MAX) {
      const uint64_t last = find_last_k(quantity, value, bound->max);
      k.max = MIN(k.max, last);
    }
    if (bound->min > 1) {
      const uint64_t before = find_last_k(quantity, value, bound->min - 1);
      k.min = MAX(k.min, before + 1);
    }
  }
  return k;
}

/* Turns IDPTs into matches for the work's visitor. */
typedef struct {
  Work *work;
  uint64_t small_k; /* or 0 for all the large k */
} Scaling;

static bool visit_multiples(const IdptTriangle *idpts, size_t n_idpts, void *data)
{
  const Scaling *scaling = data;
  const Work *work = scaling->work;
  IdptTriangle rows[IDPT_BATCH_ROWS];
  size_t n_rows = 0;
  for (const IdptTriangle *idpt = idpts; idpt < idpts + n_idpts; idpt++) {
    const IdptInterval factors = scaling->small_k != 0
                                     ? (IdptInterval){scaling->small_k, scaling->small_k}
                                     : find_large_k(work, idpt);
    for (uint64_t k = factors.min; k <= factors.max; k++) {
      rows[n_rows++] = (IdptTriangle){k * idpt->a, k * idpt->b, k * idpt->c};
      if (n_rows < IDPT_BATCH_ROWS)
        continue;
      if (!work->visit(rows, n_rows, work->data) || idpt_job_is_cancelled(work->job))
        return false;
      n_rows = 0;
    }
  }
  return work->visit(rows, n_rows, work->data);
}

static bool count_large_k(const IdptTriangle *idpts, size_t n_idpts, void *data)
{
  Work *work = data;
  uint64_t count = 0;
  for (size_t i = 0; i < n_idpts; i++) {
    const IdptInterval k = find_large_k(work, &idpts[i]);
    count += k.min <= k.max ? k.max + 1 - k.min : 0;
  }
  work->count += count;
  return true;
}

static bool take_small_k(Work *work, uint64_t k)
{
  const IdptConstraints shrunk = shrink(work->plan->constraints, k, false);
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, &shrunk))
    return true;
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, &curves, curves.sequences, curves.d, work->job);
  if (work->visit != NULL)
    return idpt_family_iter_visit(&iter, visit_multiples, &(Scaling){work, k});
  work->count += idpt_hull_count_pays(&curves) ? idpt_hull_count_alone(&curves)
                                               : idpt_family_iter_count(&iter);
  return !idpt_job_is_cancelled(work->job);
}

/* The small k are dealt out to the shares in turn, and so are the chunks for the large k. */
static bool take_share(size_t share, void *data)
{
  Work *work = data;
  for (uint64_t k = share + 1; k <= work->plan->last_small_k; k += work->n_shares)
    if (!take_small_k(work, k))
      return false;
  for (size_t chunk = share; chunk < work->chunks.n_chunks; chunk += work->n_shares) {
    const IdptBoundCurves *curves = work->chunks.curves;
    g_auto(IdptFamilyIter) iter;
    idpt_family_iter_init(&iter, curves, curves->sequences, idpt_chunks_get(&work->chunks, chunk),
                          work->job);
    if (!(work->visit != NULL ? idpt_family_iter_visit(&iter, visit_multiples, &(Scaling){work, 0})
                              : idpt_family_iter_visit(&iter, count_large_k, work)))
      return false;
  }
  return true;
}

static uint64_t run(const IdptMultiplesPlan *plan, IdptJob *job, IdptBatchVisitor visit, void *data)
{
  Work work = {plan, job, visit, data,
               .n_shares = (size_t)CLAMP(plan->steps / SHARE_STEPS, 1, MOST_SHARES)};
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    const IdptWideInterval bound = plan->constraints->bounds[quantity];
    if (degree_of(quantity) > 0 && (bound.min > 1 || bound.max != IDPT_WIDE_MAX))
      work.scaled[work.n_scaled++] = quantity;
  }
  const IdptConstraints small_enough = shrink(plan->constraints, plan->last_small_k + 1, true);
  IdptBoundCurves curves;
  if (idpt_bound_curves_init_narrowed(&curves, &small_enough))
    work.chunks = idpt_chunks_new(&curves, work.n_shares);
  idpt_parallel_for(job, work.n_shares, visit == NULL, take_share, &work);
  return work.count;
}

uint64_t idpt_multiples_count(const IdptMultiplesPlan *plan, IdptJob *job)
{
  return run(plan, job, NULL, NULL);
}

void idpt_multiples_visit(const IdptMultiplesPlan *plan, IdptJob *job, IdptBatchVisitor visit,
                          void *data)
{
  run(plan, job, visit, data);
}
