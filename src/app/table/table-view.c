#include "app/table/table-view-private.h"

#include "app/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

/* A row that is found sooner than this is not worth showing without its number first. */
enum {
  PATIENCE_MS = 150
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

GtkWidget *idpt_table_view_get_line(IdptTableView *self, uint64_t position)
{
  GtkWidget *list = gtk_widget_get_last_child(GTK_WIDGET(self->columns));
  GtkWidget *line = gtk_widget_get_first_child(list);
  for (; line != NULL && position > 0; position--)
    line = gtk_widget_get_next_sibling(line);
  return line;
}

/* For a screen reader, which would otherwise hear the name of the line's type. */
static void name_line(GtkWidget *widget, const IdptLine *line)
{
  const IdptTriangle *t = &line->triangle;
  g_autofree char *sides = line->hidden != 0 ? g_strdup("?")
                                             : g_strdup_printf("(%lu, %lu, %lu), d = %lu", t->a,
                                                               t->b, t->c, t->c - t->b);
  g_autofree char *row = idpt_line_format_row(line, IDPT_DIGITS_PLAIN);
  /* Translators: a row's number, then its triangle. */
  g_autofree char *name = g_strdup_printf(_("Row %s: %s"), row, sides);
  idpt_widget_set_label(widget, name);
}

static void fill_slots(IdptTableView *self)
{
  const IdptPlot plot = idpt_state_get_plot(idpt_pane_get_state(IDPT_PANE(self)));
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
  const bool coloured = idpt_state_is_summarised(idpt_pane_get_state(IDPT_PANE(self)));
  IdptLine lines[IDPT_MOST_LINES];
  unsigned n = 0;
  for (const IdptTriangle *t;
       n < self->n_lines && (t = idpt_pager_get(&self->pager, self->top + n)); n++) {
    const uint64_t row = self->top + n;
    lines[n] = (IdptLine){
        .row = self->pager.unnumbered ? IDPT_UNKNOWN_ROW : row,
        .triangle = *t,
        .hidden = idpt_pane_get_scene(IDPT_PANE(self))->figure.hidden,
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
    grown |= idpt_column_room_grow(&self->room, lines[i].row, &lines[i].triangle);
  self->grown |= grown;
  if (grown)
    idpt_columns_fit(self->columns, &self->room);
  idpt_slots_show(self->slots, lines, n);

  GtkWidget *widget = idpt_table_view_get_line(self, 0);
  for (unsigned i = 0; i < n && widget != NULL; i++, widget = gtk_widget_get_next_sibling(widget))
    name_line(widget, &lines[i]);
}

static void queue_measure(IdptTableView *self);

/* Rows that are not at hand leave the old ones in place, and the style sheet soon dims those. */
void idpt_table_view_refresh(IdptTableView *self)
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

void idpt_table_view_scroll_to(IdptTableView *self, uint64_t top)
{
  self->top = top;
  self->scrolled = true;
  idpt_table_view_refresh(self);
}

static void on_scroll_bar(IdptTableView *self)
{
  const double value = gtk_adjustment_get_value(self->rows);
  /* Above 2⁵³ the end of the bar is not exactly the end of the table. */
  const bool at_end = value + self->n_lines >= gtk_adjustment_get_upper(self->rows);
  if (value !=
      fmin((double)self->top, fmax(gtk_adjustment_get_upper(self->rows) - self->n_lines, 0)))
    idpt_table_view_scroll_to(self, at_end ? count_rows(self, self->top) : (uint64_t)(value + 0.5));
}

static void measure_lines(void *data)
{
  IdptTableView *self = data;
  self->measuring = 0;
  if (self->grown)
    idpt_columns_fit(self->columns, &self->room);
  self->grown = false;

  GtkWidget *line = idpt_table_view_get_line(self, 0);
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
  if (idpt_table_view_find_selection(self, &row) && row - self->top < self->n_lines &&
      row - self->top >= n_lines)
    self->top = row - n_lines + 1;
  self->n_lines = n_lines;
  idpt_table_view_refresh(self);
}

/* The list cannot change while it is being laid out. */
static void queue_measure(IdptTableView *self)
{
  if (self->measuring == 0)
    self->measuring = g_idle_add_once(measure_lines, self);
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

static void update_columns(IdptTableView *self)
{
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

bool idpt_table_view_find_selection(IdptTableView *self, uint64_t *row)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptTriangle selected = idpt_state_get_plot(state).selected;
  return (!self->pager.unnumbered && idpt_state_get_row(state, row)) ||
         idpt_pager_find(&self->pager, &selected, row);
}

static void focus_selection(IdptTableView *self)
{
  uint64_t row;
  GtkWidget *line = idpt_table_view_find_selection(self, &row)
                        ? idpt_table_view_get_line(self, row - self->top)
                        : NULL;
  line = line != NULL ? line : idpt_table_view_get_line(self, 0);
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
    if (idpt_table_view_find_selection(self, &row))
      self->top = row - MIN(row, (self->n_lines - 1) / 2);
  }
  idpt_table_view_refresh(self);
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
  idpt_table_view_refresh(self);
}

/* Brings the selection onto the screen while its row is still being found. False if the page does
 * not hold it. */
static bool reveal_unnumbered(IdptTableView *self)
{
  uint64_t row;
  const bool at_hand = idpt_table_view_find_selection(self, &row);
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
  if (!(changes & ~(IdptChange)(IDPT_CHANGE_VIEW | IDPT_CHANGE_DRAFT | IDPT_CHANGE_PROBLEM)))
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
    idpt_table_view_stop_glide(self);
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
  idpt_table_view_refresh(self);
  if (moved && has_focus_within(GTK_WIDGET(self->columns)))
    focus_selection(self);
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
  idpt_table_view_stop_glide(self);
  idpt_pager_reset(&self->pager);
  G_OBJECT_CLASS(idpt_table_view_parent_class)->dispose(object);
  g_clear_handle_id(&self->measuring, g_source_remove);
  g_clear_handle_id(&self->waiting, g_source_remove);
}

static void idpt_table_view_class_init(IdptTableViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_PANE_CLASS(class)->changed = changed;
  widget_class->focus = focus;

  g_type_ensure(IDPT_TYPE_SLOTS);
  IDPT_SET_TEMPLATE(class, IdptTableView, "table-view", IDPT_CHILD(columns), IDPT_CHILD(rows),
                    IDPT_CHILD(viewport), IDPT_CHILD(across), IDPT_CHILD(menu), IDPT_CHILD(slots),
                    IDPT_HANDLER(on_scroll_bar), IDPT_HANDLER(queue_measure),
                    IDPT_HANDLER(on_width));
  idpt_table_view_bind_input(widget_class);
}

static void idpt_table_view_init(IdptTableView *self)
{
  self->n_lines = 8;
  self->pager = (IdptPager){.loaded = on_loaded, .owner = self};
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_columns_add(self->columns);
  idpt_table_view_add_swipe(self);
  g_signal_connect_object(gtk_column_view_get_sorter(self->columns), "changed", G_CALLBACK(on_sort),
                          self, G_CONNECT_SWAPPED);
}
