/* The table's widget. GtkColumnView holds only the lines on the screen, so the scrolling, the
 * selection and the keys are all handled here, in rows of the result. */
#include "app/table/table-view.h"

#include "app/table/table-columns.h"
#include "app/table/table-copy.h"
#include "app/table/table-pager.h"
#include "app/table/table-slots.h"
#include "app/table/table-swipe.h"
#include "app/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  /* A row that is found sooner than this is not worth showing without its number first. */
  PATIENCE_MS = 150,
  WHEEL_ROWS = 3,
};

struct _IdptTableView {
  IdptPane parent;
  GtkColumnView *columns;
  GtkAdjustment *rows;     /* of the scroll bar, in rows */
  GtkAdjustment *viewport; /* of the column view, in pixels: it only ever tells the height */
  GtkAdjustment *across;
  GtkPopover *menu;
  IdptSlots *slots;
  IdptPager pager;
  IdptTableValues *shown_values; /* which the slots borrow from, even once the page has gone */

  uint64_t top;     /* the first row on the screen */
  unsigned n_lines; /* how many lines fit on the screen */
  int line_height;
  IdptColumnRoom room;
  bool new_rows; /* the next rows are of another result or order, and start the room afresh */
  bool grown;    /* the columns or their room have changed since they were last fitted */
  double width;
  /* The user has scrolled since the selection changed, so its row must not pull the table back. */
  bool scrolled;
  unsigned measuring; /* the idle source that will count the lines that fit */
  unsigned waiting;   /* the timer that gives up waiting for the selection's row number */
  double wheel;       /* the part of a row that has been scrolled */
  IdptSwipe swipe;
  uint64_t swiped_top; /* the top row when the finger came down */

  /* A range of rows that is highlighted for copying, besides the selection. */
  bool has_range;
  uint64_t anchor;
  IdptInterval range;
  bool extending; /* the next change of row stretches the range from the anchor */
  IdptWorker copier;
};

G_DEFINE_FINAL_TYPE(IdptTableView, idpt_table_view, IDPT_TYPE_PANE)

/* Until the count is known there is always a little further to scroll. */
static uint64_t count_rows(IdptTableView *self, uint64_t top)
{
  uint64_t count;
  if (self->pager.unnumbered)
    return self->pager.page.n_rows;
  if (idpt_state_get_count(idpt_pane_get_state(IDPT_PANE(self)), &count) == IDPT_COUNT_KNOWN)
    return count;
  return top + (uint64_t)4 * IDPT_PAGE_ROWS;
}

/* Finds the row as the pager counts it, which may be possible before the state knows it. */
static bool find_selection(IdptTableView *self, uint64_t *row)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptTriangle selected = idpt_state_get_plot(state).selected;
  return (!self->pager.unnumbered && idpt_state_get_row(state, row)) ||
         idpt_pager_find(&self->pager, &selected, row);
}

/* Names the line for a screen reader, which would otherwise hear the name of the line's type. */
static void name_line(GtkWidget *widget, const IdptLine *line)
{
  const IdptTriangle *t = &line->triangle;
  g_autoptr(IdptBigTriangle) asked = line->hidden != 0 ? idpt_big_triangle_new_small(t) : NULL;
  g_autofree char *sides =
      asked != NULL ? idpt_hidden_format_sides(line->hidden, asked, SIZE_MAX)
                    : g_strdup_printf("(%lu, %lu, %lu), d = %lu", t->a, t->b, t->c, t->c - t->b);
  g_autofree char *row = idpt_line_format_row(line, IDPT_DIGITS_PLAIN);
  /* Translators: a row's number, then its triangle. */
  g_autofree char *name = g_strdup_printf(_("Row %s: %s"), row, sides);
  idpt_widget_set_label(widget, name);
}

/* The cause names a triangle, and so is not given while a side is hidden. */
static void report_values(IdptTableView *self)
{
  const bool hidden = idpt_pane_get_scene(IDPT_PANE(self))->figure.hidden != 0;
  g_signal_emit_by_name(self, "undefined",
                        self->shown_values != NULL && !hidden
                            ? idpt_table_values_get_problem(self->shown_values)
                            : NULL);
}

static void fill_slots(IdptTableView *self)
{
  const IdptPlot plot = idpt_state_get_plot(idpt_pane_get_state(IDPT_PANE(self)));
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
  const bool coloured = idpt_state_is_summarised(idpt_pane_get_state(IDPT_PANE(self)));
  IdptTableValues *values = self->pager.values;
  IdptLine lines[IDPT_MOST_LINES];
  unsigned n = 0;
  for (const IdptTriangle *t;
       n < self->n_lines && (t = idpt_pager_get(&self->pager, self->top + n)); n++) {
    const uint64_t row = self->top + n;
    lines[n] = (IdptLine){
        .row = self->pager.unnumbered ? IDPT_UNKNOWN_ROW : row,
        .triangle = *t,
        .values =
            values != NULL ? idpt_table_values_get_row(values, row - self->pager.page.first) : NULL,
        .hidden = idpt_hidden_in(plot.hidden, &plot.selected, t),
        .colour = coloured ? idpt_plot_family_colour(&plot, &style, t->c - t->b)
                           : idpt_style_colour(&style, IDPT_INK_GRID),
        .highlighted = idpt_triangle_equal(t, &plot.selected) ||
                       (self->has_range && row >= self->range.min && row <= self->range.max),
    };
  }

  if (self->new_rows)
    self->room = (IdptColumnRoom){0};
  self->new_rows = false;
  bool grown = false;
  for (unsigned i = 0; i < n; i++)
    grown |= idpt_column_room_grow(&self->room, &lines[i],
                                   idpt_formula_columns_count(self->pager.formulas));
  self->grown |= grown;
  if (grown)
    idpt_columns_fit(self->columns, &self->room);
  idpt_slots_show(self->slots, lines, n);
  g_clear_pointer(&self->shown_values, idpt_table_values_unref);
  self->shown_values = values != NULL ? idpt_table_values_ref(values) : NULL;
  report_values(self);

  GtkWidget *widget = idpt_columns_get_line(self->columns, 0);
  for (unsigned i = 0; i < n && widget != NULL; i++, widget = gtk_widget_get_next_sibling(widget))
    name_line(widget, &lines[i]);
}

static void queue_measure(IdptTableView *self);

/* Rows that are not at hand leave the old ones in place, and the style sheet soon dims those. */
static void refresh(IdptTableView *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const uint64_t n_rows = count_rows(self, self->top);
  self->top = MIN(self->top, n_rows - MIN(n_rows, self->n_lines));

  gtk_adjustment_configure(self->rows, (double)self->top, 0, (double)n_rows, 1, self->n_lines,
                           self->n_lines);

  const bool at_hand =
      idpt_pager_want(&self->pager, idpt_state_get_result(state),
                      idpt_state_get_scene(state)->order, self->top, self->n_lines);
  idpt_widget_set_class(self->columns, "stale", !at_hand);
  if (at_hand) {
    fill_slots(self);
    queue_measure(self);
  }
}

static void scroll_to(IdptTableView *self, uint64_t top)
{
  self->top = top;
  self->scrolled = true;
  refresh(self);
}

static void on_scroll_bar(IdptTableView *self)
{
  const double value = gtk_adjustment_get_value(self->rows);
  /* Above 2⁵³ the end of the bar is not exactly the end of the table. */
  const bool at_end = value + self->n_lines >= gtk_adjustment_get_upper(self->rows);
  if (value !=
      fmin((double)self->top, fmax(gtk_adjustment_get_upper(self->rows) - self->n_lines, 0)))
    scroll_to(self, at_end ? count_rows(self, self->top) : (uint64_t)(value + 0.5));
}

static void measure_lines(IdptTableView *self)
{
  if (self->grown)
    idpt_columns_fit(self->columns, &self->room);
  self->grown = false;

  GtkWidget *line = idpt_columns_get_line(self->columns, 0);
  int height = 0;
  if (line != NULL)
    gtk_widget_measure(line, GTK_ORIENTATION_VERTICAL, -1, NULL, &height, NULL, NULL);
  const double room = gtk_adjustment_get_page_size(self->viewport);
  if (height == 0 || room == 0)
    return;

  self->line_height = height;
  const unsigned n_lines = CLAMP((unsigned)(room / height), 1U, (unsigned)IDPT_MOST_LINES);
  if (n_lines == self->n_lines)
    return;
  /* Keep the last row, or the selection, on the screen if it was. */
  const uint64_t n_rows = count_rows(self, self->top);
  uint64_t row;
  if (self->top > 0 && self->top + self->n_lines >= n_rows)
    self->top = n_rows;
  if (find_selection(self, &row) && row - self->top < self->n_lines && row - self->top >= n_lines)
    self->top = row - n_lines + 1;
  self->n_lines = n_lines;
  refresh(self);
}

static gboolean on_measure_due(void *data)
{
  IdptTableView *self = data;
  self->measuring = 0;
  measure_lines(self);
  return G_SOURCE_REMOVE;
}

/* The list cannot change while it is being laid out. At a lower priority than drawing, this would
 * wait for as long as an animation keeps the renderer busy. */
static void queue_measure(IdptTableView *self)
{
  if (self->measuring == 0)
    self->measuring = g_idle_add_full(GDK_PRIORITY_REDRAW, on_measure_due, self, NULL);
}

static void on_width(IdptTableView *self)
{
  const double width = gtk_adjustment_get_page_size(self->across);
  self->grown |= width != self->width;
  self->width = width;
  queue_measure(self);
}

static void on_sort(IdptTableView *self)
{
  IdptOrder order;
  if (gtk_widget_get_mapped(GTK_WIDGET(self)) && idpt_columns_get_order(self->columns, &order))
    idpt_state_set_order(idpt_pane_get_state(IDPT_PANE(self)), order);
}

/* The rows are fetched again, with their new values. */
static void update_formulas(IdptTableView *self)
{
  GPtrArray *formulas = idpt_pane_get_scene(IDPT_PANE(self))->panes.formulas;
  if (formulas == self->pager.formulas)
    return;
  if (self->pager.unnumbered)
    self->top = 0;
  idpt_pager_set_formulas(&self->pager, formulas);
  idpt_slots_drop_values(self->slots);
  self->new_rows = true;
}

static void update_columns(IdptTableView *self)
{
  update_formulas(self);
  idpt_columns_update(self->columns, idpt_pane_get_scene(IDPT_PANE(self)));
  idpt_columns_fit(self->columns, &self->room);
}

/* A row next to the screen is scrolled to its edge, and one further off to its middle. */
static void reveal_row(IdptTableView *self, uint64_t row)
{
  const uint64_t lines = self->n_lines;
  if (row + lines < self->top || row >= self->top + 2 * lines)
    self->top = row - MIN(row, (lines - 1) / 2);
  else
    self->top = CLAMP(self->top, row - MIN(row, lines - 1), row);
}

static void focus_selection(IdptTableView *self)
{
  uint64_t row;
  GtkWidget *line =
      find_selection(self, &row) ? idpt_columns_get_line(self->columns, row - self->top) : NULL;
  line = line != NULL ? line : idpt_columns_get_line(self->columns, 0);
  if (line != NULL)
    gtk_widget_grab_focus(line);
}

static bool has_focus_within(GtkWidget *widget)
{
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(widget));
  return focus != NULL && gtk_widget_is_ancestor(focus, widget);
}

static void on_loaded(void *data)
{
  IdptTableView *self = data;
  uint64_t row;
  if (self->pager.unnumbered) {
    self->scrolled = false;
    if (find_selection(self, &row))
      self->top = row - MIN(row, (self->n_lines - 1) / 2);
  }
  refresh(self);
  if (self->pager.unnumbered && has_focus_within(GTK_WIDGET(self->columns)))
    focus_selection(self);
}

static void fetch_neighbours(void *data)
{
  IdptTableView *self = data;
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptTriangle selected = idpt_state_get_plot(state).selected;
  IdptResult *result = idpt_state_get_result(state);
  uint64_t row;
  self->waiting = 0;
  if (idpt_state_get_row(state, &row))
    return;
  if (idpt_result_contains(result, &selected)) {
    if (!self->scrolled)
      idpt_pager_want_around(&self->pager, result, idpt_state_get_scene(state)->order, &selected);
  } else if (self->pager.unnumbered || self->pager.fetching_around) {
    /* No row is being found that could number them. */
    idpt_pager_reset(&self->pager);
    self->top = 0;
  }
  refresh(self);
}

/* Brings the selection onto the screen while its row is still being found. False if the page does
 * not hold it. */
static bool reveal_unnumbered(IdptTableView *self)
{
  uint64_t row;
  const bool at_hand = find_selection(self, &row);
  if (at_hand)
    reveal_row(self, row);
  const bool at_end =
      at_hand && self->pager.unnumbered && (row == 0 || row + 1 == self->pager.page.n_rows);
  g_clear_handle_id(&self->waiting, g_source_remove);
  if (!at_hand || at_end)
    self->waiting = g_timeout_add_once(PATIENCE_MS, fetch_neighbours, self);
  return at_hand;
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptTableView *self = IDPT_TABLE_VIEW(pane);
  if (!(changes & ~(IdptChange)(IDPT_CHANGE_VIEW | IDPT_CHANGE_TYPED_QUERY | IDPT_CHANGE_PROBLEM)))
    return;
  if (changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_ORDER)) {
    idpt_pager_reset(&self->pager);
    self->top = 0;
    self->extending = false;
    self->new_rows = true;
  }
  if (changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_ORDER | IDPT_CHANGE_STYLE | IDPT_CHANGE_PANES))
    update_columns(self);
  if (changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_ORDER)) {
    self->has_range = self->extending;
    self->scrolled = false;
    idpt_swipe_stop(&self->swipe);
  }

  uint64_t row;
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  bool moved = false;
  if (!idpt_state_get_row(state, &row)) {
    moved = changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_ORDER) && reveal_unnumbered(self);
  } else if (changes & IDPT_CHANGE_ROW) {
    const IdptTriangle selected = idpt_state_get_plot(state).selected;
    moved = true;
    self->top += idpt_pager_number(&self->pager, &selected, row);
    self->anchor = self->extending ? self->anchor : row;
    self->range = (IdptInterval){MIN(row, self->anchor), MAX(row, self->anchor)};
    self->extending = false;
    if (!self->scrolled)
      reveal_row(self, row);
  }
  refresh(self);
  if (moved && has_focus_within(GTK_WIDGET(self->columns)))
    focus_selection(self);
}

/* The pointer, fingers and keys. GtkColumnView would count in slots rather than rows, so these
 * handlers take the events before it does. */

static void select_row(IdptTableView *self, uint64_t row, bool extend)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  uint64_t current;
  self->extending = extend && idpt_state_get_row(state, &current);
  idpt_state_select_row(state, row,
                        self->pager.unnumbered ? NULL : idpt_pager_get(&self->pager, row));
}

/* The row is counted as the pager does. */
static void go_to(IdptTableView *self, uint64_t row, bool extend)
{
  const IdptPage *page = &self->pager.page;
  if (self->pager.unnumbered)
    idpt_state_select_triangle(idpt_pane_get_state(IDPT_PANE(self)),
                               &page->rows[MIN(row, page->n_rows - 1)]);
  else
    select_row(self, row, extend);
}

static void move_by(IdptTableView *self, int64_t rows, bool extend)
{
  uint64_t row;
  if (find_selection(self, &row))
    go_to(self, (uint64_t)MAX((int64_t)row + rows, 0), extend);
  else
    idpt_state_step(idpt_pane_get_state(IDPT_PANE(self)), rows);
}

static void on_chosen(IdptTableView *self, unsigned position)
{
  go_to(self, self->top + position, false);
}

static void open_menu(IdptTableView *self, GtkWidget *widget, double x, double y)
{
  gtk_widget_translate_coordinates(widget, gtk_widget_get_parent(GTK_WIDGET(self->menu)), x, y, &x,
                                   &y);
  idpt_popover_open_at(self->menu, x, y);
}

static bool asks_for_menu(GtkGesture *gesture)
{
  return GTK_IS_GESTURE_LONG_PRESS(gesture) ||
         gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture)) == GDK_BUTTON_SECONDARY;
}

static bool is_touch(GtkGesture *gesture)
{
  return gtk_gesture_single_get_current_sequence(GTK_GESTURE_SINGLE(gesture)) != NULL;
}

/* Selects the line at this point. False if there is none. */
static bool choose_line(IdptTableView *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  GtkWidget *hit = gtk_widget_pick(GTK_WIDGET(self->columns), x, y, GTK_PICK_DEFAULT);
  GtkWidget *line = NULL;
  unsigned position = 0;
  while ((line = idpt_columns_get_line(self->columns, position)) != NULL && hit != NULL &&
         hit != line && !gtk_widget_is_ancestor(hit, line))
    position++;
  if (line == NULL || hit == NULL)
    return false;

  gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_grab_focus(line);
  if (!asks_for_menu(gesture) ||
      !gtk_selection_model_is_selected(GTK_SELECTION_MODEL(self->slots), position))
    go_to(self, self->top + position,
          gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) &
              GDK_SHIFT_MASK);
  if (!asks_for_menu(gesture) && n_presses == 2)
    gtk_widget_activate_action(GTK_WIDGET(self), "win.show-in-plot", NULL);
  return true;
}

static void sort_by_title_before(IdptTableView *self, double x, double y, GtkGesture *gesture)
{
  IdptQuantity key;
  if (asks_for_menu(gesture) || !idpt_columns_find_title_before(self->columns, x, y, &key))
    return;
  const IdptOrder order = idpt_pane_get_scene(IDPT_PANE(self))->order;
  gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  idpt_state_set_order(idpt_pane_get_state(IDPT_PANE(self)),
                       (IdptOrder){key, key == order.key && !order.reverse});
}

/* A finger selects as it lifts, since it may yet swipe. */
static void on_press(IdptTableView *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  sort_by_title_before(self, x, y, gesture);
  if (!is_touch(gesture))
    choose_line(self, n_presses, x, y, gesture);
}

/* A menu opened on the press would take the release, and leave the line looking pressed. */
static void on_release(IdptTableView *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  if (is_touch(gesture))
    choose_line(self, n_presses, x, y, gesture);
  else if (asks_for_menu(gesture))
    open_menu(self, GTK_WIDGET(self->columns), x, y);
}

static void on_long_press(IdptTableView *self, double x, double y, GtkGesture *gesture)
{
  if (choose_line(self, 1, x, y, gesture))
    open_menu(self, GTK_WIDGET(self->columns), x, y);
}

static gboolean on_wheel(IdptTableView *self, double dx, double dy,
                         GtkEventControllerScroll *controller)
{
  if (fabs(dx) > fabs(dy) ||
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller)) &
          GDK_SHIFT_MASK)
    return GDK_EVENT_PROPAGATE;
  const bool notches = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL;
  double rows;
  self->wheel = modf(self->wheel + (notches ? dy * WHEEL_ROWS : dy / 12), &rows);
  scroll_to(self, (uint64_t)MAX((int64_t)self->top + (int64_t)rows, 0));
  return GDK_EVENT_STOP;
}

static void scroll_sideways(IdptTableView *self, int direction)
{
  GtkAdjustment *across = self->across;
  gtk_adjustment_set_value(across, gtk_adjustment_get_value(across) +
                                       direction * gtk_adjustment_get_page_size(across) / 4);
}

static gboolean on_key(IdptTableView *self, unsigned key, unsigned code, GdkModifierType modifiers)
{
  const bool shift = modifiers & GDK_SHIFT_MASK, control = modifiers & GDK_CONTROL_MASK;
  const int64_t page = self->n_lines;
  key = idpt_key_to_latin(key, code);
  if (key == GDK_KEY_Up || key == GDK_KEY_Down) {
    move_by(self, key == GDK_KEY_Up ? -1 : 1, shift);
  } else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down) {
    move_by(self, key == GDK_KEY_Page_Up ? -page : page, shift);
  } else if (key == GDK_KEY_Home || key == GDK_KEY_End) {
    select_row(self, key == GDK_KEY_Home ? 0 : IDPT_MAX_SIDE, shift);
  } else if (key == GDK_KEY_Left || key == GDK_KEY_Right) {
    scroll_sideways(self, key == GDK_KEY_Left ? -1 : 1);
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) {
    gtk_widget_activate_action(GTK_WIDGET(self), "win.show-in-plot", NULL);
  } else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && shift)) {
    open_menu(self, gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self))), 60, 12);
  } else if (control && key == GDK_KEY_c) {
    idpt_table_view_copy(self);
  } else if (control && key == GDK_KEY_a) {
    self->has_range = true;
    self->range = (IdptInterval){0, IDPT_MAX_SIDE};
    refresh(self);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

static void on_finger_landed(GtkWidget *widget)
{
  IdptTableView *self = IDPT_TABLE_VIEW(widget);
  self->swiped_top = self->top;
}

static void on_finger_moved(GtkWidget *widget, double pixels)
{
  IdptTableView *self = IDPT_TABLE_VIEW(widget);
  const int64_t top = (int64_t)self->swiped_top - llround(pixels / MAX(self->line_height, 1));
  scroll_to(self, (uint64_t)MAX(top, 0));
}

void idpt_table_view_copy(IdptTableView *self)
{
  idpt_copy_rows(IDPT_PANE(self), &self->copier, self->has_range ? &self->range : NULL);
}

/* The whole table is one stop for the Tab key. */
static gboolean focus(GtkWidget *widget, G_GNUC_UNUSED GtkDirectionType direction)
{
  if (has_focus_within(widget))
    return FALSE;
  focus_selection(IDPT_TABLE_VIEW(widget));
  return has_focus_within(widget);
}

static void dispose(GObject *object)
{
  IdptTableView *self = IDPT_TABLE_VIEW(object);
  idpt_swipe_stop(&self->swipe);
  idpt_pager_set_formulas(&self->pager, NULL);
  G_OBJECT_CLASS(idpt_table_view_parent_class)->dispose(object);
  g_clear_pointer(&self->shown_values, idpt_table_values_unref);
  g_clear_handle_id(&self->measuring, g_source_remove);
  g_clear_handle_id(&self->waiting, g_source_remove);
}

static void idpt_table_view_class_init(IdptTableViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_PANE_CLASS(class)->changed = changed;
  widget_class->focus = focus;
  g_signal_new("undefined", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 1, G_TYPE_STRING);

  g_type_ensure(IDPT_TYPE_SLOTS);
  IDPT_SET_TEMPLATE(class, IdptTableView, "table-view", IDPT_CHILD(columns), IDPT_CHILD(rows),
                    IDPT_CHILD(viewport), IDPT_CHILD(across), IDPT_CHILD(menu), IDPT_CHILD(slots),
                    IDPT_HANDLER(on_scroll_bar), IDPT_HANDLER(queue_measure),
                    IDPT_HANDLER(on_width), IDPT_HANDLER(on_chosen), IDPT_HANDLER(on_press),
                    IDPT_HANDLER(on_release), IDPT_HANDLER(on_long_press), IDPT_HANDLER(on_wheel),
                    IDPT_HANDLER(on_key));
}

static void idpt_table_view_init(IdptTableView *self)
{
  self->n_lines = 8;
  self->pager = (IdptPager){.loaded = on_loaded, .owner = self};
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_columns_add(self->columns);
  self->swipe = (IdptSwipe){GTK_WIDGET(self), self->across, .landed = on_finger_landed,
                            .moved = on_finger_moved};
  idpt_swipe_attach(&self->swipe, gtk_widget_get_parent(GTK_WIDGET(self->columns)));
  g_signal_connect_object(gtk_column_view_get_sorter(self->columns), "changed", G_CALLBACK(on_sort),
                          self, G_CONNECT_SWAPPED);
}
