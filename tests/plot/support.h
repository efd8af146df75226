/* What the plot's tests share. */
#pragma once

#include "core/query.h"
#include "plot/plot.h"

extern const IdptStyle plain_style;

IdptQuery query_up_to(IdptQuantity quantity, uint64_t max);
/* A fitted plot with the default options. It owns its result. */
IdptPlot plot_of(IdptQuery query);
void plot_clear(IdptPlot *plot);
void plot_set_view(IdptPlot *plot, const char *text);
IdptView view_of(const char *text);

/* Every triangle with c up to a limit, by Euclid's formula. */
GArray *euclid_triangles(uint64_t c_max, bool multiples);

IdptLayer *layer_of(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                    double density);
cairo_surface_t *draw_image(const IdptPlot *plot, const IdptFrame *frame, const IdptLayer *layer,
                            const IdptStyle *style, double density);
/* Frames the plot, computes its layer and draws it. */
cairo_surface_t *render_image(const IdptPlot *plot, const IdptStyle *style, int width, int height);
uint32_t pixel_at(cairo_surface_t *image, int x, int y);

/* A number below 10^18 whose count of digits is evenly spread. */
uint64_t random_magnitude(GRand *rand);
/* An interval of any length at any distance, at least `least` units long. */
IdptCoordInterval random_interval(GRand *rand, bool log, uint64_t least);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptPlot, plot_clear)
