/* A run of typing in one field of the query. "1e12" is typed by way of "1" and "1e1", which nobody
 * means. So the query follows only when the typing pauses, and what the window showed before the
 * run is kept, for the queries on the way to give back what they took. */
#pragma once

#include "scene/scene.h"

/* It starts zeroed, but for the first two members. */
typedef struct {
  void (*paused)(void *owner); /* the field's text is to be put in force */
  void *owner;
  const IdptOption *option; /* of the field; NULL between runs */
  int64_t run;              /* counts them, from 1 */
  unsigned timer;

  /* Results come later than keys, so this may still be of an earlier run. */
  int64_t kept_run;
  IdptScene before;
  IdptResult *result_before;
} IdptTyping;

/* Notes a key. One in another field ends the run and starts the next. */
void idpt_typing_continue(IdptTyping *self, const IdptOption *option);
/* Calls `paused` at once if that is still to come. */
void idpt_typing_end(IdptTyping *self);
bool idpt_typing_is_waiting(const IdptTyping *self);

/* Keeps the scene and its result as those before this run, unless the run already has them. */
void idpt_typing_keep(IdptTyping *self, int64_t run, const IdptScene *scene, IdptResult *result);
/* Whether this later scene has lost the selection or the view of the one that is kept. */
bool idpt_typing_has_lost(const IdptTyping *self, const IdptScene *scene);
void idpt_typing_clear(IdptTyping *self);
