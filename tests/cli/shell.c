/* See shell.h. */
#include "shell.h"

#include "support.h"

#include <linux/capability.h>
#include <signal.h>
#include <sys/prctl.h>

static void act_as_a_user(G_GNUC_UNUSED void *data)
{
  prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0);
  (void)signal(SIGINT, SIG_DFL);
  (void)signal(SIGPIPE, SIG_DFL);
}

GSubprocess *shell_start(const char *line, GSubprocessFlags flags)
{
  g_test_message("%s", line);
  g_autofree char *path = g_strconcat(IDPT_FOLDER ":", g_getenv("PATH"), NULL);
  g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(flags);
  g_subprocess_launcher_setenv(launcher, "PATH", path, TRUE);
  /* Only to match Fontconfig's leaks with lsan.supp, ASan would read all debugging information at
   * each exit. For a report with the names of functions, run the test with
   * ASAN_OPTIONS=symbolize=1. */
  g_subprocess_launcher_setenv(launcher, "ASAN_OPTIONS", "symbolize=0", FALSE);
  g_subprocess_launcher_set_child_setup(launcher, act_as_a_user, NULL, NULL);
  GSubprocess *shell =
      g_subprocess_launcher_spawn(launcher, NULL, "bash", "-o", "pipefail", "-ec", line, NULL);
  g_assert_nonnull(shell);
  return shell;
}

static int run(const char *line, char **out, char **err)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GSubprocess) shell =
      shell_start(line, G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_subprocess_communicate_utf8(shell, NULL, NULL, out, err, &error);
  g_assert_no_error(error);
  g_assert_true(g_subprocess_get_if_exited(shell));
  return g_subprocess_get_exit_status(shell);
}

void assert_prints(const char *line, const char *expected)
{
  g_autofree char *out = NULL, *err = NULL;
  const int status = run(line, &out, &err);
  g_autofree char *whole = g_strconcat(expected, *expected != '\0' ? "\n" : "", NULL);
  g_assert_cmpstr(err, ==, "");
  g_assert_cmpstr(out, ==, whole);
  g_assert_cmpint(status, ==, 0);
}

void assert_says(const char *line, int status, const char *part)
{
  g_autofree char *out = NULL, *err = NULL;
  const int exit_status = run(line, &out, &err);
  assert_contains(err, part);
  g_assert_null(strstr(err, "Sanitizer"));
  g_assert_cmpstr(out, ==, "");
  g_assert_cmpint(exit_status, ==, status);
}
