#include "explain/hidden.h"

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
