/* Evaluation for many triangles at once. See idpt_formula_evaluate_rows() and
 * idpt_formula_test_rows(). */
#pragma once

#include "core/formula/tree.h"

enum {
  IDPT_FORMULA_BATCH = 256 /* the most rows that these functions take */
};

void idpt_batch_evaluate(const IdptNode *node, const IdptTriangle *rows, size_t n_rows,
                         IdptFraction *values);
bool idpt_batch_test(const IdptNode *node, const IdptTriangle *rows, size_t n_rows, bool *holds,
                     GError **error);
