#include "explain/hidden.h"

#include "base/number-format.h"

IdptHidden idpt_hidden_in(IdptHidden hidden, const IdptTriangle *selected,
                          const IdptTriangle *triangle)
{
  return idpt_triangle_equal(selected, triangle) ? hidden : 0;
}

IdptHidden idpt_hidden_in_big(IdptHidden hidden, const IdptBigTriangle *selected,
                              const IdptBigTriangle *triangle)
{
  return hidden != 0 && idpt_big_triangle_equal(selected, triangle) ? hidden : 0;
}

bool idpt_hidden_given_away_by(IdptHidden hidden, IdptQuantity quantity)
{
  if (quantity <= IDPT_QUANTITY_C)
    return hidden >> (quantity - IDPT_QUANTITY_A) & 1;
  return hidden & (quantity == IDPT_QUANTITY_D ? IDPT_HIDE_B | IDPT_HIDE_C : IDPT_HIDE_ANY);
}

static char *format_side(bool hidden, const mpz_t side, size_t max_digits)
{
  return hidden ? g_strdup("?") : idpt_number_shorten(side, IDPT_DIGITS_PLAIN, max_digits);
}

char *idpt_hidden_format_sides(IdptHidden hidden, const IdptBigTriangle *triangle,
                               size_t max_digits)
{
  g_autofree char *a = format_side(hidden & IDPT_HIDE_A, triangle->a, max_digits),
                  *b = format_side(hidden & IDPT_HIDE_B, triangle->b, max_digits),
                  *c = format_side(hidden & IDPT_HIDE_C, triangle->c, max_digits);
  return g_strdup_printf("(%s, %s, %s)", a, b, c);
}
