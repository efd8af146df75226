/* The dialog that exports the table, and first says how large the file will be. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_TABLE_EXPORT (idpt_table_export_get_type())
G_DECLARE_FINAL_TYPE(IdptTableExport, idpt_table_export, IDPT, TABLE_EXPORT, IdptPane)

void idpt_table_export_show(GtkWindow *parent, IdptState *state);
