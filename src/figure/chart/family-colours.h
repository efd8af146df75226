/* The colours of the families in one chart, and a key to them. They are the plot's colours, or
 * without a plot are fitted to the chart. */
#pragma once

#include "figure/chart/chart.h"

/* The most height that a key takes. */
#define IDPT_KEY_HEIGHT 32.0

/* `families` holds the chart's values of d as mpz_srcptr. This sorts it and drops repeats, as the
 * other functions expect. */
void idpt_families_sort(GPtrArray *families);
IdptColour idpt_chart_family_colour(const IdptChart *chart, const GPtrArray *families,
                                    const mpz_t d);
/* Takes its height from the bottom of the room. Of too many families it names an even sample, and
 * says so. */
void idpt_chart_add_family_key(IdptChart *chart, const GPtrArray *families);
