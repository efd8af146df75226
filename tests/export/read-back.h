/* Exported pictures as other programs see them: through Cairo, librsvg and Poppler. */
#pragma once

#include "render/style.h"

#include <poppler.h>

/* An image of a .png, an .svg or the first page of a .pdf, at the size that the file asks for. */
cairo_surface_t *read_picture(const char *path);
/* A name of our own, since only some versions of Poppler declare a cleanup. */
typedef PopplerDocument Pdf;
Pdf *read_pdf(const char *path);
char *read_page_text(const char *path, int number);
/* These are of the first page, in points. The type is that of the first place that has the text. */
IdptSize read_page_size(const char *path);
double read_type_size(const char *path, const char *text);

/* Premultiplied ARGB. */
uint32_t pixel_at(cairo_surface_t *image, int x, int y);
/* The mean difference of a channel, from 0 to 255, between images of one size. */
double image_difference(cairo_surface_t *one, cairo_surface_t *other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Pdf, g_object_unref)
