/* Saving a view or a lesson, and opening one from the menu, the recent files or a drop. */
#include "app/window/window-private.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/saving.h"
#include "app/state/state-lesson.h"
#include "app/widgets.h"
#include "base/output.h"
#include "scene/saved-view.h"

#include <glib/gi18n.h>

#define MIME_TYPE "application/x-idpt"

enum {
  MOST_RECENT = 8
};

typedef struct {
  IdptWindow *window; /* only for the main thread, which hears nothing once the window is gone */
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

void idpt_window_set_file(IdptWindow *self, GFile *file, bool lesson)
{
  g_autofree char *name = idpt_file_get_name(file);
  g_autofree char *uri = g_file_get_uri(file);
  g_set_object(lesson ? &self->lesson_file : &self->file, file);
  adw_window_title_set_title(self->title, name);

  g_autofree char *mime_type = g_strdup(MIME_TYPE);
  g_autofree char *program = g_strdup(GETTEXT_PACKAGE);
  g_autofree char *command = g_strdup(GETTEXT_PACKAGE " %f");
  const GtkRecentData entry = {.mime_type = mime_type, .app_name = program, .app_exec = command};
  gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &entry);
}

void idpt_window_adopt_file(IdptWindow *self, GFile *file, const IdptSavedView *view)
{
  if (view->lesson != NULL)
    idpt_state_begin_lesson(self->state, view->lesson);
  idpt_window_set_file(self, file, view->lesson != NULL);
  if (view->note != NULL)
    idpt_state_tell(self->state, view->note);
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

void idpt_window_refuse_file(IdptWindow *self, const GError *cause)
{
  idpt_state_report(self->state, _("Could not open the view"), cause);
}

static void open_done(void *owner, void *data, const GError *error)
{
  IdptWindow *self = owner;
  const Transfer *transfer = data;
  if (error != NULL) {
    idpt_window_refuse_file(self, error);
    return;
  }
  if (transfer->view.lesson != NULL) {
    idpt_window_open_lesson(self, transfer->view.lesson, transfer->file);
  } else {
    idpt_state_offer_result(self->state, transfer->result);
    idpt_state_set_scene(self->state, &transfer->view.scene);
    idpt_window_set_file(self, transfer->file, false);
  }
  if (transfer->view.note != NULL)
    idpt_state_tell(self->state, transfer->view.note);
}

void idpt_window_open(IdptWindow *self, GFile *file)
{
  static const IdptWork work = {NULL, run_open, open_done, free_transfer};
  const Transfer transfer = {.window = self, .file = g_object_ref(file)};
  idpt_worker_start(&self->opener, &work, self, g_memdup2(&transfer, sizeof transfer));
}

static void on_chosen_to_open(GtkWindow *window, GFile *file)
{
  idpt_window_open(IDPT_WINDOW(window), file);
}

IDPT_ACTION(open_view)
{
  idpt_choose_view_to_open(owner, on_chosen_to_open);
}

IDPT_ACTION(open_recent)
{
  g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(value, NULL));
  idpt_window_open(owner, file);
}

static gboolean on_drop(IdptWindow *self, const GValue *value)
{
  idpt_window_open(self, g_value_get_object(value));
  return TRUE;
}

static bool write_view(void *data, const char *path, IdptJob *job, GError **error)
{
  const IdptSavedView *view = &((const Transfer *)data)->view;
  g_autofree char *text =
      view->lesson != NULL ? idpt_lesson_to_text(view->lesson) : idpt_scene_to_text(&view->scene);
  return idpt_saved_view_check_size(text, error) && idpt_output_save_text(path, text, job, error);
}

static void view_saved(void *data, GFile *file)
{
  const Transfer *transfer = data;
  idpt_window_set_file(transfer->window, file, transfer->view.lesson != NULL);
  if (transfer->view.lesson == NULL)
    return;
  idpt_state_mark_lesson_saved(transfer->window->state, transfer->view.lesson);
  idpt_window_do_next(transfer->window);
}

static void save_to(IdptWindow *self, GFile *file, IdptLesson *lesson)
{
  static const IdptWriter writer = {write_view, view_saved, free_transfer};
  const Transfer transfer = {self, g_object_ref(file),
                             .view = {idpt_scene_copy(idpt_state_get_scene(self->state)),
                                      lesson != NULL ? idpt_lesson_ref(lesson) : NULL, NULL, NULL}};
  idpt_save(self->state, file, &writer, g_memdup2(&transfer, sizeof transfer));
}

static void on_chosen_for_view(GtkWindow *window, GFile *file)
{
  save_to(IDPT_WINDOW(window), file, NULL);
}

static void on_chosen_for_lesson(GtkWindow *window, GFile *file)
{
  save_to(IDPT_WINDOW(window), file, idpt_state_get_lesson(IDPT_WINDOW(window)->state)->lesson);
}

static void ask_for_name(IdptWindow *self, GFile *last, const char *otherwise,
                         IdptFileChosen chosen)
{
  g_autofree char *stem = last != NULL ? idpt_file_get_name(last) : g_strdup(otherwise);
  if (g_str_has_suffix(stem, ".idpt"))
    *strrchr(stem, '.') = '\0';
  idpt_choose_file_to_save(GTK_WINDOW(self), stem, "idpt", NULL, chosen);
}

void idpt_window_save_lesson(IdptWindow *self)
{
  /* Translators: a name to suggest for a file. */
  ask_for_name(self, self->lesson_file, _("lesson"), on_chosen_for_lesson);
}

/* Plain "save" takes the lesson if that is the user's own, and otherwise the view. */
IDPT_ACTION(save)
{
  IdptWindow *self = owner;
  const IdptLessonPlace *place = idpt_state_get_lesson(self->state);
  const bool own = place->unsaved || (place->lesson != NULL && self->lesson_file != NULL);
  idpt_window_drop_next(self);
  if (idpt_action_is(action, "save-lesson") || (idpt_action_is(action, "save") && own))
    idpt_window_save_lesson(self);
  else
    /* Translators: a name to suggest for a file. */
    ask_for_name(self, self->file, _("view"), on_chosen_for_view);
}

static int newest_first(const void *one, const void *other)
{
  GtkRecentInfo *const *infos[] = {one, other};
  return g_date_time_compare(gtk_recent_info_get_modified(*infos[1]),
                             gtk_recent_info_get_modified(*infos[0]));
}

static void list_recent(IdptWindow *self)
{
  g_autolist(GtkRecentInfo) all = gtk_recent_manager_get_items(gtk_recent_manager_get_default());
  g_autoptr(GPtrArray) views = g_ptr_array_new();
  for (const GList *link = all; link != NULL; link = link->next)
    if (g_strcmp0(gtk_recent_info_get_mime_type(link->data), MIME_TYPE) == 0)
      g_ptr_array_add(views, link->data);
  g_ptr_array_sort(views, newest_first);

  g_menu_remove_all(self->recent);
  for (unsigned i = 0; i < MIN(views->len, MOST_RECENT); i++) {
    g_autofree char *label = idpt_menu_escape(gtk_recent_info_get_display_name(views->pdata[i]));
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "win.open-recent", "s",
                                      gtk_recent_info_get_uri(views->pdata[i]));
    g_menu_append_item(self->recent, item);
  }
  if (views->len == 0)
    g_menu_append(self->recent, _("No Recent Views"), "win.nothing"); /* no such action: grey */
}

void idpt_window_add_file_actions(IdptWindow *self)
{
  static const GActionEntry entries[] = {
      {.name = "open", .activate = open_view},
      {.name = "open-recent", .activate = open_recent, .parameter_type = "s"},
      {.name = "save", .activate = save},
      {.name = "save-view", .activate = save},
      {.name = "save-lesson", .activate = save},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);

  GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
  g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
  gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));

  g_signal_connect_object(gtk_recent_manager_get_default(), "changed", G_CALLBACK(list_recent),
                          self, G_CONNECT_SWAPPED);
  list_recent(self);
}
