/* Putting triangles in order. */
#pragma once

#include "core/query.h"

/* No two rows are equal. */
void idpt_sort_triangles(IdptTriangle *rows, size_t n_rows, IdptOrder order);
