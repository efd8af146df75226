/* All three squares are whole, so the bounds are applied to those: a² ≤ b² and a² + b² = c². */
#include "worksheet/irrational.h"

#include "base/error.h"

#include <glib/gi18n.h>

enum {
  LONGEST_SIDE = 1000000000, /* so that a square can be factorised in 64 bits */
  USUAL_SIDE = 100,          /* c may be at least this long if nothing bounds it */
  MOST_SAMPLES = 64,         /* of each given side */
};

/* Teachers reprint a key from its level and seed, so these bounds on c² stay as they are. They are
 * lower than those for whole answers, since there are far more of these triangles. */
static const IdptInterval level_squares[] = {
    [IDPT_LEVEL_EASY] = {1, 225},
    [IDPT_LEVEL_MEDIUM] = {226, 900},
    [IDPT_LEVEL_HARD] = {901, 3600},
};

/* Signed, since a difference of two bounds may be negative. */
typedef struct {
  int64_t min, max;
} Range;

typedef struct {
  Range a, b, c;
} Squares;

bool idpt_irrational_check_query(const IdptQuery *query, GError **error)
{
  IdptQuery sides = idpt_query_open();
  sides.multiples = query->multiples;
  for (IdptQuantity side = IDPT_QUANTITY_A; side <= IDPT_QUANTITY_C; side++)
    sides.bounds[side] = query->bounds[side];
  return idpt_query_equal(query, &sides) ||
         idpt_refuse(error, _("For decimal or root answers, a query can only bound a, b and c"));
}

static Range intersect(Range range, int64_t min, int64_t max)
{
  return (Range){MAX(range.min, min), MIN(range.max, max)};
}

static Range square_bound(IdptWideInterval bound)
{
  const int64_t min = (int64_t)CLAMP(bound.min, 1, LONGEST_SIDE + 1);
  const int64_t max = (int64_t)MIN(bound.max, LONGEST_SIDE);
  return (Range){min * min, max * max};
}

/* An end for c² where the query has none: room for the legs that it allows, in a fair shape. */
static int64_t limit_hypotenuse(const IdptQuery *query, const Squares *squares)
{
  if (query->bounds[IDPT_QUANTITY_B].max != IDPT_UNBOUNDED)
    return 2 * squares->b.max;
  const int64_t least = MAX(squares->c.min, squares->a.min + MAX(squares->a.min, squares->b.min));
  const bool bounds_a = query->bounds[IDPT_QUANTITY_A].max != IDPT_UNBOUNDED;
  const int64_t needed = MAX(4 * least, bounds_a ? 8 * squares->a.max : 0);
  return MAX(needed, (int64_t)USUAL_SIDE * USUAL_SIDE);
}

/* Each range is also narrowed by the other two, so that a sample of it is not wasted. */
static Squares find_squares(const IdptWorksheetOptions *options)
{
  const IdptWideInterval *bounds = options->query.bounds;
  Squares s = {square_bound(bounds[IDPT_QUANTITY_A]), square_bound(bounds[IDPT_QUANTITY_B]),
               square_bound(bounds[IDPT_QUANTITY_C])};
  if (options->level != IDPT_LEVEL_NONE)
    s.c = intersect(s.c, (int64_t)level_squares[options->level].min,
                    (int64_t)level_squares[options->level].max);
  else if (bounds[IDPT_QUANTITY_C].max == IDPT_UNBOUNDED)
    s.c = intersect(s.c, 1, limit_hypotenuse(&options->query, &s));
  s.a = intersect(s.a, s.c.min - s.b.max, MIN(s.c.max - s.b.min, MIN(s.b.max, s.c.max / 2)));
  s.b = intersect(s.b, MAX(s.c.min - s.a.max, MAX(s.a.min, s.c.min / 2)), s.c.max - s.a.min);
  return s;
}

/* The whole numbers whose squares are in a range that starts above 0. */
static Range find_roots(Range squares)
{
  if (squares.max < squares.min)
    return (Range){1, 0};
  return (Range){(int64_t)idpt_root((uint64_t)squares.min - 1) + 1,
                 (int64_t)idpt_root((uint64_t)squares.max)};
}

static int64_t get_stride(Range range)
{
  return 1 + (range.max - range.min) / MOST_SAMPLES;
}

/* The range of the longer given side's square, where the shorter one's is `given`. */
static Range bound_longer(const Squares *s, IdptHidden missing, int64_t given)
{
  if (missing == IDPT_HIDE_C)
    return intersect(s->b, MAX(given, s->c.min - given), s->c.max - given);
  if (missing == IDPT_HIDE_B)
    return intersect(s->c, given + MAX(given, s->b.min), given + s->b.max);
  return intersect(s->c, given + s->a.min, given + MIN(given, s->a.max));
}

bool idpt_irrational_is_thin(const IdptProblem *problem)
{
  return 13 * idpt_problem_get_square(problem, IDPT_HIDE_A) <
         idpt_problem_get_square(problem, IDPT_HIDE_B);
}

static void offer(GArray *problems, const IdptWorksheetOptions *options, IdptHidden missing,
                  uint64_t shorter, uint64_t longer)
{
  const uint64_t square = missing == IDPT_HIDE_C ? longer * longer + shorter * shorter
                                                 : longer * longer - shorter * shorter;
  const uint64_t root = idpt_root(square);
  const IdptProblem problem = {.sides =
                                   missing == IDPT_HIDE_A   ? (IdptTriangle){root, shorter, longer}
                                   : missing == IDPT_HIDE_B ? (IdptTriangle){shorter, root, longer}
                                                            : (IdptTriangle){shorter, longer, root},
                               .missing = missing,
                               .form = options->answers};
  if (root * root != square &&
      (options->level == IDPT_LEVEL_NONE || !idpt_irrational_is_thin(&problem)))
    g_array_append_val(problems, problem);
}

GArray *idpt_irrational_list(const IdptWorksheetOptions *options, IdptHidden missing)
{
  GArray *problems = g_array_new(FALSE, FALSE, sizeof(IdptProblem));
  const Squares squares = find_squares(options);
  const Range shorter = find_roots(missing == IDPT_HIDE_A ? squares.b : squares.a);
  for (int64_t x = shorter.min; x <= shorter.max; x += get_stride(shorter)) {
    const Range longer = find_roots(bound_longer(&squares, missing, x * x));
    for (int64_t y = longer.min; y <= longer.max; y += get_stride(longer))
      offer(problems, options, missing, (uint64_t)x, (uint64_t)y);
  }
  return problems;
}
