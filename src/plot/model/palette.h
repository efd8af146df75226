/* The colour and the shape of each family. */
#pragma once

#include "plot/model/content.h"
#include "plot/model/dot.h"

enum {
  IDPT_CYCLE_LENGTH = 7
};

typedef enum {
  IDPT_SCHEME_EACH, /* a colour for each family of the summary */
  IDPT_SCHEME_RAMP,
  IDPT_SCHEME_CYCLE,
} IdptScheme;

/* The colour in which the plot draws the family. It depends on the result, never on the view. */
IdptColour idpt_plot_family_colour(const IdptPlot *plot, const IdptStyle *style, uint64_t d);
IdptScheme idpt_palette_scheme(const IdptPlot *plot);
/* One of the IDPT_SUMMARY_FAMILIES colours that can be told apart. */
IdptColour idpt_palette_distinct(const IdptStyle *style, size_t index);
/* From the least d at 0 to the greatest at 1. */
IdptColour idpt_palette_ramp(const IdptStyle *style, double place);
/* The values of d that the ramp runs over, as a logarithmic axis. */
IdptCoordInterval idpt_palette_ramp_interval(const IdptPlot *plot);
/* A colour faded towards the paper, for multiples that are too many to be rings. */
IdptColour idpt_palette_fade(const IdptStyle *style, IdptColour colour);
/* A solid dot in the family's colour and shape, at (0, 0). */
IdptDot idpt_palette_dot(const IdptPlot *plot, const IdptStyle *style, uint64_t d);

/* The colours of idpt_plot_family_colour(), worked out ahead for a caller who wants millions. */
typedef struct IdptColourTable IdptColourTable;

IdptColourTable *idpt_colour_table_new(const IdptPlot *plot, const IdptStyle *style);
IdptColour idpt_colour_table_get(const IdptColourTable *table, uint64_t d, bool faded);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptColourTable, g_free)
