#include "export/image-options.h"

#include "base/error.h"
#include "render/text.h"

#include <glib/gi18n.h>

/* In points. On paper, a smaller point is too faint to see. */
#define LEAST_POINT 0.5
/* In points: at a physical size, and at the width of a journal's column. */
#define PAGE_TYPE_SIZE 10.0
#define COLUMN_TYPE_SIZE 8.0
#define CSS_DPI 96

enum {
  LEAST_TYPE_SIZE = 4,
  MOST_TYPE_SIZE = 200,
};

const char *const idpt_image_format_names[] = {"png", "svg", "pdf", NULL};

unsigned idpt_image_options_get_dpi(const IdptImageOptions *options)
{
  return options->dpi == 0 && options->size.unit != IDPT_UNIT_PIXEL ? IDPT_DEFAULT_DPI
                                                                    : options->dpi;
}

IdptSize idpt_image_options_get_pixels(const IdptImageOptions *options)
{
  const IdptImageSize size = idpt_image_size_convert(options->size, IDPT_UNIT_PIXEL,
                                                     MAX(idpt_image_options_get_dpi(options), 1));
  return options->format == IDPT_IMAGE_PNG ? (IdptSize){round(size.width), round(size.height)}
                                           : (IdptSize){size.width, size.height};
}

bool idpt_image_options_check(const IdptImageOptions *options, GError **error)
{
  const IdptSize pixels = idpt_image_options_get_pixels(options);
  const bool empty = fmin(pixels.width, pixels.height) < 1;
  if (empty || fmax(pixels.width, pixels.height) > IDPT_MAX_IMAGE_SIDE) {
    g_autofree char *most = idpt_number_format(IDPT_MAX_IMAGE_SIDE, IDPT_DIGITS_PLAIN);
    g_set_error(error, IDPT_ERROR, empty ? IDPT_ERROR_INPUT : IDPT_ERROR_TOO_LARGE,
                _("A picture’s sides must be from 1 to %s pixels"), most);
  } else if (options->format == IDPT_IMAGE_PNG &&
             pixels.width * pixels.height > IDPT_MAX_IMAGE_PIXELS) {
    g_autofree char *most = idpt_number_format(IDPT_MAX_IMAGE_PIXELS / 1000000, IDPT_DIGITS_PLAIN);
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                _("A PNG can have at most %s megapixels; choose a smaller size, SVG or PDF"), most);
  } else {
    return true;
  }
  if (options->size.unit != IDPT_UNIT_PIXEL)
    /* Translators: what is wrong with that many pixels follows. */
    g_prefix_error(error, _("At %u dpi that is %.0f × %.0f pixels. "),
                   idpt_image_options_get_dpi(options), pixels.width, pixels.height);
  return false;
}

bool idpt_type_size_parse(const char *text, double *points, GError **error)
{
  g_autofree char *number = g_strstrip(g_strdup(text));
  if (g_str_has_suffix(number, "pt"))
    number[strlen(number) - strlen("pt")] = '\0';
  if (idpt_image_side_parse(number, IDPT_UNIT_POINT, points, NULL) && *points >= LEAST_TYPE_SIZE &&
      *points <= MOST_TYPE_SIZE)
    return true;
  g_autofree char *excerpt = idpt_error_quote(text);
  return idpt_refuse(error, _("“%s” is not a type size from %d to %d points"), excerpt,
                     LEAST_TYPE_SIZE, MOST_TYPE_SIZE);
}

/* A bare size is in points for a PDF, and in CSS pixels for an SVG, or a PNG without a dpi. */
static double pixels_per_point(const IdptImageOptions *options)
{
  const bool bare = options->size.unit == IDPT_UNIT_PIXEL;
  if (bare && options->format == IDPT_IMAGE_PDF)
    return 1;
  const bool css = bare && (options->format == IDPT_IMAGE_SVG || options->dpi == 0);
  return (css ? CSS_DPI : idpt_image_options_get_dpi(options)) / IDPT_POINTS_PER_INCH;
}

/* 1.1 at 800 × 600 and in proportion above. Below 1 it shrinks slowly, to stay legible. */
static double choose_scale(IdptImageSize pixels)
{
  const double scale =
      1.1 * fmin(fmax(pixels.width, pixels.height) / 800, fmin(pixels.width, pixels.height) / 560);
  return scale >= 1 ? scale : fmax(sqrt(scale), 0.6);
}

double idpt_image_options_get_type_size(const IdptImageOptions *options)
{
  if (options->type_size > 0)
    return options->type_size;
  if (options->size.unit == IDPT_UNIT_PIXEL)
    return choose_scale(options->size) * IDPT_TEXT_SIZE / pixels_per_point(options);
  return idpt_image_size_is_column(options->size) ? COLUMN_TYPE_SIZE : PAGE_TYPE_SIZE;
}

IdptStyle idpt_image_options_get_style(const IdptImageOptions *options)
{
  const bool physical = options->size.unit != IDPT_UNIT_PIXEL;
  return (IdptStyle){.theme = options->theme,
                     .transparent = options->transparent,
                     .scale = idpt_image_options_get_type_size(options) *
                              pixels_per_point(options) / IDPT_TEXT_SIZE,
                     .font = options->font,
                     .least_point = physical ? LEAST_POINT * pixels_per_point(options) : 0,
                     .digits = IDPT_DIGITS_PLAIN};
}
