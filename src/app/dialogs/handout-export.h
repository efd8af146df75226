/* The dialog that prints the open lesson, or saves it as a PDF or a web page. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_HANDOUT_EXPORT (idpt_handout_export_get_type())
G_DECLARE_FINAL_TYPE(IdptHandoutExport, idpt_handout_export, IDPT, HANDOUT_EXPORT, IdptPane)

void idpt_handout_export_show(GtkWindow *parent, IdptState *state);
