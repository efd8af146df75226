/* What a tally groups the matches by: a quantity or a formula, value by value or in bins.
 *
 * A group is named by a fraction: its value, or the lower edge of its bin. A bin holds the matches
 * with edge ≤ value < edge + width, and its edges are multiples of the width. */
#pragma once

#include "base/fraction.h"
#include "core/formula.h"
#include "core/query.h"

typedef struct {
  IdptFormula *formula;  /* NULL for a quantity */
  IdptQuantity quantity; /* unless there is a formula */
  mpq_t width;           /* 0 for single values; in degrees for the angle */
} IdptGrouping;

/* Reads the name of a quantity or a formula, and a width unless that is NULL. The caller clears the
 * grouping in any case. */
bool idpt_grouping_init(IdptGrouping *grouping, const char *subject, const char *width,
                        GError **error);
void idpt_grouping_clear(IdptGrouping *grouping);
/* A positive number, as idpt_fraction_parse() reads it. */
bool idpt_grouping_parse_width(const char *text, mpq_t width, GError **error);

static inline bool idpt_grouping_has_bins(const IdptGrouping *grouping)
{
  return mpq_sgn(grouping->width) != 0;
}

static inline bool idpt_grouping_is_by_angle(const IdptGrouping *grouping)
{
  return grouping->formula == NULL && grouping->quantity == IDPT_QUANTITY_ANGLE;
}

/* For files: "area", "c^2 mod 12". */
const char *idpt_grouping_get_name(const IdptGrouping *grouping);
/* For people, translated: "Area", "c² mod 12". */
const char *idpt_grouping_get_label(const IdptGrouping *grouping);
/* A value as a fraction, and an edge in decimals. Only plain digits are never shortened. */
char *idpt_grouping_format(const IdptGrouping *grouping, const mpq_t group, IdptDigits digits);
/* In symbols: "c = 65", "20 ≤ c < 30", or with all the groups before it "c ≤ 65", "c < 30". Plain
 * digits make it a condition that can be parsed. */
char *idpt_grouping_describe(const IdptGrouping *grouping, const mpq_t group, bool with_earlier,
                             IdptDigits digits);

/* A quantity's value or edge, as a query's bounds hold it. */
IdptWide idpt_grouping_to_bound(const IdptGrouping *grouping, const mpq_t value);
/* Tightens the query's bounds to leave just the matches of one group, or of all up to it. False,
 * with the query untouched, if only a condition can do that. */
bool idpt_grouping_bound(const IdptGrouping *grouping, const mpq_t group, bool with_earlier,
                         IdptQuery *query);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptGrouping, idpt_grouping_clear)
