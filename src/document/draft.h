/* A draft: the copy on the disk of a lesson that has unsaved changes. docs/formats.md has the
 * format. A program locks each draft that it holds, and the system unlocks it however the program
 * ends. So a draft without a lock has been left behind, and the next program may claim it.
 *
 * These functions wait for the disk. One thread at a time may use a draft. */
#pragma once

#include "scene/lesson.h"

#include <gio/gio.h>

typedef struct IdptDraft IdptDraft;

/* A lesson, with the file that it belongs to and the digest of that file as it was last read or
 * written. The last two are NULL for a lesson that has no file. */
typedef struct {
  IdptLesson *lesson;
  GFile *file;
  char *digest;
} IdptLessonVersion;

IdptLessonVersion idpt_lesson_version_copy(const IdptLessonVersion *version);
void idpt_lesson_version_clear(IdptLessonVersion *version);

/* The drafts' folder, which need not exist yet. */
char *idpt_draft_get_folder(void);

/* A locked draft with a name of its own, and nothing written yet. */
IdptDraft *idpt_draft_new(GError **error);
/* A failure leaves what the draft held before. */
bool idpt_draft_write(IdptDraft *draft, const IdptLessonVersion *version, GError **error);
/* Deletes the draft from the disk, and frees it. */
void idpt_draft_delete(IdptDraft *draft);
/* Unlocks the draft and frees it. It stays on the disk. */
void idpt_draft_free(IdptDraft *draft);

/* The names of all the drafts on the disk, newest first. */
GStrv idpt_draft_list(void);
/* Locks a draft that was left behind, and reads it into a version that holds nothing yet. Returns
 * NULL if a program holds it or it cannot be read; it then stays as it is. */
IdptDraft *idpt_draft_claim(const char *name, IdptLessonVersion *version);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptDraft, idpt_draft_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptLessonVersion, idpt_lesson_version_clear)
