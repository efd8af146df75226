/* Making a layer: a list of dots, an image on the device's own pixels, or both. */
#include "plot/points/layer.h"

#include "base/error.h"
#include "plot/guides/axes.h"
#include "plot/points/raster.h"
#include "plot/points/scatter.h"

#include <glib/gi18n.h>

enum {
  MOST_DOTS = 20000,
  /* However small the area, this many are still dots. */
  ALWAYS_DOTS = 400,
};

/* Dots with less area each than this, at scale 1, would run together. */
#define LEAST_ROOM 6.0
#define LARGEST_DOT 9.0

static double scaled_area(const IdptFrame *frame, const IdptStyle *style)
{
  return frame->area.width * frame->area.height / (style->scale * style->scale);
}

/* Dots shrink more slowly than the gaps between them, so that more dots look denser. */
static double choose_dot_size(const IdptFrame *frame, const IdptStyle *style, size_t count)
{
  const double gap = sqrt(scaled_area(frame, style) / (double)MAX(count, 1));
  return fmin(0.85 * pow(gap, 0.55), LARGEST_DOT) * style->scale * (style->high_contrast ? 1.2 : 1);
}

/* Multiples go under IDPTs. The rest of the order only makes every run draw the same picture. */
static int compare_dots(const void *one, const void *other)
{
  const IdptDot *p = one, *q = other;
  if (p->hollow != q->hollow)
    return p->hollow ? -1 : 1;
  if (p->y != q->y)
    return p->y < q->y ? -1 : 1;
  return (p->x > q->x) - (p->x < q->x);
}

static GArray *new_dots(const GArray *points, const IdptPlot *plot, const IdptFrame *frame,
                        const IdptStyle *style)
{
  const bool multiples = idpt_result_get_query(plot->result)->multiples;
  GArray *dots = g_array_sized_new(FALSE, FALSE, sizeof(IdptDot), points->len);
  for (guint i = 0; i < points->len; i++) {
    const IdptPoint *point = &g_array_index(points, IdptPoint, i);
    IdptDot dot = idpt_palette_dot(plot, style, point->triangle.c - point->triangle.b);
    dot.hollow = multiples && idpt_triangle_get(&point->triangle, IDPT_QUANTITY_GCD) > 1;
    idpt_frame_locate(frame, point->across, point->up, &dot.x, &dot.y);
    g_array_append_val(dots, dot);
  }
  g_array_sort(dots, compare_dots);
  return dots;
}

/* Leaves the layer without dots if there would be too many. */
static bool find_dots(IdptLayer *layer, const IdptPlot *plot, const IdptStyle *style, IdptJob *job,
                      GError **error)
{
  const IdptFrame *frame = &layer->frame;
  const size_t most = (size_t)CLAMP(scaled_area(frame, style) / LEAST_ROOM, ALWAYS_DOTS, MOST_DOTS);
  bool complete;
  g_autoptr(GArray) points = idpt_scatter_collect(plot->result, &frame->view, plot->options.mirror,
                                                  most, job, &complete, error);
  if (points == NULL)
    return false;
  if (complete) {
    layer->dots = new_dots(points, plot, frame, style);
    if (layer->point_size == 0)
      layer->point_size = choose_dot_size(frame, style, points->len);
  }
  return true;
}

/* An image over the area and `border` around it, as far as the canvas goes. */
static bool add_image(IdptLayer *layer, double border, GError **error)
{
  const IdptFrame *frame = &layer->frame;
  const IdptRect area = frame->area;
  const double left = round(fmax(area.x - border, 0) * layer->density);
  const double top = round(fmax(area.y - border, 0) * layer->density);
  const double right = round(fmin(area.x + area.width + border, frame->width) * layer->density);
  const double bottom = round(fmin(area.y + area.height + border, frame->height) * layer->density);
  layer->pixels =
      (IdptRect){left, top, CLAMP(right - left, 1, G_MAXINT), CLAMP(bottom - top, 1, G_MAXINT)};
  layer->image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)layer->pixels.width,
                                            (int)layer->pixels.height);
  if (cairo_surface_status(layer->image) == CAIRO_STATUS_SUCCESS)
    return true;
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                      _("The plot is too large to fit in memory."));
  return false;
}

/* A context on the image, in drawing units. */
static cairo_t *open_image(const IdptLayer *layer)
{
  cairo_t *cr = cairo_create(layer->image);
  cairo_translate(cr, -layer->pixels.x, -layer->pixels.y);
  cairo_scale(cr, layer->density, layer->density);
  return cr;
}

static bool paint_dots(IdptLayer *layer, IdptJob *job, GError **error)
{
  if (!add_image(layer, idpt_dot_reach(layer->point_size) + 1, error))
    return false;
  g_autoptr(cairo_t) cr = open_image(layer);
  for (guint i = 0; i < layer->dots->len; i++) {
    if (!idpt_job_check(job, error))
      return false;
    idpt_dot_draw(cr, &g_array_index(layer->dots, IdptDot, i), layer->point_size);
  }
  return true;
}

static bool paint_raster(IdptLayer *layer, const IdptPlot *plot, const IdptStyle *style,
                         IdptJob *job, GError **error)
{
  if (!add_image(layer, 0, error))
    return false;
  layer->point_size = fmax(layer->point_size, 1 / layer->density);
  cairo_surface_flush(layer->image);
  const IdptRaster raster = {
      .pixels = (uint32_t *)cairo_image_surface_get_data(layer->image),
      .width = (size_t)layer->pixels.width,
      .height = (size_t)layer->pixels.height,
      .stride = (size_t)cairo_image_surface_get_stride(layer->image) / sizeof(uint32_t),
  };
  const bool filled = idpt_raster_fill(&raster, plot, &layer->frame, style,
                                       layer->point_size * layer->density, job, error);
  cairo_surface_mark_dirty(layer->image);
  return filled;
}

/* A PDF stores clear pixels as black under a mask, and viewers that shrink the two apart turn a
 * sparse picture grey. So an image bound for a vector file takes the grid and the paper into it. */
static void paint_background(const IdptLayer *layer, const IdptStyle *style)
{
  g_autoptr(cairo_t) cr = open_image(layer);
  cairo_set_operator(cr, CAIRO_OPERATOR_DEST_OVER);
  if (idpt_frame_has_axes(&layer->frame))
    idpt_axes_draw_grid(cr, &layer->frame, style);
  idpt_style_paint_background(style, cr);
}

IdptLayer *idpt_layer_new(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                          double density, bool vector, IdptJob *job, GError **error)
{
  g_autoptr(IdptLayer) layer = g_new0(IdptLayer, 1);
  layer->frame = *frame;
  layer->density = density;
  layer->point_size = plot->options.point_size;

  const bool pixels_wanted = layer->point_size > 0 && layer->point_size <= 1;
  if (!idpt_job_check(job, error) || (!pixels_wanted && !find_dots(layer, plot, style, job, error)))
    return NULL;
  const bool painted = layer->dots == NULL ? paint_raster(layer, plot, style, job, error)
                                           : vector || paint_dots(layer, job, error);
  if (!painted)
    return NULL;
  if (vector && layer->dots == NULL && !style->transparent)
    paint_background(layer, style);
  return g_steal_pointer(&layer);
}

void idpt_layer_free(IdptLayer *layer)
{
  g_clear_pointer(&layer->dots, g_array_unref);
  cairo_surface_destroy(layer->image);
  g_free(layer);
}

bool idpt_layer_is_raster(const IdptLayer *layer)
{
  return layer->dots == NULL;
}

bool idpt_layer_is_empty(const IdptLayer *layer)
{
  return layer->dots != NULL && layer->dots->len == 0;
}
