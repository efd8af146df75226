/* As much of a prime factorisation as a bounded effort finds. The effort is counted in steps, not
 * in time, so the same number always gives the same answer. */
#pragma once

#include "base/job.h"

#include <gmp.h>

typedef struct {
  mpz_t base;
  unsigned long exponent;
} IdptPower;

typedef struct {
  GArray *primes; /* IdptPowers, in rising order */
  IdptPower rest; /* what was not factorised, with none of those primes in it; its base may be 1 */
} IdptFactors;

/* The number is positive. Fails only when cancelled. */
IdptFactors *idpt_factors_new(const mpz_t number, IdptJob *job, GError **error);
void idpt_factors_free(IdptFactors *factors);

bool idpt_factors_are_complete(const IdptFactors *factors);
/* False for a prime that only passed a probable-prime test. */
bool idpt_power_is_proven(const IdptPower *prime);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptFactors, idpt_factors_free)
