/* The command that tests a conjecture: check. */
#include "base/error.h"
#include "cli/arguments.h"
#include "cli/terminal.h"
#include "core/formula.h"

#include <glib/gi18n.h>

/* The result of the triangles of `tested` for which the condition fails. */
static IdptResult *select_failures(const IdptResult *tested, const IdptFormula *condition,
                                   GError **error)
{
  IdptQuery query = *idpt_result_get_query(tested);
  g_autofree char *negated = g_strdup_printf("not (%s)", idpt_formula_get_text(condition));
  return idpt_query_add_condition(&query, negated, error) ? idpt_result_new(&query, error) : NULL;
}

static bool run_check(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  if (idpt_arguments_operands(arguments)[0] == NULL)
    return idpt_refuse(error, _("Give a condition, as in “idpt check 'c prime' --c-max 1000”"));
  g_autofree char *text = idpt_arguments_join_operands(arguments);
  g_autoptr(IdptFormula) condition =
      idpt_formula_parse_and_point(text, IDPT_FORMULA_CONDITION, error);
  if (condition == NULL)
    return false;
  g_auto(IdptScene) scene = {0};
  g_autoptr(IdptResult) tested = idpt_arguments_result(arguments, &scene, error);
  g_autoptr(IdptResult) failures =
      tested != NULL ? select_failures(tested, condition, error) : NULL;
  uint64_t n_tested, n_failures;
  if (failures == NULL || !idpt_result_count(tested, job, &n_tested, error) ||
      !idpt_result_count(failures, job, &n_failures, error))
    return false;

  g_autofree char *verdict =
      idpt_findings_describe(n_tested - n_failures, n_tested, IDPT_DIGITS_PLAIN);
  g_autoptr(GString) answer = g_string_new(NULL);
  g_string_printf(answer, "%s\n%s", idpt_formula_get_reading(condition), verdict);
  if (n_failures > 0) {
    const IdptFindings findings = idpt_result_get_findings(failures);
    g_autoptr(IdptBigTriangle) least = idpt_big_triangle_new_small(&findings.example);
    g_autofree char *sides = idpt_big_triangle_format(least, SIZE_MAX);
    g_string_append_c(answer, '\n');
    /* Translators: %s is a triangle. */
    g_string_append_printf(answer, _("Fails first at %s"), sides);
    g_string_append_c(answer, '.');
  }
  return idpt_terminal_print(answer->str, error) && n_failures == 0;
}

const IdptCommand idpt_command_check = {
    .name = "check",
    .operands = "CONDITION",
    .summary = N_("Test a condition on a query, and give its least counterexample"),
    .examples = "  idpt check '60 | abc' --c-max 1e6\n"
                "  idpt check 'c prime' --a-max 100 --where 'd = 1'\n",
    .sections = IDPT_SECTION_QUERY,
    .run = run_check,
};
