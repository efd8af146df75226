#include "export/formula-rows.h"

#include "base/fraction.h"
#include "export/digits.h"

enum {
  BATCH_ROWS = 128, /* evaluated at once */
};

/* The text of one value: in `quick` if it fits 128 bits, else in `long_text`. */
typedef struct {
  char quick[2 * IDPT_DIGITS_ROOM + 3];
  char *long_text;
} Cell;

static void cell_clear(Cell *cell)
{
  g_clear_pointer(&cell->long_text, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cell, cell_clear)

/* `value` is from idpt_formula_evaluate_rows(). The text lasts until the cell is used again. */
static const char *format_formula(Cell *cell, const IdptFormula *formula, const IdptTriangle *row,
                                  IdptFraction value, GError **error)
{
  if (value.denominator == 0) {
    IDPT_FRACTION(exact);
    cell_clear(cell);
    if (idpt_formula_evaluate_row(formula, row, exact, error))
      cell->long_text = idpt_fraction_format(exact, IDPT_DIGITS_PLAIN, SIZE_MAX);
    return cell->long_text;
  }
  const uint32_t *digits = idpt_digits_table();
  const IdptWide bits = (IdptWide)value.numerator;
  char *at = stpcpy(cell->quick, value.numerator < 0 ? "-" : "");
  at = idpt_digits_put(digits, at, value.numerator < 0 ? -bits : bits);
  if (value.denominator != 1)
    at = idpt_digits_put(digits, stpcpy(at, "/"), (IdptWide)value.denominator);
  *at = '\0';
  return cell->quick;
}

/* NULL for the r of a multiple. */
static const char *format_quantity(Cell *cell, IdptQuantity quantity, const IdptTriangle *row)
{
  const IdptWide value = idpt_triangle_get(row, quantity);
  if (quantity == IDPT_QUANTITY_ANGLE) {
    cell_clear(cell);
    return cell->long_text = idpt_angle_format_shown(value, IDPT_DIGITS_PLAIN);
  }
  *idpt_digits_put(idpt_digits_table(), cell->quick, value) = '\0';
  return value != 0 ? cell->quick : NULL;
}

bool idpt_formula_rows_append(GString *text, const IdptTableOptions *options,
                              const IdptTableLayout *layout, const IdptTriangle *rows,
                              size_t n_rows, uint64_t index, IdptJob *job, bool *long_numbers,
                              GError **error)
{
  g_auto(Cell) cell = {0};
  IdptFraction values[IDPT_MAX_FORMULA_COLUMNS][BATCH_ROWS];
  for (size_t k = 0; k < n_rows; k++) {
    if (k % BATCH_ROWS == 0 && !idpt_job_check(job, error))
      return false;
    g_string_append(text, idpt_table_layout_lead(layout, index + k));
    for (size_t i = 0; i < options->n_columns; i++) {
      const IdptFormula *formula = idpt_table_options_get_formula(options, i);
      const char *value;
      if (formula != NULL) {
        IdptFraction *batch = values[options->columns[i] - IDPT_N_QUANTITIES];
        if (k % BATCH_ROWS == 0)
          idpt_formula_evaluate_rows(formula, rows + k, MIN(n_rows - k, BATCH_ROWS), batch);
        value = format_formula(&cell, formula, &rows[k], batch[k % BATCH_ROWS], error);
        if (value == NULL)
          return false;
      } else {
        value = format_quantity(&cell, options->columns[i], &rows[k]);
      }
      if (options->hidden != 0 && idpt_table_options_hide(options, &rows[k], i))
        value = "?";
      *long_numbers |= idpt_table_layout_append(layout, text, i, value);
    }
    g_string_append(text, layout->after);
  }
  return true;
}

bool idpt_formula_rows_measure(const IdptFormula *formula, const IdptTriangle *rows, size_t n_rows,
                               IdptJob *job, size_t *length, GError **error)
{
  g_auto(Cell) cell = {0};
  for (size_t k = 0; k < n_rows; k++) {
    IdptFraction value;
    idpt_formula_evaluate_rows(formula, &rows[k], 1, &value);
    const char *text = format_formula(&cell, formula, &rows[k], value, error);
    if (text == NULL || !idpt_job_check(job, error))
      return false;
    *length = MAX(*length, strlen(text));
  }
  return true;
}
