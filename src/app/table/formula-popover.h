/* The field in which a formula is typed for a new column. It lies within an IdptPane. */
#pragma once

#include <gtk/gtk.h>

#define IDPT_TYPE_FORMULA_POPOVER (idpt_formula_popover_get_type())
G_DECLARE_FINAL_TYPE(IdptFormulaPopover, idpt_formula_popover, IDPT, FORMULA_POPOVER, GtkPopover)

/* Opens under a widget that has the same parent. */
void idpt_formula_popover_open(IdptFormulaPopover *self, GtkWidget *under);
