/* Numbered tasks, spread over a job's threads. */
#pragma once

#include "base/job.h"

#include <stdint.h>

/* Returning false stops further tasks from starting. */
typedef bool (*IdptTask)(size_t index, void *data);

/* Starts the tasks in order and returns when all have ended; the caller's thread takes part. With
 * `report`, the share that is done becomes the job's progress. Cancelling stops further tasks,
 * and pausing holds them back, unless there is only one. */
void idpt_parallel_for(IdptJob *job, size_t n_tasks, bool report, IdptTask task, void *data);

/* Raises a number to at least `least`, while other threads may be raising it too. */
/* NOLINTNEXTLINE(readability-non-const-parameter): the atomic builtin writes through it */
static inline void idpt_raise_shared(uint32_t *number, uint32_t least)
{
  uint32_t seen = __atomic_load_n(number, __ATOMIC_RELAXED);
  while (seen < least && !__atomic_compare_exchange_n(number, &seen, least, true, __ATOMIC_RELAXED,
                                                      __ATOMIC_RELAXED))
    continue;
}
