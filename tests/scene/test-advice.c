/* The advice on a refused command line is read from the message and followed, as a user would. */
#include "base/error.h"
#include "core/result.h"
#include "scene/command-line.h"

enum {
  N_LINES = 400
};

/* Options are kept as a table from their names to their values, which are NULL for a switch. */
static GHashTable *options_new(void)
{
  return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

/* NULL if the options are accepted on top of `start`; else why not, with the advice. */
static char *refusal_of(GHashTable *options, const IdptScene *start, IdptQuery *query)
{
  g_autoptr(GStrvBuilder) words = g_strv_builder_new();
  g_strv_builder_add(words, "idpt");
  GHashTableIter iter;
  g_hash_table_iter_init(&iter, options);
  for (void *name, *value; g_hash_table_iter_next(&iter, &name, &value);)
    g_strv_builder_add_many(words, name, value, NULL);
  g_auto(GStrv) argv = g_strv_builder_end(words);
  g_autofree char *typed = g_strjoinv(" ", argv);
  g_test_message("%s", typed);

  g_autoptr(GOptionContext) context = g_option_context_new(NULL);
  const IdptCommandLine *line = idpt_command_line_new(context, IDPT_SECTION_QUERY);
  g_assert_true(g_option_context_parse_strv(context, &argv, NULL));
  g_auto(IdptScene) scene = idpt_scene_copy(start);
  g_autoptr(GError) error = NULL;
  if (idpt_command_line_apply(line, &scene, &error)) {
    g_autoptr(IdptResult) result = idpt_result_new(&scene.query, &error);
    if (result == NULL)
      idpt_command_line_advise(&scene.query, &error);
  }
  *query = scene.query;
  return error != NULL ? g_strdup(error->message) : NULL;
}

/* Each sentence must fit the options: only one that is there is left out or lowered. */
static void follow(const char *message, GHashTable *options, const IdptScene *start)
{
  g_autoptr(GRegex) pattern = g_regex_new(
      "^(Leave out|Lower the bound to|Add a bound such as|Add) (--[a-z-]+) ?([0-9e]*)[.,]",
      G_REGEX_MULTILINE, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  g_assert_true(g_regex_match(pattern, message, 0, &match));
  for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
    g_auto(GStrv) parts = g_match_info_fetch_all(match);
    const char *verb = parts[1], *name = parts[2], *value = parts[3];
    if (g_str_equal(verb, "Leave out")) {
      g_assert_true(g_hash_table_remove(options, name));
      continue;
    }
    const bool given = !g_hash_table_insert(options, g_strdup(name), g_strdup(value));
    g_autofree char *saved = idpt_scene_get(start, idpt_option_find(name + strlen("--")));
    if (saved == NULL)
      g_assert_cmpint(given, ==, g_str_has_prefix(verb, "Lower"));
  }
}

/* Returns the name of an upper bound that is past its limit, if there is one. */
static char *add_random_options(GRand *random, GHashTable *options)
{
  static const char *const quantities[] = {"a", "b", "c", "d", "n", "gap", "perimeter", "area"};
  char *past_limit = NULL;
  for (size_t i = 0; i < G_N_ELEMENTS(quantities); i++) {
    const int most = g_str_equal(quantities[i], "area") ? 35 : 18;
    g_autofree char *value = g_strdup_printf("1e%d", g_rand_int_range(random, 0, most + 1));
    const char *suffix = "-max";
    switch (g_rand_int_range(random, 0, 20)) {
    case 0:
      g_free(value);
      value = g_strdup_printf("1e%d", most + g_rand_int_range(random, 1, 30));
      g_free(past_limit);
      past_limit = g_strconcat("--", quantities[i], "-max", NULL);
      break;
    case 1:
    case 2:
      break;
    case 3:
      suffix = "-min";
      break;
    case 4:
      suffix = "";
      break;
    default:
      continue;
    }
    g_hash_table_insert(options, g_strconcat("--", quantities[i], suffix, NULL),
                        g_steal_pointer(&value));
  }
  static const char *const others[][2] = {{"--multiples", NULL}, {"--per-family", "5"},
                                          {"--angle-min", "30"}, {"--angle-max", "44.9"},
                                          {"--side", "3e9"},     {"--leg", "1e12"}};
  for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
    if (g_rand_int_range(random, 0, i == 0 ? 3 : 10) == 0)
      g_hash_table_insert(options, g_strdup(others[i][0]), g_strdup(others[i][1]));
  return past_limit;
}

static void test_following_it_works(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  unsigned n_past_limit = 0, n_other_refusals = 0;
  for (int i = 0; i < N_LINES; i++) {
    /* As from a saved view. */
    g_auto(IdptScene) start = idpt_scene_default();
    if (i % 4 == 0)
      start.query.bounds[g_rand_int_range(random, 0, IDPT_QUANTITY_ANGLE)].max = 100;
    g_autoptr(GHashTable) options = options_new();
    g_autofree char *past_limit = add_random_options(random, options);
    IdptQuery query;
    g_autofree char *message = refusal_of(options, &start, &query);
    if (past_limit != NULL)
      g_assert_nonnull(strstr(strchr(message, '\n'), past_limit));
    if (message == NULL)
      continue;
    n_past_limit += past_limit != NULL;
    n_other_refusals += past_limit == NULL;

    if (strstr(message, "do without multiples") != NULL) {
      IdptQuery primitive = query;
      primitive.multiples = false;
      g_autoptr(IdptResult) result = idpt_result_new(&primitive, NULL);
      g_assert_nonnull(result);
    }
    follow(message, options, &start);
    g_autofree char *again = refusal_of(options, &start, &query);
    g_assert_cmpstr(again, ==, NULL);
  }
  g_assert_cmpuint(n_past_limit, >, N_LINES / 10);
  g_assert_cmpuint(n_other_refusals, >, N_LINES / 10);
}

/* Leaving the option out would bring back the saved bound, which it was meant to lift. */
static void test_saved_bound_stays_lifted(void)
{
  g_auto(IdptScene) start = idpt_scene_default();
  start.query.bounds[IDPT_QUANTITY_AREA].max = 6;
  start.query.bounds[IDPT_QUANTITY_C].max = 100;
  g_autoptr(GHashTable) options = options_new();
  g_hash_table_insert(options, g_strdup("--area-max"), g_strdup("1e36"));
  IdptQuery query;
  g_autofree char *message = refusal_of(options, &start, &query);
  g_assert_cmpstr(strchr(message, '\n'), ==, "\nLower the bound to --area-max 25e34.");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/advice/following-it-works", test_following_it_works);
  g_test_add_func("/advice/saved-bound-stays-lifted", test_saved_bound_stays_lifted);
  return g_test_run();
}
