#include "export/image-options.h"

#include "base/error.h"
#include "render/text.h"

#include <glib/gi18n.h>

/* In points. On paper, a smaller point is too faint to see. */
#define LEAST_POINT 0.5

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

/* For a size in pixels, 1.1 at 800 × 600 and in proportion above. Below 1 it shrinks slowly, to
 * stay legible. */
static double choose_scale(const IdptImageOptions *options)
{
  const IdptImageSize size = options->size;
  if (size.unit != IDPT_UNIT_PIXEL) {
    const double points = options->type_size > 0 ? options->type_size : IDPT_DEFAULT_TYPE_SIZE;
    return points / IDPT_POINTS_PER_INCH * idpt_image_options_get_dpi(options) / IDPT_TEXT_SIZE;
  }
  const double scale =
      1.1 * fmin(fmax(size.width, size.height) / 800, fmin(size.width, size.height) / 560);
  return scale >= 1 ? scale : fmax(sqrt(scale), 0.6);
}

IdptStyle idpt_image_options_get_style(const IdptImageOptions *options)
{
  const bool physical = options->size.unit != IDPT_UNIT_PIXEL;
  const double pixels_per_point = idpt_image_options_get_dpi(options) / IDPT_POINTS_PER_INCH;
  return (IdptStyle){.theme = options->theme,
                     .transparent = options->transparent,
                     .scale = choose_scale(options),
                     .least_point = physical ? LEAST_POINT * pixels_per_point : 0,
                     .digits = IDPT_DIGITS_PLAIN};
}
