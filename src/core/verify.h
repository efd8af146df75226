/* Theorem 5 checked against Euclid's formula. */
#pragma once

#include "core/result.h"

typedef struct {
  uint64_t by_theorem, by_euclid; /* how many triangles each gave */
  bool agree;
  IdptTriangle witness; /* where they disagree, a triangle that only one gave, if one is known */
} IdptVerdict;

bool idpt_result_verify(IdptResult *result, IdptJob *job, IdptVerdict *verdict, GError **error);
/* The same, with Euclid's formula answering `query` in place of the result's own. */
bool idpt_result_verify_against(IdptResult *result, const IdptQuery *query, IdptJob *job,
                                IdptVerdict *verdict, GError **error);
