/* The handle on a piece of long work: a GCancellable that also carries the work's progress.
 * Every function that takes a job also takes NULL, for work that nobody watches. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

G_DECLARE_FINAL_TYPE(IdptJob, idpt_job, IDPT, JOB, GCancellable)

IdptJob *idpt_job_new(void);

bool idpt_job_is_cancelled(IdptJob *job);
/* True while the work may go on; otherwise sets G_IO_ERROR_CANCELLED. */
bool idpt_job_check(IdptJob *job, GError **error);

/* From 0 to 1, for the stage that is running. */
void idpt_job_set_progress(IdptJob *job, double fraction);
double idpt_job_get_progress(IdptJob *job);

/* The stretch of the progress from 0 to 1 that the running stage fills. */
typedef struct {
  double start, length;
} IdptJobPart;

/* For work that calls several functions which each report from 0 to 1. Until the part is left, what
 * they report fills only this share of the present stretch. Returns that stretch, for leaving. */
IdptJobPart idpt_job_enter_part(IdptJob *job, double from, double to);
void idpt_job_leave_part(IdptJob *job, IdptJobPart outer);

/* Paused work stops between its tasks (parallel.h) and leaves the processors to other work. */
void idpt_job_set_paused(IdptJob *job, bool paused);
/* A stage that other work may be waiting for turns this off while it runs. */
void idpt_job_set_pausable(IdptJob *job, bool pausable);
/* Returns once the job is not paused, or is cancelled. */
void idpt_job_wait(IdptJob *job);

/* How many threads the work may use: one for each processor, unless set. */
void idpt_job_set_threads(IdptJob *job, unsigned threads);
unsigned idpt_job_get_threads(IdptJob *job);
