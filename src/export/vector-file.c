/* Cairo's vector surfaces, with the units and the metadata that it leaves to its caller. */
#include "export/vector-file.h"

#include "base/output.h"
#include "config.h"
#include "export/svg-ids.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

void idpt_painting_failed(const char *reason, GError **error)
{
  /* Translators: %s is a library's reason, such as "out of memory". */
  g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("Cannot draw the picture: %s"), reason);
}

bool idpt_painting_check(cairo_status_t status, GError **error)
{
  if (status != CAIRO_STATUS_SUCCESS)
    idpt_painting_failed(cairo_status_to_string(status), error);
  return status == CAIRO_STATUS_SUCCESS;
}

static cairo_status_t append(void *bytes, const unsigned char *more, unsigned size)
{
  g_string_append_len(bytes, (const char *)more, size);
  return CAIRO_STATUS_SUCCESS;
}

IdptVectorFile *idpt_vector_file_new(const IdptImageOptions *options, double width, double height)
{
  IdptVectorFile *file = g_new(IdptVectorFile, 1);
  *file = (IdptVectorFile){.format = options->format, .bytes = g_string_new(NULL)};
  if (options->format == IDPT_IMAGE_SVG) {
    file->surface = cairo_svg_surface_create_for_stream(append, file->bytes, width, height);
    cairo_svg_surface_set_document_unit(file->surface, options->size.unit == IDPT_UNIT_PIXEL
                                                           ? CAIRO_SVG_UNIT_PX
                                                           : CAIRO_SVG_UNIT_PT);
    if (options->svg_text)
      file->text = idpt_svg_text_new(file->surface);
  } else {
    file->surface = cairo_pdf_surface_create_for_stream(append, file->bytes, width, height);
    cairo_pdf_surface_set_metadata(file->surface, CAIRO_PDF_METADATA_CREATOR,
                                   "IDPT Explorer " IDPT_VERSION);
    cairo_pdf_surface_set_metadata(file->surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
  }
  return file;
}

/* Makes the element the first child of the root. */
static void insert_svg_element(GString *svg, const char *name, const char *text)
{
  if (text == NULL)
    return;
  g_autofree char *element = g_markup_printf_escaped("\n<%s>%s</%s>", name, text, name);
  g_string_insert(svg, strchr(strstr(svg->str, "<svg"), '>') + 1 - svg->str, element);
}

bool idpt_vector_file_finish(IdptVectorFile *file, const char *title, const char *description,
                             GError **error)
{
  if (file->format == IDPT_IMAGE_PDF && title != NULL)
    cairo_pdf_surface_set_metadata(file->surface, CAIRO_PDF_METADATA_TITLE, title);
  if (file->format == IDPT_IMAGE_PDF && description != NULL)
    cairo_pdf_surface_set_metadata(file->surface, CAIRO_PDF_METADATA_SUBJECT, description);
  cairo_surface_finish(file->surface);
  if (!idpt_painting_check(cairo_surface_status(file->surface), error))
    return false;
  if (file->format == IDPT_IMAGE_SVG) {
    if (file->text != NULL)
      idpt_svg_text_insert(file->text, file->bytes);
    insert_svg_element(file->bytes, "desc", description);
    insert_svg_element(file->bytes, "title", title);
    idpt_svg_rename_ids(file->bytes);
  }
  return true;
}

/* The attribute is SVG 1.1's, and the style is for browsers. */
void idpt_vector_file_sharpen(IdptVectorFile *file, cairo_surface_t *image)
{
  if (file->format != IDPT_IMAGE_SVG)
    return;
  g_autofree char *size = g_strdup_printf(
      " width=\"%d\" height=\"%d\" xlink:href=\"data:", cairo_image_surface_get_width(image),
      cairo_image_surface_get_height(image));
  const char *at = strstr(file->bytes->str, size);
  if (at != NULL)
    g_string_insert(file->bytes, at - file->bytes->str,
                    " image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\"");
}

void idpt_vector_file_free(IdptVectorFile *file)
{
  cairo_surface_destroy(file->surface);
  g_clear_pointer(&file->text, idpt_svg_text_free);
  g_string_free(file->bytes, TRUE);
  g_free(file);
}

bool idpt_vector_file_save_pages(bool (*draw)(const void *data, IdptPages *pages, IdptJob *job,
                                              GError **error),
                                 const void *data, IdptPaperSize paper, const char *title,
                                 const char *path, IdptJob *job, GError **error)
{
  g_autoptr(IdptOutput) output = idpt_output_open(path, job, error);
  if (output == NULL)
    return false;
  const IdptSize size = idpt_paper_sizes[paper];
  g_autoptr(IdptVectorFile) file =
      idpt_vector_file_new(&(IdptImageOptions){.format = IDPT_IMAGE_PDF}, size.width, size.height);
  g_autoptr(IdptPages) pages =
      idpt_pages_new(file->surface, size, (IdptRect){0, 0, size.width, size.height}, NULL);
  if (!draw(data, pages, job, error))
    return false;
  idpt_pages_finish(pages);
  return idpt_vector_file_finish(file, title, NULL, error) &&
         idpt_output_write(output, file->bytes->str, file->bytes->len, error) &&
         idpt_output_finish(output, error);
}
