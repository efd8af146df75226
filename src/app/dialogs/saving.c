#include "app/dialogs/saving.h"

#include "app/dialogs/unfinished.h"
#include "app/state/worker.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

typedef struct {
  IdptState *state;
  GFile *file;
  const IdptWriter *writer;
  void *data;
  IdptUnfinished *unfinished;
  bool saved;
} Saving;

static bool run_save(void *data, IdptJob *job, GError **error)
{
  const Saving *saving = data;
  g_autofree char *path = idpt_file_get_path(saving->file, error);
  return path != NULL && saving->writer->write(saving->data, path, job, error);
}

static void on_launched(G_GNUC_UNUSED GObject *source, GAsyncResult *result, void *data)
{
  g_autoptr(IdptState) state = data;
  g_autoptr(GError) error = NULL;
  if (!g_app_info_launch_default_for_uri_finish(result, &error))
    idpt_state_report(state, _("Could not open the folder"), error);
}

static void on_show_folder(IdptState *state, GVariant *uri)
{
  g_autoptr(GAppLaunchContext) context =
      G_APP_LAUNCH_CONTEXT(gdk_display_get_app_launch_context(gdk_display_get_default()));
  g_app_info_launch_default_for_uri_async(g_variant_get_string(uri, NULL), context, NULL,
                                          on_launched, g_object_ref(state));
}

void idpt_save_add_action(IdptState *state, GActionMap *window)
{
  g_autoptr(GSimpleAction) action = g_simple_action_new("show-folder", G_VARIANT_TYPE_STRING);
  g_signal_connect_object(action, "activate", G_CALLBACK(on_show_folder), state, G_CONNECT_SWAPPED);
  g_action_map_add_action(window, G_ACTION(action));
}

void idpt_save_report(IdptState *state, GFile *file, const GError *error)
{
  g_autofree char *name = idpt_file_get_name(file);
  g_autofree char *message = NULL;
  if (error == NULL) {
    message = g_strdup_printf(_("Saved “%s”"), name);
    g_autoptr(GFile) folder = g_file_get_parent(file);
    g_autofree char *uri = g_file_get_uri(folder != NULL ? folder : file);
    idpt_state_tell_with_button(state, message, _("Open Folder"), "win.show-folder", uri);
  } else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
    message = g_strdup_printf(_("Cancelled: “%s” was not written"), name);
    idpt_state_tell(state, message);
  } else {
    message = g_strdup_printf(_("Could not save “%s”"), name);
    idpt_state_report(state, message, error);
  }
}

static void save_done(void *state, void *data, const GError *error)
{
  Saving *saving = data;
  saving->saved = error == NULL;
  idpt_save_report(state, saving->file, error);
  if (saving->saved && saving->writer->saved != NULL)
    saving->writer->saved(saving->data, saving->file);
}

static void free_saving(void *data)
{
  Saving *saving = data;
  idpt_unfinished_end(saving->unfinished, saving->saved);
  saving->writer->free(saving->data);
  g_object_unref(saving->file);
  g_object_unref(saving->state);
  g_free(saving);
}

void idpt_save(IdptState *state, GFile *file, const IdptWriter *writer, void *data)
{
  static const IdptWork work = {N_("Saving"), run_save, save_done, free_saving};
  g_autofree char *name = idpt_file_get_name(file);
  g_autofree char *sentence = g_strdup_printf(_("“%s” is still being saved."), name);
  const Saving saving = {g_object_ref(state), g_object_ref(file), writer, data,
                         .unfinished = idpt_unfinished_begin(sentence)};
  idpt_worker_start(NULL, &work, state, g_memdup2(&saving, sizeof saving));
}
