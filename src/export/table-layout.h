/* What a table format puts around its numbers. */
#pragma once

#include "export/table.h"

/* The text is `header`, the rows with `between` between them, and `footer`. A row is before[0], a
 * number, before[1], a number, and so on, then `after`. */
typedef struct {
  char *header;
  char *before[IDPT_N_QUANTITIES];
  size_t widths[IDPT_N_QUANTITIES]; /* to which numbers are padded on the left, or 0 */
  const char *absent;               /* stands for the r of a multiple */
  const char *after, *between, *footer;
} IdptTableLayout;

/* Whether the layout depends on how long the numbers are. */
bool idpt_table_layout_needs_digits(IdptTableFormat format);
/* `digits` holds the length of each column's longest number. Fails if LaTeX cannot set that. */
IdptTableLayout *idpt_table_layout_new(const IdptTableOptions *options, const size_t *digits,
                                       GError **error);
void idpt_table_layout_free(IdptTableLayout *layout);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptTableLayout, idpt_table_layout_free)
