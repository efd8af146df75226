/* What the files of the table's widget share. */
#pragma once

#include "app/table/table-columns.h"
#include "app/table/table-pager.h"
#include "app/table/table-slots.h"
#include "app/table/table-view.h"

/* A finger on the table. */
typedef struct {
  uint64_t top; /* the row and the sideways position at which it landed */
  double left;
  double pixels; /* that it has moved down */
  bool moving, sideways;
  AdwAnimation *glide; /* after it lifts */
} IdptSwipe;

struct _IdptTableView {
  IdptPane parent;
  GtkColumnView *columns;
  GtkAdjustment *rows;     /* of the scroll bar, in rows */
  GtkAdjustment *viewport; /* of the column view, in pixels: it only ever tells the height */
  GtkAdjustment *across;
  GtkPopover *menu;
  IdptSlots *slots;
  IdptPager pager;

  uint64_t top;
  unsigned n_lines; /* that fit */
  int line_height;
  IdptColumnRoom room;
  bool new_rows; /* the next rows are of another result or order, and start the room afresh */
  bool grown;    /* the columns, or their room, since they were last fitted */
  double width;
  /* By the user since the selection changed, so its row must not pull the table back. */
  bool scrolled;
  unsigned measuring;
  unsigned waiting; /* for the selection's row, before its neighbours are fetched without it */
  double wheel;     /* the part of a row that has been scrolled */
  IdptSwipe swipe;

  /* A range of rows that is highlighted for copying, besides the selection. */
  bool has_range;
  uint64_t anchor;
  IdptInterval range;
  bool extending; /* the next change of row stretches the range from the anchor */
  IdptWorker copier;
};

void idpt_table_view_refresh(IdptTableView *self);
void idpt_table_view_scroll_to(IdptTableView *self, uint64_t top);
/* The row as the pager counts it, which may be before the state knows it. */
bool idpt_table_view_find_selection(IdptTableView *self, uint64_t *row);
/* The widget of the line at this position on the screen, or NULL. */
GtkWidget *idpt_table_view_get_line(IdptTableView *self, uint64_t position);
void idpt_table_view_bind_input(GtkWidgetClass *class);
void idpt_table_view_add_swipe(IdptTableView *self);
void idpt_table_view_stop_glide(IdptTableView *self);
