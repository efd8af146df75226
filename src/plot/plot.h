/* The plot of a against b, coloured by d. Of the subfolders, points/ uses guides/ (the axes and
 * legends), and both use model/.
 *
 * A picture takes three steps: frame it (quick), compute its layer of points (slow), and draw
 * (quick). The screen draws the last layer in a newer frame until a new one is ready. */
#pragma once

#include "plot/guides/legend.h"
#include "plot/points/layer.h"

IdptPlotOptions idpt_plot_default_options(void);

IdptFrame idpt_plot_frame(const IdptPlot *plot, const IdptStyle *style, double width,
                          double height);

/* For a picture whose view will not change: gives the area the room that the colour bar keeps for
 * other views, if that is much. True if it did, and the layer must be computed again. */
bool idpt_plot_narrow_legend(const IdptPlot *plot, const IdptStyle *style, const IdptLayer *layer,
                             IdptFrame *frame);
/* `layer` may be NULL, or one computed for another frame: it is then moved and stretched. */
void idpt_plot_draw(cairo_t *cr, const IdptPlot *content, const IdptFrame *frame,
                    const IdptLayer *layer, const IdptStyle *style);

/* The match drawn nearest to (x, y) within `radius` units; all zero if there is none. */
bool idpt_plot_pick(const IdptPlot *plot, const IdptFrame *frame, double x, double y, double radius,
                    IdptJob *job, IdptTriangle *triangle, GError **error);
/* Of the selection's family, the triangle in view that is nearest to (x, y). It is a match if the
 * selection is one. */
bool idpt_plot_pick_in_family(const IdptPlot *plot, const IdptFrame *frame, double x, double y,
                              IdptJob *job, IdptTriangle *triangle, GError **error);
/* A view around the triangle, close enough to show it as one dot among a few dozen. */
bool idpt_plot_close_up(const IdptPlot *plot, const IdptTriangle *triangle, IdptJob *job,
                        IdptView *view, GError **error);
