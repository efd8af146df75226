/* Makes each row with GMP as it is needed, and writes it through the same layouts as any other
 * table. */
#include "export/big-table.h"

#include "base/big.h"
#include "base/fraction.h"
#include "base/number-format.h"
#include "base/output.h"
#include "explain/family-report.h"
#include "export/table-layout.h"

enum {
  MEASURED_ROWS = 10000, /* a family's columns line up this far */
  BUFFER_SIZE = 1 << 16,
};

/* The rows of a family, or else of a list. */
typedef struct {
  mpz_srcptr d;
  const IdptBigList *list;
  uint64_t count, measured;
} Rows;

/* Replaces row k − 1, or NULL, by row k. */
static void advance(const Rows *rows, uint64_t k, IdptBigTriangle **triangle)
{
  g_autoptr(IdptBigTriangle) previous = *triangle;
  if (rows->list != NULL)
    *triangle = idpt_big_list_get(rows->list, (unsigned)k);
  else
    *triangle = k == 0 ? idpt_family_first_triangle(rows->d) : idpt_family_next_triangle(previous);
}

/* Sets `cell` to the value in plain digits, or to NULL for the r of a multiple. */
static bool format_cell(const IdptBigTriangle *triangle, const IdptTableOptions *options,
                        size_t index, char **cell, GError **error)
{
  const IdptFormula *formula = idpt_table_options_get_formula(options, index);
  if (formula != NULL) {
    IDPT_FRACTION(exact);
    if (idpt_formula_evaluate(formula, triangle->a, triangle->b, triangle->c, exact, error))
      *cell = idpt_fraction_format(exact, IDPT_DIGITS_PLAIN, SIZE_MAX);
    return *cell != NULL;
  }
  const IdptQuantity quantity = options->columns[index];
  IDPT_BIG(value);
  idpt_big_triangle_get(triangle, quantity, value);
  if (quantity == IDPT_QUANTITY_ANGLE)
    *cell = idpt_angle_format_shown(idpt_big_get_wide(value), IDPT_DIGITS_PLAIN);
  else if (quantity != IDPT_QUANTITY_R || triangle->kind == IDPT_KIND_IDPT)
    *cell = idpt_number_format_big(value, IDPT_DIGITS_PLAIN);
  return true;
}

static IdptTableLayout *lay_out(const Rows *rows, const IdptTableOptions *options, IdptJob *job,
                                GError **error)
{
  size_t digits[IDPT_MAX_COLUMNS] = {0};
  const uint64_t measured = idpt_table_layout_needs_digits(options->format) ? rows->measured : 0;
  g_autoptr(IdptBigTriangle) triangle = NULL;
  for (uint64_t k = 0; k < measured; k++) {
    advance(rows, k, &triangle);
    for (size_t i = 0; i < options->n_columns; i++) {
      g_autofree char *cell = NULL;
      if (!idpt_job_check(job, error) || !format_cell(triangle, options, i, &cell, error))
        return NULL;
      digits[i] = MAX(digits[i], cell != NULL ? strlen(cell) : 1);
    }
  }
  return idpt_table_layout_new(options, digits, error);
}

static bool append_row(GString *text, const IdptBigTriangle *triangle,
                       const IdptTableOptions *options, const IdptTableLayout *layout,
                       bool *long_numbers, GError **error)
{
  for (size_t i = 0; i < options->n_columns; i++) {
    g_autofree char *cell = NULL;
    if (!format_cell(triangle, options, i, &cell, error))
      return false;
    *long_numbers |= idpt_table_layout_append(layout, text, i, cell);
  }
  g_string_append(text, layout->after);
  return true;
}

static bool save(const Rows *rows, const IdptTableOptions *options, const char *path, IdptJob *job,
                 bool *long_numbers, GError **error)
{
  g_autoptr(IdptTableLayout) layout = lay_out(rows, options, job, error);
  g_autoptr(IdptOutput) output = layout != NULL ? idpt_output_open(path, job, error) : NULL;
  if (output == NULL)
    return false;

  g_autoptr(GString) text = g_string_new(layout->header);
  g_autoptr(IdptBigTriangle) triangle = NULL;
  bool has_long_numbers = false;
  for (uint64_t k = 0; k < rows->count; k++) {
    advance(rows, k, &triangle);
    g_string_append(text, idpt_table_layout_lead(layout, k));
    if (!append_row(text, triangle, options, layout, &has_long_numbers, error))
      return false;
    if (text->len < BUFFER_SIZE)
      continue;
    if (!idpt_output_write(output, text->str, text->len, error))
      return false;
    g_string_truncate(text, 0);
    idpt_job_set_progress(job, (double)k / (double)rows->count);
  }
  if (long_numbers != NULL)
    *long_numbers = has_long_numbers;
  g_string_append(text, layout->footer);
  return idpt_output_write(output, text->str, text->len, error) &&
         idpt_output_finish(output, error);
}

bool idpt_family_table_save(const mpz_t d, const IdptTableOptions *options, const char *path,
                            IdptJob *job, bool *long_numbers, GError **error)
{
  const Rows rows = {d, NULL, options->limit, MIN(options->limit, MEASURED_ROWS)};
  return save(&rows, options, path, job, long_numbers, error);
}

bool idpt_big_list_save(const IdptBigList *list, const IdptTableOptions *options, const char *path,
                        IdptJob *job, bool *long_numbers, GError **error)
{
  const uint64_t count = MIN(options->limit, list->len);
  return save(&(Rows){NULL, list, count, count}, options, path, job, long_numbers, error);
}
