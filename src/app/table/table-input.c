/* The pointer and keys on the table, and copying its rows. GtkColumnView would count in slots, so
 * these take the events before it does. */
#include "app/table/table-view-private.h"

#include "app/widgets.h"
#include "export/table.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  MOST_COPIED_ROWS = 100000,
  WHEEL_ROWS = 3,
};

typedef struct {
  IdptResult *result; /* or NULL, to make that of the query */
  IdptQuery query;
  IdptTableOptions options;
  char *text;
} Copy;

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
  if (idpt_table_view_find_selection(self, &row))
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
  while ((line = idpt_table_view_get_line(self, position)) != NULL && hit != NULL && hit != line &&
         !gtk_widget_is_ancestor(hit, line))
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

/* A finger selects as it lifts, since it may yet swipe. */
static void on_press(IdptTableView *self, int n_presses, double x, double y, GtkGesture *gesture)
{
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
  idpt_table_view_scroll_to(self, (uint64_t)MAX((int64_t)self->top + (int64_t)rows, 0));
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
    idpt_table_view_refresh(self);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

static bool run_copy(void *data, IdptJob *job, GError **error)
{
  Copy *copy = data;
  if (copy->result == NULL)
    copy->result = idpt_result_new(&copy->query, error);
  if (copy->result != NULL)
    copy->text = idpt_table_to_string(copy->result, &copy->options, job, error);
  return copy->text != NULL;
}

static void copy_done(void *owner, void *data, const GError *error)
{
  const Copy *copy = data;
  if (error != NULL)
    return;
  gdk_clipboard_set_text(gtk_widget_get_clipboard(owner), copy->text);
  g_autofree char *number = idpt_number_format(copy->options.limit, IDPT_DIGITS_GROUPED);
  g_autofree char *message =
      g_strdup_printf(ngettext("Copied %s row", "Copied %s rows", copy->options.limit), number);
  idpt_state_tell(idpt_pane_get_state(IDPT_PANE(owner)), message);
}

static void free_copy(void *data)
{
  Copy *copy = data;
  g_clear_pointer(&copy->result, idpt_result_unref);
  g_free(copy->text);
  g_free(copy);
}

/* A lone selection is copied through the query that holds just it, as its row may not be known. */
static IdptQuery query_of_selection(IdptState *state)
{
  const IdptTriangle selected = idpt_state_get_plot(state).selected;
  IdptQuery query = idpt_query_open();
  query.multiples = idpt_state_get_scene(state)->query.multiples;
  query.bounds[IDPT_QUANTITY_A] = (IdptWideInterval){selected.a, selected.a};
  query.bounds[IDPT_QUANTITY_D] =
      (IdptWideInterval){selected.c - selected.b, selected.c - selected.b};
  return query;
}

void idpt_table_view_copy(IdptTableView *self)
{
  static const IdptWork work = {N_("Copying"), run_copy, copy_done, free_copy};
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  IdptInterval rows = self->has_range ? self->range : (IdptInterval){0, 0};
  uint64_t count;
  if (idpt_state_get_count(state, &count) == IDPT_COUNT_KNOWN && count > 0)
    rows.max = MIN(rows.max, count - 1);

  if (!self->has_range && !idpt_state_selection_matches(state)) {
    idpt_state_tell(state, _("No row is selected"));
  } else if (rows.max - rows.min >= MOST_COPIED_ROWS) {
    idpt_state_tell(state, _("Too many rows for the clipboard: export the table instead"));
  } else {
    Copy *copy = g_new0(Copy, 1);
    copy->result = self->has_range ? idpt_result_ref(idpt_state_get_result(state)) : NULL;
    copy->query = query_of_selection(state);
    copy->options = idpt_table_options_as_shown(idpt_state_get_scene(state), IDPT_TABLE_TSV);
    copy->options.skip = rows.min;
    copy->options.limit = rows.max - rows.min + 1;
    idpt_worker_start(&self->copier, &work, self, copy);
  }
}

void idpt_table_view_bind_input(GtkWidgetClass *class)
{
  gtk_widget_class_bind_template_callback(class, on_chosen);
  gtk_widget_class_bind_template_callback(class, on_press);
  gtk_widget_class_bind_template_callback(class, on_release);
  gtk_widget_class_bind_template_callback(class, on_long_press);
  gtk_widget_class_bind_template_callback(class, on_wheel);
  gtk_widget_class_bind_template_callback(class, on_key);
}
