#include "app/teach/draft-bar.h"

#include "app/dialogs/message.h"
#include "app/settings.h"
#include "app/widgets.h"
#include "base/error.h"
#include "document/draft.h"
#include "scene/saved-view.h"

#include <glib/gi18n.h>

/* Release 1.1.0 kept its one unsaved lesson in this setting. */
#define OLD_DRAFT_KEY "unsaved-lesson"

struct _IdptDraftBar {
  IdptPane parent;
  GtkLabel *offer;
  GPtrArray *documents; /* the first is on offer */
  IdptWorker finder;
};

G_DEFINE_FINAL_TYPE(IdptDraftBar, idpt_draft_bar, IDPT_TYPE_PANE)

/* A lesson with no file and no title of its own is known best by its first stop. */
static char *name_document(IdptDocument *document)
{
  const IdptLesson *lesson = idpt_document_get_lesson(document);
  const char *first = idpt_lesson_get_stop(lesson, 0)->words.title;
  return idpt_document_get_file(document) == NULL && *lesson->words.title == '\0' && *first != '\0'
             ? idpt_error_quote(first)
             : idpt_document_get_name(document);
}

static void show_offer(IdptDraftBar *self)
{
  gtk_widget_set_visible(GTK_WIDGET(self), self->documents->len > 0);
  if (self->documents->len == 0)
    return;
  const unsigned stops = idpt_document_get_lesson(self->documents->pdata[0])->stops->len;
  const unsigned others = self->documents->len - 1;
  g_autofree char *name = name_document(self->documents->pdata[0]);
  g_autoptr(GString) text = g_string_new(NULL);
  g_string_printf(text,
                  ngettext("“%s” (%u stop) has changes that were never saved.",
                           "“%s” (%u stops) has changes that were never saved.", stops),
                  name, stops);
  if (others > 0) {
    g_string_append_c(text, ' ');
    g_string_append_printf(
        text, ngettext("So has %u more lesson.", "So have %u more lessons.", others), others);
  }
  gtk_label_set_text(self->offer, text->str);
}

static void withdraw(IdptDraftBar *self, IdptDocument *document)
{
  if (g_ptr_array_remove(self->documents, document))
    show_offer(self);
}

static void on_restore(IdptDraftBar *self)
{
  g_autoptr(IdptDocument) document = g_object_ref(self->documents->pdata[0]);
  g_signal_emit_by_name(self, "restore", document);
}

static void on_later(IdptDraftBar *self)
{
  withdraw(self, self->documents->pdata[0]);
}

static void on_discard_answered(IdptDraftBar *self, const char *response, GObject *question)
{
  IdptDocument *document = g_object_get_data(question, "document");
  if (!g_str_equal(response, "accept") || !g_ptr_array_find(self->documents, document, NULL))
    return;
  idpt_document_close(document);
  withdraw(self, document);
}

static void on_discard(IdptDraftBar *self)
{
  g_autofree char *name = name_document(self->documents->pdata[0]);
  g_autofree char *body = g_strdup_printf(_("The changes to “%s” are then lost for good."), name);
  GtkWindow *question = idpt_question_new(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))),
                                          _("Discard the changes?"), body, _("_Discard"));
  g_object_set_data(G_OBJECT(question), "document", self->documents->pdata[0]);
  g_signal_connect_object(question, "response", G_CALLBACK(on_discard_answered), self,
                          G_CONNECT_SWAPPED);
  gtk_window_present(question);
}

typedef struct {
  char *old_text; /* from OLD_DRAFT_KEY */
  bool migrated;
  GError *failure; /* to migrate */
  GPtrArray *documents;
} Search;

static bool migrate(const char *text, GError **error)
{
  g_auto(IdptSavedView) view = {0};
  if (!idpt_saved_view_parse(text, strlen(text), &view, NULL) || view.lesson == NULL)
    return false;
  g_autoptr(IdptDraft) draft = idpt_draft_new(error);
  return draft != NULL &&
         idpt_draft_write(draft, &(IdptLessonVersion){.lesson = view.lesson}, error);
}

static bool run_search(void *data, G_GNUC_UNUSED IdptJob *job, G_GNUC_UNUSED GError **error)
{
  Search *search = data;
  search->migrated = migrate(search->old_text, &search->failure);
  search->documents = idpt_document_recover_all();
  return true;
}

static void search_done(void *owner, void *data, const GError *error)
{
  IdptDraftBar *self = owner;
  Search *search = data;
  if (error != NULL)
    return;
  if (search->failure != NULL)
    idpt_state_report(idpt_pane_get_state(IDPT_PANE(self)),
                      _("Could not recover the unsaved lesson"), search->failure);
  g_ptr_array_extend_and_steal(self->documents, g_steal_pointer(&search->documents));
  show_offer(self);
}

/* The setting is cleared here, as this runs even if the window has closed meanwhile. */
static void free_search(void *data)
{
  Search *search = data;
  if (search->migrated)
    g_settings_reset(idpt_settings_get(), OLD_DRAFT_KEY);
  g_free(search->old_text);
  g_clear_error(&search->failure);
  g_clear_pointer(&search->documents, g_ptr_array_unref);
  g_free(search);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  if (changes & IDPT_CHANGE_LESSON)
    withdraw(IDPT_DRAFT_BAR(pane), idpt_state_get_lesson(idpt_pane_get_state(pane))->document);
}

static void bind(IdptPane *pane, G_GNUC_UNUSED IdptState *state)
{
  static const IdptWork work = {NULL, run_search, search_done, free_search};
  const Search search = {.old_text = g_settings_get_string(idpt_settings_get(), OLD_DRAFT_KEY)};
  idpt_worker_start(&IDPT_DRAFT_BAR(pane)->finder, &work, pane, g_memdup2(&search, sizeof search));
}

static void finalize(GObject *object)
{
  g_ptr_array_unref(IDPT_DRAFT_BAR(object)->documents);
  G_OBJECT_CLASS(idpt_draft_bar_parent_class)->finalize(object);
}

static void idpt_draft_bar_class_init(IdptDraftBarClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_PANE_CLASS(class)->hears_when_hidden = true;
  g_signal_new("restore", IDPT_TYPE_DRAFT_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
               1, IDPT_TYPE_DOCUMENT);
  IDPT_SET_TEMPLATE(class, IdptDraftBar, "draft-bar", IDPT_CHILD(offer), IDPT_HANDLER(on_restore),
                    IDPT_HANDLER(on_discard), IDPT_HANDLER(on_later));
}

static void idpt_draft_bar_init(IdptDraftBar *self)
{
  self->documents = g_ptr_array_new_with_free_func(g_object_unref);
  gtk_widget_init_template(GTK_WIDGET(self));
}
