/* The handle on a piece of long work: another thread can stop it and watch its progress.
 * Every function that takes a job also takes NULL, for work that nobody watches. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

typedef struct IdptJob IdptJob;

IdptJob *idpt_job_new(void);

void idpt_job_free(IdptJob *job);

/* Safe in a signal handler. */
void idpt_job_cancel(IdptJob *job);
bool idpt_job_is_cancelled(const IdptJob *job);
/* True while the work may go on; otherwise sets G_IO_ERROR_CANCELLED. */
bool idpt_job_check(const IdptJob *job, GError **error);

/* From 0 to 1, for the stage that is running. */
void idpt_job_set_progress(IdptJob *job, double fraction);
double idpt_job_get_progress(const IdptJob *job);

/* How many threads the work may use: one for each processor, unless set. */
void idpt_job_set_threads(IdptJob *job, unsigned threads);
unsigned idpt_job_get_threads(const IdptJob *job);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptJob, idpt_job_free)
