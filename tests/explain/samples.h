/* Right triangles for tests, made by Euclid's formula and so without theorem 5. */
#pragma once

#include "explain/big-triangle.h"

#define SAMPLE_SEED 20220803

IdptBigTriangle *sample_of(uint64_t x, uint64_t y, uint64_t z);
/* (k(u² − v²), 2kuv, k(u² + v²)) */
IdptBigTriangle *sample_by_euclid(const mpz_t u, const mpz_t v, unsigned long k);
/* A positive number of exactly so many bits. */
void sample_number(GRand *random, unsigned bits, mpz_t value);
/* Sides of up to about twice so many bits, of any shape from stout to needle; some are multiples.
 */
IdptBigTriangle *sample_random(GRand *random, unsigned most_bits);

void assert_big_is(const mpz_t value, uint64_t expected);
void assert_contains(const char *text, const char *part);
