#include "app/explain/figure-pane.h"

#include "app/explain/figure-chooser.h"
#include "app/explain/figure-view.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

struct _IdptFigurePane {
  IdptPane parent;
  GtkDropDown *kind;
  GtkWidget *outside, *widen, *steps;
  GtkLabel *outside_text, *step_number, *step_text;
};

G_DEFINE_FINAL_TYPE(IdptFigurePane, idpt_figure_pane, IDPT_TYPE_PANE)

static void on_widen(IdptFigurePane *self)
{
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

/* Not over the grid, which would jump under a dragged corner whenever the banner came or went. */
static void show_offer(IdptFigurePane *self)
{
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  const bool outside = scene->selected != NULL && scene->selected->kind != IDPT_KIND_NONE &&
                       scene->figure.kind != IDPT_FIGURE_GRID &&
                       !idpt_state_selection_matches(idpt_pane_get_state(IDPT_PANE(self)));
  gtk_widget_set_visible(self->outside, outside);
  if (!outside)
    return;
  IdptTriangle triangle;
  const bool can_widen = idpt_big_triangle_to_small(scene->selected, &triangle);
  gtk_widget_set_visible(self->widen, can_widen);
  gtk_label_set_text(self->outside_text,
                     can_widen ? _("The triangle drawn here is outside the query")
                               : _("The triangle drawn here is too large for the table and plot"));
}

static void show_step(IdptFigurePane *self)
{
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  const bool stepping = scene->figure.kind == IDPT_FIGURE_2 && scene->figure.step > 0;
  gtk_widget_set_visible(self->steps, stepping);
  if (!stepping || scene->selected == NULL)
    return;
  g_autofree char *number =
      g_strdup_printf(_("Step %u of %u"), scene->figure.step, idpt_figure_count_steps());
  g_autofree char *text = idpt_figure_explain_step(scene->selected, &scene->figure);
  gtk_label_set_text(self->step_number, number);
  gtk_label_set_markup(self->step_text, text);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptFigurePane *self = IDPT_FIGURE_PANE(pane);
  if (changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE)) {
    show_offer(self);
    show_step(self);
  }
}

static void idpt_figure_pane_class_init(IdptFigurePaneClass *class)
{
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_FIGURE_VIEW);
  IDPT_SET_TEMPLATE(class, IdptFigurePane, "figure-pane", IDPT_CHILD(kind), IDPT_CHILD(outside),
                    IDPT_CHILD(outside_text), IDPT_CHILD(widen), IDPT_CHILD(steps),
                    IDPT_CHILD(step_number), IDPT_CHILD(step_text), IDPT_HANDLER(on_widen),
                    IDPT_HANDLER(on_key));
}

static void idpt_figure_pane_init(IdptFigurePane *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
