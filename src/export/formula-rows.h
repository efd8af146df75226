/* The rows of a table that has formulas. A value can be of any length, or undefined, so these do
 * not go straight into a stream's buffers as other rows do. */
#pragma once

#include "export/table-layout.h"

/* Appends rows, the first of which has this index in the table. `long_numbers` is set if one of
 * them has a number that is too long for a spreadsheet. Fails where a formula is undefined, and
 * when the job is cancelled. */
bool idpt_formula_rows_append(GString *text, const IdptTableOptions *options,
                              const IdptTableLayout *layout, const IdptTriangle *rows,
                              size_t n_rows, uint64_t index, IdptJob *job, bool *long_numbers,
                              GError **error);
/* Raises `length` to that of the formula's longest value in these rows. */
bool idpt_formula_rows_measure(const IdptFormula *formula, const IdptTriangle *rows, size_t n_rows,
                               IdptJob *job, size_t *length, GError **error);
