/* What the state's files share. */
#pragma once

#include "app/state/state.h"
#include "app/state/worker.h"

typedef struct IdptEdit IdptEdit;
typedef void (*IdptApply)(IdptState *self, const IdptEdit *edit);

/* A change to the scene, which may have to wait its turn. Each kind uses a few of the members. */
struct IdptEdit {
  IdptApply apply;
  /* Follows idpt_state_make_result(), with the result or the reason why there is none. */
  void (*made)(IdptState *self, const IdptEdit *edit, IdptResult *result, const GError *refusal);
  bool changes_query; /* or may */
  IdptScene scene;
  IdptLessonPlace place;
  IdptTriangle to_hold; /* for the query to be widened to; or all zero */
  const IdptOption *option;
  char *text;
  int64_t number;
  bool on;
};

struct _IdptState {
  GObject parent;

  IdptScene scene;
  IdptResult *result; /* an empty one until the first is made */
  bool has_first_result;
  IdptLessonPlace place;
  IdptHistory history;
  GQueue earlier_views; /* newest first */

  GQueue edits; /* that wait for the maker */
  IdptWorker maker;
  IdptApply making; /* the kind of edit that it works for */
  IdptResult *offered;
  unsigned emitting; /* how many signals are under way */

  IdptQuery draft;
  GHashTable *wrong;        /* for each option whose text could not be read, the GError */
  const IdptOption *edited; /* last */
  GError *refusal;          /* of the draft as a whole */
  IdptScene notified;       /* what the properties last announced */

  IdptResult *summarised;
  IdptSummary summary;
  IdptColourScale colours;
  IdptWorker summariser;

  IdptCountStatus count_status;
  uint64_t count;
  IdptWorker counter;

  /* The user's last choice, which comes back when a query admits it again. */
  IdptBigTriangle *chosen;
  bool picked; /* by hand, and not with a scene */
  bool row_known;
  uint64_t row;
  IdptWorker seeker;
};

void idpt_state_emit(IdptState *self, IdptChange changes);
/* Notes the scene and the lesson for Undo, before a change. `source` is as in history.h. */
void idpt_state_record(IdptState *self, const void *source);
/* Starts its summary and its count. The caller changes the scene to match. */
void idpt_state_take_result(IdptState *self, IdptResult *result);
void idpt_state_forget_views(IdptState *self);
/* Takes over the scene. The result is NULL only for a first scene that has none yet. */
void idpt_state_show_scene(IdptState *self, IdptScene scene, IdptResult *result);
/* Puts the result's query in force. `source` groups changes into undo steps, as in history.h. */
void idpt_state_take_query(IdptState *self, IdptResult *result, const void *source);

/* Applies the edit now if none is waiting, and otherwise a copy of it later. Of two edits in a row
 * to one option of the query, only the second is kept. */
void idpt_state_submit(IdptState *self, const IdptEdit *edit);
/* For an edit that is being applied. Calls its `made` for the query of its scene. */
void idpt_state_make_result(IdptState *self, const IdptEdit *edit);
bool idpt_state_is_waiting(const IdptState *self);
/* Whether every edit that is under way or waiting is of this kind. */
bool idpt_state_awaits_only(const IdptState *self, IdptApply apply);
void idpt_state_drop_edits(IdptState *self);

/* idpt_state_set_order() and idpt_state_select(), for an edit whose turn has come. */
void idpt_state_apply_order(IdptState *self, const IdptEdit *edit);
void idpt_state_apply_selection(IdptState *self, const IdptEdit *edit);

void idpt_state_install_options(GObjectClass *class);
void idpt_state_add_lock_action(IdptState *self, GActionMap *map);
void idpt_state_notify_options(IdptState *self);
/* Those that an edit of this option puts right; all if it is NULL. */
void idpt_state_drop_problems(IdptState *self, const IdptOption *edited);

/* Each of these follows a change to the scene, and precedes its signal. */
void idpt_state_follow_query(IdptState *self);
void idpt_state_follow_scene(IdptState *self);
/* Looks for the selection's row again, if that was stopped. */
void idpt_state_resume_row(IdptState *self);
