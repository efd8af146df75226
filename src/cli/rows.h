/* What the commands that write rows share. */
#pragma once

#include "cli/arguments.h"
#include "explain/big-list.h"
#include "export/table.h"

/* --limit, --columns, --format and --separator. */
extern const IdptOption idpt_row_options[];

/* `limit` holds unless --limit is given. The caller clears the options, even if this fails. */
bool idpt_rows_read_options(const IdptArguments *arguments, uint64_t limit,
                            IdptTableOptions *options, GError **error);
/* These write to --output, or else to standard output. */
bool idpt_rows_write_result(const IdptArguments *arguments, IdptResult *result,
                            const IdptTableOptions *options, IdptJob *job, GError **error);
bool idpt_rows_write_tally(const IdptArguments *arguments, IdptResult *result,
                           const IdptTallyOptions *tally, const IdptTableOptions *options,
                           IdptJob *job, GError **error);
bool idpt_rows_write_list(const IdptArguments *arguments, const IdptBigList *list,
                          const IdptTableOptions *options, IdptJob *job, GError **error);
