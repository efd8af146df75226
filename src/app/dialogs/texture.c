#include "app/dialogs/texture.h"

GdkTexture *idpt_texture_new(cairo_surface_t *image)
{
  const int height = cairo_image_surface_get_height(image);
  const size_t stride = (size_t)cairo_image_surface_get_stride(image);
  cairo_surface_flush(image);
  g_autoptr(GBytes) pixels = g_bytes_new_with_free_func(
      cairo_image_surface_get_data(image), stride * (size_t)height,
      (GDestroyNotify)cairo_surface_destroy, cairo_surface_reference(image));
  return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                pixels, stride);
}
