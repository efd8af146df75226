#include "base/job.h"

#include <glib/gi18n.h>
#include <stdatomic.h>

enum {
  PAUSE_POLL_MS = 10
};

struct _IdptJob {
  GCancellable parent;
  _Atomic double progress;
  IdptJobPart part; /* changes only while no other thread works on the job */
  atomic_bool paused, ignores_pause;
  unsigned threads;
};

G_DEFINE_FINAL_TYPE(IdptJob, idpt_job, G_TYPE_CANCELLABLE)

static void idpt_job_class_init(G_GNUC_UNUSED IdptJobClass *class) {}

static void idpt_job_init(IdptJob *job)
{
  job->part.length = 1;
}

IdptJob *idpt_job_new(void)
{
  return g_object_new(idpt_job_get_type(), NULL);
}

bool idpt_job_is_cancelled(IdptJob *job)
{
  return job != NULL && g_cancellable_is_cancelled(&job->parent);
}

bool idpt_job_check(IdptJob *job, GError **error)
{
  if (!idpt_job_is_cancelled(job))
    return true;
  g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("Cancelled"));
  return false;
}

void idpt_job_set_progress(IdptJob *job, double fraction)
{
  if (job != NULL)
    atomic_store_explicit(&job->progress, job->part.start + fraction * job->part.length,
                          memory_order_relaxed);
}

IdptJobPart idpt_job_enter_part(IdptJob *job, double from, double to)
{
  if (job == NULL)
    return (IdptJobPart){0, 1};
  const IdptJobPart outer = job->part;
  job->part = (IdptJobPart){outer.start + from * outer.length, (to - from) * outer.length};
  idpt_job_set_progress(job, 0);
  return outer;
}

void idpt_job_leave_part(IdptJob *job, IdptJobPart outer)
{
  idpt_job_set_progress(job, 1);
  if (job != NULL)
    job->part = outer;
}

double idpt_job_get_progress(IdptJob *job)
{
  return job != NULL ? atomic_load_explicit(&job->progress, memory_order_relaxed) : 0;
}

void idpt_job_set_paused(IdptJob *job, bool paused)
{
  job->paused = paused;
}

void idpt_job_set_pausable(IdptJob *job, bool pausable)
{
  if (job != NULL)
    job->ignores_pause = !pausable;
}

void idpt_job_wait(IdptJob *job)
{
  while (job != NULL && job->paused && !job->ignores_pause && !idpt_job_is_cancelled(job))
    g_usleep(PAUSE_POLL_MS * G_TIME_SPAN_MILLISECOND);
}

void idpt_job_set_threads(IdptJob *job, unsigned threads)
{
  job->threads = threads;
}

unsigned idpt_job_get_threads(IdptJob *job)
{
  return job != NULL && job->threads > 0 ? job->threads : g_get_num_processors();
}
