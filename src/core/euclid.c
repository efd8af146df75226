/* Every DPT is g·(u² − v², 2uv, u² + v²) for just one g and one pair u > v that is coprime and not
 * both odd. If 2uv is the shorter leg then d = 2g·v², and otherwise d = g·(u − v)². So the pairs
 * fall into lines of constant d, along which the sides grow. The matches of a line are found by
 * bisection, and merging the lines of one d gives a family in order, as per_family needs.
 *
 * The gap grows along a line too, and the angle falls. At the same t, a later line has larger and
 * fatter triangles. So an interval of d is halved, and dropped as soon as
 * its first and last lines show that it holds nothing. */
#include "core/euclid.h"

#include "base/big.h"
#include "base/factors.h"
#include "base/parallel.h"

#include <mpfr.h>

enum {
  BATCH = 256,
  N_TASKS = 1024,
  LEAF_ROOTS = 1024,
  MOST_FILTERS = 6, /* three sides can equal query->side, and two query->leg */
};

/* v = fixed and u = t, or for `odd`, u − v = fixed and v = t. */
typedef struct {
  uint64_t g, fixed;
  bool odd;
} Line;

typedef struct {
  IdptWideInterval bounds[IDPT_N_QUANTITIES];
  IdptQuantity bounded[IDPT_N_QUANTITIES]; /* those that have a bound, apart from d */
  size_t n_bounded;
} Filter;

/* The values of t that a filter leaves of a line. */
typedef struct {
  Line line;
  uint64_t t, end;
} Cursor;

typedef struct {
  const IdptQuery *query;
  Filter filters[MOST_FILTERS];
  Filter sizes[MOST_FILTERS], shapes[MOST_FILTERS]; /* the same in two parts */
  size_t n_filters;
  GArray *scales; /* every g that multiples of a fixed value can have, or NULL */
  IdptInterval d;
  uint64_t first_root, n_roots; /* the values of ⌊√d⌋ */
  size_t n_tasks;
  IdptEuclidVisit visit;
  void *data;
  IdptJob *job;
} Walk;

typedef struct {
  const Walk *walk;
  uint64_t hints[2][MOST_FILTERS]; /* where the last line of each kind ended, under each filter */
  GArray *lines, *cursors;
  IdptTriangle batch[BATCH];
  size_t n_batch;
} Walker;

typedef struct {
  int64_t a, b, c;
} Sides;

/* Before scaling by g. "a" is the leg that is the shorter once t is large; until then it can be the
 * longer, and "b" can be negative. */
static inline Sides unit_sides(const Line *line, uint64_t t)
{
  int64_t u = (int64_t)(line->odd ? t + line->fixed : t),
          v = (int64_t)(line->odd ? t : line->fixed);
  int64_t odd_leg = u * u - v * v, even_leg = 2 * u * v;
  return (Sides){line->odd ? odd_leg : even_leg, line->odd ? even_leg : odd_leg, u * u + v * v};
}

static inline IdptTriangle get_triangle(const Cursor *cursor)
{
  Sides sides = unit_sides(&cursor->line, cursor->t);
  uint64_t g = cursor->line.g;
  return (IdptTriangle){g * (uint64_t)sides.a, g * (uint64_t)sides.b, g * (uint64_t)sides.c};
}

/* A number that lies on the same side of each end of the bound as the angle does. */
G_NO_INLINE static IdptWide get_angle(int64_t a, int64_t b, IdptWideInterval bound)
{
  const double degree = (double)IDPT_DEGREE,
               guess = atan2((double)a, (double)b) * 180 / M_PI * degree;
  if (MIN(fabs(guess - (double)bound.min), fabs(guess - (double)bound.max)) > 1e-12 * degree)
    return (IdptWide)guess;
  MPFR_DECL_INIT(angle, 256);
  MPFR_DECL_INIT(adjacent, 256);
  mpfr_set_si(angle, a, MPFR_RNDN);
  mpfr_set_si(adjacent, b, MPFR_RNDN);
  mpfr_atan2u(angle, angle, adjacent, 360, MPFR_RNDN);
  IDPT_BIG(whole);
  idpt_big_set_wide(whole, IDPT_DEGREE);
  mpfr_mul_z(angle, angle, whole, MPFR_RNDN);
  mpfr_get_z(whole, angle, MPFR_RNDD);
  mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  const IdptWide below = idpt_big_get_wide(whole);
  return below + (below == bound.max);
}

/* Written out again on purpose, from the textbook definitions. */
static inline IdptSignedWide get_value(IdptQuantity quantity, int64_t a, int64_t b, int64_t c,
                                       IdptWideInterval bound)
{
  switch (quantity) {
  case IDPT_QUANTITY_A:
    return a;
  case IDPT_QUANTITY_B:
    return b;
  case IDPT_QUANTITY_C:
    return c;
  case IDPT_QUANTITY_D:
    return c - b;
  case IDPT_QUANTITY_N:
    return (a + b - c) >> 1;
  case IDPT_QUANTITY_PERIMETER:
    return a + b + c;
  case IDPT_QUANTITY_AREA:
    return (IdptSignedWide)a * b / 2;
  case IDPT_QUANTITY_GAP:
    return b - a;
  case IDPT_QUANTITY_ANGLE:
    return (IdptSignedWide)get_angle(a, b, bound);
  case IDPT_QUANTITY_M:
  case IDPT_QUANTITY_R:
  case IDPT_QUANTITY_GCD:
  case IDPT_QUANTITY_U:
  case IDPT_QUANTITY_V:
    break; /* no query bounds these */
  }
  g_assert_not_reached();
}

typedef enum {
  TEST_ORDERED,  /* a < b */
  TEST_LARGE,    /* every bound that sets a first t is met */
  TEST_TOO_LARGE /* some bound that sets a last t is passed */
} Test;

/* Each test fails up to some t and holds from there on. Sides far past the limit pass both tests of
 * size, before anything can overflow. */
G_ALWAYS_INLINE static inline bool holds(Test test, const Filter *filter, const Line *line,
                                         uint64_t t)
{
  Sides sides = unit_sides(line, t);
  if (test == TEST_ORDERED)
    return sides.a < sides.b;
  int64_t g = (int64_t)line->g, c;
  if (__builtin_mul_overflow(g, sides.c, &c) || c > 3 * (int64_t)IDPT_MAX_SIDE)
    return true;
  for (size_t i = 0; i < filter->n_bounded; i++) {
    IdptWideInterval bound = filter->bounds[filter->bounded[i]];
    IdptSignedWide value = get_value(filter->bounded[i], g * sides.a, g * sides.b, c, bound);
    bool by_min = (test == TEST_LARGE) != (filter->bounded[i] == IDPT_QUANTITY_ANGLE);
    if (by_min ? value < (IdptSignedWide)bound.min : value > (IdptSignedWide)bound.max)
      return test == TEST_TOO_LARGE;
  }
  return test == TEST_LARGE;
}

/* At this t, c is past every limit. */
#define T_END UINT64_C(1000000001)

/* The first t from 1 at which the test holds, or T_END, searching outwards from `hint`. */
G_ALWAYS_INLINE static inline uint64_t find_first(Test test, const Filter *filter, const Line *line,
                                                  uint64_t hint)
{
  uint64_t fails = 0, passes = T_END, t = CLAMP(hint, 1, T_END - 1);
  for (uint64_t step = 1; passes - fails > 1; step *= 2) {
    bool held = holds(test, filter, line, t);
    passes = held ? t : passes;
    fails = held ? fails : t;
    uint64_t move = MIN(step, (passes - fails) / 2);
    t = held ? passes - move : fails + move;
  }
  return passes;
}

/* Whether an interval of √d can hold a match. If t is taken as real, every line in it, for any g,
 * lies between the odd lines at its two ends. */
static bool may_match(const Walk *walk, uint64_t first_root, uint64_t last_root)
{
  const Line first = {1, first_root, true}, past = {1, last_root + 1, true};
  for (size_t i = 0; i < walk->n_filters; i++) {
    const Filter *size = &walk->sizes[i], *shape = &walk->shapes[i];
    uint64_t end = find_first(TEST_TOO_LARGE, size, &first, 1);
    if (shape->n_bounded > 0) {
      uint64_t too_thin = find_first(TEST_TOO_LARGE, shape, &past, end);
      end = MIN(end, too_thin);
      if (find_first(TEST_LARGE, shape, &first, end) > end)
        continue;
    }
    if (find_first(TEST_LARGE, size, &past, end) <= end &&
        find_first(TEST_ORDERED, size, &first, end) <= end)
      return true;
  }
  return false;
}

static void flush(Walker *walker)
{
  walker->walk->visit(walker->batch, walker->n_batch, walker->walk->data);
  walker->n_batch = 0;
}

/* Moves on to a pair that is coprime and not both odd. */
static bool settle(Cursor *cursor)
{
  const Line *line = &cursor->line;
  while (cursor->t < cursor->end && ((!line->odd && (cursor->t + line->fixed) % 2 == 0) ||
                                     idpt_gcd(cursor->t, line->fixed) != 1))
    cursor->t++;
  return cursor->t < cursor->end;
}

static void open_line(Walker *walker, const Line *line)
{
  for (size_t i = 0; i < walker->walk->n_filters; i++) {
    const Filter *filter = &walker->walk->filters[i];
    uint64_t *hint = &walker->hints[line->odd][i];
    uint64_t end = *hint = find_first(TEST_TOO_LARGE, filter, line, *hint - 1);
    if (end == 1 || !holds(TEST_LARGE, filter, line, end - 1))
      continue;
    uint64_t large = find_first(TEST_LARGE, filter, line, end - 1);
    uint64_t ordered = find_first(TEST_ORDERED, filter, line, large);
    Cursor cursor = {*line, MAX(large, ordered), end};
    if (settle(&cursor))
      g_array_append_val(walker->cursors, cursor);
  }
}

static guint find_least_cursor(const GArray *cursors)
{
  const Cursor *all = (const Cursor *)cursors->data;
  guint least = 0;
  for (guint i = 1; i < cursors->len; i++)
    if (get_triangle(&all[i]).a < get_triangle(&all[least]).a)
      least = i;
  return least;
}

/* Empties the cursors, which all have one d. */
static void walk_family(Walker *walker)
{
  GArray *cursors = walker->cursors;
  uint64_t per_family = walker->walk->query->per_family;
  for (uint64_t taken = 0; cursors->len > 0 && (per_family == 0 || taken < per_family); taken++) {
    guint index = per_family != 0 ? find_least_cursor(cursors) : 0;
    Cursor *cursor = &g_array_index(cursors, Cursor, index);
    walker->batch[walker->n_batch++] = get_triangle(cursor);
    cursor->t++;
    if (!settle(cursor))
      g_array_remove_index_fast(cursors, index);
    if (walker->n_batch == BATCH) {
      flush(walker);
      if (idpt_job_is_cancelled(walker->walk->job))
        break;
    }
  }
  if (cursors->len > 0)
    g_array_set_size(cursors, 0);
}

static uint64_t line_d(const Line *line)
{
  return line->g * line->fixed * line->fixed * (line->odd ? 1 : 2);
}

static int compare_lines(const void *one, const void *other)
{
  return (line_d(one) > line_d(other)) - (line_d(one) < line_d(other));
}

static Line first_line(uint64_t g, bool odd, uint64_t least_d)
{
  return (Line){g, (idpt_root((least_d - 1) / g >> !odd) + 1) | odd, odd};
}

static void walk_primitive_lines(Walker *walker, IdptInterval d)
{
  for (unsigned odd = 0; odd < 2; odd++)
    for (Line line = first_line(1, odd, d.min); line_d(&line) <= d.max; line.fixed += 1 + odd) {
      open_line(walker, &line);
      if (walker->cursors->len > 0)
        walk_family(walker);
    }
}

static void add_scaled_lines(GArray *lines, const GArray *scales, IdptInterval d)
{
  for (guint i = 0; i < scales->len; i++)
    for (unsigned odd = 0; odd < 2 && g_array_index(scales, uint64_t, i) <= d.max; odd++)
      for (Line line = first_line(g_array_index(scales, uint64_t, i), odd, d.min);
           line_d(&line) <= d.max; line.fixed += 1 + odd)
        g_array_append_val(lines, line);
}

static void add_all_lines(GArray *lines, IdptInterval d)
{
  for (unsigned odd = 0; odd < 2; odd++)
    for (Line unit = {1, 1, odd}; line_d(&unit) <= d.max; unit.fixed += 1 + odd)
      for (Line line = {(d.min - 1) / line_d(&unit) + 1, unit.fixed, odd}; line_d(&line) <= d.max;
           line.g++)
        g_array_append_val(lines, line);
}

static void walk_all_lines(Walker *walker, IdptInterval d)
{
  GArray *lines = g_array_set_size(walker->lines, 0);
  if (walker->walk->scales != NULL)
    add_scaled_lines(lines, walker->walk->scales, d);
  else
    add_all_lines(lines, d);
  if (walker->walk->query->per_family != 0)
    g_array_sort(lines, compare_lines);

  const Line *all = (const Line *)lines->data;
  for (guint i = 0; i < lines->len && !idpt_job_is_cancelled(walker->walk->job); i++) {
    open_line(walker, &all[i]);
    if (i + 1 == lines->len || line_d(&all[i + 1]) != line_d(&all[i]))
      walk_family(walker);
  }
}

static void walk_roots(Walker *walker, uint64_t first, uint64_t last)
{
  const Walk *walk = walker->walk;
  if (idpt_job_is_cancelled(walk->job) || !may_match(walk, first, last))
    return;
  if (last - first >= (walk->query->multiples && walk->scales == NULL ? 1 : LEAF_ROOTS)) {
    uint64_t middle = first + (last - first) / 2;
    walk_roots(walker, first, middle);
    walk_roots(walker, middle + 1, last);
    return;
  }
  IdptInterval d = {MAX(first * first, walk->d.min), MIN(last * (last + 2), walk->d.max)};
  if (walk->query->multiples)
    walk_all_lines(walker, d);
  else
    walk_primitive_lines(walker, d);
}

static bool walk_task(size_t index, void *data)
{
  const Walk *walk = data;
  g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(Line));
  g_autoptr(GArray) cursors = g_array_new(FALSE, FALSE, sizeof(Cursor));
  Walker walker = {.walk = walk, .lines = lines, .cursors = cursors};
  walk_roots(&walker, walk->first_root + walk->n_roots * index / walk->n_tasks,
             walk->first_root + walk->n_roots * (index + 1) / walk->n_tasks - 1);
  flush(&walker);
  return true;
}

static void tighten(Filter *filter, IdptQuantity quantity, IdptWide min, IdptWide max)
{
  IdptWideInterval *bound = &filter->bounds[quantity];
  *bound = (IdptWideInterval){MAX(bound->min, min), MIN(bound->max, max)};
}

static void add_filter(Walk *walk, Filter filter)
{
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    IdptWideInterval bound = filter.bounds[quantity];
    tighten(&filter, quantity, 0, idpt_quantity_limit(quantity));
    if (bound.min > filter.bounds[quantity].max)
      return;
    if (quantity != IDPT_QUANTITY_D && (bound.min != 0 || bound.max != IDPT_UNBOUNDED))
      filter.bounded[filter.n_bounded++] = quantity;
  }
  Filter *size = &walk->sizes[walk->n_filters], *shape = &walk->shapes[walk->n_filters];
  *size = *shape = walk->filters[walk->n_filters++] = filter;
  size->n_bounded = shape->n_bounded = 0;
  for (size_t i = 0; i < filter.n_bounded; i++) {
    Filter *part = idpt_quantities[filter.bounded[i]].trend == IDPT_TREND_LARGE ? size : shape;
    part->bounded[part->n_bounded++] = filter.bounded[i];
  }
}

/* One filter for each side, up to `last`, that can have the length; or just one if that is 0. */
static size_t fix_side(const Filter *filter, uint64_t length, IdptQuantity last, Filter *fixed)
{
  const size_t n_fixed = length != 0 ? last + 1 : 1;
  for (IdptQuantity side = IDPT_QUANTITY_A; side < n_fixed; side++) {
    fixed[side] = *filter;
    if (length != 0)
      tighten(&fixed[side], side, length, length);
  }
  return n_fixed;
}

static void set_filters(Walk *walk)
{
  const IdptQuery *query = walk->query;
  Filter filter = {0};
  memcpy(filter.bounds, query->bounds, sizeof filter.bounds);
  tighten(&filter, IDPT_QUANTITY_C, 0, IDPT_MAX_SIDE);
  if (query->multiples && walk->scales == NULL)
    tighten(&filter, IDPT_QUANTITY_A, 1, IDPT_MAX_MULTIPLES_A);
  for (IdptQuantity side = IDPT_QUANTITY_A; side <= IDPT_QUANTITY_C; side++)
    tighten(&filter, IDPT_QUANTITY_D, 1, filter.bounds[side].max / 2);
  IdptWideInterval d = filter.bounds[IDPT_QUANTITY_D];
  walk->d = (IdptInterval){(uint64_t)d.min, (uint64_t)d.max};

  Filter by_side[3], by_leg[2];
  for (size_t i = fix_side(&filter, query->side, IDPT_QUANTITY_C, by_side); i-- > 0;)
    for (size_t k = fix_side(&by_side[i], query->leg, IDPT_QUANTITY_B, by_leg); k-- > 0;)
      add_filter(walk, by_leg[k]);
}

/* g divides a fixed length, and g² a fixed area. NULL for a query with neither. */
static GArray *find_scales(const IdptQuery *query)
{
  IdptQuantity quantity;
  IDPT_BIG(value);
  idpt_big_set_wide(value, idpt_query_get_fixed(query, &quantity));
  if (!query->multiples || mpz_sgn(value) == 0)
    return NULL;
  g_autoptr(IdptFactors) factors = idpt_factors_new(value, NULL, NULL);
  GArray *scales = g_array_new(FALSE, FALSE, sizeof(uint64_t));
  g_array_append_vals(scales, &(uint64_t){1}, 1);
  for (guint i = 0; i < factors->primes->len; i++) {
    const IdptPower *power = &g_array_index(factors->primes, IdptPower, i);
    const size_t n_more = scales->len * (power->exponent >> (quantity == IDPT_QUANTITY_AREA));
    for (size_t k = 0; k < n_more; k++) {
      const uint64_t g = g_array_index(scales, uint64_t, k) * mpz_get_ui(power->base);
      g_array_append_val(scales, g);
    }
  }
  return scales;
}

/* Tasks share out only the part that can hold a match. */
static void set_roots(Walk *walk)
{
  uint64_t first = idpt_root(walk->d.min), last = idpt_root(walk->d.max);
  for (uint64_t drop = (last - first + 1) / 2; drop > 0; drop /= 2) {
    while (last - first >= drop && !may_match(walk, last - drop + 1, last))
      last -= drop;
    while (last - first >= drop && !may_match(walk, first, first + drop - 1))
      first += drop;
  }
  walk->first_root = first;
  walk->n_roots = last - first + 1;
  walk->n_tasks = (size_t)MIN(walk->n_roots / 8 + 1, N_TASKS);
}

bool idpt_euclid_visit(const IdptQuery *query, IdptEuclidVisit visit, void *data, IdptJob *job,
                       GError **error)
{
  g_autoptr(GArray) scales = find_scales(query);
  Walk walk = {.query = query, .scales = scales, .visit = visit, .data = data, .job = job};
  set_filters(&walk);
  if (walk.n_filters > 0) {
    set_roots(&walk);
    idpt_parallel_for(job, walk.n_tasks, true, walk_task, &walk);
  }
  return idpt_job_check(job, error);
}

bool idpt_euclid_admits(const IdptQuery *query, const IdptTriangle *triangle)
{
  if (!idpt_triangle_is_valid(triangle))
    return false;
  uint64_t a = triangle->a, b = triangle->b, c = triangle->c;
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    if (!idpt_quantity_is_bound(quantity))
      continue;
    IdptWideInterval bound = query->bounds[quantity];
    IdptWide value = (IdptWide)get_value(quantity, (int64_t)a, (int64_t)b, (int64_t)c, bound);
    if (value < bound.min || value > bound.max)
      return false;
  }
  return (query->multiples || idpt_gcd(a, b) == 1) && idpt_query_admits_sides(query, a, b, c);
}
