/* The rows of the result. */
#pragma once

#include "app/state/pane.h"

/* Emits "undefined" with why a formula has no value in one of the rows at hand, or with NULL. */
#define IDPT_TYPE_TABLE_VIEW (idpt_table_view_get_type())
G_DECLARE_FINAL_TYPE(IdptTableView, idpt_table_view, IDPT, TABLE_VIEW, IdptPane)

/* Copies the highlighted rows, as tab-separated text. */
void idpt_table_view_copy(IdptTableView *self);
