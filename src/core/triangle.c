#include "core/triangle.h"

#include "core/arithmetic.h"

bool idpt_triangle_equal(const IdptTriangle *one, const IdptTriangle *other)
{
  return one->a == other->a && one->b == other->b && one->c == other->c;
}

bool idpt_triangle_is_valid(const IdptTriangle *triangle)
{
  uint64_t a = triangle->a, b = triangle->b, c = triangle->c;
  return a > 0 && a < b && b < c && c <= IDPT_MAX_SIDE &&
         idpt_square(a) + idpt_square(b) == idpt_square(c);
}
