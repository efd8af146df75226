/* Making a layer: a list of dots, an image on the device's own pixels, or both. */
#include "plot/points/layer.h"

#include "base/error.h"
#include "plot/guides/axes.h"
#include "plot/guides/legend.h"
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
/* The diameter of the points of a sparse raster. */
#define SPARSE_POINT 2.5

static double scaled_area(const IdptFrame *frame, const IdptStyle *style)
{
  return frame->area.width * frame->area.height / (style->scale * style->scale);
}

/* Dots shrink more slowly than the gaps between them, so that more dots look denser. */
static double choose_dot_size(const IdptFrame *frame, const IdptStyle *style, size_t count)
{
  const double gap = sqrt(scaled_area(frame, style) / (double)MAX(count, 1));
  const bool bold = style->high_contrast || style->theme == IDPT_THEME_PRINT;
  return fmin(0.85 * pow(gap, 0.55), LARGEST_DOT) * style->scale * (bold ? 1.2 : 1);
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

static void fit_colours(IdptLayer *layer, const IdptPlot *plot, const IdptStyle *style,
                        IdptInkSample *sample)
{
  /* The pixels show one family each, and need not show the first or the last. */
  if (plot->fit)
    sample->range = (IdptInterval){MIN(sample->range.min, plot->summary.d.min),
                                   MAX(sample->range.max, plot->summary.d.max)};
  layer->colours = idpt_equalise(sample, idpt_legend_count_room(&layer->frame, style));
}

/* Dots on top of one another are no more ink than one, so a square of half their size counts once.
 */
static void sample_dots(const IdptLayer *layer, const GArray *points, IdptInkSample *sample)
{
  const double side = fmax(layer->point_size / 2, 1);
  const size_t n_columns = (size_t)(layer->frame.width / side) + 1;
  g_autoptr(GHashTable) squares = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < points->len; i++) {
    const IdptTriangle *t = &g_array_index(points, IdptPoint, i).triangle;
    const IdptDot *dot = &g_array_index(layer->dots, IdptDot, i);
    const size_t square = (size_t)(dot->y / side) * n_columns + (size_t)(dot->x / side);
    const uint64_t d = t->c - t->b;
    idpt_ink_sample_note(sample, d);
    if (g_hash_table_add(squares, GSIZE_TO_POINTER(square)))
      g_array_append_val(sample->shares, d);
  }
}

static void add_dots(IdptLayer *layer, const GArray *points, const IdptPlot *plot,
                     const IdptStyle *style)
{
  layer->dots = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(IdptDot)), points->len);
  IdptDot *dots = (IdptDot *)layer->dots->data;
  const IdptPoint *point = (const IdptPoint *)points->data;
  for (guint i = 0; i < points->len; i++)
    idpt_frame_locate(&layer->frame, point[i].across, point[i].up, &dots[i].x, &dots[i].y);
  if (layer->colours.scheme == IDPT_SCHEME_NONE) {
    g_auto(IdptInkSample) sample = idpt_ink_sample_new();
    sample_dots(layer, points, &sample);
    fit_colours(layer, plot, style, &sample);
  }

  IdptPlot coloured = *plot;
  coloured.colours = layer->colours;
  const bool multiples = idpt_result_get_query(plot->result)->multiples;
  for (guint i = 0; i < points->len; i++) {
    const IdptTriangle *t = &point[i].triangle;
    const IdptDot look = idpt_palette_dot(&coloured, style, t->c - t->b);
    dots[i].colour = look.colour;
    dots[i].marker = look.marker;
    dots[i].hollow = multiples && idpt_triangle_get(t, IDPT_QUANTITY_GCD) > 1;
    idpt_ink_map_add(&layer->ink,
                     idpt_rect_around((IdptVec){dots[i].x, dots[i].y}, layer->point_size / 2));
  }
  g_array_sort(layer->dots, compare_dots);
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
    if (layer->point_size == 0)
      layer->point_size = choose_dot_size(frame, style, points->len);
    add_dots(layer, points, plot, style);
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

  cairo_surface_flush(layer->image);
  const IdptRaster raster = {
      .pixels = (uint32_t *)cairo_image_surface_get_data(layer->image),
      .width = (size_t)layer->pixels.width,
      .height = (size_t)layer->pixels.height,
      .stride = (size_t)cairo_image_surface_get_stride(layer->image) / sizeof(uint32_t),
  };
  if (!idpt_raster_fill(&raster, plot, &layer->frame, job, error))
    return false;
  idpt_raster_map_ink(&raster, &layer->ink);
  if (layer->point_size == 0)
    layer->point_size =
        fmax(style->least_point, idpt_raster_is_sparse(&raster) ? SPARSE_POINT * style->scale : 0);
  layer->point_size = fmax(layer->point_size, 1 / layer->density);
  if (layer->colours.scheme == IDPT_SCHEME_NONE) {
    g_auto(IdptInkSample) sample = idpt_ink_sample_new();
    idpt_raster_sample(&raster, plot->result, &sample);
    fit_colours(layer, plot, style, &sample);
  }
  if (!idpt_raster_colour(&raster, plot->result, &layer->colours, style, job, error))
    return false;
  if (layer->point_size * layer->density >= 1.5)
    idpt_raster_dilate(&raster, layer->point_size * layer->density);
  cairo_surface_mark_dirty(layer->image);
  return true;
}

/* A PDF stores clear pixels as black under a mask, and viewers that shrink the two apart turn a
 * sparse picture grey. So an image bound for a vector file takes the grid and the paper into it. */
static void paint_background(const IdptLayer *layer, const IdptStyle *style)
{
  g_autoptr(cairo_t) cr = open_image(layer);
  cairo_set_operator(cr, CAIRO_OPERATOR_DEST_OVER);
  if (layer->frame.grid)
    idpt_axes_draw_grid(cr, &layer->frame, style);
  idpt_style_paint_background(style, cr);
}

IdptLayer *idpt_layer_new(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                          double density, bool vector, IdptJob *job, GError **error)
{
  g_autoptr(IdptLayer) layer = g_new0(IdptLayer, 1);
  layer->frame = *frame;
  layer->ink.area = frame->area;
  layer->density = density;
  layer->point_size = plot->options.point_size;
  layer->colours = idpt_plot_fixed_colours(plot);
  if (layer->colours.scheme == IDPT_SCHEME_NONE && plot->colours.scheme != IDPT_SCHEME_NONE) {
    layer->colours = plot->colours;
    layer->colours.open = true;
  }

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
