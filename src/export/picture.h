/* A plot, a chart or a figure as an image or a file, through the code that draws the screen. */
#pragma once

#include "core/tally.h"
#include "export/image-options.h"
#include "plot/advice.h"
#include "scene/scene.h"

/* A translated sentence for the user of a vector file whose points are an image. */
const char *idpt_picture_raster_notice(void);

/* Holds copies of and references to all that it shows, so any thread may use it. */
typedef struct IdptPicture IdptPicture;

IdptPicture *idpt_picture_new_plot(const IdptScene *scene, IdptResult *result,
                                   const IdptSummary *summary);
/* Of a tally that is exact. */
IdptPicture *idpt_picture_new_chart(const IdptScene *scene, IdptTally *tally);
/* Of the selected triangle. */
IdptPicture *idpt_picture_new_figure(const IdptScene *scene);
void idpt_picture_free(IdptPicture *picture);
/* Translated plain text: a plot's query, or a figure in words. */
char *idpt_picture_describe(const IdptPicture *picture);

/* The rest are slow. */

/* What the scene shows in the plot's place: the chart if it has a tally, and otherwise the plot. */
IdptPicture *idpt_picture_new_for_result(const IdptScene *scene, IdptResult *result, IdptJob *job,
                                         GError **error);

/* Paints the picture, its title and its paper into a rectangle of a PDF or an SVG whose units are
 * points. Of the options it takes the theme, the font and the type size. */
bool idpt_picture_paint(const IdptPicture *picture, cairo_t *cr, IdptRect place,
                        const IdptImageOptions *look, IdptJob *job, GError **error);
/* An ARGB32 image of the picture in its own pixels or, for a preview, as large as fits in `box`.
 * `raster_layer` says whether a vector file would embed the points as an image; it is false when
 * the options ask for a PNG. Both may be NULL. */
cairo_surface_t *idpt_picture_render(const IdptPicture *picture, const IdptImageOptions *options,
                                     const IdptSize *box, IdptJob *job, bool *raster_layer,
                                     GError **error);

/* An SVG file in memory, for options that ask for one and are within the limits. The points become
 * an image if as shapes they would take the file to max_bytes. */
char *idpt_picture_to_svg(const IdptPicture *picture, const IdptImageOptions *options,
                          size_t max_bytes, IdptJob *job, GError **error);

typedef struct {
  bool raster_layer; /* as above */
  IdptPlotAdvice advice;
} IdptPictureOutcome;

/* A failed or cancelled save leaves an existing file as it was. `outcome` may be NULL. */
bool idpt_picture_save(const IdptPicture *picture, const IdptImageOptions *options,
                       const char *path, IdptJob *job, IdptPictureOutcome *outcome, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptPicture, idpt_picture_free)
