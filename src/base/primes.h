/* Prime factors: of one number, or of many neighbours by a segmented sieve. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
  IDPT_MAX_FACTORS = 15, /* distinct primes in 64 bits */
  IDPT_MAX_PRIMES = 10,  /* distinct primes in 33 bits */
};

typedef struct {
  size_t n;
  struct {
    uint64_t prime;
    unsigned exponent;
  } items[IDPT_MAX_FACTORS];
} IdptPrimePowers;

bool idpt_is_prime(uint64_t n);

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

/* Distinct primes in rising order. */
typedef struct {
  uint32_t n;
  uint32_t items[IDPT_MAX_PRIMES];
} IdptPrimes;

/* A sieve for the numbers first, first + stride, … up to `last`, which is quickest when they are
 * asked about in rising order. A stride of 2 is for odd numbers. Use only one of the two functions
 * below on any one sieve. */
typedef struct {
  uint32_t stride, last;
  uint32_t first, length; /* of the present segment */
  void *entries;
} IdptSieve;

void idpt_sieve_clear(IdptSieve *sieve);
/* Appends the odd primes of s. */
void idpt_sieve_add_odd_primes(IdptSieve *sieve, uint32_t s, IdptPrimes *primes);
/* The greatest s whose square divides d. */
uint32_t idpt_sieve_square_part(IdptSieve *sieve, uint32_t d);
