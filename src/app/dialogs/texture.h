/* An image that Cairo drew, for GTK to show or copy. */
#pragma once

#include <gtk/gtk.h>

/* It shares the image's pixels, so nothing more may be drawn on those. */
GdkTexture *idpt_texture_new(cairo_surface_t *image);
