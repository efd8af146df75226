/* The quantities that are read off a triangle. Options, controls and columns come from a loop over
 * all of them, from 0 to IDPT_N_QUANTITIES, that asks these functions about each. */
#pragma once

#include "core/triangle.h"

typedef enum {
  IDPT_QUANTITY_A,
  IDPT_QUANTITY_B,
  IDPT_QUANTITY_C,
  IDPT_QUANTITY_D,
  IDPT_QUANTITY_N,
  IDPT_QUANTITY_PERIMETER,
  IDPT_QUANTITY_AREA,
  IDPT_QUANTITY_M,
  IDPT_QUANTITY_R,
  IDPT_QUANTITY_GCD,
} IdptQuantity;

#define IDPT_N_QUANTITIES ((IdptQuantity)(IDPT_QUANTITY_GCD + 1))

/* The fixed name in options and files: "a", "area". */
const char *idpt_quantity_name(IdptQuantity quantity);
/* Ignores letter case. */
bool idpt_quantity_from_name(const char *name, IdptQuantity *quantity);
/* How a formula writes it: "a", "a + b + c". */
const char *idpt_quantity_symbol(IdptQuantity quantity);
/* The translated title of a column or a control: "a", "Area". */
const char *idpt_quantity_label(IdptQuantity quantity);

/* Whether a query can bound it. */
bool idpt_quantity_is_bound(IdptQuantity quantity);
/* No triangle has a greater value, and no bound may be greater. */
IdptWide idpt_quantity_limit(IdptQuantity quantity);
/* Whether IDPTs can be sorted by it. idpt_query_can_sort() also allows for multiples. */
bool idpt_quantity_is_sort_key(IdptQuantity quantity);

/* r is 0 for a multiple, which has none. */
IdptWide idpt_triangle_get(const IdptTriangle *triangle, IdptQuantity quantity);
/* The same without the cost of a gcd: r is asked of IDPTs only. */
IdptWide idpt_triangle_get_key(const IdptTriangle *triangle, IdptQuantity quantity);
