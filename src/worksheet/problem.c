/* Choosing problems. Rows, kinds, missing sides and yes-or-no answers are all dealt from shuffled
 * decks, so that no row repeats while there are enough, and even a short sheet has a fair mix in an
 * order that gives nothing away. */
#include "worksheet/problem.h"

#include "base/error.h"
#include "explain/big-integer.h"

#include <glib/gi18n.h>

enum {
  /* Problems come from this many of a result's triangles, those with the least c. That is all of
   * most results, and spares a larger one from being counted. */
  POOL = 20000,
  MOST_TRIES = 100,
  N_KINDS = 4,
};

static unsigned pick(GRand *random, size_t count)
{
  return (unsigned)g_rand_int_range(random, 0, (gint32)count);
}

/* Deals each of its cards, the numbers from 0, once in random order, and then starts again. */
typedef struct {
  unsigned size, left;
  unsigned *cards;
} Deck;

static Deck new_deck(size_t size)
{
  const Deck deck = {(unsigned)size, (unsigned)size, g_new(unsigned, size)};
  for (unsigned i = 0; i < size; i++)
    deck.cards[i] = i;
  return deck;
}

static void clear_deck(Deck *deck)
{
  g_free(deck->cards);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Deck, clear_deck)

/* `index` is a place among the cards that are left. */
static unsigned deal_from(Deck *deck, unsigned index)
{
  const unsigned card = deck->cards[index];
  deck->cards[index] = deck->cards[--deck->left];
  deck->cards[deck->left] = card;
  if (deck->left == 0)
    deck->left = deck->size;
  return card;
}

static unsigned deal(Deck *deck, GRand *random)
{
  return deal_from(deck, pick(random, deck->left));
}

typedef struct {
  const IdptQuery *query;
  const IdptTriangle *rows;
  Deck *deck;
} Pool;

/* One side off by 2, which keeps the pattern of odd and even that a pupil might go by. Where no
 * such change leaves a triangle with its sides in order, c grows by 1. */
static IdptBigTriangle *new_near_miss(const IdptTriangle *source, GRand *random)
{
  const unsigned start = pick(random, 6);
  for (unsigned i = start; i < start + 6; i++) {
    uint64_t sides[] = {source->a, source->b, source->c};
    sides[i % 3] = i % 2 ? sides[i % 3] + 2 : sides[i % 3] - 2;
    if (sides[0] < sides[1] && sides[1] < sides[2] && sides[0] + sides[1] > sides[2])
      return idpt_big_triangle_new_small(&(IdptTriangle){sides[0], sides[1], sides[2]});
  }
  return idpt_big_triangle_new_small(&(IdptTriangle){source->a, source->b, source->c + 1});
}

static bool is_within_upper_bounds(const IdptTriangle *triangle, const IdptQuery *query)
{
  for (unsigned quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    if (idpt_triangle_get(triangle, quantity) > query->bounds[quantity].max)
      return false;
  return true;
}

/* A row that is a multiple, or a multiple of a row. The sheet prints its query, so a triangle
 * outside the bounds is plainly a multiple: it is used only if no other is found. */
static void make_reducible(IdptProblem *problem, const Pool *pool, GRand *random)
{
  static const uint64_t factors[] = {2, 3, 3, 5, 7};
  for (int tries = 1;; tries++) {
    const unsigned index = pick(random, pool->deck->left);
    const IdptTriangle *row = &pool->rows[pool->deck->cards[index]];
    const uint64_t k = idpt_triangle_get(row, IDPT_QUANTITY_GCD) > 1
                           ? 1
                           : factors[pick(random, G_N_ELEMENTS(factors))];
    const IdptTriangle multiple = {k * row->a, k * row->b, k * row->c};
    if (tries == MOST_TRIES || is_within_upper_bounds(&multiple, pool->query)) {
      problem->source = pool->rows[deal_from(pool->deck, index)];
      problem->triple = idpt_big_triangle_new_small(&multiple);
      return;
    }
  }
}

/* `answer` matters only to the kinds that ask yes or no. */
static void make_triangle(IdptProblem *problem, bool answer, const Pool *pool, GRand *random)
{
  if (problem->kind == IDPT_PROBLEM_IRREDUCIBLE && !answer) {
    make_reducible(problem, pool, random);
    return;
  }
  problem->source = pool->rows[deal(pool->deck, random)];
  g_autoptr(IdptBigTriangle) row = idpt_big_triangle_new_small(&problem->source);
  if (problem->kind == IDPT_PROBLEM_IRREDUCIBLE)
    problem->triple = idpt_big_triangle_new_reduced(row);
  else if (problem->kind == IDPT_PROBLEM_RIGHT_ANGLED && !answer)
    problem->triple = new_near_miss(&problem->source, random);
  else
    problem->triple = g_steal_pointer(&row);
}

static void clear_problem(void *data)
{
  idpt_big_triangle_unref(((IdptProblem *)data)->triple);
}

static GArray *make_problems(const Pool *pool, const IdptWorksheetOptions *options)
{
  const guint32 seed[] = {(guint32)options->seed, (guint32)(options->seed >> 32)};
  g_autoptr(GRand) random = g_rand_new_with_seed_array(seed, G_N_ELEMENTS(seed));
  IdptProblemKinds kinds[N_KINDS];
  unsigned n_kinds = 0;
  for (unsigned i = 0; i < N_KINDS; i++)
    if (options->kinds & 1U << i)
      kinds[n_kinds++] = 1U << i;
  g_auto(Deck) kind_deck = new_deck(n_kinds);
  g_auto(Deck) side_deck = new_deck(3);
  /* Two of each answer: with one, every other answer would follow from the last. */
  g_auto(Deck) right_deck = new_deck(4);
  g_auto(Deck) irreducible_deck = new_deck(4);

  GArray *problems = g_array_new(FALSE, FALSE, sizeof(IdptProblem));
  g_array_set_clear_func(problems, clear_problem);
  while (problems->len < options->n_problems) {
    IdptProblem problem = {.kind = kinds[deal(&kind_deck, random)]};
    bool answer = true;
    if (problem.kind == IDPT_PROBLEM_MISSING_SIDE)
      problem.missing = 1U << deal(&side_deck, random);
    else if (problem.kind == IDPT_PROBLEM_RIGHT_ANGLED)
      answer = deal(&right_deck, random) % 2;
    else if (problem.kind == IDPT_PROBLEM_IRREDUCIBLE)
      answer = deal(&irreducible_deck, random) % 2;
    make_triangle(&problem, answer, pool, random);
    g_array_append_val(problems, problem);
  }
  return problems;
}

static bool check_options(const IdptWorksheetOptions *options, GError **error)
{
  if (options->n_problems < 1 || options->n_problems > IDPT_MAX_PROBLEMS) {
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT, _("A worksheet has from 1 to %s problems"),
                G_STRINGIFY(IDPT_MAX_PROBLEMS));
    return false;
  }
  if ((options->kinds & IDPT_PROBLEM_ALL) == 0) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                        _("A worksheet needs at least one kind of problem"));
    return false;
  }
  return true;
}

GArray *idpt_problems_choose(IdptResult *result, const IdptWorksheetOptions *options, IdptJob *job,
                             GError **error)
{
  if (!check_options(options, error))
    return NULL;
  g_autofree IdptTriangle *rows = g_new(IdptTriangle, POOL);
  size_t n_rows;
  if (!idpt_result_get_rows(result, (IdptOrder){.key = IDPT_QUANTITY_C}, 0, POOL, job, rows,
                            &n_rows, error))
    return NULL;
  if (n_rows == 0) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                        _("No triangle matches, so there is nothing to make problems from"));
    return NULL;
  }
  g_auto(Deck) deck = new_deck(n_rows);
  return make_problems(&(Pool){idpt_result_get_query(result), rows, &deck}, options);
}

const char *idpt_problem_get_question(const IdptProblem *problem)
{
  switch (problem->kind) {
  case IDPT_PROBLEM_MISSING_SIDE:
    return _("Find the missing side.");
  case IDPT_PROBLEM_D_M_N:
    return _("Find $d$, $m$ and $n$.");
  case IDPT_PROBLEM_RIGHT_ANGLED:
    return _("Is it right-angled?");
  case IDPT_PROBLEM_IRREDUCIBLE:
  case IDPT_PROBLEM_ALL:
    break;
  }
  return _("Is it irreducible (no common factor)?");
}

static char *solve_missing_side(const IdptBigTriangle *triple, IdptHidden missing)
{
  if (missing == IDPT_HIDE_C)
    return idpt_strdup_big("$c = √(%Zd^2 + %Zd^2) = %Zd$", triple->a, triple->b, triple->c);
  const bool is_a = missing == IDPT_HIDE_A;
  return idpt_strdup_big("$%c = √(%Zd^2 − %Zd^2) = %Zd$", is_a ? 'a' : 'b', triple->c,
                         is_a ? triple->b : triple->a, is_a ? triple->a : triple->b);
}

/* `reason` is a formula. */
static char *say_yes_or_no(bool answer, const char *reason)
{
  /* Translators: an answer in a worksheet's key; %s is the calculation that shows it. */
  return g_strdup_printf(answer ? _("Yes: $%s$") : _("No: $%s$"), reason);
}

static char *solve_right_angled(const IdptBigTriangle *triple)
{
  IDPT_BIG(legs);
  IDPT_BIG(c_squared);
  mpz_mul(legs, triple->a, triple->a);
  mpz_addmul(legs, triple->b, triple->b);
  mpz_mul(c_squared, triple->c, triple->c);
  const bool answer = triple->kind != IDPT_KIND_NONE;
  g_autofree char *reason =
      answer ? idpt_strdup_big("%Zd^2 + %Zd^2 = %Zd = %Zd^2", triple->a, triple->b, legs, triple->c)
             : idpt_strdup_big("%Zd^2 + %Zd^2 = %Zd ≠ %Zd = %Zd^2", triple->a, triple->b, legs,
                               c_squared, triple->c);
  return say_yes_or_no(answer, reason);
}

char *idpt_problem_solve(const IdptProblem *problem)
{
  const IdptBigTriangle *triple = problem->triple;
  if (problem->kind == IDPT_PROBLEM_MISSING_SIDE)
    return solve_missing_side(triple, problem->missing);
  if (problem->kind == IDPT_PROBLEM_D_M_N)
    return idpt_strdup_big("$d = %Zd − %Zd = %Zd$;  $m = %Zd − %Zd = %Zd$;  $n = %Zd/2 = %Zd$",
                           triple->c, triple->b, triple->d, triple->a, triple->d, triple->m,
                           triple->m, triple->n);
  if (problem->kind == IDPT_PROBLEM_RIGHT_ANGLED)
    return solve_right_angled(triple);
  g_autofree char *reason =
      idpt_strdup_big("gcd(%Zd, %Zd, %Zd) = %Zd", triple->a, triple->b, triple->c, triple->gcd);
  return say_yes_or_no(triple->kind == IDPT_KIND_IDPT, reason);
}
