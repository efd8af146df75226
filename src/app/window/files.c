#include "app/window/files.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/message.h"
#include "app/dialogs/saving.h"
#include "app/state/state-lesson.h"
#include "app/state/worker.h"
#include "app/widgets.h"
#include "app/window/recent.h"
#include "base/error.h"
#include "base/output.h"

#include <glib/gi18n.h>

/* What the user has asked for, that has to wait until the open lesson is saved or discarded. */
typedef struct {
  enum {
    NEXT_NOTHING,
    NEXT_OPEN,
    NEXT_QUIT,
  } kind;
  IdptDocument *document; /* to open, or NULL to close the lesson */
  IdptLesson *asked_about;
  bool discards; /* the changes, as they were in `asked_about` */
} Next;

struct _IdptFiles {
  GObject parent;
  GtkWindow *window; /* NULL once disposed */
  IdptState *state;
  AdwWindowTitle *title;
  IdptWorker opener;

  GFile *view_file;     /* where a view last came from or went to */
  IdptQuery view_query; /* of that view */

  Next next;
  bool awaits_save;      /* before `next`, as that save may leave nothing to ask about */
  GtkWindow *question;   /* whether to save; weak */
  IdptDocument *subject; /* of the file chooser, or of the warning that the file has changed */
};

G_DEFINE_FINAL_TYPE(IdptFiles, idpt_files, G_TYPE_OBJECT)

static IdptDocument *get_document(IdptFiles *self)
{
  return idpt_state_get_lesson(self->state)->document;
}

/* A lesson gives its name at every stop, and a view for as long as its query stands. */
static void show_title(IdptFiles *self)
{
  const IdptQuery *query = &idpt_state_get_scene(self->state)->query;
  g_autofree char *name = NULL;
  if (get_document(self) != NULL)
    name = idpt_document_get_name(get_document(self));
  else if (self->view_file != NULL && idpt_query_equal(query, &self->view_query))
    name = idpt_file_get_name(self->view_file);

  const char *program = g_get_application_name();
  g_autofree char *title =
      g_strconcat(idpt_state_is_modified(self->state) ? "• " : "", name ?: program, NULL);
  g_autofree char *for_desktop = g_strconcat(title, name != NULL ? " – " : NULL, program, NULL);
  adw_window_title_set_title(self->title, title);
  if (g_strcmp0(for_desktop, gtk_window_get_title(self->window)) != 0)
    gtk_window_set_title(self->window, for_desktop);
}

static void on_changed(IdptFiles *self, IdptChange changes)
{
  if (!(changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_LESSON)))
    return;
  show_title(self);
  idpt_action_enable(self->window, "save-lesson", get_document(self) != NULL);
  idpt_action_enable(self->window, "save-lesson-as", get_document(self) != NULL);
}

static void set_view_file(IdptFiles *self, GFile *file, const IdptScene *scene)
{
  g_set_object(&self->view_file, file);
  self->view_query = scene->query;
  show_title(self);
}

/* Leaving a lesson */

static void save_lesson(IdptFiles *self);
static void continue_with_next(IdptFiles *self);

static void clear_next(Next *next)
{
  g_clear_object(&next->document);
  g_clear_pointer(&next->asked_about, idpt_lesson_unref);
  *next = (Next){0};
}

static void on_save_answered(IdptFiles *self, const char *response)
{
  g_clear_weak_pointer(&self->question);
  if (g_str_equal(response, "accept")) {
    self->next.discards = true;
    continue_with_next(self);
  } else if (g_str_equal(response, "save") && get_document(self) != NULL) {
    save_lesson(self);
  } else {
    clear_next(&self->next);
  }
}

static void ask_whether_to_save(IdptFiles *self, IdptDocument *document)
{
  g_clear_pointer(&self->next.asked_about, idpt_lesson_unref);
  self->next.asked_about = idpt_lesson_ref(idpt_document_get_lesson(document));
  self->next.discards = false;
  if (self->question == NULL) {
    g_autofree char *name = idpt_document_get_name(document);
    g_autofree char *body =
        g_strdup_printf(_("The changes to “%s” are lost unless you save it."), name);
    GtkWindow *question =
        idpt_question_new(self->window, _("Save the lesson?"), body, _("_Discard"));
    idpt_question_suggest(question, "save",
                          idpt_document_get_file(document) != NULL ? _("_Save") : _("_Save…"));
    g_signal_connect_object(question, "response", G_CALLBACK(on_save_answered), self,
                            G_CONNECT_SWAPPED);
    g_set_weak_pointer(&self->question, question);
  }
  gtk_window_present(self->question);
}

static void do_next(IdptFiles *self)
{
  IdptDocument *open = get_document(self);
  if (self->next.kind == NEXT_NOTHING)
    return;
  /* Asking a second time gets past a save that hangs. */
  self->awaits_save = open != NULL && idpt_document_is_saving(open) && !self->awaits_save;
  if (self->awaits_save)
    return;
  if (idpt_state_is_modified(self->state) &&
      !(self->next.discards && self->next.asked_about == idpt_document_get_lesson(open))) {
    ask_whether_to_save(self, open);
    return;
  }

  Next next = self->next;
  self->next = (Next){0};
  if (next.kind == NEXT_QUIT) {
    g_signal_emit_by_name(self, "may-quit");
  } else {
    g_signal_emit_by_name(self, "opening");
    idpt_state_open_document(self->state, next.document);
  }
  clear_next(&next);
}

/* An edit that is still waiting may yet change the lesson. Quitting does not wait for that, as
 * making a result can take long. */
static void continue_with_next(IdptFiles *self)
{
  if (self->next.kind == NEXT_QUIT)
    do_next(self);
  else
    idpt_state_after_edits(self->state, G_CALLBACK(do_next), G_OBJECT(self));
}

void idpt_files_open_document(IdptFiles *self, IdptDocument *document)
{
  clear_next(&self->next);
  self->next = (Next){NEXT_OPEN, .document = document != NULL ? g_object_ref(document) : NULL};
  continue_with_next(self);
}

bool idpt_files_ask_before_quitting(IdptFiles *self)
{
  if (!idpt_state_is_modified(self->state))
    return false;
  clear_next(&self->next);
  self->next.kind = NEXT_QUIT;
  continue_with_next(self);
  return true;
}

/* Opening */

/* A view or lesson on its way from or to a file. */
typedef struct {
  IdptFiles *files; /* only for the main thread, which hears nothing once the window is gone */
  GFile *file;
  IdptSavedView view;
  IdptResult *result; /* of a view that is opened */
} Transfer;

static void free_transfer(void *data)
{
  Transfer *transfer = data;
  g_object_unref(transfer->file);
  idpt_saved_view_clear(&transfer->view);
  g_clear_pointer(&transfer->result, idpt_result_unref);
  g_free(transfer);
}

static void note_opened(IdptFiles *self, GFile *file, const IdptSavedView *view)
{
  idpt_recent_add(file);
  if (view->lesson == NULL)
    set_view_file(self, file, &view->scene);
  if (view->note == NULL)
    return;
  g_autofree char *first = g_strndup(view->note, strcspn(view->note, "\n"));
  idpt_state_tell_with_button(self->state, first, _("Details"), "win.show-notes", view->note);
}

/* A message has room for only the start of one note. */
IDPT_ACTION(show_notes)
{
  gtk_window_present(idpt_message_new(IDPT_FILES(owner)->window, _("How the file was read"),
                                      g_variant_get_string(value, NULL)));
}

void idpt_files_adopt(IdptFiles *self, GFile *file, const IdptSavedView *view)
{
  if (view->lesson != NULL) {
    g_autoptr(IdptDocument) document = idpt_document_new(view->lesson, file, view->digest);
    idpt_state_begin_document(self->state, document);
  }
  note_opened(self, file, view);
}

static bool run_open(void *data, G_GNUC_UNUSED IdptJob *job, GError **error)
{
  Transfer *transfer = data;
  g_autofree char *path = idpt_file_get_path(transfer->file, error);
  if (path == NULL || !idpt_saved_view_load(path, &transfer->view, error))
    return false;
  /* A lesson opens even if its first stop is refused, so that it can be mended. */
  if (transfer->view.lesson == NULL)
    transfer->result = idpt_result_new(&transfer->view.scene.query, error);
  return transfer->view.lesson != NULL || transfer->result != NULL;
}

void idpt_files_report_refusal(IdptFiles *self, const GError *cause)
{
  idpt_state_report(self->state, _("Could not open the view"), cause);
}

static void open_done(void *owner, void *data, const GError *error)
{
  IdptFiles *self = owner;
  const Transfer *transfer = data;
  const IdptSavedView *view = &transfer->view;
  if (error != NULL) {
    idpt_files_report_refusal(self, error);
    return;
  }
  if (view->lesson != NULL) {
    g_autoptr(IdptDocument) document =
        idpt_document_new(view->lesson, transfer->file, view->digest);
    idpt_files_open_document(self, document);
  } else {
    idpt_state_offer_result(self->state, transfer->result);
    idpt_state_set_scene(self->state, &view->scene);
  }
  note_opened(self, transfer->file, view);
}

void idpt_files_open(IdptFiles *self, GFile *file)
{
  static const IdptWork work = {NULL, run_open, open_done, free_transfer};
  const Transfer transfer = {.file = g_object_ref(file)};
  idpt_worker_start(&self->opener, &work, self, g_memdup2(&transfer, sizeof transfer));
}

static void on_chosen_to_open(void *self, GFile *file)
{
  idpt_files_open(self, file);
}

IDPT_ACTION(choose_and_open)
{
  idpt_choose_view_to_open(IDPT_FILES(owner)->window, on_chosen_to_open, owner);
}

IDPT_ACTION(open_recent)
{
  g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(value, NULL));
  idpt_files_open(owner, file);
}

static gboolean on_drop(IdptFiles *self, const GValue *value)
{
  idpt_files_open(self, g_value_get_object(value));
  return TRUE;
}

/* Saving */

/* Suggests the name and the folder of the last file, if there is one. */
static void ask_for_name(IdptFiles *self, GFile *last, const char *otherwise, IdptFileChosen chosen)
{
  g_autofree char *stem = last != NULL ? idpt_file_get_name(last) : g_strdup(otherwise);
  g_autoptr(GFile) folder = last != NULL ? g_file_get_parent(last) : NULL;
  if (g_str_has_suffix(stem, ".idpt"))
    *strrchr(stem, '.') = '\0';
  idpt_choose_file_to_save(self->window, &(IdptFileSuggestion){stem, "idpt", .folder = folder},
                           chosen, self);
}

static bool write_view(void *data, const char *path, IdptJob *job, GError **error)
{
  g_autofree char *text = idpt_scene_to_text(&((const Transfer *)data)->view.scene);
  return idpt_output_save_text(path, text, job, error);
}

static void view_saved(void *data, GFile *file)
{
  const Transfer *transfer = data;
  IdptDocument *document = get_document(transfer->files);
  GFile *lesson_file = document != NULL ? idpt_document_get_file(document) : NULL;
  if (lesson_file != NULL && g_file_equal(file, lesson_file))
    idpt_document_forget_saved(document);
  idpt_recent_add(file);
  set_view_file(transfer->files, file, &transfer->view.scene);
}

static void on_chosen_for_view(void *data, GFile *file)
{
  static const IdptWriter writer = {write_view, view_saved, free_transfer};
  IdptFiles *self = data;
  const Transfer transfer = {self, g_object_ref(file),
                             .view.scene = idpt_scene_copy(idpt_state_get_scene(self->state))};
  idpt_save(self->state, file, &writer, g_memdup2(&transfer, sizeof transfer));
}

static void on_lesson_saved(GObject *source, GAsyncResult *result, void *data);

static void on_chosen_for_lesson(void *data, GFile *file)
{
  IdptFiles *self = data;
  idpt_document_save_async(self->subject, file, IDPT_SAVE_UNLESS_CHANGED, on_lesson_saved,
                           g_object_ref(self));
}

static void save_lesson_as(IdptFiles *self, IdptDocument *document)
{
  g_set_object(&self->subject, document);
  /* Translators: a name to suggest for a file. */
  ask_for_name(self, idpt_document_get_file(document), _("lesson"), on_chosen_for_lesson);
}

static void save_lesson(IdptFiles *self)
{
  IdptDocument *document = get_document(self);
  if (idpt_document_get_file(document) == NULL)
    save_lesson_as(self, document);
  else
    idpt_document_save_async(document, idpt_document_get_file(document), IDPT_SAVE_UNLESS_CHANGED,
                             on_lesson_saved, g_object_ref(self));
}

static void on_change_answered(IdptFiles *self, const char *response)
{
  if (g_str_equal(response, "accept"))
    idpt_document_save_async(self->subject, idpt_document_get_file(self->subject), IDPT_SAVE_ANYWAY,
                             on_lesson_saved, g_object_ref(self));
  else if (g_str_equal(response, "save-as"))
    save_lesson_as(self, self->subject);
  else
    clear_next(&self->next);
}

static void warn_of_change(IdptFiles *self, IdptDocument *document, const char *heading)
{
  g_set_object(&self->subject, document);
  GtkWindow *question = idpt_question_new(
      self->window, heading,
      _("Another program has written to it since it was opened. To keep both versions, save "
        "yours under another name."),
      _("_Replace"));
  idpt_question_suggest(question, "save-as", _("_Save As…"));
  g_signal_connect_object(question, "response", G_CALLBACK(on_change_answered), self,
                          G_CONNECT_SWAPPED);
  gtk_window_present(question);
}

static void on_lesson_saved(GObject *source, GAsyncResult *result, void *data)
{
  g_autoptr(IdptFiles) self = data;
  g_autoptr(GFile) file = NULL;
  g_autoptr(GError) error = NULL;
  idpt_document_save_finish(result, &file, &error);
  if (self->window == NULL)
    return;
  self->awaits_save = false;
  if (g_error_matches(error, IDPT_ERROR, IDPT_ERROR_FILE_CHANGED)) {
    /* A later save will meet the same change, and one warning is enough. */
    if (!idpt_document_is_saving(IDPT_DOCUMENT(source)))
      warn_of_change(self, IDPT_DOCUMENT(source), error->message);
    return;
  }
  idpt_save_report(self->state, file, error);
  if (error != NULL) {
    clear_next(&self->next);
    return;
  }
  idpt_recent_add(file);
  g_signal_emit_by_name(self, "lesson-saved");
  /* The user was opening this very file, and what was read from it is now out of date. */
  IdptDocument *next = self->next.document;
  if (next != NULL && !idpt_document_is_modified(next) && idpt_document_get_file(next) != NULL &&
      g_file_equal(file, idpt_document_get_file(next)))
    clear_next(&self->next);
  continue_with_next(self);
}

/* Plain "save" and "save-as" take the lesson if that is the user's own, and otherwise the view. A
 * view always asks for its name, since exploring on from a saved view is no edit to that. */
IDPT_ACTION(save)
{
  IdptFiles *self = owner;
  IdptDocument *document = get_document(self);
  const bool own = document != NULL && (idpt_document_is_modified(document) ||
                                        idpt_document_get_file(document) != NULL);
  clear_next(&self->next);
  if (idpt_action_is(action, "save-lesson") || (own && idpt_action_is(action, "save")))
    save_lesson(self);
  else if (idpt_action_is(action, "save-lesson-as") || (own && idpt_action_is(action, "save-as")))
    save_lesson_as(self, document);
  else
    /* Translators: a name to suggest for a file. */
    ask_for_name(self, self->view_file, _("view"), on_chosen_for_view);
}

IdptFiles *idpt_files_new(GtkApplicationWindow *window, IdptState *state, AdwWindowTitle *title)
{
  static const GActionEntry entries[] = {
      {.name = "open", .activate = choose_and_open},
      {.name = "open-recent", .activate = open_recent, .parameter_type = "s"},
      {.name = "show-notes", .activate = show_notes, .parameter_type = "s"},
      {.name = "save", .activate = save},
      {.name = "save-as", .activate = save},
      {.name = "save-view", .activate = save},
      {.name = "save-lesson", .activate = save},
      {.name = "save-lesson-as", .activate = save},
  };
  IdptFiles *self = g_object_new(IDPT_TYPE_FILES, NULL);
  self->window = GTK_WINDOW(window);
  self->state = g_object_ref(state);
  self->title = title;
  g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), self);
  g_signal_connect_object(state, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);

  GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
  g_signal_connect_object(target, "drop", G_CALLBACK(on_drop), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(target));
  return self;
}

static void dispose(GObject *object)
{
  IdptFiles *self = IDPT_FILES(object);
  self->window = NULL;
  idpt_worker_cancel(&self->opener);
  clear_next(&self->next);
  g_clear_weak_pointer(&self->question);
  g_clear_object(&self->subject);
  g_clear_object(&self->view_file);
  g_clear_object(&self->state);
  G_OBJECT_CLASS(idpt_files_parent_class)->dispose(object);
}

static void idpt_files_class_init(IdptFilesClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  g_signal_new("opening", IDPT_TYPE_FILES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new("lesson-saved", IDPT_TYPE_FILES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
               0);
  g_signal_new("may-quit", IDPT_TYPE_FILES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void idpt_files_init(G_GNUC_UNUSED IdptFiles *self) {}
