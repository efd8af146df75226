/* The table with its count and its tools, or the reason why there are no rows. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_TABLE_PANE (idpt_table_pane_get_type())
G_DECLARE_FINAL_TYPE(IdptTablePane, idpt_table_pane, IDPT, TABLE_PANE, IdptPane)

void idpt_table_pane_ask_for_row(IdptTablePane *self);
void idpt_table_pane_copy(IdptTablePane *self);
