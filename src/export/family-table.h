/* The rows of one family, of any size, in the formats of table.h. */
#pragma once

#include "export/table.h"

#include <gmp.h>

/* The first options->limit rows for a d that has a family. The order and skip do not apply.
 * `long_numbers` is as for idpt_table_save(). */
bool idpt_family_table_save(const mpz_t d, const IdptTableOptions *options, const char *path,
                            IdptJob *job, bool *long_numbers, GError **error);
