#include "app/query/condition-field.h"

#include "app/query/remedy.h"
#include "app/widgets.h"
#include "explain/hidden.h"

#include <glib/gi18n.h>

enum {
  POLL_MS = 200,
  LEAST_TIMED_MS = 600, /* of testing, before its pace says anything of the time that is left */
};

/* One that often fails, one that always holds, and two that seldom do. */
static const char *const examples[] = {"c prime", "60 | abc", "area = perimeter", "b − a = 1"};

struct _IdptConditionField {
  IdptPane parent;
  GtkEntry *entry;
  GtkWidget *examples, *findings, *testing, *show_rest;
  GtkLabel *reading, *verdict, *time_left, *witness_label;
  GtkProgressBar *progress;
  GtkButton *witness, *narrow;
  GtkEventControllerFocus *focus;

  IdptTriangle offered; /* what the witness button selects */
  IdptQuery narrowed;   /* what the narrow button asks for */
  unsigned poll, scroll;
  int64_t timed_since; /* 0 until the present test has been seen under way */
  uint64_t tested_then;
};

G_DEFINE_FINAL_TYPE(IdptConditionField, idpt_condition_field, IDPT_TYPE_PANE)

GtkEntry *idpt_condition_field_get_entry(IdptConditionField *self)
{
  return self->entry;
}

static IdptState *get_state(IdptConditionField *self)
{
  return idpt_pane_get_state(IDPT_PANE(self));
}

/* What was typed */

static void show_examples(IdptConditionField *self)
{
  const bool focused = gtk_event_controller_focus_contains_focus(self->focus);
  const bool blank = idpt_entry_is_blank(self->entry);
  gtk_widget_set_visible(self->examples, focused && blank);
  /* The pointer still rests where it clicked, so the tooltip would cover the answer. */
  gtk_widget_set_has_tooltip(gtk_widget_get_parent(GTK_WIDGET(self->entry)), !focused || blank);
}

static void on_example(IdptConditionField *self, GtkButton *button)
{
  gtk_editable_set_text(GTK_EDITABLE(self->entry), gtk_button_get_label(button));
  gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
  idpt_state_end_typing(get_state(self));
}

/* The entry may have scrolled past the mistake, so the whole text is shown again with it marked.
 * Where something is missing, a mark takes its place. */
static void point_at_mistake(IdptConditionField *self, const char *text, IdptTextRange mistake)
{
  g_autofree char *before = g_utf8_substring(text, 0, mistake.start);
  g_autofree char *wrong = g_utf8_substring(text, mistake.start, mistake.end);
  g_autofree char *markup = g_markup_printf_escaped(
      "%s<span weight='bold' underline='error' background='#e01b24' bgalpha='25%%'>%s</span>%s",
      before, *wrong != '\0' ? wrong : " ? ", g_utf8_offset_to_pointer(text, mistake.end));
  gtk_label_set_markup(self->reading, markup);
}

static void show_reading(IdptConditionField *self)
{
  const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));
  IdptTextRange mistake;
  const bool is_blank = idpt_entry_is_blank(self->entry);
  g_autoptr(IdptFormula) condition =
      is_blank ? NULL : idpt_formula_parse(text, IDPT_FORMULA_CONDITION, &mistake, NULL);
  if (condition != NULL) {
    /* Translators: %s is a condition, such as "c is prime". */
    g_autofree char *line = g_strdup_printf(_("Read as: %s"), idpt_formula_get_reading(condition));
    gtk_label_set_text(self->reading, line);
  } else if (!is_blank && idpt_state_awaits_pause(get_state(self))) {
    /* Most conditions are wrong until their last letter is typed. */
    return;
  } else if (!is_blank) {
    point_at_mistake(self, text, mistake);
  }
  idpt_widget_set_class(self->reading, "dim-label", condition != NULL);
  gtk_widget_set_visible(GTK_WIDGET(self->reading), !is_blank);
  gtk_widget_set_visible(self->findings,
                         condition != NULL &&
                             g_str_equal(idpt_formula_get_text(condition),
                                         idpt_pane_get_scene(IDPT_PANE(self))->query.where));
}

/* What was found */

static char *describe_time(double seconds)
{
  if (seconds < 90) {
    const unsigned n = (unsigned)(seconds < 15 ? ceil(seconds) : 5 * round(seconds / 5));
    return g_strdup_printf(ngettext("About %u second left", "About %u seconds left", n), n);
  }
  if (seconds < 90 * 60) {
    const unsigned n = (unsigned)round(seconds / 60);
    return g_strdup_printf(ngettext("About %u minute left", "About %u minutes left", n), n);
  }
  const unsigned n = (unsigned)fmin(round(seconds / 3600), G_MAXINT);
  return g_strdup_printf(ngettext("About %u hour left", "About %u hours left", n), n);
}

static void show_progress(IdptConditionField *self, const IdptFindings *findings)
{
  const int64_t now = g_get_monotonic_time();
  if (self->timed_since == 0 || findings->tested <= self->tested_then) {
    self->timed_since = now;
    self->tested_then = findings->tested;
  }
  const double elapsed = (double)(now - self->timed_since) / G_USEC_PER_SEC;
  g_autofree char *left = NULL;
  if (elapsed * 1000 >= LEAST_TIMED_MS)
    left = describe_time(elapsed * (double)MAX(findings->total - findings->tested, 1) /
                         (double)(findings->tested - self->tested_then));
  gtk_label_set_text(self->time_left, left != NULL ? left : _("Testing…"));
  gtk_progress_bar_set_fraction(self->progress,
                                (double)findings->tested / (double)MAX(findings->total, 1));
}

static char *describe_verdict(IdptConditionField *self, const IdptFindings *findings)
{
  if (findings->undefined.a != 0) {
    g_autoptr(IdptFormula) condition =
        idpt_query_parse_condition(&idpt_pane_get_scene(IDPT_PANE(self))->query);
    g_autoptr(GError) error = NULL;
    idpt_formula_holds(condition, &findings->undefined, &error);
    return g_strdup(error->message);
  }
  if (findings->finished)
    return idpt_findings_describe(findings->held, findings->tested, IDPT_DIGITS_GROUPED);
  g_autofree char *held = idpt_number_format(findings->held, IDPT_DIGITS_GROUPED);
  g_autofree char *tested = idpt_number_format(findings->tested, IDPT_DIGITS_GROUPED);
  /* Translators: said of a condition; both are numbers of triangles. */
  return g_strdup_printf(_("Holds for %s of the %s tested so far."), held, tested);
}

static void show_witness(IdptConditionField *self, const IdptFindings *findings)
{
  const bool is_undefined = findings->undefined.a != 0;
  self->offered = is_undefined ? findings->undefined : findings->counterexample;
  gtk_widget_set_visible(GTK_WIDGET(self->witness), self->offered.a != 0);
  gtk_widget_set_sensitive(GTK_WIDGET(self->witness), TRUE);
  if (self->offered.a == 0)
    return;
  g_autoptr(IdptBigTriangle) triangle = idpt_big_triangle_new_small(&self->offered);
  const IdptHidden hidden =
      idpt_scene_hidden_in(idpt_pane_get_scene(IDPT_PANE(self)), &self->offered);
  g_autofree char *sides = idpt_hidden_format_sides(hidden, triangle, SIZE_MAX);
  /* Translators: %s is a triangle. */
  g_autofree char *label =
      g_strdup_printf(is_undefined ? _("Select %s") : _("Fails first at %s"), sides);
  gtk_label_set_text(self->witness_label, label);
}

static bool is_testing(IdptConditionField *self)
{
  uint64_t count;
  return idpt_query_has_condition(&idpt_pane_get_scene(IDPT_PANE(self))->query) &&
         idpt_state_get_count(get_state(self), &count) == IDPT_COUNT_RUNNING;
}

static void show_findings(IdptConditionField *self)
{
  const IdptFindings findings = idpt_result_get_findings(idpt_state_get_result(get_state(self)));
  g_autofree char *verdict = describe_verdict(self, &findings);
  gtk_label_set_text(self->verdict, verdict);
  idpt_widget_set_class(self->verdict, "error", findings.undefined.a != 0);
  show_witness(self, &findings);
  gtk_widget_set_visible(self->testing, is_testing(self));
  show_progress(self, &findings);

  self->narrowed = idpt_pane_get_scene(IDPT_PANE(self))->query;
  g_autofree char *remedy = idpt_remedy_narrow(&self->narrowed, &findings);
  gtk_button_set_label(self->narrow, remedy != NULL ? remedy : "");
  gtk_widget_set_visible(GTK_WIDGET(self->narrow), remedy != NULL);
}

static gboolean poll_findings(void *self)
{
  show_findings(self);
  if (is_testing(self))
    return G_SOURCE_CONTINUE;
  IDPT_CONDITION_FIELD(self)->poll = 0;
  return G_SOURCE_REMOVE;
}

static void on_witness(IdptConditionField *self)
{
  idpt_state_select_triangle(get_state(self), &self->offered);
}

static void on_narrow(IdptConditionField *self)
{
  idpt_state_try_query(get_state(self), &self->narrowed);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptConditionField *self = IDPT_CONDITION_FIELD(pane);
  if (changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_TYPED_QUERY | IDPT_CHANGE_PROBLEM))
    show_reading(self);
  if (!(changes & IDPT_CHANGE_COUNT)) {
    /* The counterexample may be the triangle that has a side hidden. */
    if (changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE)) {
      const IdptFindings findings =
          idpt_result_get_findings(idpt_state_get_result(get_state(self)));
      show_witness(self, &findings);
    }
    return;
  }
  self->timed_since = 0;
  g_clear_handle_id(&self->poll, g_source_remove);
  /* Most tests end before the first poll, and so show no progress at all. */
  if (is_testing(self)) {
    self->poll = g_timeout_add(POLL_MS, poll_findings, self);
    gtk_label_set_text(self->verdict, _("Testing…"));
    gtk_widget_set_sensitive(GTK_WIDGET(self->witness), FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self->narrow), FALSE);
  } else if (idpt_query_has_condition(&idpt_pane_get_scene(pane)->query)) {
    show_findings(self);
  }
}

/* The field is the last of the controls. When it grows past their end under the user's hands, they
 * scroll after it, as far as still shows the entry. */
static gboolean scroll_into_view(void *data)
{
  IdptConditionField *self = data;
  self->scroll = 0;
  GtkWidget *viewport = gtk_widget_get_ancestor(data, GTK_TYPE_VIEWPORT);
  GtkAdjustment *position = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport));
  graphene_rect_t bounds;
  if (gtk_widget_compute_bounds(data, viewport, &bounds))
    gtk_adjustment_set_value(position, gtk_adjustment_get_value(position) + bounds.origin.y);
  return G_SOURCE_REMOVE;
}

static void on_controls_resized(IdptConditionField *self)
{
  /* This comes while they are being laid out, when they cannot scroll. */
  if (gtk_event_controller_focus_contains_focus(self->focus) && self->scroll == 0)
    self->scroll = g_idle_add_full(G_PRIORITY_HIGH_IDLE, scroll_into_view, self, NULL);
}

static void bind(IdptPane *pane, IdptState *state)
{
  GtkWidget *viewport = gtk_widget_get_ancestor(GTK_WIDGET(pane), GTK_TYPE_VIEWPORT);
  g_signal_connect_object(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport)), "changed",
                          G_CALLBACK(on_controls_resized), pane, G_CONNECT_SWAPPED);
  g_object_bind_property(state, "show-rest", IDPT_CONDITION_FIELD(pane)->show_rest, "active",
                         IDPT_BIND_BOTH_WAYS);
}

static void dispose(GObject *object)
{
  IdptConditionField *self = IDPT_CONDITION_FIELD(object);
  g_clear_handle_id(&self->poll, g_source_remove);
  g_clear_handle_id(&self->scroll, g_source_remove);
  G_OBJECT_CLASS(idpt_condition_field_parent_class)->dispose(object);
}

static void idpt_condition_field_class_init(IdptConditionFieldClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_SET_TEMPLATE(
      class, IdptConditionField, "condition-field", IDPT_CHILD(entry), IDPT_CHILD(examples),
      IDPT_CHILD(findings), IDPT_CHILD(testing), IDPT_CHILD(show_rest), IDPT_CHILD(reading),
      IDPT_CHILD(verdict), IDPT_CHILD(time_left), IDPT_CHILD(witness_label), IDPT_CHILD(progress),
      IDPT_CHILD(witness), IDPT_CHILD(narrow), IDPT_CHILD(focus), IDPT_HANDLER(show_examples),
      IDPT_HANDLER(on_witness), IDPT_HANDLER(on_narrow), IDPT_HANDLER(idpt_work_stop));
}

static void idpt_condition_field_init(IdptConditionField *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  for (size_t i = 0; i < G_N_ELEMENTS(examples); i++) {
    GtkWidget *button = gtk_button_new_with_label(examples[i]);
    gtk_widget_add_css_class(button, "flat");
    /* Whoever uses the keyboard can type an example sooner than tab to it. */
    gtk_widget_set_focusable(button, FALSE);
    gtk_widget_set_tooltip_text(button, _("Try this condition"));
    gtk_label_set_xalign(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))), 0);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_example), self);
    gtk_box_append(GTK_BOX(self->examples), button);
  }
}
