/* The list that GtkColumnView sees: one slot for each line that fits on the screen.
 *
 * A GtkColumnView cannot scroll more than about 60 million rows, so it does not scroll at all. The
 * slots stay where they are, and the rows of the result, with 64-bit numbers, pass through them. */
#pragma once

#include "core/quantity.h"
#include "figure/options.h"
#include "render/style.h"

#include <gtk/gtk.h>

#define IDPT_UNKNOWN_ROW UINT64_MAX

typedef struct {
  uint64_t row;          /* or IDPT_UNKNOWN_ROW */
  IdptTriangle triangle; /* all zero while it is not known */
  IdptColour colour;
  IdptHidden hidden;
  bool highlighted;
  const char *const *values; /* a text for each formula column, borrowed; or NULL */
} IdptLine;

/* Its number counted from 1, or an ellipsis. */
char *idpt_line_format_row(const IdptLine *line, IdptDigits digits);

/* Emits "changed" when it is given another line. */
#define IDPT_TYPE_SLOT (idpt_slot_get_type())
G_DECLARE_FINAL_TYPE(IdptSlot, idpt_slot, IDPT, SLOT, GObject)

const IdptLine *idpt_slot_get_line(IdptSlot *self);

/* A GtkSelectionModel of IdptSlots, in which the highlighted ones are selected. Emits "chosen"
 * (position) when the list asks for a slot to be selected. */
#define IDPT_TYPE_SLOTS (idpt_slots_get_type())
G_DECLARE_FINAL_TYPE(IdptSlots, idpt_slots, IDPT, SLOTS, GObject)

void idpt_slots_show(IdptSlots *self, const IdptLine *lines, unsigned n_lines);
/* Empties the formula columns, after which no line borrows any text. */
void idpt_slots_drop_values(IdptSlots *self);
