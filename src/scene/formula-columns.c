#include "scene/formula-columns.h"

#include "base/error.h"
#include "base/fraction.h"

enum {
  SHOWN_DIGITS = 40, /* as many as any other column has; a longer number is shortened */
};

GStrv idpt_columns_split(const char *text)
{
  GPtrArray *parts = g_ptr_array_new();
  size_t depth = 0;
  for (const char *start = text, *at = text;; at++) {
    depth += *at == '(' || *at == '[';
    depth -= (*at == ')' || *at == ']') && depth > 0;
    if (*at != '\0' && (*at != ',' || depth > 0))
      continue;
    g_ptr_array_add(parts, g_strstrip(g_strndup(start, (size_t)(at - start))));
    if (*at == '\0')
      break;
    start = at + 1;
  }
  g_ptr_array_add(parts, NULL);
  return (GStrv)g_ptr_array_free(parts, FALSE);
}

static void unref_formula(void *formula)
{
  idpt_formula_unref(formula);
}

static bool check_new_column(const GPtrArray *list, const IdptFormula *formula, const char *typed,
                             GError **error)
{
  const char *text = idpt_formula_get_text(formula);
  /* Most likely the rest of a number, as in "c mod 1,000", which must not pass in silence. */
  if (text[strspn(text, "0123456789")] == '\0') {
    g_autofree char *quoted = idpt_error_quote(typed);
    return idpt_refuse(error,
                       _("“%s” is only a number. Commas separate columns, so write numbers without "
                         "them"),
                       quoted);
  }
  for (unsigned i = 0; i < idpt_formula_columns_count(list); i++)
    if (g_str_equal(text, idpt_formula_get_text(list->pdata[i])))
      return idpt_refuse(error, _("“%s” is given twice"), text);
  if (idpt_formula_columns_count(list) < IDPT_MAX_FORMULA_COLUMNS)
    return true;
  g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
              _("A table has at most %d columns that are formulas"), IDPT_MAX_FORMULA_COLUMNS);
  return false;
}

bool idpt_formula_columns_add(GPtrArray **list, const char *text, GError **error)
{
  g_autoptr(IdptFormula) formula = idpt_formula_parse_and_point(text, IDPT_FORMULA_NUMBER, error);
  if (formula == NULL || !check_new_column(*list, formula, text, error))
    return false;
  g_autoptr(GPtrArray) old = *list;
  *list = g_ptr_array_new_with_free_func(unref_formula);
  for (unsigned i = 0; i < idpt_formula_columns_count(old); i++)
    g_ptr_array_add(*list, idpt_formula_ref(old->pdata[i]));
  g_ptr_array_add(*list, g_steal_pointer(&formula));
  return true;
}

char *idpt_formula_columns_format(const GPtrArray *list, const char *except)
{
  GString *text = g_string_new(NULL);
  for (unsigned i = 0; i < idpt_formula_columns_count(list); i++) {
    const char *formula = idpt_formula_get_text(list->pdata[i]);
    if (g_strcmp0(formula, except) != 0)
      g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", formula);
  }
  return g_string_free(text, FALSE);
}

char *idpt_formula_columns_show(const IdptFormula *formula, const IdptTriangle *row,
                                IdptDigits digits, GError **cause)
{
  IDPT_FRACTION(exact);
  return idpt_formula_evaluate_row(formula, row, exact, cause)
             ? idpt_fraction_format(exact, digits, SHOWN_DIGITS)
             /* Translators: in a table, in place of the value of a division by zero. */
             : g_strdup(_("undefined"));
}
