/* What a table format puts around its numbers. */
#pragma once

#include "export/table-format.h"

/* The text is `header`, the rows, and `footer`. A row is its lead, before[0], a number, before[1],
 * a number, and so on, then `after`. */
typedef struct {
  IdptTableFormat format;
  char separator; /* of a CSV; else 0 */
  char *header;
  char *before[IDPT_MAX_COLUMNS];
  size_t widths[IDPT_MAX_COLUMNS]; /* to which numbers are padded on the left, or 0 */
  const char *absent;              /* stands for the r of a multiple */
  char decimal_mark;               /* of an angle */
  const char *after, *between, *footer;
  uint64_t part_rows; /* a longer table is set in parts of so many rows; or 0 */
  char *between_parts;
} IdptTableLayout;

/* What comes before this row, counted from 0. */
static inline const char *idpt_table_layout_lead(const IdptTableLayout *layout, uint64_t row)
{
  if (row == 0)
    return "";
  return layout->part_rows != 0 && row % layout->part_rows == 0 ? layout->between_parts
                                                                : layout->between;
}

/* Whether the layout depends on how long the numbers are. */
bool idpt_table_layout_needs_digits(IdptTableFormat format);
/* `digits` holds the length of each column's longest number. Fails if LaTeX cannot set that. */
IdptTableLayout *idpt_table_layout_new(const IdptTableOptions *options, const size_t *digits,
                                       GError **error);

typedef struct {
  const char *name;  /* a word, a letter or a formula's text */
  const char *label; /* translated, for LaTeX; NULL for a letter or a formula */
} IdptTableHeading;

typedef struct {
  IdptTableHeading items[IDPT_MAX_COLUMNS];
  size_t n;
} IdptTableHeadings;

IdptTableHeading idpt_table_heading_of(IdptQuantity quantity);
/* The same with these columns, in place of those of the options. */
IdptTableLayout *idpt_table_layout_new_headed(const IdptTableOptions *options,
                                              const IdptTableHeadings *columns,
                                              const size_t *digits, GError **error);
/* Appends the cell of the column at this index, with what goes before it. The value is in plain
 * digits, perhaps with a minus sign, a fraction bar or a decimal point; NULL if it is absent.
 * Returns whether it is too long for a spreadsheet. */
bool idpt_table_layout_append(const IdptTableLayout *layout, GString *text, size_t index,
                              const char *value);
void idpt_table_layout_free(IdptTableLayout *layout);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptTableLayout, idpt_table_layout_free)
