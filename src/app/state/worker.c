#include "app/state/worker.h"

#include "app/heap.h"
#include "core/result.h"

#include <glib/gi18n.h>

enum {
  LASTING_MS = 300,
  RESUME_AFTER_MS = 100,
};

typedef struct IdptRun {
  const IdptWork *work;
  IdptWorker *worker;
  void *owner, *data;
  IdptJob *job;
  int64_t start;
  bool background, abandoned;
  GApplication *held; /* so that a cancelled export can tidy up before the program ends */
} Run;

struct _IdptWorkMonitor {
  GObject parent;
  GList *runs; /* newest first */
  bool paused; /* the work in the background */
  unsigned resuming;
};

G_DEFINE_FINAL_TYPE(IdptWorkMonitor, idpt_work_monitor, G_TYPE_OBJECT)

static void idpt_work_monitor_class_init(IdptWorkMonitorClass *class)
{
  g_signal_new("started", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 0);
}

static void idpt_work_monitor_init(G_GNUC_UNUSED IdptWorkMonitor *self) {}

IdptWorkMonitor *idpt_work_monitor_get(void)
{
  static IdptWorkMonitor *monitor;
  if (monitor == NULL)
    monitor = g_object_new(IDPT_TYPE_WORK_MONITOR, NULL);
  return monitor;
}

static int64_t age(const Run *run)
{
  return (g_get_monotonic_time() - run->start) / G_TIME_SPAN_MILLISECOND;
}

static void set_paused(bool paused)
{
  IdptWorkMonitor *monitor = idpt_work_monitor_get();
  monitor->paused = paused;
  g_clear_handle_id(&monitor->resuming, g_source_remove);
  for (const GList *link = monitor->runs; link != NULL; link = link->next) {
    const Run *run = link->data;
    idpt_job_set_paused(run->job, paused && run->background);
  }
}

static gboolean resume(G_GNUC_UNUSED void *data)
{
  set_paused(false);
  return G_SOURCE_REMOVE;
}

/* Work with no worker, such as an export, can last for minutes, and so holds nothing up. */
static void give_way_to_screen(void)
{
  IdptWorkMonitor *monitor = idpt_work_monitor_get();
  bool wanted = false;
  for (const GList *link = monitor->runs; link != NULL; link = link->next) {
    const Run *run = link->data;
    wanted |= run->worker != NULL && !run->background;
  }
  if (wanted || monitor->paused)
    set_paused(true);
  if (!wanted && monitor->paused)
    monitor->resuming = g_timeout_add(RESUME_AFTER_MS, resume, NULL);
}

static void detach(Run *run)
{
  if (run->worker != NULL)
    run->worker->run = NULL;
  run->worker = NULL;
}

static void abandon(Run *run)
{
  run->abandoned = true;
  g_cancellable_cancel(G_CANCELLABLE(run->job));
  detach(run);
}

static void run_in_thread(GTask *task, G_GNUC_UNUSED void *source, void *data,
                          G_GNUC_UNUSED GCancellable *cancellable)
{
  const Run *run = data;
  GError *error = NULL;
  if (idpt_job_check(run->job, &error) && run->work->run(run->data, run->job, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
  idpt_heap_trim();
}

static void finish(G_GNUC_UNUSED GObject *source, GAsyncResult *task, void *data)
{
  g_autofree Run *run = data;
  g_autoptr(GError) error = NULL;
  g_task_propagate_boolean(G_TASK(task), &error);

  IdptWorkMonitor *monitor = idpt_work_monitor_get();
  monitor->runs = g_list_remove(monitor->runs, run);
  detach(run);
  if (!run->abandoned)
    run->work->done(run->owner, run->data, error);
  give_way_to_screen();
  run->work->free(run->data);
  g_object_unref(run->job);
  if (run->held != NULL)
    g_application_release(run->held);
}

static void start(IdptWorker *worker, const IdptWork *work, void *owner, void *data,
                  bool background)
{
  Run *run = g_new(Run, 1);
  *run = (Run){.work = work,
               .worker = worker,
               .owner = owner,
               .data = data,
               .job = idpt_job_new(),
               .start = g_get_monotonic_time(),
               .background = background,
               .held = g_application_get_default()};
  if (run->held != NULL)
    g_application_hold(run->held);
  if (worker != NULL) {
    idpt_worker_cancel(worker);
    worker->run = run;
  }

  IdptWorkMonitor *monitor = idpt_work_monitor_get();
  monitor->runs = g_list_prepend(monitor->runs, run);
  give_way_to_screen();
  g_autoptr(GTask) task = g_task_new(NULL, NULL, finish, run);
  g_task_set_task_data(task, run, NULL);
  g_task_run_in_thread(task, run_in_thread);
  g_signal_emit_by_name(monitor, "started");
}

void idpt_worker_start(IdptWorker *worker, const IdptWork *work, void *owner, void *data)
{
  start(worker, work, owner, data, false);
}

void idpt_worker_start_in_background(IdptWorker *worker, const IdptWork *work, void *owner,
                                     void *data)
{
  start(worker, work, owner, data, true);
}

void idpt_worker_cancel(IdptWorker *worker)
{
  if (worker->run != NULL)
    abandon(worker->run);
}

bool idpt_worker_is_busy(const IdptWorker *worker)
{
  return worker->run != NULL;
}

bool idpt_worker_is_stopping(const IdptWorker *worker)
{
  return worker->run != NULL && idpt_job_is_cancelled(worker->run->job);
}

int64_t idpt_worker_get_age(const IdptWorker *worker)
{
  return worker->run != NULL ? age(worker->run) : 0;
}

bool idpt_work_is_idle(void)
{
  return idpt_work_monitor_get()->runs == NULL;
}

static const Run *find_lasting(void)
{
  for (const GList *link = idpt_work_monitor_get()->runs; link != NULL; link = link->next) {
    const Run *run = link->data;
    if (run->work->title != NULL && !idpt_job_is_cancelled(run->job) && age(run) >= LASTING_MS)
      return run;
  }
  return NULL;
}

const char *idpt_work_describe(double *progress)
{
  const Run *run = find_lasting();
  *progress = run != NULL ? idpt_job_get_progress(run->job) : 0;
  return run != NULL ? _(run->work->title) : NULL;
}

void idpt_work_stop(void)
{
  const Run *shown = find_lasting();
  for (const GList *link = idpt_work_monitor_get()->runs; link != NULL && shown != NULL;
       link = link->next) {
    const Run *run = link->data;
    if (run == shown || (shown->worker != NULL && run->worker != NULL && run->work->title != NULL))
      g_cancellable_cancel(G_CANCELLABLE(run->job));
  }
}

void idpt_work_cancel(const void *owner)
{
  for (const GList *link = idpt_work_monitor_get()->runs; link != NULL; link = link->next)
    if (owner == NULL || ((Run *)link->data)->owner == owner)
      abandon(link->data);
}

void idpt_work_free_with_result(void *data)
{
  idpt_result_unref(*(IdptResult **)data);
  g_free(data);
}
