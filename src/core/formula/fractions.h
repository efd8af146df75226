/* Evaluation in 128-bit fractions, for one triangle. It gives up, rather than fail or overflow. */
#pragma once

#include "core/formula/tree.h"

/* These two return a denominator of 0 when they give up. */
IdptFraction idpt_fraction_from_big(const mpq_t value);
IdptFraction idpt_fraction_evaluate(const IdptNode *node, const IdptTriangle *row);
/* For a condition that is not made of other conditions. Returns false when it gives up. */
bool idpt_fraction_test(const IdptNode *node, const IdptTriangle *row, bool *holds);
