/* Walks a family with GMP, and writes it through the same layouts as any other table. */
#include "export/family-table.h"

#include "base/big.h"
#include "base/number-format.h"
#include "base/output.h"
#include "explain/family-report.h"
#include "export/table-layout.h"

enum {
  MEASURED_ROWS = 10000, /* columns line up this far */
  BUFFER_SIZE = 1 << 16,
};

static void advance(IdptBigTriangle **triple)
{
  g_autoptr(IdptBigTriangle) previous = *triple;
  *triple = idpt_family_next_triangle(previous);
}

static char *format_cell(const IdptBigTriangle *triple, IdptQuantity quantity)
{
  IDPT_BIG(value);
  idpt_big_triangle_get(triple, quantity, value);
  if (quantity == IDPT_QUANTITY_ANGLE)
    return idpt_angle_format_shown(idpt_big_get_wide(value), IDPT_DIGITS_PLAIN);
  return idpt_number_format_big(value, IDPT_DIGITS_PLAIN);
}

/* Each quantity only grows or only falls along a family, so the first or the last row is the
 * widest. */
static IdptTableLayout *lay_out(const mpz_t d, const IdptTableOptions *options, IdptJob *job,
                                GError **error)
{
  size_t digits[IDPT_N_QUANTITIES] = {0};
  if (idpt_table_layout_needs_digits(options->format)) {
    g_autoptr(IdptBigTriangle) first = idpt_family_first_triangle(d);
    g_autoptr(IdptBigTriangle) last = idpt_big_triangle_ref(first);
    for (uint64_t k = 1; k < MIN(options->limit, MEASURED_ROWS); k++) {
      if (!idpt_job_check(job, error))
        return NULL;
      advance(&last);
    }
    for (size_t i = 0; i < options->n_columns; i++) {
      const IdptQuantity quantity = options->columns[i];
      g_autofree char *cell =
          format_cell(idpt_quantity_falls_with_r(quantity) ? first : last, quantity);
      digits[i] = strlen(cell);
    }
  }
  return idpt_table_layout_new(options, digits, error);
}

/* Returns the length of the row's longest number. */
static size_t append_row(GString *text, const IdptBigTriangle *triple,
                         const IdptTableOptions *options, const IdptTableLayout *layout)
{
  size_t longest = 0;
  for (size_t i = 0; i < options->n_columns; i++) {
    g_autofree char *cell = format_cell(triple, options->columns[i]);
    g_string_append_printf(text, "%s%*s", layout->before[i], (int)layout->widths[i],
                           g_strdelimit(cell, ".", layout->decimal_mark));
    longest = MAX(longest, strlen(cell));
  }
  g_string_append(text, layout->after);
  return longest;
}

bool idpt_family_table_save(const mpz_t d, const IdptTableOptions *options, const char *path,
                            IdptJob *job, bool *long_numbers, GError **error)
{
  g_autoptr(IdptTableLayout) layout = lay_out(d, options, job, error);
  g_autoptr(IdptOutput) output = layout != NULL ? idpt_output_open(path, job, error) : NULL;
  if (output == NULL)
    return false;

  g_autoptr(GString) text = g_string_new(layout->header);
  g_autoptr(IdptBigTriangle) triple = idpt_family_first_triangle(d);
  size_t longest = 0;
  for (uint64_t k = 0; k < options->limit; k++) {
    if (k > 0)
      advance(&triple);
    g_string_append(text, idpt_table_layout_lead(layout, k));
    const size_t length = append_row(text, triple, options, layout);
    longest = MAX(longest, length);
    if (text->len < BUFFER_SIZE)
      continue;
    if (!idpt_output_write(output, text->str, text->len, error))
      return false;
    g_string_truncate(text, 0);
    idpt_job_set_progress(job, (double)k / (double)options->limit);
  }
  if (long_numbers != NULL)
    *long_numbers = longest > IDPT_SPREADSHEET_DIGITS;
  g_string_append(text, layout->footer);
  return idpt_output_write(output, text->str, text->len, error) &&
         idpt_output_finish(output, error);
}
