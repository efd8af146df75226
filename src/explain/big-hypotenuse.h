/* The triangles with a hypotenuse of any size, from as many of its primes as are known. */
#pragma once

#include "base/factors.h"
#include "explain/big-list.h"

/* Adds their number to `count`. */
void idpt_big_hypotenuse_count(const IdptFactors *factors, bool multiples, mpz_t count);
/* Adds them to the list, in no order. It stops early if the job is cancelled. */
void idpt_big_hypotenuse_search(const mpz_t c, const IdptFactors *factors, bool multiples,
                                IdptJob *job, IdptBigList *list);
