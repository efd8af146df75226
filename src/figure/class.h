/* What a file in kinds/ defines to be a figure. */
#pragma once

#include "figure/parts.h"
#include "figure/values.h"

typedef struct IdptDrawingClass IdptDrawingClass;

/* What to draw and where: within (0, 0) to (size.width, size.height), both at least 1. */
typedef struct {
  cairo_t *cr; /* clipped, with the background painted; its state is restored afterwards */
  IdptSize size;
  const IdptStyle *style;
  const IdptBigTriangle *triple;
  const IdptFigureOptions *options;
  GArray *parts;                   /* for idpt_figure_parts_add() */
  const IdptDrawingClass *drawing; /* the figure's own */
} IdptFigureCanvas;

typedef struct {
  const char *name;            /* in options and saved views, so it never changes */
  const char *title, *tooltip; /* marked with N_() */
  /* Draws with Cairo, and adds the parts that the pointer can find. A labelled diagram can instead
   * give idpt_layout_draw() here and a `drawing` (see sketch/drawing.h). */
  void (*draw)(const IdptFigureCanvas *canvas);
  const IdptDrawingClass *drawing;
  /* Returns translated sentences for a screen reader, to follow the one on the sides; or NULL. */
  char *(*describe)(const IdptFigureValues *values);
} IdptFigureClass;

#define IDPT_FIGURE_DECLARATION(constant, class) extern const IdptFigureClass class;
IDPT_FIGURES(IDPT_FIGURE_DECLARATION)
