/* Rows of triangles of any size, in the formats of table.h. */
#pragma once

#include "explain/big-list.h"
#include "export/table.h"

/* The first options->limit rows for a d that has a family. The order and skip do not apply.
 * `long_numbers` is as for idpt_table_save(). */
bool idpt_family_table_save(const mpz_t d, const IdptTableOptions *options, const char *path,
                            IdptJob *job, bool *long_numbers, GError **error);
/* The same for a list. */
bool idpt_big_list_save(const IdptBigList *list, const IdptTableOptions *options, const char *path,
                        IdptJob *job, bool *long_numbers, GError **error);
