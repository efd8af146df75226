/* Cairo's own PNG writer tries five filters on every row and compresses hard, which takes longer
 * than computing a plot. This one uses one filter and zlib's quickest search. */
#include "export/png-file.h"

#include "export/vector-file.h"

#include <png.h>

enum {
  BAND_PIXELS = 1 << 23,
  CHUNK_SIZE = 1 << 16,
};

typedef struct {
  IdptOutput *output;
  GByteArray *bytes; /* in place of an output */
  const IdptImageOptions *options;
  uint32_t width, height;
  IdptPaint paint;
  const void *data;
  IdptJob *job;
  GError *error;
  png_structp png;
  png_infop info;
  cairo_surface_t *band;
  uint8_t *row;
} Writer;

static void on_error(png_structp png, const char *message)
{
  Writer *writer = png_get_error_ptr(png);
  if (writer->error == NULL)
    idpt_painting_failed(message, &writer->error);
  png_longjmp(png, 1);
}

static void on_write(png_structp png, png_bytep bytes, size_t size)
{
  Writer *writer = png_get_io_ptr(png);
  if (writer->bytes != NULL)
    g_byte_array_append(writer->bytes, bytes, (unsigned)size);
  else if (!idpt_output_write(writer->output, bytes, size, &writer->error))
    png_longjmp(png, 1);
}

static void on_flush(G_GNUC_UNUSED png_structp png) {}

/* Each pixel is stored as four bytes, and the next overwrites the fourth. */
static void convert_opaque(const uint32_t *pixels, uint32_t width, uint8_t *row)
{
  for (size_t x = 0; x < width; x++) {
    const uint32_t bytes = GUINT32_TO_BE(pixels[x] << 8);
    memcpy(row + 3 * x, &bytes, sizeof bytes);
  }
}

/* Cairo's colours are multiplied by their alpha, and PNG's are not. */
static void convert_transparent(const uint32_t *pixels, uint32_t width, uint8_t *row)
{
  for (size_t x = 0; x < width; x++, row += 4) {
    const uint32_t alpha = pixels[x] >> 24;
    const bool partial = alpha != 0 && alpha != 255;
    for (int i = 0; i < 3; i++) {
      const uint32_t channel = pixels[x] >> (16 - 8 * i) & 0xff;
      row[i] = (uint8_t)(partial ? (channel * 255 + alpha / 2) / alpha : channel);
    }
    row[3] = (uint8_t)alpha;
  }
}

static bool paint_band(Writer *writer, uint32_t top)
{
  g_autoptr(cairo_t) cr = cairo_create(writer->band);
  if (top > 0) {
    cairo_set_operator(cr, CAIRO_OPERATOR_CLEAR);
    cairo_paint(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
  }
  cairo_translate(cr, 0, -(double)top);
  writer->paint(cr, writer->data);
  cairo_surface_flush(writer->band);
  return idpt_painting_check(cairo_status(cr), &writer->error);
}

static bool write_rows(Writer *writer, uint32_t band_height)
{
  const IdptImageOptions *options = writer->options;
  const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(writer->band);
  const size_t stride = (size_t)cairo_image_surface_get_stride(writer->band) / sizeof *pixels;
  for (uint32_t y = 0; y < writer->height; y++) {
    if (!idpt_job_check(writer->job, &writer->error) ||
        (y % band_height == 0 && !paint_band(writer, y)))
      return false;
    (options->transparent ? convert_transparent : convert_opaque)(pixels + y % band_height * stride,
                                                                  writer->width, writer->row);
    png_write_row(writer->png, writer->row);
    idpt_job_set_progress(writer->job, (double)y / writer->height);
  }
  return true;
}

/* libpng reports an error by jumping back here, so nothing below owns anything across its calls. */
static bool write_png(Writer *writer, uint32_t band_height)
{
  if (setjmp(png_jmpbuf(writer->png)) != 0)
    return false;
  const IdptImageOptions *options = writer->options;
  png_set_write_fn(writer->png, writer, on_write, on_flush);
  png_set_compression_buffer_size(writer->png, CHUNK_SIZE);
  png_set_compression_level(writer->png, 1);
  png_set_filter(writer->png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
  png_set_IHDR(writer->png, writer->info, writer->width, writer->height, 8,
               options->transparent ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_BASE, PNG_FILTER_TYPE_BASE);
  png_set_sRGB(writer->png, writer->info, PNG_sRGB_INTENT_PERCEPTUAL);
  const uint32_t per_metre = (uint32_t)lround(idpt_image_options_get_dpi(options) / 0.0254);
  if (per_metre > 0)
    png_set_pHYs(writer->png, writer->info, per_metre, per_metre, PNG_RESOLUTION_METER);
  png_write_info(writer->png, writer->info);
  if (!write_rows(writer, band_height))
    return false;
  png_write_end(writer->png, NULL);
  return true;
}

static bool encode(IdptOutput *output, GByteArray *bytes, const IdptImageOptions *options,
                   IdptSize pixels, IdptPaint paint, const void *data, IdptJob *job, GError **error)
{
  const uint32_t width = (uint32_t)pixels.width, height = (uint32_t)pixels.height;
  const uint32_t band_height = MIN(height, BAND_PIXELS / width);
  g_autoptr(cairo_surface_t) band =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)width, (int)band_height);
  if (!idpt_painting_check(cairo_surface_status(band), error))
    return false;

  g_autofree uint8_t *row = g_malloc_n(width, 4);
  Writer writer = {output, bytes, options, width,        height,
                   paint,  data,  job,     .band = band, .row = row};
  writer.png = png_create_write_struct(PNG_LIBPNG_VER_STRING, &writer, on_error, NULL);
  writer.info = png_create_info_struct(writer.png);
  const bool written = writer.info != NULL
                           ? write_png(&writer, band_height)
                           : idpt_painting_check(CAIRO_STATUS_NO_MEMORY, &writer.error);
  png_destroy_write_struct(&writer.png, &writer.info);
  if (!written)
    g_propagate_error(error, writer.error);
  return written;
}

bool idpt_png_write(IdptOutput *output, const IdptImageOptions *options, IdptSize pixels,
                    IdptPaint paint, const void *data, IdptJob *job, GError **error)
{
  return encode(output, NULL, options, pixels, paint, data, job, error);
}

static void paint_image(cairo_t *cr, const void *image)
{
  cairo_set_source_surface(cr, *(cairo_surface_t *const *)image, 0, 0);
  cairo_paint(cr);
}

GBytes *idpt_png_encode(cairo_surface_t *image, const IdptImageOptions *options, IdptJob *job,
                        GError **error)
{
  const IdptSize pixels = {cairo_image_surface_get_width(image),
                           cairo_image_surface_get_height(image)};
  g_autoptr(GByteArray) bytes = g_byte_array_new();
  if (!encode(NULL, bytes, options, pixels, paint_image, &image, job, error))
    return NULL;
  return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}
