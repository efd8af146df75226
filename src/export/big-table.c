/* Makes each row with GMP as it is needed, and writes it through the same layouts as any other
 * table. */
#include "export/big-table.h"

#include "base/big.h"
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

static char *format_value(const mpz_t value, IdptQuantity quantity)
{
  if (quantity == IDPT_QUANTITY_ANGLE)
    return idpt_angle_format_shown(idpt_big_get_wide(value), IDPT_DIGITS_PLAIN);
  return idpt_number_format_big(value, IDPT_DIGITS_PLAIN);
}

static IdptTableLayout *lay_out(const Rows *rows, const IdptTableOptions *options, IdptJob *job,
                                GError **error)
{
  size_t digits[IDPT_N_QUANTITIES] = {0};
  if (!idpt_table_layout_needs_digits(options->format))
    return idpt_table_layout_new(options, digits, error);

  IDPT_BIG(value);
  mpz_t most[IDPT_N_QUANTITIES];
  for (size_t i = 0; i < options->n_columns; i++)
    mpz_init(most[i]);
  g_autoptr(IdptBigTriangle) triangle = NULL;
  for (uint64_t k = 0; k < rows->measured && !idpt_job_is_cancelled(job); k++) {
    advance(rows, k, &triangle);
    for (size_t i = 0; i < options->n_columns; i++) {
      idpt_big_triangle_get(triangle, options->columns[i], value);
      if (mpz_cmp(value, most[i]) > 0)
        mpz_swap(value, most[i]);
    }
  }
  for (size_t i = 0; i < options->n_columns; i++) {
    g_autofree char *cell = format_value(most[i], options->columns[i]);
    digits[i] = strlen(cell);
    mpz_clear(most[i]);
  }
  return idpt_job_check(job, error) ? idpt_table_layout_new(options, digits, error) : NULL;
}

/* Returns the length of the row's longest number. */
static size_t append_row(GString *text, const IdptBigTriangle *triangle,
                         const IdptTableOptions *options, const IdptTableLayout *layout)
{
  size_t longest = 0;
  IDPT_BIG(value);
  for (size_t i = 0; i < options->n_columns; i++) {
    const IdptQuantity quantity = options->columns[i];
    idpt_big_triangle_get(triangle, quantity, value);
    g_autofree char *cell = quantity == IDPT_QUANTITY_R && triangle->kind != IDPT_KIND_IDPT
                                ? g_strdup(layout->absent)
                                : format_value(value, quantity);
    g_string_append_printf(text, "%s%*s", layout->before[i], (int)layout->widths[i],
                           g_strdelimit(cell, ".", layout->decimal_mark));
    longest = MAX(longest, strlen(cell));
  }
  g_string_append(text, layout->after);
  return longest;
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
  size_t longest = 0;
  for (uint64_t k = 0; k < rows->count; k++) {
    advance(rows, k, &triangle);
    g_string_append(text, idpt_table_layout_lead(layout, k));
    const size_t length = append_row(text, triangle, options, layout);
    longest = MAX(longest, length);
    if (text->len < BUFFER_SIZE)
      continue;
    if (!idpt_output_write(output, text->str, text->len, error))
      return false;
    g_string_truncate(text, 0);
    idpt_job_set_progress(job, (double)k / (double)rows->count);
  }
  if (long_numbers != NULL)
    *long_numbers = longest > IDPT_SPREADSHEET_DIGITS;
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
