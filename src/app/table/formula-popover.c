#include "app/table/formula-popover.h"

#include "app/state/pane.h"
#include "app/widgets.h"
#include "scene/formula-columns.h"

#include <glib/gi18n.h>

struct _IdptFormulaPopover {
  GtkPopover parent;
  GtkEntry *formula;
  GtkLabel *reading;
};

G_DEFINE_FINAL_TYPE(IdptFormulaPopover, idpt_formula_popover, GTK_TYPE_POPOVER)

void idpt_formula_popover_open(IdptFormulaPopover *self, GtkWidget *under)
{
  GtkAllocation place;
  gtk_widget_get_allocation(under, &place);
  gtk_popover_set_pointing_to(GTK_POPOVER(self), &place);
  gtk_popover_popup(GTK_POPOVER(self));
  gtk_widget_grab_focus(GTK_WIDGET(self->formula));
}

static void show_reading(IdptFormulaPopover *self, const char *text, bool wrong)
{
  gtk_label_set_text(self->reading, text);
  idpt_widget_set_class(self->reading, "error", wrong);
  idpt_widget_set_class(self->reading, "dim-label", !wrong);
  idpt_entry_show_problem(self->formula, wrong ? text : NULL);
}

/* A formula that is still being typed is not yet called wrong. */
static void on_edited(IdptFormulaPopover *self)
{
  g_autoptr(IdptFormula) formula = idpt_formula_parse(
      gtk_editable_get_text(GTK_EDITABLE(self->formula)), IDPT_FORMULA_NUMBER, NULL, NULL);
  g_autofree char *reading =
      formula != NULL ? g_strdup_printf(_("Read as: %s"), idpt_formula_get_reading(formula))
                      : g_strdup(_("Such as c mod 4, abc/60 or gcd(a, 6)"));
  show_reading(self, reading, false);
}

static void on_add(IdptFormulaPopover *self)
{
  IdptPane *pane = IDPT_PANE(gtk_widget_get_ancestor(GTK_WIDGET(self), IDPT_TYPE_PANE));
  GtkEditable *entry = GTK_EDITABLE(self->formula);
  g_autoptr(GError) error = NULL;
  IdptTextRange mistake = {0};
  g_autoptr(IdptFormula) formula =
      idpt_formula_parse(gtk_editable_get_text(entry), IDPT_FORMULA_NUMBER, &mistake, &error);
  GPtrArray *present = idpt_pane_get_scene(pane)->panes.formulas;
  g_autoptr(GPtrArray) list = present != NULL ? g_ptr_array_ref(present) : NULL;
  if (formula == NULL || !idpt_formula_columns_add(&list, idpt_formula_get_text(formula), &error)) {
    show_reading(self, error->message, true);
    gtk_entry_grab_focus_without_selecting(self->formula);
    if (formula == NULL)
      gtk_editable_select_region(entry, (int)mistake.start, (int)mistake.end);
    return;
  }
  g_autofree char *text = idpt_formula_columns_format(list, NULL);
  gtk_popover_popdown(GTK_POPOVER(self));
  gtk_editable_set_text(entry, "");
  g_object_set(idpt_pane_get_state(pane), "formula-columns", text, NULL);
}

static void idpt_formula_popover_class_init(IdptFormulaPopoverClass *class)
{
  IDPT_SET_TEMPLATE(class, IdptFormulaPopover, "formula-popover", IDPT_CHILD(formula),
                    IDPT_CHILD(reading), IDPT_HANDLER(on_edited), IDPT_HANDLER(on_add));
}

static void idpt_formula_popover_init(IdptFormulaPopover *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  on_edited(self);
}
