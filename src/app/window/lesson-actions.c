#include "app/window/lesson-actions.h"

#include "app/dialogs/handout-export.h"
#include "app/state/state-lesson.h"
#include "app/widgets.h"
#include "base/number-parse.h"

#include <glib/gi18n.h>

static IdptState *state_of(const IdptLessonActions *self)
{
  return self->state;
}

/* The lessons in data/lessons are short enough to read on the main thread. */
IDPT_ACTION(open_included)
{
  g_autofree char *path =
      g_strdup_printf("/org/idpt/Explorer/lessons/%s.idpt",
                      value != NULL ? g_variant_get_string(value, NULL) : "tour");
  g_autoptr(GBytes) bytes = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_auto(IdptSavedView) view = {0};
  if (bytes == NULL ||
      !idpt_saved_view_parse(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), &view, NULL))
    return;
  const IdptLessonActions *self = owner;
  g_autoptr(IdptDocument) document = idpt_document_new(view.lesson, NULL, NULL);
  idpt_files_open_document(self->files, document);
}

IDPT_ACTION(close_lesson)
{
  const IdptLessonActions *self = owner;
  idpt_files_open_document(self->files, NULL);
}

static void warn_of_unkept_view(const IdptLessonActions *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self->bar)) && idpt_lesson_bar_has_unkept_view(self->bar))
    idpt_state_tell(self->state, _("The stop did not take that view. Undo brings it back."));
}

static void on_saved(const IdptLessonActions *self)
{
  if (idpt_lesson_bar_has_unkept_view(self->bar))
    idpt_state_tell(
        self->state,
        _("Saved, with this stop’s earlier view. Update View gives it the present one."));
}

IDPT_ACTION(go_to_stop)
{
  uint64_t number;
  warn_of_unkept_view(owner);
  if (idpt_number_parse_u64(g_variant_get_string(value, NULL), 1, IDPT_MAX_STOPS, &number, NULL))
    idpt_state_go_to_stop(state_of(owner), (unsigned)number - 1);
}

IDPT_ACTION(step_stop)
{
  warn_of_unkept_view(owner);
  idpt_state_step_stop(state_of(owner), idpt_action_is(action, "next-stop") ? 1 : -1);
}

IDPT_ACTION(reveal)
{
  idpt_state_play(state_of(owner), IDPT_PLAY_REVEAL);
}

IDPT_ACTION(move_stop)
{
  idpt_state_move_stop(state_of(owner), idpt_action_is(action, "move-stop-later") ? 1 : -1);
}

IDPT_ACTION(add_stop)
{
  const IdptLessonActions *self = owner;
  idpt_lesson_bar_add_stop(self->bar);
}

IDPT_ACTION(update_stop)
{
  idpt_state_update_stop(state_of(owner));
  idpt_state_tell(state_of(owner), _("This stop now has the present view"));
}

IDPT_ACTION(delete_stop)
{
  idpt_state_delete_stop(state_of(owner));
}

IDPT_ACTION(handout)
{
  const IdptLessonActions *self = owner;
  idpt_handout_export_show(self->window, self->state);
}

void idpt_lesson_actions_update(const IdptLessonActions *self)
{
  const IdptLessonPlace *place = idpt_state_get_lesson(self->state);
  const bool open = place->lesson != NULL;
  const bool earlier = open && place->stop > 0,
             later = open && place->stop + 1 < place->lesson->stops->len;
  const struct {
    const char *name;
    bool enabled;
  } actions[] = {
      {"previous-stop", earlier},
      {"move-stop-earlier", earlier},
      {"next-stop", later},
      {"move-stop-later", later},
      {"close-lesson", open},
      {"update-stop", open},
      {"delete-stop", open},
      {"handout", open},
      {"reveal", idpt_state_foresee(self->state, IDPT_PLAY_REVEAL) != IDPT_MOVE_NONE},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(actions); i++)
    idpt_action_enable(self->window, actions[i].name, actions[i].enabled);
}

void idpt_lesson_actions_add(IdptLessonActions *self)
{
  static const GActionEntry entries[] = {
      {.name = "tour", .activate = open_included},
      {.name = "open-lesson", .activate = open_included, .parameter_type = "s"},
      {.name = "close-lesson", .activate = close_lesson},
      {.name = "stop", .activate = go_to_stop, .parameter_type = "s"},
      {.name = "next-stop", .activate = step_stop},
      {.name = "previous-stop", .activate = step_stop},
      {.name = "reveal", .activate = reveal},
      {.name = "move-stop-earlier", .activate = move_stop},
      {.name = "move-stop-later", .activate = move_stop},
      {.name = "add-stop", .activate = add_stop},
      {.name = "update-stop", .activate = update_stop},
      {.name = "delete-stop", .activate = delete_stop},
      {.name = "handout", .activate = handout},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries), self);
  g_signal_connect_swapped(self->files, "lesson-saved", G_CALLBACK(on_saved), self);
  g_signal_connect_object(self->files, "opening", G_CALLBACK(idpt_lesson_bar_stop_editing),
                          self->bar, G_CONNECT_SWAPPED);
}
