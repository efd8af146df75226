/* The members of one family whose r lies in an interval. */
#pragma once

#include "base/sieve.h"
#include "core/theorem5.h"

typedef struct {
  IdptFamily family;
  uint64_t first, last; /* of r; the interval is empty once first > last */
  IdptPrimes primes;    /* of d, in a family of IDPTs: an r that one divides is no member */
} IdptFamilyInterval;

/* Sets the primes of the interval's d, with a sieve for the s of its sequence. */
static inline void idpt_family_interval_find_primes(IdptFamilyInterval *interval, IdptSieve *sieve)
{
  interval->primes.n = 0;
  if (interval->family.d % 2 == 0)
    interval->primes.items[interval->primes.n++] = 2;
  idpt_sieve_add_odd_primes(sieve, (uint32_t)interval->family.s, &interval->primes);
}

uint64_t idpt_family_interval_count(const IdptFamilyInterval *interval);
/* The same, but no more than `most`. */
uint64_t idpt_family_interval_count_up_to(const IdptFamilyInterval *interval, uint64_t most);
/* Drops all but the first `most` members. */
void idpt_family_interval_shorten(IdptFamilyInterval *interval, uint64_t most);
/* Moves both ends inwards onto members. False if there is none. */
bool idpt_family_interval_trim(IdptFamilyInterval *interval);

enum {
  IDPT_WORD_BITS = 64,
  IDPT_BATCH_ROWS = 512, /* rows that stay in the fastest cache */
};

/* Removes up to a batch of members from the front of an interval that is not empty, and writes
 * their triangles. The capacity is at least IDPT_WORD_BITS. */
size_t idpt_family_interval_take(IdptFamilyInterval *interval, IdptTriangle *rows, size_t capacity);
