/* The steps in which figure 2 is constructed. */
#pragma once

#include "explain/big-triangle.h"
#include "figure/options.h"

typedef enum {
  IDPT_STEP_TRIANGLE = 1,
  IDPT_STEP_ARC_AROUND_A,
  IDPT_STEP_ARC_AROUND_B,
  IDPT_STEP_M,
  IDPT_STEP_N,
} IdptStep;

unsigned idpt_figure_count_steps(void);
/* The last step that these options show. Any other figure is shown whole. */
IdptStep idpt_figure_last_step(const IdptFigureOptions *options);
/* A translated line of Pango markup that explains options->step in the triple's own numbers. */
char *idpt_figure_explain_step(const IdptBigTriangle *triple, const IdptFigureOptions *options);
