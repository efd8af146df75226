#include "app/dialogs/file-chooser.h"

#include "app/dialogs/message.h"
#include "app/settings.h"
#include "export/extension.h"

#include <glib/gi18n.h>

/* What is being asked for. */
typedef struct {
  GtkWindow *parent;
  IdptFileChosen chosen;
  const char *extension;         /* to add to a name that has none; NULL for a file to open */
  const char *const *extensions; /* that a name may have; NULL for only that one */
} Request;

typedef struct {
  Request request;
  GtkFileChooserNative *chooser;
} ShownChooser;

/* A name that the chooser accepted, and that needs another word with the user. */
typedef struct {
  Request request;
  GFile *file;
} Doubt;

static void ask_for_name(const Request *request, const char *name);

static void destroy_chooser(void *chooser)
{
  gtk_native_dialog_destroy(chooser);
  g_object_unref(chooser);
}

/* GTK 4.18's own chooser crashes if it is destroyed while it still looks up its folder, and does
 * not say when that is over. So it is hidden now, and destroyed well afterwards. */
static void free_shown_chooser(void *data)
{
  enum {
    KEPT_MS = 30000
  };
  ShownChooser *shown = data;
  g_signal_handlers_disconnect_by_data(shown->chooser, shown);
  gtk_native_dialog_hide(GTK_NATIVE_DIALOG(shown->chooser));
  gtk_native_dialog_set_transient_for(GTK_NATIVE_DIALOG(shown->chooser), NULL);
  g_timeout_add_once(KEPT_MS, destroy_chooser, shown->chooser);
  g_free(shown);
}

static void free_doubt(void *data, G_GNUC_UNUSED GClosure *closure)
{
  Doubt *doubt = data;
  g_object_unref(doubt->file);
  g_free(doubt);
}

static void on_doubt_settled(const Doubt *doubt, const char *response)
{
  g_autofree char *name = idpt_file_get_name(doubt->file);
  if (g_str_equal(response, "accept"))
    doubt->request.chosen(doubt->request.parent, doubt->file);
  else
    ask_for_name(&doubt->request, name);
}

/* Accepting the dialog takes the file. Otherwise the chooser comes back with its name. */
static void raise_doubt(const Request *request, GFile *file, GtkWindow *dialog)
{
  const Doubt doubt = {*request, g_object_ref(file)};
  g_signal_connect_data(dialog, "response", G_CALLBACK(on_doubt_settled),
                        g_memdup2(&doubt, sizeof doubt), free_doubt, G_CONNECT_SWAPPED);
  gtk_window_present(dialog);
}

/* The chooser has asked before replacing the name as typed, but knows nothing of a longer one. */
static void take_name(const Request *request, GFile *folder, GFile *typed)
{
  const char *const only[] = {request->extension, NULL};
  g_autofree char *stem = g_file_get_basename(typed);
  g_autoptr(GError) error = NULL;
  if (!idpt_extension_check(stem, request->extensions != NULL ? request->extensions : only, &error))
    *strrchr(stem, '.') = '\0';
  else if (idpt_extension_names_format(stem) || g_file_query_exists(typed, NULL)) {
    request->chosen(request->parent, typed);
    return;
  }

  g_autofree char *longer = g_strconcat(stem, ".", request->extension, NULL);
  g_autoptr(GFile) file = g_file_get_child(folder, longer);
  g_autofree char *name = idpt_file_get_name(file);
  if (error != NULL) {
    raise_doubt(request, file,
                idpt_message_new(request->parent, _("Choose another name"), error->message));
  } else if (g_file_query_exists(file, NULL)) {
    g_autofree char *heading = g_strdup_printf(_("Replace “%s”?"), name);
    raise_doubt(request, file,
                idpt_question_new(request->parent, heading,
                                  _("This folder already has a file of that name."),
                                  _("_Replace")));
  } else {
    request->chosen(request->parent, file);
  }
}

static void on_response(GtkFileChooser *chooser, int response, void *data)
{
  const Request request = ((const ShownChooser *)data)->request;
  g_autoptr(GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
  g_autoptr(GFile) folder = file != NULL ? g_file_get_parent(file) : NULL;
  g_object_set_data(G_OBJECT(request.parent), "shown-chooser", NULL);
  if (folder != NULL) {
    g_autofree char *uri = g_file_get_uri(folder);
    g_settings_set_string(idpt_settings_get(), "export-folder", uri);
  }
  if (folder != NULL && request.extension != NULL)
    take_name(&request, folder, file);
  else if (file != NULL)
    request.chosen(request.parent, file);
}

static GtkFileChooser *new_chooser(const Request *request, const char *title)
{
  GtkWindow *parent = request->parent;
  const GtkFileChooserAction action =
      request->extension != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
  ShownChooser *shown = g_new(ShownChooser, 1);
  *shown = (ShownChooser){*request, gtk_file_chooser_native_new(title, parent, action, NULL, NULL)};
  /* Nothing else keeps a native dialog alive. */
  g_object_set_data_full(G_OBJECT(parent), "shown-chooser", shown, free_shown_chooser);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(shown->chooser), TRUE);
  g_signal_connect(shown->chooser, "response", G_CALLBACK(on_response), shown);

  GtkFileChooser *chooser = GTK_FILE_CHOOSER(shown->chooser);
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
  GtkFileChooser *chooser =
      new_chooser(&(Request){.parent = parent, .chosen = chosen}, _("Open a View or Lesson"));
  add_filter(chooser, _("Views and lessons"), "idpt");
  add_filter(chooser, _("All files"), NULL);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

static void ask_for_name(const Request *request, const char *name)
{
  GtkFileChooser *chooser = new_chooser(request, _("Save As"));
  gtk_file_chooser_set_current_name(chooser, name);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void idpt_choose_file_to_save(GtkWindow *parent, const char *stem, const char *extension,
                              const char *const *extensions, IdptFileChosen chosen)
{
  g_autofree char *name = g_strconcat(stem, ".", extension, NULL);
  ask_for_name(&(Request){parent, chosen, extension, extensions}, name);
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
