/* The lines of a derivation, before they are set for the screen or a file. */
#pragma once

#include "explain/facts.h"

/* IdptDerivationLines whose sides are formulas, and whose sentences and notes are prose (see
 * notation.h). The array owns them. */
GPtrArray *idpt_working_new(const IdptFacts *facts);

/* An empty array that owns its IdptDerivationLines. */
GPtrArray *idpt_lines_new(void);
