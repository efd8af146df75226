/* The edits to the open lesson. Each is a step for Undo. */
#pragma once

#include "app/state/state.h"

/* Goes to the document's first stop. NULL closes the lesson, and leaves the scene as it is. Any
 * changes to the open lesson are given up. This does not wait its turn, so call it from
 * idpt_state_after_edits(): only then is it known whether there are changes to ask about. */
void idpt_state_open_document(IdptState *self, IdptDocument *document);
/* For a window that has just begun with the lesson's first scene. */
void idpt_state_begin_document(IdptState *self, IdptDocument *document);
/* Whether a lesson is open, and has changes that are not saved. */
bool idpt_state_is_modified(IdptState *self);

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
