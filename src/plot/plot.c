/* Puts the parts of a plot together, and rings the selection. */
#include "plot/plot.h"

#include "plot/guides/axes.h"
#include "plot/guides/label.h"
#include "plot/guides/marks.h"
#include "plot/points/curve.h"

#define CURVE_WIDTH 1.3
#define RING_WIDTH 1.8
#define RING_GAP 3.2
/* The selected point is drawn at least this large. */
#define SELECTED_SIZE 6.0

IdptPlotOptions idpt_plot_default_options(void)
{
  return (IdptPlotOptions){
      .axes = true, .grid = true, .legend = true, .curve = true, .colouring = IDPT_COLOURING_AUTO};
}

static void draw_curve(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                       const IdptStyle *style, bool dense)
{
  if (plot->selected.c == 0 || !plot->options.curve)
    return;
  const uint64_t d = plot->selected.c - plot->selected.b;
  for (int mirrored = 0; mirrored <= plot->options.mirror; mirrored++)
    idpt_curve_trace(cr, frame, d, mirrored);
  if (dense) {
    idpt_stroke_with_halo(cr, style, CURVE_WIDTH);
    return;
  }
  idpt_colour_set_source(cr, idpt_plot_family_colour(plot, style, d),
                         style->high_contrast ? 1 : 0.7);
  cairo_set_line_width(cr, CURVE_WIDTH * style->scale);
  cairo_stroke(cr);
}

/* A ring around the point, and the point itself if the result has it. In a dense picture the ring
 * is cleared first, or the point would not show. */
static void draw_selection(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                           const IdptStyle *style, double point_size, bool dense)
{
  const IdptTriangle *t = &plot->selected;
  if (t->c == 0)
    return;
  const double size = fmax(point_size, SELECTED_SIZE * style->scale);
  IdptDot dot = idpt_palette_dot(plot, style, t->c - t->b);
  dot.hollow = idpt_triangle_get(t, IDPT_QUANTITY_GCD) > 1;
  for (int mirrored = 0; mirrored <= plot->options.mirror; mirrored++) {
    if (!idpt_frame_locate(frame, mirrored ? t->b : t->a, mirrored ? t->a : t->b, &dot.x, &dot.y))
      continue;
    cairo_new_sub_path(cr);
    cairo_arc(cr, dot.x, dot.y, size / 2 + RING_GAP * style->scale, 0, 2 * G_PI);
    idpt_style_set_ink(style, cr, IDPT_INK_PAPER);
    if (dense)
      cairo_fill_preserve(cr);
    idpt_stroke_with_halo(cr, style, RING_WIDTH);
    if (idpt_result_contains(plot->result, t))
      idpt_dot_draw(cr, &dot, size);
  }
}

void idpt_plot_draw(cairo_t *cr, const IdptPlot *content, const IdptFrame *frame,
                    const IdptLayer *layer, const IdptStyle *style)
{
  /* The legend and the selection take their colours from the points. */
  IdptPlot coloured = *content;
  if (layer != NULL)
    coloured.colours = layer->colours;
  const IdptPlot *plot = &coloured;
  const bool dense = layer != NULL && idpt_layer_is_raster(layer);
  const bool has_axes = idpt_frame_has_axes(frame);
  cairo_save(cr);
  cairo_new_path(cr);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  idpt_style_paint_background(style, cr);
  if (frame->grid)
    idpt_axes_draw_grid(cr, frame, style);
  /* The curve runs under dots, but would be lost under a dense picture. */
  if (!dense)
    draw_curve(cr, plot, frame, style, dense);
  if (layer != NULL)
    idpt_layer_draw(cr, layer, frame);
  if (dense)
    draw_curve(cr, plot, frame, style, dense);
  if (has_axes) {
    idpt_legend_draw(cr, plot, frame, style, dense);
    const double heading_end = idpt_legend_draw_kinds(cr, plot, frame, style, dense);
    idpt_axes_draw(cr, frame, style, heading_end);
  }
  const double point_size = layer != NULL ? layer->point_size : 0;
  IdptInkMap ink;
  const bool ink_known = layer != NULL && idpt_layer_get_ink(layer, frame, &ink);
  idpt_marks_draw(cr, plot, frame, style, point_size, ink_known ? &ink : NULL);
  draw_selection(cr, plot, frame, style, point_size, dense);
  cairo_restore(cr);
}
