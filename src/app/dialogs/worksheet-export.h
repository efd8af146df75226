/* The dialog that makes a worksheet. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_WORKSHEET_EXPORT (idpt_worksheet_export_get_type())
G_DECLARE_FINAL_TYPE(IdptWorksheetExport, idpt_worksheet_export, IDPT, WORKSHEET_EXPORT, IdptPane)

void idpt_worksheet_export_show(GtkWindow *parent, IdptState *state);
