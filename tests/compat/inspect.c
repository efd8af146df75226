/* Prints what a script can rely on in a picture, whatever the fonts, colours and layout, and what
 * the window has copied.
 *
 *   inspect format FILE   its format by its first bytes, its size, and what its corner is like
 *   inspect ink FILE      x,y of each pixel that differs from the top left one
 *   inspect text FILE     the text of a PDF
 *   inspect clipboard     the clipboard's text */
#include "read-back.h"

#include <gtk/gtk.h>
#include <stdio.h>
#include <string.h>

enum {
  PNG_COLOUR_TYPE_OFFSET = 25,
  PNG_HAS_ALPHA = 4,
};

static const char *format_of(const char *path)
{
  g_autofree char *bytes = NULL;
  size_t size = 0;
  g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
  if (g_str_has_prefix(bytes, "\x89PNG") && size > PNG_COLOUR_TYPE_OFFSET)
    return bytes[PNG_COLOUR_TYPE_OFFSET] & PNG_HAS_ALPHA ? "PNG with alpha" : "PNG";
  if (g_str_has_prefix(bytes, "%PDF-"))
    return "PDF";
  return strstr(bytes, "<svg") != NULL ? "SVG" : "unknown";
}

static void print_format(const char *path)
{
  g_autoptr(cairo_surface_t) image = read_picture(path);
  const uint32_t corner = pixel_at(image, 0, 0);
  const uint32_t alpha = corner >> 24, green = corner >> 8 & 0xff;
  const char *shade = green < 0x80 ? "dark" : "light";
  printf("%s, %d x %d, %s\n", format_of(path), cairo_image_surface_get_width(image),
         cairo_image_surface_get_height(image), alpha == 0 ? "clear" : shade);
}

static void print_ink(const char *path)
{
  g_autoptr(cairo_surface_t) image = read_picture(path);
  for (int x = 0; x < cairo_image_surface_get_width(image); x++)
    for (int y = 0; y < cairo_image_surface_get_height(image); y++)
      if (pixel_at(image, x, y) != pixel_at(image, 0, 0))
        printf("%d,%d\n", x, y);
}

static void print_text(const char *path)
{
  g_autoptr(Pdf) document = read_pdf(path);
  for (int i = 0; i < poppler_document_get_n_pages(document); i++) {
    PopplerPage *page = poppler_document_get_page(document, i);
    g_autofree char *text = poppler_page_get_text(page);
    puts(text);
    g_object_unref(page);
  }
}

static void keep_result(G_GNUC_UNUSED GObject *source, GAsyncResult *result, void *place)
{
  g_set_object((GAsyncResult **)place, result);
}

static void print_clipboard(void)
{
  gtk_init();
  GdkClipboard *clipboard = gdk_display_get_clipboard(gdk_display_get_default());
  g_autoptr(GAsyncResult) result = NULL;
  gdk_clipboard_read_text_async(clipboard, NULL, keep_result, &result);
  while (result == NULL)
    g_main_context_iteration(NULL, TRUE);
  g_autofree char *text = gdk_clipboard_read_text_finish(clipboard, result, NULL);
  printf("%s", text != NULL ? text : "");
}

int main(int argc, char **argv)
{
  const char *question = argc == 3 ? argv[1] : "";
  if (g_str_equal(question, "format")) {
    print_format(argv[2]);
  } else if (g_str_equal(question, "ink")) {
    print_ink(argv[2]);
  } else if (g_str_equal(question, "text")) {
    print_text(argv[2]);
  } else if (argc == 2 && g_str_equal(argv[1], "clipboard")) {
    print_clipboard();
  } else {
    g_printerr("usage: inspect format|ink|text FILE, or inspect clipboard\n");
    return 2;
  }
  return 0;
}
