/* A scope: the matches of a query, narrowed further to a page, a band or a rectangle. */
#pragma once

#include "core/arithmetic.h"
#include "core/query.h"

typedef struct IdptCaps IdptCaps;

typedef struct {
  IdptWideInterval bounds[IDPT_N_QUANTITIES]; /* those on m and gcd are not used */
  /* The query's own lower bounds. per_family counts from these, however the scope is narrowed. */
  uint64_t origin[IDPT_N_QUANTITIES];
  uint64_t per_family;
  bool multiples;
  /* For a query that fixes a side: its few matches, by d and then a. */
  const GArray *listed;
  const IdptCaps *caps; /* NULL, or what per_family has already been found to leave */
} IdptScope;

/* Bounds past this are loosened, which changes nothing within the limits and lets sums of a few
 * bounds fit 64 bits. */
#define IDPT_SCOPE_REACH (UINT64_C(1) << 62)

/* Leaves `side` aside. */
IdptScope idpt_scope_from_query(const IdptQuery *query);

static inline void idpt_scope_narrow(IdptScope *scope, IdptQuantity quantity, IdptWide min,
                                     IdptWide max)
{
  IdptWideInterval *span = &scope->bounds[quantity];
  span->min = MAX(span->min, min);
  span->max = MIN(span->max, max);
}

bool idpt_scope_is_contradictory(const IdptScope *scope);
/* Whether the triangle is within the bounds. per_family and `listed` are left aside. */
bool idpt_scope_admits(const IdptScope *scope, const IdptTriangle *triangle);
