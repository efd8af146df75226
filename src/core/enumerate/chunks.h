/* The families within narrowed curves, divided by d into chunks for the threads. */
#pragma once

#include "core/enumerate/bound-curves.h"

typedef struct {
  const IdptBoundCurves *curves;
  size_t n_chunks;
} IdptChunks;

/* About how many families the curves' interval of d holds. */
uint64_t idpt_bound_curves_count_families(const IdptBoundCurves *curves);
/* At least `least` chunks, if there are enough families. */
IdptChunks idpt_chunks_new(const IdptBoundCurves *curves, size_t least);
IdptInterval idpt_chunks_get(const IdptChunks *chunks, size_t index);
