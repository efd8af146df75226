/* Streams a result through a layout. Rows are encoded on the stream's threads, straight into its
 * buffers, unless the table has formulas. */
#include "export/table.h"

#include "base/output.h"
#include "core/stream.h"
#include "core/summary.h"
#include "export/digits.h"
#include "export/formula-rows.h"
#include "export/table-layout.h"
#include "scene/columns.h"

enum {
  MEASURED_ROWS = 2000, /* a table up to this long gets columns that fit exactly */
  WRITTEN_ROWS = 1024,  /* at once, of a table with formulas */
  SAMPLES = 16,         /* places at which the size of a row is taken for an estimate */
};

/* The least number of more than IDPT_SPREADSHEET_DIGITS digits. */
#define LONG_NUMBER UINT64_C(1000000000000000)

/* Punctuation, kept so that one copy of a fixed size writes it. */
typedef struct {
  char text[24];
  size_t length;
} Piece;

typedef struct {
  const IdptTableOptions *options;
  IdptTableLayout *layout;
  Piece before[IDPT_N_QUANTITIES], absent, after;
  IdptOutput *output; /* where the bytes go, or else */
  GString *text;
  _Atomic bool long_numbers;
  IdptJob *job;       /* these two only for a table with formulas */
  uint64_t n_written; /* rows */
} Table;

static void table_clear(Table *table)
{
  g_clear_pointer(&table->layout, idpt_table_layout_free);
  g_clear_pointer(&table->output, idpt_output_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

static Piece piece_new(const char *text)
{
  Piece piece = {0};
  piece.length = g_strlcpy(piece.text, text, sizeof piece.text);
  g_assert(piece.length < sizeof piece.text);
  return piece;
}

static inline char *put_piece(char *at, const Piece *piece)
{
  memcpy(at, piece->text, sizeof piece->text);
  return at + piece->length;
}

/* Whether the format is CSV or TSV, and every column a mere sum of the sides. */
static bool is_simple(const IdptTableOptions *options)
{
  for (size_t i = 0; i < options->n_columns; i++)
    if (idpt_quantities[options->columns[i]].rule != IDPT_RULE_SUM)
      return false;
  return idpt_table_format_is_spreadsheet(options->format);
}

/* Working out all the sums is quicker than asking which one is wanted. */
static size_t encode_simple(const IdptTriangle *rows, size_t n_rows, G_GNUC_UNUSED uint64_t index,
                            char *bytes, void *data)
{
  Table *table = data;
  const IdptTableOptions options = *table->options;
  const uint32_t *digits = idpt_digits_table();
  const char separator = table->before[options.n_columns - 1].text[0];
  char *at = bytes;
  uint64_t most = 0;
  for (const IdptTriangle *row = rows; row < rows + n_rows; row++) {
    uint64_t values[IDPT_N_QUANTITIES];
#pragma GCC unroll 32
    for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
      if (idpt_quantities[quantity].rule == IDPT_RULE_SUM)
        values[quantity] = idpt_triangle_sum(row, idpt_quantities[quantity].weights);
    for (size_t i = 0; i < options.n_columns; i++) {
      at = idpt_digits_put(digits, at, values[options.columns[i]]);
      *at++ = separator;
      most = MAX(most, values[options.columns[i]]);
    }
    at[-1] = '\n';
  }
  if (most >= LONG_NUMBER)
    table->long_numbers = true;
  return (size_t)(at - bytes);
}

static char *pad_left(char *start, char *end, size_t width)
{
  const size_t length = (size_t)(end - start);
  if (length >= width)
    return end;
  memmove(start + width - length, start, length);
  memset(start, ' ', width - length);
  return start + width;
}

static char *put_angle(char *at, const IdptTriangle *row, char decimal_mark)
{
  g_autofree char *text =
      idpt_angle_format_shown(idpt_triangle_get(row, IDPT_QUANTITY_ANGLE), IDPT_DIGITS_PLAIN);
  return stpcpy(at, g_strdelimit(text, ".", decimal_mark));
}

static size_t encode_any(const IdptTriangle *rows, size_t n_rows, uint64_t index, char *bytes,
                         void *data)
{
  Table *table = data;
  const uint32_t *digits = idpt_digits_table();
  char *at = bytes;
  for (size_t k = 0; k < n_rows; k++) {
    at = stpcpy(at, idpt_table_layout_lead(table->layout, index + k));
    for (size_t i = 0; i < table->options->n_columns; i++) {
      if (table->options->hidden != 0 && idpt_table_options_hide(table->options, &rows[k], i)) {
        char *start = put_piece(at, &table->before[i]);
        at = pad_left(start, stpcpy(start, "?"), table->layout->widths[i]);
        continue;
      }
      if (table->options->columns[i] == IDPT_QUANTITY_ANGLE) {
        char *start = put_piece(at, &table->before[i]);
        at = pad_left(start, put_angle(start, &rows[k], table->layout->decimal_mark),
                      table->layout->widths[i]);
        continue;
      }
      const IdptWide value = idpt_triangle_get(&rows[k], table->options->columns[i]);
      if (value >= LONG_NUMBER && !table->long_numbers)
        table->long_numbers = true;
      char *start = put_piece(at, &table->before[i]);
      at = value != 0 ? idpt_digits_put(digits, start, value) : put_piece(start, &table->absent);
      at = pad_left(start, at, table->layout->widths[i]);
    }
    at = put_piece(at, &table->after);
  }
  return (size_t)(at - bytes);
}

static bool write_bytes(const char *bytes, size_t size, void *data, GError **error)
{
  const Table *table = data;
  if (table->output != NULL)
    return idpt_output_write(table->output, bytes, size, error);
  g_string_append_len(table->text, bytes, (gssize)size);
  return true;
}

/* With formulas, the stream only passes the triangles on, in order. */
static size_t encode_triangles(const IdptTriangle *rows, size_t n_rows,
                               G_GNUC_UNUSED uint64_t index, char *bytes, G_GNUC_UNUSED void *data)
{
  memcpy(bytes, rows, n_rows * sizeof *rows);
  return n_rows * sizeof *rows;
}

static bool write_triangles(const char *bytes, size_t size, void *data, GError **error)
{
  Table *table = data;
  IdptTriangle rows[WRITTEN_ROWS];
  g_autoptr(GString) text = g_string_new(NULL);
  for (size_t done = 0; done < size; done += sizeof rows) {
    const size_t n_rows = MIN(size - done, sizeof rows) / sizeof *rows;
    bool long_numbers = false;
    memcpy(rows, bytes + done, n_rows * sizeof *rows);
    if (!idpt_formula_rows_append(g_string_truncate(text, 0), table->options, table->layout, rows,
                                  n_rows, table->n_written, table->job, &long_numbers, error) ||
        !write_bytes(text->str, text->len, table, error))
      return false;
    table->n_written += n_rows;
    table->long_numbers |= long_numbers;
  }
  return true;
}

static IdptSink table_sink(Table *table)
{
  if (table->options->formulas != NULL)
    return (IdptSink){sizeof(IdptTriangle), encode_triangles, write_triangles, table};
  const IdptTableLayout *layout = table->layout;
  /* No lead is longer than that of a new part. */
  size_t row_size =
      strlen(idpt_table_layout_lead(layout, MAX(layout->part_rows, 1))) + sizeof(Piece);
  for (size_t i = 0; i < table->options->n_columns; i++)
    row_size += table->before[i].length + IDPT_DIGITS_ROOM;
  return (IdptSink){row_size, is_simple(table->options) ? encode_simple : encode_any, write_bytes,
                    table};
}

/* No match has a greater value. */
static IdptWide ceiling(const IdptSummary *summary, bool multiples, IdptQuantity quantity)
{
  const IdptTriangle longest = {summary->a.max, summary->b.max, summary->c.max};
  if (quantity == IDPT_QUANTITY_D || quantity == IDPT_QUANTITY_GCD)
    return quantity == IDPT_QUANTITY_D || multiples ? summary->d.max : 1;
  if (quantity == IDPT_QUANTITY_N || quantity == IDPT_QUANTITY_R)
    return longest.a / 2;
  if (quantity == IDPT_QUANTITY_GAP || quantity == IDPT_QUANTITY_ANGLE)
    return quantity == IDPT_QUANTITY_GAP ? longest.b : IDPT_MAX_ANGLE;
  if (idpt_quantities[quantity].rule == IDPT_RULE_EUCLID)
    return idpt_root(longest.c);
  /* m is less than a, and the sides and the other measures grow with every side. */
  return quantity == IDPT_QUANTITY_M ? longest.a : idpt_triangle_get(&longest, quantity);
}

/* The digits of each column's longest number: exact for a short table, enough for a long one.
 * Nothing bounds a formula, so in a long table it goes by the first rows. */
static bool measure(IdptResult *result, const IdptTableOptions *options, IdptJob *job,
                    size_t *digits, GError **error)
{
  g_autofree IdptTriangle *rows = g_new(IdptTriangle, MEASURED_ROWS);
  size_t n_rows;
  if (!idpt_result_get_rows(result, options->order, options->skip,
                            MIN(options->limit, MEASURED_ROWS), job, rows, &n_rows, error))
    return false;
  const bool whole = n_rows < MEASURED_ROWS || n_rows == options->limit;
  IdptSummary summary = {0};
  if (!whole && !idpt_result_summarise(idpt_result_get_whole(result), job, &summary, error))
    return false;

  const bool multiples = idpt_result_get_query(result)->multiples;
  for (size_t i = 0; i < options->n_columns; i++) {
    const IdptFormula *formula = idpt_table_options_get_formula(options, i);
    if (formula != NULL) {
      if (!idpt_formula_rows_measure(formula, rows, n_rows, job, &digits[i], error))
        return false;
      continue;
    }
    IdptWide most = ceiling(&summary, multiples, options->columns[i]);
    for (size_t k = 0; k < n_rows; k++)
      most = MAX(most, idpt_triangle_get(&rows[k], options->columns[i]));
    g_autofree char *text = idpt_quantity_format(options->columns[i], most, IDPT_DIGITS_PLAIN);
    digits[i] = strlen(text);
  }
  return true;
}

static bool lay_out(Table *table, IdptResult *result, IdptJob *job, GError **error)
{
  const IdptTableOptions *options = table->options;
  g_assert(options->n_columns > 0);
  size_t digits[IDPT_MAX_COLUMNS] = {0};
  if (idpt_table_layout_needs_digits(options->format) &&
      !measure(result, options, job, digits, error))
    return false;
  table->layout = idpt_table_layout_new(options, digits, error);
  if (table->layout == NULL)
    return false;
  table->job = job;
  for (size_t i = 0; i < options->n_columns && options->formulas == NULL; i++)
    table->before[i] = piece_new(table->layout->before[i]);
  table->absent = piece_new(table->layout->absent);
  table->after = piece_new(table->layout->after);
  return true;
}

static bool write_table(Table *table, IdptResult *result, IdptJob *job, GError **error)
{
  if (!lay_out(table, result, job, error))
    return false;
  const IdptTableOptions *options = table->options;
  const IdptSink sink = table_sink(table);
  const char *header = table->layout->header, *footer = table->layout->footer;
  return write_bytes(header, strlen(header), table, error) &&
         idpt_result_stream(result, options->order, options->skip, options->limit, &sink, job,
                            error) &&
         write_bytes(footer, strlen(footer), table, error);
}

bool idpt_table_save(IdptResult *result, const IdptTableOptions *options, const char *path,
                     IdptJob *job, bool *long_numbers, GError **error)
{
  g_auto(Table) table = {.options = options, .output = idpt_output_open(path, job, error)};
  if (table.output == NULL || !write_table(&table, result, job, error))
    return false;
  if (long_numbers != NULL)
    *long_numbers = table.long_numbers;
  return idpt_output_finish(table.output, error);
}

char *idpt_table_to_string(IdptResult *result, const IdptTableOptions *options, IdptJob *job,
                           GError **error)
{
  g_auto(Table) table = {.options = options, .text = g_string_new(NULL)};
  const bool written = write_table(&table, result, job, error);
  return g_string_free(table.text, !written);
}

/* The bytes that one row takes. */
static bool size_row(Table *table, const IdptTriangle *row, uint64_t index, size_t *size,
                     GError **error)
{
  if (table->options->formulas != NULL) {
    g_autoptr(GString) text = g_string_new(NULL);
    bool long_numbers = false;
    const bool defined = idpt_formula_rows_append(text, table->options, table->layout, row, 1,
                                                  index, table->job, &long_numbers, error);
    *size = text->len;
    return defined;
  }
  const IdptSink sink = table_sink(table);
  g_autofree char *scratch = g_malloc(sink.row_size);
  *size = sink.encode(row, 1, index, scratch, table);
  return true;
}

bool idpt_table_estimate_size(IdptResult *result, const IdptTableOptions *options, IdptJob *job,
                              double *bytes, GError **error)
{
  g_auto(Table) table = {.options = options};
  uint64_t count;
  if (!idpt_result_count(result, job, &count, error) || !lay_out(&table, result, job, error))
    return false;
  const uint64_t n_rows = MIN(options->limit, count - MIN(count, options->skip));
  /* All the rows are the same in any order, and a jump is quickest in this one. */
  const IdptOrder order = n_rows == count ? (IdptOrder){.key = IDPT_QUANTITY_D} : options->order;

  const IdptTableLayout *layout = table.layout;
  *bytes = (double)(strlen(layout->header) + strlen(layout->footer));
  const uint64_t n_breaks =
      layout->part_rows != 0 && n_rows > 0 ? (n_rows - 1) / layout->part_rows : 0;
  *bytes += (double)n_breaks * (double)strlen(idpt_table_layout_lead(layout, layout->part_rows));
  /* Where a condition has too many matches to reach, rows of the whole stand in for them. */
  const IdptFindings findings = idpt_result_get_findings(result);
  IdptResult *sampled = findings.too_many ? idpt_result_get_whole(result) : result;
  const uint64_t spread = findings.too_many ? findings.total / findings.held : 1;
  for (uint64_t i = 0; i < SAMPLES && n_rows > 0; i++) {
    const uint64_t index = (uint64_t)((IdptWide)n_rows * (2 * i + 1) / SAMPLES / 2);
    IdptTriangle row;
    size_t found, size = 0;
    if (!idpt_result_get_rows(sampled, order, (options->skip + index) * spread, 1, job, &row,
                              &found, error) ||
        (found > 0 && !size_row(&table, &row, MIN(index, 1), &size, error)))
      return false;
    *bytes += (double)size * (double)n_rows / SAMPLES;
  }
  return true;
}

bool idpt_table_foresee_long_numbers(IdptResult *result, const IdptTableOptions *options,
                                     IdptJob *job, bool *long_numbers, GError **error)
{
  size_t digits[IDPT_MAX_COLUMNS] = {0};
  if (!measure(result, options, job, digits, error))
    return false;
  *long_numbers = false;
  for (size_t i = 0; i < options->n_columns; i++)
    *long_numbers |= digits[i] > IDPT_SPREADSHEET_DIGITS;
  return true;
}

IdptTableOptions idpt_table_options_as_shown(const IdptScene *scene, IdptTableFormat format)
{
  IdptTableOptions options = {.format = format, .order = scene->order, .limit = IDPT_ALL_ROWS};
  if (scene->selected != NULL && idpt_big_triangle_to_small(scene->selected, &options.selected))
    options.hidden = scene->figure.hidden;
  for (size_t i = 0; i < IDPT_N_QUANTITIES; i++)
    if (idpt_scene_exports_column(scene, idpt_column_quantity(i)))
      options.columns[options.n_columns++] = idpt_column_quantity(i);
  options.formulas = scene->panes.formulas;
  for (unsigned i = 0; i < idpt_formula_columns_count(options.formulas); i++) {
    IdptQuantity quantity;
    /* A name must not head two columns, since it is a key in JSON. */
    if (!idpt_formula_is_quantity(options.formulas->pdata[i], &quantity) ||
        !idpt_scene_exports_column(scene, quantity))
      options.columns[options.n_columns++] = IDPT_N_QUANTITIES + i;
  }
  return idpt_table_options_copy(&options);
}
