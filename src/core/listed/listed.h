/* A query that fixes a value (see idpt_query_get_fixed()) has few matches, and those come from the
 * value's prime factors. They are listed, and so need no limit on multiples. */
#pragma once

#include "base/job.h"
#include "core/enumerate/constraints.h"

typedef struct {
  /* NULL, or an array to append them to, in no order. They are seldom many, but over a million for
   * a leg with very many divisors. */
  GArray *triangles;
  uint64_t count;
  bool complete; /* whether the value was factorised in full, as any of 64 bits is */
} IdptListedMatches;

/* Finds the matches of such a query that are within the limits. False if the job is cancelled, or
 * if a match past the limits lies within the bounds of `watched`, which may be NULL. */
bool idpt_list_matches(const IdptQuery *query, const IdptConstraints *watched, IdptJob *job,
                       IdptListedMatches *matches);
/* A translated warning for matches that are not complete. */
const char *idpt_listed_incomplete_notice(void);
