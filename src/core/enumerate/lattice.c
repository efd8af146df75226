/* The points under an ellipse are those within their own convex hull, which has far fewer edges
 * than the lattice has columns. Under a hyperbola it is the points above that are convex, so the
 * plane is turned upside down. The same holds for a bound on the area, which is a product of four
 * positive linear forms in s and r, and so has a concave logarithm.
 *
 * The hull is walked from left to right. Each edge is the highest step that stays inside. It is
 * found in the Stern–Brocot tree, between a step that leaves and one that stays, by trying their
 * sum. Steps that stay are kept on a stack, since as the curve bends they come into use in turn.
 * The idea goes back to R. Sladkey, "A Successive Approximation Algorithm for Computing the Divisor
 * Summatory Function" (arXiv:1206.3369). */
#include "core/enumerate/lattice.h"

#include "core/quantity.h"

enum {
  LEAST_S = 64,       /* before this a step could cross the axis, to another branch of the conic */
  LEAST_RADIUS = 64,  /* where the conic bends more sharply, single columns are quicker */
  MOST_AREA_BEND = 4, /* the same for the area, whose columns cost more: a second derivative */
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

int64_t idpt_lattice_area_height(IdptSequence sequence, IdptWide area, int64_t s)
{
  const IdptFamily family = idpt_family(idpt_sequence_f(sequence), (uint64_t)s);
  /* This is only a guess where a small area, rounded down, has put the curve below the diagonal. */
  uint64_t r = idpt_quantity_solve(IDPT_QUANTITY_AREA, &family, area);
  while (idpt_lattice_area_at(sequence, family.s, r + 1) <= area)
    r++;
  while (idpt_lattice_area_at(sequence, family.s, r) > area)
    r--;
  return (int64_t)r;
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

/* A convex region, which `walk` sees from a point inside. */
typedef struct {
  bool (*stays_inside)(const void *walk, Step step);
  /* Whether, from the end of a step that leaves, going on in this direction can lead back inside.
   */
  bool (*may_return)(const void *walk, Step step, Step direction);
  void (*move)(void *walk, Step step);
} Region;

/* The sum, over so many columns to the right, of how much further out their last inside point is
 * than the start. For the first of them that is `first`. It is inline so that each kind of region
 * gets a copy without calls. */
G_ALWAYS_INLINE static inline int64_t walk_hull(Region region, void *walk, int64_t columns,
                                                int64_t first)
{
  size_t capacity = FIRST_STACK, top = 1;
  g_autofree Step *stack = g_new(Step, capacity);
  stack[0] = (Step){0, -1};
  stack[1] = (Step){1, first};
  Step leaves = {1, first + 1};
  for (int64_t sum = 0, y = 0;;) {
    Step stays = stack[top];
    while (leaves.x + stays.x <= columns) {
      const Step both = {leaves.x + stays.x, leaves.y + stays.y};
      if (region.stays_inside(walk, both)) {
        if (++top == capacity)
          stack = g_renew(Step, stack, capacity *= 2);
        stack[top] = stays = both;
      } else if (region.may_return(walk, both, stays)) {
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
      region.move(walk, stays);
      columns -= stays.x;
    } while (stays.x <= columns && region.stays_inside(walk, stays));
    if (columns == 0)
      return sum;

    do
      leaves = stack[top--];
    while (top > 0 && !(stack[top].x <= columns && region.stays_inside(walk, stack[top])));
  }
}

/* A step ends inside the conic if xx·x² + xy·x·y + yy·y² + gradient·(x, y) ≤ room. */
typedef struct {
  int64_t xx, xy, yy, room;
  Step gradient;
} ConicWalk;

static inline int64_t cost(const ConicWalk *walk, Step step)
{
  return (walk->xx * step.x + walk->xy * step.y + walk->gradient.x) * step.x +
         (walk->yy * step.y + walk->gradient.y) * step.y;
}

static inline Step gradient_after(const ConicWalk *walk, Step step)
{
  return (Step){walk->gradient.x + 2 * walk->xx * step.x + walk->xy * step.y,
                walk->gradient.y + walk->xy * step.x + 2 * walk->yy * step.y};
}

static inline bool stays_in_conic(const void *data, Step step)
{
  const ConicWalk *walk = data;
  return cost(walk, step) <= walk->room;
}

static inline bool may_return_to_conic(const void *walk, Step step, Step direction)
{
  const Step gradient = gradient_after(walk, step);
  return gradient.x * direction.x + gradient.y * direction.y < 0;
}

static inline void move_in_conic(void *data, Step step)
{
  ConicWalk *walk = data;
  walk->room -= cost(walk, step);
  walk->gradient = gradient_after(walk, step);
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
  ConicWalk walk = {
      .xx = sign * conic->ss * across * across,
      .xy = sign * conic->sr * across * out,
      .yy = sign * conic->rr * out * out,
      .room = sign * (conic->level - idpt_conic_at(conic, s, r)) - !is_ellipse,
      .gradient = {sign * (2 * conic->ss * s + conic->sr * r) * across,
                   sign * (conic->sr * s + 2 * conic->rr * r) * out},
  };
  const Region region = {stays_in_conic, may_return_to_conic, move_in_conic};
  return columns.n * height +
         sign * walk_hull(region, &walk, columns.n - 1, sign * (next - height));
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

/* Inside are the points with a greater area. They are named by the two numbers of which one is odd
 * and the other any: (s, r) in the odd sequence and (r, s) in the even one. In both the area is
 * odd·any·(odd + any)·(odd + 2·any). */
typedef struct {
  int64_t odd, any;
} Point;

typedef struct {
  IdptSequence sequence;
  IdptWide area;
  Point point;
} AreaWalk;

static inline Point add_step(const AreaWalk *walk, Point point, Step step)
{
  if (walk->sequence == IDPT_SEQUENCE_ODD)
    return (Point){point.odd + 2 * step.x, point.any - step.y};
  return (Point){point.odd - 2 * step.y, point.any + step.x};
}

static inline bool is_positive(Point point)
{
  return point.odd > 0 && point.any > 0;
}

static inline bool stays_above_area(const void *data, Step step)
{
  const AreaWalk *walk = data;
  const Point end = add_step(walk, walk->point, step);
  return is_positive(end) &&
         idpt_lattice_area_at(IDPT_SEQUENCE_ODD, (uint64_t)end.odd, (uint64_t)end.any) > walk->area;
}

/* Along a line the area has a single peak, so it must still be rising. Its derivative is that of
 * the product of its first two factors, p, and its last two, q. */
static inline bool may_return_above_area(const void *data, Step step, Step direction)
{
  const AreaWalk *walk = data;
  const Point end = add_step(walk, walk->point, step), by = add_step(walk, (Point){0}, direction);
  if (!is_positive(end))
    return direction.y < 0;
  const int64_t third = end.odd + end.any, fourth = third + end.any;
  const int64_t p = end.odd * end.any, p_change = by.odd * end.any + by.any * end.odd;
  const int64_t q = third * fourth,
                q_change = (by.odd + by.any) * fourth + (by.odd + 2 * by.any) * third;
  return (IdptSignedWide)p_change * q + (IdptSignedWide)p * q_change > 0;
}

static inline void move_above_area(void *data, Step step)
{
  AreaWalk *walk = data;
  walk->point = add_step(walk, walk->point, step);
}

static int64_t count_area_column(IdptSequence sequence, IdptWide area, int64_t s)
{
  const int64_t height = idpt_lattice_area_height(sequence, area, s);
  return (int64_t)idpt_lattice_column(sequence, (uint64_t)height);
}

/* At least two columns, of which the first holds `height` points. */
static int64_t count_along_area_hull(IdptSequence sequence, IdptWide area, Columns columns,
                                     int64_t height)
{
  const Region region = {stays_above_area, may_return_above_area, move_above_area};
  const int64_t s = columns.first;
  const int64_t drop = height - count_area_column(sequence, area, s + columns.step);
  if (sequence == IDPT_SEQUENCE_ODD) {
    AreaWalk walk = {IDPT_SEQUENCE_ODD, area, {s, height + 1}};
    return columns.n * height - walk_hull(region, &walk, columns.n - 1, drop);
  }
  AreaWalk walk = {IDPT_SEQUENCE_EVEN, area, {2 * height + 1, s}};
  return columns.n * height - walk_hull(region, &walk, columns.n - 1, drop);
}

uint64_t idpt_lattice_count_under_area(IdptSequence sequence, IdptWide area, IdptInterval s)
{
  int64_t count = 0;
  for (Columns columns = find_columns(sequence, s); columns.n > 0;
       columns.n--, columns.first += columns.step) {
    const int64_t height = count_area_column(sequence, area, columns.first);
    /* The curve's second derivative is about height/s². */
    if (columns.n > 1 && height < MOST_AREA_BEND * columns.first * columns.first)
      return (uint64_t)(count + count_along_area_hull(sequence, area, columns, height));
    count += height;
  }
  return (uint64_t)count;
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
