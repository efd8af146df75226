#include "app/teach/presentation.h"

#include "app/explain/figure-view.h"
#include "app/widgets.h"

struct _IdptPresentation {
  IdptPane parent;
  IdptPlotView *plot;
  GtkWidget *figure;
  GtkLabel *caption;
  GtkToggleButton *plot_only, *figure_only, *both;
  /* The sides that were revealed for this triangle, and are hidden again for the next. */
  IdptHidden revealed;
};

G_DEFINE_FINAL_TYPE(IdptPresentation, idpt_presentation, IDPT_TYPE_PANE)

IdptPlotView *idpt_presentation_get_plot(IdptPresentation *self)
{
  return self->plot;
}

/* Reveals what is hidden, or hides again what was revealed. */
static void on_reveal(IdptPresentation *self)
{
  const IdptHidden hidden = idpt_pane_get_scene(self)->figure.hidden;
  idpt_state_set_unsigned(idpt_pane_get_state(self), "hide", hidden != 0 ? 0 : self->revealed);
  self->revealed = hidden;
}

static void activate(IdptPresentation *self, const char *action)
{
  gtk_widget_activate_action(GTK_WIDGET(self), action, NULL);
}

static bool is_stepping(IdptPresentation *self)
{
  const IdptFigureOptions *options = &idpt_pane_get_scene(self)->figure;
  return options->kind == IDPT_FIGURE_2 && options->step > 0 &&
         gtk_widget_get_visible(self->figure);
}

/* Page Up and Page Down are what a presenter's clicker sends. */
static gboolean on_key(IdptPresentation *self, unsigned key, unsigned code,
                       GdkModifierType modifiers)
{
  const bool on_button = GTK_IS_BUTTON(gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self))));
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) || (key == GDK_KEY_space && on_button))
    return GDK_EVENT_PROPAGATE;

  if (key >= GDK_KEY_Left && key <= GDK_KEY_Down &&
      idpt_figure_view_takes_arrows(gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)))))
    return GDK_EVENT_PROPAGATE;

  const bool stepping = is_stepping(self);
  key = idpt_key_to_latin(key, code);
  if (key == GDK_KEY_Right || key == GDK_KEY_Down || key == GDK_KEY_Page_Down)
    activate(self, stepping ? "win.next-step" : "win.next-triangle");
  else if (key == GDK_KEY_Left || key == GDK_KEY_Up || key == GDK_KEY_Page_Up)
    activate(self, stepping ? "win.previous-step" : "win.previous-triangle");
  else if (key >= GDK_KEY_a && key <= GDK_KEY_c)
    activate(self, (const char *[]){"win.hide-a", "win.hide-b", "win.hide-c"}[key - GDK_KEY_a]);
  else if (key >= GDK_KEY_1 && key <= GDK_KEY_3)
    gtk_toggle_button_set_active(
        (GtkToggleButton *[]){self->plot_only, self->figure_only, self->both}[key - GDK_KEY_1],
        TRUE);
  else if (key == GDK_KEY_s)
    activate(self, stepping ? "win.end-steps" : "win.next-step");
  else if (key == GDK_KEY_space)
    on_reveal(self);
  else if (key == GDK_KEY_Escape)
    activate(self, "win.present");
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

/* The line of a construction step; or, with no figure to read them from, the selected sides. */
static void show_caption(IdptPresentation *self)
{
  const IdptScene *scene = idpt_pane_get_scene(self);
  g_autofree char *markup = NULL;
  if (scene->selected != NULL && is_stepping(self)) {
    g_autofree char *line = idpt_figure_explain_step(scene->selected, &scene->figure);
    markup =
        g_strdup_printf("<b>%u/%u</b>  %s", scene->figure.step, idpt_figure_count_steps(), line);
  } else if (scene->selected != NULL && !gtk_widget_get_visible(self->figure) &&
             scene->figure.hidden == 0) {
    markup = idpt_big_triangle_format(scene->selected, 20);
  }
  gtk_label_set_markup(self->caption, markup != NULL ? markup : "");
  gtk_widget_set_visible(GTK_WIDGET(self->caption), markup != NULL);
}

static void on_layout(IdptPresentation *self)
{
  gtk_widget_set_visible(GTK_WIDGET(self->plot), !gtk_toggle_button_get_active(self->figure_only));
  gtk_widget_set_visible(self->figure, !gtk_toggle_button_get_active(self->plot_only));
  show_caption(self);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptPresentation *self = IDPT_PRESENTATION(pane);
  const IdptHidden revealed = self->revealed;
  if (changes & IDPT_CHANGE_FIGURE)
    self->revealed = 0;
  else if (changes & IDPT_CHANGE_SELECTION && revealed != 0)
    idpt_state_set_unsigned(idpt_pane_get_state(self), "hide", revealed);
  if (changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE))
    show_caption(self);
}

static void idpt_presentation_class_init(IdptPresentationClass *class)
{
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_PLOT_VIEW);
  g_type_ensure(IDPT_TYPE_FIGURE_VIEW);
  IDPT_SET_TEMPLATE(class, IdptPresentation, "presentation", IDPT_CHILD(plot), IDPT_CHILD(figure),
                    IDPT_CHILD(caption), IDPT_CHILD(plot_only), IDPT_CHILD(figure_only),
                    IDPT_CHILD(both), IDPT_HANDLER(on_reveal), IDPT_HANDLER(on_key));
}

static void idpt_presentation_init(IdptPresentation *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_pane_set_projected(self->plot);
  idpt_pane_set_projected(self->figure);
  g_signal_connect_object(self->plot_only, "toggled", G_CALLBACK(on_layout), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->figure_only, "toggled", G_CALLBACK(on_layout), self,
                          G_CONNECT_SWAPPED);
}
