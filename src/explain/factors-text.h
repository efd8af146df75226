/* A factorisation in words and symbols. */
#pragma once

#include "base/factors.h"

/* As a formula (see notation.h): "2^3 × 5". */
char *idpt_factors_to_formula(const IdptFactors *factors);
/* Translated: what is uncertain about the last factor, or NULL if nothing is. */
const char *idpt_factors_get_caveat(const IdptFactors *factors);
