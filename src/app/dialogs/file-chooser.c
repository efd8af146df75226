/* A folder may be on a network that has gone dead, so only a worker asks anything about a file. */
#include "app/dialogs/file-chooser.h"

#include "app/dialogs/message.h"
#include "app/settings.h"
#include "app/state/worker.h"
#include "document/lesson-file.h"
#include "export/extension.h"

#include <glib/gi18n.h>

enum {
  FOLDER_PATIENCE_MS = 1000, /* after which the chooser opens without its folder */
  CHOOSER_KEPT_MS = 30000,
};

/* One question for a file. Its parent owns it, until the next or its own end. */
typedef struct {
  GtkWindow *parent;
  IdptFileChosen chosen;
  void *data;
  const char *extension;         /* to add to a name that has none; NULL for a file to open */
  const char *const *extensions; /* that a name may have; NULL for only that one */

  GtkFileChooser *chooser; /* while one is showing, or about to */
  GFile *file;             /* that the chooser accepted, while another word with the user is due */
  IdptWorker looker;
  unsigned patience;
} Request;

static void destroy_chooser(void *chooser)
{
  gtk_native_dialog_destroy(chooser);
  g_object_unref(chooser);
}

/* GTK 4.18's own chooser crashes if it is destroyed while it still looks up its folder, and does
 * not say when that is over. So it is hidden now, and destroyed well afterwards. */
static void drop_chooser(Request *request)
{
  GtkNativeDialog *chooser = GTK_NATIVE_DIALOG(g_steal_pointer(&request->chooser));
  if (chooser == NULL)
    return;
  g_signal_handlers_disconnect_by_data(chooser, request);
  gtk_native_dialog_hide(chooser);
  gtk_native_dialog_set_transient_for(chooser, NULL);
  g_timeout_add_once(CHOOSER_KEPT_MS, destroy_chooser, chooser);
}

static void stop_looking(Request *request)
{
  idpt_worker_cancel(&request->looker);
  g_clear_handle_id(&request->patience, g_source_remove);
}

static void free_request(void *data)
{
  Request *request = data;
  stop_looking(request);
  drop_chooser(request);
  g_clear_object(&request->file);
  g_free(request);
}

#define REQUEST_KEY "file-request"

static Request *begin_request(Request request)
{
  Request *kept = g_memdup2(&request, sizeof request);
  g_object_set_data_full(G_OBJECT(request.parent), REQUEST_KEY, kept, free_request);
  return kept;
}

/* What is found at one or two places. */
typedef struct {
  GFile *files[2];
  GFileType types[2]; /* G_FILE_TYPE_UNKNOWN for nothing */
} LookUp;

static bool run_look_up(void *data, IdptJob *job, G_GNUC_UNUSED GError **error)
{
  LookUp *look_up = data;
  for (size_t i = 0; i < G_N_ELEMENTS(look_up->files) && look_up->files[i] != NULL; i++)
    look_up->types[i] =
        g_file_query_file_type(look_up->files[i], G_FILE_QUERY_INFO_NONE, G_CANCELLABLE(job));
  return true;
}

static void free_look_up(void *data)
{
  LookUp *look_up = data;
  g_clear_object(&look_up->files[0]);
  g_clear_object(&look_up->files[1]);
  g_free(look_up);
}

static void start_look_up(Request *request, const IdptWork *work, GFile *file, GFile *other)
{
  const LookUp look_up = {
      .files = {g_object_ref(file), other != NULL ? g_object_ref(other) : NULL}};
  idpt_worker_start(&request->looker, work, request, g_memdup2(&look_up, sizeof look_up));
}

static void ask_for_name(Request *request, GFile *folder, const char *name);

/* Accepting the dialog takes the file. Otherwise the chooser comes back with its name. */
static void on_doubt_settled(GObject *parent, const char *response)
{
  Request *request = g_object_get_data(parent, REQUEST_KEY);
  g_autoptr(GFile) file = g_steal_pointer(&request->file);
  if (file == NULL) /* a newer request has taken its place */
    return;
  g_autofree char *name = idpt_file_get_name(file);
  if (g_str_equal(response, "accept"))
    request->chosen(request->data, file);
  else
    ask_for_name(request, NULL, name);
}

static void raise_doubt(Request *request, GFile *file, GtkWindow *dialog)
{
  g_set_object(&request->file, file);
  g_signal_connect_object(dialog, "response", G_CALLBACK(on_doubt_settled), request->parent,
                          G_CONNECT_SWAPPED);
  gtk_window_present(dialog);
}

/* The files are the name as typed, and that with the extension. The chooser has asked before
 * replacing the first, but knows nothing of the second. */
static void names_looked_up(void *owner, void *data, G_GNUC_UNUSED const GError *error)
{
  Request *request = owner;
  const LookUp *found = data;
  if (found->types[0] != G_FILE_TYPE_UNKNOWN) {
    request->chosen(request->data, found->files[0]);
  } else if (found->types[1] == G_FILE_TYPE_UNKNOWN) {
    request->chosen(request->data, found->files[1]);
  } else {
    g_autofree char *name = idpt_file_get_name(found->files[1]);
    g_autofree char *heading = g_strdup_printf(_("Replace “%s”?"), name);
    raise_doubt(request, found->files[1],
                idpt_question_new(request->parent, heading,
                                  _("This folder already has a file of that name."),
                                  _("_Replace")));
  }
}

static void take_name(Request *request, GFile *folder, GFile *typed)
{
  static const IdptWork work = {NULL, run_look_up, names_looked_up, free_look_up};
  const char *const only[] = {request->extension, NULL};
  g_autofree char *stem = g_file_get_basename(typed);
  g_autoptr(GError) error = NULL;
  if (!idpt_extension_check(stem, request->extensions != NULL ? request->extensions : only, &error))
    *strrchr(stem, '.') = '\0';
  else if (idpt_extension_names_format(stem)) {
    request->chosen(request->data, typed);
    return;
  }

  g_autofree char *longer = g_strconcat(stem, ".", request->extension, NULL);
  g_autoptr(GFile) file = g_file_get_child(folder, longer);
  if (error != NULL)
    raise_doubt(request, file,
                idpt_message_new(request->parent, _("Choose another name"), error->message));
  else
    start_look_up(request, &work, typed, file);
}

static void on_response(GtkFileChooser *chooser, int response, Request *request)
{
  g_autoptr(GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
  g_autoptr(GFile) folder = file != NULL ? g_file_get_parent(file) : NULL;
  drop_chooser(request);
  if (folder != NULL) {
    g_autofree char *uri = g_file_get_uri(folder);
    g_settings_set_string(idpt_settings_get(), "export-folder", uri);
  }
  if (folder != NULL && request->extension != NULL)
    take_name(request, folder, file);
  else if (file != NULL)
    request->chosen(request->data, file);
}

static void new_chooser(Request *request, const char *title)
{
  const GtkFileChooserAction action =
      request->extension != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
  request->chooser =
      GTK_FILE_CHOOSER(gtk_file_chooser_native_new(title, request->parent, action, NULL, NULL));
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(request->chooser), TRUE);
  g_signal_connect(request->chooser, "response", G_CALLBACK(on_response), request);
}

static void show_chooser(void *data)
{
  Request *request = data;
  stop_looking(request);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(request->chooser));
}

static void folder_looked_up(void *owner, void *data, G_GNUC_UNUSED const GError *error)
{
  Request *request = owner;
  const LookUp *found = data;
  if (found->types[0] == G_FILE_TYPE_DIRECTORY)
    gtk_file_chooser_set_current_folder(request->chooser, found->files[0], NULL);
  show_chooser(request);
}

/* GTK would answer a folder that is gone with an error dialog. */
static void show_in_folder(Request *request, GFile *wanted)
{
  static const IdptWork work = {NULL, run_look_up, folder_looked_up, free_look_up};
  g_autofree char *uri = g_settings_get_string(idpt_settings_get(), "export-folder");
  g_autoptr(GFile) folder = wanted != NULL ? g_object_ref(wanted) : g_file_new_for_uri(uri);
  if (!g_file_is_native(folder)) {
    show_chooser(request);
    return;
  }
  start_look_up(request, &work, folder, NULL);
  request->patience = g_timeout_add_once(FOLDER_PATIENCE_MS, show_chooser, request);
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

void idpt_choose_view_to_open(GtkWindow *parent, IdptFileChosen chosen, void *data)
{
  Request *request = begin_request((Request){parent, chosen, .data = data});
  new_chooser(request, _("Open a View or Lesson"));
  add_filter(request->chooser, _("Views and lessons"), "idpt");
  add_filter(request->chooser, _("All files"), NULL);
  show_in_folder(request, NULL);
}

static void ask_for_name(Request *request, GFile *folder, const char *name)
{
  new_chooser(request, _("Save As"));
  gtk_file_chooser_set_current_name(request->chooser, name);
  show_in_folder(request, folder);
}

void idpt_choose_file_to_save(GtkWindow *parent, const IdptFileSuggestion *suggestion,
                              IdptFileChosen chosen, void *data)
{
  g_autofree char *name = g_strconcat(suggestion->stem, ".", suggestion->extension, NULL);
  ask_for_name(begin_request((Request){parent, chosen, data, suggestion->extension,
                                       .extensions = suggestion->extensions}),
               suggestion->folder, name);
}
