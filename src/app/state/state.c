/* The state as an object: its life and its signals. The state-*.c files have its edits. */
#include "app/state/state-private.h"

#include "base/number-parse.h"

#include <gdk/gdk.h>
#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(IdptState, idpt_state, G_TYPE_OBJECT)

/* Families goes back to following the selection once the user picks from another family. */
static IdptChange release_family(IdptState *self)
{
  IdptScene *scene = &self->scene;
  if (scene->panes.family == NULL ||
      (scene->selected != NULL && idpt_number_is(scene->panes.family, scene->selected->d)))
    return 0;
  g_clear_pointer(&scene->panes.family, g_ref_string_release);
  return IDPT_CHANGE_PANES;
}

void idpt_state_emit(IdptState *self, IdptChange changes)
{
  if (!(changes & IDPT_CHANGE_PANES) &&
      (changes & IDPT_CHANGE_QUERY || (changes & IDPT_CHANGE_SELECTION && self->picked)))
    changes |= release_family(self);
  self->emitting++;
  idpt_state_notify_options(self);
  g_signal_emit_by_name(self, "changed", changes);
  self->emitting--;
}

const IdptScene *idpt_state_get_scene(IdptState *self)
{
  return &self->scene;
}

void idpt_state_tell(IdptState *self, const char *message)
{
  g_signal_emit_by_name(self, "message", message);
}

void idpt_state_copy(IdptState *self, const char *text)
{
  gdk_clipboard_set_text(gdk_display_get_clipboard(gdk_display_get_default()), text);
  idpt_state_tell(self, _("Copied"));
}

void idpt_state_report(IdptState *self, const char *heading, const GError *error)
{
  g_signal_emit_by_name(self, "failure", heading, error->message);
}

static void finalize(GObject *object)
{
  IdptState *self = IDPT_STATE(object);
  idpt_work_cancel(self);
  idpt_state_drop_edits(self);
  idpt_scene_clear(&self->scene);
  idpt_scene_clear(&self->notified);
  g_hash_table_unref(self->wrong);
  g_clear_error(&self->refusal);
  idpt_lesson_place_clear(&self->place);
  idpt_history_clear(&self->history);
  idpt_state_forget_views(self);
  g_clear_pointer(&self->result, idpt_result_unref);
  g_clear_pointer(&self->summarised, idpt_result_unref);
  g_clear_pointer(&self->chosen, idpt_big_triangle_unref);
  G_OBJECT_CLASS(idpt_state_parent_class)->finalize(object);
}

static void idpt_state_class_init(IdptStateClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  idpt_state_install_options(G_OBJECT_CLASS(class));
  g_signal_new("changed", IDPT_TYPE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
               G_TYPE_UINT);
  g_signal_new("message", IDPT_TYPE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
               G_TYPE_STRING);
  g_signal_new("failure", IDPT_TYPE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
               G_TYPE_STRING, G_TYPE_STRING);
}

static void idpt_state_init(IdptState *self)
{
  self->scene = self->notified = idpt_scene_default();
  self->draft = self->scene.query;
  self->result = idpt_result_new_empty();
  self->wrong = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_error_free);
}
