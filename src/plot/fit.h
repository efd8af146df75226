/* Views that suit a set of triangles. */
#pragma once

#include "plot/plot.h"

/* The view of the whole result. */
IdptView idpt_fit_result(const IdptPlot *plot);
/* A span around the sides, with `margin` times their length to spare at each end. */
IdptSpan idpt_fit_sides(IdptInterval sides, bool log, double margin);
