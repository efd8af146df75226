/* Roughly how much lies within the bounds, for choosing a method or showing progress. */
#pragma once

#include "core/enumerate/bound-curves.h"

typedef struct {
  double matches;
  double families;
  double steps; /* of an iterator: fewer than the families where the curves are close */
} IdptEstimate;

/* The curves come from idpt_bound_curves_init_narrowed(). */
IdptEstimate idpt_bound_curves_estimate(const IdptBoundCurves *curves, IdptSequence sequences);
/* Closer, for a person to read. */
double idpt_estimate_matches(const IdptConstraints *constraints);
