/* The families are divided into spans, in each of which one curve bounds r from above and one from
 * below. A span's matches are the members under the first, less those under the second. Where the
 * curves cross, the families are visited instead. With per_family, a span whose families surely
 * hold that many needs no count, and the families that may or may not hold them are visited.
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
#include "core/enumerate/lattice.h"
#include "core/enumerate/mertens.h"

#include <stdatomic.h>

enum {
  LEAST_STEPS = 1 << 13,   /* of a family count; fewer are over in a moment */
  MOST_BLOCKS = 1 << 13,   /* in a sequence; spans consist of whole blocks */
  TASK_FAMILIES = 1 << 15, /* to visit in one task */
};

/* The matches of some families, or one share of the members under a curve. */
typedef enum {
  TASK_VISIT,
  TASK_SMALL_K,
  TASK_LARGE_K,
} TaskKind;

typedef enum {
  CURVE_LINE,
  CURVE_CONIC,
  CURVE_AREA,
} CurveKind;

typedef struct {
  CurveKind kind;
  union {
    IdptSlope slope;
    IdptConic conic;
    IdptWide area;
  };
} Curve;

typedef struct {
  TaskKind kind;
  IdptSequence sequence;
  IdptInterval s;
  Curve curve;
  bool subtract;
  uint32_t last_small_k;
  uint32_t share, n_shares;
} Task;

typedef struct {
  const IdptBoundCurves *curves;
  IdptJob *job;
  GArray *tasks;
  uint64_t n_visited; /* families */
  IdptMertens mertens;
  _Atomic uint64_t count; /* modulo 2⁶⁴, as the terms come in any order */
} Count;

static uint64_t f_of(IdptSequence sequence)
{
  return sequence == IDPT_SEQUENCE_EVEN ? 2 : 1;
}

static Curve make_conic(int64_t ss, int64_t sr, int64_t rr, int64_t level)
{
  return (Curve){CURVE_CONIC, .conic = {ss, sr, rr, level}};
}

/* With d = f·s², n = s·r and t = e·r². A NULL bound is the diagonal, a = b. */
static Curve make_curve(const IdptBound *bound, IdptSequence sequence)
{
  const int64_t f = (int64_t)f_of(sequence), e = 2 / f;
  /* r/s = f/√2. This fraction is so close to 1/√2 that no point within the limits lies between. */
  if (bound == NULL)
    return (Curve){CURVE_LINE, .slope = {f_of(sequence) * 3166815962, 4478554083}};
  const IdptWeights weights = idpt_quantities[bound->quantity].weights;
  const int64_t level = (int64_t)bound->value;
  switch (idpt_quantities[bound->quantity].rule) {
  case IDPT_RULE_SUM:
    return make_conic(weights.d * f, weights.n, weights.t * e, level);
  case IDPT_RULE_GAP:
    return make_conic(-f, 0, e, level);
  case IDPT_RULE_ANGLE:
    /* The key is above a value while (value + 1)·a ≤ 2⁶⁴·d, and a/d = 1 + 2r/(f·s). */
    return (Curve){CURVE_LINE,
                   .slope = {f_of(sequence) * (UINT64_MAX - bound->value), 2 * (bound->value + 1)}};
  case IDPT_RULE_R:
    return make_conic(0, 0, 1, level * level);
  case IDPT_RULE_AREA:
    return (Curve){CURVE_AREA, .area = bound->value};
  case IDPT_RULE_GCD:
  case IDPT_RULE_EUCLID:
    break;
  }
  g_assert_not_reached();
}

/* The curve that has a point under it when this one has k times that point. */
static Curve shrink(Curve curve, uint64_t k)
{
  if (curve.kind == CURVE_CONIC)
    curve.conic.level /= (int64_t)(k * k);
  else if (curve.kind == CURVE_AREA)
    curve.area /= idpt_square(k * k);
  return curve;
}

/* The greatest r on or under the task's curve, once that is shrunk k times. */
static int64_t find_height(const Task *task, uint64_t k, uint64_t s)
{
  const Curve curve = shrink(task->curve, k);
  switch (curve.kind) {
  case CURVE_LINE:
    return (int64_t)(s * curve.slope.rise / curve.slope.run);
  case CURVE_CONIC:
    return idpt_conic_height(&curve.conic, (int64_t)s);
  case CURVE_AREA:
    return idpt_lattice_area_height(task->sequence, curve.area, (int64_t)s);
  }
  g_assert_not_reached();
}

/* The bounds that decide a family's interval of r. The lower one is NULL for the diagonal, and both
 * are NULL if the family is to be visited, or is full. */
typedef struct {
  const IdptBound *upper, *lower;
  bool full; /* it has as many matches as per_family allows */
} Deciders;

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
  return one.upper == other.upper && one.lower == other.lower && one.full == other.full;
}

/* The area of a staircase from the origin that holds the task's curve. Each stair is half as wide
 * as the one to its right, since some curves rise steeply towards s = 0. */
static double measure_extent(const Task *task)
{
  if (task->curve.kind == CURVE_LINE)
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
  task.curve = make_curve(bound, task.sequence);
  const bool is_line = task.curve.kind == CURVE_LINE;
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

static void add_span(Count *count, IdptSequence sequence, IdptInterval indices, Deciders deciders)
{
  if (deciders.full) {
    count->count += (indices.max + 1 - indices.min) * count->curves->constraints->per_family;
    return;
  }
  const uint64_t longest = deciders.upper != NULL ? indices.max : TASK_FAMILIES;
  for (uint64_t first = indices.min; first <= indices.max; first += longest) {
    const uint64_t last = MIN(first + longest - 1, indices.max);
    Task task = {
        TASK_VISIT, sequence,
        .s = {idpt_sequence_family(sequence, first).s, idpt_sequence_family(sequence, last).s}};
    if (deciders.upper == NULL) {
      count->n_visited += last + 1 - first;
      g_array_append_val(count->tasks, task);
      continue;
    }
    add_curve(count, task, deciders.upper);
    task.subtract = true;
    add_curve(count, task, deciders.lower);
  }
}

static Deciders apply_per_family(const IdptBoundCurves *curves, IdptSequence sequence,
                                 IdptInterval indices, Deciders deciders)
{
  if (curves->constraints->per_family == 0)
    return deciders;
  const IdptPerFamilyEffect effect =
      idpt_bound_curves_judge_per_family(curves, sequence, indices.min, indices.max);
  return effect == IDPT_PER_FAMILY_NO_EFFECT ? deciders
                                             : (Deciders){.full = effect == IDPT_PER_FAMILY_FULL};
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
  const uint64_t f = f_of(task->sequence);
  const IdptInterval d = {idpt_family(f, task->s.min).d, idpt_family(f, task->s.max).d};
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, count->curves, task->sequence, d, count->job);
  return idpt_family_iter_count(&iter);
}

static uint64_t count_points(IdptSequence sequence, Curve curve, IdptInterval s)
{
  switch (curve.kind) {
  case CURVE_LINE:
    return idpt_lattice_count_under_line(sequence, curve.slope, s);
  case CURVE_CONIC:
    return idpt_lattice_count_under_conic(sequence, &curve.conic, s);
  case CURVE_AREA:
    return idpt_lattice_count_under_area(sequence, curve.area, s);
  }
  g_assert_not_reached();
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
    sum += (uint64_t)mu * count_points(task->sequence, shrink(task->curve, k), s);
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
  const Curve *curve = &task->curve;
  const int64_t start = idpt_mertens_get(&count->mertens, before);
  /* The points up to this height stay under the curve for all those k. */
  const int64_t low = find_height(task, last, s);
  const int64_t high = curve->kind == CURVE_LINE ? low : find_height(task, before + 1, s);
  int64_t sum = (int64_t)idpt_lattice_column(task->sequence, (uint64_t)low) *
                (idpt_mertens_get(&count->mertens, last) - start);

  const int64_t step = (int64_t)f_of(task->sequence);
  const double area = curve->kind == CURVE_AREA ? (double)curve->area : 0;
  for (int64_t r = (low + 1) | (step - 1); r <= high; r += step) {
    const uint64_t k =
        curve->kind == CURVE_AREA
            ? find_last_k_for_area(task, area, s, (uint64_t)r)
            : idpt_root((uint64_t)(curve->conic.level / idpt_conic_at(&curve->conic, s, r)));
    sum += idpt_mertens_get(&count->mertens, (uint32_t)k) - start;
  }
  return sum;
}

static uint64_t sum_large_k(const Count *count, const Task *task)
{
  const uint32_t min = (uint32_t)task->s.min, max = (uint32_t)task->s.max;
  const uint32_t step = task->sequence == IDPT_SEQUENCE_ODD ? 2 : 1;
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
  return (double)plan_count(curves, NULL, tasks).n_visited + steps < estimate.families;
}
