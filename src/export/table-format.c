#include "export/table-format.h"

#include <glib/gi18n.h>

const char *const idpt_table_format_names[] = {"csv",   "tsv", "json", "latex", "latex-fragment",
                                               "table", NULL};

const char *const idpt_table_format_extensions[] = {"csv", "tsv", "json", "tex",
                                                    "tex", "txt", NULL};

bool idpt_table_format_is_spreadsheet(IdptTableFormat format)
{
  return format == IDPT_TABLE_CSV || format == IDPT_TABLE_TSV;
}

const char *idpt_table_long_numbers_notice(void)
{
  return _("Spreadsheets round numbers of more than 15 digits, so import this table’s columns as "
           "text.");
}
