/* Each field is bound to the state's property for one option of the query. */
#include "app/query/controls.h"

#include "app/query/added-bounds.h"
#include "app/query/condition-field.h"
#include "app/query/presets.h"
#include "app/query/remedy.h"
#include "app/state/worker.h"
#include "app/widgets.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "core/count.h"
#include "core/theorem5.h"

#include <math.h>

struct _IdptControls {
  IdptPane parent;
  GtkEntry *a_max, *d, *d_min, *d_max, *per_family;
  GtkToggleButton *d_all, *d_one, *d_range;
  GtkWidget *d_one_row, *d_range_row, *d_previous;
  GtkAdjustment *slider_position;
  GtkWidget *multiples;
  IdptAddedBounds *added;
  IdptConditionField *condition;
  GtkMenuButton *presets;
  GtkWidget *problem;
  GtkLabel *cause, *refused_count;
  GtkButton *remedy;

  GPtrArray *fields; /* the widgets that are bound to an option, each named after it */
  IdptQuery mended;  /* what the remedy button asks for */
  IdptQuery counted; /* what refused_count is about, or is going to be */
  IdptWorker counter;
};

G_DEFINE_FINAL_TYPE(IdptControls, idpt_controls, IDPT_TYPE_PANE)

static char *format_for_entry(const IdptOption *option, const char *text)
{
  if (option->type == &idpt_type_condition)
    return g_strdup(text);
  const bool angle = option->type == &idpt_type_min_angle || option->type == &idpt_type_max_angle;
  IdptWide value;
  if (angle && idpt_angle_parse(text, &value, NULL))
    return idpt_quantity_format_bound(IDPT_QUANTITY_ANGLE, value, IDPT_DIGITS_GROUPED);
  if (idpt_number_parse_wide(text, 0, IDPT_WIDE_MAX, &value, NULL))
    return idpt_number_format_round(value, IDPT_DIGITS_GROUPED);
  return g_strdup(text);
}

/* Marks an entry while a text passes between it and the state, so that none is sent back. */
static const char passing[] = "idpt-passing";

static void write_entry(GtkWidget *entry, G_GNUC_UNUSED GParamSpec *spec, IdptState *state)
{
  if (g_object_get_data(G_OBJECT(entry), passing) != NULL)
    return;
  g_autofree char *value = NULL;
  g_object_get(state, gtk_widget_get_name(entry), &value, NULL);
  g_autofree char *text = format_for_entry(idpt_option_find(gtk_widget_get_name(entry)), value);
  g_object_set_data(G_OBJECT(entry), passing, entry);
  gtk_editable_set_text(GTK_EDITABLE(entry), text);
  g_object_set_data(G_OBJECT(entry), passing, NULL);
}

static void read_entry(GtkWidget *entry, G_GNUC_UNUSED GParamSpec *spec, IdptState *state)
{
  if (g_object_get_data(G_OBJECT(entry), passing) != NULL)
    return;
  g_object_set_data(G_OBJECT(entry), passing, entry);
  idpt_state_type(state, idpt_option_find(gtk_widget_get_name(entry)),
                  gtk_editable_get_text(GTK_EDITABLE(entry)));
  /* Without the keyboard, the text was dropped there or set by another program, and is whole. */
  if (!(gtk_widget_get_state_flags(entry) & GTK_STATE_FLAG_FOCUS_WITHIN))
    idpt_state_end_typing(state);
  g_object_set_data(G_OBJECT(entry), passing, NULL);
}

static void bind_entry(IdptState *state, GtkWidget *entry)
{
  g_autofree char *notify = g_strconcat("notify::", gtk_widget_get_name(entry), NULL);
  write_entry(entry, NULL, state);
  g_signal_connect_object(state, notify, G_CALLBACK(write_entry), entry, G_CONNECT_SWAPPED);
  g_signal_connect_object(entry, "notify::text", G_CALLBACK(read_entry), state, 0);

  GtkEventController *focus = gtk_event_controller_focus_new();
  g_signal_connect_object(focus, "leave", G_CALLBACK(idpt_state_end_typing), state,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(entry, "activate", G_CALLBACK(idpt_state_end_typing), state,
                          G_CONNECT_SWAPPED);
  gtk_widget_add_controller(entry, focus);
}

/* To the option that it is named after. */
static void bind_field(IdptControls *self, void *widget)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  g_ptr_array_add(self->fields, widget);
  if (GTK_IS_ENTRY(widget))
    bind_entry(state, widget);
  else
    g_object_bind_property(state, gtk_widget_get_name(widget), widget, "active",
                           IDPT_BIND_BOTH_WAYS);
}

static void add_field(IdptControls *self, void *widget, const char *option)
{
  gtk_widget_set_name(widget, option);
  bind_field(self, widget);
}

/* The slider runs over log₁₀ a, and stops at values of two significant digits. */
static gboolean from_slider(G_GNUC_UNUSED GBinding *binding, const GValue *from, GValue *to,
                            G_GNUC_UNUSED void *data)
{
  const double position = g_value_get_double(from), unit = pow(10, fmax(floor(position) - 1, 0));
  g_value_take_string(to, g_strdup_printf("%.0f", round(pow(10, position) / unit) * unit));
  return TRUE;
}

static gboolean to_slider(G_GNUC_UNUSED GBinding *binding, const GValue *from, GValue *to,
                          G_GNUC_UNUSED void *data)
{
  const char *a_max = g_value_get_string(from);
  g_value_set_double(to,
                     log10(*a_max != '\0' ? fmax(g_ascii_strtod(a_max, NULL), 1) : IDPT_MAX_SIDE));
  return TRUE;
}

static void bind(IdptPane *pane, IdptState *state)
{
  IdptControls *self = IDPT_CONTROLS(pane);
  add_field(self, self->a_max, "a-max");
  add_field(self, self->d, "d");
  add_field(self, self->d_min, "d-min");
  add_field(self, self->d_max, "d-max");
  add_field(self, self->per_family, "per-family");
  add_field(self, self->multiples, "multiples");
  add_field(self, idpt_condition_field_get_entry(self->condition), "where");
  const GPtrArray *entries = idpt_added_bounds_get_entries(self->added);
  for (unsigned i = 0; i < entries->len; i++)
    bind_field(self, entries->pdata[i]);
  g_object_bind_property_full(state, "a-max", self->slider_position, "value", IDPT_BIND_BOTH_WAYS,
                              to_slider, from_slider, NULL, NULL);
}

typedef struct {
  IdptQuery query;
  IdptCount count;
} Counting;

static bool run_count(void *data, IdptJob *job, GError **error)
{
  Counting *counting = data;
  return idpt_query_count(&counting->query, job, &counting->count, error);
}

static void count_done(void *owner, void *data, const GError *error)
{
  IdptControls *self = owner;
  if (error != NULL)
    return;
  const uint64_t count = ((const Counting *)data)->count.matches;
  g_autofree char *number = idpt_number_format(count, IDPT_DIGITS_GROUPED);
  g_autofree char *text = g_strdup_printf(
      ngettext("%s triangle matches the bounds.", "%s triangles match the bounds.", count), number);
  gtk_label_set_text(self->refused_count, text);
  gtk_widget_set_visible(GTK_WIDGET(self->refused_count), TRUE);
}

/* Multiples can be counted much further than they can be shown. `refusal` may be NULL. */
static void count_refused_query(IdptControls *self, const GError *refusal)
{
  static const IdptWork work = {N_("Counting"), run_count, count_done, g_free};
  const bool wanted = g_error_matches(refusal, IDPT_ERROR, IDPT_ERROR_MULTIPLES_LIMIT);
  const Counting counting = {.query = wanted
                                          ? idpt_query_without_condition(idpt_state_get_typed_query(
                                                idpt_pane_get_state(IDPT_PANE(self))))
                                          : idpt_query_open()};
  if (idpt_query_equal(&counting.query, &self->counted))
    return;
  self->counted = counting.query;
  gtk_widget_set_visible(GTK_WIDGET(self->refused_count), FALSE);
  idpt_worker_cancel(&self->counter);
  if (wanted)
    idpt_worker_start_in_background(&self->counter, &work, self,
                                    g_memdup2(&counting, sizeof counting));
}

/* Most conditions are wrong until their last letter, so one is judged only when the typing pauses.
 */
static const GError *get_problem(IdptControls *self, GtkWidget *field)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptOption *option = idpt_option_find(gtk_widget_get_name(field));
  const bool is_unfinished = option->type == &idpt_type_condition &&
                             idpt_state_awaits_pause(state) &&
                             !gtk_widget_has_css_class(field, "error");
  return is_unfinished ? NULL : idpt_state_get_problem(state, option);
}

/* Shows the cause under the row that holds the field. Rows are the children of "rows" boxes. */
static void show_problem(IdptControls *self, GtkWidget *field, const GError *error)
{
  while (!gtk_widget_has_css_class(gtk_widget_get_parent(field), "rows"))
    field = gtk_widget_get_parent(field);
  g_autoptr(GtkWidget) problem = g_object_ref(self->problem);
  gtk_box_remove(GTK_BOX(gtk_widget_get_parent(problem)), problem);
  gtk_box_insert_child_after(GTK_BOX(gtk_widget_get_parent(field)), problem, field);

  self->mended = *idpt_state_get_typed_query(idpt_pane_get_state(IDPT_PANE(self)));
  const char *remedy = idpt_remedy_apply(&self->mended, error);
  g_autofree char *cause = idpt_error_get_cause(error);
  gtk_label_set_text(self->cause, cause);
  gtk_button_set_label(self->remedy, remedy != NULL ? remedy : "");
  gtk_widget_set_visible(GTK_WIDGET(self->remedy), remedy != NULL);
}

/* Marks every field that is wrong, and explains the one being edited, or else the first. */
static void show_problems(IdptControls *self)
{
  const GError *shown = NULL;
  for (unsigned i = 0; i < self->fields->len; i++) {
    GtkWidget *field = self->fields->pdata[i];
    const GError *error = get_problem(self, field);
    g_autofree char *cause = idpt_error_get_cause(error);
    if (GTK_IS_ENTRY(field))
      idpt_entry_show_problem(GTK_ENTRY(field), cause);
    if (error != NULL &&
        (shown == NULL || gtk_widget_get_state_flags(field) & GTK_STATE_FLAG_FOCUS_WITHIN)) {
      show_problem(self, field, error);
      shown = error;
    }
  }
  gtk_widget_set_visible(self->problem, shown != NULL);
  count_refused_query(self, shown);
}

static void on_remedy(IdptControls *self)
{
  idpt_state_try_query(idpt_pane_get_state(IDPT_PANE(self)), &self->mended);
}

/* 0 is any d. */
static void set_d(IdptControls *self, uint64_t d)
{
  g_autofree char *text = idpt_number_format(d, IDPT_DIGITS_PLAIN);
  g_object_set(idpt_pane_get_state(IDPT_PANE(self)), "d", d != 0 ? text : "", NULL);
}

static void show_mode(IdptControls *self, GtkToggleButton *mode)
{
  gtk_toggle_button_set_active(mode, TRUE);
  gtk_widget_set_visible(self->d_one_row, mode == self->d_one);
  gtk_widget_set_visible(self->d_range_row, mode == self->d_range);
}

static void on_mode(IdptControls *self, GtkToggleButton *mode)
{
  const IdptTriangle selected = idpt_state_get_plot(idpt_pane_get_state(IDPT_PANE(self))).selected;
  if (mode == self->d_all ||
      !gtk_widget_get_visible(mode == self->d_one ? self->d_one_row : self->d_range_row))
    set_d(self, mode == self->d_one ? MAX(selected.c - selected.b, 1) : 0);
  show_mode(self, mode);
}

static void step_d(IdptControls *self, bool up)
{
  const IdptQuery *typed = idpt_state_get_typed_query(idpt_pane_get_state(IDPT_PANE(self)));
  uint64_t d = (uint64_t)typed->bounds[IDPT_QUANTITY_D].min;
  if (typed->multiples)
    d = up ? d + 1 : MAX(d, 1) - 1;
  else
    d = up ? idpt_family_next(d) : idpt_family_previous(d);
  if (d <= IDPT_MAX_SIDE)
    set_d(self, MAX(d, 1));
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

/* So that no bound on d is in force out of sight. */
static void reveal_family(IdptControls *self)
{
  const IdptWideInterval d =
      idpt_state_get_typed_query(idpt_pane_get_state(IDPT_PANE(self)))->bounds[IDPT_QUANTITY_D];
  show_mode(self, d.min == d.max                         ? self->d_one
                  : d.min > 0 || d.max != IDPT_UNBOUNDED ? self->d_range
                                                         : self->d_all);
}

/* A bound that names a hidden value shows a "?" for each of its digits. */
static void mask_hidden_values(IdptControls *self)
{
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  for (unsigned i = 0; i < self->fields->len; i++) {
    GtkWidget *field = self->fields->pdata[i];
    if (!GTK_IS_ENTRY(field))
      continue;
    const bool hidden =
        idpt_scene_hides_option(scene, idpt_option_find(gtk_widget_get_name(field)));
    if (hidden == gtk_entry_get_visibility(GTK_ENTRY(field)))
      g_object_set(field, "invisible-char", '?', "visibility", !hidden, NULL);
  }
}

static void changed(IdptPane *pane, IdptChange changes)
{
  if (changes & IDPT_CHANGE_TYPED_QUERY)
    reveal_family(IDPT_CONTROLS(pane));
  if (changes & (IDPT_CHANGE_TYPED_QUERY | IDPT_CHANGE_PROBLEM))
    show_problems(IDPT_CONTROLS(pane));
  if (changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE))
    mask_hidden_values(IDPT_CONTROLS(pane));
}

static void dispose(GObject *object)
{
  idpt_worker_cancel(&IDPT_CONTROLS(object)->counter);
  G_OBJECT_CLASS(idpt_controls_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
  g_ptr_array_unref(IDPT_CONTROLS(object)->fields);
  G_OBJECT_CLASS(idpt_controls_parent_class)->finalize(object);
}

static void idpt_controls_class_init(IdptControlsClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  G_OBJECT_CLASS(class)->finalize = finalize;
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_ADDED_BOUNDS);
  g_type_ensure(IDPT_TYPE_CONDITION_FIELD);
  IDPT_SET_TEMPLATE(class, IdptControls, "controls", IDPT_CHILD(a_max), IDPT_CHILD(d),
                    IDPT_CHILD(d_min), IDPT_CHILD(d_max), IDPT_CHILD(per_family), IDPT_CHILD(d_all),
                    IDPT_CHILD(d_one), IDPT_CHILD(d_range), IDPT_CHILD(d_one_row),
                    IDPT_CHILD(d_range_row), IDPT_CHILD(d_previous), IDPT_CHILD(slider_position),
                    IDPT_CHILD(multiples), IDPT_CHILD(added), IDPT_CHILD(condition),
                    IDPT_CHILD(presets), IDPT_CHILD(problem), IDPT_CHILD(cause),
                    IDPT_CHILD(refused_count), IDPT_CHILD(remedy), IDPT_HANDLER(on_mode),
                    IDPT_HANDLER(on_d_step), IDPT_HANDLER(on_d_key), IDPT_HANDLER(on_remedy));
}

static void idpt_controls_init(IdptControls *self)
{
  self->fields = g_ptr_array_new();
  gtk_widget_init_template(GTK_WIDGET(self));
  g_autoptr(GMenuModel) presets = idpt_preset_menu_new();
  gtk_menu_button_set_menu_model(self->presets, presets);
}
