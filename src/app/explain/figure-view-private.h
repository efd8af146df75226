/* Shared by the figure's drawing (figure-view.c) and its input (figure-input.c). */
#pragma once

#include "app/explain/figure-view.h"

struct _IdptFigureView {
  IdptPane parent;
  /* The selection, or the last one while the next is being fetched: that saves a flicker. */
  IdptBigTriangle *shown;

  /* The figure as last drawn, kept so that moving the pointer costs no new layout. */
  GskRenderNode *picture; /* NULL once it is out of date */
  IdptSize size;
  GArray *parts;
  const IdptFigurePart *pointed; /* by the pointer or the arrow keys; or NULL */
  IdptVec pointer;               /* where it last was */

  IdptLegs *held; /* while a corner of the grid is dragged: see IdptFigureOptions */
  bool sideways;  /* it is the corner with the right angle */
  GtkWidget *clear;
};

/* The parts of the figure as it now is, which is drawn first if need be. */
const GArray *idpt_figure_view_get_parts(IdptFigureView *self);
IdptFigureOptions idpt_figure_view_get_options(IdptFigureView *self);
bool idpt_figure_view_shows_grid(IdptFigureView *self);
void idpt_figure_view_invalidate(IdptFigureView *self);
/* Outlines one of those parts and says what it is. NULL for none. */
void idpt_figure_view_point_at(IdptFigureView *self, const IdptFigurePart *part);

void idpt_figure_view_add_input(IdptFigureView *self);
