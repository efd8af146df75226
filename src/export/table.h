/* Rows of a result as text. */
#pragma once

#include "core/result.h"

typedef enum {
  IDPT_TABLE_CSV,
  IDPT_TABLE_TSV,
  IDPT_TABLE_JSON,
  IDPT_TABLE_LATEX,
  IDPT_TABLE_ALIGNED, /* for a terminal */
} IdptTableFormat;

typedef struct {
  IdptTableFormat format;
  IdptQuantity columns[IDPT_N_QUANTITIES];
  size_t n_columns;
  IdptOrder order;
  uint64_t skip;
  uint64_t limit; /* IDPT_ALL_ROWS for no limit */
} IdptTableOptions;

/* By IdptTableFormat, then NULL. */
extern const char *const idpt_table_format_names[], *const idpt_table_format_extensions[];

/* A failed or cancelled save leaves an existing file as it was. */
bool idpt_table_save(IdptResult *result, const IdptTableOptions *options, const char *path,
                     IdptJob *job, GError **error);
/* The whole text in memory, so the caller keeps options->limit small. */
char *idpt_table_to_string(IdptResult *result, const IdptTableOptions *options, IdptJob *job,
                           GError **error);
/* About how many bytes idpt_table_save() would write. It counts the result. */
bool idpt_table_estimate_size(IdptResult *result, const IdptTableOptions *options, IdptJob *job,
                              double *bytes, GError **error);
