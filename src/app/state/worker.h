/* Work done on other threads for the window. All of these are for the main thread. */
#pragma once

#include "base/job.h"

typedef struct {
  const char *title; /* untranslated, shown with the progress if the work lasts; or NULL */
  bool (*run)(void *data, IdptJob *job, GError **error); /* on another thread */
  void (*done)(void *owner, void *data, const GError *error);
  void (*free)(void *data);
} IdptWork;

/* A place for one piece of work at a time. It starts zeroed. */
typedef struct {
  struct IdptRun *run;
} IdptWorker;

/* Cancels what the worker was doing, so that a stale answer never follows a newer one. Work with
 * no worker is never replaced, and its data must keep its owner alive. */
void idpt_worker_start(IdptWorker *worker, const IdptWork *work, void *owner, void *data);
/* The same for work that nothing on the screen waits for, such as a count. It is paused while any
 * other worker is busy, and for a moment after, in which the answer is drawn. */
void idpt_worker_start_in_background(IdptWorker *worker, const IdptWork *work, void *owner,
                                     void *data);
/* `done` is not called. */
void idpt_worker_cancel(IdptWorker *worker);
bool idpt_worker_is_busy(const IdptWorker *worker);
/* Whether the user has stopped the work, and its `done` is still to come. */
bool idpt_worker_is_stopping(const IdptWorker *worker);
/* How many milliseconds the work has been running; 0 when there is none. */
int64_t idpt_worker_get_age(const IdptWorker *worker);

/* Emits "started" for each piece of work. */
#define IDPT_TYPE_WORK_MONITOR (idpt_work_monitor_get_type())
G_DECLARE_FINAL_TYPE(IdptWorkMonitor, idpt_work_monitor, IDPT, WORK_MONITOR, GObject)
IdptWorkMonitor *idpt_work_monitor_get(void);

bool idpt_work_is_idle(void);
/* The translated title of the newest work that has lasted long enough to mention, or NULL. */
const char *idpt_work_describe(double *progress);
/* Stops that work, whose `done` then gets G_IO_ERROR_CANCELLED. Work that has a worker stops all
 * together; work that has none, such as an export, stops only when it is the one described. */
void idpt_work_stop(void);
/* Stops the work of this owner, or all work if it is NULL, and calls no `done`. */
void idpt_work_cancel(const void *owner);

/* The `free` of data whose only reference is an IdptResult, as its first member. */
void idpt_work_free_with_result(void *data);
