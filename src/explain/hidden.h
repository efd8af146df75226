/* What a question to a class keeps back. A question is about one triangle, the selected one: it
 * hides some of that triangle's sides, and every value of it from which they could be read. All
 * other triangles show whole, so that a pattern is left to continue. */
#pragma once

#include "explain/big-triangle.h"

typedef enum {
  IDPT_HIDE_A = 1 << 0,
  IDPT_HIDE_B = 1 << 1,
  IDPT_HIDE_C = 1 << 2,
  IDPT_HIDE_ANY = (1 << 3) - 1,
} IdptHidden;

/* The sides of `triangle` that are hidden, if those of `selected` are. */
IdptHidden idpt_hidden_in(IdptHidden hidden, const IdptTriangle *selected,
                          const IdptTriangle *triangle);
IdptHidden idpt_hidden_in_big(IdptHidden hidden, const IdptBigTriangle *selected,
                              const IdptBigTriangle *triangle);

/* Whether a hidden side could be read off this quantity, with the help of the sides that show. */
bool idpt_hidden_given_away_by(IdptHidden hidden, IdptQuantity quantity);
/* "(3, 4, ?)": as idpt_big_triangle_format(), without the hidden sides. */
char *idpt_hidden_format_sides(IdptHidden hidden, const IdptBigTriangle *triangle,
                               size_t max_digits);
