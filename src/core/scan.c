/* While families have matches, a scan tries each in turn. After a few misses it looks over a
 * stretch of the lane at once:
 *
 * - A stretch that the outline does not reach is skipped.
 * - Where the outline is a sliver, few families have an r inside it. Over a short stretch the
 * sliver is nearly straight, so those families are the i with (phase + i·slope) mod 1 below its
 * depth, and Euclid's algorithm jumps from one to the next. A thin shell at c = 10¹⁸ crosses 6·10⁸
 *   families, and takes about 10⁶ steps. */
#include "core/scan.h"

#include "core/caps.h"
#include "core/cut.h"

enum {
  MISSES = 6,           /* tried in a row before looking over a stretch */
  SHORTEST_STRETCH = 8, /* anything shorter is quicker to try */
  LONGEST_SLIVER = 1 << 16,
  CHECK_INTERVAL = 1 << 10, /* steps between looks at the job */
};

static const double deepest_sliver = 1.0 / 6;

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

static void enter_lane(IdptScan *scan, IdptLane lanes)
{
  IdptLane lane = scan->lane = idpt_lane_first(lanes);
  scan->later_lanes = lanes & ~lane;
  const GArray *listed = scan->outline->scope->listed;
  IdptInterval indices = lane == IDPT_LANE_LISTED
                             ? (IdptInterval){count_listed(listed, scan->d.min - 1) + 1,
                                              count_listed(listed, scan->d.max)}
                             : idpt_lane_indices(lane, scan->d);
  scan->index = indices.min;
  scan->last = indices.max;
  scan->plain_end = lane & IDPT_LANES_IDPT ? indices.min + 2 : UINT64_MAX;
  scan->stride = 0;
  scan->sliver.end = 0;
  idpt_sieve_clear(&scan->sieve);
  scan->sieve.stride = lane == IDPT_LANE_ODD ? 2 : 1;
  scan->sieve.last = (uint32_t)(lane == IDPT_LANE_ODD ? 2 * indices.max - 1 : indices.max);
}

void idpt_scan_init(IdptScan *scan, const IdptOutline *outline, IdptLane lanes, IdptInterval d,
                    IdptJob *job)
{
  *scan = (IdptScan){.outline = outline, .job = job, .d = d, .most_steps = UINT64_MAX};
  enter_lane(scan, lanes);
}

void idpt_scan_clear(IdptScan *scan)
{
  idpt_sieve_clear(&scan->sieve);
}

/* The least i with low ≤ (i·slope) mod modulus ≤ high, for 0 < low ≤ high < modulus; or more than
 * `most` if there is none up to that. If the first lap misses the interval, the number of laps
 * solves the same problem modulo the slope. */
static uint64_t first_in_interval(uint32_t slope, uint64_t modulus, uint32_t low, uint32_t high,
                                  uint64_t most)
{
  if (slope == 0)
    return most + 1;
  uint32_t rest = (low - 1) % slope + 1;
  if (slope - rest <= high - low)
    return (low - 1) / slope + 1;
  uint64_t most_laps = most * slope / modulus;
  if (most_laps == 0)
    return most + 1;
  uint64_t laps = first_in_interval((uint32_t)(modulus - slope) % slope, slope,
                                    slope - rest - (high - low), slope - rest, most_laps);
  return laps > most_laps ? most + 1 : (low - 1 + modulus * laps) / slope + 1;
}

/* The first index from `index` at which the sliver may hold an r, or its end. */
static uint64_t cross_sliver(const IdptSliver *sliver, uint64_t index)
{
  uint32_t phase = sliver->phase + (uint32_t)(index - sliver->start) * sliver->slope;
  if (phase <= sliver->depth)
    return index;
  uint64_t jump = first_in_interval(sliver->slope, UINT64_C(1) << 32, -phase, sliver->depth - phase,
                                    sliver->end - index);
  return MIN(index + jump, sliver->end);
}

/* The fraction of a number below 2³¹ in size, to within one unit. */
static uint32_t to_units(double value)
{
  return (uint32_t)(int64_t)(value * 0x1p32);
}

static IdptSliver make_sliver(const IdptStrip *strip, double pitch, uint64_t start, uint64_t length)
{
  /* The slope is rounded to a unit, and that error adds up along the stretch. */
  uint32_t drift = (uint32_t)length + 2;
  double slope = (strip->top[1] - strip->top[0]) / pitch / (double)(length - 1);
  return (IdptSliver){start, start + length, to_units(strip->top[0] / pitch) + drift,
                      to_units(slope), to_units(strip->width / pitch) + 2 * drift};
}

/* Decides how to cross the next stretch, or else shortens it. A sliver is cheapest when its
 * curvature lets in about one family that has no match. */
static void look_ahead(IdptScan *scan)
{
  if (scan->stride == 0)
    scan->stride = MAX((uint64_t)cbrt((double)scan->index), SHORTEST_STRETCH);
  uint64_t length = MIN(scan->stride, scan->last - scan->index + 1);
  if (length < SHORTEST_STRETCH) {
    scan->plain_end = scan->index + SHORTEST_STRETCH;
    scan->stride = SHORTEST_STRETCH;
    return;
  }

  double pitch = idpt_lane_pitch(scan->lane), deepest = deepest_sliver * pitch;
  IdptStrip strip =
      idpt_outline_strip(scan->outline, scan->lane, idpt_lane_x(scan->lane, scan->index),
                         idpt_lane_x(scan->lane, scan->index + length - 1));
  double false_hits = strip.bend * (double)length;
  if (strip.width < 0) {
    scan->index += length;
    scan->stride = 2 * length;
  } else if (strip.width < deepest && false_hits < 8 && length <= LONGEST_SLIVER &&
             MAX(fabs(strip.top[0]), fabs(strip.top[1])) < 0x1p31) {
    scan->sliver = make_sliver(&strip, pitch, scan->index, length);
    scan->stride = false_hits < 1 ? length + length / 4 : length - length / 16;
  } else if (strip.opening < deepest) {
    scan->stride = length / 2;
  } else {
    scan->plain_end = scan->index + SHORTEST_STRETCH;
  }
}

/* Whether the family at scan->index is worth trying. If not, the scan has moved or planned. */
static inline bool is_at_candidate(IdptScan *scan)
{
  if (scan->index < scan->plain_end)
    return true;
  if (scan->index < scan->sliver.end) {
    scan->index = cross_sliver(&scan->sliver, scan->index);
    return scan->index < scan->sliver.end;
  }
  look_ahead(scan);
  return false;
}

static void find_primes(IdptScan *scan, IdptRun *run)
{
  if (scan->lane == IDPT_LANE_EVEN)
    run->primes.items[run->primes.n++] = 2;
  idpt_sieve_add_odd_primes(&scan->sieve, (uint32_t)run->step, &run->primes);
}

/* Applies per_family to the run of the family just tried, which starts at r = `start`. */
static bool keep_first_members(IdptScan *scan, IdptRun *run, uint64_t start)
{
  const IdptScope *scope = scan->outline->scope;
  if (scope->caps != NULL) {
    uint64_t cap =
        idpt_caps_get_greatest(scope->caps, scan->lane, scan->index - 1, scan->index - 1);
    run->last = MIN(run->last, cap);
    if (run->first > run->last || idpt_caps_are_exact(scope->caps))
      return run->first <= run->last;
  }
  uint64_t first = run->first;
  run->first = start;
  idpt_run_cut_below(run, &scan->outline->origin);
  if (run->last - run->first >= scope->per_family) {
    if (!scope->multiples)
      find_primes(scan, run);
    idpt_run_shorten(run, scope->per_family);
  }
  run->first = first;
  return run->first <= run->last;
}

/* Cuts a run that starts at the family's first r. */
G_ALWAYS_INLINE static inline bool cut(IdptScan *scan, IdptRun *run)
{
  const IdptOutline *outline = scan->outline;
  uint64_t start = run->first;
  run->primes.n = 0;
  return idpt_run_cut_above(run, &outline->upper) && idpt_run_cut_below(run, &outline->lower) &&
         (outline->scope->per_family == 0 || keep_first_members(scan, run, start));
}

/* Theorem 5. */
static inline bool try_idpt_family(IdptScan *scan, uint64_t index, IdptRun *run)
{
  idpt_run_set_family(run, scan->lane, index);
  run->first = idpt_root(run->d >> (run->e - 1)) + 1;
  if (!cut(scan, run))
    return false;
  if (scan->index <= scan->plain_end)
    scan->plain_end = scan->index + MISSES;

  if (scan->first_only || run->first == run->last)
    return idpt_run_keep_first_idpt(run);
  if (run->primes.n == 0)
    find_primes(scan, run);
  return true;
}

/* Formula [27]. With d = k·s² and k free of squares, d divides 2n² just when k·s divides n, or for
 * even k half of that. */
static inline bool try_any_family(IdptScan *scan, uint64_t d, IdptRun *run)
{
  uint32_t s = idpt_sieve_square_part(&scan->sieve, (uint32_t)d);
  uint64_t k = (uint32_t)d / (s * s), odd = k % 2, square = (uint64_t)s * s;
  run->d = d;
  run->step = (k >> (1 - odd)) * s;
  run->e = (k << (2 * odd)) / 2;
  run->first = idpt_root((4 * square >> (2 * odd)) / 2) + 1;
  return cut(scan, run);
}

static bool try_listed(const IdptScope *scope, uint64_t index, IdptRun *run)
{
  const IdptTriangle *triangle = &g_array_index(scope->listed, IdptTriangle, index - 1);
  uint64_t d = triangle->c - triangle->b;
  *run = (IdptRun){d, (triangle->a - d) / 2, triangle->c - triangle->a, 1, 1, {0}};
  return idpt_scope_admits(scope, triangle);
}

static inline bool try_family(IdptScan *scan, IdptRun *run)
{
  uint64_t index = scan->index++;
  if (scan->lane == IDPT_LANE_ANY)
    return try_any_family(scan, index, run);
  if (scan->lane == IDPT_LANE_LISTED)
    return try_listed(scan->outline->scope, index, run);
  return try_idpt_family(scan, index, run);
}

bool idpt_scan_next(IdptScan *scan, IdptRun *run)
{
  while (!scan->stopped) {
    if (scan->index > scan->last) {
      if (scan->later_lanes == 0)
        break;
      enter_lane(scan, scan->later_lanes);
    } else if (++scan->steps % CHECK_INTERVAL == 0) {
      scan->stopped = scan->steps > scan->most_steps || idpt_job_is_cancelled(scan->job);
    } else if (is_at_candidate(scan) && try_family(scan, run)) {
      return true;
    }
  }
  return false;
}

void idpt_merge_init(IdptMerge *merge, const IdptScope *scope, IdptJob *job)
{
  IdptOutline *outline = &merge->outline;
  idpt_outline_init(outline, scope);
  merge->n_scans = 0;
  if (!idpt_outline_confine(outline))
    return;
  for (IdptLane lanes = outline->lanes; lanes != 0; lanes &= lanes - 1) {
    size_t i = merge->n_scans++;
    idpt_scan_init(&merge->scans[i], outline, idpt_lane_first(lanes), outline->d, job);
    merge->has_waiting[i] = false;
  }
}

void idpt_merge_clear(IdptMerge *merge)
{
  for (; merge->n_scans > 0; merge->n_scans--)
    idpt_scan_clear(&merge->scans[merge->n_scans - 1]);
}

bool idpt_merge_next(IdptMerge *merge, IdptRun *run)
{
  size_t least = SIZE_MAX;
  for (size_t i = 0; i < merge->n_scans; i++) {
    if (!merge->has_waiting[i])
      merge->has_waiting[i] = idpt_scan_next(&merge->scans[i], &merge->waiting[i]);
    if (merge->scans[i].stopped)
      return false;
    if (merge->has_waiting[i] &&
        (least == SIZE_MAX || merge->waiting[i].d < merge->waiting[least].d))
      least = i;
  }
  if (least == SIZE_MAX)
    return false;
  *run = merge->waiting[least];
  merge->has_waiting[least] = false;
  return true;
}

bool idpt_outline_find(const IdptOutline *outline, IdptLane lanes, IdptInterval d, IdptJob *job,
                       IdptRun *run)
{
  if (d.min > d.max)
    return false;
  g_auto(IdptScan) scan;
  idpt_scan_init(&scan, outline, lanes, d, job);
  scan.first_only = true;
  return idpt_scan_next(&scan, run);
}
