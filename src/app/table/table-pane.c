#include "app/table/table-pane.h"

#include "app/table/formula-popover.h"
#include "app/table/table-columns.h"
#include "app/table/table-view.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

/* An estimate rests on averages, which say little of fewer triangles. */
enum {
  LEAST_ESTIMATE = 1000
};

struct _IdptTablePane {
  IdptPane parent;
  IdptTableView *table;
  GtkLabel *count, *notice, *undefined, *why_empty, *row_problem;
  GtkWidget *resume, *empty, *include;
  GtkToggleButton *go_to_row;
  GtkEntry *row;
  GtkWidget *table_options;
  IdptFormulaPopover *new_formula;
  GMenu *optional_columns, *formula_columns, *sort_keys;
  char *listed_formulas; /* those that the menu has, as one text */
};

G_DEFINE_FINAL_TYPE(IdptTablePane, idpt_table_pane, IDPT_TYPE_PANE)

void idpt_table_pane_ask_for_row(IdptTablePane *self)
{
  gtk_toggle_button_set_active(self->go_to_row, TRUE);
  gtk_widget_grab_focus(GTK_WIDGET(self->row));
}

void idpt_table_pane_copy(IdptTablePane *self)
{
  idpt_table_view_copy(self->table);
}

static void on_row_edited(IdptTablePane *self)
{
  idpt_entry_show_problem(self->row, NULL);
  idpt_label_show(self->row_problem, NULL);
}

static void on_row_field_toggled(IdptTablePane *self)
{
  on_row_edited(self);
  if (gtk_toggle_button_get_active(self->go_to_row))
    gtk_widget_grab_focus(GTK_WIDGET(self->row));
}

static gboolean on_row_key(IdptTablePane *self, unsigned key)
{
  if (key == GDK_KEY_Escape)
    gtk_toggle_button_set_active(self->go_to_row, FALSE);
  return key == GDK_KEY_Escape;
}

static void on_go(IdptTablePane *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  g_autoptr(GError) error = NULL;
  uint64_t count, row;
  if (idpt_state_get_count(state, &count) != IDPT_COUNT_KNOWN)
    count = IDPT_MAX_SIDE;
  if (!idpt_entry_read(self->row, 1, count, &row, &error)) {
    idpt_label_show(self->row_problem, error->message);
    return;
  }
  gtk_toggle_button_set_active(self->go_to_row, FALSE);
  idpt_state_select_row(state, row - 1, NULL);
  gtk_widget_child_focus(GTK_WIDGET(self->table), GTK_DIR_TAB_FORWARD);
}

static void on_resume(IdptTablePane *self)
{
  idpt_state_resume(idpt_pane_get_state(IDPT_PANE(self)));
}

static void on_include(IdptTablePane *self)
{
  IdptQuery query = idpt_pane_get_scene(IDPT_PANE(self))->query;
  query.multiples = true;
  idpt_state_try_query(idpt_pane_get_state(IDPT_PANE(self)), &query);
}

static void on_undefined(IdptTablePane *self, const char *cause)
{
  idpt_label_show(self->undefined, cause);
}

static void add_formula(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                        G_GNUC_UNUSED GVariant *target)
{
  IdptTablePane *self = IDPT_TABLE_PANE(widget);
  idpt_formula_popover_open(self->new_formula, self->table_options);
}

static void remove_formula(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *target)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(widget));
  g_autofree char *rest = idpt_formula_columns_format(idpt_state_get_scene(state)->panes.formulas,
                                                      g_variant_get_string(target, NULL));
  g_object_set(state, "formula-columns", rest, NULL);
}

/* The section's first item adds a formula, and each of the others removes one. */
static void list_formulas(IdptTablePane *self)
{
  const GPtrArray *formulas = idpt_pane_get_scene(IDPT_PANE(self))->panes.formulas;
  g_autofree char *text = idpt_formula_columns_format(formulas, NULL);
  if (g_strcmp0(text, self->listed_formulas) == 0)
    return;
  g_free(self->listed_formulas);
  self->listed_formulas = g_steal_pointer(&text);
  while (g_menu_model_get_n_items(G_MENU_MODEL(self->formula_columns)) > 1)
    g_menu_remove(self->formula_columns, 1);
  for (unsigned i = 0; i < idpt_formula_columns_count(formulas); i++) {
    g_autofree char *name = idpt_columns_name_formula(formulas->pdata[i]);
    /* Translators: a menu item; %s is a column's formula, such as c mod 4. */
    g_autofree char *label = g_strdup_printf(_("Remove %s"), name);
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "table.remove-formula", "s",
                                      idpt_formula_get_text(formulas->pdata[i]));
    g_menu_append_item(self->formula_columns, item);
  }
}

/* To two digits, as that is all an estimate has. */
static char *describe_estimate(double estimate)
{
  const int exponent = (int)floor(log10(estimate / 0.995));
  const double digits = round(estimate / pow(10, exponent - 1));
  g_autofree char *power = idpt_number_raise(exponent);
  g_autofree char *number =
      exponent < 6
          ? idpt_number_format((IdptWide)(digits * pow(10, exponent - 1)), IDPT_DIGITS_GROUPED)
          : g_strdup_printf("%.1f × 10%s", digits / 10, power);
  /* Translators: %s is an estimate of a thousand or more. */
  return g_strdup_printf(_("About %s triangles"), number);
}

static char *describe_count(IdptState *state, IdptCountStatus status, uint64_t count)
{
  if (status == IDPT_COUNT_KNOWN) {
    g_autofree char *number = idpt_number_format(count, IDPT_DIGITS_GROUPED);
    return g_strdup_printf(ngettext("%s triangle", "%s triangles", count), number);
  }
  if (idpt_state_get_estimate(state) >= LEAST_ESTIMATE)
    return describe_estimate(idpt_state_get_estimate(state));
  return g_strdup(status == IDPT_COUNT_RUNNING ? _("Counting…") : _("Not counted"));
}

static void show_count(IdptTablePane *self, IdptCountStatus status, uint64_t count)
{
  g_autofree char *text = describe_count(idpt_pane_get_state(IDPT_PANE(self)), status, count);
  gtk_label_set_text(self->count, text);
  gtk_widget_set_visible(self->resume, status == IDPT_COUNT_STOPPED);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptTablePane *self = IDPT_TABLE_PANE(pane);
  if (changes & IDPT_CHANGE_PANES)
    list_formulas(self);
  /* The field for a row number stands in the count's place, which a new result needs back. But an
   * edit may take effect after the user has moved on to this field. */
  const bool in_use =
      gtk_widget_get_state_flags(GTK_WIDGET(self->row)) & GTK_STATE_FLAG_FOCUS_WITHIN;
  if (changes & IDPT_CHANGE_TYPED_QUERY || (changes & IDPT_CHANGE_QUERY && !in_use))
    gtk_toggle_button_set_active(self->go_to_row, FALSE);
  if (!(changes & (IDPT_CHANGE_COUNT | IDPT_CHANGE_SUMMARY)))
    return;
  uint64_t count;
  const IdptCountStatus status = idpt_state_get_count(idpt_pane_get_state(IDPT_PANE(self)), &count);
  show_count(self, status, count);
  idpt_label_show(self->notice,
                  idpt_result_get_notice(idpt_state_get_result(idpt_pane_get_state(pane))));

  const bool empty = status == IDPT_COUNT_KNOWN && count == 0;
  gtk_widget_set_visible(self->empty, empty);
  if (empty) {
    const IdptQuery *query = &idpt_pane_get_scene(IDPT_PANE(self))->query;
    g_autofree char *why = idpt_query_explain_empty(query);
    gtk_widget_set_visible(self->include, idpt_query_needs_multiples(query));
    gtk_label_set_text(self->why_empty, why);
  }
}

static void finalize(GObject *object)
{
  g_free(IDPT_TABLE_PANE(object)->listed_formulas);
  G_OBJECT_CLASS(idpt_table_pane_parent_class)->finalize(object);
}

static void idpt_table_pane_class_init(IdptTablePaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = finalize;
  gtk_widget_class_install_action(widget_class, "table.add-formula", NULL, add_formula);
  gtk_widget_class_install_action(widget_class, "table.remove-formula", "s", remove_formula);
  g_type_ensure(IDPT_TYPE_FORMULA_POPOVER);
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_TABLE_VIEW);
  IDPT_SET_TEMPLATE(
      class, IdptTablePane, "table-pane", IDPT_CHILD(table), IDPT_CHILD(count), IDPT_CHILD(notice),
      IDPT_CHILD(why_empty), IDPT_CHILD(row_problem), IDPT_CHILD(resume), IDPT_CHILD(empty),
      IDPT_CHILD(include), IDPT_CHILD(go_to_row), IDPT_CHILD(row), IDPT_CHILD(optional_columns),
      IDPT_CHILD(sort_keys), IDPT_CHILD(formula_columns), IDPT_CHILD(table_options),
      IDPT_CHILD(new_formula), IDPT_CHILD(undefined), IDPT_HANDLER(on_undefined),
      IDPT_HANDLER(on_row_edited), IDPT_HANDLER(on_row_field_toggled), IDPT_HANDLER(on_row_key),
      IDPT_HANDLER(on_go), IDPT_HANDLER(on_include), IDPT_HANDLER(on_resume));
}

static void idpt_table_pane_init(IdptTablePane *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_columns_fill_menus(self->optional_columns, self->sort_keys);
}
