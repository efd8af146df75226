/* Runs are counted by inclusion and exclusion over their primes, and listed by striking those
 * primes' multiples from 64 values of r at a time. Neither takes a gcd. */
#include "core/run.h"

#include <glib.h>

/* How many of the `terms` = ⌊x/q⌋ multiples of q up to x count: with 2 struck, the odd ones. */
static inline uint64_t survivors(uint64_t terms, unsigned halve)
{
  return (terms + halve) >> halve;
}

/* A 32-bit division is several times quicker on many processors. */
static inline uint64_t divide(uint64_t x, uint32_t p, bool narrow)
{
  return narrow ? (uint32_t)x / p : x / p;
}

/* Entry i stands for the product q of the primes whose bits are set in i, and holds ⌊x/q⌋ for both
 * ends x. Each prime doubles the table. */
static inline uint64_t count_between(const IdptPrimes *primes, uint64_t before, uint64_t last,
                                     bool narrow)
{
  struct {
    uint64_t before, last, sign;
  } table[1 << IDPT_MAX_PRIMES];
  unsigned halve = primes->n > 0 && primes->items[0] == 2;
  uint64_t count = survivors(last, halve) - survivors(before, halve);
  table[0].before = before;
  table[0].last = last;
  table[0].sign = 1;
  for (size_t k = halve, size = 1; k < primes->n; k++, size *= 2)
    for (size_t i = 0; i < size; i++) {
      uint64_t low = table[size + i].before = divide(table[i].before, primes->items[k], narrow);
      uint64_t high = table[size + i].last = divide(table[i].last, primes->items[k], narrow);
      uint64_t sign = table[size + i].sign = -table[i].sign;
      count += sign * (survivors(high, halve) - survivors(low, halve));
    }
  return count;
}

static uint64_t count_members(const IdptPrimes *primes, uint64_t before, uint64_t last)
{
  return last <= UINT32_MAX ? count_between(primes, before, last, true)
                            : count_between(primes, before, last, false);
}

uint64_t idpt_run_count(const IdptRun *run)
{
  return run->first > run->last ? 0 : count_members(&run->primes, run->first - 1, run->last);
}

/* An interval holds its length times φ(d)/d members, give or take 2^primes. So each stride here is
 * too short to pass the last member wanted, and the strides soon close in on it. */
void idpt_run_shorten(IdptRun *run, uint64_t most)
{
  double spacing = 1 - 1e-9;
  for (size_t i = 0; i < run->primes.n; i++)
    spacing *= run->primes.items[i] / (run->primes.items[i] - 1.0);
  uint64_t doubt = UINT64_C(1) << run->primes.n, end = run->first - 1;
  for (uint64_t missing = most; missing > 0;) {
    if (end >= run->last || missing >= run->last - end)
      return;
    double sure = missing > doubt ? (double)(missing - doubt) * spacing : 0;
    if (sure >= (double)(run->last - end))
      return;
    uint64_t stride = MAX(missing, (uint64_t)sure);
    missing -= count_members(&run->primes, end, end + stride);
    end += stride;
  }
  run->last = MIN(run->last, end);
}

static bool is_member(const IdptPrimes *primes, uint64_t r)
{
  for (size_t i = 0; i < primes->n; i++)
    if (r % primes->items[i] == 0)
      return false;
  return true;
}

bool idpt_run_trim(IdptRun *run)
{
  while (run->first <= run->last && !is_member(&run->primes, run->first))
    run->first++;
  while (run->first < run->last && !is_member(&run->primes, run->last))
    run->last--;
  return run->first <= run->last;
}

/* One prime's multiples, as bits of the next word of r. */
typedef struct {
  uint64_t pattern; /* bits 0, p, 2p, … */
  uint32_t prime;
  uint32_t offset;  /* from the word's first r to the next multiple */
  uint32_t retreat; /* how far that offset falls from one word to the next, modulo p */
} Comb;

static Comb make_comb(uint32_t p, uint32_t first)
{
  Comb comb = {1, p, p - 1 - (first - 1) % p, IDPT_RUN_WORD % p};
  for (uint32_t width = p; width < IDPT_RUN_WORD; width *= 2)
    comb.pattern |= comb.pattern << width;
  return comb;
}

static inline uint64_t advance_comb(Comb *comb)
{
  uint32_t offset = comb->offset;
  comb->offset = offset - comb->retreat + (offset < comb->retreat ? comb->prime : 0);
  return (comb->pattern << (offset % IDPT_RUN_WORD)) & -(uint64_t)(offset < IDPT_RUN_WORD);
}

size_t idpt_run_take(IdptRun *run, IdptTriangle *rows, size_t capacity)
{
  const IdptRun family = *run;
  Comb combs[IDPT_MAX_PRIMES];
  for (size_t i = 0; i < family.primes.n; i++)
    combs[i] = make_comb(family.primes.items[i], (uint32_t)family.first);

  IdptTriangle *row = rows;
  uint64_t base = family.first;
  for (; base <= family.last && (size_t)(row - rows) + IDPT_RUN_WORD <= capacity;
       base += IDPT_RUN_WORD) {
    uint64_t members = UINT64_MAX >> (63 - MIN(family.last - base, 63));
    for (size_t i = 0; i < family.primes.n; i++)
      members &= ~advance_comb(&combs[i]);
    for (; members != 0; members &= members - 1)
      *row++ = idpt_run_triangle(&family, base + (unsigned)__builtin_ctzll(members));
  }
  run->first = base;
  return (size_t)(row - rows);
}
