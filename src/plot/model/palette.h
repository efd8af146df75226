/* The colour and the shape of each family. */
#pragma once

#include "plot/model/content.h"
#include "plot/model/dot.h"

/* Whether only the pinned families are in colour. */
bool idpt_plot_greys_out_rest(const IdptPlot *plot);
/* The scale that the result and the options settle, whatever the view. It has no scheme if it is to
 * be fitted to the ink. */
IdptColourScale idpt_plot_fixed_colours(const IdptPlot *plot);
/* The scale in use: the plot's `colours`, or else the fixed one, or else the ramp on log d. */
IdptColourScale idpt_plot_colours(const IdptPlot *plot);
/* The colour in which the plot draws the family. */
IdptColour idpt_plot_family_colour(const IdptPlot *plot, const IdptStyle *style, uint64_t d);
/* A solid dot in the family's colour and shape, at (0, 0). */
IdptDot idpt_palette_dot(const IdptPlot *plot, const IdptStyle *style, uint64_t d);

IdptColour idpt_palette_slot(const IdptColourScale *scale, const IdptStyle *style, unsigned slot);
/* How many families can be told apart in a list. */
unsigned idpt_palette_count_distinct(const IdptStyle *style);
IdptColour idpt_palette_distinct(const IdptStyle *style, size_t index);
/* From dark at 0 to light at 1, and all along it fit for a small dot. */
IdptColour idpt_palette_ramp(const IdptStyle *style, double place);
/* A colour faded towards the paper, for multiples that are too many to be rings. */
IdptColour idpt_palette_fade(const IdptStyle *style, IdptColour colour);
