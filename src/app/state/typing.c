#include "app/state/typing.h"

enum {
  PAUSE_MS = 300
};

static void on_pause(void *data)
{
  IdptTyping *self = data;
  g_clear_handle_id(&self->timer, g_source_remove);
  self->paused(self->owner);
}

void idpt_typing_continue(IdptTyping *self, const IdptOption *option)
{
  if (option != self->option) {
    idpt_typing_end(self);
    self->option = option;
    self->run++;
  }
  g_clear_handle_id(&self->timer, g_source_remove);
  self->timer = g_timeout_add_once(PAUSE_MS, on_pause, self);
}

void idpt_typing_end(IdptTyping *self)
{
  if (idpt_typing_is_waiting(self))
    on_pause(self);
  self->option = NULL;
}

bool idpt_typing_is_waiting(const IdptTyping *self)
{
  return self->timer != 0;
}

static void drop_kept(IdptTyping *self)
{
  if (self->result_before != NULL)
    idpt_scene_clear(&self->before);
  g_clear_pointer(&self->result_before, idpt_result_unref);
}

void idpt_typing_keep(IdptTyping *self, int64_t run, const IdptScene *scene, IdptResult *result)
{
  if (run == self->kept_run)
    return;
  drop_kept(self);
  self->kept_run = run;
  self->before = idpt_scene_copy(scene);
  self->result_before = idpt_result_ref(result);
}

bool idpt_typing_has_lost(const IdptTyping *self, const IdptScene *scene)
{
  return (scene->fit && !self->before.fit) ||
         !idpt_scene_equal_value(scene, &self->before, idpt_option_find("select"));
}

void idpt_typing_clear(IdptTyping *self)
{
  g_clear_handle_id(&self->timer, g_source_remove);
  drop_kept(self);
}
