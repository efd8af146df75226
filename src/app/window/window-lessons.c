/* The actions on lessons, and the question that comes before unsaved stops are lost. */
#include "app/window/window-private.h"

#include "app/dialogs/handout-export.h"
#include "app/dialogs/message.h"
#include "app/settings.h"
#include "app/state/state-lesson.h"
#include "app/widgets.h"
#include "base/number-parse.h"
#include "scene/saved-view.h"

#include <glib/gi18n.h>

static const IdptLessonPlace *place_of(IdptWindow *self)
{
  return idpt_state_get_lesson(self->state);
}

void idpt_window_drop_next(IdptWindow *self)
{
  g_clear_pointer(&self->next.lesson, idpt_lesson_unref);
  g_clear_object(&self->next.file);
  self->next = (IdptNext){0};
}

void idpt_window_do_next(IdptWindow *self)
{
  const IdptNext next = self->next;
  self->next = (IdptNext){0};
  if (next.kind == IDPT_NEXT_QUIT) {
    idpt_state_mark_lesson_saved(self->state, place_of(self)->lesson);
    gtk_window_close(GTK_WINDOW(self));
  } else if (next.kind == IDPT_NEXT_LESSON) {
    g_autoptr(IdptLesson) lesson = next.lesson;
    g_autoptr(GFile) file = next.file;
    g_clear_object(&self->lesson_file);
    idpt_lesson_bar_prepare(self->lesson_bar, false);
    idpt_state_open_lesson(self->state, lesson);
    if (file != NULL)
      idpt_window_set_file(self, file, true);
  }
}

static void on_response(IdptWindow *self, const char *response)
{
  g_clear_weak_pointer(&self->question);
  if (g_str_equal(response, "accept"))
    idpt_window_do_next(self);
  else if (g_str_equal(response, "save"))
    idpt_window_save_lesson(self);
  else
    idpt_window_drop_next(self);
}

/* Takes over `next`. True if that now waits for an answer. */
static bool ask(IdptWindow *self, IdptNext next)
{
  idpt_window_drop_next(self);
  self->next = next;
  if (!place_of(self)->unsaved)
    return false;
  if (self->question == NULL) {
    GtkWindow *question =
        idpt_question_new(GTK_WINDOW(self), _("Save the lesson?"),
                          _("Its changes are lost unless you save it."), _("_Discard"));
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(question), "save", _("_Save…"));
    adw_message_dialog_set_response_appearance(ADW_MESSAGE_DIALOG(question), "save",
                                               ADW_RESPONSE_SUGGESTED);
    g_signal_connect_object(question, "response", G_CALLBACK(on_response), self, G_CONNECT_SWAPPED);
    g_set_weak_pointer(&self->question, question);
  }
  gtk_window_present(self->question);
  return true;
}

bool idpt_window_ask_before_quitting(IdptWindow *self)
{
  return place_of(self)->unsaved && ask(self, (IdptNext){.kind = IDPT_NEXT_QUIT});
}

void idpt_window_open_lesson(IdptWindow *self, IdptLesson *lesson, GFile *file)
{
  if (!ask(self, (IdptNext){IDPT_NEXT_LESSON, lesson != NULL ? idpt_lesson_ref(lesson) : NULL,
                            file != NULL ? g_object_ref(file) : NULL}))
    idpt_window_do_next(self);
}

/* The lessons in data/lessons are short enough to read on the main thread. */
IDPT_ACTION(open_included)
{
  g_autofree char *path =
      g_strdup_printf("/org/idpt/Explorer/lessons/%s.idpt",
                      value != NULL ? g_variant_get_string(value, NULL) : "tour");
  g_autoptr(GBytes) bytes = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_auto(IdptSavedView) view = {0};
  if (bytes != NULL &&
      idpt_saved_view_parse(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), &view, NULL))
    idpt_window_open_lesson(owner, view.lesson, NULL);
}

IDPT_ACTION(close_lesson)
{
  idpt_window_open_lesson(owner, NULL, NULL);
}

static void warn_of_unkept_view(IdptWindow *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self->lesson_bar)) &&
      idpt_lesson_bar_has_unkept_view(self->lesson_bar))
    idpt_state_tell(self->state, _("The stop did not take that view. Undo brings it back."));
}

IDPT_ACTION(go_to_stop)
{
  uint64_t number;
  warn_of_unkept_view(owner);
  if (idpt_number_parse_u64(g_variant_get_string(value, NULL), 1, IDPT_MAX_STOPS, &number, NULL))
    idpt_state_go_to_stop(IDPT_WINDOW(owner)->state, (unsigned)number - 1);
}

IDPT_ACTION(step_stop)
{
  warn_of_unkept_view(owner);
  idpt_state_step_stop(IDPT_WINDOW(owner)->state, idpt_action_is(action, "next-stop") ? 1 : -1);
}

IDPT_ACTION(move_stop)
{
  idpt_state_move_stop(IDPT_WINDOW(owner)->state,
                       idpt_action_is(action, "move-stop-later") ? 1 : -1);
}

IDPT_ACTION(add_stop)
{
  idpt_lesson_bar_prepare(IDPT_WINDOW(owner)->lesson_bar, true);
  idpt_state_add_stop(IDPT_WINDOW(owner)->state);
}

IDPT_ACTION(update_stop)
{
  idpt_state_update_stop(IDPT_WINDOW(owner)->state);
  idpt_state_tell(IDPT_WINDOW(owner)->state, _("This stop now has the present view"));
}

IDPT_ACTION(delete_stop)
{
  idpt_state_delete_stop(IDPT_WINDOW(owner)->state);
}

IDPT_ACTION(handout)
{
  idpt_handout_export_show(owner, IDPT_WINDOW(owner)->state);
}

static void enable_actions(IdptWindow *self)
{
  const IdptLessonPlace *place = place_of(self);
  const bool open = place->lesson != NULL;
  const bool earlier = open && place->stop > 0,
             later = open && place->stop + 1 < place->lesson->stops->len;
  const struct {
    const char *name;
    bool enabled;
  } actions[] = {
      {"previous-stop", earlier}, {"move-stop-earlier", earlier}, {"next-stop", later},
      {"move-stop-later", later}, {"close-lesson", open},         {"update-stop", open},
      {"delete-stop", open},      {"save-lesson", open},          {"handout", open},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(actions); i++)
    idpt_action_enable(self, actions[i].name, actions[i].enabled);
}

void idpt_window_remember_lesson(IdptWindow *self)
{
  const IdptLessonPlace *place = place_of(self);
  g_autofree char *text = place->unsaved ? idpt_lesson_to_text(place->lesson) : NULL;
  /* Another window's lesson is not this one's to forget. */
  if (text != NULL || self->remembers_lesson)
    g_settings_set_string(idpt_settings_get(), "unsaved-lesson", text != NULL ? text : "");
  self->remembers_lesson = text != NULL;
}

void idpt_window_restore_lesson(IdptWindow *self)
{
  g_autofree char *text = g_settings_get_string(idpt_settings_get(), "unsaved-lesson");
  g_auto(IdptSavedView) view = {0};
  if (!idpt_saved_view_parse(text, strlen(text), &view, NULL) || view.lesson == NULL)
    return;
  self->remembers_lesson = true;
  idpt_state_recover_lesson(self->state, view.lesson);
  idpt_state_tell(self->state, _("This lesson was not saved when the program last ended"));
}

void idpt_window_add_lesson_actions(IdptWindow *self)
{
  static const GActionEntry entries[] = {
      {.name = "tour", .activate = open_included},
      {.name = "open-lesson", .activate = open_included, .parameter_type = "s"},
      {.name = "close-lesson", .activate = close_lesson},
      {.name = "stop", .activate = go_to_stop, .parameter_type = "s"},
      {.name = "next-stop", .activate = step_stop},
      {.name = "previous-stop", .activate = step_stop},
      {.name = "move-stop-earlier", .activate = move_stop},
      {.name = "move-stop-later", .activate = move_stop},
      {.name = "add-stop", .activate = add_stop},
      {.name = "update-stop", .activate = update_stop},
      {.name = "delete-stop", .activate = delete_stop},
      {.name = "handout", .activate = handout},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  g_signal_connect_swapped(self->state, "changed", G_CALLBACK(enable_actions), self);
}
