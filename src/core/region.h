/* The matches within a rectangle of the (a, b) plane, at a cost set by what is asked for and not
 * by the size of the result. */
#pragma once

#include "core/result.h"

typedef struct {
  IdptInterval a, b;
} IdptBox;

/* Appends the matches in the box to `triangles`, an array of IdptTriangle, and sets `complete`.
 * If there are more than `most`, it appends that many, any of them, and clears `complete`. */
bool idpt_result_collect(IdptResult *result, const IdptBox *box, size_t most, IdptJob *job,
                         GArray *triangles, bool *complete, GError **error);

/* Column x holds a_edges[x] ≤ a < a_edges[x + 1], and row y likewise for b. Edges never decrease,
 * and equal neighbours make a cell that holds nothing. */
typedef struct {
  size_t width, height;
  const uint64_t *a_edges, *b_edges;
} IdptGrid;

/* Cell (x, y) is origin[x * x_step + y * y_step], so a picture can be flipped or transposed. */
typedef struct {
  uint32_t *origin;
  ptrdiff_t x_step, y_step;
  /* The value, never 0, for a cell that holds a match with this d. Called from several threads. */
  uint32_t (*ink)(uint64_t d, bool multiple, const void *data);
  const void *data;
} IdptPixels;

typedef enum {
  IDPT_FILL_CHEAPEST,
  IDPT_FILL_BY_POINTS, /* visit every match */
  IDPT_FILL_BY_PIXELS, /* ask each cell for one match */
} IdptFillMethod;

/* Inks exactly the cells that hold a match, and leaves the rest, which must start as 0. A cell with
 * both an IDPT and a multiple takes the IDPT's ink. The threads do not affect the picture. */
bool idpt_result_fill(IdptResult *result, const IdptGrid *grid, const IdptPixels *cells,
                      IdptFillMethod method, IdptJob *job, GError **error);
