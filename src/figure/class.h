/* What a file in kinds/ defines to be a figure. */
#pragma once

#include "figure/parts.h"
#include "figure/values.h"

typedef struct IdptDrawingClass IdptDrawingClass;
typedef struct IdptChartClass IdptChartClass;

/* What to draw and where: within (0, 0) to (size.width, size.height), both at least 1. */
typedef struct {
  cairo_t *cr; /* clipped, with the background painted; its state is restored afterwards */
  IdptSize size;
  const IdptStyle *style;
  const IdptBigTriangle *triangle;
  const IdptFigureOptions *options;
  GArray *parts;                   /* for idpt_figure_parts_add() */
  const IdptDrawingClass *drawing; /* the figure's own */
  const IdptChartClass *chart;     /* likewise */
} IdptFigureCanvas;

typedef struct {
  const char *name;            /* in options and saved views, so it never changes */
  const char *title, *tooltip; /* marked with N_() */
  /* idpt_layout_draw() with a `drawing`, for a labelled diagram (see sketch/drawing.h); or
   * idpt_chart_draw() with a `chart`, for a figure that fills the canvas (see chart/chart.h). */
  void (*draw)(const IdptFigureCanvas *canvas);
  const IdptDrawingClass *drawing;
  const IdptChartClass *chart;
  /* Returns translated sentences for a screen reader, to follow the one on the sides; or NULL.
   * A figure that shows only the sides needs no such function. */
  char *(*describe)(const IdptFigureValues *values);
  bool colours_families; /* as the plot does: see chart/family-colours.h */
  bool describes_sides;  /* so that sentence is left out */
} IdptFigureClass;

#define IDPT_FIGURE_DECLARATION(constant, class) extern const IdptFigureClass class;
IDPT_FIGURES(IDPT_FIGURE_DECLARATION)
/* What stands in for any of them while the sides are not right-angled. */
extern const IdptFigureClass idpt_figure_oblique;
