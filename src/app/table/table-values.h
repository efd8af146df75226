/* The values of the formula columns in some rows, as the table shows them. They are worked out on
 * the worker that fetches the rows, and never change. */
#pragma once

#include "base/job.h"
#include "scene/formula-columns.h"

typedef struct IdptTableValues IdptTableValues;

/* Fails only when cancelled. */
IdptTableValues *idpt_table_values_new(const GPtrArray *formulas, const IdptTriangle *rows,
                                       size_t n_rows, IdptJob *job, GError **error);
IdptTableValues *idpt_table_values_ref(IdptTableValues *values);
void idpt_table_values_unref(IdptTableValues *values);

/* A text for each formula, for the row with this index among those given. */
const char *const *idpt_table_values_get_row(const IdptTableValues *values, size_t index);
/* Why the first undefined value is so, with its triangle; NULL if all are defined. */
const char *idpt_table_values_get_problem(const IdptTableValues *values);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptTableValues, idpt_table_values_unref)
