#include "app/dialogs/saving.h"

#include "app/dialogs/unfinished.h"
#include "app/state/worker.h"

#include <glib/gi18n.h>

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

void idpt_save_report(IdptState *state, GFile *file, const GError *error)
{
  g_autofree char *name = idpt_file_get_name(file);
  g_autofree char *message = NULL;
  if (error == NULL) {
    message = g_strdup_printf(_("Saved “%s”"), name);
    idpt_state_tell(state, message);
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
