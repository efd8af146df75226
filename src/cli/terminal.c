/* Signals only cancel the job, so that the work unwinds and removes its draft. A thread of its own
 * draws the progress, since the main thread does the work. */
#include "cli/terminal.h"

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
static volatile sig_atomic_t stop_signal;

static struct {
  GThread *thread;
  GAsyncQueue *stop;
} progress;

static void die_by_stop_signal(G_GNUC_UNUSED int number)
{
  (void)signal(stop_signal, SIG_DFL);
  (void)raise(stop_signal);
}

/* The alarm ends work that cannot look at the job, such as a write to a pipe that nobody reads. */
static void on_stop_signal(int number)
{
  if (stop_signal != 0)
    return;
  stop_signal = number;
  idpt_job_cancel(watched);
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = die_by_stop_signal}, NULL);
  alarm(1);
}

/* One that the caller ignores, as nohup does, stays ignored. */
static void catch_signal(int number)
{
  struct sigaction old;
  if (sigaction(number, NULL, &old) == 0 && old.sa_handler != SIG_IGN)
    sigaction(number, &(struct sigaction){.sa_handler = on_stop_signal}, NULL);
}

static void draw_bar(double fraction)
{
  char bar[BAR_WIDTH + 1] = {0};
  for (int i = 0; i < BAR_WIDTH; i++)
    bar[i] = i + 0.5 < fraction * BAR_WIDTH ? '#' : '.';
  (void)fprintf(stderr, "\r[%s] %3d%%", bar, (int)(100 * fraction));
}

static void *show_progress(G_GNUC_UNUSED void *data)
{
  bool drawn = false;
  for (guint64 wait = QUIET_US; g_async_queue_timeout_pop(progress.stop, wait) == NULL;
       wait = REDRAW_US) {
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if (foreground >= 0 && foreground != getpgrp())
      continue;
    draw_bar(idpt_job_get_progress(watched));
    drawn = true;
  }
  if (drawn)
    (void)fprintf(stderr, "\r%*s\r", BAR_WIDTH + (int)strlen("[] 100%^C"), "");
  return NULL;
}

void idpt_terminal_open(IdptJob *job)
{
  watched = job;
  catch_signal(SIGINT);
  catch_signal(SIGTERM);
  catch_signal(SIGHUP);
  /* A limit on the size of files is then an error like a full disk. */
  (void)signal(SIGXFSZ, SIG_IGN);
  if (isatty(STDERR_FILENO)) {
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
    die_by_stop_signal(0);
}

void idpt_terminal_say(const char *message)
{
  idpt_terminal_hide_progress();
  g_autofree char *valid = g_utf8_make_valid(message, -1);
  (void)fprintf(stderr, "idpt: %s\n", valid);
}

bool idpt_terminal_print(const char *text, GError **error)
{
  idpt_terminal_hide_progress();
  g_autofree char *line = g_strconcat(text, g_str_has_suffix(text, "\n") ? "" : "\n", NULL);
  return idpt_output_save_text("-", line, watched, error);
}
