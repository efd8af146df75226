/* What a plot shows. */
#pragma once

#include "core/summary.h"
#include "explain/hidden.h"
#include "plot/model/colour-scale.h"
#include "plot/model/pins.h"
#include "plot/model/view.h"

typedef enum {
  IDPT_COLOURING_AUTO,   /* fitted to the ink in view, unless a scale is locked */
  IDPT_COLOURING_CYCLE,  /* a few colours in turn, so that neighbouring families differ */
  IDPT_COLOURING_LOG,    /* a ramp on log d, over the whole result */
  IDPT_COLOURING_PINNED, /* the pinned families over the rest in grey; without any, as AUTO */
} IdptColouring;

typedef struct {
  bool log;
  bool equal_scales;
  bool mirror;    /* each triangle also at (b, a) */
  bool show_rest; /* in grey, the triangles that the condition leaves out */
  bool axes;      /* with the grid and legend; else the view and nothing else */
  bool grid, legend;
  bool curve; /* the parabola of the selected triangle's family */
  IdptColouring colouring;
  IdptColourScale locked;
  double point_size; /* the diameter in units, or 0 to suit the number of points */
  GPtrArray *marks;  /* of IdptBigTriangle, to be labelled; or NULL */
  IdptPins pins;
} IdptPlotOptions;

typedef struct {
  IdptResult *result; /* borrowed */
  IdptSummary summary;
  IdptPlotOptions options;
  bool fit; /* show the whole result, whatever `view` holds */
  IdptView view;
  IdptTriangle selected;   /* need not be in the result */
  IdptHidden hidden;       /* sides of the selection that the plot must not give away */
  IdptColourScale colours; /* of points that are drawn already; a new layer keeps them */
  bool moving;             /* a gesture is under way, so a new layer does without labels */
} IdptPlot;
