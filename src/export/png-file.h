/* A PNG file, painted and written in bands so that a huge one is never whole in memory. */
#pragma once

#include "base/output.h"
#include "export/image-options.h"

/* Draws the whole picture; `cr` shows one band of it. */
typedef void (*IdptPaint)(cairo_t *cr, const void *data);

/* `pixels` is the size, which after cropping is less than that of the options. */
bool idpt_png_write(IdptOutput *output, const IdptImageOptions *options, IdptSize pixels,
                    IdptPaint paint, const void *data, IdptJob *job, GError **error);
/* The file's bytes, for an image that is painted already. */
GBytes *idpt_png_encode(cairo_surface_t *image, const IdptImageOptions *options, IdptJob *job,
                        GError **error);
