/* The last r that per_family leaves in each family of IDPTs. It depends on the primes of d, so it
 * is slow to find and varies wildly between neighbours. A picture, which asks about each family
 * many times, finds them all once and keeps them here. */
#pragma once

#include "core/enumerate/family-sequence.h"

#include <glib.h>

typedef struct IdptPerFamilyLimits IdptPerFamilyLimits;

/* Makes room for the families in an interval of d, all with a limit of 0. Each is then set, from
 * any thread, and the whole is finished before it is read. */
IdptPerFamilyLimits *idpt_per_family_limits_new(IdptInterval d);
void idpt_per_family_limits_set(IdptPerFamilyLimits *limits, IdptSequence sequence, uint64_t d,
                                uint32_t last_r);
void idpt_per_family_limits_finish(IdptPerFamilyLimits *limits);
void idpt_per_family_limits_free(IdptPerFamilyLimits *limits);

/* False if the families were so many that neighbours share the greatest of their limits. */
bool idpt_per_family_limits_are_exact(const IdptPerFamilyLimits *limits);
/* The greatest limit among these indices of the sequence. */
uint32_t idpt_per_family_limits_get_greatest(const IdptPerFamilyLimits *limits,
                                             IdptSequence sequence, uint64_t first, uint64_t last);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptPerFamilyLimits, idpt_per_family_limits_free)
