#include "app/teach/presentation.h"

#include "app/explain/derivation-pane.h"
#include "app/explain/families-pane.h"
#include "app/explain/figure-pane.h"
#include "app/explain/figure-view.h"
#include "app/state/state-lesson.h"
#include "app/table/table-view.h"
#include "app/teach/clicker.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

enum {
  SHOWN_DIGITS = 20
};

struct _IdptPresentation {
  IdptPane parent;
  GtkWidget *words;
  GtkScrolledWindow *scroller;
  GtkLabel *title, *text, *number, *caption;
  GtkWidget *left, *table, *middle, *right, *stop_tools, *earlier, *later, *back, *next;
  GtkButton *reveal;
  IdptPlotView *plot;
  GtkCheckButton *show_plot, *show_table, *show_figure, *show_derivation, *show_families;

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

static IdptState *state_of(IdptPresentation *self)
{
  return idpt_pane_get_state(IDPT_PANE(self));
}

static bool has_lesson(IdptPresentation *self)
{
  return idpt_state_get_lesson(state_of(self))->lesson != NULL;
}

static bool is_stepping(IdptPresentation *self)
{
  const IdptFigureOptions *options = &idpt_pane_get_scene(IDPT_PANE(self))->figure;
  return options->kind == IDPT_FIGURE_2 && options->step > 0 && is_on(self->show_figure);
}

/* The window selects a triangle even for such a stop, but the stop does not mean that one. */
static bool shows_only_words(IdptPresentation *self)
{
  const IdptLessonPlace *place = idpt_state_get_lesson(state_of(self));
  return place->lesson != NULL && !is_on(self->show_plot) &&
         idpt_lesson_get_stop(place->lesson, place->stop)->scene.panes.content ==
             IDPT_CONTENT_WORDS;
}

/* With the plot alone, there is nowhere else to read the selected sides. */
static void show_caption(IdptPresentation *self)
{
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  const bool wanted = scene->selected != NULL && scene->tally.subject == NULL &&
                      !gtk_widget_get_visible(self->middle) &&
                      !gtk_widget_get_visible(self->right) && !is_on(self->show_table) &&
                      !shows_only_words(self);
  g_autofree char *sides =
      wanted ? idpt_hidden_format_sides(scene->figure.hidden, scene->selected, SHOWN_DIGITS) : NULL;
  idpt_label_show(self->caption, sides);
}

static void show_buttons(IdptPresentation *self)
{
  IdptState *state = state_of(self);
  gtk_widget_set_sensitive(self->back, idpt_state_foresee(state, IDPT_PLAY_BACK) != IDPT_MOVE_NONE);
  gtk_widget_set_sensitive(self->next, idpt_state_foresee(state, IDPT_PLAY_NEXT) != IDPT_MOVE_NONE);
  gtk_button_set_label(self->reveal,
                       idpt_state_get_player(state).revealed ? _("Hide Again") : _("Reveal"));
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
  if (state_of(self) == NULL) /* the template is still being built */
    return;
  const bool middle = is_on(self->show_figure),
             right = is_on(self->show_derivation) || is_on(self->show_families);
  gtk_widget_set_visible(self->left, (is_on(self->show_plot) || is_on(self->show_table)) &&
                                         !(self->narrow && middle && right));
  gtk_widget_set_visible(self->middle, middle);
  gtk_widget_set_visible(self->right, right);
  idpt_widget_set_class(self->table, "alone", !is_on(self->show_plot) && !middle && !right);
  show_caption(self);
  show_buttons(self);
}

static void show_panes(IdptPresentation *self, IdptPanes panes, IdptExplanation explanation)
{
  gtk_check_button_set_active(self->show_plot, (panes & IDPT_PANES_PLOT) != 0);
  gtk_check_button_set_active(self->show_table, (panes & IDPT_PANES_TABLE) != 0);
  gtk_check_button_set_active(self->show_figure, (panes & IDPT_PANES_FIGURE) != 0);
  gtk_check_button_set_active(self->show_derivation, explanation == IDPT_EXPLANATION_DERIVATION);
  gtk_check_button_set_active(self->show_families, explanation == IDPT_EXPLANATION_FAMILIES);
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

/* Without a lesson, the triangles take the place of the stops. */
static void follow_clicker(IdptPresentation *self, IdptClickerKey key)
{
  IdptState *state = state_of(self);
  if (idpt_clicker_move(state, key))
    return;
  const IdptPlayer player = idpt_state_get_player(state);
  const bool has_step_left =
      is_stepping(self) &&
      idpt_pane_get_scene(IDPT_PANE(self))->figure.step < idpt_figure_count_steps();
  if (key == IDPT_CLICKER_FIRST || key == IDPT_CLICKER_LAST)
    idpt_state_select_row(state, key == IDPT_CLICKER_FIRST ? 0 : INT64_MAX, NULL);
  else if (key == IDPT_CLICKER_NEXT && !has_step_left && idpt_player_get_hidden(&player) != 0)
    idpt_state_play(state, IDPT_PLAY_REVEAL);
  else
    step(self, key == IDPT_CLICKER_NEXT);
}

static void on_page(IdptPresentation *self, const GtkWidget *button)
{
  follow_clicker(self, button == self->next ? IDPT_CLICKER_NEXT : IDPT_CLICKER_BACK);
}

static void on_arrow(IdptPresentation *self, const GtkWidget *button)
{
  step(self, button == self->later);
}

static bool is_blank(IdptPresentation *self)
{
  return gtk_widget_has_css_class(GTK_WIDGET(self), "blank");
}

/* The panes keep their places, so that the picture comes back just as it was. */
static void set_blank(IdptPresentation *self, bool blank)
{
  idpt_widget_set_class(self, "blank", blank);
  g_object_set(adw_bin_get_child(ADW_BIN(self)), "opacity", blank ? 0.0 : 1.0, "can-target", !blank,
               NULL);
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), blank ? "none" : NULL);
}

static void on_click(IdptPresentation *self)
{
  set_blank(self, false);
}

/* Whether the widget with the focus has a better use for the key. Next and Back in a lesson work
 * wherever a pupil's drag has left the focus; with Shift, their arrows go to the figure too. */
static bool belongs_to_focus(IdptPresentation *self, unsigned key, bool shift)
{
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
  const bool page = key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down;
  const bool sideways = key == GDK_KEY_Left || key == GDK_KEY_Right;
  if (focus != NULL && gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) != NULL)
    return true;
  if (GTK_IS_TEXT(focus))
    return !page && key != GDK_KEY_Escape;
  if (sideways && has_lesson(self) && !shift)
    return false;
  if (sideways || key == GDK_KEY_Up || key == GDK_KEY_Down)
    return idpt_figure_view_takes_arrows(focus);
  return key == GDK_KEY_space && GTK_IS_BUTTON(focus);
}

static gboolean on_key(IdptPresentation *self, unsigned key, unsigned code,
                       GdkModifierType modifiers)
{
  static const IdptPanes by_digit[] = {IDPT_PANES_PLOT, IDPT_PANES_FIGURE,
                                       IDPT_PANES_PLOT | IDPT_PANES_FIGURE};
  const bool shift = modifiers & GDK_SHIFT_MASK;
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return GDK_EVENT_PROPAGATE;
  /* The key that brings the picture back does nothing else, as nobody could see what that was. */
  if (is_blank(self)) {
    set_blank(self, false);
    return GDK_EVENT_STOP;
  }
  key = idpt_key_off_number_pad(key);
  if (belongs_to_focus(self, key, shift))
    return GDK_EVENT_PROPAGATE;

  key = idpt_key_to_latin(key, code);
  const IdptClickerKey clicked =
      key == GDK_KEY_b && shift ? IDPT_CLICKER_NONE : idpt_clicker_read(key);
  if (clicked == IDPT_CLICKER_BLANK)
    set_blank(self, true);
  else if (clicked != IDPT_CLICKER_NONE)
    follow_clicker(self, clicked);
  else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
    step(self, key == GDK_KEY_Down);
  else if (key >= GDK_KEY_a && key <= GDK_KEY_c)
    activate(self, (const char *[]){"win.hide-a", "win.hide-b", "win.hide-c"}[key - GDK_KEY_a]);
  else if (key >= GDK_KEY_1 && key <= GDK_KEY_3)
    show_panes(self, by_digit[key - GDK_KEY_1], IDPT_EXPLANATION_NONE);
  else if (key == GDK_KEY_s)
    activate(self, is_stepping(self) ? "win.end-steps" : "win.next-step");
  else if (key == GDK_KEY_space)
    idpt_state_play(state_of(self), IDPT_PLAY_REVEAL);
  else if (key == GDK_KEY_Escape)
    activate(self, "win.present");
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

/* At the board a line holds few words, and would often end in the middle of "d = 1". */
static void keep_equations_whole(GtkLabel *label)
{
  g_autoptr(GRegex) equation =
      g_regex_new("(?<!\\S)\\S{1,12}+(?: [=+−×] \\S{1,12}+(?!\\S)){1,4}", 0, 0, NULL);
  g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
  g_autoptr(GMatchInfo) match = NULL;
  g_regex_match(equation, gtk_label_get_text(label), 0, &match);
  for (int start, end;
       g_match_info_matches(match) && g_match_info_fetch_pos(match, 0, &start, &end);
       g_match_info_next(match, NULL)) {
    PangoAttribute *unbroken = pango_attr_allow_breaks_new(FALSE);
    unbroken->start_index = (unsigned)start;
    unbroken->end_index = (unsigned)end;
    pango_attr_list_insert(attributes, unbroken);
  }
  gtk_label_set_attributes(label, attributes);
}

static void show_stop(IdptPresentation *self)
{
  IdptState *state = state_of(self);
  const IdptLessonPlace *place = idpt_state_get_lesson(state);
  g_auto(IdptLessonWords) words = idpt_state_get_shown_words(state);
  const char *title = words.title, *text = words.text;
  idpt_label_show(self->title, *title != '\0' ? title : NULL);
  idpt_label_show(self->text, *text != '\0' ? text : NULL);
  keep_equations_whole(self->text);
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
  if (changes & IDPT_CHANGE_LESSON)
    show_stop(self);
  if (changes &
      (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE | IDPT_CHANGE_LESSON | IDPT_CHANGE_TALLY))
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
  set_blank(self, false);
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
                    IDPT_CHILD(caption), IDPT_CHILD(left), IDPT_CHILD(table), IDPT_CHILD(middle),
                    IDPT_CHILD(right), IDPT_CHILD(stop_tools), IDPT_CHILD(earlier),
                    IDPT_CHILD(later), IDPT_CHILD(reveal), IDPT_CHILD(plot), IDPT_CHILD(show_plot),
                    IDPT_CHILD(show_table), IDPT_CHILD(show_figure), IDPT_CHILD(show_derivation),
                    IDPT_CHILD(show_families), IDPT_CHILD(back), IDPT_CHILD(next),
                    IDPT_HANDLER(on_page), IDPT_HANDLER(on_layout), IDPT_HANDLER(on_arrow),
                    IDPT_HANDLER(on_click), IDPT_HANDLER(on_key));
}

static void idpt_presentation_init(IdptPresentation *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_bin_fit_text(self->words);
}
