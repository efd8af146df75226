/* Colours as seen with and without colour blindness. */
#pragma once

#include "render/style.h"

/* Vision 0 is full colour vision. */
enum {
  N_VISIONS = 4
};

/* CIE L*. */
double lightness(IdptColour colour, size_t vision);
/* CIE 1976 ΔE, in which about 2 is just noticeable. */
double distance(IdptColour one, IdptColour other, size_t vision);
/* The distance for the kind of vision that finds the two most alike. */
double difference(IdptColour one, IdptColour other);
/* With the paper, as WCAG 2 has it. */
double contrast(const IdptStyle *style, IdptColour colour);
