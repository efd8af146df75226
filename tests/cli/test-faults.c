/* idpt against bad input, its limits, failing files, signals and a terminal. */
#include "shell.h"
#include "support.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

/* AddressSanitizer reserves terabytes of addresses, so under it the cap is on memory in use. */
#ifdef __SANITIZE_ADDRESS__
#define CAPPED "ulimit -t 5; ASAN_OPTIONS=hard_rss_limit_mb=200 idpt "
#else
#define CAPPED "ulimit -t 2 -v 200000; idpt "
#endif

typedef struct {
  const char *arguments, *message;
} Refusal;

static void assert_refusals(const Refusal *refusals)
{
  for (; refusals->arguments != NULL; refusals++) {
    g_autofree char *line = g_strconcat(CAPPED, refusals->arguments, NULL);
    assert_says(line, 2, refusals->message);
  }
  assert_folder("");
}

static void test_bad_input(void)
{
  assert_refusals((const Refusal[]){
      {"", "--help"},
      {"lits", "“lits”"},
      {"$'\\xff'", "not a command"},
      {"list --cmax 5", "“--cmax”"},
      {"list 100", "“100”"},
      {"list --c-max", "--c-max"},
      {"list --c-max ''", "--c-max"},
      {"list --c-max 1.5", "--c-max: “1.5” is not a whole"},
      {"list --c-max -5", "--c-max: “-5” is negative"},
      {"list --c 5 --per-family 0", "--per-family"},
      {"list --c 5 --multiples=false", "--multiples takes no value"},
      {"list --c 5 --sort gcd", "--sort"},
      {"list --c 5 --sort r --multiples", "--sort"},
      {"list --c 5 --columns a,x", "--columns: “x”"},
      {"list --c 5 --columns a,a", "twice"},
      {"list --c 5 --columns=", "--columns"},
      {"list --c 5 --format xls", "--format: “xls”"},
      {"list --c 5 --threads 0", "--threads"},
      {"count --c 5 --limit 1", "“--limit”"},
      {"plot --c 5", "-o"},
      {"plot --c 5 -o p.jpg", ".png"},
      {"plot --c 5 -o p.png --size 800", "--size"},
      {"plot --c 5 -o p.png --size 0x600", "--size"},
      {"plot --c 5 -o p.png --view 9:1,0:1", "--view"},
      {"plot --c 5 -o p.png --view 0:9,0:9 --log", "--view"},
      {"plot --c 5 -o p.png --point-size 0", "--point-size"},
      {"plot --c 5 -o p.png --select 3,4,6", "--select"},
      {"plot --c 5 -o p.png --theme blue", "light, dark"},
      {"plot --open missing.idpt -o p.png", "--open"},
      {"draw 3 4 6 -o p.png", "not right-angled"},
      {"draw 3 -o p.png", "three sides"},
      {"draw 3 4 5 --figure 3 -o p.png", "--figure"},
      {"draw -3 4 5 -o p.png", "negative"},
      {"explain 3 -4 5", "negative"},
      {"explain -- -3 4 5", "negative"},
      {"explain 0 5 5", "0"},
      {"family -8", "negative"},
      {"family 0", "at least 1"},
      {"family", "one value"},
      {"worksheet --c 5 -o w.png", ".pdf"},
      {"worksheet --c 5 --kinds= -o w.pdf", "--kinds"},
      {"worksheet --c 6 -o w.pdf", "idpt: "},
      {0},
  });
}

static void test_limits(void)
{
  assert_refusals((const Refusal[]){
      {"count --c-max 1000000000000000001", "--c-max 1e18"},
      {"count --c-max 18446744073709551617", "--c-max 1e18"},
      {"list --a-max 1e999999999", "--c-max 1e18"},
      {"plot --a-max 1e10 -o p.png", "--c-max 1e18"},
      {"count --area-max 1e36 --c-max 100", "\nLeave out --area-max.\n"},
      {"count --side 1e19", "idpt find"},
      {"list --a-max 1e9 --multiples", "Lower the bound to --a-max 1e8.\nOr do without"},
      {"count --c-min 2e6", "such as --c-max 1e7,"},
      {"list", "--limit"},
      {"count --d 1", "--per-family"},
      {"verify --per-family 3", "bound on d"},
      {"list --c-max 1e12 --multiples", "--a-max 1e8"},
      {"count --c-max 1e13 --multiples", "a ≤ 10¹²"},
      {"count --c-max 1e12 --multiples --per-family 1", "Without --per-family"},
      {"family 1e10000", "digits"},
      {"explain 3e10000 4e10000 5e10000", "digits"},
      {"draw 3 4 9^999999999 -o p.png", "digits"},
      {"plot --c 5 --select 3e20,4e20,5e20 -o p.png", "--select"},
      {"plot --c-max 1e18 --size 32768x10 -o p.png", "32767"},
      {"draw 3 4 5 --size 16001x16000 -o p.png", "256"},
      {"plot --open /dev/zero -o p.png", "1 MB"},
      {"worksheet --c 5 --problems 201 -o w.pdf", "200"},
      {0},
  });
}

static void assert_writers_fail(const char *before, const char *path, const char *cause)
{
  static const char *const writers[] = {"list --c-max 1e6",      "family 1 --limit 1000",
                                        "plot --c-max 1000",     "draw 3 4 5 --format svg",
                                        "worksheet --c-max 100", "explain 3e900 4e900 5e900"};
  for (size_t i = 0; i < G_N_ELEMENTS(writers); i++) {
    g_autofree char *line = g_strdup_printf("%s idpt %s -o %s", before, writers[i], path);
    assert_says(line, 1, cause);
  }
}

static void test_full_disk(void)
{
  write_text("old", "old");
  assert_writers_fail("ulimit -f 1;", "old", "File too large");
  assert_writers_fail("ulimit -f 1;", "new", "File too large");
  assert_writers_fail("", "- >/dev/full", "No space left");
  assert_says("idpt count --c 5 >/dev/full", 1, "No space left");
  assert_says("idpt count --c 5 >&-", 1, "Bad file descriptor");
  assert_text("old", "old");
  assert_folder("old");
}

static void test_read_only(void)
{
  assert_prints("echo old >file; chmod 444 file; mkdir folder; chmod 555 folder", "");
  assert_writers_fail("", "file", "Permission denied");
  assert_writers_fail("", "folder/new", "Permission denied");
  assert_text("file", "old\n");
}

static void test_closed_pipe(void)
{
  assert_prints("idpt list --c-max 1e12 | head -n 1 || echo $?", "d,n,a,b,c\n141");
  assert_says("trap '' PIPE; idpt list --c-max 1e12 | head -n 1 >/dev/null", 1, "Broken pipe");
}

static void test_special_files(void)
{
  assert_prints("five() { idpt list --c 5 --columns c -o \"$1\"; }; "
                "{ echo first; five /dev/stdout; echo last; } >file; five /dev/fd/3 3>>file; "
                "five - >>file; five /dev/stdout | cat >>file; "
                "mkfifo fifo; five fifo & cat fifo >>file; wait $!; "
                "five -dash; cat ./-dash >>file; five /dev/null; xargs <file",
                "first c 5 last c 5 c 5 c 5 c 5 c 5");
}

/* Returns once the process has written a megabyte, to whatever file. */
static void await_writing(GSubprocess *process)
{
  g_autofree char *path = g_strdup_printf("/proc/%s/io", g_subprocess_get_identifier(process));
  for (guint64 written = 0; written < 1000000; g_usleep(1000)) {
    g_autofree char *counters = read_text(path);
    written = g_ascii_strtoull(strstr(counters, "wchar:") + strlen("wchar:"), NULL, 10);
  }
}

static void assert_stops(GSubprocess *process, int signal)
{
  g_subprocess_send_signal(process, signal);
  g_assert_true(g_subprocess_wait(process, NULL, NULL));
  g_assert_true(g_subprocess_get_if_signaled(process));
  g_assert_cmpint(g_subprocess_get_term_sig(process), ==, signal);
}

static void test_signals(void)
{
  write_text("old", "old");
  const int signals[] = {SIGINT, SIGTERM, SIGKILL};
  for (size_t i = 0; i < G_N_ELEMENTS(signals); i++) {
    g_autoptr(GSubprocess) list = shell_start("exec idpt list --c-max 1e12 -o old", 0);
    await_writing(list);
    assert_stops(list, signals[i]);
    assert_text("old", "old");
    /* Only a file system without nameless drafts is left with one, and only by a kill. */
    const int draft = open(".", O_TMPFILE | O_WRONLY, 0600);
    if (signals[i] != SIGKILL || draft >= 0)
      assert_folder("old");
    if (draft >= 0)
      close(draft);
  }

  g_autoptr(GSubprocess) unread =
      shell_start("exec idpt list --c-max 1e12", G_SUBPROCESS_FLAGS_STDOUT_PIPE);
  g_assert_cmpint(g_input_stream_skip(g_subprocess_get_stdout_pipe(unread), 1, NULL, NULL), ==, 1);
  g_usleep(100000);
  assert_stops(unread, SIGINT);
}

static void await_text(int terminal, const char *text)
{
  g_autoptr(GString) shown = g_string_new(NULL);
  while (strstr(shown->str, text) == NULL) {
    char byte;
    g_assert_cmpint(read(terminal, &byte, 1), ==, 1);
    g_string_append_c(shown, byte);
  }
}

static void test_terminal(void)
{
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  g_assert_no_errno(unlockpt(terminal));
  const int kept_open = open(ptsname(terminal), O_RDWR | O_NOCTTY);
  g_setenv("TERMINAL", ptsname(terminal), TRUE);

  assert_prints("idpt list --c 13 >$TERMINAL", "");
  await_text(terminal, "d  n  a   b   c\r\n1  2  5  12  13\r\n");
  assert_prints("idpt family 9 --limit 1 >$TERMINAL", "");
  await_text(terminal, "b = (a² − 81)/18\r\nd ");
  assert_prints("idpt list --d 3 --columns d 2>$TERMINAL", "d");
  await_text(terminal, "idpt: ");

  g_autoptr(GSubprocess) list =
      shell_start("exec idpt list --c-max 1e15 >/dev/null 2>$TERMINAL", 0);
  await_text(terminal, "%\r[");
  assert_stops(list, SIGINT);
  await_text(terminal, "          \r");

  /* The bar shows while rows for the terminal are sought. */
  g_autoptr(GSubprocess) skip = shell_start(
      "exec idpt list --c-max 1e18 --gap-max 3e11 --per-family 100 --sort area --skip 1e10 "
      "--limit 3 >$TERMINAL 2>&1",
      0);
  await_text(terminal, "%\r[");
  assert_stops(skip, SIGINT);
  await_text(terminal, "          \r");
  close(kept_open);
  close(terminal);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/faults/bad-input", test_bad_input);
  add_scratch_test("/faults/limits", test_limits);
  add_scratch_test("/faults/full-disk", test_full_disk);
  add_scratch_test("/faults/read-only", test_read_only);
  g_test_add_func("/faults/closed-pipe", test_closed_pipe);
  add_scratch_test("/faults/special-files", test_special_files);
  add_scratch_test("/faults/signals", test_signals);
  g_test_add_func("/faults/terminal", test_terminal);
  return g_test_run();
}
