/* The options are taken as bytes and read only after parsing, so that "10⁶" means the same in
 * every locale and an error can name its option. */
#include "scene/query-options.h"

#include "base/error.h"
#include "base/number-parse.h"

#include <glib/gi18n.h>

typedef enum {
  EQUAL,
  AT_LEAST,
  AT_MOST,
  N_RELATIONS,
} Relation;

typedef struct {
  char *name, *description;
  char *value; /* NULL unless given */
} Option;

struct IdptQueryOptions {
  Option bounds[IDPT_N_QUANTITIES][N_RELATIONS];
  Option per_family, side;
  gboolean multiples;
};

static void add_option(GOptionContext *context, Option *option, const char *name,
                       const char *description)
{
  *option = (Option){g_strdup(name), g_strdup(description), NULL};
  const GOptionEntry entries[] = {{option->name, 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_FILENAME,
                                   &option->value, option->description, "N"},
                                  {0}};
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
}

IdptQueryOptions *idpt_query_options_new(GOptionContext *context)
{
  static const char *const suffixes[] = {"", "-min", "-max"}, *const signs[] = {"=", "≥", "≤"};
  IdptQueryOptions *options = g_new0(IdptQueryOptions, 1);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    if (!idpt_quantity_is_bound(quantity))
      continue;
    const char *name = idpt_quantity_name(quantity);
    const char *symbol = idpt_quantity_symbol(quantity);
    for (Relation relation = 0; relation < N_RELATIONS; relation++) {
      g_autofree char *option = g_strconcat(name, suffixes[relation], NULL);
      g_autofree char *meaning = g_strdup_printf("%s %s N", symbol, signs[relation]);
      add_option(context, &options->bounds[quantity][relation], option, meaning);
    }
  }
  add_option(context, &options->per_family, "per-family", N_("Only the first N matches of each d"));
  add_option(context, &options->side, "side", N_("a, b or c equals N"));
  const GOptionEntry entries[] = {{"multiples", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                   &options->multiples, N_("Include the multiples of IDPTs"), NULL},
                                  {0}};
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  return options;
}

static void clear_option(Option *option)
{
  g_free(option->name);
  g_free(option->description);
  g_free(option->value);
}

void idpt_query_options_free(IdptQueryOptions *options)
{
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    for (Relation relation = 0; relation < N_RELATIONS; relation++)
      clear_option(&options->bounds[quantity][relation]);
  clear_option(&options->per_family);
  clear_option(&options->side);
  g_free(options);
}

bool idpt_query_options_given(const IdptQueryOptions *options)
{
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    for (Relation relation = 0; relation < N_RELATIONS; relation++)
      if (options->bounds[quantity][relation].value != NULL)
        return true;
  return options->per_family.value != NULL || options->side.value != NULL || options->multiples;
}

static void add_advice(GError **error, const char *advice)
{
  char *message = g_strconcat((*error)->message, "\n", advice, NULL);
  g_free((*error)->message);
  (*error)->message = message;
}

static const char *side_limit_advice(void)
{
  return _("--c-max 1e18 keeps any query within the limit.");
}

/* Leaves the value as it is if the option was not given. */
static bool read_option(const Option *option, IdptWide min, IdptWide max, IdptWide *value,
                        GError **error)
{
  if (option->value == NULL || idpt_number_parse_wide(option->value, min, max, value, error))
    return true;
  g_prefix_error(error, "--%s: ", option->name);
  return false;
}

static bool read_length(const Option *option, IdptWide min, IdptWide max, IdptWide *value,
                        GError **error)
{
  if (read_option(option, min, max, value, error))
    return true;
  if (error != NULL && g_error_matches(*error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE))
    add_advice(error, side_limit_advice());
  return false;
}

/* Options for one quantity all hold at once. */
static bool read_range(const Option *options, IdptWide limit, IdptWideInterval *range,
                       GError **error)
{
  if (options[EQUAL].value != NULL)
    *range = (IdptWideInterval){0, IDPT_UNBOUNDED};
  IdptWide value = 0;
  if (!read_length(&options[AT_LEAST], 0, limit, &range->min, error) ||
      !read_length(&options[AT_MOST], 0, limit, &range->max, error) ||
      !read_length(&options[EQUAL], 0, limit, &value, error))
    return false;
  if (options[EQUAL].value != NULL)
    *range = (IdptWideInterval){MAX(range->min, value), MIN(range->max, value)};
  return true;
}

bool idpt_query_options_apply(const IdptQueryOptions *options, IdptQuery *query, GError **error)
{
  IdptQuery changed = *query;
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    if (!read_range(options->bounds[quantity], idpt_quantity_limit(quantity),
                    &changed.bounds[quantity], error))
      return false;
  IdptWide per_family = changed.per_family, side = changed.side;
  if (!read_option(&options->per_family, 1, IDPT_MAX_SIDE, &per_family, error) ||
      !read_length(&options->side, 1, IDPT_MAX_SIDE, &side, error))
    return false;
  changed.per_family = (uint64_t)per_family;
  changed.side = (uint64_t)side;
  changed.multiples = changed.multiples || options->multiples;
  *query = changed;
  return true;
}

void idpt_query_options_advise(GError **error)
{
  if (error == NULL)
    return;
  if (g_error_matches(*error, IDPT_ERROR, IDPT_ERROR_SIDE_LIMIT))
    add_advice(error, side_limit_advice());
  else if (g_error_matches(*error, IDPT_ERROR, IDPT_ERROR_MULTIPLES_LIMIT))
    add_advice(error, _("Add --a-max 1e8 or less, or leave out --multiples."));
  else if (g_error_matches(*error, IDPT_ERROR, IDPT_ERROR_ENDLESS))
    add_advice(error, _("Add a bound such as --c-max 1000, or --per-family with a bound on d. "
                        "“idpt list” can also stop at --limit, unless reversed."));
}
