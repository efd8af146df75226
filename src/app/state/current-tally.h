/* The tally that the scene asks for, which a worker makes of the result in force. */
#pragma once

#include "app/state/change.h"
#include "app/state/worker.h"
#include "core/tally.h"
#include "scene/scene.h"

typedef struct {
  IdptChanged changed;
  void *owner;

  IdptResult *result; /* NULL while no tally is asked for */
  IdptScene scene;    /* holds the options */
  IdptTally *tally;   /* the newest to have been made, or NULL */
  bool is_stale;      /* that is of an earlier result or of other options */
  GError *problem;    /* why there is no tally, or G_IO_ERROR_CANCELLED if the user stopped it */

  IdptWorker worker;
  unsigned poll;  /* looks for rows that have become exact */
  size_t n_exact; /* at the last look */
} IdptCurrentTally;

void idpt_current_tally_clear(IdptCurrentTally *self);

/* Starts again if the result or the tally's options are new, and then returns true. */
bool idpt_current_tally_follow(IdptCurrentTally *self, const IdptScene *scene, IdptResult *result);
/* Goes on after the user has stopped it. */
void idpt_current_tally_resume(IdptCurrentTally *self);
bool idpt_current_tally_is_stopped(const IdptCurrentTally *self);
/* NULL unless it is of the present result and options, and every row is exact. */
IdptTally *idpt_current_tally_get_exact(const IdptCurrentTally *self);

/* For a scene in which one of the tally's options has been edited: drops the values of the others
 * that no longer make sense. */
void idpt_tally_settle_edit(IdptScene *scene, const IdptOption *edited);
