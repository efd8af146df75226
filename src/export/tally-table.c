#include "export/tally-table.h"

#include "base/output.h"
#include "export/table-layout.h"

#include <glib/gi18n.h>

enum {
  MEASURED_ROWS = 10000, /* the columns line up this far */
  BUFFER_SIZE = 1 << 16,
  MOST_COLUMNS = 3,
};

typedef struct {
  const IdptGrouping *grouping;
  const IdptTableOptions *options;
  IdptOutput *output; /* or NULL, to keep all the text */
  GString *text;
  GPtrArray *cells; /* of the rows that are not yet in the text */
  IdptTableLayout *layout;
  uint64_t n_rows; /* in the text */
  bool long_numbers;
} Table;

static Table table_new(const IdptGrouping *grouping, const IdptTableOptions *options)
{
  return (Table){grouping, options, .text = g_string_new(NULL),
                 .cells = g_ptr_array_new_with_free_func(g_free)};
}

static void table_clear(Table *table)
{
  g_clear_pointer(&table->output, idpt_output_free);
  g_clear_pointer(&table->layout, idpt_table_layout_free);
  g_string_free(table->text, TRUE);
  g_ptr_array_unref(table->cells);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

static size_t count_columns(const Table *table)
{
  return idpt_grouping_has_bins(table->grouping) ? 3 : 2;
}

static bool lay_out(Table *table, GError **error)
{
  const IdptGrouping *grouping = table->grouping;
  /* Translators: the titles of a tally's columns. A bin holds the values from one number to
   * another. */
  IdptTableHeadings headings = {{{"from", _("From")}, {"to", _("To")}}, count_columns(table)};
  if (!idpt_grouping_has_bins(grouping))
    headings.items[0] = grouping->formula != NULL
                            ? (IdptTableHeading){.name = idpt_grouping_get_name(grouping)}
                            : idpt_table_heading_of(grouping->quantity);
  headings.items[headings.n - 1] = (IdptTableHeading){"count", _("Triangles")};
  size_t digits[MOST_COLUMNS] = {0};
  for (guint i = 0; i < table->cells->len; i++)
    digits[i % headings.n] = MAX(digits[i % headings.n], strlen(table->cells->pdata[i]));
  table->layout = idpt_table_layout_new_headed(table->options, &headings, digits, error);
  if (table->layout != NULL)
    g_string_append(table->text, table->layout->header);
  return table->layout != NULL;
}

static bool append_rows(Table *table, GError **error)
{
  if (table->layout == NULL && !lay_out(table, error))
    return false;
  const size_t n_columns = count_columns(table);
  for (size_t first = 0; first < table->cells->len; first += n_columns) {
    g_string_append(table->text, idpt_table_layout_lead(table->layout, table->n_rows++));
    for (size_t i = 0; i < n_columns; i++)
      table->long_numbers |=
          idpt_table_layout_append(table->layout, table->text, i, table->cells->pdata[first + i]);
    g_string_append(table->text, table->layout->after);
  }
  g_ptr_array_set_size(table->cells, 0);
  return true;
}

static bool flush(Table *table, GError **error)
{
  const bool written = idpt_output_write(table->output, table->text->str, table->text->len, error);
  g_string_truncate(table->text, 0);
  return written;
}

static bool add_row(const mpq_t group, uint64_t count, void *data, GError **error)
{
  Table *table = data;
  g_ptr_array_add(table->cells, idpt_grouping_format(table->grouping, group, IDPT_DIGITS_PLAIN));
  if (idpt_grouping_has_bins(table->grouping)) {
    IDPT_FRACTION(end);
    mpq_add(end, group, table->grouping->width);
    g_ptr_array_add(table->cells, idpt_grouping_format(table->grouping, end, IDPT_DIGITS_PLAIN));
  }
  g_ptr_array_add(table->cells, idpt_number_format(count, IDPT_DIGITS_PLAIN));
  if (table->layout == NULL && table->cells->len < MEASURED_ROWS * count_columns(table))
    return true;
  return append_rows(table, error) &&
         (table->output == NULL || table->text->len < BUFFER_SIZE || flush(table, error));
}

static bool end_table(Table *table, GError **error)
{
  if (!append_rows(table, error))
    return false;
  g_string_append(table->text, table->layout->footer);
  return true;
}

bool idpt_tally_table_save(IdptResult *result, const IdptTallyOptions *tally,
                           const IdptTableOptions *options, const char *path, IdptJob *job,
                           bool *long_numbers, GError **error)
{
  g_auto(IdptGrouping) grouping;
  if (!idpt_grouping_init(&grouping, tally->subject, tally->width, error))
    return false;
  g_auto(Table) table = table_new(&grouping, options);
  table.output = idpt_output_open(path, job, error);
  if (table.output == NULL ||
      !idpt_tally_stream(result, tally, &grouping, options->limit, add_row, &table, job, error) ||
      !end_table(&table, error))
    return false;
  if (long_numbers != NULL)
    *long_numbers = table.long_numbers;
  return flush(&table, error) && idpt_output_finish(table.output, error);
}

char *idpt_tally_table_to_string(const IdptTally *tally, const IdptTableOptions *options,
                                 GError **error)
{
  g_return_val_if_fail(idpt_tally_is_exact(tally), NULL);
  g_auto(Table) table = table_new(idpt_tally_get_grouping(tally), options);
  for (size_t i = 0; i < idpt_tally_get_length(tally); i++) {
    const IdptTallyRow row = idpt_tally_get_row(tally, i);
    if (!add_row(row.group, row.count, &table, error))
      return NULL;
  }
  return end_table(&table, error) ? g_strdup(table.text->str) : NULL;
}
