/* What the state's files share. */
#pragma once

#include "app/state/state.h"
#include "app/state/worker.h"

struct _IdptState {
  GObject parent;

  IdptScene scene;
  IdptResult *result;
  IdptHistory history;
  GQueue marked_views;

  IdptQuery draft;
  GHashTable *wrong;        /* for each option whose text could not be read, the GError */
  const IdptOption *edited; /* last */
  GError *refusal;          /* of the draft as a whole */
  IdptScene notified;       /* what the properties last announced */

  IdptResult *summarised;
  IdptSummary summary;
  IdptWorker summariser;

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
/* `source` groups changes into undo steps, as in history.h. */
void idpt_state_apply_draft(IdptState *self, const void *source, GError **error);

void idpt_state_install_options(GObjectClass *class);
void idpt_state_notify_options(IdptState *self);
/* Those that an edit of this option puts right; all if it is NULL. */
void idpt_state_drop_problems(IdptState *self, const IdptOption *edited);

/* Each of these follows a change to the scene, and precedes its signal. */
void idpt_state_follow_order(IdptState *self);
void idpt_state_follow_query(IdptState *self);
void idpt_state_follow_scene(IdptState *self);
