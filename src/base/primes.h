/* Primes, and the prime factors of one number. sieve.h has those of many neighbours. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
  IDPT_MAX_FACTORS = 15, /* distinct primes in 64 bits */
};

typedef struct {
  size_t n;
  struct {
    uint64_t prime;
    unsigned exponent;
  } items[IDPT_MAX_FACTORS];
} IdptPrimePowers;

bool idpt_is_prime(uint64_t n);
/* Those below 2¹⁶ in order, and then 2¹⁶ itself to stop a loop. */
const uint32_t *idpt_odd_primes(void);

/* The number whose product with an odd one is 1 modulo 2⁶⁴. The odd number is its own inverse in
 * the last three bits, and each step of Newton's method doubles the bits that are right. */
static inline uint64_t idpt_inverse_mod_2_64(uint64_t odd)
{
  uint64_t inverse = odd;
  for (int bits = 3; bits < 64; bits *= 2)
    inverse *= 2 - odd * inverse;
  return inverse;
}

/* For n above 0. The hardest case, a product of two large primes, takes a few milliseconds. */
IdptPrimePowers idpt_factorise(uint64_t n);
/* The greatest s whose square divides n, likewise. */
uint64_t idpt_square_part(uint64_t n);
