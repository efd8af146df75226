/* A signal only cancels the job, so the work unwinds and removes its temporary file. A GCancellable
 * must not be touched in a signal handler, so the signals are blocked and a thread waits for them.
 * Another thread draws the progress, since the main thread does the work. The bar is erased before
 * anything else is written to the terminal, and comes back once that has been quiet for a while. */
#include "cli/terminal.h"

#include "base/lock.h"
#include "base/output.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum {
  QUIET_US = 500000, /* work that is done by then shows no progress */
  REDRAW_US = 100000,
  BAR_WIDTH = 30,
};

static IdptJob *watched;
static sigset_t stop_signals;
static _Atomic int stop_signal;

static struct {
  GThread *thread;
  GAsyncQueue *stop;

  GMutex lock; /* guards this group, and is held while the terminal is written to */
  bool drawn;
  bool within_line; /* of output, which the bar would overwrite */
  int64_t quiet_since;
} progress;

static void die_by_stop_signal(void)
{
  pthread_sigmask(SIG_UNBLOCK, &stop_signals, NULL);
  (void)raise(stop_signal);
}

/* Work that cannot look at the job, such as a write to a pipe that nobody reads, gets one second.
 */
static void *await_stop_signal(void *job)
{
  int number = 0;
  sigwait(&stop_signals, &number);
  stop_signal = number;
  g_cancellable_cancel(job);
  g_usleep(G_USEC_PER_SEC);
  die_by_stop_signal();
  return NULL;
}

/* A signal that the caller ignores, as nohup does, stays ignored. */
static void catch_stop_signals(IdptJob *job)
{
  static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
  sigemptyset(&stop_signals);
  for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
    struct sigaction old;
    if (sigaction(numbers[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
      sigaddset(&stop_signals, numbers[i]);
  }
  pthread_sigmask(SIG_BLOCK, &stop_signals, NULL);
  g_autoptr(GThread) thread =
      g_thread_try_new("signals", await_stop_signal, g_object_ref(job), NULL);
  if (thread == NULL)
    pthread_sigmask(SIG_UNBLOCK, &stop_signals, NULL);
}

static void draw_bar(double fraction)
{
  char bar[BAR_WIDTH + 1] = {0};
  for (int i = 0; i < BAR_WIDTH; i++)
    bar[i] = i + 0.5 < fraction * BAR_WIDTH ? '#' : '.';
  (void)fprintf(stderr, "\r[%s] %3d%%", bar, (int)(100 * fraction));
}

static void erase_bar(void)
{
  if (progress.drawn)
    (void)fprintf(stderr, "\r%*s\r", BAR_WIDTH + (int)strlen("[] 100%^C"), "");
  progress.drawn = false;
}

static void *show_progress(G_GNUC_UNUSED void *data)
{
  while (g_async_queue_timeout_pop(progress.stop, REDRAW_US) == NULL) {
    IDPT_LOCK(&progress.lock);
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if ((foreground >= 0 && foreground != getpgrp()) || progress.within_line ||
        g_get_monotonic_time() - progress.quiet_since < QUIET_US)
      continue;
    draw_bar(idpt_job_get_progress(watched));
    progress.drawn = true;
  }
  IDPT_LOCK(&progress.lock);
  erase_bar();
  return NULL;
}

static void begin_writing(void)
{
  g_mutex_lock(&progress.lock);
  erase_bar();
}

static void end_writing(bool ends_line)
{
  progress.within_line = !ends_line;
  progress.quiet_since = g_get_monotonic_time();
  g_mutex_unlock(&progress.lock);
}

void idpt_terminal_open(IdptJob *job)
{
  watched = job;
  catch_stop_signals(job);
  /* A limit on the size of files is then an error like a full disk. */
  (void)signal(SIGXFSZ, SIG_IGN);
  if (isatty(STDERR_FILENO)) {
    static const IdptTerminalGuard guard = {begin_writing, end_writing};
    idpt_output_guard_terminal(&guard);
    progress.quiet_since = g_get_monotonic_time();
    progress.stop = g_async_queue_new();
    progress.thread = g_thread_try_new("progress", show_progress, NULL, NULL);
  }
}

void idpt_terminal_hide_progress(void)
{
  if (progress.thread != NULL) {
    g_async_queue_push(progress.stop, &progress);
    g_thread_join(g_steal_pointer(&progress.thread));
  }
  g_clear_pointer(&progress.stop, g_async_queue_unref);
}

void idpt_terminal_close(void)
{
  idpt_terminal_hide_progress();
  watched = NULL;
  if (stop_signal != 0)
    die_by_stop_signal();
}

void idpt_terminal_say(const char *message)
{
  g_autofree char *valid = g_utf8_make_valid(message, -1);
  begin_writing();
  (void)fprintf(stderr, "idpt: %s\n", valid);
  end_writing(true);
}

void idpt_terminal_take_note(char *note)
{
  if (note != NULL)
    idpt_terminal_say(note);
  g_free(note);
}

bool idpt_terminal_print(const char *text, GError **error)
{
  idpt_terminal_hide_progress();
  g_autofree char *line = g_strconcat(text, g_str_has_suffix(text, "\n") ? "" : "\n", NULL);
  return idpt_output_save_text("-", line, watched, error);
}
