/* A Pythagorean triangle whose sides fit 64 bits. */
#pragma once

#include "base/arithmetic.h"

#define IDPT_MAX_SIDE UINT64_C(1000000000000000000)

/* a < b < c. All zero stands for no triangle. */
typedef struct {
  uint64_t a, b, c;
} IdptTriangle;

static inline bool idpt_triangle_equal(const IdptTriangle *one, const IdptTriangle *other)
{
  return one->a == other->a && one->b == other->b && one->c == other->c;
}

/* Whether it is a right triangle with 0 < a < b < c ≤ IDPT_MAX_SIDE. */
static inline bool idpt_triangle_is_valid(const IdptTriangle *triangle)
{
  uint64_t a = triangle->a, b = triangle->b, c = triangle->c;
  return a > 0 && a < b && b < c && c <= IDPT_MAX_SIDE &&
         idpt_square(a) + idpt_square(b) == idpt_square(c);
}
