/* What a user can choose about a figure. */
#pragma once

#include "core/quantity.h"
#include "figure/legs.h"
#include "figure/table.h"
#include "plot/model/colour-scale.h"

#include <stdbool.h>

typedef enum {
  IDPT_STEP_TRIANGLE = 1,
  IDPT_STEP_ARC_AROUND_A,
  IDPT_STEP_ARC_AROUND_B,
  IDPT_STEP_M,
  IDPT_STEP_N,
} IdptStep;

typedef enum {
  IDPT_HIDE_A = 1 << 0,
  IDPT_HIDE_B = 1 << 1,
  IDPT_HIDE_C = 1 << 2,
  IDPT_HIDE_ANY = (1 << 3) - 1,
} IdptHidden;

typedef struct {
  IdptFigureKind kind;
  bool incircle;     /* on figure 2 */
  unsigned step;     /* figure 2's construction up to this IdptStep; 0 for the whole figure */
  IdptHidden hidden; /* sides shown as "?", as is every value that would give them away */
  IdptLegs *legs;    /* of the triangle on the grid; NULL for those of the selection */
  GPtrArray *hits;   /* the IdptBigTriangles marked on the grid, or NULL */
  /* No option: while a corner is dragged, the grid keeps the size that it had for these legs. */
  const IdptLegs *held;
  /* No option: the plot's colours. Without a scheme, colours are fitted to the figure. */
  IdptColourScale colours;
  /* No option: the figure that the construction took the place of, to which its end returns. */
  bool returns;
  IdptFigureKind return_to;
} IdptFigureOptions;

/* Whether a hidden side could be read off this quantity, with the help of the sides that show. */
static inline bool idpt_hidden_given_away_by(IdptHidden hidden, IdptQuantity quantity)
{
  if (quantity <= IDPT_QUANTITY_C)
    return hidden >> (quantity - IDPT_QUANTITY_A) & 1;
  return hidden & (quantity == IDPT_QUANTITY_D ? IDPT_HIDE_B | IDPT_HIDE_C : IDPT_HIDE_ANY);
}
