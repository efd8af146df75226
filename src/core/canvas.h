/* A canvas: part of a grid, with a note in each cell of one family that has a match there. */
#pragma once

#include "core/region.h"
#include "core/scan.h"

/* Finds the cell of a coordinate. Coordinates are grouped by the leading bits of their distance
 * from the first edge, which suits linear and logarithmic edges alike. */
typedef struct {
  const uint64_t *edges;
  unsigned shift;
  uint16_t *cells; /* the first cell of each group */
} IdptAxis;

enum {
  IDPT_CANVAS_SIDE = 2048,
  IDPT_CANVAS_TILE = 64,
};

typedef struct {
  const IdptScope *scope;
  IdptJob *job;
  IdptGrid grid; /* at most IDPT_CANVAS_SIDE each way */
  IdptAxis a, b;
  uint32_t *notes; /* 0 for none */
} IdptCanvas;

/* Notes are stored by columns, since families are steep. */
static inline size_t idpt_canvas_index(const IdptCanvas *canvas, size_t x, size_t y)
{
  return x * canvas->grid.height + y;
}

/* Columns x0 ≤ x < x1 of rows y0 ≤ y < y1. */
typedef struct {
  size_t x0, x1, y0, y1;
} IdptBlock;

void idpt_canvas_init(IdptCanvas *canvas, const IdptScope *scope, const IdptGrid *grid,
                      IdptJob *job);
void idpt_canvas_clear(IdptCanvas *canvas);

/* The coordinates that the block covers, cut to the scope's bounds on a and b and to a < b. False
 * if that leaves none. */
bool idpt_canvas_get_box(const IdptCanvas *canvas, IdptBlock block, IdptBox *box);
/* The canvas's scope, narrowed to the box. */
IdptScope idpt_canvas_get_scope(const IdptCanvas *canvas, const IdptBox *box);

/* Visits every match in a range of d of an outline that lies within the canvas. Each cell keeps its
 * greatest note, so the order does not matter. With `shared`, other threads cover the same cells.
 */
void idpt_canvas_visit_points(const IdptCanvas *canvas, const IdptOutline *outline, IdptInterval d,
                              bool shared);

/* Asks each cell of a block, no larger than a tile, for one match. */
void idpt_canvas_search_cells(const IdptCanvas *canvas, IdptBlock block);
/* About how many cells of the block are not plainly empty. */
double idpt_canvas_estimate_live_cells(const IdptCanvas *canvas, IdptBlock block);
