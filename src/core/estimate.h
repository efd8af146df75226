/* Roughly how much an outline holds, for choosing a method or showing progress. */
#pragma once

#include "core/outline.h"

typedef struct {
  double matches;
  double families;
  double steps; /* that a scan takes: fewer than the families where the outline is thin */
} IdptEstimate;

/* The outline is confined. */
IdptEstimate idpt_outline_estimate(const IdptOutline *outline, IdptLane lanes);
