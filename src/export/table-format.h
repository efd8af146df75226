/* The formats of a table, and what a user chooses about one. */
#pragma once

#include "core/result.h"
#include "explain/hidden.h"
#include "scene/formula-columns.h"

typedef enum {
  IDPT_TABLE_CSV,
  IDPT_TABLE_TSV,
  IDPT_TABLE_JSON,
  IDPT_TABLE_LATEX,
  IDPT_TABLE_LATEX_FRAGMENT,
  IDPT_TABLE_ALIGNED, /* for a terminal */
} IdptTableFormat;

/* An IdptQuantity, or IDPT_N_QUANTITIES + i for formula i of the table. */
typedef unsigned IdptColumn;

#define IDPT_MAX_COLUMNS (IDPT_N_QUANTITIES + IDPT_MAX_FORMULA_COLUMNS)

typedef struct {
  IdptTableFormat format;
  IdptColumn columns[IDPT_MAX_COLUMNS];
  size_t n_columns;
  GPtrArray *formulas; /* owned; see formula-columns.h */
  IdptOrder order;
  uint64_t skip;
  uint64_t limit;     /* IDPT_ALL_ROWS for no limit */
  char separator;     /* of a CSV's columns; 0 for a comma */
  bool decimal_comma; /* in a TSV's angles */
  IdptHidden hidden;  /* in the row of `selected`, which in LaTeX then has "?" */
  IdptTriangle selected;
} IdptTableOptions;

IdptTableOptions idpt_table_options_copy(const IdptTableOptions *options);
void idpt_table_options_clear(IdptTableOptions *options);
/* Adds the columns of a list such as "a, b, c mod 4". */
bool idpt_table_options_add_columns(IdptTableOptions *options, const char *text, GError **error);
/* That of the column at this index; NULL if the column is a quantity. */
const IdptFormula *idpt_table_options_get_formula(const IdptTableOptions *options, size_t index);
/* Whether this row has "?" in that column, to keep a side hidden. Any formula might give it away.
 */
bool idpt_table_options_hide(const IdptTableOptions *options, const IdptTriangle *row,
                             size_t index);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptTableOptions, idpt_table_options_clear)

/* By IdptTableFormat, then NULL. */
extern const char *const idpt_table_format_names[], *const idpt_table_format_extensions[];

/* Spreadsheets round a number with more digits. */
#define IDPT_SPREADSHEET_DIGITS 15

/* Whether spreadsheets open the format. */
bool idpt_table_format_is_spreadsheet(IdptTableFormat format);
/* A translated sentence for the user of such a table that has longer numbers. */
const char *idpt_table_long_numbers_notice(void);
/* The same for a table whose formulas can give fractions; NULL for any other. */
const char *idpt_table_fractions_notice(const IdptTableOptions *options);
