#include "app/state/teaching.h"

void idpt_teaching_set_revealed(IdptTeaching *self, IdptHidden sides, IdptBigTriangle *triangle)
{
  g_clear_pointer(&self->answered, idpt_big_triangle_unref);
  self->revealed = sides;
  self->answered = triangle != NULL ? idpt_big_triangle_ref(triangle) : NULL;
}

bool idpt_teaching_follow_selection(IdptTeaching *self, IdptScene *scene, bool asks_again)
{
  if (self->revealed == 0 || idpt_big_triangle_equal(self->answered, scene->selected))
    return false;
  if (asks_again)
    scene->figure.hidden = self->revealed;
  idpt_teaching_set_revealed(self, 0, NULL);
  return asks_again;
}

void idpt_teaching_set_own_scene(IdptTeaching *self, const IdptScene *scene)
{
  idpt_scene_clear(&self->own_scene);
  self->own_scene = idpt_scene_copy(scene);
}

void idpt_teaching_clear(IdptTeaching *self)
{
  g_clear_pointer(&self->answered, idpt_big_triangle_unref);
  idpt_scene_clear(&self->own_scene);
}
