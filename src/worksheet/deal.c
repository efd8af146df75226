/* Rows, kinds, missing sides and yes-or-no answers are all dealt from shuffled decks, so that no
 * row repeats while there are enough, and even a short sheet has a fair mix in an order that gives
 * nothing away.
 *
 * Teachers reprint keys from the seed, so every random number here must be drawn as it is in
 * release 1.0.0, and in the same order. */
#include "worksheet/deal.h"

enum {
  MOST_TRIES = 100,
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

unsigned idpt_triangle_list_near_misses(const IdptTriangle *row, unsigned start,
                                        IdptTriangle misses[IDPT_N_NEAR_MISSES])
{
  unsigned count = 0;
  for (unsigned i = start; i < start + IDPT_N_NEAR_MISSES; i++) {
    uint64_t sides[] = {row->a, row->b, row->c};
    sides[i % 3] = i % 2 ? sides[i % 3] + 2 : sides[i % 3] - 2;
    if (sides[0] < sides[1] && sides[1] < sides[2] && sides[0] + sides[1] > sides[2])
      misses[count++] = (IdptTriangle){sides[0], sides[1], sides[2]};
  }
  if (count == 0)
    misses[count++] = (IdptTriangle){row->a, row->b, row->c + 1};
  return count;
}

IdptTriangle idpt_triangle_reduce(const IdptTriangle *row)
{
  const uint64_t gcd = idpt_gcd(row->a, row->b);
  return (IdptTriangle){row->a / gcd, row->b / gcd, row->c / gcd};
}

IdptTriangle idpt_triangle_multiply(const IdptTriangle *row, uint64_t factor)
{
  return (IdptTriangle){factor * row->a, factor * row->b, factor * row->c};
}

bool idpt_pool_could_hold(const IdptPool *pool, const IdptTriangle *sides)
{
  for (unsigned quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    if (pool->query->bounds[quantity].max != IDPT_UNBOUNDED &&
        idpt_triangle_get(sides, quantity) > pool->query->bounds[quantity].max)
      return false;
  return true;
}

static IdptTriangle pick_near_miss(const IdptTriangle *row, GRand *random)
{
  IdptTriangle misses[IDPT_N_NEAR_MISSES];
  idpt_triangle_list_near_misses(row, pick(random, IDPT_N_NEAR_MISSES), misses);
  return misses[0];
}

/* A multiple outside the bounds is used only if no other is found. */
static void deal_reducible(IdptProblem *problem, const IdptPool *pool, Deck *rows, GRand *random)
{
  static const uint64_t factors[] = {2, 3, 3, 5, 7};
  for (int tries = 1;; tries++) {
    const unsigned index = pick(random, rows->left);
    const IdptTriangle *row = &pool->rows[rows->cards[index]];
    const uint64_t factor =
        idpt_gcd(row->a, row->b) > 1 ? 1 : factors[pick(random, G_N_ELEMENTS(factors))];
    problem->sides = idpt_triangle_multiply(row, factor);
    if (tries == MOST_TRIES || idpt_pool_could_hold(pool, &problem->sides)) {
      problem->source = pool->rows[deal_from(rows, index)];
      return;
    }
  }
}

/* `answer` matters only to the kinds that ask yes or no. */
static void deal_triangle(IdptProblem *problem, bool answer, const IdptPool *pool, Deck *rows,
                          GRand *random)
{
  if (problem->kind == IDPT_PROBLEM_IRREDUCIBLE && !answer) {
    deal_reducible(problem, pool, rows, random);
    return;
  }
  problem->sides = problem->source = pool->rows[deal(rows, random)];
  if (problem->kind == IDPT_PROBLEM_IRREDUCIBLE)
    problem->sides = idpt_triangle_reduce(&problem->source);
  else if (problem->kind == IDPT_PROBLEM_RIGHT_ANGLED && !answer)
    problem->sides = pick_near_miss(&problem->source, random);
}

GArray *idpt_problems_deal(const IdptPool *pool, const IdptWorksheetOptions *options, GRand *random)
{
  IdptProblemKinds kinds[IDPT_N_PROBLEM_KINDS];
  unsigned n_kinds = 0;
  for (unsigned i = 0; i < IDPT_N_PROBLEM_KINDS; i++)
    if (options->kinds & 1U << i)
      kinds[n_kinds++] = 1U << i;
  g_auto(Deck) row_deck = new_deck(pool->n_rows);
  g_auto(Deck) kind_deck = new_deck(n_kinds);
  g_auto(Deck) side_deck = new_deck(3);
  g_auto(Deck) leg_deck = new_deck(2);
  /* Two of each answer: with one, every other answer would follow from the last. */
  g_auto(Deck) right_deck = new_deck(4);
  g_auto(Deck) irreducible_deck = new_deck(4);

  GArray *problems = g_array_new(FALSE, FALSE, sizeof(IdptProblem));
  while (problems->len < options->n_problems) {
    IdptProblem problem = {.kind = kinds[deal(&kind_deck, random)]};
    bool answer = true;
    if (problem.kind == IDPT_PROBLEM_MISSING_SIDE)
      problem.missing = 1U << deal(&side_deck, random);
    else if (problem.kind == IDPT_PROBLEM_HYPOTENUSE)
      problem.missing = IDPT_HIDE_C;
    else if (problem.kind == IDPT_PROBLEM_LEG)
      problem.missing = 1U << deal(&leg_deck, random);
    else if (problem.kind == IDPT_PROBLEM_RIGHT_ANGLED)
      answer = deal(&right_deck, random) % 2;
    else if (problem.kind == IDPT_PROBLEM_IRREDUCIBLE)
      answer = deal(&irreducible_deck, random) % 2;
    if (problem.missing != 0 && options->answers != IDPT_ANSWER_WHOLE)
      problem.form = options->answers;
    else
      deal_triangle(&problem, answer, pool, &row_deck, random);
    g_array_append_val(problems, problem);
  }
  return problems;
}
