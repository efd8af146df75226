/* The quantities read off a triangle. */
#include "core/triangle.h"

#include "core/arithmetic.h"

#include <glib.h>

static const char *const names[IDPT_N_QUANTITIES] = {
    [IDPT_QUANTITY_A] = "a",       [IDPT_QUANTITY_B] = "b", [IDPT_QUANTITY_C] = "c",
    [IDPT_QUANTITY_D] = "d",       [IDPT_QUANTITY_N] = "n", [IDPT_QUANTITY_PERIMETER] = "perimeter",
    [IDPT_QUANTITY_AREA] = "area", [IDPT_QUANTITY_M] = "m", [IDPT_QUANTITY_R] = "r",
    [IDPT_QUANTITY_GCD] = "gcd",
};

const char *idpt_quantity_name(IdptQuantity quantity)
{
  return names[quantity];
}

bool idpt_quantity_from_name(const char *name, IdptQuantity *quantity)
{
  for (IdptQuantity candidate = 0; candidate < G_N_ELEMENTS(names); candidate++)
    if (g_ascii_strcasecmp(name, names[candidate]) == 0) {
      *quantity = candidate;
      return true;
    }
  return false;
}

IdptWide idpt_triangle_get_key(const IdptTriangle *triangle, IdptQuantity quantity)
{
  uint64_t a = triangle->a, b = triangle->b, c = triangle->c;
  switch (quantity) {
  case IDPT_QUANTITY_A:
    return a;
  case IDPT_QUANTITY_B:
    return b;
  case IDPT_QUANTITY_C:
    return c;
  case IDPT_QUANTITY_D:
    return c - b;
  case IDPT_QUANTITY_N:
    return (a - (c - b)) / 2;
  case IDPT_QUANTITY_PERIMETER:
    return (IdptWide)a + b + c;
  case IDPT_QUANTITY_AREA:
    return (IdptWide)a * b / 2;
  case IDPT_QUANTITY_M:
    return a - (c - b);
  case IDPT_QUANTITY_R:
    /* c − a = 2r²/f, and f is 1 exactly when a is odd. */
    return idpt_root((c - a) >> (a & 1));
  case IDPT_QUANTITY_GCD:
    return idpt_gcd(a, b);
  }
  g_assert_not_reached();
}

IdptWide idpt_triangle_get(const IdptTriangle *triangle, IdptQuantity quantity)
{
  if (quantity == IDPT_QUANTITY_R && idpt_gcd(triangle->a, triangle->b) != 1)
    return 0;
  return idpt_triangle_get_key(triangle, quantity);
}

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
