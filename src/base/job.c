#include "base/job.h"

#include <glib/gi18n.h>
#include <stdatomic.h>

struct IdptJob {
  atomic_bool cancelled;
  _Atomic double progress;
  unsigned threads;
};

IdptJob *idpt_job_new(void)
{
  return g_new0(IdptJob, 1);
}

void idpt_job_free(IdptJob *job)
{
  g_free(job);
}

void idpt_job_cancel(IdptJob *job)
{
  if (job != NULL)
    atomic_store(&job->cancelled, true);
}

bool idpt_job_is_cancelled(const IdptJob *job)
{
  return job != NULL && atomic_load_explicit(&job->cancelled, memory_order_relaxed);
}

bool idpt_job_check(const IdptJob *job, GError **error)
{
  if (!idpt_job_is_cancelled(job))
    return true;
  g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("Cancelled"));
  return false;
}

void idpt_job_set_progress(IdptJob *job, double fraction)
{
  if (job != NULL)
    atomic_store_explicit(&job->progress, fraction, memory_order_relaxed);
}

double idpt_job_get_progress(const IdptJob *job)
{
  return job != NULL ? atomic_load_explicit(&job->progress, memory_order_relaxed) : 0;
}

void idpt_job_set_threads(IdptJob *job, unsigned threads)
{
  job->threads = threads;
}

unsigned idpt_job_get_threads(const IdptJob *job)
{
  return job != NULL && job->threads > 0 ? job->threads : g_get_num_processors();
}
