/* Puts the parts of a plot together, and rings the selection. */
#include "plot/plot.h"

#include "plot/guides/axes.h"
#include "plot/guides/curve.h"
#include "plot/guides/label.h"

#define MOST_REACH 100000.0
#define RING_WIDTH 1.8
#define RING_GAP 3.2
/* The selected point is drawn at least this large. */
#define SELECTED_SIZE 6.0

IdptPlotOptions idpt_plot_default_options(void)
{
  return (IdptPlotOptions){
      .axes = true, .grid = true, .legend = true, .curve = true, .colouring = IDPT_COLOURING_AUTO};
}

static void draw_curves_over_solid_ink(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                                       const IdptLayer *layer, const IdptStyle *style)
{
  if (layer->frame.log != frame->log)
    return;
  const cairo_matrix_t transform = idpt_frame_transform(&layer->frame, frame);
  IdptInkMap ink = layer->ink;
  cairo_matrix_transform_point(&transform, &ink.area.x, &ink.area.y);
  cairo_matrix_transform_distance(&transform, &ink.area.width, &ink.area.height);
  /* After a long zoom the layer is not drawn, and its cells may lie beyond what Cairo can address.
   */
  if (fmax(fabs(ink.area.x), fabs(ink.area.y)) + fmax(ink.area.width, ink.area.height) > MOST_REACH)
    return;
  cairo_save(cr);
  if (idpt_ink_map_trace_solid(&ink, cr)) {
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_NONE);
    cairo_clip(cr);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_DEFAULT);
    idpt_curves_draw_over(cr, plot, frame, style);
  }
  cairo_restore(cr);
}

/* A ring around the point, and the point itself if the result has it. In a dense picture the ring
 * is cleared first, or the point would not show. */
static void draw_selection(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                           const IdptStyle *style, double point_size, bool dense)
{
  const IdptTriangle *t = &plot->selected;
  if (t->c == 0 || plot->hidden != 0)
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
  idpt_curves_draw_under(cr, plot, frame, style);
  if (layer != NULL)
    idpt_layer_draw(cr, layer, frame);
  if (dense)
    draw_curves_over_solid_ink(cr, plot, frame, layer, style);
  if (has_axes) {
    if (layer != NULL && !idpt_layer_is_empty(layer))
      idpt_legend_draw(cr, plot, frame, style, &layer->listed, dense);
    idpt_axes_draw(cr, frame, style, idpt_legend_draw_heading(cr, plot, frame, style, dense));
  }
  const double point_size = layer != NULL ? layer->point_size : 0;
  idpt_annotations_draw(cr, layer != NULL ? layer->annotations : NULL, plot, frame, style,
                        point_size);
  draw_selection(cr, plot, frame, style, point_size, dense);
  cairo_restore(cr);
}
