/* What state.c and state-selection.c share. */
#pragma once

#include "app/state/state.h"
#include "app/state/worker.h"

struct _IdptState {
  GObject parent;

  IdptScene scene;
  IdptResult *result;
  IdptHistory history;
  GQueue marked_views;

  IdptResult *summarised;
  IdptSummary summary;
  IdptWorker summaryor;

  IdptCountStatus count_status;
  uint64_t count;
  IdptWorker counter;

  IdptBigTriangle
      *chosen; /* the user's last choice, which comes back when a query admits it again */
  bool picked; /* by hand, and not with a scene */
  bool row_known;
  uint64_t row;
  IdptWorker seeker;
};

void idpt_state_emit(IdptState *self, IdptChange changes);

/* Each of these follows a change to the scene, and precedes its signal. */
void idpt_state_follow_order(IdptState *self);
void idpt_state_follow_query(IdptState *self);
void idpt_state_follow_scene(IdptState *self);
