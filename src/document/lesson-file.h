/* Writing a lesson to its file without overwriting what another program has put there. These
 * functions wait for the disk, so they are not for the main thread. */
#pragma once

#include "scene/lesson.h"

#include <gio/gio.h>

/* The file's path; or NULL, with an error, for a place that has none. */
char *idpt_file_get_path(GFile *file, GError **error);
/* The name to show in a message. This one does not wait. */
char *idpt_file_get_name(GFile *file);

/* Whether the file can be read, and has bytes with this digest (see IdptSavedView). */
bool idpt_file_has_digest(GFile *file, const char *digest);

/* Returns the digest of what was written, or NULL after a failure that left the file as it was.
 * If `expected` is not NULL, a file that exists with another digest is refused with
 * IDPT_ERROR_FILE_CHANGED. */
char *idpt_lesson_write(const IdptLesson *lesson, GFile *file, const char *expected,
                        GError **error);
