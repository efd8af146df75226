/* Which families a view shows, for its legend. */
#pragma once

#include "plot/guides/legend.h"
#include "plot/model/equalise.h"

/* For IdptDots of this diameter, in the order in which they are drawn. The scale is a list. */
IdptLegendList idpt_visible_in_dots(const GArray *dots, double diameter,
                                    const IdptColourScale *scale);
/* For a raster with this sample. A pixel has the ink of only one of its families, so this looks for
 * others in the view. */
bool idpt_visible_in_raster(const IdptInkSample *sample, const IdptColourScale *scale,
                            const IdptPlot *plot, const IdptView *view, IdptJob *job,
                            IdptLegendList *list, GError **error);
