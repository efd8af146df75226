/* Parts of the (a, b) plane. */
#pragma once

#include "base/interval.h"

#include <stddef.h>

typedef struct {
  IdptInterval a, b;
} IdptBox;

/* Column x holds a_edges[x] ≤ a < a_edges[x + 1], and row y likewise for b. Edges never decrease,
 * and equal neighbours make a pixel that holds nothing. */
typedef struct {
  size_t width, height;
  const uint64_t *a_edges, *b_edges;
} IdptGrid;
