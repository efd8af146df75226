/* GOption splits the arguments. What it does not know is sorted here, so that -3 is a number. */
#include "cli/arguments.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "cli/terminal.h"
#include "explain/find.h"
#include "export/extension.h"
#include "export/image-options.h"
#include "scene/saved-view.h"

#include <glib/gi18n.h>

struct IdptArguments {
  const IdptCommand *command;
  GOptionContext *context;
  IdptCommandLine *line;
  GPtrArray *operands;
};

static const IdptOption open_option = {
    "open", .value_name = "FILE", .help = N_("Start from a saved view; other options override it")};
static const IdptOption stop_option = {
    "stop", .value_name = "N", .help = N_("If that is a lesson, take its stop N, not the first")};
static const IdptOption output_option = {"output", .letter = 'o', .value_name = "FILE",
                                         .help = N_("Write to this file; - is standard output")};
static const IdptOption threads_option = {"threads", .value_name = "N",
                                          .help = N_("Use N threads, not one for each processor")};
static const IdptOption help_option = {"help", .letter = 'h', .help = N_("Show this help")};

static IdptArguments *arguments_new(const IdptCommand *command)
{
  IdptArguments *arguments = g_new(IdptArguments, 1);
  *arguments = (IdptArguments){
      .command = command,
      .context = g_option_context_new(command->operands),
      .operands = g_ptr_array_new_null_terminated(1, g_free, TRUE),
  };
  GOptionContext *context = arguments->context;
  g_option_context_set_help_enabled(context, FALSE);
  g_option_context_set_ignore_unknown_options(context, TRUE);
  IdptCommandLine *line = arguments->line = idpt_command_line_new(context, command->sections);
  if (command->sections != 0) {
    idpt_command_line_add(line, &open_option);
    idpt_command_line_add(line, &stop_option);
  }
  if (command->writes)
    idpt_command_line_add(line, &output_option);
  for (size_t i = 0; i < G_N_ELEMENTS(command->options); i++)
    for (const IdptOption *option = command->options[i]; option != NULL && option->name != NULL;
         option++)
      idpt_command_line_add(line, option);
  idpt_command_line_add(line, &threads_option);
  idpt_command_line_add(line, &help_option);
  return arguments;
}

void idpt_arguments_free(IdptArguments *arguments)
{
  g_option_context_free(arguments->context);
  g_ptr_array_unref(arguments->operands);
  g_free(arguments);
}

static bool collect_operands(IdptArguments *arguments, char **rest, GError **error)
{
  const IdptCommand *command = arguments->command;
  bool options_ended = false;
  for (; *rest != NULL; rest++) {
    const char *word = *rest;
    if (!options_ended && g_str_equal(word, "--")) {
      options_ended = true;
      continue;
    }
    if (command->operands == NULL) {
      g_autofree char *excerpt = idpt_error_quote(word);
      return idpt_refuse(error, _("“%s” does not take “%s”; see “%s --help”"), g_get_prgname(),
                         excerpt, g_get_prgname());
    }
    g_ptr_array_add(arguments->operands, g_strdup(word));
  }
  return true;
}

IdptArguments *idpt_arguments_parse(const IdptCommand *command, char **argv, GError **error)
{
  g_autoptr(IdptArguments) arguments = arguments_new(command);
  g_auto(GStrv) rest = g_strdupv(argv);
  if (!idpt_command_line_prepare(arguments->line, rest, (const char *[]){NULL}, error) ||
      !g_option_context_parse_strv(arguments->context, &rest, error) ||
      !collect_operands(arguments, rest + 1, error))
    return NULL;
  for (const char *const *note = idpt_command_line_get_repeats(arguments->line); *note != NULL;
       note++)
    idpt_terminal_say(*note);
  return g_steal_pointer(&arguments);
}

char *idpt_arguments_help(const IdptArguments *arguments)
{
  g_autofree char *examples = g_strconcat(_("Examples:"), "\n", arguments->command->examples, NULL);
  g_option_context_set_summary(arguments->context, _(arguments->command->summary));
  g_option_context_set_description(arguments->context, examples);
  return g_strchomp(g_option_context_get_help(arguments->context, TRUE, NULL));
}

const char *idpt_arguments_get(const IdptArguments *arguments, const char *name)
{
  return idpt_command_line_get(arguments->line, name);
}

char *const *idpt_arguments_operands(const IdptArguments *arguments)
{
  return (char *const *)arguments->operands->pdata;
}

char *idpt_arguments_join_operands(const IdptArguments *arguments)
{
  return g_strjoinv(" ", (char **)arguments->operands->pdata);
}

bool idpt_arguments_number(const IdptArguments *arguments, const char *name, uint64_t min,
                           uint64_t max, uint64_t *value, GError **error)
{
  const char *text = idpt_arguments_get(arguments, name);
  return text == NULL || idpt_number_parse_u64(text, min, max, value, error) ||
         idpt_command_line_blame(name, error);
}

bool idpt_arguments_choice(const IdptArguments *arguments, const char *name,
                           const char *const *choices, unsigned *index, GError **error)
{
  const char *text = idpt_arguments_get(arguments, name);
  return text == NULL || idpt_choice_parse(text, choices, index, error) ||
         idpt_command_line_blame(name, error);
}

static void note_foreign_extension(const char *path, const char *format)
{
  g_autofree char *extension = idpt_error_quote(strrchr(path, '.'));
  /* Translators: an extension such as ".xls", then a value of --format such as "csv". */
  g_autofree char *note =
      g_strdup_printf(_("-o: the name ends in %s, but the format inside is %s"), extension, format);
  idpt_terminal_say(note);
}

bool idpt_arguments_format(const IdptArguments *arguments, const char *const *names,
                           const char *const *extensions, unsigned *index, GError **error)
{
  if (idpt_arguments_get(arguments, "format") != NULL)
    return idpt_arguments_choice(arguments, "format", names, index, error);
  const char *path = idpt_arguments_get(arguments, "output");
  idpt_choice_from_extension(path, names, index);
  idpt_choice_from_extension(path, extensions, index);
  for (unsigned i = 0; names[i] != NULL; i++)
    if (i == *index && idpt_extension_is_foreign(path, extensions))
      note_foreign_extension(path, names[i]);
  return true;
}

bool idpt_arguments_require_output(const IdptArguments *arguments, const char *example,
                                   GError **error)
{
  return idpt_arguments_get(arguments, "output") != NULL ||
         idpt_refuse(error, _("Name the file to write, as in “-o %s”"), example);
}

bool idpt_arguments_sheet_output(const IdptArguments *arguments, const char *example,
                                 IdptSheetFormat *format, GError **error)
{
  if (!idpt_arguments_require_output(arguments, example, error))
    return false;
  /* Other commands write PNG and SVG, so whoever gives such a name expects that format. */
  unsigned named = IDPT_IMAGE_PDF;
  idpt_choice_from_extension(idpt_arguments_get(arguments, "output"), idpt_image_format_names,
                             &named);
  if (named != IDPT_IMAGE_PDF && idpt_arguments_get(arguments, "format") == NULL)
    return idpt_refuse(error, _("-o: this command writes a PDF or a web page, so end the name with "
                                ".pdf or .html"));
  *format = IDPT_SHEET_PDF;
  if (!idpt_arguments_format(arguments, idpt_sheet_format_names, idpt_sheet_format_names, format,
                             error))
    return false;
  static const char *const of_paper[] = {"paper", "per-page"};
  for (size_t i = 0; *format == IDPT_SHEET_HTML && i < G_N_ELEMENTS(of_paper); i++)
    if (idpt_arguments_get(arguments, of_paper[i]) != NULL)
      idpt_terminal_take_note(
          /* Translators: %s is the name of an option, such as "paper". */
          g_strdup_printf(_("--%s has no effect on a web page"), of_paper[i]));
  return true;
}

bool idpt_arguments_open(const char *path, IdptSavedView *view, GError **error)
{
  if (idpt_saved_view_load(path, view, error)) {
    if (view->note != NULL)
      idpt_terminal_say(view->note);
    return true;
  }
  /* A file that is not there is bad input too. */
  (*error)->domain = IDPT_ERROR;
  (*error)->code = IDPT_ERROR_INPUT;
  return false;
}

bool idpt_arguments_scene(const IdptArguments *arguments, IdptScene *scene, GError **error)
{
  g_auto(IdptSavedView) view = {.scene = idpt_scene_default()};
  const char *path = idpt_arguments_get(arguments, "open");
  if (path != NULL && !idpt_arguments_open(path, &view, error))
    return idpt_command_line_blame("open", error);
  if (path == NULL && idpt_arguments_get(arguments, "stop") != NULL)
    return idpt_refuse(error, _("--stop: name the lesson with --open"));
  uint64_t stop = 1;
  if (!idpt_arguments_number(arguments, "stop", 1,
                             view.lesson != NULL ? view.lesson->stops->len : 1, &stop, error))
    return false;
  *scene = idpt_scene_copy(stop > 1 ? &idpt_lesson_get_stop(view.lesson, (unsigned)stop - 1)->scene
                                    : &view.scene);
  if (!idpt_command_line_apply(arguments->line, scene, error))
    return false;
  g_autofree char *note = idpt_command_line_note_reading(arguments->line, scene);
  if (note != NULL)
    idpt_terminal_say(note);

  if (scene->plot.log && idpt_arguments_get(arguments, "view") == NULL && !scene->fit &&
      MIN(scene->view.a.min, scene->view.b.min) <= 0)
    return idpt_refuse(
        error,
        _("--log: the saved view does not start above 0. Add --fit, or give another --view"));
  return idpt_scene_check(scene, error) ||
         idpt_command_line_blame(
             idpt_query_can_sort(&scene->query, scene->order.key) ? "view" : "sort", error);
}

void idpt_arguments_say_notice(const IdptResult *result)
{
  if (result != NULL && idpt_result_get_notice(result) != NULL)
    idpt_terminal_say(idpt_result_get_notice(result));
}

IdptResult *idpt_arguments_result(const IdptArguments *arguments, IdptScene *scene, GError **error)
{
  if (!idpt_arguments_scene(arguments, scene, error))
    return NULL;
  IdptResult *result = idpt_result_new(&scene->query, error);
  if (result == NULL)
    idpt_command_line_advise(&scene->query, error);
  idpt_arguments_say_notice(result);
  return result;
}

IdptResult *idpt_arguments_plot_result(IdptScene *scene, double aspect, GError **error)
{
  const IdptQuery given = scene->query;
  IdptResult *result = idpt_result_new(&scene->query, scene->fit ? error : NULL);
  if (result == NULL && !scene->fit) {
    idpt_scene_bound_by_view(scene, aspect);
    result = idpt_result_new(&scene->query, error);
  }
  idpt_command_line_advise(&given, error);
  idpt_arguments_say_notice(result);
  return result;
}

IdptBigTriangle *idpt_arguments_sides(const IdptArguments *arguments, GError **error)
{
  char *const *sides = idpt_arguments_operands(arguments);
  g_autofree char *joined = idpt_arguments_join_operands(arguments);
  g_autoptr(GError) apart = NULL;
  IdptBigTriangle *triangle =
      arguments->operands->len == 3
          ? idpt_big_triangle_parse_sides(sides[0], sides[1], sides[2], &apart)
          : NULL;
  if (triangle != NULL)
    return triangle;
  g_autofree char *reading = NULL;
  g_autoptr(GError) together = NULL;
  if (arguments->operands->len == 0)
    idpt_refuse(&together, _("Give three sides, as in “idpt %s 3 4 5”"), arguments->command->name);
  else
    triangle = idpt_find_or_complete(joined, &reading, &together);
  if (triangle == NULL)
    g_propagate_error(
        error, g_error_copy(apart != NULL && strpbrk(joined, "=:") == NULL ? apart : together));
  else if (reading != NULL)
    idpt_terminal_say(reading);
  return triangle;
}
