/* The dialog that exports the plot or the figure. */
#pragma once

#include "app/dialogs/picture-output.h"
#include "app/state/pane.h"

#define IDPT_TYPE_PICTURE_EXPORT (idpt_picture_export_get_type())
G_DECLARE_FINAL_TYPE(IdptPictureExport, idpt_picture_export, IDPT, PICTURE_EXPORT, IdptPane)

void idpt_picture_export_show(GtkWindow *parent, IdptState *state, IdptExportSubject subject);
