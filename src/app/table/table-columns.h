/* The table's columns and their cells. */
#pragma once

#include "app/state/state.h"
#include "app/table/table-slots.h"
#include "export/table.h"

#include <gtk/gtk.h>

/* The longest value that each column has had to show. Starts zeroed. Columns only ever grow, so
 * they hold still while one scrolls. */
typedef struct {
  IdptWide row, values[IDPT_N_QUANTITIES];
  char formulas[IDPT_MAX_FORMULA_COLUMNS][256]; /* texts, since a value may be a fraction */
} IdptColumnRoom;

/* Whether the line, in a table with so many formulas, needed more room. */
bool idpt_column_room_grow(IdptColumnRoom *room, const IdptLine *line, unsigned n_formulas);

/* Adds every column to a view of IdptSlots. */
void idpt_columns_add(GtkColumnView *view);
/* Adds an item for each column that can be turned on or off, and for each sort key. */
void idpt_columns_fill_menus(GMenu *optional, GMenu *sort_keys);
/* A formula's title in the table and in menus, which is cut short if it is long. */
char *idpt_columns_name_formula(const IdptFormula *formula);
/* Shows the columns that the scene calls for, and marks the one sorted by. */
void idpt_columns_update(GtkColumnView *view, const IdptScene *scene);
/* Sizes the columns. If they overflow, the type shrinks a little and the sides scroll into view. */
void idpt_columns_fit(GtkColumnView *view, const IdptColumnRoom *room);
/* The order that the headers ask for; false if none. */
bool idpt_columns_get_order(GtkColumnView *view, IdptOrder *order);
/* Titles are set flush right, so a point just after one lies in the next column's header. This
 * finds the title that such a point of the view is nearest to. False for any other point. */
bool idpt_columns_find_title_before(GtkColumnView *view, double x, double y,
                                    IdptQuantity *quantity);
/* The widget of the line at this position on the screen, or NULL. */
GtkWidget *idpt_columns_get_line(GtkColumnView *view, uint64_t position);
