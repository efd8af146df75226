/* A plot or a figure as an image or a file, through the code that draws the screen. */
#pragma once

#include "scene/scene.h"

#define IDPT_MAX_IMAGE_SIDE 32767
#define IDPT_MAX_IMAGE_PIXELS 256000000

typedef enum {
  IDPT_IMAGE_PNG,
  IDPT_IMAGE_SVG,
  IDPT_IMAGE_PDF,
} IdptImageFormat;

typedef struct {
  IdptImageFormat format;
  uint32_t width, height; /* in pixels */
  bool dark;
  bool transparent;
} IdptImageOptions;

/* By IdptImageFormat, then NULL. They are also the extensions. */
extern const char *const idpt_image_format_names[];
/* Refuses a size that is past the limits. Quick. */
bool idpt_image_options_check(const IdptImageOptions *options, GError **error);

/* A translated sentence for the user of a vector file whose points are an image. */
const char *idpt_picture_raster_notice(void);

/* Holds copies of and references to all that it shows, so any thread may use it. */
typedef struct IdptPicture IdptPicture;

IdptPicture *idpt_picture_new_plot(const IdptScene *scene, IdptResult *result,
                                   const IdptSummary *summary);
/* Of the selected triangle. */
IdptPicture *idpt_picture_new_figure(const IdptScene *scene);
void idpt_picture_free(IdptPicture *picture);

/* An ARGB32 image of the picture, `zoom` times the size in the options: below 1 for a preview.
 * `raster_layer`, which may be NULL, says whether a vector file would embed the points as an
 * image; it is false when the options ask for a PNG. */
cairo_surface_t *idpt_picture_render(const IdptPicture *picture, const IdptImageOptions *options,
                                     double zoom, IdptJob *job, bool *raster_layer, GError **error);
/* A failed or cancelled save leaves an existing file as it was. */
bool idpt_picture_save(const IdptPicture *picture, const IdptImageOptions *options,
                       const char *path, IdptJob *job, bool *raster_layer, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptPicture, idpt_picture_free)
