#include "app/explain/figure-pane.h"

#include "app/explain/figure-chooser.h"
#include "app/explain/figure-view.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

struct _IdptFigurePane {
  IdptPane parent;
  GtkDropDown *kind;
  GtkWidget *legs_row;
  GtkEditable *legs;
  char *shown_legs; /* what that field holds until the user types in it */
  IdptFigureView *view;
  GtkWidget *outside, *widen, *steps;
  GtkLabel *outside_hint, *outside_text, *step_number, *step_text;
};

G_DEFINE_FINAL_TYPE(IdptFigurePane, idpt_figure_pane, IDPT_TYPE_PANE)

static void on_widen(IdptFigurePane *self)
{
  gtk_menu_button_popdown(GTK_MENU_BUTTON(self->outside));
  gtk_widget_grab_focus(GTK_WIDGET(self->kind)); /* the button is about to go */
  idpt_state_widen(idpt_pane_get_state(IDPT_PANE(self)));
}

static void bind(IdptPane *pane, IdptState *state)
{
  idpt_figure_chooser_bind(IDPT_FIGURE_PANE(pane)->kind, state);
}

static gboolean on_key(IdptFigurePane *self, unsigned key, G_GNUC_UNUSED unsigned code,
                       GdkModifierType modifiers)
{
  if (!gtk_widget_get_visible(self->steps) || modifiers & GDK_ALT_MASK ||
      (key != GDK_KEY_Left && key != GDK_KEY_Right))
    return GDK_EVENT_PROPAGATE;
  gtk_widget_activate_action(GTK_WIDGET(self),
                             key == GDK_KEY_Right ? "win.next-step" : "win.previous-step", NULL);
  return GDK_EVENT_STOP;
}

/* The hint stands in the toolbar's spare room, if that is wide enough. */
static gboolean place_hint(GtkWidget *room, GtkWidget *hint)
{
  int width;
  gtk_widget_measure(hint, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
  gtk_widget_set_child_visible(hint, width <= gtk_widget_get_width(room));
  return FALSE;
}

/* A class is told nothing about the query, nor is anyone about a triangle that a stop chose. */
static bool is_meant_for_class(IdptFigurePane *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptLessonPlace *place = idpt_state_get_lesson(state);
  return idpt_pane_is_projected(IDPT_PANE(self)) ||
         (place->lesson != NULL &&
          idpt_big_triangle_equal(
              idpt_state_get_scene(state)->selected,
              idpt_lesson_get_stop(place->lesson, place->stop)->scene.selected));
}

/* In the toolbar, where it neither moves the figure nor covers it. */
static void show_offer(IdptFigurePane *self)
{
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  const bool outside = scene->selected != NULL && scene->selected->kind != IDPT_KIND_NONE &&
                       scene->figure.kind != IDPT_FIGURE_GRID &&
                       !idpt_figure_has_own_legs(&scene->figure) && !is_meant_for_class(self) &&
                       !idpt_state_selection_matches(idpt_pane_get_state(IDPT_PANE(self)));
  gtk_widget_set_visible(self->outside, outside);
  gtk_widget_set_visible(GTK_WIDGET(self->outside_hint), outside);
  if (!outside)
    return;
  IdptTriangle triangle;
  const bool can_widen = idpt_big_triangle_to_small(scene->selected, &triangle);
  const char *sentence = can_widen
                             ? _("The triangle drawn here is outside the query")
                             : _("The triangle drawn here is too large for the table and plot");
  gtk_widget_set_visible(self->widen, can_widen);
  gtk_widget_set_tooltip_text(self->outside, sentence);
  gtk_label_set_text(self->outside_text, sentence);
  gtk_label_set_text(self->outside_hint,
                     can_widen ? _("Outside the query") : _("Too large to plot"));
}

/* The field is empty while the figure has the selection's legs, or a leg is hidden. */
static void show_legs(IdptFigurePane *self)
{
  const IdptFigureOptions *figure = &idpt_pane_get_scene(IDPT_PANE(self))->figure;
  const bool shows = figure->legs != NULL && !(figure->hidden & (IDPT_HIDE_A | IDPT_HIDE_B));
  g_free(self->shown_legs);
  self->shown_legs = shows ? idpt_legs_format(figure->legs) : g_strdup("");
  if (!g_str_equal(gtk_editable_get_text(self->legs), self->shown_legs))
    gtk_editable_set_text(self->legs, self->shown_legs);
  idpt_widget_set_class(self->legs, "error", false);
  /* In a presentation, digits and letters are keys that do other things. */
  gtk_widget_set_visible(self->legs_row, idpt_figure_kind_takes_legs(figure->kind) &&
                                             !idpt_pane_is_projected(IDPT_PANE(self)));
}

/* On Enter, and on leaving the field. */
static void on_legs_typed(IdptFigurePane *self)
{
  const char *text = gtk_editable_get_text(self->legs);
  if (self->shown_legs == NULL || g_str_equal(text, self->shown_legs))
    return;
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  g_autoptr(GError) error = NULL;
  g_autoptr(IdptLegs) legs = *text != '\0' ? idpt_legs_parse(text, &error) : NULL;
  idpt_widget_set_class(self->legs, "error", error != NULL);
  if (error != NULL)
    idpt_state_tell(state, error->message);
  else if (legs != NULL)
    idpt_figure_view_set_legs(self->view, legs);
  else
    g_object_set(state, "legs", "", NULL);
}

/* While the next selection is fetched the last step stays, as its figure does. */
static void show_step(IdptFigurePane *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptScene *scene = idpt_state_get_scene(state);
  const bool stepping = scene->figure.kind == IDPT_FIGURE_2 && scene->figure.step > 0;
  if (!stepping || scene->selected == NULL) {
    if (!stepping ||
        (idpt_state_is_summarised(state) && idpt_state_get_plot(state).summary.n_families == 0))
      gtk_widget_set_visible(self->steps, false);
    return;
  }
  g_autofree char *number =
      g_strdup_printf(_("Step %u of %u"), scene->figure.step, idpt_figure_count_steps());
  g_autofree char *text = idpt_figure_explain_step(scene->selected, &scene->figure);
  gtk_label_set_text(self->step_number, number);
  gtk_label_set_markup(self->step_text, text);
  gtk_widget_set_visible(self->steps, true);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptFigurePane *self = IDPT_FIGURE_PANE(pane);
  if (changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE | IDPT_CHANGE_LESSON)) {
    show_offer(self);
    show_legs(self);
  }
  if (changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE | IDPT_CHANGE_SUMMARY))
    show_step(self);
}

static void dispose(GObject *object)
{
  g_clear_pointer(&IDPT_FIGURE_PANE(object)->shown_legs, g_free);
  G_OBJECT_CLASS(idpt_figure_pane_parent_class)->dispose(object);
}

static void idpt_figure_pane_class_init(IdptFigurePaneClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_FIGURE_VIEW);
  IDPT_SET_TEMPLATE(class, IdptFigurePane, "figure-pane", IDPT_CHILD(kind), IDPT_CHILD(legs_row),
                    IDPT_CHILD(legs), IDPT_CHILD(view), IDPT_CHILD(outside),
                    IDPT_CHILD(outside_hint), IDPT_CHILD(outside_text), IDPT_CHILD(widen),
                    IDPT_CHILD(steps), IDPT_CHILD(step_number), IDPT_CHILD(step_text),
                    IDPT_HANDLER(on_widen), IDPT_HANDLER(on_legs_typed), IDPT_HANDLER(on_key),
                    IDPT_HANDLER(place_hint));
}

static void idpt_figure_pane_init(IdptFigurePane *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
