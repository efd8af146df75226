/* An SVG or PDF file, drawn in memory. The same drawing always gives the same bytes. */
#pragma once

#include "base/job.h"
#include "export/image-options.h"
#include "export/svg-text.h"
#include "render/pages.h"

#include <gio/gio.h>

typedef struct {
  IdptImageFormat format;
  cairo_surface_t *surface;
  GString *bytes; /* whole once finished */
  IdptSvgText *text;
} IdptVectorFile;

/* A unit is a point, but a pixel in an SVG whose options give a size in pixels. */
IdptVectorFile *idpt_vector_file_new(const IdptImageOptions *options, double width, double height);
/* The title and the description are plain text, or NULL. */
bool idpt_vector_file_finish(IdptVectorFile *file, const char *title, const char *description,
                             GError **error);
/* For a finished file: an enlarged image of this size keeps sharp pixels, as it does in a PDF. */
void idpt_vector_file_sharpen(IdptVectorFile *file, cairo_surface_t *image);
void idpt_vector_file_free(IdptVectorFile *file);

/* Saves a PDF of the pages that `draw` adds. The title is plain text, or NULL. */
bool idpt_vector_file_save_pages(bool (*draw)(const void *data, IdptPages *pages, IdptJob *job,
                                              GError **error),
                                 const void *data, IdptPaperSize paper, const char *title,
                                 const char *path, IdptJob *job, GError **error);

/* How every kind of picture reports that a library could not draw it. */
void idpt_painting_failed(const char *reason, GError **error);
bool idpt_painting_check(cairo_status_t status, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptVectorFile, idpt_vector_file_free)
