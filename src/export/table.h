/* Rows of a result as text. */
#pragma once

#include "scene/scene.h"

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
  uint64_t limit; /* IDPT_ALL_ROWS for no limit */
  char separator; /* of a CSV's columns; 0 for a comma */
} IdptTableOptions;

/* By IdptTableFormat, then NULL. */
extern const char *const idpt_table_format_names[], *const idpt_table_format_extensions[];

/* Spreadsheets round a number with more digits. */
#define IDPT_SPREADSHEET_DIGITS 15

/* For every row, with the scene's columns and order. */
IdptTableOptions idpt_table_options_as_shown(const IdptScene *scene, IdptTableFormat format);

/* Whether spreadsheets open the format. */
bool idpt_table_format_is_spreadsheet(IdptTableFormat format);
/* A translated sentence for the user of such a table that has longer numbers. */
const char *idpt_table_long_numbers_notice(void);

/* A failed or cancelled save leaves an existing file as it was. `long_numbers`, which may be NULL,
 * says whether it wrote a number that is too long for a spreadsheet. */
bool idpt_table_save(IdptResult *result, const IdptTableOptions *options, const char *path,
                     IdptJob *job, bool *long_numbers, GError **error);
/* The whole text in memory, so the caller keeps options->limit small. */
char *idpt_table_to_string(IdptResult *result, const IdptTableOptions *options, IdptJob *job,
                           GError **error);
/* About how many bytes idpt_table_save() would write. It counts the result. */
bool idpt_table_estimate_size(IdptResult *result, const IdptTableOptions *options, IdptJob *job,
                              double *bytes, GError **error);
/* Whether it would find long numbers. For more than 2000 rows this goes by the result's bounds, and
 * so may err towards yes. */
bool idpt_table_foresee_long_numbers(IdptResult *result, const IdptTableOptions *options,
                                     IdptJob *job, bool *long_numbers, GError **error);
