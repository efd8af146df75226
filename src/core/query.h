/* Which triangles are wanted, and in what order. */
#pragma once

#include "base/interval.h"
#include "base/number-format.h"
#include "core/formula.h"

#include <glib.h>

#define IDPT_UNBOUNDED IDPT_WIDE_MAX
#define IDPT_ALL_ROWS UINT64_MAX
#define IDPT_MAX_MULTIPLES_A UINT64_C(100000000)
#define IDPT_MAX_COUNTED_MULTIPLES_A UINT64_C(1000000000000) /* see count.h */

typedef struct {
  /* By IdptQuantity. {0, IDPT_UNBOUNDED} where no bound is given, or none can be. */
  IdptWideInterval bounds[IDPT_N_QUANTITIES];
  uint64_t per_family; /* only the first so many matches of each d; 0 for all */
  uint64_t side;       /* a, b or c equals this; 0 for any */
  uint64_t leg;        /* a or b equals this; 0 for any */
  bool multiples;      /* every DPT, by formula [27] */
  /* A condition that picks from what the rest leaves, as idpt_formula_get_text() has it; or "". It
   * is held as text, so that a query stays a plain value that can be copied. */
  char where[IDPT_MAX_FORMULA_LENGTH + 1];
} IdptQuery;

/* Ties go by a, then b; `reverse` turns the whole list round. */
typedef struct {
  IdptQuantity key;
  bool reverse;
} IdptOrder;

typedef struct {
  IdptQuantity quantity;
  uint64_t max;
} IdptUpperBound;

/* The query with no bounds. */
IdptQuery idpt_query_open(void);
bool idpt_query_equal(const IdptQuery *one, const IdptQuery *other);
bool idpt_query_has_condition(const IdptQuery *query);
/* A new formula, or NULL if it has none. */
IdptFormula *idpt_query_parse_condition(const IdptQuery *query);
/* Joins a condition by `and` to any that it has. Fails as idpt_formula_parse_and_point() does. */
bool idpt_query_add_condition(IdptQuery *query, const char *text, GError **error);
IdptQuery idpt_query_without_condition(const IdptQuery *query);
bool idpt_query_can_sort(const IdptQuery *query, IdptQuantity key);
/* Whether these sides meet `side` and `leg`. */
bool idpt_query_admits_sides(const IdptQuery *query, IdptWide a, IdptWide b, IdptWide c);
/* The value of a quantity that IDPT_QUANTITIES marks as `listed`, if the query allows just one;
 * else 0. It then has few matches, which follow from that value's prime factors. A side that can be
 * any of several counts as a. */
IdptWide idpt_query_get_fixed(const IdptQuery *query, IdptQuantity *quantity);
bool idpt_query_is_fixed(const IdptQuery *query);

/* The query in symbols, as plain text for a caption: "a ≤ 10⁶, d = 8". */
char *idpt_query_describe(const IdptQuery *query, IdptDigits digits);
/* A translated sentence or two on why a query with an empty result has one. Quick. */
char *idpt_query_explain_empty(const IdptQuery *query);
/* Whether an empty query asks for a value that only multiples have. Quick. */
bool idpt_query_needs_multiples(const IdptQuery *query);
/* The one bound that brings the query within the limits, and leaves out no match within them. */
IdptUpperBound idpt_query_bound_at_limit(const IdptQuery *query);
/* A bound that ends an endless query soon after its first matches: the least power of ten, from
 * 1000, that is found to leave some. Failing that, the bound at the limit. */
IdptUpperBound idpt_query_bound_near_start(const IdptQuery *query);
/* Loosens the query no more than it takes to hold the triangle, and keeps it within the limits.
 * For a multiple with a past IDPT_MAX_MULTIPLES_A that can mean fixing c. False, with the query
 * untouched, unless idpt_triangle_is_valid(). As slow as making a result. */
bool idpt_query_widen(IdptQuery *query, const IdptTriangle *triangle);
