/* Larger points in a dense picture. */
#pragma once

#include "plot/raster.h"

/* Grows each inked pixel into a disc, of at most 500 pixels across. Inked pixels keep their
 * colours. The new ones are left with some alpha above 0. */
void idpt_raster_dilate(const IdptRaster *raster, double diameter);
