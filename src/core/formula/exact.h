/* Evaluation with GMP, for one triangle of any size. This defines what each operation means; the
 * quicker ways in fractions.h and batch.h leave to it whatever they cannot settle. */
#pragma once

#include "core/formula/tree.h"

typedef struct {
  mpz_srcptr a, b, c;
} IdptSides;

typedef enum {
  IDPT_EXACT_OK,
  IDPT_EXACT_DIVISION_BY_ZERO,
  IDPT_EXACT_FRACTIONAL_EXPONENT,
  IDPT_EXACT_NO_R,
  IDPT_EXACT_TOO_LARGE_FOR_PRIME,
} IdptExactStatus;

/* A condition has the value 1 or 0. `sides` may be NULL if the node uses no quantity. */
IdptExactStatus idpt_exact_evaluate(const IdptNode *node, const IdptSides *sides, mpq_t value);
/* The same, with an error that names the triangle. */
bool idpt_exact_try(const IdptNode *node, const IdptSides *sides, mpq_t value, GError **error);
bool idpt_exact_try_row(const IdptNode *node, const IdptTriangle *row, mpq_t value, GError **error);
