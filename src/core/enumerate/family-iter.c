/* While families have matches, each is tried in turn. After a few without one, many families are
 * judged together by the straight strip that holds their matches. If it is empty, all are skipped.
 *
 * If it is narrow, few of them have a whole r inside it: only the i for which
 * (phase + i·slope) mod 1 is below the strip's depth. Euclid's algorithm jumps from one such i to
 * the next. A thin shell at c = 10¹⁸ crosses 6·10⁸ families, and takes about 10⁶ steps. */
#include "core/enumerate/family-iter.h"

enum {
  MISSES = 6,         /* families without a match in a row, before many are judged together */
  SHORTEST_STRIP = 8, /* fewer families are quicker to try one by one */
  LONGEST_STRIP = 1 << 16,
  CHECK_INTERVAL = 1 << 10, /* steps between looks at the job */
};

static const double deepest_strip = 1.0 / 6;

/* The number of listed triangles whose d is at most this. */
static uint64_t count_listed(const GArray *listed, uint64_t d)
{
  guint low = 0, high = listed->len;
  while (low < high) {
    guint middle = low + (high - low) / 2;
    const IdptTriangle *triangle = &g_array_index(listed, IdptTriangle, middle);
    if (triangle->c - triangle->b <= d)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static void enter_sequence(IdptFamilyIter *iter, IdptSequence sequences)
{
  IdptSequence sequence = iter->sequence = idpt_sequence_first(sequences);
  iter->later_sequences = sequences & ~sequence;
  const GArray *listed = iter->curves->constraints->listed;
  IdptInterval indices = sequence == IDPT_SEQUENCE_LISTED
                             ? (IdptInterval){count_listed(listed, iter->d.min - 1) + 1,
                                              count_listed(listed, iter->d.max)}
                             : idpt_sequence_indices(sequence, iter->d);
  iter->index = indices.min;
  iter->last = indices.max;
  iter->try_all_end = sequence & IDPT_SEQUENCES_IDPT ? indices.min + 2 : UINT64_MAX;
  iter->stride = 0;
  iter->narrow.end = 0;
  idpt_sieve_clear(&iter->sieve);
  iter->sieve.stride = idpt_sequence_s_step(sequence);
  iter->sieve.last = (uint32_t)(sequence == IDPT_SEQUENCE_ODD ? 2 * indices.max - 1 : indices.max);
}

void idpt_family_iter_init(IdptFamilyIter *iter, const IdptBoundCurves *curves,
                           IdptSequence sequences, IdptInterval d, IdptJob *job)
{
  *iter = (IdptFamilyIter){.curves = curves, .job = job, .d = d, .most_steps = UINT64_MAX};
  enter_sequence(iter, sequences);
}

void idpt_family_iter_clear(IdptFamilyIter *iter)
{
  idpt_sieve_clear(&iter->sieve);
}

/* The least i with low ≤ (i·slope) mod modulus ≤ high, for 0 < low ≤ high < modulus; or more than
 * `most` if there is none up to that. If the multiples of the slope step over the interval before
 * they first wrap round, finding the number of wraps is the same problem modulo the slope. */
static uint64_t first_in_interval(uint32_t slope, uint64_t modulus, uint32_t low, uint32_t high,
                                  uint64_t most)
{
  if (slope == 0)
    return most + 1;
  uint32_t rest = (low - 1) % slope + 1;
  if (slope - rest <= high - low)
    return (low - 1) / slope + 1;
  uint64_t most_wraps = most * slope / modulus;
  if (most_wraps == 0)
    return most + 1;
  uint64_t wraps = first_in_interval((uint32_t)(modulus - slope) % slope, slope,
                                     slope - rest - (high - low), slope - rest, most_wraps);
  return wraps > most_wraps ? most + 1 : (low - 1 + modulus * wraps) / slope + 1;
}

/* The first index from `index` at which the strip may hold a whole r, or its end. */
static uint64_t jump_along_strip(const IdptNarrowStrip *narrow, uint64_t index)
{
  uint32_t phase = narrow->phase + (uint32_t)(index - narrow->start) * narrow->slope;
  if (phase <= narrow->depth)
    return index;
  uint64_t jump = first_in_interval(narrow->slope, UINT64_C(1) << 32, -phase, narrow->depth - phase,
                                    narrow->end - index);
  return MIN(index + jump, narrow->end);
}

/* The fractional part of a number below 2³¹ in size, in units of 2⁻³², to within one unit. */
static uint32_t to_units(double value)
{
  return (uint32_t)(int64_t)(value * 0x1p32);
}

static IdptNarrowStrip make_narrow_strip(const IdptStrip *strip, double r_spacing, uint64_t start,
                                         uint64_t length)
{
  /* The slope is rounded to a unit, and that error adds up from family to family. */
  uint32_t drift = (uint32_t)length + 2;
  double slope = (strip->top[1] - strip->top[0]) / r_spacing / (double)(length - 1);
  return (IdptNarrowStrip){start, start + length, to_units(strip->top[0] / r_spacing) + drift,
                           to_units(slope), to_units(strip->width / r_spacing) + 2 * drift};
}

/* Judges the next families together, or else chooses to judge fewer. The curves are approximated by
 * a straight strip. A longer strip needs fewer jumps but admits more families with no match; about
 * one such family for each strip is the best trade. */
static void judge_next_families(IdptFamilyIter *iter)
{
  if (iter->stride == 0)
    iter->stride = MAX((uint64_t)cbrt((double)iter->index), SHORTEST_STRIP);
  uint64_t length = MIN(iter->stride, iter->last - iter->index + 1);
  if (length < SHORTEST_STRIP) {
    iter->try_all_end = iter->index + SHORTEST_STRIP;
    iter->stride = SHORTEST_STRIP;
    return;
  }

  double r_spacing = idpt_sequence_r_spacing(iter->sequence), deepest = deepest_strip * r_spacing;
  uint64_t last = iter->index + length - 1;
  IdptStrip strip = idpt_bound_curves_strip(iter->curves, iter->sequence, iter->index, last);
  double false_hits = strip.bend * (double)length;
  if (strip.width < 0) {
    iter->index += length;
    iter->stride = 2 * length;
  } else if (strip.width < deepest && false_hits < 8 && length <= LONGEST_STRIP &&
             MAX(fabs(strip.top[0]), fabs(strip.top[1])) < 0x1p31) {
    iter->narrow = make_narrow_strip(&strip, r_spacing, iter->index, length);
    iter->stride = false_hits < 1 ? length + length / 4 : length - length / 16;
  } else if (strip.gap < deepest) {
    iter->stride = length / 2;
  } else {
    iter->try_all_end = iter->index + SHORTEST_STRIP;
  }
}

/* Whether the family at the index is worth trying. If not, the iterator has moved on or judged the
 * next families, and should be asked again. */
static inline bool is_at_candidate(IdptFamilyIter *iter)
{
  if (iter->index < iter->try_all_end)
    return true;
  if (iter->index < iter->narrow.end) {
    iter->index = jump_along_strip(&iter->narrow, iter->index);
    return iter->index < iter->narrow.end;
  }
  judge_next_families(iter);
  return false;
}

/* Sets the last r from at least one upper bound. False if that leaves nothing. */
static inline bool solve_upper_bounds(IdptFamilyInterval *interval, const IdptBoundList *bounds)
{
  const IdptBound *bound = bounds->items;
  interval->last = idpt_quantity_solve(bound->quantity, &interval->family, bound->value);
  /* Testing a bound is cheaper than solving it, and often enough. */
  for (bound++; bound < bounds->items + bounds->n && interval->first <= interval->last; bound++)
    if ((idpt_quantity_at(bound->quantity, &interval->family, interval->last) > bound->value) !=
        bound->falls)
      interval->last = idpt_quantity_solve(bound->quantity, &interval->family, bound->value);
  return interval->first <= interval->last;
}

/* Raises the first r. False if that leaves nothing. */
static inline bool solve_lower_bounds(IdptFamilyInterval *interval, const IdptBoundList *bounds)
{
  for (size_t i = 0; i < bounds->n && interval->first <= interval->last; i++) {
    const IdptBound *bound = &bounds->items[i];
    uint64_t below = idpt_quantity_solve(bound->quantity, &interval->family, bound->value);
    interval->first = MAX(interval->first, below + 1);
  }
  return interval->first <= interval->last;
}

/* Applies per_family to the interval of the family just tried, whose least r is `start`. */
static bool keep_first_members(IdptFamilyIter *iter, IdptFamilyInterval *interval, uint64_t start)
{
  const IdptConstraints *constraints = iter->curves->constraints;
  if (constraints->limits != NULL) {
    uint64_t limit = idpt_per_family_limits_get_greatest(constraints->limits, iter->sequence,
                                                         iter->index - 1, iter->index - 1);
    interval->last = MIN(interval->last, limit);
    if (interval->first > interval->last || idpt_per_family_limits_are_exact(constraints->limits))
      return interval->first <= interval->last;
  }
  uint64_t first = interval->first;
  interval->first = start;
  solve_lower_bounds(interval, &iter->curves->origin);
  /* Where the members are the family's first, a count need not find the last of them. */
  const bool count_is_capped = iter->counting && interval->first == first;
  if (!count_is_capped && interval->last - interval->first >= constraints->per_family) {
    if (!constraints->multiples)
      idpt_family_interval_find_primes(interval, &iter->sieve);
    idpt_family_interval_shorten(interval, constraints->per_family);
  }
  interval->first = first;
  return interval->first <= interval->last;
}

/* Narrows an interval that starts at the family's least r. Every quantity is monotonic in r, so
 * each bound moves one end. All this is inline, because a count does little else. */
G_ALWAYS_INLINE static inline bool apply_constraints(IdptFamilyIter *iter,
                                                     IdptFamilyInterval *interval)
{
  const IdptBoundCurves *curves = iter->curves;
  uint64_t start = interval->first;
  interval->primes.n = 0;
  return solve_upper_bounds(interval, &curves->upper) &&
         solve_lower_bounds(interval, &curves->lower) &&
         (curves->constraints->per_family == 0 || keep_first_members(iter, interval, start));
}

/* A family of theorem 5. */
static inline bool try_idpt_family(IdptFamilyIter *iter, uint64_t index,
                                   IdptFamilyInterval *interval)
{
  interval->family = idpt_sequence_family(iter->sequence, index);
  interval->first = idpt_r_min(&interval->family);
  if (!apply_constraints(iter, interval))
    return false;
  if (iter->index <= iter->try_all_end)
    iter->try_all_end = iter->index + MISSES;

  if (iter->first_only || interval->first == interval->last) {
    /* One member is found sooner by gcds than by the primes of d. */
    while (interval->first <= interval->last &&
           !idpt_r_is_coprime(&interval->family, interval->first))
      interval->first++;
    interval->last = MIN(interval->first, interval->last);
    return interval->first <= interval->last;
  }
  if (interval->primes.n == 0)
    idpt_family_interval_find_primes(interval, &iter->sieve);
  return true;
}

/* A family with its multiples, by formula [27]. Write d = k·s² with k free of squares. Then d
 * divides 2n² just when n is a multiple of k·s, or of half that if k is even. That step takes the
 * place of theorem 5's s, and every r with 2n² > d² is a member. */
static inline bool try_any_family(IdptFamilyIter *iter, uint64_t d, IdptFamilyInterval *interval)
{
  uint32_t s = idpt_sieve_square_part(&iter->sieve, (uint32_t)d);
  uint64_t k = (uint32_t)d / (s * s), odd = k % 2, square = (uint64_t)s * s;
  interval->family = (IdptFamily){.d = d, .s = (k >> (1 - odd)) * s, .e = (k << (2 * odd)) / 2};
  interval->first = idpt_root((4 * square >> (2 * odd)) / 2) + 1;
  return apply_constraints(iter, interval);
}

/* A listed triangle is member r = 1 of a family of its own, with s = n and e = c − a. */
static bool try_listed(const IdptConstraints *constraints, uint64_t index,
                       IdptFamilyInterval *interval)
{
  const IdptTriangle *triangle = &g_array_index(constraints->listed, IdptTriangle, index - 1);
  uint64_t d = triangle->c - triangle->b;
  *interval =
      (IdptFamilyInterval){{d, (triangle->a - d) / 2, triangle->c - triangle->a}, 1, 1, {0}};
  return idpt_bounds_admit(constraints->bounds, triangle->a, triangle->b, triangle->c);
}

static inline bool try_family(IdptFamilyIter *iter, IdptFamilyInterval *interval)
{
  uint64_t index = iter->index++;
  if (iter->sequence == IDPT_SEQUENCE_ANY)
    return try_any_family(iter, index, interval);
  if (iter->sequence == IDPT_SEQUENCE_LISTED)
    return try_listed(iter->curves->constraints, index, interval);
  return try_idpt_family(iter, index, interval);
}

bool idpt_family_iter_next(IdptFamilyIter *iter, IdptFamilyInterval *interval)
{
  while (!iter->stopped) {
    if (iter->index > iter->last) {
      if (iter->later_sequences == 0)
        break;
      enter_sequence(iter, iter->later_sequences);
    } else if (++iter->steps % CHECK_INTERVAL == 0) {
      iter->stopped = iter->steps > iter->most_steps || idpt_job_is_cancelled(iter->job);
    } else if (is_at_candidate(iter) && try_family(iter, interval)) {
      return true;
    }
  }
  return false;
}

uint64_t idpt_family_iter_count(IdptFamilyIter *iter)
{
  const uint64_t most = iter->curves->constraints->per_family;
  uint64_t count = 0;
  iter->counting = true;
  for (IdptFamilyInterval interval; idpt_family_iter_next(iter, &interval);)
    count += most != 0 ? idpt_family_interval_count_up_to(&interval, most)
                       : idpt_family_interval_count(&interval);
  return count;
}

bool idpt_family_iter_visit(IdptFamilyIter *iter, IdptBatchVisitor visit, void *data)
{
  IdptTriangle rows[IDPT_BATCH_ROWS];
  size_t n_rows = 0;
  for (IdptFamilyInterval interval; idpt_family_iter_next(iter, &interval);)
    while (interval.first <= interval.last) {
      n_rows += idpt_family_interval_take(&interval, rows + n_rows, IDPT_BATCH_ROWS - n_rows);
      if (n_rows + IDPT_WORD_BITS <= IDPT_BATCH_ROWS)
        continue;
      if (!visit(rows, n_rows, data) || idpt_job_is_cancelled(iter->job))
        return false;
      n_rows = 0;
    }
  return visit(rows, n_rows, data) && !iter->stopped;
}

void idpt_merged_iter_init(IdptMergedIter *merged, const IdptConstraints *constraints, IdptJob *job)
{
  IdptBoundCurves *curves = &merged->curves;
  merged->n_iters = 0;
  if (!idpt_bound_curves_init_narrowed(curves, constraints))
    return;
  for (IdptSequence sequences = curves->sequences; sequences != 0; sequences &= sequences - 1) {
    size_t i = merged->n_iters++;
    idpt_family_iter_init(&merged->iters[i], curves, idpt_sequence_first(sequences), curves->d,
                          job);
    merged->has_waiting[i] = false;
  }
}

void idpt_merged_iter_clear(IdptMergedIter *merged)
{
  for (; merged->n_iters > 0; merged->n_iters--)
    idpt_family_iter_clear(&merged->iters[merged->n_iters - 1]);
}

bool idpt_merged_iter_next(IdptMergedIter *merged, IdptFamilyInterval *interval)
{
  size_t least = SIZE_MAX;
  for (size_t i = 0; i < merged->n_iters; i++) {
    if (!merged->has_waiting[i])
      merged->has_waiting[i] = idpt_family_iter_next(&merged->iters[i], &merged->waiting[i]);
    if (merged->iters[i].stopped)
      return false;
    if (merged->has_waiting[i] &&
        (least == SIZE_MAX || merged->waiting[i].family.d < merged->waiting[least].family.d))
      least = i;
  }
  if (least == SIZE_MAX)
    return false;
  *interval = merged->waiting[least];
  merged->has_waiting[least] = false;
  return true;
}

bool idpt_find_any_match(const IdptBoundCurves *curves, IdptSequence sequences, IdptInterval d,
                         IdptJob *job, IdptFamilyInterval *interval)
{
  if (d.min > d.max)
    return false;
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, curves, sequences, d, job);
  iter.first_only = true;
  return idpt_family_iter_next(&iter, interval);
}
