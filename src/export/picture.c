/* Sizes a plot or a figure for an image, and sends it to the writer of its format. A drawing unit
 * is a pixel of the image; the style's scale makes type and lines grow with it. */
#include "export/picture.h"

#include "base/error.h"
#include "export/document.h"
#include "export/png-file.h"
#include "plot/plot.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  MAX_VECTOR_BYTES = 10000000,
  MAX_EMBEDDED_PIXELS = 4000000,
};

struct IdptPicture {
  IdptScene scene;
  IdptPlot plot; /* a figure has no result */
};

/* A picture at one size, with the slow work done. */
typedef struct {
  const IdptPicture *picture;
  const IdptImageOptions *options;
  IdptStyle style;
  IdptFrame frame;
  bool shapes; /* whether dots stay shapes, or are painted into an image */
  IdptLayer *layer;
} Drawing;

const char *const idpt_image_format_names[] = {"png", "svg", "pdf", NULL};

bool idpt_image_options_check(const IdptImageOptions *options, GError **error)
{
  const bool empty = MIN(options->width, options->height) == 0;
  if (empty || MAX(options->width, options->height) > IDPT_MAX_IMAGE_SIDE) {
    g_autofree char *most = idpt_number_format(IDPT_MAX_IMAGE_SIDE, IDPT_DIGITS_PLAIN);
    g_set_error(error, IDPT_ERROR, empty ? IDPT_ERROR_INPUT : IDPT_ERROR_TOO_LARGE,
                _("A picture’s sides must be from 1 to %s pixels"), most);
    return false;
  }
  if (options->format == IDPT_IMAGE_PNG &&
      (uint64_t)options->width * options->height > IDPT_MAX_IMAGE_PIXELS) {
    g_autofree char *most = idpt_number_format(IDPT_MAX_IMAGE_PIXELS / 1000000, IDPT_DIGITS_PLAIN);
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                _("A PNG can have at most %s megapixels; choose a smaller size, SVG or PDF"), most);
    return false;
  }
  return true;
}

const char *idpt_picture_raster_notice(void)
{
  return _("The points are too many to draw as shapes, so they are embedded as one raster image.");
}

IdptPicture *idpt_picture_new_figure(const IdptScene *scene)
{
  IdptPicture *picture = g_new0(IdptPicture, 1);
  picture->scene = idpt_scene_copy(scene);
  return picture;
}

IdptPicture *idpt_picture_new_plot(const IdptScene *scene, IdptResult *result,
                                   const IdptSummary *summary)
{
  IdptPicture *picture = idpt_picture_new_figure(scene);
  picture->plot = idpt_scene_get_plot(&picture->scene, idpt_result_ref(result), summary);
  return picture;
}

void idpt_picture_free(IdptPicture *picture)
{
  g_clear_pointer(&picture->plot.result, idpt_result_unref);
  idpt_scene_clear(&picture->scene);
  g_free(picture);
}

/* 1.1 at 800 × 600 and in proportion above. Below 1 it shrinks slowly, to stay legible. */
static double scale_for(double width, double height)
{
  const double scale = 1.1 * fmin(fmax(width, height) / 800, fmin(width, height) / 560);
  return scale >= 1 ? scale : fmax(sqrt(scale), 0.6);
}

static Drawing drawing_new(const IdptPicture *picture, const IdptImageOptions *options)
{
  Drawing drawing = {
      .picture = picture,
      .options = options,
      .shapes = options->format != IDPT_IMAGE_PNG,
      .style = {.theme = options->dark ? IDPT_THEME_DARK : IDPT_THEME_LIGHT,
                .transparent = options->transparent,
                .scale = scale_for(options->width, options->height),
                .digits = IDPT_DIGITS_PLAIN},
  };
  if (picture->plot.result != NULL)
    drawing.frame =
        idpt_plot_frame(&picture->plot, &drawing.style, options->width, options->height);
  return drawing;
}

static void drawing_clear(Drawing *drawing)
{
  g_clear_pointer(&drawing->layer, idpt_layer_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Drawing, drawing_clear)

static bool compute_points(Drawing *drawing, double density, IdptJob *job, GError **error)
{
  if (drawing->picture->plot.result == NULL)
    return idpt_job_check(job, error);
  drawing_clear(drawing);
  drawing->layer = idpt_layer_new(&drawing->picture->plot, &drawing->frame, &drawing->style,
                                  density, drawing->shapes, job, error);
  return drawing->layer != NULL;
}

/* Of the points in a vector file: twice or once its nominal size, if that is not too many. */
static double embedded_density(const Drawing *drawing)
{
  const IdptRect *area = &drawing->frame.area;
  const double most = sqrt(MAX_EMBEDDED_PIXELS / fmax(area->width * area->height, 1));
  return most >= 1 ? fmin(floor(most), 2) : most;
}

static bool embeds_raster(const Drawing *drawing)
{
  return drawing->options->format != IDPT_IMAGE_PNG && drawing->layer != NULL &&
         (!drawing->shapes || idpt_layer_is_raster(drawing->layer));
}

static void paint(cairo_t *cr, const void *data)
{
  const Drawing *drawing = data;
  const IdptPicture *picture = drawing->picture;
  if (picture->plot.result == NULL)
    idpt_figure_draw(cr, picture->scene.selected, &picture->scene.figure, &drawing->style,
                     drawing->options->width, drawing->options->height, NULL);
  else
    idpt_plot_draw(cr, &picture->plot, &drawing->frame, drawing->layer, &drawing->style);
}

static bool paint_surface(const Drawing *drawing, cairo_surface_t *surface, double zoom,
                          GError **error)
{
  g_autoptr(cairo_t) cr = cairo_create(surface);
  cairo_scale(cr, zoom, zoom);
  paint(cr, drawing);
  return idpt_drawing_check(cairo_status(cr), error);
}

cairo_surface_t *idpt_picture_render(const IdptPicture *picture, const IdptImageOptions *options,
                                     double zoom, IdptJob *job, bool *raster_layer, GError **error)
{
  if (!idpt_image_options_check(options, error))
    return NULL;
  const IdptImageOptions image = {.format = IDPT_IMAGE_PNG,
                                  .width = (uint32_t)fmax(1, round(options->width * zoom)),
                                  .height = (uint32_t)fmax(1, round(options->height * zoom))};
  if (!idpt_image_options_check(&image, error))
    return NULL;

  g_auto(Drawing) drawing = drawing_new(picture, options);
  const double density = options->format == IDPT_IMAGE_PNG ? zoom : embedded_density(&drawing);
  if (!compute_points(&drawing, density, job, error))
    return NULL;
  g_autoptr(cairo_surface_t) surface =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)image.width, (int)image.height);
  if (!paint_surface(&drawing, surface, zoom, error))
    return NULL;
  cairo_surface_flush(surface);
  if (raster_layer != NULL)
    *raster_layer = embeds_raster(&drawing);
  return g_steal_pointer(&surface);
}

static IdptDocument *draw_document(const Drawing *drawing, GError **error)
{
  const IdptPicture *picture = drawing->picture;
  const IdptImageOptions *options = drawing->options;
  g_autofree char *title =
      picture->plot.result == NULL
          ? idpt_figure_describe(picture->scene.selected, &picture->scene.figure)
          : idpt_query_describe(idpt_result_get_query(picture->plot.result), IDPT_DIGITS_PLAIN);
  const char *notice = embeds_raster(drawing) ? idpt_picture_raster_notice() : NULL;
  g_autoptr(IdptDocument) document =
      idpt_document_new(options->format, options->width, options->height);
  if (!paint_surface(drawing, document->surface, 1, error) ||
      !idpt_document_finish(document, title, notice, error))
    return NULL;
  return g_steal_pointer(&document);
}

/* A file's size shows only afterwards. One that is too large is drawn again with an image for its
 * dots, or with a coarser image. */
static bool write_vector(Drawing *drawing, IdptOutput *output, IdptJob *job, GError **error)
{
  double density = embedded_density(drawing);
  while (compute_points(drawing, density, job, error)) {
    g_autoptr(IdptDocument) document = draw_document(drawing, error);
    if (document == NULL)
      return false;
    if (document->bytes->len < MAX_VECTOR_BYTES || drawing->layer == NULL)
      return idpt_output_write(output, document->bytes->str, document->bytes->len, error);
    if (embeds_raster(drawing))
      density /= 2;
    else
      drawing->shapes = false;
  }
  return false;
}

static bool write_png(Drawing *drawing, IdptOutput *output, IdptJob *job, GError **error)
{
  return compute_points(drawing, 1, job, error) &&
         idpt_png_write(output, drawing->options, paint, drawing, job, error);
}

bool idpt_picture_save(const IdptPicture *picture, const IdptImageOptions *options,
                       const char *path, IdptJob *job, bool *raster_layer, GError **error)
{
  if (!idpt_image_options_check(options, error))
    return false;
  g_autoptr(IdptOutput) output = idpt_output_open(path, job, error);
  if (output == NULL)
    return false;
  g_auto(Drawing) drawing = drawing_new(picture, options);
  if (!(options->format == IDPT_IMAGE_PNG ? write_png : write_vector)(&drawing, output, job, error))
    return false;
  if (raster_layer != NULL)
    *raster_layer = embeds_raster(&drawing);
  return idpt_output_finish(output, error);
}
