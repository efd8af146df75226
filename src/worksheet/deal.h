/* The first draw of a worksheet's problems, and the ways to make a problem from a row. */
#pragma once

#include "worksheet/problem.h"

#define IDPT_N_NEAR_MISSES 6

typedef struct {
  const IdptQuery *query;
  const IdptTriangle *rows;
  size_t n_rows;
} IdptPool;

/* An array of IdptProblem, in which some may repeat. One whose answer is not whole has no sides
 * yet, and takes no row of the pool. */
GArray *idpt_problems_deal(const IdptPool *pool, const IdptWorksheetOptions *options,
                           GRand *random);

/* The triangles with one side off by 2, which keeps the pattern of odd and even that a pupil might
 * go by. Where none has its sides in order, c grows by 1. `start` rotates the list. Returns how
 * many there are. */
unsigned idpt_triangle_list_near_misses(const IdptTriangle *row, unsigned start,
                                        IdptTriangle misses[IDPT_N_NEAR_MISSES]);
IdptTriangle idpt_triangle_reduce(const IdptTriangle *row);
IdptTriangle idpt_triangle_multiply(const IdptTriangle *row, uint64_t factor);
/* A triangle past the query's bounds stands out as a multiple. */
bool idpt_pool_could_hold(const IdptPool *pool, const IdptTriangle *sides);
