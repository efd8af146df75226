#include "app/dialogs/file-chooser.h"

#include "app/settings.h"

#include <glib/gi18n.h>

typedef struct {
  GtkWindow *parent;
  GtkFileChooserNative *chooser;
  IdptFileChosen chosen;
  const char *extension; /* to add to a name that has none; or NULL */
} Question;

static void free_question(void *data)
{
  Question *question = data;
  gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(question->chooser));
  g_object_unref(question->chooser);
  g_free(question);
}

/* The chooser has asked before replacing the name as typed, but knows nothing of a longer one. */
static GFile *complete_name(GFile *file, const char *extension)
{
  g_autofree char *name = g_file_get_basename(file);
  g_autofree char *longer = g_strconcat(name, ".", extension, NULL);
  g_autoptr(GFile) folder = g_file_get_parent(file);
  g_autoptr(GFile) completed = folder != NULL ? g_file_get_child(folder, longer) : NULL;
  const bool wanted = extension != NULL && completed != NULL && strchr(name, '.') == NULL &&
                      !g_file_query_exists(file, NULL) && !g_file_query_exists(completed, NULL);
  return g_object_ref(wanted ? completed : file);
}

static void on_response(GtkFileChooser *chooser, int response, void *data)
{
  const Question question = *(const Question *)data;
  g_autoptr(GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
  g_autoptr(GFile) folder = file != NULL ? g_file_get_parent(file) : NULL;
  g_object_set_data(G_OBJECT(question.parent), "question", NULL);
  if (folder != NULL) {
    g_autofree char *uri = g_file_get_uri(folder);
    g_settings_set_string(idpt_settings_get(), "export-folder", uri);
  }
  if (file != NULL) {
    g_autoptr(GFile) completed = complete_name(file, question.extension);
    question.chosen(question.parent, completed);
  }
}

static GtkFileChooser *new_chooser(GtkWindow *parent, const char *title, const char *extension,
                                   IdptFileChosen chosen)
{
  const GtkFileChooserAction action =
      extension != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
  Question *question = g_new(Question, 1);
  *question = (Question){parent, gtk_file_chooser_native_new(title, parent, action, NULL, NULL),
                         chosen, extension};
  /* Nothing else keeps a native dialog alive. */
  g_object_set_data_full(G_OBJECT(parent), "question", question, free_question);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(question->chooser), TRUE);
  g_signal_connect(question->chooser, "response", G_CALLBACK(on_response), question);

  GtkFileChooser *chooser = GTK_FILE_CHOOSER(question->chooser);
  g_autofree char *uri = g_settings_get_string(idpt_settings_get(), "export-folder");
  g_autoptr(GFile) folder = g_file_new_for_uri(uri);
  if (g_file_is_native(folder) &&
      g_file_query_file_type(folder, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_DIRECTORY)
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
  return chooser;
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *extension)
{
  g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
  gtk_file_filter_set_name(filter, name);
  if (extension != NULL)
    gtk_file_filter_add_suffix(filter, extension);
  else
    gtk_file_filter_add_pattern(filter, "*");
  gtk_file_chooser_add_filter(chooser, filter);
}

void idpt_choose_view_to_open(GtkWindow *parent, IdptFileChosen chosen)
{
  GtkFileChooser *chooser = new_chooser(parent, _("Open View"), NULL, chosen);
  add_filter(chooser, _("Saved views"), "idpt");
  add_filter(chooser, _("All files"), NULL);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void idpt_choose_file_to_save(GtkWindow *parent, const char *stem, const char *extension,
                              IdptFileChosen chosen)
{
  GtkFileChooser *chooser = new_chooser(parent, _("Save As"), extension, chosen);
  g_autofree char *name = g_strconcat(stem, ".", extension, NULL);
  gtk_file_chooser_set_current_name(chooser, name);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

char *idpt_file_get_path(GFile *file, GError **error)
{
  char *path = g_file_get_path(file);
  if (path == NULL)
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                        _("That place is not a file or folder on this computer"));
  return path;
}

char *idpt_file_get_name(GFile *file)
{
  g_autofree char *name = g_file_get_basename(file);
  return g_filename_display_name(name != NULL ? name : "");
}
