/* What the state remembers while it is in front of a class. None of it is saved, or undone. */
#pragma once

#include "scene/scene.h"

/* Starts zeroed. */
typedef struct {
  bool presenting;
  IdptHidden hidden_before; /* the sides that were hidden when the presentation began */

  IdptHidden revealed;       /* the sides that Reveal has brought back */
  IdptBigTriangle *answered; /* the triangle whose sides those are */

  /* What the user was looking at before the lesson. One who writes a new lesson makes its stops of
   * their own views, and so has nothing to return to. */
  IdptScene own_scene;
  bool returns;
} IdptTeaching;

/* `triangle` may be NULL. */
void idpt_teaching_set_revealed(IdptTeaching *self, IdptHidden sides, IdptBigTriangle *triangle);
/* For a scene whose selection has changed. If that is no longer the triangle that was revealed, the
 * answer is forgotten, and the same sides are hidden in the new one if `asks_again`. Returns
 * whether it changed the scene. */
bool idpt_teaching_follow_selection(IdptTeaching *self, IdptScene *scene, bool asks_again);
void idpt_teaching_set_own_scene(IdptTeaching *self, const IdptScene *scene);
void idpt_teaching_clear(IdptTeaching *self);
