/* Columns that are formulas. A list of them is a GPtrArray of IdptFormulas, or NULL for none. */
#pragma once

#include "core/formula.h"

enum {
  IDPT_MAX_FORMULA_COLUMNS = 8
};

static inline unsigned idpt_formula_columns_count(const GPtrArray *list)
{
  return list != NULL ? list->len : 0;
}

/* Cuts at the commas that are outside brackets, so "c, gcd(a, 6)" has two parts. */
GStrv idpt_columns_split(const char *text);
/* Reads one formula and puts a longer list in place of `*list`, which other threads may still be
 * reading. Refuses a bare number, a formula that the list has, and one too many. */
bool idpt_formula_columns_add(GPtrArray **list, const char *text, GError **error);
/* With commas between, and without the formula whose text is `except`, which may be NULL. */
char *idpt_formula_columns_format(const GPtrArray *list, const char *except);

/* A formula's value for people to read, shortened if it is very long. If it has none, this gives a
 * translated word for that, and also sets `cause`. */
char *idpt_formula_columns_show(const IdptFormula *formula, const IdptTriangle *row,
                                IdptDigits digits, GError **cause);
