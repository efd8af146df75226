/* Every DPT is g·(u² − v², 2uv, u² + v²) for just one g and one pair u > v that is coprime and not
 * both odd. If 2uv is the shorter leg then d = 2g·v², and otherwise d = g·(u − v)². So the pairs
 * fall into lines of constant d, along which the sides grow: the matches of a line are found by
 * bisection on its sides, and merging the lines of one d gives a family in order for per_family.
 *
 * The sides grow from line to line as well, so ranges of d are halved and dropped as soon as their
 * first and last lines show that they hold nothing. */
#include "core/euclid.h"

#include "core/arithmetic.h"
#include "core/parallel.h"

enum {
  BATCH = 256,
  N_TASKS = 1024,
  LEAF_ROOTS = 1024,
  N_SIDES = 3,
};

/* v = fixed and u = t, or for `odd`, u − v = fixed and v = t. */
typedef struct {
  uint64_t g, fixed;
  bool odd;
} Line;

typedef struct {
  IdptRange bounds[IDPT_N_BOUNDED];
} Filter;

/* The values of t that a filter leaves of a line. */
typedef struct {
  Line line;
  uint64_t t, end;
} Cursor;

typedef struct {
  const IdptQuery *query;
  Filter filters[N_SIDES]; /* one for each side that can equal query->side */
  size_t n_filters;
  IdptRange d;
  uint64_t first_root, n_roots; /* the values of ⌊√d⌋ */
  size_t n_tasks;
  IdptEuclidVisit visit;
  void *data;
  const IdptJob *job;
} Walk;

typedef struct {
  const Walk *walk;
  uint64_t hints[2][N_SIDES]; /* where the last line of each kind ended, under each filter */
  GArray *lines, *cursors;
  IdptTriangle batch[BATCH];
  size_t n_batch;
} Walker;

typedef struct {
  IdptSignedWide of[IDPT_N_BOUNDED];
} Values;

/* "a" is the leg that is the shorter once t is large. Below that it can be the longer. */
static inline Values evaluate(const Line *line, uint64_t t)
{
  int64_t u = (int64_t)(line->odd ? t + line->fixed : t);
  int64_t v = (int64_t)(line->odd ? t : line->fixed), g = (int64_t)line->g;
  IdptSignedWide odd_leg = (IdptSignedWide)g * (u * u - v * v);
  IdptSignedWide even_leg = (IdptSignedWide)g * (2 * u * v),
                 c = (IdptSignedWide)g * (u * u + v * v);
  IdptSignedWide a = line->odd ? odd_leg : even_leg, b = line->odd ? even_leg : odd_leg;
  return (Values){{a, b, c, c - b, (a + b - c) >> 1, a + b + c}};
}

typedef enum {
  TEST_ORDERED,  /* a < b */
  TEST_LARGE,    /* every lower bound is met */
  TEST_TOO_LARGE /* some upper bound is passed */
} Test;

/* Each test fails up to some t and holds from there on. */
static inline bool holds(Test test, const Filter *filter, const Line *line, uint64_t t)
{
  Values values = evaluate(line, t);
  if (test == TEST_ORDERED)
    return values.of[IDPT_QUANTITY_A] < values.of[IDPT_QUANTITY_B];
  for (size_t i = 0; i < IDPT_N_BOUNDED; i++) {
    if (i == IDPT_QUANTITY_D)
      continue;
    if (test == TEST_LARGE && values.of[i] < filter->bounds[i].min)
      return false;
    if (test == TEST_TOO_LARGE && values.of[i] > filter->bounds[i].max)
      return true;
  }
  return test == TEST_LARGE;
}

/* At this t, c is past every limit. */
#define T_END UINT64_C(1000000001)

/* The first t from 1 at which the test holds, or T_END, searching outwards from `hint`. */
static inline uint64_t find_first(Test test, const Filter *filter, const Line *line, uint64_t hint)
{
  uint64_t fails = 0, passes = T_END, t = CLAMP(hint, 1, T_END - 1);
  for (uint64_t step = 1; passes - fails > 1; step *= 2) {
    bool held = holds(test, filter, line, t);
    *(held ? &passes : &fails) = t;
    uint64_t move = MIN(step, (passes - fails) / 2);
    t = held ? passes - move : fails + move;
  }
  return passes;
}

/* The odd lines at both ends of a range of √d enclose it, for any g, if t is taken as real. */
static bool may_match(const Walk *walk, uint64_t first_root, uint64_t last_root)
{
  const Line first = {1, first_root, true}, past = {1, last_root + 1, true};
  for (const Filter *filter = walk->filters; filter < walk->filters + walk->n_filters; filter++) {
    uint64_t end = find_first(TEST_TOO_LARGE, filter, &first, 1);
    if (find_first(TEST_LARGE, filter, &past, end) <= end &&
        find_first(TEST_ORDERED, filter, &first, end) <= end)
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
    uint64_t end = *hint = find_first(TEST_TOO_LARGE, filter, line, *hint);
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
    if (evaluate(&all[i].line, all[i].t).of[IDPT_QUANTITY_A] <
        evaluate(&all[least].line, all[least].t).of[IDPT_QUANTITY_A])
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
    Values values = evaluate(&cursor->line, cursor->t++);
    walker->batch[walker->n_batch++] =
        (IdptTriangle){(uint64_t)values.of[IDPT_QUANTITY_A], (uint64_t)values.of[IDPT_QUANTITY_B],
                       (uint64_t)values.of[IDPT_QUANTITY_C]};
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

static void walk_primitive_lines(Walker *walker, IdptRange d)
{
  for (unsigned odd = 0; odd < 2; odd++)
    for (Line line = {1, (idpt_root((d.min - 1) >> (1 - odd)) + 1) | odd, odd};
         line_d(&line) <= d.max; line.fixed += 1 + odd) {
      open_line(walker, &line);
      walk_family(walker);
    }
}

static void walk_all_lines(Walker *walker, IdptRange d)
{
  GArray *lines = g_array_set_size(walker->lines, 0);
  for (unsigned odd = 0; odd < 2; odd++)
    for (Line unit = {1, 1, odd}; line_d(&unit) <= d.max; unit.fixed += 1 + odd)
      for (Line line = {(d.min - 1) / line_d(&unit) + 1, unit.fixed, odd}; line_d(&line) <= d.max;
           line.g++)
        g_array_append_val(lines, line);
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
  if (last - first >= (walk->query->multiples ? 1 : LEAF_ROOTS)) {
    uint64_t middle = first + (last - first) / 2;
    walk_roots(walker, first, middle);
    walk_roots(walker, middle + 1, last);
    return;
  }
  IdptRange d = {MAX(first * first, walk->d.min), MIN(last * (last + 2), walk->d.max)};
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

static void tighten(Filter *filter, IdptQuantity quantity, uint64_t min, uint64_t max)
{
  IdptRange *range = &filter->bounds[quantity];
  *range = (IdptRange){MAX(range->min, min), MIN(range->max, max)};
}

static void add_filter(Walk *walk, const Filter *filter)
{
  for (size_t i = 0; i < IDPT_N_BOUNDED; i++)
    if (filter->bounds[i].min > filter->bounds[i].max)
      return;
  walk->filters[walk->n_filters++] = *filter;
}

bool idpt_euclid_visit(const IdptQuery *query, IdptEuclidVisit visit, void *data, IdptJob *job,
                       GError **error)
{
  Filter filter;
  memcpy(filter.bounds, query->bounds, sizeof filter.bounds);
  tighten(&filter, IDPT_QUANTITY_A, 1, query->multiples ? IDPT_MAX_MULTIPLES_A : IDPT_MAX_SIDE);
  tighten(&filter, IDPT_QUANTITY_C, 1, IDPT_MAX_SIDE);
  for (IdptQuantity side = IDPT_QUANTITY_A; side <= IDPT_QUANTITY_C; side++)
    tighten(&filter, IDPT_QUANTITY_D, 1, filter.bounds[side].max / 2);

  Walk walk = {.query = query,
               .d = filter.bounds[IDPT_QUANTITY_D],
               .visit = visit,
               .data = data,
               .job = job};
  if (query->side == 0)
    add_filter(&walk, &filter);
  for (IdptQuantity side = IDPT_QUANTITY_A; query->side != 0 && side <= IDPT_QUANTITY_C; side++) {
    Filter fixed = filter;
    tighten(&fixed, side, query->side, query->side);
    add_filter(&walk, &fixed);
  }
  if (walk.n_filters > 0) {
    walk.first_root = idpt_root(walk.d.min);
    /* Tasks share out only the part that can hold a match. */
    uint64_t last = idpt_root(walk.d.max);
    for (uint64_t drop = (last - walk.first_root + 1) / 2; drop > 0; drop /= 2)
      while (last - walk.first_root >= drop && !may_match(&walk, last - drop + 1, last))
        last -= drop;
    walk.n_roots = last - walk.first_root + 1;
    walk.n_tasks = (size_t)MIN(walk.n_roots / 8 + 1, N_TASKS);
    idpt_run_tasks(job, walk.n_tasks, true, walk_task, &walk);
  }
  return idpt_job_check(job, error);
}

bool idpt_euclid_admits(const IdptQuery *query, const IdptTriangle *triangle)
{
  if (!idpt_triangle_is_valid(triangle))
    return false;
  uint64_t a = triangle->a, b = triangle->b, c = triangle->c;
  const uint64_t values[IDPT_N_BOUNDED] = {a, b, c, c - b, (a + b - c) / 2, a + b + c};
  for (size_t i = 0; i < IDPT_N_BOUNDED; i++)
    if (values[i] < query->bounds[i].min || values[i] > query->bounds[i].max)
      return false;
  return (query->multiples || idpt_gcd(a, b) == 1) &&
         (query->side == 0 || query->side == a || query->side == b || query->side == c);
}
