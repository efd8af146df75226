/* The room that a sketch takes, and whether its labels are clear. */
#pragma once

#include "figure/sketch/sketch.h"

IdptRect idpt_sketch_get_bounds(const IdptSketch *sketch);
/* The greatest x of anything between these heights, or −∞. */
double idpt_sketch_get_right_edge(const IdptSketch *sketch, double top, double bottom);
/* True if no label touches another label or a stroke. */
bool idpt_sketch_is_clear(const IdptSketch *sketch);
