#include "app/table/table-pane.h"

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
  GtkLabel *count, *notice, *why_empty, *row_problem;
  GtkWidget *resume, *empty, *include;
  GtkMenuButton *go_to_row;
  GtkEntry *row;
  GMenu *optional_columns, *sort_keys;
};

G_DEFINE_FINAL_TYPE(IdptTablePane, idpt_table_pane, IDPT_TYPE_PANE)

void idpt_table_pane_ask_for_row(IdptTablePane *self)
{
  gtk_menu_button_popup(self->go_to_row);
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
  gtk_menu_button_popdown(self->go_to_row);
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

static void idpt_table_pane_class_init(IdptTablePaneClass *class)
{
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_TABLE_VIEW);
  IDPT_SET_TEMPLATE(class, IdptTablePane, "table-pane", IDPT_CHILD(table), IDPT_CHILD(count),
                    IDPT_CHILD(notice), IDPT_CHILD(why_empty), IDPT_CHILD(row_problem),
                    IDPT_CHILD(resume), IDPT_CHILD(empty), IDPT_CHILD(include),
                    IDPT_CHILD(go_to_row), IDPT_CHILD(row), IDPT_CHILD(optional_columns),
                    IDPT_CHILD(sort_keys), IDPT_HANDLER(on_row_edited), IDPT_HANDLER(on_go),
                    IDPT_HANDLER(on_include), IDPT_HANDLER(on_resume));
}

static void idpt_table_pane_init(IdptTablePane *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_columns_fill_menus(self->optional_columns, self->sort_keys);
}
