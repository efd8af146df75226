/* Sizes a plot or a figure for an image, and sends it to the writer of its format. A drawing unit
 * is a pixel of the image; the style's scale makes type and lines grow with it. */
#include "export/picture.h"

#include "export/crop.h"
#include "export/png-file.h"
#include "export/title.h"
#include "export/vector-file.h"
#include "plot/plot.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  MAX_VECTOR_BYTES = 10000000,
  MAX_EMBEDDED_PIXELS = 4000000,
};

/* Between a title and a cropped figure, at scale 1. */
#define TITLE_GAP 6.0

struct IdptPicture {
  IdptScene scene;
  IdptPlot plot; /* a figure has no result */
};

/* A picture at one size, with the slow work done. */
typedef struct {
  const IdptPicture *picture;
  const IdptImageOptions *options;
  IdptStyle style;
  IdptSize page;
  IdptTitle title;
  IdptRect body; /* the canvas of the plot or the figure, which sticks out of a cropped page */
  IdptFrame frame;
  bool shapes; /* whether dots stay shapes, or are painted into an image */
  IdptLayer *layer;
} Drawing;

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

/* Leaves a page with the title right above the figure's ink. */
static void crop(Drawing *drawing)
{
  const IdptScene *scene = &drawing->picture->scene;
  const IdptSize title = drawing->title.size;
  IdptRect *body = &drawing->body;
  const IdptRect ink = idpt_crop_figure(scene->selected, &scene->figure, &drawing->style,
                                        (IdptSize){body->width, body->height});
  const double gap = title.height > 0 ? round(TITLE_GAP * drawing->style.scale) : 0;
  drawing->page = (IdptSize){fmax(ink.width, title.width), title.height + gap + ink.height};
  body->x = floor((drawing->page.width - ink.width) / 2) - ink.x;
  body->y += gap - ink.y;
}

static Drawing drawing_new(const IdptPicture *picture, const IdptImageOptions *options)
{
  Drawing drawing = {
      .picture = picture,
      .options = options,
      .style = idpt_image_options_get_style(options),
      .page = idpt_image_options_get_pixels(options),
      .shapes = options->format != IDPT_IMAGE_PNG,
  };
  drawing.title = idpt_title_new(picture->scene.title, &drawing.style, drawing.page);
  const double top = drawing.title.size.height;
  drawing.body = (IdptRect){0, top, drawing.page.width, drawing.page.height - top};
  if (picture->plot.result != NULL)
    drawing.frame =
        idpt_plot_frame(&picture->plot, &drawing.style, drawing.body.width, drawing.body.height);
  else if (options->crop)
    crop(&drawing);
  return drawing;
}

static void drawing_clear(Drawing *drawing)
{
  idpt_title_clear(&drawing->title);
  g_clear_pointer(&drawing->layer, idpt_layer_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Drawing, drawing_clear)

static bool compute_layer(Drawing *drawing, double density, IdptJob *job, GError **error)
{
  g_clear_pointer(&drawing->layer, idpt_layer_free);
  drawing->layer = idpt_layer_new(&drawing->picture->plot, &drawing->frame, &drawing->style,
                                  density, drawing->shapes, job, error);
  return drawing->layer != NULL;
}

static bool compute_points(Drawing *drawing, double density, IdptJob *job, GError **error)
{
  const IdptPlot *plot = &drawing->picture->plot;
  if (plot->result == NULL)
    return idpt_job_check(job, error);
  if (!compute_layer(drawing, density, job, error))
    return false;
  return !idpt_plot_narrow_legend(plot, &drawing->style, drawing->layer, &drawing->frame) ||
         compute_layer(drawing, density, job, error);
}

/* Of the points in a vector file: twice a size in pixels or the dpi of a physical one, if that is
 * not too many. */
static double embedded_density(const Drawing *drawing)
{
  const IdptRect *area = &drawing->frame.area;
  const double most = sqrt(MAX_EMBEDDED_PIXELS / fmax(area->width * area->height, 1));
  return most >= 1 ? fmin(floor(most), drawing->options->size.unit == IDPT_UNIT_PIXEL ? 2 : 1)
                   : most;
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
  const IdptRect body = drawing->body;
  cairo_save(cr);
  /* A plot paints its paper everywhere, and a figure only on its canvas. */
  if (picture->plot.result == NULL)
    idpt_style_paint_background(&drawing->style, cr);
  cairo_translate(cr, body.x, body.y);
  if (picture->plot.result == NULL)
    idpt_figure_draw(cr, picture->scene.selected, &picture->scene.figure, &drawing->style,
                     body.width, body.height, NULL);
  else
    idpt_plot_draw(cr, &picture->plot, &drawing->frame, drawing->layer, &drawing->style);
  cairo_restore(cr);
  idpt_title_draw(cr, &drawing->title, &drawing->style, drawing->page.width);
}

/* The size of a pixel in a vector file's units. */
static double vector_zoom(const IdptImageOptions *options)
{
  return options->size.unit == IDPT_UNIT_PIXEL
             ? 1
             : IDPT_POINTS_PER_INCH / idpt_image_options_get_dpi(options);
}

bool idpt_picture_paint(const IdptPicture *picture, cairo_t *cr, IdptRect place, double type_size,
                        IdptTheme theme, IdptJob *job, GError **error)
{
  const IdptImageOptions options = {.format = IDPT_IMAGE_PDF,
                                    .size = {place.width, place.height, IDPT_UNIT_POINT},
                                    .theme = theme,
                                    .type_size = type_size};
  if (!idpt_image_options_check(&options, error))
    return false;
  g_auto(Drawing) drawing = drawing_new(picture, &options);
  if (!compute_points(&drawing, embedded_density(&drawing), job, error))
    return false;
  cairo_save(cr);
  cairo_new_path(cr);
  cairo_rectangle(cr, place.x, place.y, place.width, place.height);
  cairo_clip(cr);
  cairo_translate(cr, place.x, place.y);
  cairo_scale(cr, vector_zoom(&options), vector_zoom(&options));
  paint(cr, &drawing);
  cairo_restore(cr);
  return idpt_painting_check(cairo_status(cr), error);
}

static bool paint_surface(const Drawing *drawing, cairo_surface_t *surface, double zoom,
                          GError **error)
{
  g_autoptr(cairo_t) cr = cairo_create(surface);
  cairo_scale(cr, zoom, zoom);
  paint(cr, drawing);
  return idpt_painting_check(cairo_status(cr), error);
}

cairo_surface_t *idpt_picture_render(const IdptPicture *picture, const IdptImageOptions *options,
                                     const IdptSize *box, IdptJob *job, bool *raster_layer,
                                     GError **error)
{
  if (!idpt_image_options_check(options, error))
    return NULL;
  g_auto(Drawing) drawing = drawing_new(picture, options);
  const IdptSize page = drawing.page;
  const double zoom = box != NULL ? fmin(box->width / page.width, box->height / page.height) : 1;
  const IdptImageOptions image = {.size = {fmax(1, round(page.width * zoom)),
                                           fmax(1, round(page.height * zoom)), IDPT_UNIT_PIXEL}};
  if (!idpt_image_options_check(&image, error))
    return NULL;

  const double density = options->format == IDPT_IMAGE_PNG ? zoom : embedded_density(&drawing);
  if (!compute_points(&drawing, density, job, error))
    return NULL;
  g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(
      CAIRO_FORMAT_ARGB32, (int)image.size.width, (int)image.size.height);
  if (!paint_surface(&drawing, surface, zoom, error))
    return NULL;
  cairo_surface_flush(surface);
  if (raster_layer != NULL)
    *raster_layer = embeds_raster(&drawing);
  return g_steal_pointer(&surface);
}

static IdptVectorFile *draw_vector_file(const Drawing *drawing, GError **error)
{
  const IdptPicture *picture = drawing->picture;
  const IdptImageOptions *options = drawing->options;
  g_autofree char *subject =
      picture->plot.result == NULL
          ? idpt_figure_describe(picture->scene.selected, &picture->scene.figure)
          : idpt_query_describe(idpt_result_get_query(picture->plot.result), IDPT_DIGITS_PLAIN);
  const char *title = drawing->title.text != NULL ? drawing->title.text : subject;
  const double zoom = vector_zoom(options);
  const char *notice = embeds_raster(drawing) ? idpt_picture_raster_notice() : NULL;
  g_autoptr(IdptVectorFile) vector =
      idpt_vector_file_new(options, drawing->page.width * zoom, drawing->page.height * zoom);
  if (!paint_surface(drawing, vector->surface, zoom, error) ||
      !idpt_vector_file_finish(vector, title, notice, error))
    return NULL;
  return g_steal_pointer(&vector);
}

/* A file's size shows only afterwards. One that is too large is drawn again with an image for its
 * dots, or with a coarser image. */
static bool write_vector(Drawing *drawing, IdptOutput *output, IdptJob *job, GError **error)
{
  double density = embedded_density(drawing);
  while (compute_points(drawing, density, job, error)) {
    g_autoptr(IdptVectorFile) vector = draw_vector_file(drawing, error);
    if (vector == NULL)
      return false;
    if (vector->bytes->len < MAX_VECTOR_BYTES || drawing->layer == NULL)
      return idpt_output_write(output, vector->bytes->str, vector->bytes->len, error);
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
         idpt_png_write(output, drawing->options, drawing->page, paint, drawing, job, error);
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
