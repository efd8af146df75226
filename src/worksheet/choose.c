/* The problems are dealt first (see deal.c). Each repeat then gives way to the best of all the
 * problems that could be set, and the rest stay in their places, as a released seed has them. At a
 * level, the deal only says what kind and answer each place wants. */
#include "worksheet/choose.h"

#include "base/error.h"
#include "core/result.h"
#include "worksheet/deal.h"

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
  bool denied, past_bounds;
  unsigned uses;          /* how often the sheet has this problem */
  unsigned triangle_uses; /* and its triangle, in a problem that might give this one away */
} Candidate;

static bool is_same_problem(const IdptProblem *p, const IdptProblem *q)
{
  return p->kind == q->kind && p->missing == q->missing &&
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

static void offer(GArray *candidates, const IdptPool *pool, const IdptWorksheetOptions *options,
                  IdptProblem problem)
{
  if (!(options->kinds & problem.kind) || !idpt_level_admits(options->level, &problem.sides))
    return;
  const Candidate candidate = {problem, idpt_problem_is_denied(&problem),
                               .past_bounds = problem.kind == IDPT_PROBLEM_IRREDUCIBLE &&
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
    for (IdptHidden side = IDPT_HIDE_A; side <= IDPT_HIDE_C; side <<= 1)
      offer(list, pool, options,
            (IdptProblem){IDPT_PROBLEM_MISSING_SIDE, row, row, .missing = side});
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
static IdptProblem find_best(const GArray *candidates, const IdptProblem *dealt, GRand *random)
{
  G_STATIC_ASSERT(IDPT_MAX_PROBLEMS <= UINT8_MAX);
  const bool denied = idpt_problem_is_denied(dealt);
  IdptProblem best = *dealt;
  uint64_t least = UINT64_MAX;
  for (unsigned i = 0; i < candidates->len; i++) {
    const Candidate *candidate = &g_array_index(candidates, Candidate, i);
    /* From the gravest down. They become the bytes of one number. */
    const unsigned faults[] = {candidate->uses,
                               candidate->problem.kind != dealt->kind,
                               candidate->denied != denied,
                               candidate->past_bounds,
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

static void replace_repeats(GArray *problems, const IdptPool *pool,
                            const IdptWorksheetOptions *options, GRand *random)
{
  g_autoptr(GArray) candidates = list_candidates(pool, options);
  IdptProblem *all = (IdptProblem *)problems->data;
  bool stays[IDPT_MAX_PROBLEMS] = {false};
  for (unsigned i = 0; i < problems->len; i++) {
    stays[i] = options->level == IDPT_LEVEL_NONE && !is_repeat(problems, i);
    if (stays[i])
      count_use(candidates, &all[i]);
  }
  for (unsigned i = 0; i < problems->len; i++)
    if (!stays[i]) {
      all[i] = find_best(candidates, &all[i], random);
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

GArray *idpt_problems_choose(const IdptWorksheetOptions *options, IdptJob *job, GError **error)
{
  if (!idpt_worksheet_options_check(options, error))
    return NULL;
  const IdptQuery query = idpt_worksheet_options_get_query(options);
  g_autoptr(IdptResult) result = idpt_result_new(&query, error);
  g_autofree IdptTriangle *rows = g_new(IdptTriangle, POOL);
  IdptPool pool = {&query, rows, 0};
  if (result == NULL || !idpt_result_get_rows(result, (IdptOrder){.key = IDPT_QUANTITY_C}, 0, POOL,
                                              job, rows, &pool.n_rows, error))
    return NULL;
  if (pool.n_rows == 0) {
    idpt_refuse(error, "%s",
                options->level == IDPT_LEVEL_NONE
                    ? _("No triangle matches, so there is nothing to make problems from")
                    : _("No triangle of this level matches the query"));
    return NULL;
  }
  /* Each step has random numbers of its own, so that a longer sheet at a level starts as a shorter
   * one does. */
  const guint32 seed[] = {(guint32)options->seed, (guint32)(options->seed >> 32)};
  g_autoptr(GRand) dealing = g_rand_new_with_seed_array(seed, G_N_ELEMENTS(seed));
  g_autoptr(GRand) replacing = g_rand_new_with_seed_array((guint32[]){seed[0], seed[1], 1}, 3);
  g_autoptr(GRand) turning = g_rand_new_with_seed_array((guint32[]){seed[0], seed[1], 2}, 3);
  GArray *problems = idpt_problems_deal(&pool, options, dealing);
  replace_repeats(problems, &pool, options, replacing);
  turn_problems(problems, turning);
  return problems;
}
