/* The steps in which figure 2 is constructed. */
#pragma once

#include "explain/big-triangle.h"
#include "figure/options.h"

unsigned idpt_figure_count_steps(void);
/* The last step that these options show. Any other figure is shown whole. */
IdptStep idpt_figure_last_step(const IdptFigureOptions *options);
/* A translated line of Pango markup that explains options->step in the triangle's own numbers. */
char *idpt_figure_explain_step(const IdptBigTriangle *triangle, const IdptFigureOptions *options);

/* Completes an edit of one option. The incircle and the steps belong to figure 2, so they bring it
 * up; the end of the steps brings back the figure that was there before. */
void idpt_figure_settle_edit(IdptFigureOptions *edited, const IdptFigureOptions *before);
