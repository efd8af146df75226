/* A file being written. It takes its name only once it is whole, so a failure, a cancellation or a
 * kill leaves what was there before. Pipes, devices and open descriptors are written directly. */
#pragma once

#include "base/job.h"

typedef struct IdptOutput IdptOutput;

/* "-" is standard output. Symbolic links are followed. The job must outlive the output. */
IdptOutput *idpt_output_open(const char *path, IdptJob *job, GError **error);
bool idpt_output_write(IdptOutput *output, const void *bytes, size_t size, GError **error);
/* For a file that a power cut must not lose. Waits until what has been written is on the disk, and
 * makes idpt_output_finish() wait likewise for the file's name. */
bool idpt_output_sync(IdptOutput *output, GError **error);
/* Puts the file in its place. An output freed without this is discarded. */
bool idpt_output_finish(IdptOutput *output, GError **error);
void idpt_output_free(IdptOutput *output);

/* All of the above, for a text that is already whole. */
bool idpt_output_save_text(const char *path, const char *text, IdptJob *job, GError **error);

/* For a program that draws on the terminal itself. From now on, every write to a terminal comes
 * between these two calls, on the thread that writes. Set it before any output is open. */
typedef struct {
  void (*before)(void);
  void (*after)(bool ends_line);
} IdptTerminalGuard;

void idpt_output_guard_terminal(const IdptTerminalGuard *guard);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptOutput, idpt_output_free)
