/* The fields are read together on every edit. While any is wrong, or the query that they make is
 * refused, the state keeps its last good query and the cause is shown under the field. */
#include "app/query/controls.h"

#include "app/query/presets.h"
#include "app/query/remedy.h"
#include "app/widgets.h"
#include "base/number-parse.h"
#include "core/theorem5.h"

#include <glib/gi18n.h>
#include <math.h>

typedef enum {
  D_ALL,
  D_ONE,
  D_RANGE,
  N_D_MODES,
} DMode;

typedef struct {
  const char *id; /* of the entry in the template */
  size_t offset;  /* of its number in an IdptQuery */
  uint64_t blank; /* what no text means */
  uint64_t least, most;
} Field;

#define LOWER(id, q, most)                                                                         \
  {                                                                                                \
    id, offsetof(IdptQuery, bounds[IDPT_QUANTITY_##q].min), 0, 0, most                             \
  }
#define UPPER(id, q, most)                                                                         \
  {                                                                                                \
    id, offsetof(IdptQuery, bounds[IDPT_QUANTITY_##q].max), UINT64_MAX, 0, most                    \
  }
#define POSITIVE(id, member)                                                                       \
  {                                                                                                \
    id, offsetof(IdptQuery, member), 0, 1, IDPT_MAX_SIDE                                           \
  }

enum {
  FIELD_A_MAX,
  FIELD_D,
  FIELD_D_MIN,
  FIELD_D_MAX,
  FIELD_PER_FAMILY,
  FIRST_FOLDED_FIELD,
};

static const Field fields[] = {
    UPPER("a_max", A, IDPT_MAX_SIDE),
    POSITIVE("d", bounds[IDPT_QUANTITY_D].min),
    LOWER("d_min", D, IDPT_MAX_SIDE),
    UPPER("d_max", D, IDPT_MAX_SIDE),
    POSITIVE("per_family", per_family),
    LOWER("a_min", A, IDPT_MAX_SIDE),
    LOWER("b_min", B, IDPT_MAX_SIDE),
    UPPER("b_max", B, IDPT_MAX_SIDE),
    LOWER("c_min", C, IDPT_MAX_SIDE),
    UPPER("c_max", C, IDPT_MAX_SIDE),
    LOWER("n_min", N, IDPT_MAX_SIDE),
    UPPER("n_max", N, IDPT_MAX_SIDE),
    LOWER("perimeter_min", PERIMETER, 3 * IDPT_MAX_SIDE),
    UPPER("perimeter_max", PERIMETER, 3 * IDPT_MAX_SIDE),
    POSITIVE("side", side),
};

struct _IdptControls {
  IdptPane parent;
  GtkEntry *entries[G_N_ELEMENTS(fields)];
  GtkToggleButton *modes[N_D_MODES];
  GtkWidget *d_one_row, *d_range_row, *d_previous;
  GtkRange *slider;
  GtkCheckButton *multiples;
  GtkExpander *more;
  GtkMenuButton *presets;
  GtkWidget *problem;
  GtkLabel *cause;
  GtkButton *remedy;

  IdptQuery mended; /* what the remedy button asks for */
  bool unfolded;    /* "more" was opened from here */
  bool quiet;       /* changes are our own, and need no answer */
};

G_DEFINE_FINAL_TYPE(IdptControls, idpt_controls, IDPT_TYPE_PANE)

/* A bound is 128 bits wide, and the other fields are 64. */
static bool is_bound(size_t field)
{
  return fields[field].offset < offsetof(IdptQuery, per_family);
}

static uint64_t get_value(IdptQuery *query, size_t field)
{
  return is_bound(field) ? (uint64_t)G_STRUCT_MEMBER(IdptWide, query, fields[field].offset)
                         : G_STRUCT_MEMBER(uint64_t, query, fields[field].offset);
}

static void set_value(IdptQuery *query, size_t field, uint64_t value)
{
  if (is_bound(field))
    G_STRUCT_MEMBER(IdptWide, query, fields[field].offset) = value;
  else
    G_STRUCT_MEMBER(uint64_t, query, fields[field].offset) = value;
}

static DMode get_mode(const IdptControls *self)
{
  return gtk_toggle_button_get_active(self->modes[D_ONE])     ? D_ONE
         : gtk_toggle_button_get_active(self->modes[D_RANGE]) ? D_RANGE
                                                              : D_ALL;
}

static bool is_in_use(const IdptControls *self, size_t field)
{
  if (field == FIELD_D)
    return get_mode(self) == D_ONE;
  return (field != FIELD_D_MIN && field != FIELD_D_MAX) || get_mode(self) == D_RANGE;
}

/* Shows the cause under the row that holds the widget. Rows are the children of "rows" boxes. */
static void show_problem(IdptControls *self, GtkWidget *widget, const char *cause,
                         const char *remedy)
{
  while (!gtk_widget_has_css_class(gtk_widget_get_parent(widget), "rows"))
    widget = gtk_widget_get_parent(widget);
  g_autoptr(GtkWidget) problem = g_object_ref(self->problem);
  gtk_box_remove(GTK_BOX(gtk_widget_get_parent(problem)), problem);
  gtk_box_insert_child_after(GTK_BOX(gtk_widget_get_parent(widget)), problem, widget);

  gtk_label_set_text(self->cause, cause);
  gtk_button_set_label(self->remedy, remedy != NULL ? remedy : "");
  gtk_widget_set_visible(GTK_WIDGET(self->remedy), remedy != NULL);
  gtk_widget_show(problem);
}

/* Reads every field, and explains the edited one if it is wrong, else the first that is. */
static bool read_fields(IdptControls *self, const GtkWidget *edited, IdptQuery *query)
{
  bool good = true;
  *query = idpt_query_open();
  query->multiples = gtk_check_button_get_active(self->multiples);
  for (size_t i = 0; i < G_N_ELEMENTS(fields); i++) {
    GtkEntry *entry = self->entries[i];
    g_autoptr(GError) error = NULL;
    uint64_t value;

    if (!is_in_use(self, i) || idpt_entry_is_blank(entry)) {
      idpt_entry_mark(entry, NULL);
    } else if (!idpt_entry_read(entry, fields[i].least, fields[i].most, &value, &error)) {
      if (good || GTK_WIDGET(entry) == edited)
        show_problem(self, GTK_WIDGET(entry), error->message, NULL);
      good = false;
    } else {
      set_value(query, i, value);
      if (i == FIELD_D)
        query->bounds[IDPT_QUANTITY_D].max = query->bounds[IDPT_QUANTITY_D].min;
    }
  }
  return good;
}

/* Leaves text that already means the value as it was typed. */
static void write_field(IdptControls *self, size_t field, uint64_t value)
{
  GtkEditable *editable = GTK_EDITABLE(self->entries[field]);
  uint64_t shown = 0;
  if (idpt_number_parse_u64(gtk_editable_get_text(editable), 0, fields[field].most, &shown, NULL) &&
      shown == value && value != fields[field].blank)
    return;
  g_autofree char *text = idpt_number_format_round(value, IDPT_DIGITS_GROUPED);
  const bool was_quiet = self->quiet;
  self->quiet = true;
  gtk_editable_set_text(editable, value == fields[field].blank ? "" : text);
  self->quiet = was_quiet;
}

/* The slider runs over log₁₀ a, and stops at values of two significant digits. */
static uint64_t slider_to_a(double position)
{
  const double unit = pow(10, fmax(floor(position) - 1, 0));
  return (uint64_t)(round(pow(10, position) / unit) * unit);
}

static void follow_query(IdptControls *self)
{
  const IdptQuery *query = &idpt_pane_get_scene(self)->query;
  const IdptWide a_max = query->bounds[IDPT_QUANTITY_A].max;
  if (slider_to_a(gtk_range_get_value(self->slider)) != a_max)
    gtk_range_set_value(self->slider, log10(fmax((double)a_max, 1)));
  gtk_widget_set_visible(self->d_one_row, get_mode(self) == D_ONE);
  gtk_widget_set_visible(self->d_range_row, get_mode(self) == D_RANGE);
}

static void apply(IdptControls *self, GtkWidget *edited)
{
  if (self->quiet)
    return;
  self->quiet = true;
  IdptQuery query;
  g_autoptr(GError) error = NULL;
  if (read_fields(self, edited, &query)) {
    if (idpt_state_set_query(idpt_pane_get_state(self), &query,
                             GTK_IS_ENTRY(edited) ? edited : NULL, &error)) {
      gtk_widget_hide(self->problem);
    } else {
      self->mended = query;
      show_problem(self, edited, error->message, idpt_remedy_apply(&self->mended, error));
      if (GTK_IS_ENTRY(edited))
        idpt_entry_mark(GTK_ENTRY(edited), error->message);
    }
  }
  follow_query(self);
  self->quiet = false;
}

static void set_field(IdptControls *self, size_t field, uint64_t value)
{
  write_field(self, field, value);
  apply(self, GTK_WIDGET(self->entries[field]));
}

static void on_slide(IdptControls *self)
{
  if (!self->quiet)
    set_field(self, FIELD_A_MAX, slider_to_a(gtk_range_get_value(self->slider)));
}

static void on_mode(IdptControls *self, GtkToggleButton *button)
{
  if (self->quiet || !gtk_toggle_button_get_active(button))
    return;
  const IdptTriangle selected = idpt_state_get_plot(idpt_pane_get_state(self)).selected;
  if (get_mode(self) == D_ONE)
    write_field(self, FIELD_D, MAX(selected.c - selected.b, 1));
  apply(self, GTK_WIDGET(button));
}

static void step_d(IdptControls *self, bool up)
{
  uint64_t d = 0;
  idpt_entry_read(self->entries[FIELD_D], 0, IDPT_MAX_SIDE, &d, NULL);
  if (gtk_check_button_get_active(self->multiples))
    d = up ? d + 1 : MAX(d, 1) - 1;
  else
    d = up ? idpt_family_next(d) : idpt_family_previous(d);
  if (d <= IDPT_MAX_SIDE)
    set_field(self, FIELD_D, MAX(d, 1));
}

static void on_d_step(IdptControls *self, const GtkWidget *button)
{
  step_d(self, button != self->d_previous);
}

static gboolean on_d_key(IdptControls *self, unsigned key)
{
  if (key != GDK_KEY_Up && key != GDK_KEY_Down)
    return GDK_EVENT_PROPAGATE;
  step_d(self, key == GDK_KEY_Up);
  return GDK_EVENT_STOP;
}

static void show_query(IdptControls *self)
{
  IdptQuery query = idpt_pane_get_scene(self)->query;
  const IdptWideInterval d = query.bounds[IDPT_QUANTITY_D];
  const DMode mode = d.min == d.max && d.min > 0            ? D_ONE
                     : d.min > 0 || d.max != IDPT_UNBOUNDED ? D_RANGE
                                                            : D_ALL;
  self->quiet = true;
  bool folded_in_use = false;
  gtk_toggle_button_set_active(self->modes[mode], TRUE);
  gtk_check_button_set_active(self->multiples, query.multiples);
  for (size_t i = 0; i < G_N_ELEMENTS(fields); i++) {
    const uint64_t value = is_in_use(self, i) ? get_value(&query, i) : fields[i].blank;
    write_field(self, i, value);
    idpt_entry_mark(self->entries[i], NULL);
    folded_in_use |= i >= FIRST_FOLDED_FIELD && value != fields[i].blank;
  }
  /* No bound is in force out of sight, and what opened by itself also closes by itself. */
  const bool open = gtk_expander_get_expanded(self->more);
  if (folded_in_use ? !open : self->unfolded) {
    gtk_expander_set_expanded(self->more, folded_in_use);
    self->unfolded = folded_in_use;
  }
  gtk_widget_hide(self->problem);
  follow_query(self);
  self->quiet = false;
}

static void on_remedy(IdptControls *self)
{
  idpt_state_try_query(idpt_pane_get_state(self), &self->mended);
  show_query(self);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptControls *self = IDPT_CONTROLS(pane);
  if (changes & IDPT_CHANGE_QUERY && !self->quiet)
    show_query(self);
}

static void idpt_controls_class_init(IdptControlsClass *class)
{
  static const char *const mode_ids[] = {"d_all", "d_one", "d_range"};
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  IDPT_PANE_CLASS(class)->changed = changed;

  gtk_widget_class_set_template_from_resource(widget_class, IDPT_UI("controls"));
  for (size_t i = 0; i < G_N_ELEMENTS(fields); i++)
    gtk_widget_class_bind_template_child_full(widget_class, fields[i].id, FALSE,
                                              G_STRUCT_OFFSET(IdptControls, entries[i]));
  for (size_t i = 0; i < N_D_MODES; i++)
    gtk_widget_class_bind_template_child_full(widget_class, mode_ids[i], FALSE,
                                              G_STRUCT_OFFSET(IdptControls, modes[i]));
  gtk_widget_class_bind_template_child(widget_class, IdptControls, d_one_row);
  gtk_widget_class_bind_template_child(widget_class, IdptControls, d_range_row);
  gtk_widget_class_bind_template_child(widget_class, IdptControls, d_previous);
  gtk_widget_class_bind_template_child(widget_class, IdptControls, slider);
  gtk_widget_class_bind_template_child(widget_class, IdptControls, multiples);
  gtk_widget_class_bind_template_child(widget_class, IdptControls, more);
  gtk_widget_class_bind_template_child(widget_class, IdptControls, presets);
  gtk_widget_class_bind_template_child(widget_class, IdptControls, problem);
  gtk_widget_class_bind_template_child(widget_class, IdptControls, cause);
  gtk_widget_class_bind_template_child(widget_class, IdptControls, remedy);
  gtk_widget_class_bind_template_callback(widget_class, apply);
  gtk_widget_class_bind_template_callback(widget_class, on_slide);
  gtk_widget_class_bind_template_callback(widget_class, on_mode);
  gtk_widget_class_bind_template_callback(widget_class, on_d_step);
  gtk_widget_class_bind_template_callback(widget_class, on_d_key);
  gtk_widget_class_bind_template_callback(widget_class, on_remedy);
}

static void idpt_controls_init(IdptControls *self)
{
  self->quiet = true;
  gtk_widget_init_template(GTK_WIDGET(self));
  for (size_t i = 0; i < G_N_ELEMENTS(fields); i++)
    g_signal_connect_object(self->entries[i], "changed", G_CALLBACK(apply), self,
                            G_CONNECT_SWAPPED);
  g_autoptr(GMenuModel) presets = idpt_preset_menu_new();
  gtk_menu_button_set_menu_model(self->presets, presets);
  self->quiet = false;
}
