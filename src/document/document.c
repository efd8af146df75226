/* The file and the draft each have one thread at most writing them, so that a later version never
 * goes under an earlier one. They do not wait for each other: the draft matters most when a save
 * hangs. */
#include "document/document.h"

#include "base/error.h"
#include "document/draft.h"

#include <glib/gi18n.h>

enum {
  DRAFT_DELAY_MS = 1000
};

struct _IdptDocument {
  GObject parent;
  IdptLessonVersion current;
  IdptLesson *saved; /* NULL if no file is known to hold any version */
  bool closed;
  GQueue saves; /* of GTask; the first is being written */

  IdptDraft *draft; /* NULL if there is none, and while a thread has it */
  bool draft_is_behind, draft_is_busy, draft_has_failed;
  unsigned draft_timer;
};

G_DEFINE_FINAL_TYPE(IdptDocument, idpt_document, G_TYPE_OBJECT)

static GList *delayed; /* the documents whose draft_timer is running, each with a reference */
static unsigned n_writing;

IdptDocument *idpt_document_new(IdptLesson *lesson, GFile *file, const char *digest)
{
  IdptDocument *self = g_object_new(IDPT_TYPE_DOCUMENT, NULL);
  self->current = idpt_lesson_version_copy(&(IdptLessonVersion){lesson, file, NULL});
  self->current.digest = g_strdup(digest);
  self->saved = idpt_lesson_ref(lesson);
  return self;
}

IdptDocument *idpt_document_new_unsaved(IdptLesson *lesson)
{
  IdptDocument *self = g_object_new(IDPT_TYPE_DOCUMENT, NULL);
  self->current.lesson = idpt_lesson_ref(lesson);
  self->closed = true; /* so it has no draft until it is given to the window */
  return self;
}

GPtrArray *idpt_document_recover_all(void)
{
  GPtrArray *documents = g_ptr_array_new_with_free_func(g_object_unref);
  g_auto(GStrv) names = idpt_draft_list();
  for (char **name = names; *name != NULL; name++) {
    g_autoptr(IdptDocument) self = g_object_new(IDPT_TYPE_DOCUMENT, NULL);
    self->draft = idpt_draft_claim(*name, &self->current);
    if (self->draft != NULL)
      g_ptr_array_add(documents, g_steal_pointer(&self));
  }
  return documents;
}

IdptLesson *idpt_document_get_lesson(IdptDocument *self)
{
  return self->current.lesson;
}

GFile *idpt_document_get_file(IdptDocument *self)
{
  return self->current.file;
}

char *idpt_document_get_name(IdptDocument *self)
{
  if (self->current.file != NULL)
    return idpt_file_get_name(self->current.file);
  g_autofree char *title = idpt_error_quote(self->current.lesson->words.title);
  return g_strdup(*title != '\0' ? title : _("Untitled Lesson"));
}

bool idpt_document_is_modified(IdptDocument *self)
{
  return !idpt_lesson_equal(self->current.lesson, self->saved);
}

/* What a thread needs to write the draft, or to delete it if the version has no lesson. */
typedef struct {
  IdptDraft *draft;
  IdptLessonVersion version;
} DraftUpdate;

static void free_draft_update(void *data)
{
  DraftUpdate *update = data;
  idpt_lesson_version_clear(&update->version);
  g_free(update);
}

static void run_draft_update(GTask *task, G_GNUC_UNUSED void *source, void *data,
                             G_GNUC_UNUSED GCancellable *cancellable)
{
  DraftUpdate *update = data;
  GError *error = NULL;
  if (update->version.lesson == NULL)
    g_clear_pointer(&update->draft, idpt_draft_delete);
  else if (update->draft == NULL)
    update->draft = idpt_draft_new(&error);
  if (update->draft != NULL)
    idpt_draft_write(update->draft, &update->version, &error);
  if (error != NULL)
    g_task_return_error(task, error);
  else
    g_task_return_boolean(task, TRUE);
}

static void update_draft(IdptDocument *self);

static void draft_updated(G_GNUC_UNUSED GObject *source, GAsyncResult *result, void *data)
{
  g_autoptr(IdptDocument) self = data;
  const DraftUpdate *update = g_task_get_task_data(G_TASK(result));
  g_autoptr(GError) error = NULL;
  g_task_propagate_boolean(G_TASK(result), &error);
  self->draft = update->draft;
  self->draft_is_busy = false;
  n_writing--;
  if (error != NULL && !self->draft_has_failed)
    g_signal_emit_by_name(self, "draft-failed", error->message);
  self->draft_has_failed = error != NULL;
  if (self->draft_is_behind && self->draft_timer == 0)
    update_draft(self);
}

/* Makes the draft agree with the document: now, or as soon as the update before this one ends. */
static void update_draft(IdptDocument *self)
{
  self->draft_is_behind = self->draft_is_busy;
  const bool wanted = !self->closed && idpt_document_is_modified(self);
  if (self->draft_is_busy || (!wanted && self->draft == NULL))
    return;
  DraftUpdate *update = g_new0(DraftUpdate, 1);
  update->draft = g_steal_pointer(&self->draft);
  if (wanted)
    update->version = idpt_lesson_version_copy(&self->current);
  self->draft_is_busy = true;
  n_writing++;
  /* The document is not the task's source, or the thread might be the one to finalise it. */
  g_autoptr(GTask) task = g_task_new(NULL, NULL, draft_updated, g_object_ref(self));
  g_task_set_task_data(task, update, free_draft_update);
  g_task_run_in_thread(task, run_draft_update);
}

static void end_delay(void *data)
{
  g_autoptr(IdptDocument) self = data;
  delayed = g_list_remove(delayed, self);
  g_clear_handle_id(&self->draft_timer, g_source_remove);
  update_draft(self);
}

/* The delay runs from the first change, so that steady typing cannot put the draft off. */
static void update_draft_soon(IdptDocument *self)
{
  if (self->draft_timer != 0)
    return;
  delayed = g_list_prepend(delayed, g_object_ref(self));
  self->draft_timer = g_timeout_add_once(DRAFT_DELAY_MS, end_delay, self);
}

static void update_draft_now(IdptDocument *self)
{
  if (self->draft_timer != 0)
    end_delay(self);
  else
    update_draft(self);
}

void idpt_documents_flush(void)
{
  while (delayed != NULL)
    end_delay(delayed->data);
}

bool idpt_documents_are_writing(void)
{
  return n_writing > 0;
}

/* Either lesson may be NULL, and they may be the same. */
static void set_lesson(IdptLesson **held, IdptLesson *lesson)
{
  if (lesson != NULL)
    idpt_lesson_ref(lesson);
  g_clear_pointer(held, idpt_lesson_unref);
  *held = lesson;
}

void idpt_document_set_lesson(IdptDocument *self, IdptLesson *lesson)
{
  if (lesson == self->current.lesson && !self->closed)
    return;
  set_lesson(&self->current.lesson, lesson);
  self->closed = false;
  update_draft_soon(self);
}

void idpt_document_close(IdptDocument *self)
{
  self->closed = true;
  update_draft_now(self);
}

static void set_saved(IdptDocument *self, IdptLesson *lesson)
{
  set_lesson(&self->saved, lesson);
  update_draft_now(self);
  g_signal_emit_by_name(self, "saved-changed");
}

void idpt_document_forget_saved(IdptDocument *self)
{
  set_saved(self, NULL);
}

typedef struct {
  IdptLessonVersion version; /* with the digest that the file is expected to have, or NULL */
  IdptSaveMode mode;
  bool unmodified;
} Save;

static void free_save(void *data)
{
  Save *save = data;
  idpt_lesson_version_clear(&save->version);
  g_free(save);
}

/* A file that already holds the lesson is left alone, and so keeps the layout it was typed in. */
static void run_save(GTask *task, G_GNUC_UNUSED void *source, void *data,
                     G_GNUC_UNUSED GCancellable *cancellable)
{
  const Save *save = data;
  const IdptLessonVersion *version = &save->version;
  GError *error = NULL;
  char *digest = save->unmodified && idpt_file_has_digest(version->file, version->digest)
                     ? g_strdup(version->digest)
                     : idpt_lesson_write(version->lesson, version->file, version->digest, &error);
  if (digest != NULL)
    g_task_return_pointer(task, digest, g_free);
  else
    g_task_return_error(task, error);
}

static void start_save(IdptDocument *self);

static void save_done(G_GNUC_UNUSED GObject *source, GAsyncResult *result, void *data)
{
  IdptDocument *self = data;
  g_autoptr(GTask) request = g_queue_pop_head(&self->saves);
  const Save *save = g_task_get_task_data(request);
  GError *error = NULL;
  char *digest = g_task_propagate_pointer(G_TASK(result), &error);
  n_writing--;
  if (digest != NULL) {
    g_set_object(&self->current.file, save->version.file);
    g_free(self->current.digest);
    self->current.digest = digest;
    set_saved(self, save->version.lesson);
  } else if (g_error_matches(error, IDPT_ERROR, IDPT_ERROR_FILE_CHANGED)) {
    set_saved(self, NULL);
  }
  if (self->saves.length > 0)
    start_save(self);
  if (error != NULL)
    g_task_return_error(request, error);
  else
    g_task_return_boolean(request, TRUE);
}

/* The digest to expect is known only now, as an earlier save may have just changed it. */
static void start_save(IdptDocument *self)
{
  Save *save = g_task_get_task_data(g_queue_peek_head(&self->saves));
  if (save->mode == IDPT_SAVE_UNLESS_CHANGED && self->current.file != NULL &&
      g_file_equal(save->version.file, self->current.file)) {
    save->version.digest = g_strdup(self->current.digest);
    save->unmodified = idpt_lesson_equal(save->version.lesson, self->saved);
  }
  n_writing++;
  g_autoptr(GTask) task = g_task_new(NULL, NULL, save_done, self);
  g_task_set_task_data(task, save, NULL);
  g_task_run_in_thread(task, run_save);
}

void idpt_document_save_async(IdptDocument *self, GFile *file, IdptSaveMode mode,
                              GAsyncReadyCallback callback, void *data)
{
  const Save save = {
      {idpt_lesson_ref(self->current.lesson), g_object_ref(file), NULL}, mode, false};
  GTask *request = g_task_new(self, NULL, callback, data);
  g_task_set_task_data(request, g_memdup2(&save, sizeof save), free_save);
  g_queue_push_tail(&self->saves, request);
  if (self->saves.length == 1)
    start_save(self);
}

bool idpt_document_save_finish(GAsyncResult *result, GFile **file, GError **error)
{
  const Save *save = g_task_get_task_data(G_TASK(result));
  *file = g_object_ref(save->version.file);
  return g_task_propagate_boolean(G_TASK(result), error);
}

bool idpt_document_is_saving(IdptDocument *self)
{
  return self->saves.length > 0;
}

static void finalize(GObject *object)
{
  IdptDocument *self = IDPT_DOCUMENT(object);
  idpt_lesson_version_clear(&self->current);
  g_clear_pointer(&self->saved, idpt_lesson_unref);
  g_clear_pointer(&self->draft, idpt_draft_free);
  G_OBJECT_CLASS(idpt_document_parent_class)->finalize(object);
}

static void idpt_document_class_init(IdptDocumentClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  g_signal_new("saved-changed", IDPT_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 0);
  g_signal_new("draft-failed", IDPT_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void idpt_document_init(G_GNUC_UNUSED IdptDocument *self) {}
