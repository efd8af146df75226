/* The problems are dealt first (see deal.c). Each repeat then gives way to the best of all the
 * problems that could be set, and the rest stay in their places, as a released seed has them. At a
 * level, and where an answer is not whole, the deal only says what each place wants. */
#include "worksheet/choose.h"

#include "base/error.h"
#include "core/result.h"
#include "worksheet/deal.h"
#include "worksheet/irrational.h"

#include <glib/gi18n.h>

enum {
  /* Problems come from this many of a result's triangles, those with the least c. That is all of
   * most results, and spares a larger one from being counted. */
  POOL = 20000,
  /* Each row gives a problem of its own of every kind, so this many never run out. */
  SPARE_ROWS = 2 * IDPT_MAX_PROBLEMS,
  N_TURNS = 24,
};

typedef struct {
  IdptProblem problem;
  bool unusual;  /* its answer is "no", or a root that cannot be simplified */
  bool awkward;  /* a multiple past the query's bounds, or a needle with a side that is not whole */
  unsigned uses; /* how often the sheet has this problem */
  unsigned triangle_uses; /* and its triangle, in a problem that might give this one away */
} Candidate;

static bool is_same_problem(const IdptProblem *p, const IdptProblem *q)
{
  /* Two kinds may ask for the same side. */
  return (p->kind == q->kind || p->missing != 0) && p->missing == q->missing &&
         idpt_triangle_equal(&p->sides, &q->sides);
}

static bool is_repeat(const GArray *problems, unsigned index)
{
  const IdptProblem *all = (const IdptProblem *)problems->data;
  for (unsigned i = 0; i < index; i++)
    if (is_same_problem(&all[i], &all[index]))
      return true;
  return false;
}

unsigned idpt_problems_count_different(const GArray *problems)
{
  unsigned count = 0;
  for (unsigned i = 0; i < problems->len; i++)
    count += !is_repeat(problems, i);
  return count;
}

char *idpt_problems_note_repeats(const GArray *problems)
{
  const unsigned count = idpt_problems_count_different(problems);
  if (count == problems->len)
    return NULL;
  return g_strdup_printf(
      ngettext(
          "Only %u problem of these kinds exists for these triangles, so it repeats",
          "Only %u different problems of these kinds exist for these triangles, so some repeat",
          count),
      count);
}

/* The kinds whose triangles are not rows of a result, since one side is not whole. */
static IdptProblemKinds get_irrational_kinds(const IdptWorksheetOptions *options)
{
  return options->answers == IDPT_ANSWER_WHOLE ? 0 : options->kinds & IDPT_PROBLEMS_SIDE;
}

static IdptProblemKinds get_school_kind(IdptHidden missing)
{
  return missing == IDPT_HIDE_C ? IDPT_PROBLEM_HYPOTENUSE : IDPT_PROBLEM_LEG;
}

static void offer(GArray *candidates, const IdptPool *pool, const IdptWorksheetOptions *options,
                  IdptProblem problem)
{
  if (!(options->kinds & ~get_irrational_kinds(options) & problem.kind) ||
      !idpt_level_admits(options->level, &problem.sides))
    return;
  const Candidate candidate = {problem, idpt_problem_is_denied(&problem),
                               .awkward = problem.kind == IDPT_PROBLEM_IRREDUCIBLE &&
                                          !idpt_pool_could_hold(pool, &problem.sides)};
  g_array_append_val(candidates, candidate);
}

/* Different rows may give the same problem, which is then listed more than once. */
static GArray *list_candidates(const IdptPool *pool, const IdptWorksheetOptions *options)
{
  static const uint64_t factors[] = {2, 3, 5, 7};
  GArray *list = g_array_new(FALSE, FALSE, sizeof(Candidate));
  for (size_t i = 0; i < pool->n_rows; i += 1 + pool->n_rows / SPARE_ROWS) {
    const IdptTriangle row = pool->rows[i];
    for (IdptHidden side = IDPT_HIDE_A; side <= IDPT_HIDE_C; side <<= 1) {
      offer(list, pool, options,
            (IdptProblem){IDPT_PROBLEM_MISSING_SIDE, row, row, .missing = side});
      offer(list, pool, options, (IdptProblem){get_school_kind(side), row, row, .missing = side});
    }
    offer(list, pool, options, (IdptProblem){IDPT_PROBLEM_D_M_N, row, .sides = row});

    IdptProblem problem = {IDPT_PROBLEM_RIGHT_ANGLED, row, .sides = row};
    offer(list, pool, options, problem);
    IdptTriangle misses[IDPT_N_NEAR_MISSES];
    const unsigned n_misses = idpt_triangle_list_near_misses(&row, 0, misses);
    for (unsigned j = 0; j < n_misses; j++) {
      problem.sides = misses[j];
      offer(list, pool, options, problem);
    }

    problem = (IdptProblem){IDPT_PROBLEM_IRREDUCIBLE, row, .sides = row};
    offer(list, pool, options, problem);
    const bool is_multiple = idpt_problem_is_denied(&problem);
    for (size_t j = 0; j < (is_multiple ? 1 : G_N_ELEMENTS(factors)); j++) {
      problem.sides =
          is_multiple ? idpt_triangle_reduce(&row) : idpt_triangle_multiply(&row, factors[j]);
      offer(list, pool, options, problem);
    }
  }
  return list;
}

static void offer_irrational(GArray *candidates, IdptProblem problem, IdptProblemKinds kind)
{
  problem.kind = kind;
  const bool is_bare_root =
      problem.form == IDPT_ANSWER_ROOT && idpt_problem_get_answer(&problem).parts[0].value == 1;
  const Candidate candidate = {problem, is_bare_root, .awkward = idpt_irrational_is_thin(&problem)};
  g_array_append_val(candidates, candidate);
}

/* Fails unless each of their kinds has a problem. */
static bool add_irrational(GArray *candidates, const IdptWorksheetOptions *options, GError **error)
{
  const IdptProblemKinds wanted = get_irrational_kinds(options);
  if (wanted == 0)
    return true;
  if (!idpt_irrational_check_query(&options->query, error))
    return false;
  IdptProblemKinds lacking = wanted;
  for (IdptHidden side = IDPT_HIDE_A; side <= IDPT_HIDE_C; side <<= 1) {
    const IdptProblemKinds kinds[] = {IDPT_PROBLEM_MISSING_SIDE, get_school_kind(side)};
    g_autoptr(GArray) problems = idpt_irrational_list(options, side);
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
      for (unsigned j = 0; (wanted & kinds[i]) && j < problems->len; j++) {
        offer_irrational(candidates, g_array_index(problems, IdptProblem, j), kinds[i]);
        lacking &= ~kinds[i];
      }
  }
  return lacking == 0 ||
         idpt_refuse(error,
                     /* Translators: %s is a kind of problem, such as "Find a leg". */
                     _("“%s” has no decimal or root answer at this level and within these bounds, "
                       "for sides up to 10⁹"),
                     idpt_problem_kind_get_label(lacking));
}

/* The right triangle that a problem shows, or nearly shows. */
static const IdptTriangle *get_right_triangle(const IdptProblem *problem)
{
  return problem->kind == IDPT_PROBLEM_RIGHT_ANGLED ? &problem->source : &problem->sides;
}

static void count_use(GArray *candidates, const IdptProblem *used)
{
  for (unsigned i = 0; i < candidates->len; i++) {
    Candidate *candidate = &g_array_index(candidates, Candidate, i);
    candidate->uses += is_same_problem(&candidate->problem, used);
    candidate->triangle_uses +=
        idpt_triangle_equal(get_right_triangle(&candidate->problem), get_right_triangle(used));
  }
}

/* The candidate that best takes the place of `dealt`; of equals, a random one. */
static IdptProblem find_best(const GArray *candidates, const IdptProblem *dealt, bool unusual,
                             GRand *random)
{
  G_STATIC_ASSERT(IDPT_MAX_PROBLEMS <= UINT8_MAX);
  IdptProblem best = *dealt;
  uint64_t least = UINT64_MAX;
  for (unsigned i = 0; i < candidates->len; i++) {
    const Candidate *candidate = &g_array_index(candidates, Candidate, i);
    /* From the gravest down. They become the bytes of one number. */
    const unsigned faults[] = {candidate->uses,
                               candidate->problem.kind != dealt->kind,
                               candidate->unusual != unusual,
                               candidate->awkward,
                               candidate->triangle_uses,
                               candidate->problem.missing != dealt->missing};
    uint64_t cost = 0;
    for (size_t j = 0; j < G_N_ELEMENTS(faults); j++)
      cost = cost << 8 | faults[j];
    cost = cost << 16 | g_rand_int(random) >> 16;
    if (cost < least) {
      least = cost;
      best = candidate->problem;
    }
  }
  return best;
}

static void replace_repeats(GArray *problems, GArray *candidates, IdptLevel level, GRand *random)
{
  IdptProblem *all = (IdptProblem *)problems->data;
  bool stays[IDPT_MAX_PROBLEMS] = {false};
  for (unsigned i = 0; i < problems->len; i++) {
    stays[i] =
        level == IDPT_LEVEL_NONE && all[i].form == IDPT_ANSWER_WHOLE && !is_repeat(problems, i);
    if (stays[i])
      count_use(candidates, &all[i]);
  }
  for (unsigned i = 0; i < problems->len; i++)
    if (!stays[i]) {
      /* Most roots could not be simplified, so two in three are chosen so that they can. */
      const bool unusual =
          all[i].form == IDPT_ANSWER_ROOT ? i % 3 == 0 : idpt_problem_is_denied(&all[i]);
      all[i] = find_best(candidates, &all[i], unusual, random);
      count_use(candidates, &all[i]);
    }
}

/* By any number of steps but none, so that no triangle stands as it does in the textbook. */
static void turn_problems(GArray *problems, GRand *random)
{
  for (unsigned i = 0; i < problems->len; i++) {
    IdptProblem *problem = &g_array_index(problems, IdptProblem, i);
    problem->turn = 2 * G_PI * g_rand_int_range(random, 1, N_TURNS) / N_TURNS;
    problem->flipped = g_rand_boolean(random);
  }
}

static bool read_rows(const IdptQuery *query, IdptLevel level, IdptJob *job, IdptTriangle *rows,
                      size_t *n_rows, GError **error)
{
  g_autoptr(IdptResult) result = idpt_result_new(query, error);
  if (result == NULL || !idpt_result_get_rows(result, (IdptOrder){.key = IDPT_QUANTITY_C}, 0, POOL,
                                              job, rows, n_rows, error))
    return false;
  return *n_rows > 0 ||
         idpt_refuse(error, "%s",
                     level == IDPT_LEVEL_NONE
                         ? _("No triangle matches, so there is nothing to make problems from")
                         : _("No triangle of this level matches the query"));
}

GArray *idpt_problems_choose(const IdptWorksheetOptions *options, IdptJob *job, GError **error)
{
  if (!idpt_worksheet_options_check(options, error))
    return NULL;
  const IdptQuery query = idpt_worksheet_options_get_query(options);
  g_autofree IdptTriangle *rows = g_new(IdptTriangle, POOL);
  IdptPool pool = {&query, rows, 0};
  if (options->kinds != get_irrational_kinds(options) &&
      !read_rows(&query, options->level, job, rows, &pool.n_rows, error))
    return NULL;
  g_autoptr(GArray) candidates = list_candidates(&pool, options);
  if (!add_irrational(candidates, options, error))
    return NULL;
  /* Each step has random numbers of its own, so that a longer sheet at a level starts as a shorter
   * one does. */
  const guint32 seed[] = {(guint32)options->seed, (guint32)(options->seed >> 32)};
  g_autoptr(GRand) dealing = g_rand_new_with_seed_array(seed, G_N_ELEMENTS(seed));
  g_autoptr(GRand) replacing = g_rand_new_with_seed_array((guint32[]){seed[0], seed[1], 1}, 3);
  g_autoptr(GRand) turning = g_rand_new_with_seed_array((guint32[]){seed[0], seed[1], 2}, 3);
  GArray *problems = idpt_problems_deal(&pool, options, dealing);
  replace_repeats(problems, candidates, options->level, replacing);
  turn_problems(problems, turning);
  return problems;
}
