/* What the pointer can find in a figure. A figure lists its parts while it draws them, so the two
 * always agree, and finding one later needs no new layout. */
#pragma once

#include "explain/big-triangle.h"
#include "render/geometry.h"

typedef struct {
  IdptPolygon outline;       /* on the canvas */
  double margin;             /* how far outside the outline still counts: for a dot, its radius */
  char *markup;              /* what it is, as Pango markup: "<i>a</i> = 28" */
  IdptBigTriangle *triangle; /* the one that it stands for, or NULL */
} IdptFigurePart;

/* An empty array that owns its IdptFigureParts. */
GArray *idpt_figure_parts_new(void);
/* Takes the part's markup and triangle. `parts` may be NULL, for a picture with no pointer. */
void idpt_figure_parts_add(GArray *parts, IdptFigurePart part);
/* The part at this position, or NULL. Where parts overlap, the one added last is on top. */
const IdptFigurePart *idpt_figure_parts_pick(const GArray *parts, IdptVec position);
