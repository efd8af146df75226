/* A tally can take long, so a field takes effect on Enter or when it is left, and not as it is
 * typed. */
#include "app/tally/tally-bar.h"

#include "app/widgets.h"
#include "base/error.h"

#include <glib/gi18n.h>

struct _IdptTallyBar {
  IdptPane parent;
  GtkEntry *subject, *width, *at_least, *at_most;
  GtkToggleButton *bins;
  GtkWidget *resume, *counts;
  GtkMenuButton *options;
  GtkLabel *problem;
  GMenu *quantities;
};

G_DEFINE_FINAL_TYPE(IdptTallyBar, idpt_tally_bar, IDPT_TYPE_PANE)

static void show_problem(IdptTallyBar *self, GtkEntry *entry, const GError *error)
{
  g_autofree char *cause = idpt_error_get_cause(error);
  if (cause == NULL && !gtk_widget_has_css_class(GTK_WIDGET(entry), "error"))
    return;
  idpt_entry_show_problem(entry, cause);
  idpt_label_show(self->problem, cause);
}

static void on_edited(IdptTallyBar *self, GtkEntry *entry)
{
  show_problem(self, entry, NULL);
}

static bool commit(IdptTallyBar *self, GtkEntry *entry)
{
  const IdptOption *option = idpt_option_find(gtk_widget_get_name(GTK_WIDGET(entry)));
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  const char *text = idpt_entry_is_blank(entry) ? NULL : gtk_editable_get_text(GTK_EDITABLE(entry));
  /* There is a button for closing the tally. */
  if (text == NULL && entry == self->subject) {
    gtk_editable_set_text(GTK_EDITABLE(entry), scene->tally.subject ?: "");
    return true;
  }
  g_auto(IdptScene) edited = idpt_scene_copy(scene);
  g_autoptr(GError) error = NULL;
  const bool good = idpt_scene_set(&edited, option, text, &error);
  show_problem(self, entry, error);
  if (good && !idpt_scene_equal_value(&edited, scene, option)) {
    g_autofree char *copy = g_strdup(text ?: "");
    g_object_set(idpt_pane_get_state(IDPT_PANE(self)), option->name, copy, NULL);
  }
  return good;
}

static void on_enter(IdptTallyBar *self, GtkEntry *entry)
{
  if (commit(self, entry) || entry != self->subject)
    return;
  IdptTextRange mistake = {0};
  g_autoptr(IdptFormula) formula = idpt_formula_parse(gtk_editable_get_text(GTK_EDITABLE(entry)),
                                                      IDPT_FORMULA_NUMBER, &mistake, NULL);
  if (formula == NULL)
    gtk_editable_select_region(GTK_EDITABLE(entry), (int)mistake.start, (int)mistake.end);
}

static void on_left(IdptTallyBar *self, GtkEventController *focus)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self)) &&
      idpt_pane_get_scene(IDPT_PANE(self))->tally.subject != NULL)
    commit(self, GTK_ENTRY(gtk_event_controller_get_widget(focus)));
}

static void on_bins(IdptTallyBar *self)
{
  idpt_state_set_unsigned(idpt_pane_get_state(IDPT_PANE(self)), "group",
                          gtk_toggle_button_get_active(self->bins) ? IDPT_GROUP_BINS
                                                                   : IDPT_GROUP_VALUES);
}

static void on_resume(IdptTallyBar *self)
{
  idpt_state_resume(idpt_pane_get_state(IDPT_PANE(self)));
}

/* Until it is made, a tally that may choose for itself is taken to be like the one before. */
static void show_bins(IdptTallyBar *self, const IdptCurrentTally *current)
{
  const IdptTallyOptions *options = &idpt_pane_get_scene(IDPT_PANE(self))->tally;
  const IdptGrouping *made =
      current->tally != NULL ? idpt_tally_get_grouping(current->tally) : NULL;
  const bool has_bins = made != NULL && idpt_grouping_has_bins(made);
  const bool bins = options->width != NULL || options->group == IDPT_GROUP_BINS ||
                    (options->group == IDPT_GROUP_AUTO && has_bins);
  const bool angle = g_strcmp0(options->subject, idpt_quantity_name(IDPT_QUANTITY_ANGLE)) == 0;
  g_autofree char *width =
      has_bins ? idpt_grouping_format(made, made->width, IDPT_DIGITS_GROUPED) : NULL;
  gtk_toggle_button_set_active(self->bins, bins);
  gtk_widget_set_sensitive(GTK_WIDGET(self->bins), !(angle && bins));
  /* Translators: of a bin. */
  gtk_entry_set_placeholder_text(self->width,
                                 width != NULL && options->width == NULL ? width : _("Width"));
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptTallyBar *self = IDPT_TALLY_BAR(pane);
  if (!(changes & IDPT_CHANGE_TALLY))
    return;
  const IdptCurrentTally *current = idpt_state_get_tally(idpt_pane_get_state(pane));
  show_bins(self, current);
  gtk_widget_set_visible(self->resume, idpt_current_tally_is_stopped(current));
}

/* The entry takes the name of its option, as those of the controls do. */
static void bind_entry(IdptTallyBar *self, GtkEntry *entry, const char *name)
{
  gtk_widget_set_name(GTK_WIDGET(entry), name);
  g_object_bind_property(idpt_pane_get_state(IDPT_PANE(self)), name, entry, "text",
                         G_BINDING_SYNC_CREATE);
  GtkEventController *focus = gtk_event_controller_focus_new();
  g_signal_connect_object(focus, "leave", G_CALLBACK(on_left), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller(GTK_WIDGET(entry), focus);
  g_object_connect(entry, "swapped-object-signal::activate", on_enter, self,
                   "swapped-object-signal::changed", on_edited, self, NULL);
}

static void bind(IdptPane *pane, G_GNUC_UNUSED IdptState *state)
{
  IdptTallyBar *self = IDPT_TALLY_BAR(pane);
  bind_entry(self, self->subject, "tally");
  bind_entry(self, self->width, "bin-width");
  bind_entry(self, self->at_least, "at-least");
  bind_entry(self, self->at_most, "at-most");
}

static void idpt_tally_bar_class_init(IdptTallyBarClass *class)
{
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_SET_TEMPLATE(class, IdptTallyBar, "tally-bar", IDPT_CHILD(subject), IDPT_CHILD(width),
                    IDPT_CHILD(at_least), IDPT_CHILD(at_most), IDPT_CHILD(bins), IDPT_CHILD(resume),
                    IDPT_CHILD(problem), IDPT_CHILD(counts), IDPT_CHILD(options),
                    IDPT_CHILD(quantities), IDPT_HANDLER(on_bins), IDPT_HANDLER(on_resume));
}

static void idpt_tally_bar_init(IdptTallyBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_popover_menu_add_child(GTK_POPOVER_MENU(gtk_menu_button_get_popover(self->options)),
                             self->counts, "counts");
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    g_autofree char *action = g_strconcat("win.tally::", idpt_quantity_name(quantity), NULL);
    g_menu_append(self->quantities, idpt_quantity_label(quantity), action);
  }
}
