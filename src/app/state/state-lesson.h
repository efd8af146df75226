/* Giving the open lesson, and editing it. Each edit and each change of stop is a step for Undo. */
#pragma once

#include "app/state/state.h"
#include "scene/player.h"

/* Goes to the document's first stop. NULL closes the lesson, and brings back the user's own scene.
 * Any changes to the open lesson are given up. This does not wait its turn, so call it from
 * idpt_state_after_edits(): only then is it known whether there are changes to ask about. */
void idpt_state_open_document(IdptState *self, IdptDocument *document);
/* For a window that has just begun with the lesson's first scene. */
void idpt_state_begin_document(IdptState *self, IdptDocument *document);
/* The scene that closing the lesson brings back; the present one if there is no other. */
const IdptScene *idpt_state_get_own_scene(IdptState *self);
/* For a window that may be about to begin with a lesson: what it would have shown otherwise. */
void idpt_state_set_own_scene(IdptState *self, const IdptScene *scene);
/* Whether a lesson is open, and has changes that are not saved. */
bool idpt_state_is_modified(IdptState *self);

typedef enum {
  IDPT_PLAY_NEXT,
  IDPT_PLAY_BACK,
  IDPT_PLAY_REVEAL, /* or hide again */
} IdptPlay;

/* Where the class is now. It borrows the lesson, and there is a player even without one. */
IdptPlayer idpt_state_get_player(IdptState *self);
/* What idpt_state_play() would change. */
IdptMove idpt_state_foresee(IdptState *self, IdptPlay play);
/* Moves as scene/player.h does. In a lesson or a presentation, a side that was revealed is hidden
 * again in the next triangle to be selected. */
void idpt_state_play(IdptState *self, IdptPlay play);
/* When a presentation ends, the sides that were hidden only during it show again. */
void idpt_state_set_presenting(IdptState *self, bool presenting);

/* Straight to a stop, past any steps and answer of this one. */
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
/* The open lesson's stop, in the words that the class reads. The caller clears them. */
IdptLessonWords idpt_state_get_shown_words(IdptState *self);
void idpt_state_set_words(IdptState *self, IdptLessonField field, const char *text);
