/* What a kind of edit needs of the state, if it is written outside state.c. */
#pragma once

#include "app/state/edit-queue.h"
#include "app/state/state.h"
#include "app/state/teaching.h"
#include "scene/player.h"

/* As in edit-queue.h. */
void idpt_state_submit(IdptState *self, const IdptEdit *edit);
void idpt_state_make_result(IdptState *self, const IdptEdit *edit);

/* Notes the scene and the lesson for Undo, before a change. `source` is as in history.h. */
void idpt_state_record(IdptState *self, const void *source);
void idpt_state_forget_history(IdptState *self);

/* Replaces the place, and the scene too unless that is NULL; `result` is then the scene's. A
 * document that is left behind is closed. */
void idpt_state_set_place(IdptState *self, IdptLessonPlace place, const IdptScene *scene,
                          IdptResult *result);

IdptTeaching *idpt_state_get_teaching(IdptState *self);
/* Shows the player's step and its answer, in a scene that otherwise stays as it is. */
void idpt_state_follow_player(IdptState *self, const IdptPlayer *player);
