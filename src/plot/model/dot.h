/* The mark for one triangle. */
#pragma once

#include "render/style.h"

typedef enum {
  IDPT_MARKER_CIRCLE,
  IDPT_MARKER_DIAMOND,
} IdptMarker;

typedef struct {
  double x, y;
  IdptColour colour;
  IdptMarker marker;
  bool hollow; /* a multiple */
} IdptDot;

void idpt_dot_draw(cairo_t *cr, const IdptDot *dot, double diameter);
/* How far the ink of any dot reaches from its centre. */
double idpt_dot_reach(double diameter);
