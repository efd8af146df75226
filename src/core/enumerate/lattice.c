/* The points under an ellipse are those within their own convex hull, which has far fewer edges
 * than the lattice has columns. Under a hyperbola it is the points above that are convex, so the
 * plane is turned upside down.
 *
 * The hull is walked from left to right. Each edge is the highest step that stays inside. It is
 * found in the Stern–Brocot tree, between a step that leaves and one that stays, by trying their
 * sum. Steps that stay are kept on a stack, since as the curve bends they come into use in turn.
 * The idea goes back to R. Sladkey, "A Successive Approximation Algorithm for Computing the Divisor
 * Summatory Function" (arXiv:1206.3369). */
#include "core/enumerate/lattice.h"

#include <glib.h>

enum {
  LEAST_S = 64,      /* before this a step could cross the axis, to another branch of the conic */
  LEAST_RADIUS = 64, /* where the conic bends more sharply, single columns are quicker */
  FIRST_STACK = 64,
};

int64_t idpt_conic_height(const IdptConic *conic, int64_t s)
{
  const double room = (double)(conic->level - conic->ss * s * s),
               half = (double)(conic->sr * s) / 2;
  if (room <= 0)
    return 0;
  /* The guess is good to 10⁻⁶, so this is the answer or one more. */
  const int64_t r = (int64_t)(room / (half + sqrt(half * half + (double)conic->rr * room)) + 1e-3);
  return r - (idpt_conic_at(conic, s, r) > conic->level);
}

/* The lattice's values of s within an interval: first, first + step, … */
typedef struct {
  int64_t first, step, n;
} Columns;

static Columns find_columns(IdptSequence sequence, IdptInterval s)
{
  const int64_t min = (int64_t)s.min, max = (int64_t)s.max;
  if (sequence == IDPT_SEQUENCE_ODD)
    return (Columns){min | 1, 2, (max + 1) / 2 - min / 2};
  return (Columns){min, 1, max + 1 - min};
}

/* x columns to the right, and y points towards the outside. */
typedef struct {
  int64_t x, y;
} Step;

/* The conic as seen from a point inside: a step ends inside as well if
 * xx·x² + xy·x·y + yy·y² + gradient·(x, y) ≤ room. */
typedef struct {
  int64_t xx, xy, yy, room;
  Step gradient;
  int64_t columns; /* still to the right */
} Walk;

static inline int64_t cost(const Walk *walk, Step step)
{
  return (walk->xx * step.x + walk->xy * step.y + walk->gradient.x) * step.x +
         (walk->yy * step.y + walk->gradient.y) * step.y;
}

static inline bool stays_inside(const Walk *walk, Step step)
{
  return step.x <= walk->columns && cost(walk, step) <= walk->room;
}

static inline Step gradient_after(const Walk *walk, Step step)
{
  return (Step){walk->gradient.x + 2 * walk->xx * step.x + walk->xy * step.y,
                walk->gradient.y + walk->xy * step.x + 2 * walk->yy * step.y};
}

/* Whether, from the end of a step that leaves, going on in this direction can lead back inside. */
static inline bool may_return(const Walk *walk, Step step, Step direction)
{
  const Step gradient = gradient_after(walk, step);
  return step.x <= walk->columns && gradient.x * direction.x + gradient.y * direction.y < 0;
}

/* The sum, over the columns to the right, of how much further out their last inside point is than
 * the start. For the first of them that is `first`. */
static int64_t walk_hull(Walk walk, int64_t first)
{
  size_t capacity = FIRST_STACK, top = 1;
  g_autofree Step *stack = g_new(Step, capacity);
  stack[0] = (Step){0, -1};
  stack[1] = (Step){1, first};
  Step leaves = {1, first + 1};
  for (int64_t sum = 0, y = 0;;) {
    Step stays = stack[top];
    for (;;) {
      const Step both = {leaves.x + stays.x, leaves.y + stays.y};
      if (stays_inside(&walk, both)) {
        if (++top == capacity)
          stack = g_renew(Step, stack, capacity *= 2);
        stack[top] = stays = both;
      } else if (may_return(&walk, both, stays)) {
        leaves = both;
      } else {
        break;
      }
    }

    g_assert(top > 0); /* straight down is no edge */

    /* The edge passes through no other point, so Pick's theorem gives the points under it. */
    const int64_t under = (stays.x - 1) * (stays.y - 1) / 2 + stays.y;
    do {
      sum += stays.x * y + under;
      y += stays.y;
      walk.room -= cost(&walk, stays);
      walk.gradient = gradient_after(&walk, stays);
      walk.columns -= stays.x;
    } while (stays_inside(&walk, stays));
    if (walk.columns == 0)
      return sum;

    do
      leaves = stack[top--];
    while (top > 0 && !stays_inside(&walk, stack[top]));
  }
}

static int64_t count_column(IdptSequence sequence, const IdptConic *conic, int64_t s)
{
  return (int64_t)idpt_lattice_column(sequence, (uint64_t)idpt_conic_height(conic, s));
}

/* At least two columns. */
static int64_t count_along_hull(IdptSequence sequence, const IdptConic *conic, Columns columns,
                                bool is_ellipse)
{
  const int64_t s = columns.first, across = columns.step;
  const int64_t height = count_column(sequence, conic, s);
  const int64_t next = count_column(sequence, conic, s + across);
  /* The walk starts at the top of the first column, or upside down at the point after that. */
  const int64_t sign = is_ellipse ? 1 : -1, spacing = sequence == IDPT_SEQUENCE_EVEN ? 2 : 1;
  const int64_t r = spacing * (height - is_ellipse) + 1, out = sign * spacing;
  const Walk walk = {
      .xx = sign * conic->ss * across * across,
      .xy = sign * conic->sr * across * out,
      .yy = sign * conic->rr * out * out,
      .room = sign * (conic->level - idpt_conic_at(conic, s, r)) - !is_ellipse,
      .gradient = {sign * (2 * conic->ss * s + conic->sr * r) * across,
                   sign * (conic->sr * s + 2 * conic->rr * r) * out},
      .columns = columns.n - 1,
  };
  return columns.n * height + sign * walk_hull(walk, sign * (next - height));
}

/* The second derivative of r is 2·discriminant·level/(sr·s + 2·rr·r)³. */
static bool bends_sharply(const IdptConic *conic, int64_t discriminant, int64_t s, int64_t r)
{
  const double slope = (double)(conic->sr * s + 2 * conic->rr * r);
  return slope * slope * slope <
         2 * LEAST_RADIUS * fabs((double)discriminant) * (double)conic->level;
}

uint64_t idpt_lattice_count_under_conic(IdptSequence sequence, const IdptConic *conic,
                                        IdptInterval s)
{
  Columns columns = find_columns(sequence, s);
  const int64_t discriminant = conic->sr * conic->sr - 4 * conic->ss * conic->rr;
  if (discriminant == 0) /* a bound on r alone */
    return (uint64_t)(columns.n * count_column(sequence, conic, 0));

  uint64_t count = 0;
  for (; columns.n > 0; columns.n--, columns.first += columns.step) {
    const int64_t r = idpt_conic_height(conic, columns.first);
    if (columns.n > 1 && columns.first >= LEAST_S &&
        !bends_sharply(conic, discriminant, columns.first, r))
      return count + (uint64_t)count_along_hull(sequence, conic, columns, discriminant < 0);
    count += idpt_lattice_column(sequence, (uint64_t)r);
  }
  return count;
}

/* The sum of ⌊(start + i·rise)/run⌋ for i from 0 to n − 1. Once the whole parts are taken out, the
 * same points are counted row by row, which swaps the rise and the run as Euclid's algorithm does.
 */
static uint64_t sum_floors(uint64_t n, IdptWide start, IdptWide rise, IdptWide run)
{
  uint64_t sum = 0;
  while (n > 0) {
    sum += n * (n - 1) / 2 * (uint64_t)(rise / run) + n * (uint64_t)(start / run);
    const IdptWide rest = rise % run, end = start % run + n * rest;
    n = (uint64_t)(end / run);
    start = end % run;
    rise = run;
    run = rest;
  }
  return sum;
}

uint64_t idpt_lattice_count_under_line(IdptSequence sequence, IdptSlope slope, IdptInterval s)
{
  const Columns columns = find_columns(sequence, s);
  const IdptWide start = slope.rise * (uint64_t)columns.first;
  if (sequence == IDPT_SEQUENCE_ODD)
    return sum_floors((uint64_t)columns.n, start, 2 * slope.rise, slope.run);
  return sum_floors((uint64_t)columns.n, start + slope.run, slope.rise, 2 * slope.run);
}
