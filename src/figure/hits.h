/* The triangles that are marked on the grid. A list of them is a GPtrArray that owns its
 * IdptBigTriangles and never changes; an empty one is NULL. */
#pragma once

#include "explain/big-triangle.h"

bool idpt_hits_contain(const GPtrArray *hits, const IdptBigTriangle *triangle);
/* A new list of the first's triangles, and then those of the second that it lacks. */
GPtrArray *idpt_hits_join(const GPtrArray *first, const GPtrArray *second);
/* A new list of the marks that a class found for itself: those that are `shown`, except any that
 * a lesson has `given` and that the class had not found `earlier`. */
GPtrArray *idpt_hits_list_finds(const GPtrArray *shown, const GPtrArray *given,
                                const GPtrArray *earlier);
