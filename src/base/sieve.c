/* The sieve marks the multiples of each prime up to the square root of its segment's end. What is
 * left of a number after dividing by those is 1 or a prime. Segments start short, so that asking
 * about one number is cheap, and double in length while the numbers come in order.
 *
 * A number's marks are two words. The `small` one has a bit for each of the first twenty odd
 * primes, and above those the sum of its primes' weights. A weight is −log(1 − 1/p), so that the
 * sum is −log(density). The `large` word holds the other primes in 16 bits each: five of them would
 * make a number of more than 32 bits. */
#include "base/sieve.h"

#include "base/arithmetic.h"
#include "base/primes.h"

#include <glib.h>
#include <pthread.h>

enum {
  SHORTEST_SEGMENT = 64,
  N_SMALL_PRIMES = 20,
  LARGE_PRIME_BITS = 16,
  /* Weights are rounded down to these parts of 1. No sum reaches 2, so it fits its 12 bits. */
  WEIGHT_UNITS = 2048,
  N_WEIGHTS = 308, /* odd primes below WEIGHT_UNITS; the others weigh less than a unit */
};

/* What each odd prime adds to a `small` word. */
static uint32_t small_marks[N_WEIGHTS];

static void fill_small_marks(void)
{
  for (unsigned i = 0; i < N_WEIGHTS; i++) {
    const uint32_t weight = (uint32_t)(-log1p(-1.0 / idpt_odd_primes()[i]) * WEIGHT_UNITS);
    small_marks[i] = weight << N_SMALL_PRIMES | (i < N_SMALL_PRIMES ? 1U << i : 0);
  }
}

void idpt_sieve_clear(IdptSieve *sieve)
{
  g_clear_pointer(&sieve->entries, g_free);
  sieve->length = 0;
}

static uint32_t choose_length(const IdptSieve *sieve, uint32_t first)
{
  const bool in_order = (first - sieve->first) / sieve->stride < 2 * sieve->length;
  return in_order ? MIN(2 * sieve->length, IDPT_LONGEST_SEGMENT) : SHORTEST_SEGMENT;
}

/* Moves the segment to start at `first`, and returns its last number. */
static uint32_t move_segment(IdptSieve *sieve, uint32_t first, uint32_t length, size_t entry_size)
{
  length = MIN(length, (sieve->last - first) / sieve->stride + 1);
  if (length != sieve->length) {
    g_free(sieve->entries);
    sieve->entries = g_malloc_n(length, entry_size);
  }
  sieve->first = first;
  sieve->length = length;
  return first + (length - 1) * sieve->stride;
}

/* The index of the segment's first multiple of q, which is odd if the stride is 2. */
static inline uint64_t first_multiple(const IdptSieve *sieve, uint32_t q)
{
  uint64_t distance = q - 1 - (sieve->first - 1) % q;
  return sieve->stride == 1 ? distance : (distance + (distance % 2) * q) / 2;
}

/* The `large` words of a segment come first, and these after them. */
static uint32_t *get_small_words(const IdptSieve *sieve)
{
  return (uint32_t *)((uint64_t *)sieve->entries + sieve->length);
}

static void sieve_primes(IdptSieve *sieve, uint32_t first, uint32_t length)
{
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, fill_small_marks);
  const size_t entry_size = sizeof(uint64_t) + sizeof(uint32_t);
  const uint64_t root = idpt_root(move_segment(sieve, first, length, entry_size));
  length = sieve->length;
  uint64_t *large = memset(sieve->entries, 0, length * entry_size);
  uint32_t *small = get_small_words(sieve);
  const uint32_t *primes = idpt_odd_primes();
  for (size_t k = 0; primes[k] <= root; k++) {
    const uint32_t p = primes[k], mark = k < N_WEIGHTS ? small_marks[k] : 0;
    const uint64_t start = first_multiple(sieve, p);
    if (mark != 0)
      for (uint64_t i = start; i < length; i += p)
        small[i] += mark;
    if (k >= N_SMALL_PRIMES)
      for (uint64_t i = start; i < length; i += p)
        large[i] = large[i] << LARGE_PRIME_BITS | p;
  }
}

void idpt_sieve_add_odd_primes(IdptSieve *sieve, uint32_t s, IdptPrimes *primes)
{
  const unsigned shift = sieve->stride - 1;
  if ((s - sieve->first) >> shift >= sieve->length)
    sieve_primes(sieve, s, choose_length(sieve, s));
  const size_t index = (s - sieve->first) >> shift;
  const uint32_t *odd_primes = idpt_odd_primes();
  uint32_t n = primes->n, product = 1;
  for (uint32_t bits = get_small_words(sieve)[index] % (1U << N_SMALL_PRIMES); bits != 0;
       bits &= bits - 1)
    product *= primes->items[n++] = odd_primes[__builtin_ctz(bits)];
  for (uint64_t word = ((const uint64_t *)sieve->entries)[index]; word != 0;
       word >>= LARGE_PRIME_BITS)
    product *= primes->items[n++] = (uint16_t)word;

  uint32_t rest = (s >> __builtin_ctz(s)) / product;
  for (uint32_t i = primes->n; i < n; i++)
    while (rest % primes->items[i] == 0)
      rest /= primes->items[i];
  primes->items[n] = rest;
  primes->n = n + (rest > 1);
}

size_t idpt_sieve_choose_by_density(IdptSieve *sieve, uint32_t first, double least, double most,
                                    uint32_t *chosen)
{
  sieve_primes(sieve, first, IDPT_LONGEST_SEGMENT);
  /* A sum lacks up to a unit for each prime, and the weight of the one prime that was not sieved.
   */
  const double lack = IDPT_MAX_PRIMES + WEIGHT_UNITS / (double)idpt_root(sieve->last);
  const double greatest_sum = UINT32_MAX >> N_SMALL_PRIMES;
  const uint32_t low = (uint32_t)CLAMP(-log(most) * WEIGHT_UNITS - lack, 0, greatest_sum);
  const uint32_t high = (uint32_t)CLAMP(-log(least) * WEIGHT_UNITS + 1, low, greatest_sum);
  const uint32_t *small = get_small_words(sieve), length = sieve->length, stride = sieve->stride;
  size_t n = 0;
  for (uint32_t i = 0; i < length; i++) {
    chosen[n] = first + i * stride;
    n += (small[i] >> N_SMALL_PRIMES) - low <= high - low;
  }
  return n;
}

static void sieve_squares(IdptSieve *sieve, uint32_t first)
{
  uint32_t last = move_segment(sieve, first, choose_length(sieve, first), sizeof(uint16_t));
  const uint32_t length = sieve->length;
  uint16_t *parts = sieve->entries;
  for (uint32_t i = 0; i < length; i++)
    parts[i] = 1;
  const uint32_t *next = idpt_odd_primes();
  for (uint64_t p = 2; p * p <= last; p = *next++)
    for (uint64_t power = p * p, start = 0; start < length && power <= last; power *= p * p) {
      start = first_multiple(sieve, (uint32_t)power);
      for (uint64_t i = start; i < length; i += power)
        parts[i] = (uint16_t)(parts[i] * p);
    }
}

uint32_t idpt_sieve_square_part(IdptSieve *sieve, uint32_t d)
{
  if (d - sieve->first >= sieve->length)
    sieve_squares(sieve, d);
  return ((const uint16_t *)sieve->entries)[d - sieve->first];
}
