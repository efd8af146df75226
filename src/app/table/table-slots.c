#include "app/table/table-slots.h"

char *idpt_line_format_row(const IdptLine *line, IdptDigits digits)
{
  return line->row == IDPT_UNKNOWN_ROW ? g_strdup("…") : idpt_number_format(line->row + 1, digits);
}

struct _IdptSlot {
  GObject parent;
  IdptLine line;
};

G_DEFINE_FINAL_TYPE(IdptSlot, idpt_slot, G_TYPE_OBJECT)

static void idpt_slot_class_init(IdptSlotClass *class)
{
  g_signal_new("changed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 0);
}

static void idpt_slot_init(G_GNUC_UNUSED IdptSlot *self) {}

const IdptLine *idpt_slot_get_line(IdptSlot *self)
{
  return &self->line;
}

static void set_line(IdptSlot *self, const IdptLine *line)
{
  const bool same = line->row == self->line.row && line->colour == self->line.colour &&
                    line->hidden == self->line.hidden && line->values == self->line.values &&
                    idpt_triangle_equal(&line->triangle, &self->line.triangle);
  self->line = *line;
  if (!same)
    g_signal_emit_by_name(self, "changed");
}

struct _IdptSlots {
  GObject parent;
  GPtrArray *slots;
};

static GType get_item_type(G_GNUC_UNUSED GListModel *model)
{
  return IDPT_TYPE_SLOT;
}

static unsigned get_n_items(GListModel *model)
{
  return IDPT_SLOTS(model)->slots->len;
}

static void *get_item(GListModel *model, unsigned position)
{
  const GPtrArray *slots = IDPT_SLOTS(model)->slots;
  return position < slots->len ? g_object_ref(slots->pdata[position]) : NULL;
}

static void init_list(GListModelInterface *interface)
{
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

static gboolean is_selected(GtkSelectionModel *model, unsigned position)
{
  const GPtrArray *slots = IDPT_SLOTS(model)->slots;
  return position < slots->len && IDPT_SLOT(slots->pdata[position])->line.highlighted;
}

static gboolean select_item(GtkSelectionModel *model, unsigned position,
                            G_GNUC_UNUSED gboolean alone)
{
  g_signal_emit_by_name(model, "chosen", position);
  return TRUE;
}

static void init_selection(GtkSelectionModelInterface *interface)
{
  interface->is_selected = is_selected;
  interface->select_item = select_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(IdptSlots, idpt_slots, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, init_list)
                                  G_IMPLEMENT_INTERFACE(GTK_TYPE_SELECTION_MODEL, init_selection))

void idpt_slots_show(IdptSlots *self, const IdptLine *lines, unsigned n_lines)
{
  const unsigned before = self->slots->len, kept = MIN(before, n_lines);
  g_ptr_array_set_size(self->slots, (int)kept);
  while (self->slots->len < n_lines)
    g_ptr_array_add(self->slots, g_object_new(IDPT_TYPE_SLOT, NULL));
  for (unsigned i = 0; i < n_lines; i++)
    set_line(self->slots->pdata[i], &lines[i]);

  if (before != n_lines)
    g_list_model_items_changed(G_LIST_MODEL(self), kept, before - kept, n_lines - kept);
  if (kept > 0)
    gtk_selection_model_selection_changed(GTK_SELECTION_MODEL(self), 0, kept);
}

void idpt_slots_drop_values(IdptSlots *self)
{
  for (unsigned i = 0; i < self->slots->len; i++) {
    IdptSlot *slot = self->slots->pdata[i];
    IdptLine line = slot->line;
    line.values = NULL;
    set_line(slot, &line);
  }
}

static void finalize(GObject *object)
{
  g_ptr_array_unref(IDPT_SLOTS(object)->slots);
  G_OBJECT_CLASS(idpt_slots_parent_class)->finalize(object);
}

static void idpt_slots_class_init(IdptSlotsClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  g_signal_new("chosen", IDPT_TYPE_SLOTS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
               G_TYPE_UINT);
}

static void idpt_slots_init(IdptSlots *self)
{
  self->slots = g_ptr_array_new_with_free_func(g_object_unref);
}
