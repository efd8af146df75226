#include "app/teach/presentation.h"

#include "app/explain/derivation-pane.h"
#include "app/explain/families-pane.h"
#include "app/explain/figure-pane.h"
#include "app/explain/figure-view.h"
#include "app/state/state-lesson.h"
#include "app/table/table-view.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

enum {
  MESSAGE_MS = 5000,
  SHOWN_DIGITS = 20,
};

struct _IdptPresentation {
  IdptPane parent;
  GtkWidget *words;
  GtkScrolledWindow *scroller;
  GtkLabel *title, *text, *number, *caption;
  GtkWidget *left, *middle, *right, *stop_tools, *earlier, *later, *reveal, *back, *next;
  IdptPlotView *plot;
  GtkCheckButton *show_plot, *show_table, *show_figure, *show_derivation, *show_families;

  /* The sides that are or were hidden. Once revealed, they are hidden again for the next triangle.
   */
  IdptHidden question;
  unsigned message;   /* the timeout of one that has the caption's place */
  bool narrow;        /* the screen has room for only two columns */
  unsigned inhibitor; /* of the screen saver */
};

G_DEFINE_FINAL_TYPE(IdptPresentation, idpt_presentation, IDPT_TYPE_PANE)

IdptPlotView *idpt_presentation_get_plot(IdptPresentation *self)
{
  return self->plot;
}

static bool is_on(GtkCheckButton *button)
{
  return gtk_check_button_get_active(button);
}

static bool has_lesson(IdptPresentation *self)
{
  return idpt_state_get_lesson(idpt_pane_get_state(IDPT_PANE(self)))->lesson != NULL;
}

static bool is_stepping(IdptPresentation *self)
{
  const IdptFigureOptions *options = &idpt_pane_get_scene(IDPT_PANE(self))->figure;
  return options->kind == IDPT_FIGURE_2 && options->step > 0 && is_on(self->show_figure);
}

/* The window selects a triangle even for such a stop, but the stop does not mean that one. */
static bool shows_only_words(IdptPresentation *self)
{
  const IdptLessonPlace *place = idpt_state_get_lesson(idpt_pane_get_state(IDPT_PANE(self)));
  return place->lesson != NULL && !is_on(self->show_plot) &&
         idpt_lesson_get_stop(place->lesson, place->stop)->scene.panes.content ==
             IDPT_CONTENT_WORDS;
}

/* With the plot alone, there is nowhere else to read the selected sides. */
static void show_caption(void *data)
{
  IdptPresentation *self = data;
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  const bool wanted = scene->selected != NULL && scene->figure.hidden == 0 &&
                      !gtk_widget_get_visible(self->middle) &&
                      !gtk_widget_get_visible(self->right) && !is_on(self->show_table) &&
                      !shows_only_words(self);
  g_autofree char *sides = wanted ? idpt_big_triangle_format(scene->selected, SHOWN_DIGITS) : NULL;
  g_clear_handle_id(&self->message, g_source_remove);
  idpt_widget_set_class(self->caption, "message", false);
  idpt_label_show(self->caption, sides);
}

void idpt_presentation_tell(IdptPresentation *self, const char *message)
{
  g_clear_handle_id(&self->message, g_source_remove);
  idpt_widget_set_class(self->caption, "message", true);
  idpt_label_show(self->caption, message);
  self->message = g_timeout_add_once(MESSAGE_MS, show_caption, self);
}

/* Next and Back go through a stop's construction before they leave the stop. NULL at the ends. */
static const char *page_action(IdptPresentation *self, bool forward)
{
  const IdptLessonPlace *place = idpt_state_get_lesson(idpt_pane_get_state(IDPT_PANE(self)));
  const unsigned step = idpt_pane_get_scene(IDPT_PANE(self))->figure.step;
  if (is_stepping(self) && step != (forward ? idpt_figure_count_steps() : 1))
    return forward ? "win.next-step" : "win.previous-step";
  if (place->lesson == NULL || place->stop == (forward ? place->lesson->stops->len - 1 : 0))
    return NULL;
  return forward ? "win.next-stop" : "win.previous-stop";
}

static void show_arrows(IdptPresentation *self)
{
  gtk_widget_set_sensitive(self->back, page_action(self, false) != NULL);
  gtk_widget_set_sensitive(self->next, page_action(self, true) != NULL);
  const bool stepping = is_stepping(self);
  const char *tips[] = {stepping ? _("Previous step") : _("Previous triangle"),
                        stepping ? _("Next step") : _("Next triangle")};
  GtkWidget *const arrows[] = {self->earlier, self->later};
  for (size_t i = 0; i < G_N_ELEMENTS(arrows); i++) {
    gtk_widget_set_tooltip_text(arrows[i], tips[i]);
    idpt_widget_set_label(arrows[i], tips[i]);
  }
}

static void on_layout(IdptPresentation *self)
{
  if (idpt_pane_get_state(IDPT_PANE(self)) == NULL) /* the template is still being built */
    return;
  const bool middle = is_on(self->show_figure),
             right = is_on(self->show_derivation) || is_on(self->show_families);
  gtk_widget_set_visible(self->left, (is_on(self->show_plot) || is_on(self->show_table)) &&
                                         !(self->narrow && middle && right));
  gtk_widget_set_visible(self->middle, middle);
  gtk_widget_set_visible(self->right, right);
  show_caption(self);
  show_arrows(self);
}

static void show_panes(IdptPresentation *self, IdptPanes panes, IdptExplanation explanation)
{
  gtk_check_button_set_active(self->show_plot, (panes & IDPT_PANES_PLOT) != 0);
  gtk_check_button_set_active(self->show_table, (panes & IDPT_PANES_TABLE) != 0);
  gtk_check_button_set_active(self->show_figure, (panes & IDPT_PANES_FIGURE) != 0);
  gtk_check_button_set_active(self->show_derivation, explanation == IDPT_EXPLANATION_DERIVATION);
  gtk_check_button_set_active(self->show_families, explanation == IDPT_EXPLANATION_FAMILIES);
}

/* Reveals what is hidden, or hides again what was revealed. */
static void on_reveal(IdptPresentation *self)
{
  const IdptHidden question = self->question;
  idpt_state_set_unsigned(idpt_pane_get_state(IDPT_PANE(self)), "hide",
                          idpt_pane_get_scene(IDPT_PANE(self))->figure.hidden != 0 ? 0 : question);
  self->question = question;
  gtk_widget_set_sensitive(self->reveal, question != 0);
}

static void activate(IdptPresentation *self, const char *action)
{
  gtk_widget_activate_action(GTK_WIDGET(self), action, NULL);
}

/* Through the construction while that shows, and otherwise through the triangles. */
static void step(IdptPresentation *self, bool forward)
{
  if (is_stepping(self))
    activate(self, forward ? "win.next-step" : "win.previous-step");
  else
    activate(self, forward ? "win.next-triangle" : "win.previous-triangle");
}

static void turn_page(IdptPresentation *self, bool forward)
{
  const char *action = page_action(self, forward);
  if (action != NULL)
    activate(self, action);
}

static void on_page(IdptPresentation *self, const GtkWidget *button)
{
  turn_page(self, button == self->next);
}

static void on_arrow(IdptPresentation *self, const GtkWidget *button)
{
  step(self, button == self->later);
}

/* Page Up and Page Down are what a presenter's clicker sends, so they work wherever the focus is.
 */
static gboolean on_key(IdptPresentation *self, unsigned key, unsigned code,
                       GdkModifierType modifiers)
{
  static const IdptPanes by_digit[] = {IDPT_PANES_PLOT, IDPT_PANES_FIGURE,
                                       IDPT_PANES_PLOT | IDPT_PANES_FIGURE};
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
  const bool page = key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down;
  const bool arrow = key >= GDK_KEY_Left && key <= GDK_KEY_Down;
  const bool in_menu = focus != NULL && gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) != NULL;
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) || in_menu ||
      (key == GDK_KEY_space && GTK_IS_BUTTON(focus)) ||
      (GTK_IS_TEXT(focus) && !page && key != GDK_KEY_Escape) ||
      (arrow && idpt_figure_view_takes_arrows(focus)))
    return GDK_EVENT_PROPAGATE;

  key = idpt_key_to_latin(key, code);
  if (page && has_lesson(self))
    turn_page(self, key == GDK_KEY_Page_Down);
  else if (page || arrow)
    step(self, key == GDK_KEY_Right || key == GDK_KEY_Down || key == GDK_KEY_Page_Down);
  else if (key >= GDK_KEY_a && key <= GDK_KEY_c)
    activate(self, (const char *[]){"win.hide-a", "win.hide-b", "win.hide-c"}[key - GDK_KEY_a]);
  else if (key >= GDK_KEY_1 && key <= GDK_KEY_3)
    show_panes(self, by_digit[key - GDK_KEY_1], IDPT_EXPLANATION_NONE);
  else if (key == GDK_KEY_s)
    activate(self, is_stepping(self) ? "win.end-steps" : "win.next-step");
  else if (key == GDK_KEY_space)
    on_reveal(self);
  else if (key == GDK_KEY_Escape)
    activate(self, "win.present");
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void show_stop(IdptPresentation *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptLessonPlace *place = idpt_state_get_lesson(state);
  const char *title = idpt_state_get_words(state, IDPT_STOP_TITLE),
             *text = idpt_state_get_words(state, IDPT_STOP_TEXT);
  idpt_label_show(self->title, *title != '\0' ? title : NULL);
  idpt_label_show(self->text, *text != '\0' ? text : NULL);
  gtk_widget_set_visible(self->words, *title != '\0' || *text != '\0');
  gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
  gtk_widget_set_visible(self->stop_tools, place->lesson != NULL);
  if (place->lesson == NULL)
    return;
  g_autofree char *number = g_strdup_printf("%u/%u", place->stop + 1, place->lesson->stops->len);
  gtk_label_set_text(self->number, number);
  const IdptPaneOptions *panes = &idpt_state_get_scene(state)->panes;
  const IdptPaneOptions *own = &idpt_lesson_get_stop(place->lesson, place->stop)->scene.panes;
  if (own->content == IDPT_CONTENT_QUERY)
    show_panes(self, panes->open, panes->explanation);
  else
    show_panes(self, own->content == IDPT_CONTENT_FIGURE ? panes->open & IDPT_PANES_FIGURE : 0,
               own->explanation);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptPresentation *self = IDPT_PRESENTATION(pane);
  const IdptHidden hidden = idpt_pane_get_scene(IDPT_PANE(self))->figure.hidden;
  if (changes & IDPT_CHANGE_FIGURE)
    self->question = hidden;
  else if (changes & IDPT_CHANGE_SELECTION && hidden != self->question)
    idpt_state_set_unsigned(idpt_pane_get_state(IDPT_PANE(self)), "hide", self->question);
  gtk_widget_set_sensitive(self->reveal, self->question != 0);
  if (changes & IDPT_CHANGE_LESSON)
    show_stop(self);
  if (changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE | IDPT_CHANGE_LESSON))
    on_layout(self);
}

/* The type suits the screen, and the words take at most two fifths of its height. */
static void fit_screen(IdptPresentation *self)
{
  GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(GTK_WIDGET(self)));
  GdkMonitor *monitor =
      gdk_display_get_monitor_at_surface(gdk_surface_get_display(surface), surface);
  GdkRectangle screen = {.height = gdk_surface_get_height(surface)};
  if (monitor != NULL)
    gdk_monitor_get_geometry(monitor, &screen);
  const bool large = screen.width >= 1600 && screen.height >= 1000;
  self->narrow = screen.width < 900;
  idpt_widget_set_class(self, "large", large);
  idpt_widget_set_class(self, "medium", !large && screen.width >= 1000 && screen.height >= 700);
  gtk_scrolled_window_set_max_content_height(self->scroller, 2 * screen.height / 5);
}

static GtkApplication *get_application(void)
{
  return GTK_APPLICATION(g_application_get_default());
}

static void map(GtkWidget *widget)
{
  IdptPresentation *self = IDPT_PRESENTATION(widget);
  fit_screen(self);
  self->inhibitor =
      gtk_application_inhibit(get_application(), GTK_WINDOW(gtk_widget_get_root(widget)),
                              GTK_APPLICATION_INHIBIT_IDLE, _("Presenting"));
  GTK_WIDGET_CLASS(idpt_presentation_parent_class)->map(widget);
}

static void unmap(GtkWidget *widget)
{
  IdptPresentation *self = IDPT_PRESENTATION(widget);
  if (self->inhibitor != 0)
    gtk_application_uninhibit(get_application(), self->inhibitor);
  self->inhibitor = 0;
  g_clear_handle_id(&self->message, g_source_remove);
  gtk_widget_hide(GTK_WIDGET(self->caption));
  GTK_WIDGET_CLASS(idpt_presentation_parent_class)->unmap(widget);
}

static void idpt_presentation_class_init(IdptPresentationClass *class)
{
  IDPT_PANE_CLASS(class)->changed = changed;
  GTK_WIDGET_CLASS(class)->map = map;
  GTK_WIDGET_CLASS(class)->unmap = unmap;
  const GType children[] = {IDPT_TYPE_PLOT_VIEW, IDPT_TYPE_TABLE_VIEW, IDPT_TYPE_FIGURE_PANE,
                            IDPT_TYPE_DERIVATION_PANE, IDPT_TYPE_FAMILIES_PANE};
  for (size_t i = 0; i < G_N_ELEMENTS(children); i++)
    g_type_ensure(children[i]);
  IDPT_SET_TEMPLATE(class, IdptPresentation, "presentation", IDPT_CHILD(words),
                    IDPT_CHILD(scroller), IDPT_CHILD(title), IDPT_CHILD(text), IDPT_CHILD(number),
                    IDPT_CHILD(caption), IDPT_CHILD(left), IDPT_CHILD(middle), IDPT_CHILD(right),
                    IDPT_CHILD(stop_tools), IDPT_CHILD(earlier), IDPT_CHILD(later),
                    IDPT_CHILD(reveal), IDPT_CHILD(plot), IDPT_CHILD(show_plot),
                    IDPT_CHILD(show_table), IDPT_CHILD(show_figure), IDPT_CHILD(show_derivation),
                    IDPT_CHILD(show_families), IDPT_CHILD(back), IDPT_CHILD(next),
                    IDPT_HANDLER(on_page), IDPT_HANDLER(on_layout), IDPT_HANDLER(on_arrow),
                    IDPT_HANDLER(on_reveal), IDPT_HANDLER(on_key));
}

static void idpt_presentation_init(IdptPresentation *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_bin_fit_text(self->words);
}
