/* A run: the members of one family within an interval of r.
 *
 * For any d, the n that formula [27] admits are the multiples of one step, so with n = step·r and
 * e = 2·step²/d its triangles are a = 2n + d, b = 2n + e·r², c = b + d. Theorem 5 is the case
 * step = s, e = 2/f, with the r that share a prime with d left out. */
#pragma once

#include "core/primes.h"
#include "core/quantity.h"

typedef struct {
  uint64_t d, step, e;
  uint64_t first, last; /* of r; the run is spent once first > last */
  IdptPrimes primes;    /* their multiples are not members */
} IdptRun;

static inline IdptTriangle idpt_run_triangle(const IdptRun *run, uint64_t r)
{
  uint64_t b = r * (2 * run->step + run->e * r);
  return (IdptTriangle){2 * run->step * r + run->d, b, b + run->d};
}

uint64_t idpt_run_count(const IdptRun *run);
/* Drops all but the first `most` members. */
void idpt_run_shorten(IdptRun *run, uint64_t most);
/* Moves both ends inwards onto members. False if there is none. */
bool idpt_run_trim(IdptRun *run);

enum {
  IDPT_RUN_WORD = 64,
  IDPT_RUN_BATCH = 512, /* rows that stay in the fastest cache */
};

/* Removes up to a batch of members from the front of a run that is not spent, and writes them. The
 * capacity is at least IDPT_RUN_WORD. */
size_t idpt_run_take(IdptRun *run, IdptTriangle *rows, size_t capacity);
