/* The file writer, on a file system with nameless temporary files and on one without. */
#include "base/output.h"
#include "support.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static bool nameless_files = true;

/* The linker sends the writer's calls of openat() here. */
int __wrap_openat64(int folder, const char *path, int flags, mode_t mode);
int __wrap_openat64(int folder, const char *path, int flags, mode_t mode)
{
  if (nameless_files || (flags & O_TMPFILE) != O_TMPFILE)
    return (int)syscall(SYS_openat, folder, path, flags, mode);
  errno = EOPNOTSUPP;
  return -1;
}

static void save(const char *path, const char *text)
{
  g_autoptr(GError) error = NULL;
  const bool saved = idpt_output_save_text(path, text, NULL, &error);
  g_assert_no_error(error);
  g_assert_true(saved);
}

static void assert_fails(const char *path, IdptJob *job, int code)
{
  g_autoptr(GError) error = NULL;
  g_assert_false(idpt_output_save_text(path, "new", job, &error));
  g_assert_error(error, G_IO_ERROR, code);
  g_assert_true(g_utf8_validate(error->message, -1, NULL));
}

static mode_t permissions(const char *path)
{
  struct stat status;
  g_assert_no_errno(stat(path, &status));
  return status.st_mode & 0777;
}

static void test_replace(void)
{
  umask(027);
  save("file", "first");
  g_assert_cmpuint(permissions("file"), ==, 0640);
  g_assert_no_errno(chmod("file", 0604));
  save("file", "2");
  assert_text("file", "2");
  g_assert_cmpuint(permissions("file"), ==, 0604);
  assert_folder("file");
}

static void test_unfinished(void)
{
  write_text("old", "old");
  for (const char *const *name = (const char *[]){"old", "new", NULL}; *name != NULL; name++) {
    g_autoptr(IdptJob) job = idpt_job_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(IdptOutput) output = idpt_output_open(*name, job, NULL);
    g_assert_true(idpt_output_write(output, "half", 4, NULL));
    assert_text("old", "old");
    g_cancellable_cancel(G_CANCELLABLE(job));
    g_assert_false(idpt_output_finish(output, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  }
  assert_text("old", "old");
  assert_folder("old");
}

static void test_names(void)
{
  g_autofree char *longest = g_strnfill(NAME_MAX, 'x');
  const char *const names[] = {longest, "-rf", "caf\xe9", "two\nlines", "%s%n", " "};
  for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
    save(names[i], "first");
    save(names[i], "second");
    assert_text(names[i], "second");
    assert_folder(names[i]);
    g_assert_no_errno(unlink(names[i]));
  }
}

static void test_named_temporary_files(void)
{
  nameless_files = false;
  IdptOutput *output = idpt_output_open("file", NULL, NULL);
  g_autoptr(GDir) folder = g_dir_open(".", 0, NULL);
  g_assert_true(g_str_has_prefix(g_dir_read_name(folder), ".idpt-"));
  idpt_output_free(output);

  test_names();
  test_replace();
  g_assert_no_errno(unlink("file"));
  test_unfinished();
  nameless_files = true;
}

static void test_bad_paths(void)
{
  g_autofree char *too_long = g_strnfill(NAME_MAX + 1, 'x');
  write_text("file", "old");
  g_assert_no_errno(symlink("loop", "loop"));
  assert_fails(too_long, NULL, G_IO_ERROR_FILENAME_TOO_LONG);
  assert_fails("", NULL, G_IO_ERROR_NOT_FOUND);
  assert_fails("caf\xe9/file", NULL, G_IO_ERROR_NOT_FOUND);
  assert_fails("missing/", NULL, G_IO_ERROR_NOT_FOUND);
  assert_fails("file/", NULL, G_IO_ERROR_NOT_DIRECTORY);
  assert_fails(".", NULL, G_IO_ERROR_IS_DIRECTORY);
  assert_fails("loop", NULL, G_IO_ERROR_TOO_MANY_LINKS);
  assert_fails("/dev/full", NULL, G_IO_ERROR_NO_SPACE);
  assert_text("file", "old");
  assert_folder("file loop");
}

static void test_links(void)
{
  g_assert_no_errno(mkdir("folder", 0700));
  g_assert_no_errno(symlink("folder/inner", "outer"));
  g_assert_no_errno(symlink("target", "folder/inner"));
  save("outer", "through a dangling link");
  assert_text("folder/target", "through a dangling link");
  save("outer", "again");
  assert_text("folder/target", "again");
  g_assert_true(g_file_test("outer", G_FILE_TEST_IS_SYMLINK));
  g_assert_true(g_file_test("folder/inner", G_FILE_TEST_IS_SYMLINK));
}

static void *cancel_soon(void *job)
{
  g_usleep(20000);
  g_cancellable_cancel(G_CANCELLABLE(job));
  return NULL;
}

static void assert_wait_is_cancelled(const char *text)
{
  g_autoptr(IdptJob) job = idpt_job_new();
  g_autoptr(GError) error = NULL;
  GThread *thread = g_thread_new("cancel", cancel_soon, job);
  g_assert_false(idpt_output_save_text("fifo", text, job, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_thread_join(thread);
}

static void test_fifo(void)
{
  g_assert_no_errno(mkfifo("fifo", 0600));
  assert_wait_is_cancelled("for no reader");

  const int reader = open("fifo", O_RDONLY | O_NONBLOCK);
  char received[16] = {0};
  save("fifo", "piped");
  g_assert_cmpint(read(reader, received, sizeof received - 1), ==, 5);
  g_assert_cmpstr(received, ==, "piped");

  g_autofree char *more_than_a_pipe_holds = g_strnfill(1 << 21, 'x');
  assert_wait_is_cancelled(more_than_a_pipe_holds);
  close(reader);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/output/replace", test_replace);
  add_scratch_test("/output/unfinished", test_unfinished);
  add_scratch_test("/output/names", test_names);
  add_scratch_test("/output/named-temporary-files", test_named_temporary_files);
  add_scratch_test("/output/bad-paths", test_bad_paths);
  add_scratch_test("/output/links", test_links);
  add_scratch_test("/output/fifo", test_fifo);
  return g_test_run();
}
