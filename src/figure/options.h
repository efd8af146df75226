/* What a user can choose about a figure. */
#pragma once

#include "explain/hidden.h"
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

typedef struct {
  IdptFigureKind kind;
  bool incircle;     /* on figure 2 */
  unsigned step;     /* figure 2's construction up to this IdptStep; 0 for the whole figure */
  IdptHidden hidden; /* sides of the triangle that are shown as "?" */
  IdptLegs *legs;    /* of the grid or the plain figure; NULL for those of the selection */
  GPtrArray *hits;   /* the IdptBigTriangles marked on the grid, or NULL */
  /* No option: while a corner is dragged, the grid keeps the size that it had for these legs. */
  const IdptLegs *held;
  /* No option: the plot's colours. Without a scheme, colours are fitted to the figure. */
  IdptColourScale colours;
  /* No option: the figure that the construction took the place of, to which its end returns. */
  bool returns;
  IdptFigureKind return_to;
} IdptFigureOptions;

static inline bool idpt_figure_kind_takes_legs(IdptFigureKind kind)
{
  return kind == IDPT_FIGURE_GRID || kind == IDPT_FIGURE_PLAIN;
}

/* Whether the figure is drawn from `legs`, whatever triangle it is given. */
static inline bool idpt_figure_has_own_legs(const IdptFigureOptions *options)
{
  return idpt_figure_kind_takes_legs(options->kind) && options->legs != NULL;
}
