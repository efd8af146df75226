/* The lesson that is open, and the edits to it. Each is a step for Undo. */
#pragma once

#include "app/state/state.h"

/* Its `lesson` is NULL if none is open. */
const IdptLessonPlace *idpt_state_get_lesson(IdptState *self);
/* Goes to its first stop. NULL closes the lesson, and leaves the scene as it is. */
void idpt_state_open_lesson(IdptState *self, IdptLesson *lesson);
/* For one that was never saved. It is open at once, before its first stop has a result. */
void idpt_state_recover_lesson(IdptState *self, IdptLesson *lesson);
/* For a window that has just opened on the lesson's first scene. */
void idpt_state_begin_lesson(IdptState *self, IdptLesson *lesson);
void idpt_state_mark_lesson_saved(IdptState *self, const IdptLesson *lesson);

void idpt_state_go_to_stop(IdptState *self, unsigned index);
/* These two do nothing past the ends. */
void idpt_state_step_stop(IdptState *self, int direction);
void idpt_state_move_stop(IdptState *self, int direction);

/* The present scene becomes a stop after this one, or the first of a new lesson. */
void idpt_state_add_stop(IdptState *self);
/* The present scene becomes that of this stop. */
void idpt_state_update_stop(IdptState *self);
/* Whether that would change the stop. */
bool idpt_state_differs_from_stop(IdptState *self);
void idpt_state_delete_stop(IdptState *self);

typedef enum {
  IDPT_LESSON_TITLE,
  IDPT_STOP_TITLE,
  IDPT_STOP_TEXT,
} IdptLessonField;

const char *idpt_state_get_words(IdptState *self, IdptLessonField field);
void idpt_state_set_words(IdptState *self, IdptLessonField field, const char *text);
