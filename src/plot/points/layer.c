/* Making a layer: a list of dots, an image on the device's own pixels, or both. */
#include "plot/points/layer.h"

#include "base/error.h"
#include "plot/guides/axes.h"
#include "plot/guides/curve.h"
#include "plot/points/raster.h"
#include "plot/points/scatter.h"
#include "plot/points/visible.h"

#include <glib/gi18n.h>

enum {
  MOST_DOTS = 20000,
  /* However small the area, this many are still dots. */
  ALWAYS_DOTS = 400,
};

/* Dots with less area each than this would run together. It does not grow with the scale, since a
 * picture for print has the pixels to keep small dots apart. */
#define LEAST_ROOM 6.0
#define LARGEST_DOT 9.0
/* The diameter of the points of a sparse raster. */
#define SPARSE_POINT 2.5
/* That of a point with hardly any other within this distance, in any raster. */
#define LONE_POINT 3.2
#define LONE_DISTANCE 9.0
/* That of a pinned family's points over a raster, unless they are few enough for larger dots. */
#define PINNED_POINT 3.0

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

/* Pinned families go over the rest in grey, and multiples under IDPTs. The rest of the order only
 * makes every run draw the same picture. */
static int compare_dots(const void *one, const void *other)
{
  const IdptDot *p = one, *q = other;
  if (p->raised != q->raised)
    return p->raised ? 1 : -1;
  if (p->hollow != q->hollow)
    return p->hollow ? -1 : 1;
  if (p->y != q->y)
    return p->y < q->y ? -1 : 1;
  return (p->x > q->x) - (p->x < q->x);
}

static void fit_colours(IdptLayer *layer, const IdptPlot *plot, const IdptStyle *style,
                        IdptInkSample *sample)
{
  const uint64_t greatest = sample->range.max;
  /* The pixels show one family each, and need not show the first or the last. */
  if (plot->fit)
    sample->range = (IdptInterval){MIN(sample->range.min, plot->summary.d.min),
                                   MAX(sample->range.max, plot->summary.d.max)};
  layer->colours = idpt_equalise(sample, idpt_legend_count_room(&layer->frame, style, greatest));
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

/* Only their positions. */
static GArray *place_dots(const GArray *points, const IdptFrame *frame)
{
  GArray *dots = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(IdptDot)), points->len);
  for (guint i = 0; i < points->len; i++) {
    const IdptPoint *point = &g_array_index(points, IdptPoint, i);
    IdptDot *dot = &g_array_index(dots, IdptDot, i);
    idpt_frame_locate(frame, point->across, point->up, &dot->x, &dot->y);
  }
  return dots;
}

/* Gives the dots their looks, and puts them in the order for drawing. */
static void colour_dots(GArray *dots, const GArray *points, const IdptPlot *plot,
                        const IdptColourScale *colours, const IdptStyle *style)
{
  IdptPlot coloured = *plot;
  coloured.colours = *colours;
  const bool multiples = idpt_result_get_query(plot->result)->multiples;
  for (guint i = 0; i < points->len; i++) {
    const IdptTriangle *t = &g_array_index(points, IdptPoint, i).triangle;
    IdptDot *dot = &g_array_index(dots, IdptDot, i);
    const IdptVec at = {dot->x, dot->y};
    *dot = idpt_palette_dot(&coloured, style, t->c - t->b);
    dot->x = at.x;
    dot->y = at.y;
    dot->hollow = multiples && idpt_triangle_get(t, IDPT_QUANTITY_GCD) > 1;
    dot->raised = idpt_plot_greys_out_rest(plot) && idpt_pins_contain(&plot->options.pins, dot->d);
  }
  g_array_sort(dots, compare_dots);
}

static void add_dots(IdptLayer *layer, const GArray *points, const IdptPlot *plot,
                     const IdptStyle *style)
{
  layer->dots = place_dots(points, &layer->frame);
  if (layer->colours.scheme == IDPT_SCHEME_NONE) {
    g_auto(IdptInkSample) sample = idpt_ink_sample_new();
    sample_dots(layer, points, &sample);
    fit_colours(layer, plot, style, &sample);
  }
  colour_dots(layer->dots, points, plot, &layer->colours, style);
  for (guint i = 0; i < layer->dots->len; i++) {
    const IdptDot *dot = &g_array_index(layer->dots, IdptDot, i);
    idpt_ink_map_add(&layer->ink,
                     idpt_rect_around((IdptVec){dot->x, dot->y}, layer->point_size / 2));
  }
  if (layer->colours.scheme == IDPT_SCHEME_LIST)
    layer->listed = idpt_visible_in_dots(layer->dots, layer->point_size, &layer->colours);
}

/* Leaves the layer without dots if there would be too many. */
static bool find_dots(IdptLayer *layer, const IdptPlot *plot, const IdptStyle *style, IdptJob *job,
                      GError **error)
{
  /* A point size of a pixel or less asks for the raster. */
  if (layer->point_size > 0 && layer->point_size <= 1)
    return true;
  const IdptFrame *frame = &layer->frame;
  const size_t most = (size_t)CLAMP(
      fmax(scaled_area(frame, style), frame->area.width * frame->area.height) / LEAST_ROOM,
      ALWAYS_DOTS, MOST_DOTS);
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

static IdptRaster open_raster(cairo_surface_t *image)
{
  cairo_surface_flush(image);
  return (IdptRaster){
      .pixels = (uint32_t *)cairo_image_surface_get_data(image),
      .width = (size_t)cairo_image_surface_get_width(image),
      .height = (size_t)cairo_image_surface_get_height(image),
      .stride = (size_t)cairo_image_surface_get_stride(image) / sizeof(uint32_t),
  };
}

/* Under the pixels, which all keep their colours. */
static void paint_lone_points(const IdptLayer *layer, const GArray *lone, const IdptStyle *style)
{
  g_autoptr(cairo_t) cr = cairo_create(layer->image);
  cairo_set_operator(cr, CAIRO_OPERATOR_DEST_OVER);
  for (guint i = 0; i < lone->len; i++) {
    const IdptLonePoint *point = &g_array_index(lone, IdptLonePoint, i);
    idpt_dot_draw(cr, &point->dot, point->size * LONE_POINT * style->scale * layer->density);
  }
}

static bool paint_raster(IdptLayer *layer, const IdptPlot *plot, const IdptStyle *style,
                         IdptJob *job, GError **error)
{
  if (!add_image(layer, 0, error))
    return false;
  const IdptRaster raster = open_raster(layer->image);
  if (!idpt_raster_fill(&raster, plot, &layer->frame, job, error))
    return false;
  idpt_raster_map_ink(&raster, &layer->ink);
  const bool sized = layer->point_size > 0, sparse = idpt_raster_is_sparse(&raster);
  if (!sized)
    layer->point_size = fmax(style->least_point, sparse ? SPARSE_POINT * style->scale : 0);
  layer->point_size = fmax(layer->point_size, 1 / layer->density);

  g_auto(IdptInkSample) sample = idpt_ink_sample_new();
  if (layer->colours.scheme == IDPT_SCHEME_NONE || layer->colours.scheme == IDPT_SCHEME_LIST)
    idpt_raster_sample(&raster, plot->result, &sample);
  if (layer->colours.scheme == IDPT_SCHEME_NONE)
    fit_colours(layer, plot, style, &sample);
  if ((layer->colours.scheme == IDPT_SCHEME_LIST &&
       !idpt_visible_in_raster(&sample, &layer->colours, plot, &layer->frame.view, job,
                               &layer->listed, error)) ||
      !idpt_raster_colour(&raster, plot->result, &layer->colours, style, job, error))
    return false;

  g_autoptr(GArray) lone =
      sized ? NULL : idpt_raster_find_lone(&raster, LONE_DISTANCE * style->scale * layer->density);
  if (layer->point_size * layer->density >= 1.5)
    idpt_raster_dilate(&raster, layer->point_size * layer->density);
  cairo_surface_mark_dirty(layer->image);
  if (lone != NULL)
    paint_lone_points(layer, lone, style);
  return true;
}

/* A pixel has the ink of any one of its families, so a pinned family is painted again, alone. */
static bool paint_pinned(const IdptLayer *layer, const IdptPlot *plot, uint64_t d,
                         const IdptStyle *style, IdptJob *job, GError **error)
{
  g_autoptr(IdptResult) result = idpt_scatter_restrict(plot, (IdptInterval){d, d});
  if (result == NULL)
    return true;
  IdptPlot family = *plot;
  family.result = result;
  IdptLayer alone = {layer->frame, layer->density, .colours = layer->colours};
  alone.point_size =
      plot->options.point_size > 0 ? plot->options.point_size : PINNED_POINT * style->scale;
  bool complete;
  g_autoptr(GArray) points = idpt_scatter_collect(result, &layer->frame.view, plot->options.mirror,
                                                  ALWAYS_DOTS, job, &complete, error);
  if (points == NULL)
    return false;
  if (complete && alone.point_size > 1) {
    g_autoptr(GArray) dots = place_dots(points, &layer->frame);
    colour_dots(dots, points, &family, &layer->colours, style);
    g_autoptr(cairo_t) cr = open_image(layer);
    for (guint i = 0; i < dots->len; i++)
      idpt_dot_draw(cr, &g_array_index(dots, IdptDot, i), alone.point_size);
    return true;
  }
  const bool painted = paint_raster(&alone, &family, style, job, error);
  g_autoptr(cairo_surface_t) image = alone.image;
  g_autoptr(cairo_t) cr = cairo_create(layer->image);
  if (painted) {
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
  }
  return painted;
}

/* A PDF stores clear pixels as black under a mask, and viewers that shrink the two apart turn a
 * sparse picture grey. So an image bound for a vector file takes all that is under it into it. */
static void paint_background(const IdptLayer *layer, const IdptPlot *plot, const IdptStyle *style)
{
  IdptPlot coloured = *plot;
  coloured.colours = layer->colours;
  g_autoptr(cairo_t) cr = open_image(layer);
  cairo_set_operator(cr, CAIRO_OPERATOR_DEST_OVER);
  idpt_curves_draw_under(cr, &coloured, &layer->frame, style);
  if (layer->frame.grid)
    idpt_axes_draw_grid(cr, &layer->frame, style);
  idpt_style_paint_background(style, cr);
}

/* Paler than the grey of an unlisted family, which is a match. */
static IdptColour get_rest_colour(const IdptStyle *style)
{
  if (style->theme == IDPT_THEME_DARK)
    return style->high_contrast ? 0x707070 : 0x525252;
  return style->high_contrast ? 0xb0b0b0 : 0xcfcfcf;
}

/* Every triangle within the bounds, since the matches are drawn over their own grey points. */
static bool add_rest(IdptLayer *layer, const IdptPlot *plot, const IdptStyle *style, bool vector,
                     IdptJob *job, GError **error)
{
  IdptPlot whole = *plot;
  whole.result = idpt_result_get_whole(plot->result);
  whole.options.pins.count = 0;
  IdptLayer *rest = layer->rest = g_new0(IdptLayer, 1);
  *rest = (IdptLayer){layer->frame, layer->density, layer->point_size,
                      .colours.scheme = IDPT_SCHEME_CYCLE, .ink.area = layer->ink.area};
  if (!find_dots(rest, &whole, style, job, error))
    return false;
  const IdptColour grey = get_rest_colour(style);
  if (rest->dots != NULL) {
    for (guint i = 0; i < rest->dots->len; i++) {
      IdptDot *dot = &g_array_index(rest->dots, IdptDot, i);
      *dot = (IdptDot){dot->x, dot->y, grey, .hollow = dot->hollow};
    }
    layer->point_size = rest->point_size;
    return vector || paint_dots(rest, job, error);
  }
  if (!paint_raster(rest, &whole, style, job, error))
    return false;
  g_autoptr(cairo_t) cr = cairo_create(rest->image);
  cairo_set_operator(cr, CAIRO_OPERATOR_ATOP);
  idpt_colour_set_source(cr, grey, 1);
  cairo_paint(cr);
  return true;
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

  const bool has_rest =
      plot->options.show_rest && idpt_result_get_whole(plot->result) != plot->result;
  if (!idpt_result_keep_matches(plot->result, job, error) ||
      (has_rest && !add_rest(layer, plot, style, vector, job, error)))
    return NULL;
  if (!idpt_job_check(job, error) || !find_dots(layer, plot, style, job, error))
    return NULL;
  const bool painted = layer->dots == NULL ? paint_raster(layer, plot, style, job, error)
                                           : vector || paint_dots(layer, job, error);
  if (!painted)
    return NULL;
  const IdptPins *pins = &plot->options.pins;
  for (size_t i = 0; layer->dots == NULL && idpt_plot_greys_out_rest(plot) && i < pins->count; i++)
    if (!paint_pinned(layer, plot, pins->d[i], style, job, error))
      return NULL;
  IdptLayer *lowest = has_rest ? layer->rest : layer;
  if (vector && lowest->dots == NULL && !style->transparent) {
    lowest->colours = layer->colours;
    paint_background(lowest, plot, style);
  }
  if (!plot->moving)
    layer->annotations = idpt_annotations_new(plot, frame, style, layer->point_size, &layer->ink,
                                              vector ? 0 : density);
  return g_steal_pointer(&layer);
}

void idpt_layer_free(IdptLayer *layer)
{
  g_clear_pointer(&layer->dots, g_array_unref);
  g_clear_pointer(&layer->annotations, idpt_annotations_free);
  g_clear_pointer(&layer->rest, idpt_layer_free);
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
