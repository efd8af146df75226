/* The dot that stands for one triangle. */
#pragma once

#include "render/style.h"

typedef enum {
  IDPT_MARKER_CIRCLE,
  IDPT_MARKER_SQUARE,
  IDPT_MARKER_TRIANGLE_UP,
  IDPT_MARKER_DIAMOND,
  IDPT_MARKER_CROSS,
  IDPT_MARKER_TRIANGLE_DOWN,
  IDPT_MARKER_PLUS,
  IDPT_MARKER_STAR,
  IDPT_MARKER_TRIANGLE_LEFT,
  IDPT_MARKER_HOURGLASS,
  IDPT_MARKER_BOW_TIE,
  IDPT_MARKER_TRIANGLE_RIGHT,
} IdptMarker;
#define IDPT_N_MARKERS (IDPT_MARKER_TRIANGLE_RIGHT + 1)

typedef struct {
  double x, y;
  IdptColour colour;
  IdptMarker marker;
  bool hollow; /* a multiple */
  bool raised; /* of a pinned family, over the rest in grey and a little larger */
  uint64_t d;
} IdptDot;

void idpt_dot_draw(cairo_t *cr, const IdptDot *dot, double diameter);
/* How far the ink of any dot reaches from its centre. */
double idpt_dot_reach(double diameter);
