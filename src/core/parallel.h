/* Numbered tasks, spread over a job's threads. */
#pragma once

#include "base/job.h"

/* Returning false stops further tasks from starting. */
typedef bool (*IdptTask)(size_t index, void *data);

/* Starts the tasks in order and returns when all have ended; the caller's thread takes part. With
 * `report`, the share that is done becomes the job's progress. Cancelling stops further tasks. */
void idpt_run_tasks(IdptJob *job, size_t n_tasks, bool report, IdptTask task, void *data);
