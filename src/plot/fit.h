/* Views that suit a set of triangles. */
#pragma once

#include "plot/model/content.h"

/* The view of the whole result. */
IdptView idpt_fit_result(const IdptPlot *plot);
/* An interval around the sides, with `margin` times their length to spare at each end. */
IdptCoordInterval idpt_fit_sides(IdptInterval sides, bool log, double margin);
