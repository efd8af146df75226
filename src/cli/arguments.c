/* GOption splits the arguments. Values stay bytes until they are read, so that the locale has no
 * say in them, and what GOption does not know is sorted here, so that -3 is a number. */
#include "cli/arguments.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "cli/options.h"
#include "scene/query-options.h"
#include "scene/scene-fields.h"

#include <glib/gi18n.h>

struct IdptArguments {
  const IdptCommand *command;
  GOptionContext *context;
  IdptQueryOptions *query; /* NULL for a command that takes none */
  GHashTable *values;      /* by the option's name */
  GPtrArray *negations;    /* the names that start with "no-" */
  GPtrArray *operands;
};

bool idpt_refuse(GError **error, const char *format, ...)
{
  va_list values;
  va_start(values, format);
  g_propagate_error(error, g_error_new_valist(IDPT_ERROR, IDPT_ERROR_INPUT, format, values));
  va_end(values);
  return false;
}

bool idpt_blame(const char *name, GError **error)
{
  g_prefix_error(error, "--%s: ", name);
  return false;
}

static bool takes(const IdptCommand *command, const IdptOption *option)
{
  return option->set == 0 || (command->takes & option->set) != 0;
}

/* By "-o", "--output" or "--no-log". */
static const IdptOption *find_option(const IdptCommand *command, const char *spelling)
{
  const char *name = spelling + strlen(g_str_has_prefix(spelling, "--no-") ? "--no-" : "--");
  for (const IdptOption *option = idpt_options; option->name != NULL; option++)
    if (takes(command, option) &&
        (spelling[1] == '-' ? g_str_equal(name, option->name) : spelling[1] == option->letter))
      return option;
  return NULL;
}

static gboolean remember(const char *spelling, const char *value, void *data,
                         G_GNUC_UNUSED GError **error)
{
  IdptArguments *arguments = data;
  if (value == NULL)
    value = g_str_has_prefix(spelling, "--no-") ? "false" : "true";
  g_hash_table_insert(arguments->values, g_strdup(find_option(arguments->command, spelling)->name),
                      g_strdup(value));
  return TRUE;
}

static void add_option(IdptArguments *arguments, const IdptOption *option)
{
  const int flags =
      option->kind == IDPT_OPTION_VALUE ? G_OPTION_FLAG_FILENAME : G_OPTION_FLAG_NO_ARG;
  GOptionEntry entries[3] = {{option->name, option->letter, flags, G_OPTION_ARG_CALLBACK, remember,
                              option->description, option->value}};
  if (option->kind == IDPT_OPTION_SWITCH || option->kind == IDPT_OPTION_SWITCH_ON) {
    char *negation = g_strconcat("no-", option->name, NULL);
    g_ptr_array_add(arguments->negations, negation);
    entries[1] = entries[0];
    entries[1].long_name = negation;
    entries[option->kind == IDPT_OPTION_SWITCH ? 1 : 0].flags |= G_OPTION_FLAG_HIDDEN;
  }
  g_option_context_add_main_entries(arguments->context, entries, GETTEXT_PACKAGE);
}

static IdptArguments *arguments_new(const IdptCommand *command)
{
  IdptArguments *arguments = g_new(IdptArguments, 1);
  *arguments = (IdptArguments){
      .command = command,
      .context = g_option_context_new(command->operands),
      .values = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
      .negations = g_ptr_array_new_with_free_func(g_free),
      .operands = g_ptr_array_new_null_terminated(1, g_free, TRUE),
  };
  GOptionContext *context = arguments->context;
  g_option_context_set_help_enabled(context, FALSE);
  g_option_context_set_ignore_unknown_options(context, TRUE);
  g_option_context_set_main_group(context, g_option_group_new(NULL, NULL, NULL, arguments, NULL));
  if (command->takes & IDPT_TAKES_QUERY)
    arguments->query = idpt_query_options_new(context);
  for (const IdptOption *option = idpt_options; option->name != NULL; option++)
    if (takes(command, option))
      add_option(arguments, option);
  return arguments;
}

void idpt_arguments_free(IdptArguments *arguments)
{
  g_option_context_free(arguments->context);
  g_clear_pointer(&arguments->query, idpt_query_options_free);
  g_hash_table_unref(arguments->values);
  g_ptr_array_unref(arguments->negations);
  g_ptr_array_unref(arguments->operands);
  g_free(arguments);
}

/* GOption would take --multiples=false for --multiples. */
static bool check_flags(const IdptCommand *command, char **argv, GError **error)
{
  for (; *argv != NULL && !g_str_equal(*argv, "--"); argv++) {
    if (!g_str_has_prefix(*argv, "--") || strchr(*argv, '=') == NULL)
      continue;
    g_autofree char *spelling = g_strndup(*argv, strcspn(*argv, "="));
    const IdptOption *option = find_option(command, spelling);
    if (option != NULL ? option->kind != IDPT_OPTION_VALUE : g_str_equal(spelling, "--multiples"))
      return idpt_refuse(error, _("%s takes no value"), spelling);
  }
  return true;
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
    const bool option = !options_ended && word[0] == '-' && !g_ascii_isdigit(word[1]);
    if (option || command->operands == NULL) {
      g_autofree char *excerpt = idpt_error_quote(word);
      /* Translators: a command such as "list", what was typed, and the command again. */
      return idpt_refuse(error, _("“idpt %s” does not take “%s”; see “idpt %s --help”"),
                         command->name, excerpt, command->name);
    }
    g_ptr_array_add(arguments->operands, g_strdup(word));
  }
  return true;
}

IdptArguments *idpt_arguments_parse(const IdptCommand *command, char **argv, GError **error)
{
  g_autoptr(IdptArguments) arguments = arguments_new(command);
  g_auto(GStrv) rest = g_strdupv(argv);
  if (!check_flags(command, argv, error) ||
      !g_option_context_parse_strv(arguments->context, &rest, error) ||
      !collect_operands(arguments, rest + 1, error))
    return NULL;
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
  return g_hash_table_lookup(arguments->values, name);
}

char *const *idpt_arguments_operands(const IdptArguments *arguments)
{
  return (char *const *)arguments->operands->pdata;
}

bool idpt_arguments_number(const IdptArguments *arguments, const char *name, uint64_t min,
                           uint64_t max, uint64_t *value, GError **error)
{
  const char *text = idpt_arguments_get(arguments, name);
  return text == NULL || idpt_number_parse_u64(text, min, max, value, error) ||
         idpt_blame(name, error);
}

bool idpt_arguments_choice(const IdptArguments *arguments, const char *name,
                           const char *const *choices, unsigned *index, GError **error)
{
  const char *text = idpt_arguments_get(arguments, name);
  return text == NULL || idpt_choice_parse(text, choices, index, error) || idpt_blame(name, error);
}

bool idpt_arguments_format(const IdptArguments *arguments, const char *const *names,
                           unsigned *index, GError **error)
{
  const char *path = idpt_arguments_get(arguments, "output");
  const char *dot = path != NULL ? strrchr(path, '.') : NULL;
  if (dot != NULL) {
    const char *name = g_ascii_strcasecmp(dot, ".tex") == 0   ? "latex"
                       : g_ascii_strcasecmp(dot, ".txt") == 0 ? "table"
                                                              : dot + 1;
    idpt_choice_parse(name, names, index, NULL);
  }
  return idpt_arguments_choice(arguments, "format", names, index, error);
}

bool idpt_arguments_scene(const IdptArguments *arguments, IdptScene *scene, GError **error)
{
  *scene = idpt_scene_default();
  scene->query = idpt_query_open();
  const char *path = idpt_arguments_get(arguments, "open");
  if (path != NULL && !idpt_scene_load(path, scene, error)) {
    /* A file that is not there is bad input too. */
    (*error)->domain = IDPT_ERROR;
    (*error)->code = IDPT_ERROR_INPUT;
    return idpt_blame("open", error);
  }
  if (arguments->query != NULL && !idpt_query_options_apply(arguments->query, &scene->query, error))
    return false;

  if (idpt_arguments_get(arguments, "view") != NULL)
    scene->fit = false;
  for (const IdptField *field = idpt_fields; field->key != NULL; field++) {
    const char *text = idpt_arguments_get(arguments, field->key);
    if (text != NULL && !field->parse(field, text, scene, error))
      return idpt_blame(field->key, error);
  }
  return idpt_scene_check(scene, error) ||
         idpt_blame(idpt_query_can_sort(&scene->query, scene->order.key) ? "view" : "sort", error);
}

IdptResult *idpt_arguments_result(const IdptArguments *arguments, IdptScene *scene, GError **error)
{
  if (!idpt_arguments_scene(arguments, scene, error))
    return NULL;
  IdptResult *result = idpt_result_new(&scene->query, error);
  if (result == NULL)
    idpt_query_options_advise(error);
  return result;
}

IdptBigTriangle *idpt_arguments_sides(const IdptArguments *arguments, GError **error)
{
  char *const *sides = idpt_arguments_operands(arguments);
  g_autofree char *joined = g_strjoinv(" ", (char **)arguments->operands->pdata);
  g_auto(GStrv) parts = g_strsplit(g_strdelimit(joined, "()[]", ' '), ",", -1);
  if (arguments->operands->len == 1 && g_strv_length(parts) == 3)
    sides = parts;
  else if (arguments->operands->len != 3) {
    idpt_refuse(error, _("Give three sides, as in “idpt %s 3 4 5”"), arguments->command->name);
    return NULL;
  }
  return idpt_big_triangle_parse_sides(sides[0], sides[1], sides[2], error);
}
