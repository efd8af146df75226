/* Sizes a plot, a chart or a figure for an image, and sends it to the writer of its format. A
 * drawing unit is a pixel of the image; the style's scale makes type and lines grow with it. */
#include "export/picture.h"

#include "export/crop.h"
#include "export/png-file.h"
#include "export/title.h"
#include "export/vector-file.h"
#include "plot/bar-chart.h"
#include "plot/plot.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  MAX_VECTOR_BYTES = 10000000,
  MAX_EMBEDDED_PIXELS = 4000000,
};

/* Between a title and a cropped picture, at scale 1. */
#define TITLE_GAP 6.0

typedef struct Drawing Drawing;

/* A kind of picture. Its canvas starts at (0, 0). */
typedef struct {
  /* These two may be NULL. The first is quick, and may shrink the canvas. The second does the slow
   * work, for `density` pixels to a unit. */
  void (*lay_out)(Drawing *drawing);
  bool (*prepare)(Drawing *drawing, double density, IdptJob *job, GError **error);
  IdptPaint paint; /* gets the Drawing */
  char *(*describe)(const IdptPicture *picture);
} PictureClass;

struct IdptPicture {
  const PictureClass *class;
  IdptScene scene;
  IdptPlot plot;    /* only of a plot */
  IdptTally *tally; /* only of a chart */
};

/* A picture at one size. */
struct Drawing {
  const IdptPicture *picture;
  const IdptImageOptions *options;
  IdptStyle style;
  IdptSize page;
  IdptTitle title;
  IdptSize canvas;    /* under the title; it sticks out of a cropped page */
  IdptVec corner;     /* of the canvas, on the page */
  bool keeps_margins; /* when cropped: the edges of a plot without axes are its view's */
  IdptFrame frame;
  bool shapes; /* whether dots stay shapes, or are painted into an image */
  IdptLayer *layer;
};

const char *idpt_picture_raster_notice(void)
{
  return _("The points are too many to draw as shapes, so they are embedded as one raster image.");
}

static void paint_figure(cairo_t *cr, const void *data)
{
  const Drawing *drawing = data;
  const IdptScene *scene = &drawing->picture->scene;
  /* The figure itself paints its paper only on its canvas. */
  idpt_style_paint_background(&drawing->style, cr);
  idpt_figure_draw(cr, scene->selected, &scene->figure, &drawing->style, drawing->canvas.width,
                   drawing->canvas.height, NULL);
}

static char *describe_figure(const IdptPicture *picture)
{
  return idpt_figure_describe(picture->scene.selected, &picture->scene.figure);
}

static bool compute_layer(Drawing *drawing, double density, IdptJob *job, GError **error)
{
  g_clear_pointer(&drawing->layer, idpt_layer_free);
  drawing->layer = idpt_layer_new(&drawing->picture->plot, &drawing->frame, &drawing->style,
                                  density, drawing->shapes, job, error);
  return drawing->layer != NULL;
}

/* Whether equal scales narrow the canvas, and do not pad an axis. A fitted plot has no view to keep
 * to, and its axes look best ending where its data does. */
static bool narrows_canvas(const Drawing *drawing)
{
  const IdptPlot *plot = &drawing->picture->plot;
  return plot->options.equal_scales &&
         (drawing->options->crop || (plot->fit && plot->options.axes));
}

static bool prepare_plot(Drawing *drawing, double density, IdptJob *job, GError **error)
{
  const IdptPlot *plot = &drawing->picture->plot;
  if (!compute_layer(drawing, density, job, error))
    return false;
  /* A wider area would need padding again. */
  if (narrows_canvas(drawing))
    return true;
  return !idpt_plot_narrow_legend(plot, &drawing->style, drawing->layer, &drawing->frame) ||
         compute_layer(drawing, density, job, error);
}

static void frame_plot(Drawing *drawing)
{
  const IdptPlot *plot = &drawing->picture->plot;
  const IdptSize whole = drawing->canvas;
  if (narrows_canvas(drawing))
    drawing->canvas = idpt_crop_to_view(plot, &drawing->style, whole);
  drawing->corner.x += floor((whole.width - drawing->canvas.width) / 2);
  drawing->corner.y += floor((whole.height - drawing->canvas.height) / 2);
  drawing->frame =
      idpt_plot_frame(plot, &drawing->style, drawing->canvas.width, drawing->canvas.height);
  drawing->keeps_margins = !idpt_frame_has_axes(&drawing->frame);
}

static void paint_plot(cairo_t *cr, const void *data)
{
  const Drawing *drawing = data;
  idpt_plot_draw(cr, &drawing->picture->plot, &drawing->frame, drawing->layer, &drawing->style);
}

static char *describe_plot(const IdptPicture *picture)
{
  return idpt_scene_describe_query(&picture->scene, IDPT_DIGITS_PLAIN);
}

static void paint_chart(cairo_t *cr, const void *data)
{
  const Drawing *drawing = data;
  const IdptPicture *picture = drawing->picture;
  const IdptBarChart chart = {picture->tally, drawing->canvas, picture->scene.plot.grid,
                              IDPT_NO_BAR};
  idpt_bar_chart_draw(cr, &chart, &drawing->style);
}

static char *describe_chart(const IdptPicture *picture)
{
  g_autofree char *query = idpt_scene_describe_query(&picture->scene, IDPT_DIGITS_PLAIN);
  return idpt_tally_describe(picture->tally, query);
}

static IdptPicture *new_picture(const PictureClass *class, const IdptScene *scene)
{
  IdptPicture *picture = g_new(IdptPicture, 1);
  *picture = (IdptPicture){.class = class, .scene = idpt_scene_copy(scene)};
  return picture;
}

IdptPicture *idpt_picture_new_figure(const IdptScene *scene)
{
  static const PictureClass class = {.paint = paint_figure, .describe = describe_figure};
  return new_picture(&class, scene);
}

IdptPicture *idpt_picture_new_plot(const IdptScene *scene, IdptResult *result,
                                   const IdptSummary *summary)
{
  static const PictureClass class = {frame_plot, prepare_plot, paint_plot, describe_plot};
  IdptPicture *picture = new_picture(&class, scene);
  picture->plot = idpt_scene_get_plot(&picture->scene, idpt_result_ref(result), summary);
  return picture;
}

IdptPicture *idpt_picture_new_chart(const IdptScene *scene, IdptTally *tally)
{
  static const PictureClass class = {.paint = paint_chart, .describe = describe_chart};
  IdptPicture *picture = new_picture(&class, scene);
  picture->tally = idpt_tally_ref(tally);
  return picture;
}

IdptPicture *idpt_picture_new_for_result(const IdptScene *scene, IdptResult *result, IdptJob *job,
                                         GError **error)
{
  if (scene->tally.subject != NULL) {
    g_autoptr(IdptTally) tally =
        idpt_tally_new_exact(result, &scene->tally, IDPT_ALL_ROWS, job, error);
    return tally != NULL ? idpt_picture_new_chart(scene, tally) : NULL;
  }
  IdptSummary summary;
  return idpt_result_summarise(result, job, &summary, error)
             ? idpt_picture_new_plot(scene, result, &summary)
             : NULL;
}

void idpt_picture_free(IdptPicture *picture)
{
  g_clear_pointer(&picture->tally, idpt_tally_unref);
  g_clear_pointer(&picture->plot.result, idpt_result_unref);
  idpt_scene_clear(&picture->scene);
  g_free(picture);
}

char *idpt_picture_describe(const IdptPicture *picture)
{
  return picture->class->describe(picture);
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
  drawing.corner.y = drawing.title.size.height;
  drawing.canvas = (IdptSize){drawing.page.width, drawing.page.height - drawing.corner.y};
  if (picture->class->lay_out != NULL)
    picture->class->lay_out(&drawing);
  return drawing;
}

static void drawing_clear(Drawing *drawing)
{
  idpt_title_clear(&drawing->title);
  g_clear_pointer(&drawing->layer, idpt_layer_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Drawing, drawing_clear)

/* Leaves a page with the title right above the picture's ink. */
static void crop(Drawing *drawing)
{
  const IdptSize title = drawing->title.size, canvas = drawing->canvas;
  const IdptRect ink = drawing->keeps_margins ? (IdptRect){0, 0, canvas.width, canvas.height}
                                              : idpt_crop_to_ink(drawing->picture->class->paint,
                                                                 drawing, &drawing->style, canvas);
  const double top = title.height > 0 ? title.height + round(TITLE_GAP * drawing->style.scale) : 0;
  drawing->page = (IdptSize){fmax(ink.width, title.width), top + ink.height};
  drawing->corner = (IdptVec){floor((drawing->page.width - ink.width) / 2) - ink.x, top - ink.y};
}

/* After this the page has its final size, and can be painted. */
static bool prepare(Drawing *drawing, double density, IdptJob *job, GError **error)
{
  const PictureClass *class = drawing->picture->class;
  if (!idpt_job_check(job, error) ||
      (class->prepare != NULL && !class->prepare(drawing, density, job, error)))
    return false;
  if (drawing->options->crop)
    crop(drawing);
  return true;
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
  cairo_save(cr);
  cairo_translate(cr, drawing->corner.x, drawing->corner.y);
  drawing->picture->class->paint(cr, drawing);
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

bool idpt_picture_paint(const IdptPicture *picture, cairo_t *cr, IdptRect place,
                        const IdptImageOptions *look, IdptJob *job, GError **error)
{
  const IdptImageOptions options = {.format = IDPT_IMAGE_PDF,
                                    .size = {place.width, place.height, IDPT_UNIT_POINT},
                                    .theme = look->theme,
                                    .font = look->font,
                                    .type_size = look->type_size};
  if (!idpt_image_options_check(&options, error))
    return false;
  g_auto(Drawing) drawing = drawing_new(picture, &options);
  if (!prepare(&drawing, embedded_density(&drawing), job, error))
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

static double zoom_to_fit(IdptSize page, const IdptSize *box)
{
  return box != NULL ? fmin(box->width / page.width, box->height / page.height) : 1;
}

cairo_surface_t *idpt_picture_render(const IdptPicture *picture, const IdptImageOptions *options,
                                     const IdptSize *box, IdptJob *job, bool *raster_layer,
                                     GError **error)
{
  if (!idpt_image_options_check(options, error))
    return NULL;
  g_auto(Drawing) drawing = drawing_new(picture, options);
  const double density = options->format == IDPT_IMAGE_PNG ? zoom_to_fit(drawing.page, box)
                                                           : embedded_density(&drawing);
  if (!prepare(&drawing, density, job, error))
    return NULL;
  const IdptSize page = drawing.page;
  const double zoom = zoom_to_fit(page, box);
  const IdptImageOptions image = {.size = {fmax(1, round(page.width * zoom)),
                                           fmax(1, round(page.height * zoom)), IDPT_UNIT_PIXEL}};
  if (!idpt_image_options_check(&image, error))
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
  g_autofree char *subject = idpt_picture_describe(picture);
  const char *title = drawing->title.text != NULL ? drawing->title.text : subject;
  const double zoom = vector_zoom(options);
  const char *notice = embeds_raster(drawing) ? idpt_picture_raster_notice() : NULL;
  g_autoptr(IdptVectorFile) vector =
      idpt_vector_file_new(options, drawing->page.width * zoom, drawing->page.height * zoom);
  if (!paint_surface(drawing, vector->surface, zoom, error) ||
      !idpt_vector_file_finish(vector, title, notice, error))
    return NULL;
  if (embeds_raster(drawing))
    idpt_vector_file_sharpen(vector, drawing->layer->image);
  return g_steal_pointer(&vector);
}

/* A file's size shows only afterwards. One of max_bytes or more is drawn again with an image for
 * its dots, and that image is made coarser while the file is too large for other programs. */
static IdptVectorFile *draw_within(Drawing *drawing, size_t max_bytes, IdptJob *job, GError **error)
{
  double density = embedded_density(drawing);
  while (prepare(drawing, density, job, error)) {
    g_autoptr(IdptVectorFile) vector = draw_vector_file(drawing, error);
    if (vector == NULL || vector->bytes->len < max_bytes || drawing->layer == NULL)
      return g_steal_pointer(&vector);
    if (!embeds_raster(drawing))
      drawing->shapes = false;
    else if (vector->bytes->len >= MAX_VECTOR_BYTES)
      density /= 2;
    else
      return g_steal_pointer(&vector);
  }
  return NULL;
}

static bool write_vector(Drawing *drawing, IdptOutput *output, IdptJob *job, GError **error)
{
  g_autoptr(IdptVectorFile) vector = draw_within(drawing, MAX_VECTOR_BYTES, job, error);
  return vector != NULL && idpt_output_write(output, vector->bytes->str, vector->bytes->len, error);
}

char *idpt_picture_to_svg(const IdptPicture *picture, const IdptImageOptions *options,
                          size_t max_bytes, IdptJob *job, GError **error)
{
  g_auto(Drawing) drawing = drawing_new(picture, options);
  g_autoptr(IdptVectorFile) vector = draw_within(&drawing, max_bytes, job, error);
  return vector != NULL ? g_strdup(vector->bytes->str) : NULL;
}

static bool write_png(Drawing *drawing, IdptOutput *output, IdptJob *job, GError **error)
{
  return prepare(drawing, 1, job, error) &&
         idpt_png_write(output, drawing->options, drawing->page, paint, drawing, job, error);
}

bool idpt_picture_save(const IdptPicture *picture, const IdptImageOptions *options,
                       const char *path, IdptJob *job, IdptPictureOutcome *outcome, GError **error)
{
  if (!idpt_image_options_check(options, error))
    return false;
  g_autoptr(IdptOutput) output = idpt_output_open(path, job, error);
  if (output == NULL)
    return false;
  g_auto(Drawing) drawing = drawing_new(picture, options);
  if (!(options->format == IDPT_IMAGE_PNG ? write_png : write_vector)(&drawing, output, job, error))
    return false;
  if (outcome != NULL)
    *outcome = (IdptPictureOutcome){
        embeds_raster(&drawing),
        drawing.layer != NULL ? idpt_plot_advise(&picture->plot, drawing.layer) : IDPT_ADVICE_NONE};
  return idpt_output_finish(output, error);
}
