/* See read-back.h. */
#include "read-back.h"

#include <librsvg/rsvg.h>

static cairo_t *new_canvas(double width, double height)
{
  g_autoptr(cairo_surface_t) image =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)width, (int)height);
  return cairo_create(image);
}

static cairo_t *read_svg(const char *path)
{
  g_autoptr(GError) error = NULL;
  RsvgHandle *svg = rsvg_handle_new_from_file(path, &error);
  g_assert_no_error(error);
  RsvgRectangle size = {0};
  rsvg_handle_set_dpi(svg, 96);
  g_assert_true(rsvg_handle_get_intrinsic_size_in_pixels(svg, &size.width, &size.height));
  cairo_t *cr = new_canvas(size.width, size.height);
  g_assert_true(rsvg_handle_render_document(svg, cr, &size, NULL));
  g_object_unref(svg);
  return cr;
}

Pdf *read_pdf(const char *path)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GFile) file = g_file_new_for_path(path);
  Pdf *document = poppler_document_new_from_gfile(file, NULL, NULL, &error);
  g_assert_no_error(error);
  return document;
}

typedef PopplerPage Page;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Page, g_object_unref)

static Page *read_page(const char *path, int number)
{
  g_autoptr(Pdf) document = read_pdf(path);
  Page *page = poppler_document_get_page(document, number);
  g_assert_nonnull(page);
  return page;
}

char *read_page_text(const char *path, int number)
{
  g_autoptr(Page) page = read_page(path, number);
  return poppler_page_get_text(page);
}

IdptSize read_page_size(const char *path)
{
  g_autoptr(Page) page = read_page(path, 0);
  IdptSize size;
  poppler_page_get_size(page, &size.width, &size.height);
  return size;
}

double read_type_size(const char *path, const char *text)
{
  g_autoptr(Page) page = read_page(path, 0);
  g_autofree char *all = poppler_page_get_text(page);
  const char *place = strstr(all, text);
  g_assert_nonnull(place);
  const glong index = g_utf8_pointer_to_offset(all, place);
  GList *runs = poppler_page_get_text_attributes(page);
  double size = 0;
  for (const GList *link = runs; link != NULL; link = link->next) {
    const PopplerTextAttributes *run = link->data;
    if (run->start_index <= index && index <= run->end_index)
      size = run->font_size;
  }
  poppler_page_free_text_attributes(runs);
  return size;
}

static cairo_t *read_first_page(const char *path)
{
  g_autoptr(Page) page = read_page(path, 0);
  double width, height;
  poppler_page_get_size(page, &width, &height);
  cairo_t *cr = new_canvas(width, height);
  poppler_page_render(page, cr);
  return cr;
}

static cairo_t *read_png(const char *path)
{
  g_autoptr(cairo_surface_t) png = cairo_image_surface_create_from_png(path);
  cairo_t *cr = new_canvas(cairo_image_surface_get_width(png), cairo_image_surface_get_height(png));
  cairo_set_source_surface(cr, png, 0, 0);
  cairo_paint(cr);
  return cr;
}

cairo_surface_t *read_picture(const char *path)
{
  g_autoptr(cairo_t) cr = g_str_has_suffix(path, ".svg")   ? read_svg(path)
                          : g_str_has_suffix(path, ".pdf") ? read_first_page(path)
                                                           : read_png(path);
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush(cairo_get_target(cr));
  return cairo_surface_reference(cairo_get_target(cr));
}

uint32_t pixel_at(cairo_surface_t *image, int x, int y)
{
  const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(image);
  return pixels[y * (cairo_image_surface_get_stride(image) / 4) + x];
}

double image_difference(cairo_surface_t *one, cairo_surface_t *other)
{
  const int width = cairo_image_surface_get_width(one);
  const int height = cairo_image_surface_get_height(one);
  g_assert_cmpint(cairo_image_surface_get_width(other), ==, width);
  g_assert_cmpint(cairo_image_surface_get_height(other), ==, height);
  const uint8_t *these = cairo_image_surface_get_data(one);
  const uint8_t *those = cairo_image_surface_get_data(other);
  const int size = 4 * width * height;
  int64_t sum = 0;
  for (int i = 0; i < size; i++)
    sum += abs(these[i] - those[i]);
  return (double)sum / size;
}
