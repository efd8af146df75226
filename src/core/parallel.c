/* Threads take tasks from a shared counter. Each call starts its own threads, so that no caller
 * ever queues behind another's work. */
#include "core/parallel.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
  IdptJob *job;
  size_t n_tasks;
  bool report;
  IdptTask task;
  void *data;
  atomic_size_t started, done;
  atomic_bool stopped;
} Team;

static void *work(void *data)
{
  Team *team = data;
  while (!team->stopped && !idpt_job_is_cancelled(team->job)) {
    size_t index = team->started++;
    if (index >= team->n_tasks)
      break;
    if (!team->task(index, team->data))
      team->stopped = true;
    else if (team->report)
      idpt_job_set_progress(team->job, (double)++team->done / (double)team->n_tasks);
  }
  return NULL;
}

void idpt_run_tasks(IdptJob *job, size_t n_tasks, bool report, IdptTask task, void *data)
{
  Team team = {.job = job, .n_tasks = n_tasks, .report = report, .task = task, .data = data};
  size_t wanted = n_tasks > 1 ? MIN(n_tasks, idpt_job_get_threads(job)) - 1 : 0, n_threads = 0;
  g_autofree pthread_t *threads = g_new(pthread_t, wanted);
  /* If the system has no thread to spare, fewer do the same work. */
  while (n_threads < wanted && pthread_create(&threads[n_threads], NULL, work, &team) == 0)
    n_threads++;
  work(&team);
  for (size_t i = 0; i < n_threads; i++)
    pthread_join(threads[i], NULL);
  if (report && team.done == n_tasks)
    idpt_job_set_progress(job, 1);
}
