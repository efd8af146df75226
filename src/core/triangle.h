/* A Pythagorean triangle whose sides fit a query, and the quantities read off it. */
#pragma once

#include "base/wide.h"

#include <stdbool.h>

#define IDPT_MAX_SIDE UINT64_C(1000000000000000000)

/* a < b < c. All zero stands for no triangle. */
typedef struct {
  uint64_t a, b, c;
} IdptTriangle;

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

enum {
  IDPT_N_BOUNDED = IDPT_QUANTITY_PERIMETER + 1, /* the quantities that a query can bound */
  IDPT_N_QUANTITIES = IDPT_QUANTITY_GCD + 1,
};

/* The fixed name used by options and files: "a", "perimeter". */
const char *idpt_quantity_name(IdptQuantity quantity);
/* Ignores letter case. */
bool idpt_quantity_from_name(const char *name, IdptQuantity *quantity);

/* r is 0 for a multiple, which has none. */
IdptWide idpt_triangle_get(const IdptTriangle *triangle, IdptQuantity quantity);
/* The same without the cost of a gcd: r is asked of IDPTs only. */
IdptWide idpt_triangle_get_key(const IdptTriangle *triangle, IdptQuantity quantity);
bool idpt_triangle_equal(const IdptTriangle *one, const IdptTriangle *other);
/* Whether it is a right triangle with 0 < a < b < c ≤ IDPT_MAX_SIDE. */
bool idpt_triangle_is_valid(const IdptTriangle *triangle);
