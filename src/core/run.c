/* Runs are counted by inclusion and exclusion over their primes, and listed by striking those
 * primes' multiples from 64 values of r at a time. Neither takes a gcd. */
#include "core/run.h"

#include <glib.h>
#include <pthread.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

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

/* Bit i stands for r = first + (i << halve). */
static Comb make_comb(uint32_t p, uint32_t first, unsigned halve)
{
  uint32_t distance = p - 1 - (first - 1) % p;
  Comb comb = {1, p, (distance + (distance & halve) * p) >> halve, IDPT_RUN_WORD % p};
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

typedef uint16_t Places __attribute__((vector_size(8 * sizeof(uint16_t))));

/* For each byte, the places of its set bits and how many they are. */
static Places bit_places[256];
static uint8_t bit_counts[256];

static void fill_bit_tables(void)
{
  for (size_t byte = 0; byte < G_N_ELEMENTS(bit_counts); byte++)
    for (uint16_t bit = 0; bit < 8; bit++)
      if ((byte >> bit) % 2 != 0)
        bit_places[byte][bit_counts[byte]++] = bit;
}

/* Writes the place of each set bit, and up to a word's worth in all. A loop over the bits would end
 * in a mispredicted branch for every word. */
static inline uint16_t *spread_word(uint64_t members, Places *base, uint16_t *places)
{
#pragma GCC unroll 8
  for (unsigned shift = 0; shift < IDPT_RUN_WORD; shift += 8, *base += 8) {
    uint8_t byte = (uint8_t)(members >> shift);
    Places spread = bit_places[byte] + *base;
    memcpy(places, &spread, sizeof spread);
    places += bit_counts[byte];
  }
  return places;
}

/* The members are r = first + (place << halve). More than one in four is a member, so the places
 * fit 16 bits. */
typedef struct {
  uint64_t first;
  unsigned halve; /* 1 if d is even, when only the odd r get a bit */
  size_t n;
  uint16_t items[IDPT_RUN_BATCH];
} Members;

static void take_members(IdptRun *run, size_t capacity, Members *members)
{
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, fill_bit_tables);
  unsigned halve = members->halve = run->primes.items[0] == 2;
  uint64_t first = members->first = run->first | halve;
  Comb combs[IDPT_MAX_PRIMES];
  size_t n_combs = run->primes.n - halve;
  for (size_t i = 0; i < n_combs; i++)
    combs[i] = make_comb(run->primes.items[i + halve], (uint32_t)first, halve);

  uint16_t *end = members->items, *full = end + capacity - IDPT_RUN_WORD;
  Places offsets = {0};
  uint64_t done = 0, length = (run->last + 1 + halve - first) >> halve;
  for (; done < length && end <= full; done += IDPT_RUN_WORD) {
    uint64_t struck = ~(UINT64_MAX >> (IDPT_RUN_WORD - MIN(length - done, IDPT_RUN_WORD)));
    for (size_t i = 0; i < n_combs; i++)
      struck |= advance_comb(&combs[i]);
    end = spread_word(~struck, &offsets, end);
  }
  run->first = first + (done << halve);
  members->n = (size_t)(end - members->items);
}

#ifdef __SSE2__
/* Two rows, from the r in the low half of each lane. In theorem 5 both factors of a − d = r·2s and
 * of b = r·(2s + e·r) fit 32 bits. */
static inline void store_pair(IdptTriangle *rows, __m128i r, __m128i cofactor, __m128i twice_s,
                              __m128i d)
{
  __m128i a = _mm_add_epi64(_mm_mul_epu32(r, twice_s), d), b = _mm_mul_epu32(r, cofactor);
  __m128i c = _mm_add_epi64(b, d), *pair = (__m128i *)rows;
  _mm_storeu_si128(pair, _mm_unpacklo_epi64(a, b));
  _mm_storeu_si128(pair + 1,
                   _mm_castpd_si128(_mm_move_sd(_mm_castsi128_pd(a), _mm_castsi128_pd(c))));
  _mm_storeu_si128(pair + 2, _mm_unpackhi_epi64(b, c));
}
#endif

static void make_idpts(const IdptRun *run, const Members *members, IdptTriangle *rows)
{
  size_t i = 0, n_rows = members->n;
#ifdef __SSE2__
  const __m128i d = _mm_set1_epi64x((int64_t)run->d),
                base = _mm_set1_epi32((int32_t)members->first);
  const __m128i twice_s = _mm_set1_epi32(2 * (int32_t)run->step);
  const __m128i halve = _mm_cvtsi32_si128((int)members->halve),
                log_e = _mm_cvtsi32_si128(run->e == 2);
  for (; i + 4 <= n_rows; i += 4) {
    __m128i places = _mm_loadl_epi64((const __m128i *)&members->items[i]);
    __m128i r =
        _mm_add_epi32(_mm_sll_epi32(_mm_unpacklo_epi16(places, _mm_setzero_si128()), halve), base);
    __m128i cofactor = _mm_add_epi32(_mm_sll_epi32(r, log_e), twice_s);
    store_pair(&rows[i], _mm_shuffle_epi32(r, 0x10), _mm_shuffle_epi32(cofactor, 0x10), twice_s, d);
    store_pair(&rows[i + 2], _mm_shuffle_epi32(r, 0x32), _mm_shuffle_epi32(cofactor, 0x32), twice_s,
               d);
  }
#endif
  for (; i < n_rows; i++)
    rows[i] =
        idpt_run_triangle(run, members->first + ((uint64_t)members->items[i] << members->halve));
}

size_t idpt_run_take(IdptRun *run, IdptTriangle *restrict rows, size_t capacity)
{
  if (run->primes.n > 0) {
    Members members;
    take_members(run, MIN(capacity, IDPT_RUN_BATCH), &members);
    make_idpts(run, &members, rows);
    return members.n;
  }
  size_t n_rows = 0;
  for (; n_rows < capacity && run->first <= run->last; run->first++)
    rows[n_rows++] = idpt_run_triangle(run, run->first);
  return n_rows;
}
