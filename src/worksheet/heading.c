#include "worksheet/heading.h"

#include "render/typed-text.h"

#include <glib/gi18n.h>

#define SEPARATOR "  ·  "

enum {
  CODE_LENGTH = 4,
};

static bool has_title(const IdptWorksheetOptions *options)
{
  return options->title != NULL && *options->title != '\0';
}

char *idpt_heading_write_title(const IdptWorksheetOptions *options)
{
  if (has_title(options))
    return idpt_typed_text_set_maths(options->title);
  const bool is_school = (options->kinds & IDPT_PROBLEMS_SCHOOL) == options->kinds;
  return g_strdup(is_school ? _("Pythagoras’ theorem") : _("Pythagorean triangles"));
}

char *idpt_heading_write_key_title(const IdptWorksheetOptions *options)
{
  g_autofree char *title = has_title(options) ? idpt_heading_write_title(options) : NULL;
  /* Translators: the title of the page of a worksheet that has the answers. */
  return g_strjoin(": ", _("Answer key"), title, NULL);
}

/* A hash of the problems, in consonants so that it spells no word. */
static void write_code(const GArray *problems, char code[CODE_LENGTH + 1])
{
  static const char letters[] = "BCDFGHJKLMNPQRSTVWXZ";
  uint64_t hash = 0;
  for (unsigned i = 0; i < problems->len; i++) {
    const IdptProblem *problem = &g_array_index(problems, IdptProblem, i);
    const uint64_t facts[] = {problem->kind,    problem->missing, problem->form,
                              problem->sides.a, problem->sides.b, problem->sides.c};
    for (size_t j = 0; j < G_N_ELEMENTS(facts); j++)
      hash = idpt_mix(hash + facts[j]);
  }
  for (unsigned i = 0; i < CODE_LENGTH; i++, hash /= strlen(letters))
    code[i] = letters[hash % strlen(letters)];
  code[CODE_LENGTH] = '\0';
}

char *idpt_heading_identify(const IdptWorksheetOptions *options, const GArray *problems)
{
  char code[CODE_LENGTH + 1];
  write_code(problems, code);
  g_autofree char *seed = idpt_number_format(options->seed, IDPT_DIGITS_PLAIN);
  /* Translators: the number that fixes the random choices, and four letters that name a sheet. */
  g_autofree char *sheet = g_strdup_printf(_("seed %s  ·  sheet %s"), seed, code);
  if (options->level == IDPT_LEVEL_NONE)
    return g_steal_pointer(&sheet);
  return g_strconcat(idpt_level_get_label(options->level), SEPARATOR, sheet, NULL);
}

char *idpt_heading_identify_key(const IdptWorksheetOptions *options, const GArray *problems)
{
  g_autofree char *sheet = idpt_heading_identify(options, problems);
  g_autofree char *query = idpt_query_describe(&options->query, IDPT_DIGITS_PLAIN);
  g_autoptr(GString) kinds = g_string_new(NULL);
  for (unsigned i = 0; i < IDPT_N_PROBLEM_KINDS; i++)
    if (options->kinds & 1U << i)
      g_string_append_printf(kinds, "%s%s", kinds->len > 0 ? SEPARATOR : "",
                             idpt_problem_kind_get_label(1U << i));
  /* Translators: %s is a query, such as "a ≤ 100". */
  g_autofree char *source = *query != '\0' ? g_strdup_printf(_("made from: %s"), query) : NULL;
  g_autofree char *first = g_strjoin(SEPARATOR, sheet, source, NULL);
  return g_strconcat(first, "\n", kinds->str, NULL);
}
