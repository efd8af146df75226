/* What the pointer can find in a figure. A figure lists its parts while it draws them, so the two
 * always agree, and finding one later needs no new layout. */
#pragma once

#include "explain/big-triangle.h"
#include "render/geometry.h"

typedef enum {
  IDPT_PART_DETAIL,    /* for the pointer alone */
  IDPT_PART_PLACE,     /* the arrow keys visit it too */
  IDPT_PART_SELECTION, /* the place from which they start */
  IDPT_PART_PAPER,     /* of the grid: a press or a drag there moves the top corner */
  IDPT_PART_FOOT,      /* the grid's corner with the right angle, which moves only sideways */
} IdptPartRole;

typedef struct {
  IdptPolygon outline;       /* on the canvas */
  double margin;             /* how far outside the outline still counts: for a dot, its radius */
  char *markup;              /* what it is, as Pango markup: "<i>a</i> = 28"; or NULL */
  IdptBigTriangle *triangle; /* the one that it stands for, or NULL */
  IdptPartRole role;
} IdptFigurePart;

/* An empty array that owns its IdptFigureParts. */
GArray *idpt_figure_parts_new(void);
/* Takes the part's markup and triangle. `parts` may be NULL, for a picture with no pointer. */
void idpt_figure_parts_add(GArray *parts, IdptFigurePart part);
/* The part at this position, or NULL. Where parts overlap, the one added last is on top; but of
 * places that are dots, the nearest is taken. */
const IdptFigurePart *idpt_figure_parts_pick(const GArray *parts, IdptVec position);
/* The box around its outline and margin. */
IdptRect idpt_figure_part_get_box(const IdptFigurePart *part);
/* The place that an arrow key leads to, for a direction of length 1; `from` itself if there is none
 * that way. From NULL it leads to the selection's place, which is NULL in a figure without places.
 */
const IdptFigurePart *idpt_figure_parts_step(const GArray *parts, const IdptFigurePart *from,
                                             IdptVec direction);
