/* Draws a worksheet into a PDF document, and saves that. */
#include "export/worksheet-file.h"

#include "base/output.h"
#include "export/document.h"

bool idpt_worksheet_save(IdptResult *result, const IdptWorksheetOptions *options, const char *path,
                         IdptJob *job, GError **error)
{
  g_autoptr(IdptOutput) output = idpt_output_open(path, job, error);
  if (output == NULL)
    return false;
  /* The worksheet sets the size of its pages. */
  g_autoptr(IdptDocument) document =
      idpt_document_new(&(IdptImageOptions){.format = IDPT_IMAGE_PDF}, 1, 1);
  return idpt_worksheet_draw(document->surface, result, options, job, error) &&
         idpt_document_finish(document, NULL, NULL, error) &&
         idpt_output_write(output, document->bytes->str, document->bytes->len, error) &&
         idpt_output_finish(output, error);
}
