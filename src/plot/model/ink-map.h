/* Roughly where a plot has ink, so that labels can keep off it. */
#pragma once

#include "render/geometry.h"

#include <cairo.h>
#include <stdbool.h>

enum {
  IDPT_INK_CELLS = 64
};

typedef struct {
  IdptRect area;                              /* that the cells divide evenly */
  bool inked[IDPT_INK_CELLS][IDPT_INK_CELLS]; /* by row from the top, then by column */
  bool solid[IDPT_INK_CELLS][IDPT_INK_CELLS]; /* so full of ink that a line under it is lost */
} IdptInkMap;

/* Inks every cell that the box touches. */
void idpt_ink_map_add(IdptInkMap *map, IdptRect box);
/* Of the cells that the box touches, the share that is inked. */
double idpt_ink_map_get_share(const IdptInkMap *map, IdptRect box);
/* Adds the solid cells to the path. Returns false if there are none. */
bool idpt_ink_map_trace_solid(const IdptInkMap *map, cairo_t *cr);
