/* The plot of a against b, coloured by d.
 *
 * A picture takes three steps: frame it (quick), compute its layer of points (slow: see layer.h),
 * and draw (quick). The screen draws the last layer in a newer frame until a new one is ready. */
#pragma once

#include "core/summary.h"
#include "plot/view.h"
#include "render/style.h"

typedef enum {
  IDPT_COLOURING_AUTO,  /* a colour each for few families, a ramp on log d for many */
  IDPT_COLOURING_CYCLE, /* a few colours in turn, so that neighbouring families differ */
} IdptColouring;

typedef struct {
  bool log;
  bool equal_scales;
  bool mirror; /* each triangle also at (b, a) */
  bool bare;   /* the view and nothing else: no axes, grid or legend */
  bool curve;  /* the parabola of the selected triangle's family */
  IdptColouring colouring;
  double point_size; /* the diameter in units, or 0 to suit the number of points */
} IdptPlotOptions;

typedef struct {
  IdptResult *result; /* borrowed */
  IdptSummary summary;
  IdptPlotOptions options;
  bool fit; /* show the whole result, whatever `view` holds */
  IdptView view;
  IdptTriangle selected; /* need not be in the result */
} IdptPlot;

/* Where things go in a picture of a given size, in drawing units. */
typedef struct {
  double width, height;
  IdptRect area;   /* of the points, on whole units */
  IdptRect legend; /* or colour bar */
  IdptView view;   /* as shown: fitted, and widened for equal scales */
  bool log;
} IdptFrame;

typedef struct IdptLayer IdptLayer;

IdptPlotOptions idpt_plot_default_options(void);

IdptFrame idpt_plot_frame(const IdptPlot *plot, const IdptStyle *style, double width,
                          double height);
IdptPlace idpt_frame_to_place(const IdptFrame *frame, double x, double y);
/* Where the point (a, b) is drawn. False if that is outside the view. */
bool idpt_frame_locate(const IdptFrame *frame, uint64_t a, uint64_t b, double *x, double *y);

/* `layer` may be NULL, or one computed for another frame: it is then moved and stretched. */
void idpt_plot_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                    const IdptLayer *layer, const IdptStyle *style);

/* The colour in which the plot draws the family. It depends on the result, never on the view. */
IdptColour idpt_plot_family_colour(const IdptPlot *plot, const IdptStyle *style, uint64_t d);
/* The d whose legend entry, or place on the colour bar, is at (x, y); 0 if none. */
uint64_t idpt_plot_legend_pick(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                               double x, double y);

/* The match drawn nearest to (x, y) within `radius` units; all zero if there is none. */
bool idpt_plot_pick(const IdptPlot *plot, const IdptFrame *frame, double x, double y, double radius,
                    IdptJob *job, IdptTriangle *triangle, GError **error);
/* A view around the triangle, close enough to show it as one dot among a few dozen. */
bool idpt_plot_close_up(const IdptPlot *plot, const IdptTriangle *triangle, IdptJob *job,
                        IdptView *view, GError **error);
