#include "app/table/table-columns.h"

#include "app/table/table-slots.h"
#include "app/widgets.h"
#include "scene/columns.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  SWATCH_SIZE = 10,
  SWATCH_GAP = 6,
  CELL_PADDING = 13,
  TITLE_REACH = 24,   /* how far past its end a click still counts as one on a title */
  LONGEST_TITLE = 24, /* of a formula, in characters; its tooltip has the rest */
  POSITION_OF_D = 1,
  POSITION_OF_A = 3, /* b and c follow it */
};

#define COMPACT_TYPE 0.85 /* as in the style sheet */

/* Column 0 numbers the rows. The quantities follow it, and then as many columns as there can be
 * formulas, of which those not in use are hidden. */
#define FIRST_FORMULA ((size_t)IDPT_N_QUANTITIES + 1)
#define N_POSITIONS (FIRST_FORMULA + IDPT_MAX_FORMULA_COLUMNS)

static IdptQuantity quantity_at(size_t position)
{
  return idpt_column_quantity(position - 1);
}

static GtkColumnViewColumn *get_column(GtkColumnView *view, size_t position)
{
  GtkColumnViewColumn *column =
      g_list_model_get_item(gtk_column_view_get_columns(view), (unsigned)position);
  g_object_unref(column); /* the view keeps it alive */
  return column;
}

static const IdptLine *line_of(GtkListItem *item)
{
  IdptSlot *slot = gtk_list_item_get_item(item);
  return slot != NULL ? idpt_slot_get_line(slot) : NULL;
}

/* A dot in the family's colour; a ring for a multiple, as in the plot. */
static void draw_swatch(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                        void *item)
{
  const IdptLine *line = line_of(item);
  if (line == NULL || line->triangle.a == 0 ||
      idpt_hidden_given_away_by(line->hidden, IDPT_QUANTITY_D))
    return;
  const bool multiple = idpt_triangle_get(&line->triangle, IDPT_QUANTITY_GCD) > 1;
  idpt_colour_set_source(cr, line->colour, 1);
  cairo_arc(cr, width / 2.0, height / 2.0, SWATCH_SIZE / 2.0 - multiple, 0, 2 * G_PI);
  if (multiple)
    cairo_stroke(cr);
  else
    cairo_fill(cr);
}

static void fill_cell(GtkListItem *item)
{
  const IdptLine *line = line_of(item);
  GtkWidget *label = gtk_list_item_get_child(item);
  if (GTK_IS_BOX(label)) {
    gtk_widget_queue_draw(gtk_widget_get_last_child(label));
    label = gtk_widget_get_first_child(label);
  }

  const size_t position = GPOINTER_TO_SIZE(g_object_get_data(G_OBJECT(item), "position"));
  g_autofree char *text = NULL;
  if (position == 0) {
    text = idpt_line_format_row(line, IDPT_DIGITS_GROUPED);
  } else if (position >= FIRST_FORMULA) {
    /* A formula may depend on any side. */
    text = g_strdup(line->hidden != 0      ? "?"
                    : line->values != NULL ? line->values[position - FIRST_FORMULA]
                                           : NULL);
  } else if (idpt_hidden_given_away_by(line->hidden, quantity_at(position))) {
    text = g_strdup("?");
  } else if (line->triangle.a != 0) {
    const IdptWide value = idpt_triangle_get(&line->triangle, quantity_at(position));
    text =
        value != 0 ? idpt_quantity_format(quantity_at(position), value, IDPT_DIGITS_GROUPED) : NULL;
  }
  gtk_inscription_set_text(GTK_INSCRIPTION(label), text != NULL ? text : "");
}

static void setup_cell(void *position, GtkListItem *item)
{
  GtkWidget *cell = g_object_new(GTK_TYPE_INSCRIPTION, "xalign", 1.0F, "hexpand", TRUE, "min-chars",
                                 0U, "wrap-mode", PANGO_WRAP_WORD, "text-overflow",
                                 GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);
  gtk_widget_set_direction(cell, GTK_TEXT_DIR_LTR);
  idpt_widget_set_class(cell, "dim-label", position == NULL);
  if (GPOINTER_TO_SIZE(position) == POSITION_OF_D) {
    GtkWidget *swatch = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", SWATCH_SIZE,
                                     "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(swatch), draw_swatch, item, NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SWATCH_GAP);
    gtk_widget_set_direction(box, GTK_TEXT_DIR_LTR);
    gtk_box_append(GTK_BOX(box), cell);
    gtk_box_append(GTK_BOX(box), swatch);
    cell = box;
  }
  g_object_set_data(G_OBJECT(item), "position", position);
  gtk_list_item_set_child(item, cell);
  gtk_list_item_set_activatable(item, FALSE);
}

static void bind_cell(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
  g_signal_connect_object(gtk_list_item_get_item(item), "changed", G_CALLBACK(fill_cell), item,
                          G_CONNECT_SWAPPED);
  fill_cell(item);
}

static void unbind_cell(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
  if (gtk_list_item_get_item(item) != NULL)
    g_signal_handlers_disconnect_by_data(gtk_list_item_get_item(item), item);
}

/* GTK 4.8 does not tell which column is sorted by. So each column's sorter, when it is asked to
 * compare two things, notes its own quantity here. */
static IdptQuantity last_compared;

static int note_key(G_GNUC_UNUSED const void *one, G_GNUC_UNUSED const void *other, void *quantity)
{
  last_compared = (IdptQuantity)GPOINTER_TO_UINT(quantity);
  return GTK_ORDERING_LARGER;
}

bool idpt_columns_get_order(GtkColumnView *view, IdptOrder *order)
{
  GtkSorter *sorter = gtk_column_view_get_sorter(view);
  const GtkOrdering answer = gtk_sorter_compare(sorter, view, sorter);
  *order = (IdptOrder){last_compared, answer == GTK_ORDERING_SMALLER};
  return answer != GTK_ORDERING_EQUAL;
}

/* GTK has no property for a header's alignment or tooltip. A title is a box of a label and the sort
 * arrow. */
static void finish_headers(GtkColumnView *view)
{
  GtkWidget *header = gtk_widget_get_first_child(GTK_WIDGET(view));
  GtkWidget *title = gtk_widget_get_first_child(header);
  idpt_widget_set_label(header, _("Column titles"));
  for (size_t i = 0; title != NULL; title = gtk_widget_get_next_sibling(title), i++) {
    gtk_widget_set_tooltip_text(title, i == 0 ? _("The triangle’s place in this order")
                                       : i < FIRST_FORMULA ? idpt_quantity_describe(quantity_at(i))
                                                           : _("Formula"));
    GtkWidget *box = gtk_widget_get_first_child(title);
    if (!GTK_IS_BOX(box))
      continue;
    gtk_widget_set_direction(box, GTK_TEXT_DIR_LTR);
    gtk_widget_set_halign(box, GTK_ALIGN_END);
    gtk_box_reorder_child_after(GTK_BOX(box), gtk_widget_get_last_child(box), NULL);
    idpt_widget_set_class(
        box, "letter", i > 0 && i < FIRST_FORMULA && idpt_quantities[quantity_at(i)].label == NULL);
    gtk_widget_set_margin_end(box, i == POSITION_OF_D ? SWATCH_SIZE + SWATCH_GAP : 0);
  }
}

bool idpt_columns_find_title_before(GtkColumnView *view, double x, double y, IdptQuantity *quantity)
{
  GtkWidget *header = gtk_widget_get_first_child(GTK_WIDGET(view));
  if (y >= gtk_widget_get_height(header))
    return false;
  double nearest = TITLE_REACH;
  bool found = false;
  size_t position = 0;
  for (GtkWidget *title = gtk_widget_get_first_child(header); title != NULL;
       title = gtk_widget_get_next_sibling(title), position++) {
    graphene_rect_t text;
    if (!gtk_column_view_column_get_visible(get_column(view, position)) ||
        !gtk_widget_compute_bounds(gtk_widget_get_first_child(title), GTK_WIDGET(view), &text))
      continue;
    const double past = x - text.origin.x - text.size.width;
    const double distance = fmax(past, text.origin.x - x);
    if (distance >= nearest)
      continue;
    nearest = distance;
    found = past > 0 && position > 0 && position < FIRST_FORMULA;
    if (found)
      *quantity = quantity_at(position);
  }
  return found;
}

void idpt_columns_add(GtkColumnView *view)
{
  for (size_t position = 0; position < N_POSITIONS; position++) {
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(setup_cell), GSIZE_TO_POINTER(position));
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), NULL);
    g_signal_connect(factory, "unbind", G_CALLBACK(unbind_cell), NULL);

    const char *title = position == 0              ? _("Row")
                        : position < FIRST_FORMULA ? idpt_quantity_label(quantity_at(position))
                                                   : "";
    g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(title, factory);
    gtk_column_view_column_set_expand(column, position > 0);
    gtk_column_view_column_set_visible(column, position < FIRST_FORMULA);
    gtk_column_view_append_column(view, column);
  }
  finish_headers(view);
}

void idpt_columns_fill_menus(GMenu *optional, GMenu *sort_keys)
{
  for (size_t position = 1; position <= IDPT_N_QUANTITIES; position++) {
    const IdptQuantity quantity = quantity_at(position);
    g_autofree char *show = g_strconcat("win.show-", idpt_quantity_name(quantity), NULL);
    g_autofree char *sort = g_strconcat("win.sort::", idpt_quantity_name(quantity), NULL);
    if (idpt_column_is_of_algorithm(quantity) || idpt_column_is_extra(quantity))
      g_menu_append(optional, idpt_quantity_label(quantity), show);
    if (idpt_quantity_is_sort_key(quantity))
      g_menu_append(sort_keys, idpt_quantity_label(quantity), sort);
  }
}

static GtkWidget *get_title(GtkColumnView *view, size_t position)
{
  GtkWidget *title = gtk_widget_get_first_child(gtk_widget_get_first_child(GTK_WIDGET(view)));
  for (; position > 0; position--)
    title = gtk_widget_get_next_sibling(title);
  return title;
}

char *idpt_columns_name_formula(const IdptFormula *formula)
{
  const char *reading = idpt_formula_get_reading(formula);
  if (g_utf8_strlen(reading, -1) <= LONGEST_TITLE)
    return g_strdup(reading);
  g_autofree char *start = g_utf8_substring(reading, 0, LONGEST_TITLE - 1);
  return g_strconcat(start, "…", NULL);
}

/* `anew` is for when an earlier column has just appeared. */
static void update_formulas(GtkColumnView *view, const GPtrArray *formulas, bool anew)
{
  for (unsigned i = 0; i < IDPT_MAX_FORMULA_COLUMNS; i++) {
    GtkColumnViewColumn *column = get_column(view, FIRST_FORMULA + i);
    if (anew)
      gtk_column_view_column_set_visible(column, FALSE);
    gtk_column_view_column_set_visible(column, i < idpt_formula_columns_count(formulas));
    if (i >= idpt_formula_columns_count(formulas))
      continue;
    g_autofree char *title = idpt_columns_name_formula(formulas->pdata[i]);
    gtk_column_view_column_set_title(column, title);
    gtk_widget_set_tooltip_text(get_title(view, FIRST_FORMULA + i),
                                idpt_formula_get_reading(formulas->pdata[i]));
  }
}

void idpt_columns_update(GtkColumnView *view, const IdptScene *scene)
{
  bool added = false;
  for (size_t i = 0; i < IDPT_N_QUANTITIES; i++) {
    const IdptQuantity quantity = quantity_at(i + 1);
    GtkColumnViewColumn *column = get_column(view, i + 1);
    const bool shown = idpt_scene_shows_column(scene, quantity);
    /* GTK 4.8 puts the cells of a column that appears at the end of each line, where a screen
     * reader would read them out of turn. So the columns after it appear anew as well. */
    added |= shown && !gtk_column_view_column_get_visible(column);
    if (added)
      gtk_column_view_column_set_visible(column, FALSE);
    gtk_column_view_column_set_visible(column, shown);

    const bool sortable = idpt_query_can_sort(&scene->query, quantity);
    if (sortable != (gtk_column_view_column_get_sorter(column) != NULL)) {
      g_autoptr(GtkCustomSorter) sorter =
          sortable ? gtk_custom_sorter_new(note_key, GUINT_TO_POINTER(quantity), NULL) : NULL;
      gtk_column_view_column_set_sorter(column, GTK_SORTER(sorter));
    }
    if (quantity == scene->order.key) {
      /* Clearing first takes the arrow off the column that had it. */
      gtk_column_view_sort_by_column(view, NULL, GTK_SORT_ASCENDING);
      gtk_column_view_sort_by_column(
          view, column, scene->order.reverse ? GTK_SORT_DESCENDING : GTK_SORT_ASCENDING);
    }
  }
  update_formulas(view, scene->panes.formulas, added);
}

/* Raises the limit to the 9, 99, 999… that is as long as the value. */
static bool make_room(IdptWide *limit, IdptWide value)
{
  const bool grown = *limit < value;
  while (*limit < value)
    *limit = *limit * 10 + 9;
  return grown;
}

bool idpt_column_room_grow(IdptColumnRoom *room, const IdptLine *line, unsigned n_formulas)
{
  bool grown = make_room(&room->row, line->row + 1);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    grown |= make_room(&room->values[quantity], idpt_triangle_get(&line->triangle, quantity));
  for (unsigned i = 0; i < n_formulas; i++)
    if (g_utf8_strlen(line->values[i], -1) > g_utf8_strlen(room->formulas[i], -1)) {
      g_strlcpy(room->formulas[i], line->values[i], sizeof room->formulas[i]);
      grown = true;
    }
  return grown;
}

static int text_width(GtkColumnView *view, const char *text, double type_scale)
{
  g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(view), text);
  g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
  pango_attr_list_insert(attributes, pango_attr_scale_new(type_scale));
  pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));
  pango_layout_set_attributes(layout, attributes);
  int width;
  pango_layout_get_pixel_size(layout, &width, NULL);
  return width;
}

/* With its sort arrow and margin. */
static int title_width(GtkColumnView *view, size_t position)
{
  GtkWidget *title = get_title(view, position);
  int width;
  gtk_widget_measure(gtk_widget_get_first_child(title), GTK_ORIENTATION_HORIZONTAL, -1, NULL,
                     &width, NULL, NULL);
  return width;
}

/* A text as wide as any that the column has had. */
static char *make_sample(size_t position, const IdptColumnRoom *room)
{
  if (position == 0)
    return idpt_number_format(room->row, IDPT_DIGITS_GROUPED);
  /* Another value with as many characters may have a digit where this has a narrower sign. */
  if (position >= FIRST_FORMULA)
    return g_strconcat(room->formulas[position - FIRST_FORMULA], "0", NULL);
  const IdptQuantity quantity = quantity_at(position);
  return idpt_quantity_format(quantity, room->values[quantity], IDPT_DIGITS_GROUPED);
}

/* The width that a column needs at a size of type; 0 if it is hidden. */
static int measure_column(GtkColumnView *view, size_t position, const IdptColumnRoom *room,
                          double type_scale)
{
  GtkColumnViewColumn *column = get_column(view, position);
  if (!gtk_column_view_column_get_visible(column))
    return 0;
  g_autofree char *text = make_sample(position, room);
  const int content = text_width(view, text, type_scale) + 2 +
                      (position == POSITION_OF_D ? SWATCH_SIZE + SWATCH_GAP : 0);
  return MAX(content, title_width(view, position)) + CELL_PADDING;
}

void idpt_columns_fit(GtkColumnView *view, const IdptColumnRoom *room)
{
  GtkAdjustment *across = gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(view));
  const double page = gtk_adjustment_get_page_size(across);
  int width = 0;
  for (size_t position = 0; position < N_POSITIONS; position++)
    width += measure_column(view, position, room, 1);
  const bool compact = page > 0 && width > page;
  idpt_widget_set_class(view, "compact", compact);

  int edges[N_POSITIONS + 1] = {0};
  for (size_t position = 0; position < N_POSITIONS; position++)
    edges[position + 1] =
        edges[position] + measure_column(view, position, room, compact ? COMPACT_TYPE : 1);

  /* Only whole columns are in view, as a number that lost some digits would read as another. Those
   * from `first` to before `end` share out the room that is left. */
  size_t first = 0;
  while (first < POSITION_OF_A && edges[POSITION_OF_A + 3] - edges[first] > page)
    first++;
  /* A formula was asked for by name, so the columns before a give way to it as well. */
  while (first < POSITION_OF_A && edges[N_POSITIONS] > edges[FIRST_FORMULA] &&
         edges[N_POSITIONS] - edges[first] > page)
    first++;
  size_t end = first + 1;
  while (end < N_POSITIONS && edges[end + 1] - edges[first] <= page)
    end++;
  const int in_view = edges[end] - edges[first];
  const double stretch = compact ? MAX(page / in_view, 1) : 1;
  for (size_t position = 0; position < N_POSITIONS; position++) {
    const double scale = position >= first && position < end ? stretch : 1;
    width = (int)(lround((edges[position + 1] - edges[first]) * scale) -
                  lround((edges[position] - edges[first]) * scale));
    /* GTK 4.8 keeps room for a hidden column that has a fixed width. */
    gtk_column_view_column_set_fixed_width(get_column(view, position), width > 0 ? width : -1);
  }
  if (page > 0 && gtk_widget_get_direction(GTK_WIDGET(view)) == GTK_TEXT_DIR_LTR) {
    /* The view itself learns its new width only when it is next laid out. */
    gtk_adjustment_set_upper(across, MAX(gtk_adjustment_get_upper(across), edges[first] + page));
    gtk_adjustment_set_value(across, edges[first]);
  }
}

GtkWidget *idpt_columns_get_line(GtkColumnView *view, uint64_t position)
{
  GtkWidget *list = gtk_widget_get_last_child(GTK_WIDGET(view));
  GtkWidget *line = gtk_widget_get_first_child(list);
  for (; line != NULL && position > 0; position--)
    line = gtk_widget_get_next_sibling(line);
  return line;
}
