/* A PNG file, painted and written in bands so that a huge one is never whole in memory. */
#pragma once

#include "base/output.h"
#include "export/picture.h"

/* Draws the whole picture; `cr` shows one band of it. */
typedef void (*IdptPaint)(cairo_t *cr, const void *data);

bool idpt_png_write(IdptOutput *output, const IdptImageOptions *options, IdptPaint paint,
                    const void *data, IdptJob *job, GError **error);
