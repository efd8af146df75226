#include "app/dialogs/worksheet-output.h"

#include "app/dialogs/printing.h"
#include "app/dialogs/saving.h"
#include "app/dialogs/texture.h"
#include "export/worksheet-file.h"
#include "export/worksheet-page.h"

#include <glib/gi18n.h>

typedef struct {
  IdptWorksheetOptions options;
  char *title, *unit; /* those of the options */

  IdptWorksheetPreviewDone done; /* for a preview, as is the rest */
  unsigned page, n_pages;
  int height;
  cairo_surface_t *image;
  char *note;
} Sheet;

static Sheet *new_sheet(const IdptWorksheetOptions *options)
{
  Sheet *sheet = g_new0(Sheet, 1);
  sheet->options = *options;
  sheet->options.title = sheet->title = g_strdup(options->title);
  sheet->options.unit = sheet->unit = g_strdup(options->unit);
  return sheet;
}

static void free_sheet(void *data)
{
  Sheet *sheet = data;
  g_free(sheet->title);
  g_free(sheet->unit);
  g_clear_pointer(&sheet->image, cairo_surface_destroy);
  g_free(sheet->note);
  g_free(sheet);
}

static bool run_preview(void *data, IdptJob *job, GError **error)
{
  Sheet *sheet = data;
  sheet->image = idpt_worksheet_render(&sheet->options, sheet->page, sheet->height, job,
                                       &sheet->n_pages, &sheet->note, error);
  g_autofree char *font_note = idpt_worksheet_note_fonts(&sheet->options);
  if (font_note != NULL) {
    g_autofree char *repeats = sheet->note;
    sheet->note = g_strjoin("\n", font_note, repeats, NULL);
  }
  return sheet->image != NULL;
}

static void preview_done(void *owner, void *data, const GError *error)
{
  const Sheet *sheet = data;
  g_autoptr(GdkTexture) image = error == NULL ? idpt_texture_new(sheet->image) : NULL;
  sheet->done(owner, &(IdptWorksheetPreview){image, sheet->n_pages, sheet->note}, error);
}

void idpt_worksheet_output_preview(const IdptWorksheetOptions *options, unsigned page, int height,
                                   IdptWorker *worker, void *owner, IdptWorksheetPreviewDone done)
{
  static const IdptWork work = {.run = run_preview, .done = preview_done, .free = free_sheet};
  Sheet *sheet = new_sheet(options);
  sheet->done = done;
  sheet->page = page;
  sheet->height = height;
  idpt_worker_start(worker, &work, owner, sheet);
}

static bool write_pdf(void *data, const char *path, IdptJob *job, GError **error)
{
  return idpt_worksheet_save(&((const Sheet *)data)->options, path, job, NULL, error);
}

static bool write_web_page(void *data, const char *path, IdptJob *job, GError **error)
{
  return idpt_worksheet_page_save(&((const Sheet *)data)->options, path, job, NULL, error);
}

void idpt_worksheet_output_save(const IdptWorksheetOptions *options, IdptSheetFormat format,
                                IdptState *state, GFile *file)
{
  static const IdptWriter writers[] = {[IDPT_SHEET_PDF] = {write_pdf, NULL, free_sheet},
                                       [IDPT_SHEET_HTML] = {write_web_page, NULL, free_sheet}};
  idpt_save(state, file, &writers[format], new_sheet(options));
}

static bool draw_sheet(void *data, IdptPages *pages, IdptJob *job, GError **error)
{
  return idpt_worksheet_draw(&((const Sheet *)data)->options, pages, job, NULL, error);
}

void idpt_worksheet_output_print(const IdptWorksheetOptions *options, IdptState *state,
                                 GtkWindow *parent)
{
  static const IdptPrintable printable = {draw_sheet, free_sheet};
  idpt_print(parent, state, _("worksheet"), &printable, new_sheet(options));
}
