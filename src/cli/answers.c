/* The commands that answer a question: count, verify and explain. */
#include "base/error.h"
#include "base/output.h"
#include "cli/arguments.h"
#include "cli/terminal.h"
#include "core/count.h"
#include "core/verify.h"
#include "explain/derivation.h"

#include <glib/gi18n.h>

static void advise_on_count(const IdptQuery *query, GError **error)
{
  idpt_command_line_advise(query, error);
  if (error == NULL || idpt_query_has_condition(query) ||
      !g_error_matches(*error, IDPT_ERROR, IDPT_ERROR_MULTIPLES_LIMIT))
    return;
  g_autofree char *advised = (*error)->message;
  (*error)->message = g_strconcat(advised, "\n",
                                  _("Without --per-family and --where, a count of multiples "
                                    "reaches further: to a ≤ 10¹² and c ≤ 10¹⁸."),
                                  NULL);
}

static bool run_count(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  g_auto(IdptScene) scene = {0};
  if (!idpt_arguments_scene(arguments, &scene, error))
    return false;
  IdptCount count;
  if (!idpt_query_count(&scene.query, job, &count, error)) {
    advise_on_count(&scene.query, error);
    return false;
  }
  if (count.notice != NULL)
    idpt_terminal_say(count.notice);
  g_autofree char *text = idpt_number_format(count.matches, IDPT_DIGITS_PLAIN);
  return idpt_terminal_print(text, error);
}

static char *describe_verdict(const IdptVerdict *verdict)
{
  g_autofree char *by_theorem = idpt_number_format(verdict->by_theorem, IDPT_DIGITS_PLAIN);
  if (verdict->agree)
    return g_strdup_printf(ngettext("Theorem 5 and Euclid’s formula agree on %s triangle.",
                                    "Theorem 5 and Euclid’s formula agree on %s triangles.",
                                    verdict->by_theorem),
                           by_theorem);

  g_autofree char *by_euclid = idpt_number_format(verdict->by_euclid, IDPT_DIGITS_PLAIN);
  GString *text = g_string_new(NULL);
  g_string_printf(text, _("The triangles differ: %s by theorem 5, and %s by Euclid’s formula."),
                  by_theorem, by_euclid);
  if (verdict->witness.c != 0) {
    g_autoptr(IdptBigTriangle) witness = idpt_big_triangle_new_small(&verdict->witness);
    g_autofree char *sides = idpt_big_triangle_format(witness, SIZE_MAX);
    g_string_append_c(text, '\n');
    /* Translators: %s is a triangle. */
    g_string_append_printf(text, _("Only one of them gives %s."), sides);
  }
  return g_string_free(text, FALSE);
}

static bool run_verify(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  g_auto(IdptScene) scene = {0};
  g_autoptr(IdptResult) result = idpt_arguments_result(arguments, &scene, error);
  IdptVerdict verdict;
  if (result == NULL || !idpt_result_verify(result, job, &verdict, error))
    return false;
  g_autofree char *text = describe_verdict(&verdict);
  return idpt_terminal_print(text, error) && verdict.agree;
}

static const char *const formats[] = {"text", "json", "latex", NULL};
static const IdptOption explain_options[] = {
    {"format", .value_name = "FORMAT", .help = N_("Format"), .choices = formats},
    {0},
};

static bool run_explain(const IdptArguments *arguments, IdptJob *job, GError **error)
{

  static char *(*const writers[])(const IdptDerivation *) = {
      idpt_derivation_to_text, idpt_derivation_to_json, idpt_derivation_to_latex};
  unsigned format = 0;
  g_autoptr(IdptBigTriangle) triangle = idpt_arguments_sides(arguments, error);
  if (triangle == NULL ||
      !idpt_arguments_format(arguments, formats, (const char *[]){"txt", "json", "tex", NULL},
                             &format, error))
    return false;
  g_autoptr(IdptDerivation) derivation = idpt_derivation_new(triangle, job, error);
  if (derivation == NULL)
    return false;

  g_autofree char *text = writers[format](derivation);
  g_autofree char *lines = g_strconcat(g_strchomp(text), "\n", NULL);
  const char *path = idpt_arguments_get(arguments, "output");
  idpt_terminal_hide_progress();
  return idpt_output_save_text(path != NULL ? path : "-", lines, job, error) &&
         triangle->kind != IDPT_KIND_NONE;
}

const IdptCommand idpt_command_count = {
    .name = "count",
    .summary = N_("Count the triangles that match a query, without listing them"),
    .examples = "  idpt count --c-max 1e12\n"
                "  idpt count --side 65 --multiples\n",
    .sections = IDPT_SECTION_QUERY,
    .run = run_count,
};

const IdptCommand idpt_command_verify = {
    .name = "verify",
    .summary = N_("Check theorem 5 against Euclid’s formula for a query"),
    .examples = "  idpt verify --c-max 1e7\n",
    .sections = IDPT_SECTION_QUERY,
    .run = run_verify,
};

const IdptCommand idpt_command_explain = {
    .name = "explain",
    .operands = "A B C",
    .summary = N_("Derive a triangle from theorem 5, step by step"),
    .examples = "  idpt explain 20 21 29\n"
                "  idpt explain 10 6 8 --format json\n",
    .options = {explain_options},
    .writes = true,
    .run = run_explain,
};
