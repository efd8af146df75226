/* The values of d that have a family of IDPTs: d = s² with s odd, or d = 2s² ([C5d]). */
#pragma once

#include <stdbool.h>
#include <stdint.h>

bool idpt_family_exists(uint64_t d);
/* The least valid value above d, for d up to IDPT_MAX_SIDE. */
uint64_t idpt_family_next(uint64_t d);
/* The greatest valid value below d, or 0. */
uint64_t idpt_family_previous(uint64_t d);
/* How many valid values lie below d: 0 for d = 1, 1 for d = 2, 2 for d = 8. */
uint64_t idpt_family_index(uint64_t d);
