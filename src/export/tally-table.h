/* A tally's rows as text, in the formats of table.h. The columns are the quantity or formula and
 * "count", or for bins "from", "to" and "count". Of the table's options, the columns, order and
 * skip do not apply. */
#pragma once

#include "core/tally.h"
#include "export/table-format.h"

/* Tallies the result as it writes. `long_numbers` is as for idpt_table_save(). */
bool idpt_tally_table_save(IdptResult *result, const IdptTallyOptions *tally,
                           const IdptTableOptions *options, const char *path, IdptJob *job,
                           bool *long_numbers, GError **error);
/* All the rows of a tally that is exact. */
char *idpt_tally_table_to_string(const IdptTally *tally, const IdptTableOptions *options,
                                 GError **error);
