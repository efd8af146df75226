/* idpt-explorer. The options are read before GTK starts, so bad ones need no display. */
#include "app/application.h"
#include "app/heap.h"
#include "app/query/presets.h"
#include "app/settings.h"
#include "app/window/window.h"
#include "base/error.h"
#include "base/setup.h"
#include "config.h"
#include "scene/command-line.h"
#include "scene/saved-view.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <stdlib.h>

enum {
  EXIT_BAD_INPUT = 2
};

typedef struct {
  gboolean version;
  char **files;

  bool has_scene;
  IdptSavedView view;
  IdptResult *result; /* made before there is a window, as a refusal ends the program */
  GFile *file;
  GError *refusal; /* of the file, which the window reports: a desktop has no terminal to read */
} Request;

static void clear_request(Request *request)
{
  g_strfreev(request->files);
  idpt_saved_view_clear(&request->view);
  g_clear_pointer(&request->result, idpt_result_unref);
  g_clear_object(&request->file);
  g_clear_error(&request->refusal);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, clear_request)

static bool read_file(Request *request, GError **error)
{
  if (request->files[1] != NULL) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT, _("Give one saved view at a time"));
    return false;
  }
  /* GIO takes any name that begins with a word and a colon for a URI, as in "Week3: triples.idpt".
   */
  const char *name = request->files[0];
  const bool is_uri = !g_file_test(name, G_FILE_TEST_EXISTS) && strstr(name, ":/") != NULL;
  request->file = is_uri ? g_file_new_for_commandline_arg(name) : g_file_new_for_path(name);
  g_autofree char *path = idpt_file_get_path(request->file, &request->refusal);
  request->has_scene =
      path != NULL && idpt_saved_view_load(path, &request->view, &request->refusal);
  if (request->refusal != NULL)
    g_printerr("%s: %s\n", g_get_prgname(), request->refusal->message);
  return true;
}

static bool read_options(Request *request, const IdptCommandLine *line, GError **error)
{
  IdptScene *scene = &request->view.scene;
  /* Options amend a saved view's query, but replace the opening one. */
  if (!request->has_scene && !idpt_command_line_has(line, IDPT_SECTION_QUERY))
    *scene = idpt_preset_new(IDPT_PRESET_QUERY);
  request->has_scene = true;
  if (!idpt_command_line_apply(line, scene, error))
    return false;
  g_autofree char *note = idpt_command_line_note_reading(line, scene);
  if (note != NULL)
    g_printerr("%s: %s\n", g_get_prgname(), note);
  if (!idpt_query_can_sort(&scene->query, scene->order.key))
    scene->order = (IdptOrder){.key = IDPT_QUANTITY_D};
  request->result = idpt_result_new(&scene->query, error);
  idpt_command_line_advise(&scene->query, error);
  return request->result != NULL;
}

static bool read_arguments(Request *request, char **argv, GError **error)
{
  const GOptionEntry entries[] = {
      {"version", 0, 0, G_OPTION_ARG_NONE, &request->version, N_("Show the version"), NULL},
      {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &request->files, NULL,
       N_("[FILE.idpt]")},
      G_OPTION_ENTRY_NULL,
  };
  g_autoptr(GOptionContext) context = g_option_context_new(NULL);
  g_option_context_set_summary(context, _("Explore primitive Pythagorean triples in a window."));
  const IdptSection sections = IDPT_SECTION_QUERY | IDPT_SECTION_TALLY | IDPT_SECTION_SELECTION;
  const IdptCommandLine *line = idpt_command_line_new(context, sections);
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  static const char *const own[] = {"--version", "--help", "--help-all", "-h", "-?", NULL};
  g_autofree char *name = g_path_get_basename(argv[0]);
  g_set_prgname(name);
  g_auto(GStrv) words = g_strdupv(argv);
  if (!idpt_command_line_prepare(line, words, own, error) ||
      !g_option_context_parse_strv(context, &words, error))
    return false;
  for (const char *const *note = idpt_command_line_get_repeats(line); *note != NULL; note++)
    g_printerr("%s: %s\n", name, *note);
  if (request->files != NULL && !read_file(request, error))
    return false;
  if (idpt_command_line_has(line, sections))
    return read_options(request, line, error);
  if (request->has_scene)
    request->result = idpt_result_new(&request->view.scene.query,
                                      request->view.lesson == NULL ? &request->refusal : NULL);
  request->has_scene &= request->refusal == NULL;
  return true;
}

static void on_activate(GtkApplication *application, const Request *request)
{
  IdptWindow *window = idpt_window_new(
      application, request->has_scene ? &request->view.scene : NULL, request->result);
  gtk_window_present(GTK_WINDOW(window));
  if (request->refusal != NULL)
    idpt_files_report_refusal(idpt_window_get_files(window), request->refusal);
  else if (request->file != NULL)
    idpt_files_adopt(idpt_window_get_files(window), request->file, &request->view);
}

static gboolean on_signal(void *application)
{
  g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
  for (const GList *link = windows; link != NULL; link = link->next)
    if (IDPT_IS_WINDOW(link->data))
      idpt_window_close_without_prompt(link->data);
  g_action_group_activate_action(application, "quit", NULL);
  return G_SOURCE_REMOVE;
}

int main(G_GNUC_UNUSED int argc, char **argv)
{
  idpt_heap_init();
  idpt_locale_init();
  g_autoptr(GError) error = NULL;
  g_auto(Request) request = {.view.scene = idpt_scene_default()};
  const bool understood = read_arguments(&request, argv, &error);
  if (understood && request.version) {
    g_print("idpt-explorer %s\n", IDPT_VERSION);
    return EXIT_SUCCESS;
  }
  if (!understood || !idpt_settings_open(&error)) {
    g_printerr("%s: %s\n", g_get_prgname(), error->message);
    return understood ? EXIT_FAILURE : EXIT_BAD_INPUT;
  }
  if (!gtk_init_check()) {
    g_printerr("%s: %s\n", g_get_prgname(),
               _("There is no display to open a window on. The idpt command needs none."));
    return EXIT_FAILURE;
  }

  g_autoptr(AdwApplication) application = idpt_application_new();
  g_signal_connect(application, "activate", G_CALLBACK(on_activate), &request);
  g_unix_signal_add(SIGHUP, on_signal, application);
  g_unix_signal_add(SIGINT, on_signal, application);
  g_unix_signal_add(SIGTERM, on_signal, application);
  return g_application_run(G_APPLICATION(application), 0, NULL);
}
