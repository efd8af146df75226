#include "core/quantity.h"

#include "core/arithmetic.h"

#include <glib/gi18n.h>

static const struct {
  const char *name, *symbol, *label;
  IdptWide limit;
  bool bound;
} quantities[IDPT_N_QUANTITIES] = {
    [IDPT_QUANTITY_A] = {"a", "a", NULL, IDPT_MAX_SIDE, true},
    [IDPT_QUANTITY_B] = {"b", "b", NULL, IDPT_MAX_SIDE, true},
    [IDPT_QUANTITY_C] = {"c", "c", NULL, IDPT_MAX_SIDE, true},
    [IDPT_QUANTITY_D] = {"d", "d", NULL, IDPT_MAX_SIDE, true},
    [IDPT_QUANTITY_N] = {"n", "n", NULL, IDPT_MAX_SIDE, true},
    [IDPT_QUANTITY_M] = {"m", "m", NULL, IDPT_MAX_SIDE, false},
    [IDPT_QUANTITY_R] = {"r", "r", NULL, IDPT_MAX_SIDE, false},
    [IDPT_QUANTITY_PERIMETER] = {"perimeter", "a + b + c", N_("Perimeter"), 3 * IDPT_MAX_SIDE,
                                 true},
    [IDPT_QUANTITY_AREA] = {"area", "ab/2", N_("Area"), (IdptWide)IDPT_MAX_SIDE *IDPT_MAX_SIDE,
                            false},
    [IDPT_QUANTITY_GCD] = {"gcd", "gcd", N_("gcd"), IDPT_MAX_SIDE, false},
};

const char *idpt_quantity_name(IdptQuantity quantity)
{
  return quantities[quantity].name;
}

bool idpt_quantity_from_name(const char *name, IdptQuantity *quantity)
{
  for (IdptQuantity candidate = 0; candidate < IDPT_N_QUANTITIES; candidate++)
    if (g_ascii_strcasecmp(name, idpt_quantity_name(candidate)) == 0) {
      *quantity = candidate;
      return true;
    }
  return false;
}

const char *idpt_quantity_symbol(IdptQuantity quantity)
{
  return quantities[quantity].symbol;
}

const char *idpt_quantity_label(IdptQuantity quantity)
{
  const char *label = quantities[quantity].label;
  return label != NULL ? _(label) : quantities[quantity].name;
}

bool idpt_quantity_is_bound(IdptQuantity quantity)
{
  return quantities[quantity].bound;
}

IdptWide idpt_quantity_limit(IdptQuantity quantity)
{
  return quantities[quantity].limit;
}

bool idpt_quantity_is_sort_key(IdptQuantity quantity)
{
  return quantity != IDPT_QUANTITY_GCD;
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
