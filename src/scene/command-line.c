#include "scene/command-line.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "core/result.h"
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

/* A later value adds to a list of choices. It replaces one that cannot be read, as it replaces the
 * value of any other option. */
static bool can_be_extended(const IdptAssignment *earlier)
{
  unsigned choices;
  return idpt_option_is_list(earlier->option) &&
         idpt_choice_parse_set(earlier->text, earlier->option->choices, &choices, NULL);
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
  if (earlier == NULL || option->type == &idpt_type_triangles || option->type == &idpt_type_pins ||
      option->type == &idpt_type_condition) {
    g_array_append_val(assignments, assignment);
  } else if (can_be_extended(earlier)) {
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

/* Whether the word is several options of one letter, such as -ho, which GOption takes apart. */
static bool is_group_of_letters(const IdptCommandLine *line, const char *word)
{
  if (strlen(word) <= strlen("-o"))
    return false;
  for (const char *letter = word + 1; *letter != '\0'; letter++)
    if (*letter == '-' || find_option(line, (const char[]){'-', *letter, '\0'}) == NULL)
      return false;
  return true;
}

bool idpt_command_line_prepare(const IdptCommandLine *line, char **argv, const char *const *others,
                               GError **error)
{
  for (argv++; *argv != NULL && !g_str_equal(*argv, "--"); argv++) {
    /* -3 is a number. */
    if ((*argv)[0] != '-' || g_ascii_isdigit((*argv)[1]) || g_strv_contains(others, *argv) ||
        is_group_of_letters(line, *argv))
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

/* Adds a line to the error's message. */
G_GNUC_PRINTF(2, 3) static void add_advice(GError *error, const char *format, ...)
{
  va_list values;
  va_start(values, format);
  g_autofree char *advice = g_strdup_vprintf(format, values);
  va_end(values);
  g_autofree char *message = error->message;
  error->message = g_strconcat(message, "\n", advice, NULL);
}

static char *name_option(IdptUpperBound bound)
{
  return g_strconcat(idpt_quantity_name(bound.quantity), "-max", NULL);
}

/* Short enough to type: "1000", "25e34". */
static char *format_value(IdptWide value)
{
  g_autofree char *digits = idpt_number_format(value, IDPT_DIGITS_PLAIN);
  int length = (int)strlen(digits), zeros = 0;
  for (; length > 1 && digits[length - 1] == '0'; length--)
    zeros++;
  return zeros < 5 ? g_steal_pointer(&digits) : g_strdup_printf("%.*se%d", length, digits, zeros);
}

static char *format_option(const char *name, IdptWide value)
{
  g_autofree char *text = format_value(value);
  return g_strdup_printf("--%s %s", name, text);
}

static void advise_bound(GError *error, const char *name, IdptWide value, bool already_given)
{
  g_autofree char *option = format_option(name, value);
  if (already_given)
    /* Translators: %s is an option with its value, such as "--c-max 1e18". */
    add_advice(error, _("Lower the bound to %s."), option);
  else
    /* Translators: %s is an option with its value, such as "--c-max 1e18". */
    add_advice(error, _("Add %s."), option);
}

static bool is_accepted(const IdptQuery *query)
{
  g_autoptr(IdptResult) result = idpt_result_new(query, NULL);
  return result != NULL;
}

static bool is_upper_bound_past_limit(const IdptAssignment *given)
{
  g_autoptr(GError) error = NULL;
  IdptWide value;
  return given->option->type == &idpt_type_max &&
         !idpt_number_parse_wide(given->text, 0, given->option->limit, &value, &error) &&
         g_error_matches(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE);
}

/* An upper bound past its limit excludes no triangle within the limits, so it can be left out. But
 * if it overrides a bound of `start`, the scene before the options, it has to stay, at its limit.
 * The query may then need one more bound. */
static void advise_on_upper_bounds(const IdptCommandLine *line, const IdptScene *start,
                                   GError *error)
{
  g_autoptr(GArray) mended = g_array_new(FALSE, FALSE, sizeof(IdptAssignment));
  g_autoptr(GArray) at_fault = g_array_new(FALSE, FALSE, sizeof(const IdptOption *));
  g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
  for (unsigned i = 0; i < line->scene->len; i++) {
    IdptAssignment given = g_array_index(line->scene, IdptAssignment, i);
    if (is_upper_bound_past_limit(&given)) {
      g_array_append_val(at_fault, given.option);
      g_autofree char *overridden = idpt_scene_get(start, given.option);
      if (overridden == NULL)
        continue;
      g_ptr_array_add(texts, format_value(given.option->limit));
      given.text = texts->pdata[texts->len - 1];
    }
    g_array_append_val(mended, given);
  }
  g_auto(IdptScene) scene = idpt_scene_copy(start);
  g_autoptr(GError) other_fault = NULL;
  const bool needs_bound =
      idpt_scene_assign(&scene, mended, &other_fault) == NULL && !is_accepted(&scene.query);
  const IdptUpperBound bound = idpt_query_bound_at_limit(&scene.query);
  g_autofree char *needed = needs_bound ? name_option(bound) : NULL;

  for (unsigned i = 0; i < at_fault->len; i++) {
    const IdptOption *option = g_array_index(at_fault, const IdptOption *, i);
    if (g_strcmp0(option->name, needed) == 0)
      continue;
    if (find_assignment(mended, option->name) != NULL)
      advise_bound(error, option->name, option->limit, true);
    else
      /* Translators: %s is the name of an option, such as "area-max". */
      add_advice(error, _("Leave out --%s."), option->name);
  }
  if (needs_bound)
    advise_bound(error, needed, bound.max, find_assignment(line->scene, needed) != NULL);
}

bool idpt_command_line_apply(const IdptCommandLine *line, IdptScene *scene, GError **error)
{
  g_auto(IdptScene) start = idpt_scene_copy(scene);
  const IdptAssignment *refused = idpt_scene_assign(scene, line->scene, error);
  if (refused == NULL)
    return true;
  if (error != NULL && g_error_matches(*error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE)) {
    if (refused->option->type == &idpt_type_max)
      advise_on_upper_bounds(line, &start, *error);
    else if (refused->option->advice != NULL)
      add_advice(*error, "%s", _(refused->option->advice));
  }
  return idpt_command_line_blame(refused->option->name, error);
}

static void advise_on_endless(const IdptQuery *query, GError *error)
{
  const IdptUpperBound bound = idpt_query_bound_near_start(query);
  g_autofree char *name = name_option(bound);
  g_autofree char *option = format_option(name, bound.max);
  /* Translators: %s is an option with its value, such as "--c-max 1000". */
  add_advice(error,
             _("Add a bound such as %s, or --per-family with a bound on d. "
               "“idpt list” can also stop at --limit, unless reversed."),
             option);
}

static void advise_on_limit(const IdptQuery *query, GError *error)
{
  const IdptUpperBound bound = idpt_query_bound_at_limit(query);
  g_autofree char *name = name_option(bound);
  advise_bound(error, name, bound.max, query->bounds[bound.quantity].max != IDPT_UNBOUNDED);
  IdptQuery primitive = *query;
  primitive.multiples = false;
  if (error->code == IDPT_ERROR_MULTIPLES_LIMIT && is_accepted(&primitive))
    add_advice(error, _("Or do without multiples."));
}

void idpt_command_line_advise(const IdptQuery *query, GError **error)
{
  if (error == NULL || *error == NULL || (*error)->domain != IDPT_ERROR)
    return;
  if ((*error)->code == IDPT_ERROR_ENDLESS)
    advise_on_endless(query, *error);
  else if ((*error)->code == IDPT_ERROR_SIDE_LIMIT || (*error)->code == IDPT_ERROR_MULTIPLES_LIMIT)
    advise_on_limit(query, *error);
}
