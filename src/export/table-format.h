/* The formats of a table, and what a user chooses about one. */
#pragma once

#include "core/result.h"

typedef enum {
  IDPT_TABLE_CSV,
  IDPT_TABLE_TSV,
  IDPT_TABLE_JSON,
  IDPT_TABLE_LATEX,
  IDPT_TABLE_LATEX_FRAGMENT,
  IDPT_TABLE_ALIGNED, /* for a terminal */
} IdptTableFormat;

typedef struct {
  IdptTableFormat format;
  IdptQuantity columns[IDPT_N_QUANTITIES];
  size_t n_columns;
  IdptOrder order;
  uint64_t skip;
  uint64_t limit;     /* IDPT_ALL_ROWS for no limit */
  char separator;     /* of a CSV's columns; 0 for a comma */
  bool decimal_comma; /* in a TSV's angles */
} IdptTableOptions;

/* By IdptTableFormat, then NULL. */
extern const char *const idpt_table_format_names[], *const idpt_table_format_extensions[];

/* Spreadsheets round a number with more digits. */
#define IDPT_SPREADSHEET_DIGITS 15

/* Whether spreadsheets open the format. */
bool idpt_table_format_is_spreadsheet(IdptTableFormat format);
/* A translated sentence for the user of such a table that has longer numbers. */
const char *idpt_table_long_numbers_notice(void);
