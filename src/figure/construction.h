/* The steps in which figure 2 is constructed. */
#pragma once

#include "explain/big-triangle.h"
#include "figure/options.h"

unsigned idpt_figure_count_steps(void);
/* The last step that these options show. Any other figure is shown whole. */
IdptStep idpt_figure_last_step(const IdptFigureOptions *options);
/* A translated line of Pango markup that explains options->step in the triangle's own numbers. */
char *idpt_figure_explain_step(const IdptBigTriangle *triangle, const IdptFigureOptions *options);
