/* The table's columns and their cells. */
#pragma once

#include "app/state.h"
#include "export/table.h"

#include <gtk/gtk.h>

/* Adds every column to a view of IdptSlots. */
void idpt_columns_add(GtkColumnView *view);
/* Shows the columns that the scene and the settings call for, and marks the one sorted by. */
void idpt_columns_update(GtkColumnView *view, const IdptScene *scene);
/* Makes each as wide as the largest value that it can hold, so that none moves while scrolling. */
void idpt_columns_resize(GtkColumnView *view, const IdptSurvey *survey, uint64_t n_rows);
/* The order that the headers ask for; false if none. */
bool idpt_columns_get_order(GtkColumnView *view, IdptOrder *order);

/* Options for every row, with the table's columns in the table's order. */
IdptTableOptions idpt_columns_table_options(const IdptScene *scene, IdptTableFormat format);
