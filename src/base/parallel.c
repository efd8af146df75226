/* Threads take tasks from a shared counter. Each call starts its own threads, so that no caller
 * ever queues behind another's work. */
#include "base/parallel.h"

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
} Tasks;

static void *work(void *data)
{
  Tasks *tasks = data;
  while (tasks->started < tasks->n_tasks) {
    if (tasks->n_tasks > 1)
      idpt_job_wait(tasks->job);
    if (tasks->stopped || idpt_job_is_cancelled(tasks->job))
      break;
    size_t index = tasks->started++;
    if (index >= tasks->n_tasks)
      break;
    if (!tasks->task(index, tasks->data))
      tasks->stopped = true;
    else if (tasks->report)
      idpt_job_set_progress(tasks->job, (double)++tasks->done / (double)tasks->n_tasks);
  }
  return NULL;
}

void idpt_parallel_for(IdptJob *job, size_t n_tasks, bool report, IdptTask task, void *data)
{
  Tasks tasks = {.job = job, .n_tasks = n_tasks, .report = report, .task = task, .data = data};
  size_t wanted = n_tasks > 1 ? MIN(n_tasks, idpt_job_get_threads(job)) - 1 : 0, n_threads = 0;
  g_autofree pthread_t *threads = g_new(pthread_t, wanted);
  /* If the system has no thread to spare, fewer do the same work. */
  while (n_threads < wanted && pthread_create(&threads[n_threads], NULL, work, &tasks) == 0)
    n_threads++;
  work(&tasks);
  for (size_t i = 0; i < n_threads; i++)
    pthread_join(threads[i], NULL);
  if (report && tasks.done == n_tasks)
    idpt_job_set_progress(job, 1);
}
