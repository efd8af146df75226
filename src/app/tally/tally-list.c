/* The list's items are empty objects. A cell reads its text from the tally, by its position. */
#include "app/tally/tally-list.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

enum {
  LONGEST_CELL = 26 /* characters, which any count fits in */
};

/* A model of so many empty items, which are made as they are asked for. */
#define IDPT_TYPE_BLANK_ROWS (idpt_blank_rows_get_type())
G_DECLARE_FINAL_TYPE(IdptBlankRows, idpt_blank_rows, IDPT, BLANK_ROWS, GObject)

struct _IdptBlankRows {
  GObject parent;
  unsigned length;
};

static GType get_item_type(G_GNUC_UNUSED GListModel *model)
{
  return G_TYPE_OBJECT;
}

static unsigned get_n_items(GListModel *model)
{
  return IDPT_BLANK_ROWS(model)->length;
}

static void *get_item(GListModel *model, unsigned position)
{
  return position < get_n_items(model) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void init_model(GListModelInterface *model)
{
  model->get_item_type = get_item_type;
  model->get_n_items = get_n_items;
  model->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(IdptBlankRows, idpt_blank_rows, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, init_model))

static void idpt_blank_rows_class_init(G_GNUC_UNUSED IdptBlankRowsClass *class) {}

static void idpt_blank_rows_init(G_GNUC_UNUSED IdptBlankRows *self) {}

struct _IdptTallyList {
  AdwBin parent;
  GtkColumnViewColumn *group_column;
  GtkSingleSelection *selection;
  IdptBlankRows *rows;
  IdptTally *tally;
  GPtrArray *count_cells; /* the GtkListItems that are bound */
};

G_DEFINE_FINAL_TYPE(IdptTallyList, idpt_tally_list, ADW_TYPE_BIN)

static void on_setup(G_GNUC_UNUSED IdptTallyList *self, GtkListItem *item)
{
  gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, NULL));
}

static void on_bind_group(IdptTallyList *self, GtkListItem *item)
{
  const IdptGrouping *grouping = idpt_tally_get_grouping(self->tally);
  mpq_srcptr group = idpt_tally_get_row(self->tally, gtk_list_item_get_position(item)).group;
  g_autofree char *value = idpt_grouping_format(grouping, group, IDPT_DIGITS_GROUPED);
  g_autofree char *text = g_strconcat(value, idpt_grouping_is_by_angle(grouping) ? "°" : "", NULL);
  const bool is_long = g_utf8_strlen(text, -1) > LONGEST_CELL;
  g_object_set(gtk_list_item_get_child(item), "label", text, "width-chars",
               is_long ? LONGEST_CELL : -1, "max-width-chars", is_long ? LONGEST_CELL : -1,
               "ellipsize", is_long ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_NONE, "tooltip-text",
               is_long ? text : NULL, NULL);
}

static void show_count(void *item, void *list)
{
  const IdptTallyList *self = list;
  const IdptTallyRow row = idpt_tally_get_row(self->tally, gtk_list_item_get_position(item));
  g_autofree char *number = idpt_number_format(row.count, IDPT_DIGITS_GROUPED);
  g_autofree char *text = g_strconcat(row.exact ? "" : "≈ ", number, NULL);
  gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)), text);
  idpt_widget_set_class(gtk_list_item_get_child(item), "dim-label", !row.exact);
}

static void on_bind_count(IdptTallyList *self, GtkListItem *item)
{
  g_ptr_array_add(self->count_cells, item);
  show_count(item, self);
}

static void on_unbind_count(IdptTallyList *self, GtkListItem *item)
{
  g_ptr_array_remove_fast(self->count_cells, item);
}

static void on_activate(IdptTallyList *self, unsigned position)
{
  g_signal_emit_by_name(self, "chosen", position);
}

/* In a list that is activated by a single click, the selection follows the pointer. */
static void on_selected(IdptTallyList *self)
{
  g_signal_emit_by_name(self, "pointed", gtk_single_selection_get_selected(self->selection));
}

static void on_leave(IdptTallyList *self)
{
  gtk_single_selection_set_selected(self->selection, GTK_INVALID_LIST_POSITION);
}

static void set_length(IdptBlankRows *rows, unsigned length)
{
  const unsigned before = rows->length;
  rows->length = length;
  g_list_model_items_changed(G_LIST_MODEL(rows), 0, before, length);
}

/* GTK warns if a list is scrolled before its new rows are laid out. This leaves nowhere to scroll
 * to until then. */
static void hold_at_top(IdptTallyList *self)
{
  GtkAdjustment *position =
      gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(adw_bin_get_child(ADW_BIN(self))));
  gtk_adjustment_set_value(position, 0);
  gtk_adjustment_set_upper(position, gtk_adjustment_get_page_size(position));
}

void idpt_tally_list_show(IdptTallyList *self, IdptTally *tally)
{
  if (tally == self->tally) {
    g_ptr_array_foreach(self->count_cells, show_count, self);
    return;
  }
  on_leave(self);
  hold_at_top(self);
  /* GTK would fetch every item if the rows were replaced in one step. */
  set_length(self->rows, 0);
  g_clear_pointer(&self->tally, idpt_tally_unref);
  if (tally == NULL)
    return;
  self->tally = idpt_tally_ref(tally);
  const IdptGrouping *grouping = idpt_tally_get_grouping(tally);
  const char *label = idpt_grouping_get_label(grouping);
  gtk_column_view_column_set_title(self->group_column, idpt_grouping_has_bins(grouping) ? _("From")
                                                       : g_utf8_strlen(label, -1) > LONGEST_CELL / 2
                                                           ? _("Value")
                                                           : label);
  set_length(self->rows, (unsigned)idpt_tally_get_length(tally));
}

static void finalize(GObject *object)
{
  IdptTallyList *self = IDPT_TALLY_LIST(object);
  g_clear_pointer(&self->tally, idpt_tally_unref);
  g_ptr_array_unref(self->count_cells);
  G_OBJECT_CLASS(idpt_tally_list_parent_class)->finalize(object);
}

static void idpt_tally_list_class_init(IdptTallyListClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  g_signal_new("chosen", IDPT_TYPE_TALLY_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
               1, G_TYPE_UINT);
  g_signal_new("pointed", IDPT_TYPE_TALLY_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
               1, G_TYPE_UINT);
  g_type_ensure(IDPT_TYPE_BLANK_ROWS);
  IDPT_SET_TEMPLATE(class, IdptTallyList, "tally-list", IDPT_CHILD(group_column),
                    IDPT_CHILD(selection), IDPT_CHILD(rows), IDPT_HANDLER(on_setup),
                    IDPT_HANDLER(on_bind_group), IDPT_HANDLER(on_bind_count),
                    IDPT_HANDLER(on_unbind_count), IDPT_HANDLER(on_activate),
                    IDPT_HANDLER(on_selected), IDPT_HANDLER(on_leave));
}

static void idpt_tally_list_init(IdptTallyList *self)
{
  self->count_cells = g_ptr_array_new();
  gtk_widget_init_template(GTK_WIDGET(self));
  /* GTK has no property for the alignment of a column's title. */
  GtkWidget *header = gtk_widget_get_first_child(
      GTK_WIDGET(gtk_column_view_column_get_column_view(self->group_column)));
  idpt_widget_set_label(header, _("Column titles"));
  for (GtkWidget *title = gtk_widget_get_first_child(header); title != NULL;
       title = gtk_widget_get_next_sibling(title))
    gtk_widget_set_halign(gtk_widget_get_first_child(title), GTK_ALIGN_END);
}
