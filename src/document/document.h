/* A document: a lesson together with its file, the version that the file holds, and its draft.
 *
 * While a document is open and modified, it keeps a draft (draft.h) that is at most about a second
 * behind. It writes on other threads, and is otherwise for the main thread.
 *
 * Signals: "saved-changed", when the file or what that is known to hold has changed; and
 * "draft-failed" (cause), for the first of a run of drafts that could not be written. */
#pragma once

#include "document/lesson-file.h"

#define IDPT_TYPE_DOCUMENT (idpt_document_get_type())
G_DECLARE_FINAL_TYPE(IdptDocument, idpt_document, IDPT, DOCUMENT, GObject)

/* For a lesson that was read from this file, with this digest; or for one of the program's own, if
 * both are NULL. */
IdptDocument *idpt_document_new(IdptLesson *lesson, GFile *file, const char *digest);
/* For a lesson that exists nowhere else, and so is modified from the start. */
IdptDocument *idpt_document_new_unsaved(IdptLesson *lesson);
/* The documents whose drafts were left behind, newest first. This waits for the disk, and may be
 * called on any thread. A document that is freed without being closed leaves its draft again. */
GPtrArray *idpt_document_recover_all(void);

/* These two are borrowed. The file is NULL until the first save. */
IdptLesson *idpt_document_get_lesson(IdptDocument *self);
GFile *idpt_document_get_file(IdptDocument *self);
/* The file's name, or else the lesson's title, or else "Untitled Lesson". */
char *idpt_document_get_name(IdptDocument *self);
/* Whether the lesson differs from the one that was last opened or saved. */
bool idpt_document_is_modified(IdptDocument *self);

/* This also opens a closed document again, as Undo needs. */
void idpt_document_set_lesson(IdptDocument *self, IdptLesson *lesson);
/* Gives up any changes, and so deletes the draft. */
void idpt_document_close(IdptDocument *self);
/* Tells the document that its file has been overwritten, which makes it modified. */
void idpt_document_forget_saved(IdptDocument *self);

typedef enum {
  IDPT_SAVE_UNLESS_CHANGED, /* the document's own file is refused if it has changed on the disk */
  IDPT_SAVE_ANYWAY,
} IdptSaveMode;

/* Saves the lesson as it is now, after any saves that came before. Once that has succeeded, the
 * file is the document's own. The error is IDPT_ERROR_FILE_CHANGED if it was refused. */
void idpt_document_save_async(IdptDocument *self, GFile *file, IdptSaveMode mode,
                              GAsyncReadyCallback callback, void *data);
/* Sets `file` to the one that was asked for, with a new reference. */
bool idpt_document_save_finish(GAsyncResult *result, GFile **file, GError **error);
bool idpt_document_is_saving(IdptDocument *self);

/* Starts writing every draft that is behind, without the usual delay. */
void idpt_documents_flush(void);
/* Whether any file or draft is being written. The program must not end before that is over. */
bool idpt_documents_are_writing(void);
