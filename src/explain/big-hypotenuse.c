/* As in core/listed/hypotenuse.c, a prime p ≡ 1 (mod 4) is the norm of a Gaussian prime π, and
 * multiplying by π²/p turns a point about the origin. Starting from (c, 0), a prime with exponent e
 * allows from −e to e such turns, and an IDPT takes all e of them one way or the other. */
#include "explain/big-hypotenuse.h"

#include "base/big.h"

typedef struct {
  mpz_t real, imaginary, divisor; /* the Gaussian integer is `divisor` long */
  unsigned long most;             /* times that it can be applied, either way */
} Turn;

typedef struct {
  mpz_srcptr c;
  GArray *turns;
  bool multiples;
  IdptJob *job;
  IdptBigList *list;
} Search;

static bool splits(const IdptPower *prime)
{
  return mpz_fdiv_ui(prime->base, 4) == 1;
}

void idpt_big_hypotenuse_count(const IdptFactors *factors, bool multiples, mpz_t count)
{
  IDPT_BIG(points);
  mpz_set_ui(points, multiples || idpt_factors_are_complete(factors));
  for (unsigned i = 0; i < factors->primes->len; i++) {
    const IdptPower *prime = &g_array_index(factors->primes, IdptPower, i);
    if (splits(prime))
      mpz_mul_ui(points, points, multiples ? 2 * prime->exponent + 1 : 2);
    else if (!multiples)
      return;
  }
  mpz_fdiv_q_ui(points, points, 2);
  mpz_add(count, count, points);
}

/* x² + y² = p, by Cornacchia's method. */
static void split_prime(const mpz_t p, mpz_t x, mpz_t y)
{
  IDPT_BIG(root);
  mpz_set_ui(x, 2);
  while (mpz_jacobi(x, p) != -1)
    mpz_add_ui(x, x, 1);
  mpz_fdiv_q_ui(y, p, 4);
  mpz_powm(x, x, y, p);
  mpz_sqrt(root, p);
  for (mpz_set(y, p); mpz_cmp(x, root) > 0; mpz_swap(x, y))
    mpz_mod(y, y, x);
  mpz_mod(y, y, x);
}

/* (x + yi)·(real ± imaginary·i) */
static void multiply(mpz_t x, mpz_t y, const mpz_t real, const mpz_t imaginary, bool conjugate)
{
  IDPT_BIG(next_x);
  IDPT_BIG(next_y);
  mpz_mul(next_x, x, real);
  (conjugate ? mpz_addmul : mpz_submul)(next_x, y, imaginary);
  mpz_mul(next_y, y, real);
  (conjugate ? mpz_submul : mpz_addmul)(next_y, x, imaginary);
  mpz_swap(x, next_x);
  mpz_swap(y, next_y);
}

static void add_turn(const Search *search, const IdptPower *prime)
{
  const unsigned long stride = search->multiples ? 1 : prime->exponent;
  IDPT_BIG(x);
  IDPT_BIG(y);
  split_prime(prime->base, x, y);
  Turn turn = {.most = prime->exponent / stride};
  mpz_init_set_ui(turn.real, 1);
  mpz_inits(turn.imaginary, turn.divisor, NULL);
  mpz_pow_ui(turn.divisor, prime->base, stride);
  for (unsigned long i = 0; i < 2 * stride; i++)
    multiply(turn.real, turn.imaginary, x, y, false);
  g_array_append_val(search->turns, turn);
}

static void clear_turn(void *data)
{
  Turn *turn = data;
  mpz_clears(turn->real, turn->imaginary, turn->divisor, NULL);
}

/* Mirror images give the same triangle, so the first turn away from the axis goes one way only. */
static void apply_turns(const Search *search, unsigned left, const mpz_t x, const mpz_t y)
{
  IDPT_BIG(a);
  IDPT_BIG(b);
  if (left == 0) {
    const bool wide = mpz_cmpabs(x, y) > 0;
    mpz_abs(a, wide ? y : x);
    mpz_abs(b, wide ? x : y);
    if (mpz_sgn(a) > 0)
      idpt_big_list_add(search->list, a, b, search->c);
    return;
  }
  if (search->multiples)
    apply_turns(search, left - 1, x, y);
  const Turn *turn = &g_array_index(search->turns, Turn, left - 1);
  for (int back = 0; back <= (mpz_sgn(y) != 0); back++) {
    mpz_set(a, x);
    mpz_set(b, y);
    for (unsigned long i = 0; i < turn->most && !idpt_job_is_cancelled(search->job); i++) {
      multiply(a, b, turn->real, turn->imaginary, back);
      mpz_divexact(a, a, turn->divisor);
      mpz_divexact(b, b, turn->divisor);
      apply_turns(search, left - 1, a, b);
    }
  }
}

void idpt_big_hypotenuse_search(const mpz_t c, const IdptFactors *factors, bool multiples,
                                IdptJob *job, IdptBigList *list)
{
  IDPT_BIG(count);
  idpt_big_hypotenuse_count(factors, multiples, count);
  if (mpz_sgn(count) == 0)
    return;
  g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(Turn));
  g_array_set_clear_func(turns, clear_turn);
  const Search search = {c, turns, multiples, job, list};
  for (unsigned i = 0; i < factors->primes->len; i++)
    if (splits(&g_array_index(factors->primes, IdptPower, i)))
      add_turn(&search, &g_array_index(factors->primes, IdptPower, i));
  IDPT_BIG(zero);
  apply_turns(&search, turns->len, c, zero);
}
