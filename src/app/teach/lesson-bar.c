#include "app/teach/lesson-bar.h"

#include "app/dialogs/message.h"
#include "app/state/state-lesson.h"
#include "app/teach/clicker.h"
#include "app/widgets.h"
#include "base/error.h"
#include "render/typed-text.h"

#include <glib/gi18n.h>

struct _IdptLessonBar {
  IdptPane parent;
  GtkLabel *title, *text, *text_hint;
  GtkWidget *words, *update;
  GtkMenuButton *number;
  GMenu *stops;
  GtkToggleButton *edit;
  GtkButton *next, *reveal;
  GtkEditable *title_field, *lesson_field;
  GtkTextBuffer *text_field;
  bool wants_focus;
};

G_DEFINE_FINAL_TYPE(IdptLessonBar, idpt_lesson_bar, IDPT_TYPE_PANE)

/* Shows the fields or the plain words. The keyboard goes there with the next stop that is shown. */
static void prepare(IdptLessonBar *self, bool editing)
{
  gtk_toggle_button_set_active(self->edit, editing);
  self->wants_focus = true;
}

void idpt_lesson_bar_stop_editing(IdptLessonBar *self)
{
  prepare(self, false);
}

void idpt_lesson_bar_take_keys(IdptLessonBar *self)
{
  if (gtk_widget_get_visible(GTK_WIDGET(self)) && !gtk_toggle_button_get_active(self->edit))
    gtk_widget_grab_focus(GTK_WIDGET(self->next));
}

bool idpt_lesson_bar_has_unkept_view(IdptLessonBar *self)
{
  return gtk_toggle_button_get_active(self->edit) &&
         idpt_state_differs_from_stop(idpt_pane_get_state(IDPT_PANE(self)));
}

static void add_stop(IdptLessonBar *self)
{
  prepare(self, true);
  idpt_state_add_stop(idpt_pane_get_state(IDPT_PANE(self)));
}

static void on_view_assigned(IdptLessonBar *self, const char *response)
{
  if (g_str_equal(response, "accept"))
    idpt_state_update_stop(idpt_pane_get_state(IDPT_PANE(self)));
  if (!g_str_equal(response, "cancel"))
    add_stop(self);
}

/* Some type a stop's words and then set up its picture. Others type them and then set up the next
 * stop. Up to here the two do exactly the same, so only they can say which it is. */
static void add_stop_or_ask(IdptLessonBar *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const char *title = idpt_state_get_words(state, IDPT_STOP_TITLE);
  const char *words = *title != '\0' ? title : idpt_state_get_words(state, IDPT_STOP_TEXT);
  if (*words == '\0' || !idpt_lesson_bar_has_unkept_view(self)) {
    add_stop(self);
    return;
  }
  g_autofree char *excerpt = idpt_error_quote(words);
  /* Translators: %s is the title of a stop. */
  g_autofree char *body =
      g_strdup_printf(_("“%s” still has its earlier view. This Stop gives it the one on the "
                        "screen. A new stop is added either way."),
                      excerpt);
  GtkWindow *question = idpt_question_new(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))),
                                          _("Which stop is this view for?"), body, _("_This Stop"));
  adw_message_dialog_set_response_appearance(ADW_MESSAGE_DIALOG(question), "accept",
                                             ADW_RESPONSE_DEFAULT);
  idpt_question_suggest(question, "new", _("_New Stop"));
  g_signal_connect_object(question, "response", G_CALLBACK(on_view_assigned), self,
                          G_CONNECT_SWAPPED);
  gtk_window_present(question);
}

void idpt_lesson_bar_add_stop(IdptLessonBar *self)
{
  idpt_state_after_edits(idpt_pane_get_state(IDPT_PANE(self)), G_CALLBACK(add_stop_or_ask),
                         G_OBJECT(self));
}

static char *get_typed_text(IdptLessonBar *self)
{
  char *text = NULL;
  g_object_get(self->text_field, "text", &text, NULL);
  return text;
}

/* Not on "changed", which also tells of the empty field halfway through a replacement. */
static void on_title_typed(IdptLessonBar *self, G_GNUC_UNUSED GParamSpec *spec, GtkEditable *field)
{
  idpt_state_set_words(idpt_pane_get_state(IDPT_PANE(self)),
                       field == self->title_field ? IDPT_STOP_TITLE : IDPT_LESSON_TITLE,
                       gtk_editable_get_text(field));
}

static void on_text_typed(IdptLessonBar *self)
{
  g_autofree char *text = get_typed_text(self);
  idpt_state_set_words(idpt_pane_get_state(IDPT_PANE(self)), IDPT_STOP_TEXT, text);
}

/* Text that is already there keeps its cursor. */
static void fill_fields(IdptLessonBar *self, IdptState *state)
{
  GtkEditable *const titles[] = {
      [IDPT_LESSON_TITLE] = self->lesson_field, [IDPT_STOP_TITLE] = self->title_field};
  for (IdptLessonField field = 0; field < G_N_ELEMENTS(titles); field++)
    if (!g_str_equal(gtk_editable_get_text(titles[field]), idpt_state_get_words(state, field)))
      gtk_editable_set_text(titles[field], idpt_state_get_words(state, field));
  const char *text = idpt_state_get_words(state, IDPT_STOP_TEXT);
  g_autofree char *typed = get_typed_text(self);
  if (!g_str_equal(typed, text))
    gtk_text_buffer_set_text(self->text_field, text, -1);
  gtk_widget_set_visible(GTK_WIDGET(self->text_hint), *text == '\0');
}

static void list_stops(G_GNUC_UNUSED GtkMenuButton *button, void *data)
{
  IdptLessonBar *self = data;
  const IdptLesson *lesson = idpt_state_get_lesson(idpt_pane_get_state(IDPT_PANE(self)))->lesson;
  g_menu_remove_all(self->stops);
  for (unsigned i = 0; i < lesson->stops->len; i++) {
    g_autofree char *shown =
        idpt_typed_text_set_maths(idpt_lesson_get_stop(lesson, i)->words.title);
    g_autofree char *excerpt = idpt_error_quote(shown);
    g_autofree char *title = idpt_menu_escape(excerpt);
    g_autofree char *label = g_strdup_printf("%u  %s", i + 1, title);
    g_autofree char *action = g_strdup_printf("win.stop::%u", i + 1);
    g_menu_append(self->stops, label, action);
  }
}

static void on_next(IdptLessonBar *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  if (gtk_toggle_button_get_active(self->edit))
    gtk_widget_activate_action(GTK_WIDGET(self), "win.next-stop", NULL);
  else if (idpt_state_foresee(state, IDPT_PLAY_NEXT) == IDPT_MOVE_NONE)
    gtk_widget_activate_action(GTK_WIDGET(self), "win.close-lesson", NULL);
  else
    idpt_state_play(state, IDPT_PLAY_NEXT);
}

static gboolean on_key(IdptLessonBar *self, unsigned key, G_GNUC_UNUSED unsigned code,
                       GdkModifierType modifiers)
{
  if (modifiers & gtk_accelerator_get_default_mod_mask() ||
      gtk_toggle_button_get_active(self->edit) ||
      gtk_widget_get_mapped(GTK_WIDGET(gtk_menu_button_get_popover(self->number))))
    return GDK_EVENT_PROPAGATE;
  return idpt_clicker_move(idpt_pane_get_state(IDPT_PANE(self)),
                           idpt_clicker_read(idpt_key_off_number_pad(key)));
}

/* One who edits goes straight from stop to stop, and does not finish. */
static void show_buttons(IdptLessonBar *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptPlayer player = idpt_state_get_player(state);
  if (player.lesson == NULL)
    return;
  const bool editing = gtk_toggle_button_get_active(self->edit);
  const bool ends = idpt_state_foresee(state, IDPT_PLAY_NEXT) == IDPT_MOVE_NONE;
  gtk_button_set_label(self->next, ends && !editing ? _("Finish") : _("Next"));
  gtk_widget_set_sensitive(GTK_WIDGET(self->next),
                           !editing || player.stop + 1 < player.lesson->stops->len);
  idpt_widget_set_class(self->next, "suggested-action", !editing);
  gtk_button_set_label(self->reveal, player.revealed ? _("Hide Again") : _("Reveal"));
  gtk_widget_set_visible(GTK_WIDGET(self->reveal), player.question != 0 && !editing);
  idpt_widget_set_class(self->update, "suggested-action", idpt_lesson_bar_has_unkept_view(self));
}

static void show_stop(IdptLessonBar *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptLessonPlace *place = idpt_state_get_lesson(state);
  gtk_widget_set_visible(GTK_WIDGET(self), place->lesson != NULL);
  if (place->lesson == NULL)
    return;

  g_auto(IdptLessonWords) words = idpt_state_get_shown_words(state);
  g_autofree char *number =
      g_strdup_printf(_("Stop %u of %u"), place->stop + 1, place->lesson->stops->len);
  gtk_menu_button_set_label(self->number, number);
  g_autofree char *title = idpt_typed_text_for_label(words.title);
  gtk_label_set_text(self->title, title);
  idpt_label_show(self->text, *words.text != '\0' ? words.text : NULL);
  fill_fields(self, state);
  show_buttons(self);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptLessonBar *self = IDPT_LESSON_BAR(pane);
  if (!(changes & IDPT_CHANGE_LESSON)) {
    show_buttons(self);
    return;
  }
  show_stop(self);
  if (self->wants_focus && gtk_widget_get_mapped(GTK_WIDGET(self)))
    gtk_widget_grab_focus(gtk_toggle_button_get_active(self->edit) ? GTK_WIDGET(self->title_field)
                                                                   : GTK_WIDGET(self->next));
  self->wants_focus = false;
}

static void idpt_lesson_bar_class_init(IdptLessonBarClass *class)
{
  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_PANE_CLASS(class)->hears_when_hidden = true;
  IDPT_SET_TEMPLATE(class, IdptLessonBar, "lesson-bar", IDPT_CHILD(title), IDPT_CHILD(words),
                    IDPT_CHILD(update), IDPT_CHILD(text), IDPT_CHILD(text_hint), IDPT_CHILD(number),
                    IDPT_CHILD(stops), IDPT_CHILD(edit), IDPT_CHILD(next), IDPT_CHILD(reveal),
                    IDPT_HANDLER(on_key), IDPT_CHILD(title_field), IDPT_CHILD(lesson_field),
                    IDPT_CHILD(text_field), IDPT_HANDLER(on_title_typed),
                    IDPT_HANDLER(on_text_typed), IDPT_HANDLER(on_next), IDPT_HANDLER(show_stop));
  gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0,
                                      "win.close-lesson", NULL);
}

static void idpt_lesson_bar_init(IdptLessonBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_bin_fit_text(self->words);
  gtk_menu_button_set_create_popup_func(self->number, list_stops, self, NULL);
}
