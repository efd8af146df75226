/* The families are divided into spans, in each of which one curve bounds r from above and one from
 * below. A span's matches are the members under the first, less those under the second. Where the
 * curves cross, the families are visited instead. With per_family, a span whose families surely
 * hold that many needs no count. Where only some do, per-family-excess.c corrects the count.
 *
 * A member is a point (s, r) of its lattice with no common factor. The points with the factor k are
 * those under the same curve shrunk k times, so by Möbius inversion
 *
 *   members = Σ μ(k) · (points under the curve shrunk k times), over the odd k.
 *
 * For small k, lattice.c counts those points. For all larger k together, each of the few points
 * that are left is visited once: it counts for an interval of k, over which mertens.c adds up μ. */
#include "core/enumerate/hull-count.h"

#include "base/parallel.h"
#include "core/enumerate/estimate.h"
#include "core/enumerate/family-iter.h"
#include "core/enumerate/lattice-curve.h"
#include "core/enumerate/mertens.h"
#include "core/enumerate/per-family-excess.h"

#include <stdatomic.h>

enum {
  LEAST_STEPS = 1 << 13,                /* of a family count; fewer are over in a moment */
  MOST_BLOCKS = 1 << 13,                /* in a sequence; spans consist of whole blocks */
  TASK_FAMILIES = IDPT_LONGEST_SEGMENT, /* to visit or correct in one task */
  CORRECTIONS_PER_STEP = 8,             /* families corrected in the time of one visit */
};

/* The bounds that decide a family's interval of r. The lower one is NULL for the diagonal, and both
 * are NULL if the family is to be visited, or is surely full. */
typedef struct {
  const IdptBound *upper, *lower;
  bool full;      /* it is counted as having all the matches that per_family allows */
  bool corrected; /* that, or the contrary, is only likely */
} Deciders;

/* The matches of some families, their excess, or one share of the members under a curve. */
typedef enum {
  TASK_VISIT,
  TASK_EXCESS,
  TASK_SMALL_K,
  TASK_LARGE_K,
} TaskKind;

typedef struct {
  TaskKind kind;
  IdptSequence sequence;
  IdptInterval s;
  Deciders deciders;
  IdptLatticeCurve curve;
  bool subtract;
  uint32_t last_small_k;
  uint32_t share, n_shares;
} Task;

typedef struct {
  const IdptBoundCurves *curves;
  IdptJob *job;
  GArray *tasks;
  uint64_t steps; /* of the visits and corrections, as of an iterator */
  IdptMertens mertens;
  _Atomic uint64_t count; /* modulo 2⁶⁴, as the terms come in any order */
} Count;

/* The greatest r on or under the task's curve, once that is shrunk k times. */
static int64_t find_height(const Task *task, uint64_t k, uint64_t s)
{
  const IdptLatticeCurve curve = idpt_lattice_curve_shrink(task->curve, k);
  return idpt_lattice_curve_height(task->sequence, &curve, s);
}

/* Finds the lowest curve, or with a `side` of −1 the highest; `y` starts as one to beat. False if
 * rounding could hide a better one. */
static bool find_outermost(const IdptBoundList *bounds, IdptSequence sequence, double x,
                           double side, const IdptBound **best, double *y)
{
  double second = side * INFINITY;
  for (const IdptBound *bound = bounds->items; bound < bounds->items + bounds->n; bound++) {
    const double own =
        idpt_quantity_curve(bound->quantity, bound->level, idpt_sequence_r_spacing(sequence), x);
    if (side * own < side * *y) {
      second = *y;
      *y = own;
      *best = bound;
    } else if (side * own < side * second) {
      second = own;
    }
  }
  return side * (second - *y) > IDPT_CURVE_ROUNDING * (x + fabs(*y));
}

static Deciders find_deciders(const IdptBoundCurves *curves, IdptSequence sequence, uint64_t index)
{
  const double x = idpt_sequence_x(sequence, index);
  /* A lower bound on the gap keeps above the diagonal, however closely. */
  double top = INFINITY, bottom = curves->constraints->bounds[IDPT_QUANTITY_GAP].min > 1 ? 0 : x;
  Deciders deciders = {0};
  const bool clear = find_outermost(&curves->upper, sequence, x, 1, &deciders.upper, &top) &&
                     find_outermost(&curves->lower, sequence, x, -1, &deciders.lower, &bottom) &&
                     top - bottom > IDPT_CURVE_ROUNDING * (x + top);
  return clear ? deciders : (Deciders){0};
}

static bool are_same(Deciders one, Deciders other)
{
  return one.upper == other.upper && one.lower == other.lower && one.full == other.full &&
         one.corrected == other.corrected;
}

/* The area of a staircase from the origin that holds the task's curve. Each stair is half as wide
 * as the one to its right, since some curves rise steeply towards s = 0. */
static double measure_extent(const Task *task)
{
  if (task->curve.kind == IDPT_CURVE_LINE)
    return (double)task->s.max * (double)task->s.max;
  double extent = 0;
  int64_t height = find_height(task, 1, task->s.max);
  for (uint64_t s = task->s.max, left; s > 0; s = left) {
    left = s / 2 > task->s.min ? s / 2 : 0;
    const int64_t next = find_height(task, 1, MAX(left, task->s.min));
    height = MAX(height, next);
    extent += (double)(s - left) * (double)height;
  }
  return extent;
}

static void add_curve(Count *count, Task task, const IdptBound *bound)
{
  task.curve = idpt_lattice_curve_new(bound, task.sequence);
  const bool is_line = task.curve.kind == IDPT_CURVE_LINE;
  /* These powers balance the work for small k, for large k and for the table. The factors are
   * measured, and halving or doubling them matters little. */
  const double extent = MAX(measure_extent(&task), 1), s = (double)task.s.max;
  const double small_k = is_line ? sqrt(s) / 2 : pow(extent, 0.3) * 0.7;
  task.last_small_k = (uint32_t)CLAMP(small_k, 1, s);
  const double table = MIN(MAX(pow(extent, 0.4) * 0.7, sqrt(s) + 1), s);
  count->mertens.size = MAX(count->mertens.size, MAX((uint32_t)table, task.last_small_k));

  task.n_shares = is_line ? 1 : 1 + task.last_small_k / 4096;
  for (task.share = 0; task.share < task.n_shares; task.share++)
    for (task.kind = TASK_SMALL_K; task.kind <= TASK_LARGE_K; task.kind++)
      g_array_append_val(count->tasks, task);
}

static Task make_task(TaskKind kind, IdptSequence sequence, IdptInterval indices, Deciders deciders)
{
  const IdptInterval s = {idpt_sequence_family(sequence, indices.min).s,
                          idpt_sequence_family(sequence, indices.max).s};
  return (Task){kind, sequence, s, deciders, .subtract = kind == TASK_EXCESS};
}

/* For the kinds of task that go from family to family. */
static void add_pieces(Count *count, TaskKind kind, IdptSequence sequence, IdptInterval indices,
                       Deciders deciders)
{
  count->steps +=
      (indices.max + 1 - indices.min) / (kind == TASK_EXCESS ? CORRECTIONS_PER_STEP : 1);
  for (uint64_t first = indices.min; first <= indices.max; first += TASK_FAMILIES) {
    const IdptInterval piece = {first, MIN(first + TASK_FAMILIES - 1, indices.max)};
    const Task task = make_task(kind, sequence, piece, deciders);
    g_array_append_val(count->tasks, task);
  }
}

static void add_span(Count *count, IdptSequence sequence, IdptInterval indices, Deciders deciders)
{
  if (indices.min > indices.max)
    return;
  if (deciders.full) {
    count->count += (indices.max + 1 - indices.min) * count->curves->constraints->per_family;
  } else if (deciders.upper == NULL) {
    add_pieces(count, TASK_VISIT, sequence, indices, deciders);
  } else {
    Task task = make_task(TASK_SMALL_K, sequence, indices, deciders);
    add_curve(count, task, deciders.upper);
    task.subtract = true;
    add_curve(count, task, deciders.lower);
  }
  if (deciders.corrected)
    add_pieces(count, TASK_EXCESS, sequence, indices, deciders);
}

static Deciders apply_per_family(const IdptBoundCurves *curves, IdptSequence sequence,
                                 IdptInterval indices, Deciders deciders)
{
  if (curves->constraints->per_family == 0)
    return deciders;
  const IdptPerFamilyEffect effect =
      idpt_bound_curves_judge_per_family(curves, sequence, indices.min, indices.max);
  if (effect == IDPT_PER_FAMILY_NO_EFFECT)
    return deciders;
  if (effect == IDPT_PER_FAMILY_FULL || effect == IDPT_PER_FAMILY_UNSURE || deciders.upper == NULL)
    return (Deciders){.full = effect == IDPT_PER_FAMILY_FULL};
  deciders.full = effect == IDPT_PER_FAMILY_MOSTLY_FULL;
  deciders.corrected = true;
  return deciders;
}

/* Where a < b, the ratio of any two quantities of the same degree only rises or only falls with the
 * angle, and so does that of the area to a square. So two curves cross once at most, and those that
 * decide at both ends of a block decide throughout. */
static void add_sequence(Count *count, IdptSequence sequence)
{
  const IdptInterval indices = idpt_sequence_indices(sequence, count->curves->d);
  if (indices.min > indices.max)
    return;
  const uint64_t n = indices.max - indices.min, length = MAX(n / MOST_BLOCKS, idpt_root(n)) + 1;
  uint64_t start = indices.min;
  Deciders span = {0}, left = find_deciders(count->curves, sequence, start);
  for (uint64_t first = start; first < indices.max; first += length) {
    const IdptInterval ends = {first, MIN(first + length, indices.max)};
    const Deciders right = find_deciders(count->curves, sequence, ends.max);
    const Deciders block = apply_per_family(count->curves, sequence, ends,
                                            are_same(left, right) ? left : (Deciders){0});
    if (!are_same(block, span)) {
      add_span(count, sequence, (IdptInterval){start, first - 1}, span);
      start = first;
      span = block;
    }
    left = right;
  }
  add_span(count, sequence, (IdptInterval){start, indices.max}, span);
}

static uint64_t visit_families(const Count *count, const Task *task)
{
  const uint64_t f = idpt_sequence_f(task->sequence);
  const IdptInterval d = {idpt_family(f, task->s.min).d, idpt_family(f, task->s.max).d};
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, count->curves, task->sequence, d, count->job);
  return idpt_family_iter_count(&iter);
}

static uint64_t sum_excess(const Count *count, const Task *task)
{
  const Deciders *deciders = &task->deciders;
  return idpt_per_family_sum_excess(&(IdptPerFamilyGuess){
      task->sequence, task->s, idpt_lattice_curve_new(deciders->upper, task->sequence),
      idpt_lattice_curve_new(deciders->lower, task->sequence),
      count->curves->constraints->per_family, deciders->full});
}

/* A hull takes k^(−2/3) of the time of the first, so cubes divide the k into equal shares. */
static uint32_t last_k_before(const Task *task, uint64_t share)
{
  const uint64_t n = task->n_shares;
  return (uint32_t)(task->last_small_k * share * share * share / (n * n * n));
}

static uint64_t sum_small_k(const Count *count, const Task *task)
{
  uint64_t sum = 0;
  const uint32_t last = last_k_before(task, task->share + 1);
  for (uint32_t k = (last_k_before(task, task->share) + 1) | 1; k <= last; k += 2) {
    const int mu = idpt_mertens_get_term(&count->mertens, k);
    if (mu == 0)
      continue;
    const IdptInterval s = {(task->s.min - 1) / k + 1, task->s.max / k};
    sum += (uint64_t)mu *
           idpt_lattice_curve_count(task->sequence, idpt_lattice_curve_shrink(task->curve, k), s);
  }
  return sum;
}

/* The greatest k for which k times the point is on or under the curve of this area. */
static uint64_t find_last_k_for_area(const Task *task, double area, uint64_t s, uint64_t r)
{
  const IdptWide own = idpt_lattice_area_at(task->sequence, s, r);
  const double rounded = own <= INT64_MAX ? (double)(int64_t)own : (double)own;
  /* The guess is good to 10⁻⁶, so this is the answer or one more. */
  const uint64_t k = (uint64_t)(int64_t)(sqrt(sqrt(area / rounded)) + 1e-3);
  return k - (idpt_lattice_area_at(task->sequence, k * s, k * r) > task->curve.area);
}

/* For the points at one s, which comes within the task's interval for before < k ≤ last. */
static int64_t sum_column(const Count *count, const Task *task, uint32_t s, uint32_t before,
                          uint32_t last)
{
  const IdptLatticeCurve *curve = &task->curve;
  const int64_t start = idpt_mertens_get(&count->mertens, before);
  /* The points up to this height stay under the curve for all those k. */
  const int64_t low = find_height(task, last, s);
  const int64_t high = curve->kind == IDPT_CURVE_LINE ? low : find_height(task, before + 1, s);
  int64_t sum = (int64_t)idpt_lattice_column(task->sequence, (uint64_t)low) *
                (idpt_mertens_get(&count->mertens, last) - start);

  const int64_t step = (int64_t)idpt_sequence_f(task->sequence);
  const double area = curve->kind == IDPT_CURVE_AREA ? (double)curve->area : 0;
  for (int64_t r = (low + 1) | (step - 1); r <= high; r += step) {
    const uint64_t k =
        curve->kind == IDPT_CURVE_AREA
            ? find_last_k_for_area(task, area, s, (uint64_t)r)
            : idpt_root((uint64_t)(curve->conic.level / idpt_conic_at(&curve->conic, s, r)));
    sum += idpt_mertens_get(&count->mertens, (uint32_t)k) - start;
  }
  return sum;
}

static uint64_t sum_large_k(const Count *count, const Task *task)
{
  const uint32_t min = (uint32_t)task->s.min, max = (uint32_t)task->s.max;
  const uint32_t step = idpt_sequence_s_step(task->sequence);
  uint64_t sum = 0;
  for (uint32_t s = 1 + step * task->share; max / s > task->last_small_k;
       s += step * task->n_shares) {
    const uint32_t before = MAX((min - 1) / s, task->last_small_k);
    if (before < max / s)
      sum += (uint64_t)sum_column(count, task, s, before, max / s);
  }
  return sum;
}

static uint64_t sum_task(const Count *count, const Task *task)
{
  switch (task->kind) {
  case TASK_VISIT:
    return visit_families(count, task);
  case TASK_EXCESS:
    return sum_excess(count, task);
  case TASK_SMALL_K:
    return sum_small_k(count, task);
  case TASK_LARGE_K:
    return sum_large_k(count, task);
  }
  g_assert_not_reached();
}

static bool run_task(size_t index, void *data)
{
  Count *count = data;
  const Task *task = &g_array_index(count->tasks, Task, index);
  const uint64_t sum = sum_task(count, task);
  count->count += task->subtract ? -sum : sum;
  return true;
}

static Count plan_count(const IdptBoundCurves *curves, IdptJob *job, GArray *tasks)
{
  Count count = {curves, job, tasks, .mertens.size = 1};
  add_sequence(&count, IDPT_SEQUENCE_ODD);
  add_sequence(&count, IDPT_SEQUENCE_EVEN);
  return count;
}

uint64_t idpt_hull_count(const IdptBoundCurves *curves, IdptJob *job)
{
  g_autoptr(GArray) tasks = g_array_new(FALSE, FALSE, sizeof(Task));
  Count count = plan_count(curves, job, tasks);
  idpt_job_wait(job);
  count.mertens = idpt_mertens_new(count.mertens.size);
  idpt_parallel_for(job, tasks->len, true, run_task, &count);
  idpt_mertens_clear(&count.mertens);
  return count.count;
}

uint64_t idpt_hull_count_alone(const IdptBoundCurves *curves)
{
  g_autoptr(GArray) tasks = g_array_new(FALSE, FALSE, sizeof(Task));
  Count count = plan_count(curves, NULL, tasks);
  count.mertens = idpt_mertens_new(count.mertens.size);
  for (guint i = 0; i < tasks->len; i++)
    run_task(i, &count);
  idpt_mertens_clear(&count.mertens);
  return count.count;
}

double idpt_hull_count_estimate_steps(double families)
{
  return MAX(LEAST_STEPS, 3.5 * pow(families, 0.8));
}

bool idpt_hull_count_pays(const IdptBoundCurves *curves)
{
  if (curves->sequences != IDPT_SEQUENCES_IDPT || curves->constraints->limits != NULL ||
      idpt_sequences_count(curves->sequences, curves->d) < LEAST_STEPS)
    return false;
  const IdptEstimate estimate = idpt_bound_curves_estimate(curves, curves->sequences);
  const double steps = idpt_hull_count_estimate_steps(estimate.families);
  if (estimate.steps < steps)
    return false;
  g_autoptr(GArray) tasks = g_array_new(FALSE, FALSE, sizeof(Task));
  return (double)plan_count(curves, NULL, tasks).steps + steps < estimate.families;
}
