/* The last r that per_family leaves in each of a range of families of IDPTs. It depends on the
 * primes of d, so it is dear to find and varies wildly between neighbours. A fill that asks about
 * each family many times finds them all once. */
#pragma once

#include "base/job.h"
#include "core/lane.h"
#include "core/scope.h"

/* Outside the range of d, the caps are 0. */
IdptCaps *idpt_caps_new(const IdptScope *scope, IdptInterval d, IdptJob *job);
void idpt_caps_free(IdptCaps *caps);

/* Whether each family has its own cap. Otherwise they were too many, and neighbours share the
 * greatest of theirs. */
bool idpt_caps_are_exact(const IdptCaps *caps);
/* The greatest among these indices of the lane. */
uint32_t idpt_caps_get_greatest(const IdptCaps *caps, IdptLane lane, uint64_t first, uint64_t last);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptCaps, idpt_caps_free)
