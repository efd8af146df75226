/* Putting triangles in order. */
#pragma once

#include "core/query.h"

/* Below 0 if `one` comes first when sorted by the key, unreversed. */
int idpt_triangle_compare(const IdptTriangle *one, const IdptTriangle *other, IdptQuantity key);
void idpt_sort_triangles(IdptTriangle *rows, size_t n_rows, IdptOrder order);
