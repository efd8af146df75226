/* Rows of a result as text. */
#pragma once

#include "export/table-format.h"
#include "scene/scene.h"

/* For every row, with the scene's columns and order, and in LaTeX without what it hides. The caller
 * clears them. */
IdptTableOptions idpt_table_options_as_shown(const IdptScene *scene, IdptTableFormat format);

/* A failed or cancelled save leaves an existing file as it was. A formula that is undefined in some
 * row makes it fail. `long_numbers`, which may be NULL, says whether it wrote a number that is too
 * long for a spreadsheet. */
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
