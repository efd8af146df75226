/* idpt-explorer. The options are read before GTK starts, so bad ones need no display. */
#include "app/application.h"
#include "app/dialogs/file-chooser.h"
#include "app/settings.h"
#include "app/window.h"
#include "base/error.h"
#include "base/setup.h"
#include "config.h"
#include "explain/find.h"
#include "scene/query-options.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <stdlib.h>

enum {
  EXIT_BAD_INPUT = 2
};

typedef struct {
  gboolean version;
  char *select;
  char **files;

  bool has_scene;
  IdptScene scene;
  GFile *file;
  GError *refusal; /* of the file, which the window reports: a desktop has no terminal to read */
} Request;

static void clear_request(Request *request)
{
  g_free(request->select);
  g_strfreev(request->files);
  idpt_scene_clear(&request->scene);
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
  request->file = g_file_new_for_commandline_arg(request->files[0]);
  g_autofree char *path = idpt_file_get_path(request->file, &request->refusal);
  request->has_scene = path != NULL && idpt_scene_load(path, &request->scene, &request->refusal);
  if (request->refusal != NULL)
    g_printerr("%s: %s\n", g_get_prgname(), request->refusal->message);
  return true;
}

static bool read_query(Request *request, const IdptQueryOptions *options, GError **error)
{
  IdptScene *scene = &request->scene;
  /* Options amend a saved view's query, but replace the opening one. */
  if (!request->has_scene)
    scene->query = idpt_query_open();
  if (!idpt_query_options_apply(options, &scene->query, error))
    return false;
  g_autoptr(IdptResult) result = idpt_result_new(&scene->query, error);
  if (result == NULL) {
    idpt_query_options_advise(error);
    return false;
  }
  if (!idpt_query_can_sort(&scene->query, scene->order.key))
    scene->order = (IdptOrder){.key = IDPT_QUANTITY_D};
  request->has_scene = true;
  return true;
}

static bool read_selection(Request *request, GError **error)
{
  g_clear_pointer(&request->scene.selected, idpt_big_triangle_unref);
  request->scene.selected = idpt_find_triangle(request->select, error);
  request->has_scene = true;
  if (request->scene.selected == NULL)
    g_prefix_error_literal(error, "--select: ");
  return request->scene.selected != NULL;
}

static bool read_arguments(Request *request, int *argc, char ***argv, GError **error)
{
  const GOptionEntry entries[] = {
      {"select", 0, 0, G_OPTION_ARG_FILENAME, &request->select, N_("Select this triangle"),
       "A,B,C"},
      {"version", 0, 0, G_OPTION_ARG_NONE, &request->version, N_("Show the version"), NULL},
      {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &request->files, NULL,
       N_("[FILE.idpt]")},
      G_OPTION_ENTRY_NULL,
  };
  g_autoptr(GOptionContext) context = g_option_context_new(NULL);
  g_option_context_set_summary(context, _("Explore primitive Pythagorean triples in a window."));
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  g_autoptr(IdptQueryOptions) query = idpt_query_options_new(context);
  return g_option_context_parse(context, argc, argv, error) &&
         (request->files == NULL || read_file(request, error)) &&
         (!idpt_query_options_given(query) || read_query(request, query, error)) &&
         (request->select == NULL || read_selection(request, error));
}

static void on_activate(GtkApplication *application, const Request *request)
{
  IdptWindow *window = idpt_window_new(application, request->has_scene ? &request->scene : NULL);
  gtk_window_present(GTK_WINDOW(window));
  if (request->refusal != NULL)
    idpt_window_refuse_file(window, request->refusal);
  else if (request->file != NULL)
    idpt_window_set_file(window, request->file);
}

static gboolean on_signal(void *application)
{
  g_action_group_activate_action(application, "quit", NULL);
  return G_SOURCE_REMOVE;
}

int main(int argc, char **argv)
{
  idpt_locale_init();
  g_autoptr(GError) error = NULL;
  g_auto(Request) request = {.scene = idpt_scene_default()};
  const bool understood = read_arguments(&request, &argc, &argv, &error);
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
  g_unix_signal_add(SIGINT, on_signal, application);
  g_unix_signal_add(SIGTERM, on_signal, application);
  return g_application_run(G_APPLICATION(application), 0, NULL);
}
