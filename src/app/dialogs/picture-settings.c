#include "app/dialogs/picture-settings.h"

#include "app/settings.h"

/* Within the margins of A4 and of Letter. */
static const IdptImageSize page_size = {16, 12, IDPT_UNIT_CM};

static const char *const crop_keys[] = {
    [IDPT_SUBJECT_PLOT] = "image-crop-plot", [IDPT_SUBJECT_FIGURE] = "image-crop"};

/* False if the key is empty, or holds no size. */
static bool read_size(const char *key, IdptImageSize *size)
{
  g_autofree char *text = g_settings_get_string(idpt_settings_get(), key);
  return idpt_image_size_parse(text, size, NULL);
}

static IdptImageFormat load_format(void)
{
  return idpt_settings_get_choice("image-format", idpt_image_format_names);
}

IdptImageSize idpt_picture_settings_load_size(IdptImageFormat format)
{
  const bool pdf = format == IDPT_IMAGE_PDF;
  IdptImageSize size;
  if (read_size(pdf ? "pdf-size" : "image-physical-size", &size))
    return size;

  g_autoptr(GVariant) pixels = g_settings_get_value(idpt_settings_get(), "image-size");
  g_autoptr(GVariant) usual = g_settings_get_default_value(idpt_settings_get(), "image-size");
  /* Release 1.0.0 kept one size for all formats, so one that was chosen for a PDF is found here. */
  if (pdf && (load_format() != IDPT_IMAGE_PDF || g_variant_equal(pixels, usual)))
    return page_size;
  uint32_t width, height;
  g_variant_get(pixels, "(uu)", &width, &height);
  return (IdptImageSize){width, height, IDPT_UNIT_PIXEL};
}

IdptPictureSettings idpt_picture_settings_load(IdptExportSubject subject)
{
  GSettings *settings = idpt_settings_get();
  g_autofree char *font = g_settings_get_string(settings, "image-font");
  const IdptImageOptions options = {
      .format = load_format(),
      .size = idpt_picture_settings_load_size(load_format()),
      .theme = g_settings_get_boolean(settings, "image-dark")    ? IDPT_THEME_DARK
               : g_settings_get_boolean(settings, "image-greys") ? IDPT_THEME_PRINT
                                                                 : IDPT_THEME_LIGHT,
      .transparent = g_settings_get_boolean(settings, "image-transparent"),
      .crop = g_settings_get_boolean(settings, crop_keys[subject]),
      .svg_text = g_settings_get_boolean(settings, "image-svg-text"),
      .dpi = g_settings_get_uint(settings, "image-dpi"),
      .type_size = g_settings_get_double(settings, "image-type-size"),
      .font = *font != '\0' ? g_intern_string(font) : NULL,
  };
  return (IdptPictureSettings){options, g_settings_get_boolean(settings, "image-selection")};
}

static void store_size(const IdptImageOptions *options)
{
  GSettings *settings = idpt_settings_get();
  const IdptImageSize size = options->size;
  const bool physical = size.unit != IDPT_UNIT_PIXEL;
  g_autofree char *text = idpt_image_size_format(size);
  if (physical)
    g_settings_set_uint(settings, "image-dpi", idpt_image_options_get_dpi(options));
  if (options->format == IDPT_IMAGE_PDF) {
    g_settings_set_string(settings, "pdf-size", text);
    return;
  }
  g_settings_set_string(settings, "image-physical-size", physical ? text : "");
  if (!physical)
    g_settings_set(settings, "image-size", "(uu)", (uint32_t)size.width, (uint32_t)size.height);
}

void idpt_picture_settings_store(const IdptPictureSettings *choices, IdptExportSubject subject)
{
  const IdptImageOptions *options = &choices->options;
  GSettings *settings = idpt_settings_get();
  store_size(options);
  g_settings_set_string(settings, "image-format", idpt_image_format_names[options->format]);
  g_settings_set_boolean(settings, "image-dark", options->theme == IDPT_THEME_DARK);
  g_settings_set_boolean(settings, "image-greys", options->theme == IDPT_THEME_PRINT);
  g_settings_set_boolean(settings, "image-transparent", options->transparent);
  g_settings_set_boolean(settings, crop_keys[subject], options->crop);
  g_settings_set_double(settings, "image-type-size", options->type_size);
  g_settings_set_string(settings, "image-font", options->font != NULL ? options->font : "");
  g_settings_set_boolean(settings, "image-svg-text", options->svg_text);
  g_settings_set_boolean(settings, "image-selection", choices->selection);
}
