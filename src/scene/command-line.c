#include "scene/command-line.h"

#include "base/choice.h"
#include "base/error.h"
#include "scene/key-text.h"

#include <glib/gi18n.h>

struct IdptCommandLine {
  GOptionGroup *group;
  GStringChunk *texts;
  GPtrArray *repeats;
  GArray *options; /* of const IdptOption * */
  GArray *scene;   /* the IdptAssignments to the scene's options */
  GArray *own;     /* and those to the program's own */
};

/* By "-o", "--output" or "--no-log"; NULL if the command line does not take it. */
static const IdptOption *find_option(const IdptCommandLine *line, const char *spelling)
{
  for (unsigned i = 0; i < line->options->len; i++) {
    const IdptOption *option = g_array_index(line->options, const IdptOption *, i);
    const char *name = spelling + strlen("--");
    if (spelling[1] != '-'
            ? spelling[1] == option->letter
            : g_str_equal(name, option->name) ||
                  (option->type == &idpt_type_switch && g_str_has_prefix(name, "no-") &&
                   g_str_equal(name + strlen("no-"), option->name)))
      return option;
  }
  return NULL;
}

static IdptAssignment *find_assignment(const GArray *assignments, const char *name)
{
  for (unsigned i = 0; i < assignments->len; i++)
    if (g_str_equal(g_array_index(assignments, IdptAssignment, i).option->name, name))
      return &g_array_index(assignments, IdptAssignment, i);
  return NULL;
}

static const char *keep(IdptCommandLine *line, char *text)
{
  const char *kept = g_string_chunk_insert(line->texts, text);
  g_free(text);
  return kept;
}

static gboolean remember(const char *spelling, const char *value, void *data,
                         G_GNUC_UNUSED GError **error)
{
  IdptCommandLine *line = data;
  const IdptOption *option = find_option(line, spelling);
  if (value == NULL)
    value = option->type == &idpt_type_switch && !g_str_equal(spelling + strlen("--"), option->name)
                ? "false"
                : "true";
  const IdptAssignment assignment = {option, g_string_chunk_insert(line->texts, value)};
  GArray *assignments = option->section != 0 ? line->scene : line->own;
  IdptAssignment *earlier = find_assignment(assignments, option->name);
  if (earlier == NULL || option->type == &idpt_type_triangles) {
    g_array_append_val(assignments, assignment);
  } else if (idpt_option_is_list(option)) {
    earlier->text = keep(line, g_strconcat(earlier->text, ",", value, NULL));
  } else if (!g_str_equal(earlier->text, value)) {
    g_autofree char *excerpt = idpt_error_quote(value);
    /* Translators: the name of an option, and its value. */
    g_ptr_array_add(line->repeats,
                    g_strdup_printf(_("--%s is given more than once, and the last counts: %s"),
                                    option->name, excerpt));
    *earlier = assignment;
  }
  return TRUE;
}

void idpt_command_line_add(IdptCommandLine *line, const IdptOption *option)
{
  const char *help = _(option->help);
  if (option->choices != NULL) {
    g_autofree char *choices = idpt_choice_format_all(option->choices);
    help = keep(line, g_strconcat(help, ": ", choices, NULL));
  }
  const int flags = option->value_name != NULL ? G_OPTION_FLAG_FILENAME : G_OPTION_FLAG_NO_ARG;
  GOptionEntry entries[3] = {{option->name, option->letter, flags, G_OPTION_ARG_CALLBACK, remember,
                              help, option->value_name}};
  /* --no-NAME undoes a saved view's switch. The help shows one of the two. */
  if (option->type == &idpt_type_switch) {
    entries[1] = entries[0];
    entries[1].long_name = keep(line, g_strconcat("no-", option->name, NULL));
    entries[option->negated ? 0 : 1].flags |= G_OPTION_FLAG_HIDDEN;
  }
  g_option_group_add_entries(line->group, entries);
  g_array_append_val(line->options, option);
}

static void free_line(void *data)
{
  IdptCommandLine *line = data;
  g_string_chunk_free(line->texts);
  g_ptr_array_unref(line->repeats);
  g_array_unref(line->options);
  g_array_unref(line->scene);
  g_array_unref(line->own);
  g_free(line);
}

IdptCommandLine *idpt_command_line_new(GOptionContext *context, IdptSection sections)
{
  IdptCommandLine *line = g_new(IdptCommandLine, 1);
  *line = (IdptCommandLine){
      .group = g_option_group_new(NULL, NULL, NULL, line, free_line),
      .texts = g_string_chunk_new(1024),
      .repeats = g_ptr_array_new_null_terminated(1, g_free, TRUE),
      .options = g_array_new(FALSE, FALSE, sizeof(const IdptOption *)),
      .scene = g_array_new(FALSE, FALSE, sizeof(IdptAssignment)),
      .own = g_array_new(FALSE, FALSE, sizeof(IdptAssignment)),
  };
  g_option_context_set_main_group(context, line->group);
  IDPT_FOR_EACH_OPTION (option)
    if (option->section & sections)
      idpt_command_line_add(line, option);
  return line;
}

static bool refuse_unknown(const IdptCommandLine *line, const char *spelling,
                           const char *const *others, GError **error)
{
  g_autoptr(GPtrArray) known = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  for (unsigned i = 0; i < line->options->len; i++) {
    const IdptOption *option = g_array_index(line->options, const IdptOption *, i);
    g_ptr_array_add(known, g_strconcat("--", option->name, NULL));
    if (option->type == &idpt_type_switch)
      g_ptr_array_add(known, g_strconcat("--no-", option->name, NULL));
  }
  for (; *others != NULL; others++)
    g_ptr_array_add(known, g_strdup(*others));
  g_autofree char *excerpt = idpt_error_quote(spelling);
  /* Translators: a command such as "idpt list", what was typed, and the command again. */
  idpt_refuse(error, _("“%s” does not take “%s”; see “%s --help”"), g_get_prgname(), excerpt,
              g_get_prgname());
  return idpt_choice_suggest(spelling, (const char *const *)known->pdata, error);
}

bool idpt_command_line_prepare(const IdptCommandLine *line, char **argv, const char *const *others,
                               GError **error)
{
  for (argv++; *argv != NULL && !g_str_equal(*argv, "--"); argv++) {
    /* -3 is a number. */
    if ((*argv)[0] != '-' || g_ascii_isdigit((*argv)[1]) || g_strv_contains(others, *argv))
      continue;
    const char *value = *argv + strcspn(*argv, "=");
    g_autofree char *typed = g_strndup(*argv, (size_t)(value - *argv)),
                    *name = idpt_key_text_fold(typed);
    g_autofree char *spelling =
        strlen(typed) == strlen("-o") ? g_strdup(typed) : g_strconcat("--", name, NULL);
    const IdptOption *option = find_option(line, spelling);
    if (option == NULL)
      return refuse_unknown(line, typed, others, error);
    /* GOption would take --multiples=false for --multiples. */
    if (option->value_name == NULL && *value != '\0')
      return idpt_refuse(error, _("%s takes no value"), spelling);

    const bool value_follows = option->value_name != NULL && *value == '\0' && argv[1] != NULL;
    char *respelt = g_strconcat(spelling, value, NULL);
    g_free(*argv);
    *argv = respelt;
    argv += value_follows;
  }
  return true;
}

const char *const *idpt_command_line_get_repeats(const IdptCommandLine *line)
{
  return (const char *const *)line->repeats->pdata;
}

char *idpt_command_line_note_reading(const IdptCommandLine *line, const IdptScene *scene)
{
  return idpt_scene_note_reading(scene, line->scene);
}

const char *idpt_command_line_get(const IdptCommandLine *line, const char *name)
{
  const IdptAssignment *given = find_assignment(line->own, name);
  given = given != NULL ? given : find_assignment(line->scene, name);
  return given != NULL ? given->text : NULL;
}

bool idpt_command_line_has(const IdptCommandLine *line, IdptSection sections)
{
  for (unsigned i = 0; i < line->scene->len; i++)
    if (g_array_index(line->scene, IdptAssignment, i).option->section & sections)
      return true;
  return false;
}

bool idpt_command_line_blame(const char *name, GError **error)
{
  g_prefix_error(error, "--%s: ", name);
  return false;
}

static void advise(GError **error, IdptError code, const char *advice)
{
  if (error == NULL || advice == NULL || !g_error_matches(*error, IDPT_ERROR, (int)code))
    return;
  char *message = g_strconcat((*error)->message, "\n", _(advice), NULL);
  g_free((*error)->message);
  (*error)->message = message;
}

bool idpt_command_line_apply(const IdptCommandLine *line, IdptScene *scene, GError **error)
{
  const IdptAssignment *refused = idpt_scene_assign(scene, line->scene, error);
  if (refused == NULL)
    return true;
  advise(error, IDPT_ERROR_TOO_LARGE, refused->option->advice);
  return idpt_command_line_blame(refused->option->name, error);
}

void idpt_command_line_advise(GError **error)
{
  advise(error, IDPT_ERROR_SIDE_LIMIT, IDPT_SIDE_LIMIT_ADVICE);
  advise(error, IDPT_ERROR_MULTIPLES_LIMIT,
         N_("Add --a-max 1e8 or less, or leave out --multiples."));
  advise(error, IDPT_ERROR_ENDLESS,
         N_("Add a bound such as --c-max 1000, or --per-family with a bound on d. "
            "“idpt list” can also stop at --limit, unless reversed."));
}
