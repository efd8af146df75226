/* Where the window sends a worksheet: to a preview, a file or a printer. Each works in the
 * background, on a copy of the options. */
#pragma once

#include "app/state/state.h"
#include "app/state/worker.h"
#include "export/sheet-format.h"
#include "worksheet/options.h"

#include <gtk/gtk.h>

typedef struct {
  GdkTexture *image;
  unsigned n_pages;
  const char *note; /* that a font is missing or problems repeat, or NULL */
} IdptWorksheetPreview;

/* With an error, the preview is empty. */
typedef void (*IdptWorksheetPreviewDone)(void *owner, const IdptWorksheetPreview *preview,
                                         const GError *error);

/* The page is counted from 0, and its height is in pixels. */
void idpt_worksheet_output_preview(const IdptWorksheetOptions *options, unsigned page, int height,
                                   IdptWorker *worker, void *owner, IdptWorksheetPreviewDone done);
void idpt_worksheet_output_save(const IdptWorksheetOptions *options, IdptSheetFormat format,
                                IdptState *state, GFile *file);
void idpt_worksheet_output_print(const IdptWorksheetOptions *options, IdptState *state,
                                 GtkWindow *parent);
