/* A layer is a list of dots, an image, or both. Its image lies on the device's own pixels, so in
 * the frame it was made for it is copied and not resampled. */
#include "plot/layer.h"

#include "base/error.h"
#include "plot/dot.h"
#include "plot/frame.h"
#include "plot/raster.h"
#include "plot/scatter.h"
#include "plot/span.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  MOST_DOTS = 20000,
  /* However small the area, this many are still dots. They are also few enough to draw afresh for
   * every frame of a gesture, which keeps them round. */
  FEW_DOTS = 400,
};

/* Dots with less area each than this, at scale 1, would run together. */
#define LEAST_ROOM 6.0
#define LARGEST_DOT 9.0
/* How far an image may be stretched or shrunk. Pixman's 16.16 numbers could not go much further. */
#define MOST_STRETCH 128.0
#define MOST_DOT_STRETCH 6.0

struct IdptLayer {
  IdptFrame frame;
  double density;
  double point_size;
  GArray *dots;           /* of IdptDot; NULL for a raster */
  cairo_surface_t *image; /* NULL for dots kept as shapes */
  IdptRect pixels;        /* where the image lies on the device */
};

/* Making a layer */

static double scaled_area(const IdptFrame *frame, const IdptStyle *style)
{
  return frame->area.width * frame->area.height / (style->scale * style->scale);
}

/* Dots shrink more slowly than the gaps between them, so a crowd still looks like one. */
static double suit_dot_size(const IdptFrame *frame, const IdptStyle *style, size_t count)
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
    const uint64_t d = point->triangle.c - point->triangle.b;
    IdptDot dot = {
        .colour = idpt_plot_family_colour(plot, style, d),
        .shape = idpt_palette_shape(plot, d),
        .hollow = multiples && idpt_triangle_get(&point->triangle, IDPT_QUANTITY_GCD) > 1,
    };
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
  const size_t most = (size_t)CLAMP(scaled_area(frame, style) / LEAST_ROOM, FEW_DOTS, MOST_DOTS);
  bool complete;
  g_autoptr(GArray) points = idpt_scatter_collect(plot->result, &frame->view, plot->options.mirror,
                                                  most, job, &complete, error);
  if (points == NULL)
    return false;
  if (complete) {
    layer->dots = new_dots(points, plot, frame, style);
    if (layer->point_size == 0)
      layer->point_size = suit_dot_size(frame, style, points->len);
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

static bool paint_dots(IdptLayer *layer, IdptJob *job, GError **error)
{
  if (!add_image(layer, idpt_dot_reach(layer->point_size) + 1, error))
    return false;
  g_autoptr(cairo_t) cr = cairo_create(layer->image);
  cairo_translate(cr, -layer->pixels.x, -layer->pixels.y);
  cairo_scale(cr, layer->density, layer->density);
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
  return painted ? g_steal_pointer(&layer) : NULL;
}

void idpt_layer_free(IdptLayer *layer)
{
  if (layer == NULL)
    return;
  g_clear_pointer(&layer->dots, g_array_unref);
  cairo_surface_destroy(layer->image);
  g_free(layer);
}

bool idpt_layer_is_raster(const IdptLayer *layer)
{
  return layer->dots == NULL;
}

double idpt_layer_get_point_size(const IdptLayer *layer)
{
  return layer->point_size;
}

/* Drawing a layer */

static bool same_frame(const IdptFrame *one, const IdptFrame *other)
{
  return idpt_view_equal(&one->view, &other->view) && one->area.x == other->area.x &&
         one->area.y == other->area.y && one->area.width == other->area.width &&
         one->area.height == other->area.height;
}

/* From positions in one frame to those of the same points in another. */
static cairo_matrix_t find_move(const IdptFrame *from, const IdptFrame *to)
{
  const IdptView *old = &from->view, *new = &to->view;
  const bool log = to->log;
  const double x_stretch = idpt_span_length(old->a, log) / idpt_span_length(new->a, log) *
                           to->area.width / from->area.width;
  const double y_stretch = idpt_span_length(old->b, log) / idpt_span_length(new->b, log) *
                           to->area.height / from->area.height;
  const double left = idpt_frame_x(to, idpt_span_place(new->a, log, old->a.min));
  const double top = idpt_frame_y(to, idpt_span_place(new->b, log, old->b.max));
  return (cairo_matrix_t){.xx = x_stretch,
                          .yy = y_stretch,
                          .x0 = left - x_stretch * from->area.x,
                          .y0 = top - y_stretch * from->area.y};
}

/* Where a dot goes in the move. False if its centre leaves the area. */
static bool move_dot(const IdptLayer *layer, guint index, const cairo_matrix_t *move, IdptRect area,
                     IdptDot *dot)
{
  *dot = g_array_index(layer->dots, IdptDot, index);
  cairo_matrix_transform_point(move, &dot->x, &dot->y);
  return dot->x >= area.x && dot->x <= area.x + area.width && dot->y >= area.y &&
         dot->y <= area.y + area.height;
}

static bool shows_few_dots(const IdptLayer *layer, const cairo_matrix_t *move, IdptRect area)
{
  if (layer->dots == NULL)
    return false;
  size_t count = 0;
  IdptDot dot;
  for (guint i = 0; i < layer->dots->len && count <= FEW_DOTS; i++)
    count += move_dot(layer, i, move, area, &dot);
  return count <= FEW_DOTS;
}

static void draw_dots(cairo_t *cr, const IdptLayer *layer, const cairo_matrix_t *move,
                      IdptRect area)
{
  IdptDot dot;
  for (guint i = 0; i < layer->dots->len; i++)
    if (move_dot(layer, i, move, area, &dot))
      idpt_dot_draw(cr, &dot, layer->point_size);
}

/* The image's rectangle in drawing units, once moved. */
static IdptRect place_image(const IdptLayer *layer, const cairo_matrix_t *move)
{
  const IdptRect pixels = layer->pixels;
  const double across = move->xx / layer->density, down = move->yy / layer->density;
  return (IdptRect){move->x0 + pixels.x * across, move->y0 + pixels.y * down, pixels.width * across,
                    pixels.height * down};
}

/* Fills the part of `bounds` that the image covers, so Cairo sees no position far outside it. */
static void draw_image(cairo_t *cr, const IdptLayer *layer, IdptRect place, IdptRect bounds)
{
  const double left = fmax(place.x, bounds.x), top = fmax(place.y, bounds.y);
  const double right = fmin(place.x + place.width, bounds.x + bounds.width);
  const double bottom = fmin(place.y + place.height, bounds.y + bounds.height);
  if (left >= right || top >= bottom)
    return;

  cairo_save(cr);
  cairo_rectangle(cr, left, top, right - left, bottom - top);
  cairo_translate(cr, place.x, place.y);
  cairo_scale(cr, place.width / layer->pixels.width, place.height / layer->pixels.height);
  cairo_set_source_surface(cr, layer->image, 0, 0);
  cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
  cairo_set_antialias(cr, CAIRO_ANTIALIAS_NONE);
  cairo_fill(cr);
  cairo_restore(cr);
}

static bool is_worth_stretching(const IdptLayer *layer, const cairo_matrix_t *move)
{
  const double most = layer->dots != NULL ? MOST_DOT_STRETCH : MOST_STRETCH;
  return fmax(move->xx, move->yy) <= most && fmin(move->xx, move->yy) >= 1 / MOST_STRETCH;
}

void idpt_layer_draw(cairo_t *cr, const IdptLayer *layer, const IdptFrame *frame)
{
  if (layer->frame.log != frame->log)
    return;
  const bool same = same_frame(&layer->frame, frame);
  const cairo_matrix_t move =
      same ? (cairo_matrix_t){.xx = 1, .yy = 1} : find_move(&layer->frame, frame);
  const IdptRect place = place_image(layer, &move);
  if (layer->image == NULL || (!same && shows_few_dots(layer, &move, frame->area)))
    draw_dots(cr, layer, &move, frame->area);
  else if (is_worth_stretching(layer, &move))
    draw_image(cr, layer, place, same ? place : frame->area);
}
