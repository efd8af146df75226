/* A Pythagorean triangle whose sides fit a query. */
#pragma once

#include "base/wide.h"

#include <stdbool.h>

#define IDPT_MAX_SIDE UINT64_C(1000000000000000000)

/* a < b < c. All zero stands for no triangle. */
typedef struct {
  uint64_t a, b, c;
} IdptTriangle;

bool idpt_triangle_equal(const IdptTriangle *one, const IdptTriangle *other);
/* Whether it is a right triangle with 0 < a < b < c ≤ IDPT_MAX_SIDE. */
bool idpt_triangle_is_valid(const IdptTriangle *triangle);
