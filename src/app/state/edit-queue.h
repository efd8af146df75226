/* Making a query's result can be slow, so a worker does it. The old query stays in force meanwhile,
 * and further edits wait in this queue, so that all take effect in the order given. */
#pragma once

#include "app/state/worker.h"
#include "scene/scene.h"

/* The queue only hands this on to its edits. */
typedef struct _IdptState IdptState;

typedef struct IdptEdit IdptEdit;
typedef void (*IdptApply)(IdptState *state, const IdptEdit *edit);

/* A change to the scene or the lesson. Each kind uses a few of the members. */
struct IdptEdit {
  IdptApply apply;
  /* Follows idpt_edit_queue_make_result(), with the result or the reason why there is none. */
  void (*made)(IdptState *state, const IdptEdit *edit, IdptResult *result, const GError *refusal);
  bool may_change_query;
  IdptScene scene;
  IdptTriangle to_hold; /* for the query to be widened to; or all zero */
  const IdptOption *option;
  char *text;
  int64_t number;
  bool on;
  GClosure *closure;
};

/* It starts zeroed, but for the state. */
typedef struct {
  IdptState *state;
  GQueue waiting;
  IdptWorker maker;
  IdptApply making; /* the kind of edit that the maker works for */
  IdptResult *offered;
} IdptEditQueue;

/* Applies the edit now if none is waiting, and otherwise a copy of it later. Of two edits in a row
 * to one option of the query, only the second is kept. */
void idpt_edit_queue_submit(IdptEditQueue *queue, const IdptEdit *edit);
/* For an edit that is being applied. Calls its `made` with the result of its scene's query: at once
 * if that is the `current` one or has been offered, and otherwise when the worker has made it. */
void idpt_edit_queue_make_result(IdptEditQueue *queue, const IdptEdit *edit, IdptResult *current);
void idpt_edit_queue_offer_result(IdptEditQueue *queue, IdptResult *result);

bool idpt_edit_queue_is_busy(const IdptEditQueue *queue);
/* Whether every edit that is under way or waiting is of this kind. */
bool idpt_edit_queue_holds_only(const IdptEditQueue *queue, IdptApply apply);
void idpt_edit_queue_clear(IdptEditQueue *queue);
