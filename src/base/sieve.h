/* The prime factors of many neighbouring numbers, by a segmented sieve. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum {
  IDPT_MAX_PRIMES = 10, /* distinct primes in 33 bits */
  IDPT_LONGEST_SEGMENT = 1 << 15,
};

/* Distinct primes. If 2 is among them, it is the first. */
typedef struct {
  uint32_t n;
  uint32_t items[IDPT_MAX_PRIMES];
} IdptPrimes;

/* A sieve for the numbers first, first + stride, … up to `last`, which is quickest when they are
 * asked about in rising order. A stride of 2 is for odd numbers. One sieve serves either for primes
 * or for square parts. */
typedef struct {
  uint32_t stride, last;
  uint32_t first, length; /* of the present segment */
  void *entries;
} IdptSieve;

void idpt_sieve_clear(IdptSieve *sieve);
/* Appends the odd primes of s. */
void idpt_sieve_add_odd_primes(IdptSieve *sieve, uint32_t s, IdptPrimes *primes);
/* A number's density is the share of all numbers that none of its odd primes divides: φ(s)/s for an
 * odd s. This lists the numbers from `first` to the sieve's last whose density may lie between
 * `least` and `most`, a few others included, and returns how many. Those to choose from are at most
 * IDPT_LONGEST_SEGMENT, and `chosen` has room for them all. */
size_t idpt_sieve_choose_by_density(IdptSieve *sieve, uint32_t first, double least, double most,
                                    uint32_t *chosen);
/* The greatest s whose square divides d. */
uint32_t idpt_sieve_square_part(IdptSieve *sieve, uint32_t d);
