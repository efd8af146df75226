/* Row k of an order is found by counting. The number of rows before a position is a smooth function
 * of the position, so the secant method comes close in a few counts. The rows from there on are
 * gathered, few enough to sort. Neither step needs the total.
 *
 * Where a count is slow, the area between the curves first says where it should end. */
#include "core/order/rank-index.h"

#include "core/enumerate/estimate.h"
#include "core/enumerate/hull-count.h"
#include "core/enumerate/multiples.h"
#include "core/enumerate/parallel-count.h"
#include "core/order/leading-rows.h"

enum {
  NEAR = 2048, /* rows that are quicker to read through than to seek past */
  GROWTH = 16, /* of a step, while nothing tells how far to go */
  ENOUGH = 16, /* rows whose spacing is a fair guide */
  LONGEST_LEAP = 1024,
  TRIAL_SHARE = 8,      /* trial bands may cost this fraction of a pass over all the families */
  SLOW_STEPS = 1 << 21, /* of a count that is worth aiming, and that moves a progress bar */
  AIMED_ROWS = 1 << 24, /* fewer depend too much on just where the lattice's points fall */
  AIMING_ROUNDS = 30,
  USUAL_COUNTS = 4, /* slow ones, in one search */
};

/* Where the estimate bears out a spacing so nearly, the spacing is the more exact of the two. */
static const double estimate_error = 1e-4;

IdptRankIndex idpt_rank_index_new(const IdptConstraints *constraints, IdptOrder order)
{
  IdptRankIndex ranks = {.constraints = constraints, .order = order, .stride = 1};
  IdptWideInterval keys, a;
  if (!idpt_constraints_extent(constraints, order.key, &keys))
    return ranks;
  if (order.key == IDPT_QUANTITY_D || order.key == IDPT_QUANTITY_R ||
      (order.key == IDPT_QUANTITY_ANGLE && constraints->multiples)) {
    if (!idpt_constraints_extent(constraints, IDPT_QUANTITY_A, &a))
      return ranks;
    ranks.stride = a.max + 1;
  }
  ranks.least_key = keys.min;
  ranks.length = (keys.max - keys.min + 1) * ranks.stride;
  return ranks;
}

IdptWide idpt_rank_index_locate(const IdptRankIndex *ranks, const IdptTriangle *triangle)
{
  IdptWide key = idpt_triangle_get_key(triangle, ranks->order.key);
  IdptWide position = (key - ranks->least_key) * ranks->stride + triangle->a % ranks->stride;
  return ranks->order.reverse ? ranks->length - 1 - position : position;
}

size_t idpt_rank_index_divide(const IdptRankIndex *ranks, IdptWide from, IdptWide to,
                              IdptConstraints parts[IDPT_RANK_PARTS])
{
  IdptWide start = ranks->order.reverse ? ranks->length - to : from, end = start + (to - from);
  size_t n_parts = 0;
  while (start < end) {
    IdptConstraints *part = &parts[n_parts++];
    *part = *ranks->constraints;
    IdptWide key = ranks->least_key + start / ranks->stride, a = start % ranks->stride;
    IdptWide n_keys = a == 0 ? (end - start) / ranks->stride : 0;
    IdptWide width = n_keys > 0 ? n_keys * ranks->stride : MIN(end - start, ranks->stride - a);
    idpt_constraints_narrow(part, ranks->order.key, key, key + MAX(n_keys, 1) - 1);
    if (n_keys == 0)
      idpt_constraints_narrow(part, IDPT_QUANTITY_A, a, a + width - 1);
    start += width;
  }
  return n_parts;
}

uint64_t idpt_rank_index_count(const IdptRankIndex *ranks, IdptWide from, IdptWide to, IdptJob *job)
{
  IdptConstraints parts[IDPT_RANK_PARTS];
  size_t n_parts = idpt_rank_index_divide(ranks, from, to, parts);
  uint64_t count = 0;
  for (size_t i = 0; i < n_parts; i++)
    count += idpt_count_matches(&parts[i], job, NULL);
  return count;
}

/* A width from 1 to `most`. */
static IdptWide to_width(double width, IdptWide most)
{
  return width >= (double)most ? most : MIN((IdptWide)MAX(width, 1), most);
}

/* How many positions after the cursor should hold this many rows. With nothing to go by, assume one
 * row for each position, but cover at least the rounding error in the least key. */
static double guess_width(const IdptRankIndex *ranks, const IdptRankCursor *cursor, double n_rows)
{
  if (cursor->spacing > 0)
    return cursor->spacing * n_rows;
  IdptWide key = ranks->least_key + (ranks->order.reverse ? ranks->length / ranks->stride : 0);
  return MAX(MIN(n_rows, NEAR), ranks->stride == 1 ? (double)(key >> 45) : 0);
}

/* How many positions should hold `n_rows` more, given that the last `width` held `found`. */
static double next_width(IdptWide width, uint64_t found, double n_rows)
{
  double leap = found < ENOUGH ? GROWTH * MAX((double)found, 1) : LONGEST_LEAP;
  return (double)width * MIN(n_rows / MAX((double)found, 0.01), leap);
}

/* The search for one row. */
typedef struct {
  const IdptRankIndex *ranks;
  uint64_t row;
  IdptJob *job;
  double done; /* its progress */
} Seek;

/* How many steps it takes to count the rows between two positions. */
static double estimate_count_steps(const IdptRankIndex *ranks, IdptWide from, IdptWide to)
{
  IdptConstraints parts[IDPT_RANK_PARTS];
  double steps = 0;
  for (size_t i = idpt_rank_index_divide(ranks, from, to, parts); i-- > 0;) {
    IdptBoundCurves curves;
    if (!idpt_bound_curves_init_narrowed(&curves, &parts[i]))
      continue;
    const IdptEstimate estimate = idpt_bound_curves_estimate(&curves, curves.sequences);
    steps += MIN(estimate.steps, idpt_hull_count_estimate_steps(estimate.families));
  }
  return steps;
}

/* Nobody knows how many counts are to come, so each slow one fills a share of the progress that is
 * left, and a quick one less. */
static uint64_t count_with_progress(Seek *seek, IdptWide from, IdptWide to)
{
  const double slowness = MIN(estimate_count_steps(seek->ranks, from, to) / (4.0 * SLOW_STEPS), 1);
  const double start = seek->done;
  seek->done += (1 - start) * slowness / USUAL_COUNTS;
  const IdptJobPart outer = idpt_job_enter_part(seek->job, start, seek->done);
  const uint64_t count = idpt_rank_index_count(seek->ranks, from, to, seek->job);
  idpt_job_leave_part(seek->job, outer);
  return count;
}

/* The positions on one side of a place, up to `most` of them. */
typedef struct {
  IdptWide start, most;
  bool backwards;
} Side;

static IdptWideInterval ends_of(Side side, IdptWide width)
{
  return side.backwards ? (IdptWideInterval){side.start - width, side.start}
                        : (IdptWideInterval){side.start, side.start + width};
}

static double estimate_rows(const IdptRankIndex *ranks, Side side, IdptWide width)
{
  const IdptWideInterval ends = ends_of(side, width);
  IdptConstraints parts[IDPT_RANK_PARTS];
  double rows = 0;
  for (size_t i = idpt_rank_index_divide(ranks, ends.min, ends.max, parts); i-- > 0;)
    rows += idpt_estimate_matches(&parts[i]);
  return rows;
}

/* A guess at a width assumes that the rows keep their spacing. If they do not, and the count is
 * going to be slow, this finds the width that should hold `n_rows`. With per_family or multiples
 * the estimate is too rough for that. */
static IdptWide aim(const IdptRankIndex *ranks, Side side, double guess, double spacing,
                    double n_rows)
{
  const IdptConstraints *constraints = ranks->constraints;
  const IdptWide width = to_width(guess, side.most);
  const IdptWideInterval ends = ends_of(side, width);
  if (n_rows < AIMED_ROWS || constraints->per_family != 0 || constraints->multiples ||
      estimate_count_steps(ranks, ends.min, ends.max) < SLOW_STEPS)
    return width;
  const double rows = estimate_rows(ranks, side, width);
  if (fabs(rows * spacing / (double)width - 1) < estimate_error)
    return width;
  double low = rows < n_rows ? (double)width : 1,
         high = (double)(rows < n_rows ? side.most : width);
  for (int round = 0; round < AIMING_ROUNDS; round++) {
    const double middle = sqrt(low * high);
    if (estimate_rows(ranks, side, to_width(middle, side.most)) < n_rows)
      low = middle;
    else
      high = middle;
  }
  return to_width(high, side.most);
}

/* Steps on from the cursor until it is near the row, or `beyond` is found past it. */
static void step_towards(Seek *seek, IdptRankCursor *cursor, IdptRankCursor *beyond)
{
  const IdptRankIndex *ranks = seek->ranks;
  const uint64_t row = seek->row;
  double wanted = guess_width(ranks, cursor, MIN((double)(row - cursor->row), NEAR * LONGEST_LEAP));
  while (row - cursor->row > NEAR && cursor->position < ranks->length &&
         !idpt_job_is_cancelled(seek->job)) {
    const Side ahead = {cursor->position, ranks->length - cursor->position, false};
    IdptWide width = aim(ranks, ahead, wanted, cursor->spacing, (double)(row - cursor->row));
    uint64_t found = count_with_progress(seek, cursor->position, cursor->position + width);
    IdptRankCursor next = {cursor->position + width, cursor->row + found,
                           found >= ENOUGH ? (double)width / (double)found : 0};
    if (next.row > row) {
      *beyond = next;
      break;
    }
    *cursor = next;
    wanted = next_width(width, found, (double)(row - cursor->row) - NEAR / 2.0);
  }
}

static double rows_short_of(const IdptRankCursor *cursor, uint64_t row)
{
  return (double)(int64_t)(row - cursor->row);
}

static double spacing_between(const IdptRankCursor *one, const IdptRankCursor *other)
{
  if (one->row == other->row)
    return 0;
  return (double)(IdptSignedWide)(one->position - other->position) / rows_short_of(other, one->row);
}

/* The rows before a position, counted from the nearer cursor, which visits fewer families. */
static uint64_t row_between(Seek *seek, const IdptRankCursor *low, const IdptRankCursor *high,
                            IdptWide position)
{
  if (position - low->position <= high->position - position)
    return low->row + count_with_progress(seek, low->position, position);
  return high->row - count_with_progress(seek, position, high->position);
}

/* The secant method, with a bisection whenever it would leave the two cursors or fails to halve the
 * distance to the goal. */
static void close_in(Seek *seek, IdptRankCursor *low, IdptRankCursor high)
{
  const uint64_t row = seek->row, goal = row - NEAR / 2;
  bool from_low = row - low->row < high.row - row, bisect = false;
  IdptRankCursor latest = from_low ? *low : high;
  if (fabs(rows_short_of(&latest, goal)) > NEAR * GROWTH || latest.spacing == 0)
    latest.spacing = spacing_between(low, &high);

  while (row - low->row > NEAR && high.position - low->position > 1 &&
         !idpt_job_is_cancelled(seek->job)) {
    IdptWide width = high.position - low->position;
    double miss = rows_short_of(&latest, goal), move = fabs(miss) * latest.spacing;
    IdptRankCursor next = {.position = low->position + width / 2};
    if (!bisect && move > 0 && move < (double)width) {
      const Side side = {latest.position, width - 1, latest.position != low->position};
      const IdptWide step = aim(seek->ranks, side, move, latest.spacing, fabs(miss));
      next.position = side.backwards ? side.start - step : side.start + step;
    }
    next.row = row_between(seek, low, &high, next.position);
    next.spacing = spacing_between(&next, &latest);
    bisect = !bisect && fabs(rows_short_of(&next, goal)) > fabs(miss) / 2;
    *(next.row <= row ? low : &high) = latest = next;
  }
}

void idpt_rank_index_seek(const IdptRankIndex *ranks, uint64_t row, const IdptRankCursor *beyond,
                          IdptJob *job, IdptRankCursor *cursor)
{
  Seek seek = {ranks, row, job, 0};
  IdptRankCursor high = beyond != NULL ? *beyond : (IdptRankCursor){0};
  /* Close after a cursor, stepping on is more reliable than a secant to a cursor far away. */
  if (beyond == NULL || row - cursor->row < MIN(NEAR * GROWTH, high.row - row))
    step_towards(&seek, cursor, &high);
  if (row - cursor->row > NEAR && cursor->position < ranks->length)
    close_in(&seek, cursor, high);
}

/* True if all the rows fitted. */
static bool gather(const IdptRankIndex *ranks, IdptWide from, IdptWide to, size_t most,
                   IdptJob *job, GArray *rows)
{
  IdptConstraints parts[IDPT_RANK_PARTS];
  size_t n_parts = idpt_rank_index_divide(ranks, from, to, parts);
  for (size_t i = 0; i < n_parts; i++)
    if (!idpt_gather_matches(&parts[i], most, job, rows))
      return false;
  return true;
}

/* How many steps it takes to visit the families between two positions, or else to gather the rows
 * there, which for multiples can take far fewer. The stride is 1. */
static double estimate_steps(const IdptRankIndex *ranks, IdptWide from, IdptWide to, bool gathering)
{
  IdptConstraints parts[IDPT_RANK_PARTS];
  IdptBoundCurves curves;
  if (idpt_rank_index_divide(ranks, from, to, parts) == 0 ||
      !idpt_bound_curves_init_narrowed(&curves, &parts[0]))
    return 0;
  IdptMultiplesPlan plan;
  if (gathering && idpt_multiples_plan(&curves, IDPT_MULTIPLES_VISIT, &plan))
    return plan.steps;
  return idpt_bound_curves_estimate(&curves, curves.sequences).steps;
}

static void read_in_one_pass(const IdptRankIndex *ranks, size_t least, IdptJob *job,
                             IdptRankCursor *cursor, GArray *rows)
{
  IdptConstraints parts[IDPT_RANK_PARTS];
  idpt_rank_index_divide(ranks, cursor->position, ranks->length, parts);
  g_autoptr(GArray) found = idpt_find_leading_rows(&parts[0], ranks->order, least, job);
  g_array_append_vals(rows, found->data, found->len);
  *cursor = (IdptRankCursor){ranks->length, cursor->row + found->len, 0};
  if (found->len < least)
    return;
  const IdptTriangle *last = &g_array_index(found, IdptTriangle, found->len - 1);
  const guint half = found->len / 2;
  cursor->position = idpt_rank_index_locate(ranks, last) + 1;
  if (half >= ENOUGH)
    cursor->spacing =
        (double)(cursor->position - idpt_rank_index_locate(ranks, last - half)) / half;
}

/* Without a spacing, the width of a band is found by trial. With per_family or multiples the edge
 * of the matches is ragged, and even an empty band can cost a visit to most of the families. */
static bool has_costly_trials(const IdptRankIndex *ranks, const IdptRankCursor *cursor)
{
  const IdptConstraints *constraints = ranks->constraints;
  return cursor->spacing == 0 && ranks->stride == 1 && constraints->listed == NULL &&
         (constraints->per_family != 0 || constraints->multiples);
}

void idpt_rank_index_read(const IdptRankIndex *ranks, size_t least, IdptJob *job,
                          IdptRankCursor *cursor, GArray *rows)
{
  g_array_set_size(rows, 0);
  double goal = 1.5 * (double)least, wanted = guess_width(ranks, cursor, goal);
  IdptWide crowded = IDPT_WIDE_MAX; /* too many rows lie before this position */
  const bool costly = has_costly_trials(ranks, cursor);
  double allowance =
      costly ? estimate_steps(ranks, cursor->position, ranks->length, false) / TRIAL_SHARE : 0;
  while (rows->len < least && cursor->position < ranks->length && !idpt_job_is_cancelled(job)) {
    IdptWide room = MIN(ranks->length - cursor->position, (crowded - cursor->position) / 2);
    IdptWide width = to_width(wanted, MAX(room, 1));
    if (costly)
      allowance -= estimate_steps(ranks, cursor->position, cursor->position + width, true);
    if (allowance < 0) {
      read_in_one_pass(ranks, least - rows->len, job, cursor, rows);
      return;
    }
    guint before = rows->len;
    size_t most = width > 1 ? 4 * least : SIZE_MAX;
    if (!gather(ranks, cursor->position, cursor->position + width, most, job, rows)) {
      g_array_set_size(rows, before);
      crowded = cursor->position + width;
      wanted = (double)width / 4;
      continue;
    }
    guint found = rows->len - before;
    *cursor = (IdptRankCursor){cursor->position + width, cursor->row + found,
                               found >= ENOUGH ? (double)width / found : 0};
    wanted = next_width(width, found, goal - rows->len);
  }
}
