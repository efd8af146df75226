/* [C5r](3) without a gcd. An r shares no prime with d when none of d's primes divides it. So
 * members are counted by inclusion and exclusion over those primes, and listed by striking out
 * their multiples from 64 values of r at a time. */
#include "core/enumerate/family-interval.h"

#include <glib.h>
#include <pthread.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

/* Of the first `terms` multiples of an odd number: all, or with `halve`, the odd ones. */
static inline uint64_t count_terms(uint64_t terms, unsigned halve)
{
  return (terms + halve) >> halve;
}

/* ⌊x/p⌋ from the reciprocal ⌈2⁶⁴/p⌉. That is exact while x·p fits 64 bits, as n = r·s does. */
static inline uint64_t divide(uint64_t x, uint64_t reciprocal)
{
  return (uint64_t)((IdptWide)x * reciprocal >> 64);
}

/* The r with before < r ≤ last that none of the primes divides. Entry i of the table stands for the
 * product q of the odd primes whose bits are set in i, and holds ⌊x/q⌋ for both ends x. Each prime
 * doubles the table, and changes the sign by swapping the ends. */
static uint64_t count_members(const IdptPrimes *primes, uint64_t before, uint64_t last)
{
  struct {
    uint64_t plus, minus;
  } table[1 << IDPT_MAX_PRIMES];
  unsigned halve = primes->n > 0 && primes->items[0] == 2;
  uint64_t count = count_terms(last, halve) - count_terms(before, halve);
  table[0].plus = last;
  table[0].minus = before;
  for (size_t k = halve, size = 1; k < primes->n; k++, size *= 2) {
    const uint64_t reciprocal = UINT64_MAX / primes->items[k] + 1;
    for (size_t i = 0; i < size; i++) {
      const uint64_t plus = table[size + i].plus = divide(table[i].minus, reciprocal);
      const uint64_t minus = table[size + i].minus = divide(table[i].plus, reciprocal);
      count += count_terms(plus, halve) - count_terms(minus, halve);
    }
  }
  return count;
}

uint64_t idpt_family_interval_count(const IdptFamilyInterval *interval)
{
  return interval->first > interval->last
             ? 0
             : count_members(&interval->primes, interval->first - 1, interval->last);
}

/* An interval holds its length times φ(d)/d members, with an error below 2^primes. */
uint64_t idpt_family_interval_count_up_to(const IdptFamilyInterval *interval, uint64_t most)
{
  uint64_t product = 1, coprime = 1;
  for (size_t i = 0; i < interval->primes.n; i++) {
    product *= interval->primes.items[i];
    coprime *= interval->primes.items[i] - 1;
  }
  const IdptWide enough = ((IdptWide)most + (1U << interval->primes.n)) * product;
  if (interval->first <= interval->last &&
      (IdptWide)(interval->last + 1 - interval->first) * coprime >= enough)
    return most;
  const uint64_t count = idpt_family_interval_count(interval);
  return MIN(count, most);
}

/* Each step allows for that same error, so it cannot pass the last member wanted, and a few steps
 * reach it. */
void idpt_family_interval_shorten(IdptFamilyInterval *interval, uint64_t most)
{
  double spacing = 1 - 1e-9;
  for (size_t i = 0; i < interval->primes.n; i++)
    spacing *= interval->primes.items[i] / (interval->primes.items[i] - 1.0);
  uint64_t margin = UINT64_C(1) << interval->primes.n, end = interval->first - 1;
  for (uint64_t missing = most; missing > 0;) {
    if (end >= interval->last || missing >= interval->last - end)
      return;
    double sure = missing > margin ? (double)(missing - margin) * spacing : 0;
    if (sure >= (double)(interval->last - end))
      return;
    uint64_t stride = MAX(missing, (uint64_t)sure);
    missing -= count_members(&interval->primes, end, end + stride);
    end += stride;
  }
  interval->last = MIN(interval->last, end);
}

static bool is_member(const IdptPrimes *primes, uint64_t r)
{
  for (size_t i = 0; i < primes->n; i++)
    if (r % primes->items[i] == 0)
      return false;
  return true;
}

bool idpt_family_interval_trim(IdptFamilyInterval *interval)
{
  while (interval->first <= interval->last && !is_member(&interval->primes, interval->first))
    interval->first++;
  while (interval->first < interval->last && !is_member(&interval->primes, interval->last))
    interval->last--;
  return interval->first <= interval->last;
}

/* The multiples of one prime, as bits in a word of 64 values of r. */
typedef struct {
  uint64_t pattern; /* bits 0, p, 2p, … */
  uint32_t prime;
  uint32_t offset;  /* from the word's first r to the next multiple */
  uint32_t retreat; /* how far that offset falls from one word to the next, modulo p */
} Multiples;

/* Bit i stands for r = first + (i << halve). */
static Multiples find_multiples(uint32_t p, uint32_t first, unsigned halve)
{
  uint32_t distance = p - 1 - (first - 1) % p;
  Multiples multiples = {1, p, (distance + (distance & halve) * p) >> halve, IDPT_WORD_BITS % p};
  for (uint32_t width = p; width < IDPT_WORD_BITS; width *= 2)
    multiples.pattern |= multiples.pattern << width;
  return multiples;
}

static inline uint64_t next_word(Multiples *multiples)
{
  uint32_t offset = multiples->offset;
  multiples->offset =
      offset - multiples->retreat + (offset < multiples->retreat ? multiples->prime : 0);
  return (multiples->pattern << (offset % IDPT_WORD_BITS)) & -(uint64_t)(offset < IDPT_WORD_BITS);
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

/* Writes the place of each set bit, and may overwrite up to 64 entries in doing so. A loop over the
 * bits would end in a mispredicted branch for every word. */
static inline uint16_t *spread_word(uint64_t members, Places *base, uint16_t *places)
{
#pragma GCC unroll 8
  for (unsigned shift = 0; shift < IDPT_WORD_BITS; shift += 8, *base += 8) {
    uint8_t byte = (uint8_t)(members >> shift);
    Places spread = bit_places[byte] + *base;
    memcpy(places, &spread, sizeof spread);
    places += bit_counts[byte];
  }
  return places;
}

/* Members r = first + (place << halve). Over one r in four is a member, so places fit 16 bits. */
typedef struct {
  uint64_t first;
  unsigned halve; /* 1 if d is even, when only the odd r get a bit */
  size_t n;
  uint16_t items[IDPT_BATCH_ROWS];
} Members;

static void take_members(IdptFamilyInterval *interval, size_t capacity, Members *members)
{
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, fill_bit_tables);
  unsigned halve = members->halve = interval->primes.items[0] == 2;
  uint64_t first = members->first = interval->first | halve;
  Multiples multiples[IDPT_MAX_PRIMES];
  size_t n_odd_primes = interval->primes.n - halve;
  for (size_t i = 0; i < n_odd_primes; i++)
    multiples[i] = find_multiples(interval->primes.items[i + halve], (uint32_t)first, halve);

  uint16_t *end = members->items, *full = end + capacity - IDPT_WORD_BITS;
  Places offsets = {0};
  uint64_t done = 0, length = (interval->last + 1 + halve - first) >> halve;
  for (; done < length && end <= full; done += IDPT_WORD_BITS) {
    uint64_t struck = ~(UINT64_MAX >> (IDPT_WORD_BITS - MIN(length - done, IDPT_WORD_BITS)));
    for (size_t i = 0; i < n_odd_primes; i++)
      struck |= next_word(&multiples[i]);
    end = spread_word(~struck, &offsets, end);
  }
  interval->first = first + (done << halve);
  members->n = (size_t)(end - members->items);
}

#ifdef __SSE2__
/* idpt_family_triangle() for two r at once, one in each half of a vector. `cofactor` is 2s + e·r,
 * so that b = r·cofactor and a = r·2s + d. Every factor fits 32 bits. The compiler does not
 * vectorise the plain loop, with which tests/bench/enumerate.c takes 1.4 times as long. */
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

static void make_idpts(const IdptFamilyInterval *interval, const Members *members,
                       IdptTriangle *rows)
{
  size_t i = 0, n_rows = members->n;
#ifdef __SSE2__
  const __m128i d = _mm_set1_epi64x((int64_t)interval->family.d),
                base = _mm_set1_epi32((int32_t)members->first);
  const __m128i twice_s = _mm_set1_epi32(2 * (int32_t)interval->family.s);
  const __m128i halve = _mm_cvtsi32_si128((int)members->halve),
                log_e = _mm_cvtsi32_si128(interval->family.e == 2);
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
    rows[i] = idpt_family_triangle(
        &interval->family, members->first + ((uint64_t)members->items[i] << members->halve));
}

size_t idpt_family_interval_take(IdptFamilyInterval *interval, IdptTriangle *restrict rows,
                                 size_t capacity)
{
  if (interval->primes.n > 0) {
    Members members;
    take_members(interval, MIN(capacity, IDPT_BATCH_ROWS), &members);
    make_idpts(interval, &members, rows);
    return members.n;
  }
  size_t n_rows = 0;
  for (; n_rows < capacity && interval->first <= interval->last; interval->first++)
    rows[n_rows++] = idpt_family_triangle(&interval->family, interval->first);
  return n_rows;
}
