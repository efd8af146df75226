/* Times a command beside its baseline, and fails if it misses its target or prints a wrong answer.
 *
 *   race [OPTION…] -- COMMAND… [--versus BASELINE…]
 *
 * The two take turns, so that a busy moment slows both, and each one's best time counts. */
#include <glib.h>
#include <math.h>
#include <stdbool.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
  int rounds;
  double speed, megabytes;
  char *answer;
  gboolean same_answer;
} Targets;

typedef struct {
  char **command;
  double seconds, cpu_seconds, megabytes;
  char *answer; /* what it printed, if that is checked */
} Runner;

static double to_seconds(struct timeval time)
{
  return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static char *read_answer(int descriptor)
{
  GString *text = g_string_new(NULL);
  char buffer[256];
  for (ssize_t size; (size = read(descriptor, buffer, sizeof buffer)) > 0;)
    g_string_append_len(text, buffer, size);
  close(descriptor);
  return g_strchomp(g_string_free(text, FALSE));
}

static bool run_once(Runner *runner, bool keep_answer)
{
  g_autoptr(GError) error = NULL;
  GSpawnFlags flags = G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                      (keep_answer ? 0 : G_SPAWN_STDOUT_TO_DEV_NULL);
  GPid child;
  int output, status;
  gint64 start = g_get_monotonic_time();
  if (!g_spawn_async_with_pipes(NULL, runner->command, NULL, flags, NULL, NULL, &child, NULL,
                                keep_answer ? &output : NULL, NULL, &error)) {
    g_printerr("%s\n", error->message);
    return false;
  }
  if (keep_answer) {
    g_free(runner->answer);
    runner->answer = read_answer(output);
  }
  struct rusage usage;
  if (wait4(child, &status, 0, &usage) != child || status != 0) {
    g_printerr("%s failed\n", runner->command[0]);
    return false;
  }
  runner->seconds = fmin(runner->seconds, (double)(g_get_monotonic_time() - start) / 1e6);
  runner->cpu_seconds =
      fmin(runner->cpu_seconds, to_seconds(usage.ru_utime) + to_seconds(usage.ru_stime));
  runner->megabytes = fmax(runner->megabytes, (double)usage.ru_maxrss * 1024 / 1e6);
  return true;
}

static void report(const Runner *runner)
{
  g_autofree char *name = g_path_get_basename(runner->command[0]);
  g_autofree char *arguments = g_strjoinv(" ", runner->command + 1);
  g_print("%8.3f s  %8.3f s of CPU  %7.1f MB  %s %s\n", runner->seconds, runner->cpu_seconds,
          runner->megabytes, name, arguments);
}

static const char *verdict(bool met, bool *all_met)
{
  *all_met &= met;
  return met ? "met" : "MISSED";
}

static bool judge(const Targets *targets, const Runner *ours, const Runner *baseline)
{
  bool met = true;
  report(ours);
  if (baseline->command != NULL) {
    report(baseline);
    double speed = baseline->seconds / ours->seconds;
    g_print("%.2f times as fast; target %.2f: %s\n", speed, targets->speed,
            verdict(speed >= targets->speed, &met));
  }
  if (targets->megabytes > 0)
    g_print("%.1f MB; target at most %.0f: %s\n", ours->megabytes, targets->megabytes,
            verdict(ours->megabytes <= targets->megabytes, &met));
  const char *expected = targets->same_answer ? baseline->answer : targets->answer;
  if (expected != NULL)
    g_print("answer %s; expected %s: %s\n", ours->answer, expected,
            verdict(g_strcmp0(ours->answer, expected) == 0, &met));
  return met;
}

static bool race(const Targets *targets, Runner *ours, Runner *baseline)
{
  for (int round = 0; round < targets->rounds; round++)
    if (!run_once(ours, targets->same_answer || targets->answer != NULL) ||
        (baseline->command != NULL && !run_once(baseline, targets->same_answer)))
      return false;
  return judge(targets, ours, baseline);
}

int main(int argc, char **argv)
{
  Targets targets = {.rounds = 5};
  const GOptionEntry entries[] = {
      {"rounds", 0, 0, G_OPTION_ARG_INT, &targets.rounds, "Run each N times", "N"},
      {"speed", 0, 0, G_OPTION_ARG_DOUBLE, &targets.speed, "Be X times as fast as the baseline",
       "X"},
      {"megabytes", 0, 0, G_OPTION_ARG_DOUBLE, &targets.megabytes, "Use at most N MB", "N"},
      {"answer", 0, 0, G_OPTION_ARG_STRING, &targets.answer, "Print this", "TEXT"},
      {"same-answer", 0, 0, G_OPTION_ARG_NONE, &targets.same_answer, "Print what the baseline does",
       NULL},
      G_OPTION_ENTRY_NULL,
  };
  g_autoptr(GOptionContext) context = g_option_context_new("-- COMMAND [--versus BASELINE]");
  g_option_context_add_main_entries(context, entries, NULL);
  g_autoptr(GError) error = NULL;
  if (!g_option_context_parse(context, &argc, &argv, &error) || argc < 3) {
    g_printerr("%s\n", error != NULL ? error->message : "No command; try --help");
    return 2;
  }

  Runner ours = {argv + 1 + g_str_equal(argv[1], "--"), INFINITY, INFINITY, 0, NULL};
  Runner baseline = {NULL, INFINITY, INFINITY, 0, NULL};
  for (char **word = ours.command; *word != NULL; word++)
    if (g_str_equal(*word, "--versus")) {
      *word = NULL;
      baseline.command = word + 1;
    }
  bool met = race(&targets, &ours, &baseline);
  g_free(ours.answer);
  g_free(baseline.answer);
  g_free(targets.answer);
  return met ? 0 : 1;
}
