/* The values written beside a colour bar. */
#pragma once

#include "plot/guides/ticks.h"
#include "plot/model/colour-scale.h"

/* A label has at most six digits, or is a power of ten or a small multiple of one. */
#define IDPT_LONGEST_COLOUR_LABEL 999999

/* The edges of bands, or round values along a ramp; none for another scheme. `length` is in drawing
 * units at scale 1. */
IdptTicks idpt_colour_ticks_choose(const IdptColourScale *scale, double length, IdptDigits digits);
