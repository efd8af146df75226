#include "export/table-format.h"

#include "base/error.h"
#include "base/number-parse.h"

#include <glib/gi18n.h>

const char *const idpt_table_format_names[] = {"csv",   "tsv", "json", "latex", "latex-fragment",
                                               "table", NULL};

const char *const idpt_table_format_extensions[] = {"csv", "tsv", "json", "tex",
                                                    "tex", "txt", NULL};

IdptTableOptions idpt_table_options_copy(const IdptTableOptions *options)
{
  if (options->formulas != NULL)
    g_ptr_array_ref(options->formulas);
  return *options;
}

void idpt_table_options_clear(IdptTableOptions *options)
{
  g_clear_pointer(&options->formulas, g_ptr_array_unref);
}

/* A name is looked up first, since the angle is a column and yet no formula. */
static bool find_quantity(const char *text, IdptQuantity *quantity)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  for (*quantity = 0; *quantity < IDPT_N_QUANTITIES; (*quantity)++)
    if (g_ascii_strcasecmp(tidy, idpt_quantity_name(*quantity)) == 0)
      return true;
  g_autoptr(IdptFormula) formula = idpt_formula_parse(text, IDPT_FORMULA_NUMBER, NULL, NULL);
  return formula != NULL && idpt_formula_is_quantity(formula, quantity);
}

static bool add_column(IdptTableOptions *options, const char *text, GError **error)
{
  IdptQuantity quantity;
  if (!find_quantity(text, &quantity)) {
    if (!idpt_formula_columns_add(&options->formulas, text, error))
      return false;
    options->columns[options->n_columns++] = IDPT_N_QUANTITIES + options->formulas->len - 1;
    return true;
  }
  for (size_t i = 0; i < options->n_columns; i++)
    if (options->columns[i] == quantity)
      return idpt_refuse(error, _("“%s” is given twice"), idpt_quantity_name(quantity));
  options->columns[options->n_columns++] = quantity;
  return true;
}

bool idpt_table_options_add_columns(IdptTableOptions *options, const char *text, GError **error)
{
  g_auto(GStrv) parts = idpt_columns_split(text);
  for (char **part = parts; *part != NULL; part++)
    if (!add_column(options, *part, error))
      return false;
  return true;
}

const IdptFormula *idpt_table_options_get_formula(const IdptTableOptions *options, size_t index)
{
  const IdptColumn column = options->columns[index];
  return column >= IDPT_N_QUANTITIES ? options->formulas->pdata[column - IDPT_N_QUANTITIES] : NULL;
}

bool idpt_table_format_is_spreadsheet(IdptTableFormat format)
{
  return format == IDPT_TABLE_CSV || format == IDPT_TABLE_TSV;
}

const char *idpt_table_long_numbers_notice(void)
{
  return _("Spreadsheets round numbers of more than 15 digits, so import this table’s columns as "
           "text.");
}

const char *idpt_table_fractions_notice(const IdptTableOptions *options)
{
  g_autofree char *formulas = idpt_formula_columns_format(options->formulas, NULL);
  if (!idpt_table_format_is_spreadsheet(options->format) ||
      !g_regex_match_simple("[/.]|\\^ *[-(]", formulas, 0, 0))
    return NULL;
  return _("Spreadsheets take a fraction such as 3/4 for a date, so import such a column as text.");
}

bool idpt_table_options_hide(const IdptTableOptions *options, const IdptTriangle *row, size_t index)
{
  /* LaTeX is for a class to read. The other formats are data, which programs expect whole. */
  if (options->format != IDPT_TABLE_LATEX && options->format != IDPT_TABLE_LATEX_FRAGMENT)
    return false;
  const IdptHidden hidden = idpt_hidden_in(options->hidden, &options->selected, row);
  return idpt_table_options_get_formula(options, index) != NULL
             ? hidden != 0
             : idpt_hidden_given_away_by(hidden, (IdptQuantity)options->columns[index]);
}
