/* The bytes go to a temporary file in the target's folder, which a rename then puts in place in one
 * step. Where the file system allows, that file has no name until then, so that even a kill leaves
 * nothing behind. g_file_replace() will not do: it writes a new file under its final name, and
 * overwrites in place when it cannot make a temporary one. */
#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#define OWN_DESCRIPTORS "/proc/self/fd"
#define ACCESS_LIST "system.posix_acl_access"

enum {
  MAX_LINKS = 40,
  PATIENCE_MS = 50, /* between looks at the job while a pipe is not ready */
};

struct IdptOutput {
  char *path; /* as given, for messages */
  IdptJob *job;
  int fd;
  int folder;           /* of the temporary file, or -1 when writing directly */
  char *name;           /* that it will take in the folder */
  char *temporary_name; /* while it has one */
  bool guarded;         /* a terminal that has a guard */
  bool replaces;
  bool synced; /* by idpt_output_sync(), which asks the same of the folder */
};

static const IdptTerminalGuard *terminal_guard;

/* Reports errno. */
static bool fail(const IdptOutput *output, GError **error)
{
  const int cause = errno;
  if (!idpt_job_check(output->job, error))
    return false;
  g_autofree char *shown =
      g_filename_display_name(g_str_equal(output->path, "-") ? "/dev/stdout" : output->path);
  /* Translators: a file's name, then the system's reason. */
  g_set_error(error, G_IO_ERROR, (int)g_io_error_from_errno(cause), _("Cannot write “%s”: %s"),
              shown, g_strerror(cause));
  return false;
}

/* The descriptor of ours that a path such as /dev/fd/1 stands for, or -1. */
static int own_descriptor(const char *path)
{
  g_autofree char *folder = g_path_get_dirname(path);
  g_autofree char *name = g_path_get_basename(path);
  g_autofree char *real = realpath(folder, NULL);
  g_autofree char *own = realpath(OWN_DESCRIPTORS, NULL);
  guint64 number;
  if (own == NULL || g_strcmp0(real, own) != 0 ||
      !g_ascii_string_to_unsigned(name, 10, 0, INT_MAX, &number, NULL))
    return -1;
  return (int)number;
}

/* Where a chain of symbolic links ends, whether or not a file is there. */
static char *follow_links(const char *path)
{
  char *current = g_strdup(path);
  for (int i = 0; i < MAX_LINKS && own_descriptor(current) < 0; i++) {
    g_autofree char *link = g_file_read_link(current, NULL);
    if (link == NULL)
      break;
    g_autofree char *folder = g_path_get_dirname(current);
    g_free(current);
    current = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
  }
  return current;
}

/* A FIFO opens only once it has a reader, and the wait for one can be cancelled. */
static bool open_special(IdptOutput *output, bool fifo)
{
  for (;;) {
    output->fd = open(output->path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (output->fd >= 0 || !fifo || errno != ENXIO || idpt_job_is_cancelled(output->job))
      return output->fd >= 0;
    g_usleep(PATIENCE_MS * 1000UL);
  }
}

/* Short, so that it fits wherever the target's name does. */
static char *new_temporary_name(void)
{
  return g_strdup_printf(".idpt-%08x%08x", g_random_int(), g_random_int());
}

static bool open_temporary(IdptOutput *output, const char *target)
{
  g_autofree char *folder = g_path_get_dirname(target);
  output->name = g_path_get_basename(target);
  output->folder = open(folder, O_PATH | O_DIRECTORY | O_CLOEXEC);
  if (output->folder < 0)
    return false;

  const mode_t mode = output->replaces ? 0600 : 0666;
  if (g_file_test(OWN_DESCRIPTORS, G_FILE_TEST_IS_DIR))
    output->fd = openat(output->folder, ".", O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
  if (output->fd >= 0)
    return true;

  g_autofree char *name = new_temporary_name();
  output->fd = openat(output->folder, name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
  if (output->fd >= 0)
    output->temporary_name = g_steal_pointer(&name);
  return output->fd >= 0;
}

/* As far as it can be done: only root may give a file away, and FAT has no permissions. */
static void copy_permissions(int fd, const char *target, const struct stat *old)
{
  const bool same_group =
      fchown(fd, old->st_uid, old->st_gid) == 0 || fchown(fd, (uid_t)-1, old->st_gid) == 0;
  char list[4096];
  const ssize_t size = getxattr(target, ACCESS_LIST, list, sizeof list);
  if (size > 0)
    fsetxattr(fd, ACCESS_LIST, list, (size_t)size, 0);
  else
    fremovexattr(fd, ACCESS_LIST);
  /* Another group gets no more than everyone had. */
  const mode_t mode = old->st_mode & 0777;
  fchmod(fd, same_group ? mode : (mode & 0707) | (mode & 07) << 3);
}

/* Sets errno on failure. */
static bool open_path(IdptOutput *output)
{
  g_autofree char *target = follow_links(output->path);
  /* Opening such a path afresh would lose the position in a file that the shell has opened. */
  const int descriptor = g_str_equal(output->path, "-") ? STDOUT_FILENO : own_descriptor(target);
  if (descriptor >= 0) {
    output->fd = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    return output->fd >= 0;
  }

  struct stat old;
  if (stat(output->path, &old) != 0)
    return errno == ENOENT && *target != '\0' && !g_str_has_suffix(target, "/") &&
           open_temporary(output, target);
  if (!S_ISREG(old.st_mode))
    return open_special(output, S_ISFIFO(old.st_mode));

  output->replaces = true;
  if (faccessat(AT_FDCWD, target, W_OK, AT_EACCESS) != 0 || !open_temporary(output, target))
    return false;
  copy_permissions(output->fd, target, &old);
  return true;
}

IdptOutput *idpt_output_open(const char *path, IdptJob *job, GError **error)
{
  g_autoptr(IdptOutput) output = g_new(IdptOutput, 1);
  *output = (IdptOutput){.path = g_strdup(path), .job = job, .fd = -1, .folder = -1};
  if (!open_path(output)) {
    fail(output, error);
    return NULL;
  }
  output->guarded = terminal_guard != NULL && isatty(output->fd);
  return g_steal_pointer(&output);
}

static bool write_all(const IdptOutput *output, const void *bytes, size_t size, GError **error)
{
  for (size_t done = 0; done < size;) {
    if (!idpt_job_check(output->job, error))
      return false;
    const ssize_t written = write(output->fd, (const char *)bytes + done, size - done);
    if (written >= 0)
      done += (size_t)written;
    else if (errno == EAGAIN)
      poll(&(struct pollfd){.fd = output->fd, .events = POLLOUT}, 1, PATIENCE_MS);
    else if (errno != EINTR)
      return fail(output, error);
  }
  return true;
}

void idpt_output_guard_terminal(const IdptTerminalGuard *guard)
{
  terminal_guard = guard;
}

bool idpt_output_write(IdptOutput *output, const void *bytes, size_t size, GError **error)
{
  if (!output->guarded || size == 0)
    return write_all(output, bytes, size, error);
  terminal_guard->before();
  const bool written = write_all(output, bytes, size, error);
  terminal_guard->after(written && ((const char *)bytes)[size - 1] == '\n');
  return written;
}

/* Pipes and terminals cannot be synced, and need not be. */
static bool sync_descriptor(int fd)
{
  return fsync(fd) == 0 || errno == EINVAL;
}

bool idpt_output_sync(IdptOutput *output, GError **error)
{
  output->synced = sync_descriptor(output->fd);
  return output->synced || fail(output, error);
}

/* The file is already in place, so a folder that cannot be read or synced is no failure. */
static void sync_folder(const IdptOutput *output)
{
  const int folder = openat(output->folder, ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0)
    return;
  fsync(folder);
  close(folder);
}

/* A network file system reports a failed write only when a descriptor is closed. A file that takes
 * another's place must be on the disk first, or a power cut could lose both. */
static bool flush(const IdptOutput *output)
{
  if (output->replaces && !output->synced && !sync_descriptor(output->fd))
    return false;
  const int copy = fcntl(output->fd, F_DUPFD_CLOEXEC, 0);
  return copy >= 0 && close(copy) == 0;
}

static bool link_temporary(const IdptOutput *output, const char *name)
{
  g_autofree char *descriptor = g_strdup_printf(OWN_DESCRIPTORS "/%d", output->fd);
  return linkat(AT_FDCWD, descriptor, output->folder, name, AT_SYMLINK_FOLLOW) == 0;
}

static bool put_in_place(IdptOutput *output)
{
  if (output->temporary_name == NULL) {
    if (link_temporary(output, output->name))
      return true;
    g_autofree char *name = new_temporary_name();
    if (!link_temporary(output, name))
      return false;
    output->temporary_name = g_steal_pointer(&name);
  }
  if (renameat(output->folder, output->temporary_name, output->folder, output->name) != 0)
    return false;
  g_clear_pointer(&output->temporary_name, g_free);
  return true;
}

bool idpt_output_finish(IdptOutput *output, GError **error)
{
  if (!flush(output) || idpt_job_is_cancelled(output->job) ||
      (output->folder >= 0 && !put_in_place(output)))
    return fail(output, error);
  if (output->synced && output->folder >= 0)
    sync_folder(output);
  return true;
}

void idpt_output_free(IdptOutput *output)
{
  if (output->temporary_name != NULL)
    unlinkat(output->folder, output->temporary_name, 0);
  if (output->fd >= 0)
    close(output->fd);
  if (output->folder >= 0)
    close(output->folder);
  g_free(output->temporary_name);
  g_free(output->name);
  g_free(output->path);
  g_free(output);
}

bool idpt_output_save_text(const char *path, const char *text, IdptJob *job, GError **error)
{
  g_autoptr(IdptOutput) output = idpt_output_open(path, job, error);
  return output != NULL && idpt_output_write(output, text, strlen(text), error) &&
         idpt_output_sync(output, error) && idpt_output_finish(output, error);
}
