/* The scenes that undo and redo lead to. */
#pragma once

#include "scene/scene.h"

typedef enum {
  IDPT_HISTORY_UNDO,
  IDPT_HISTORY_REDO,
} IdptHistoryWay;

/* Starts zeroed. */
typedef struct {
  GQueue scenes[2]; /* by IdptHistoryWay, nearest first */
  const void *last_source;
  int64_t last_time;
} IdptHistory;

/* Notes the scene that a change is about to replace. A quick run of changes from one source, such
 * as the keystrokes of a number or the drag of a slider, is one step; NULL always starts a step. */
void idpt_history_record(IdptHistory *history, const IdptScene *scene, const void *source);
/* The scene that lies that way, or NULL. */
const IdptScene *idpt_history_peek(IdptHistory *history, IdptHistoryWay way);
/* Returns the scene that lies that way, and keeps the current one for the way back. */
IdptScene idpt_history_go(IdptHistory *history, IdptHistoryWay way, const IdptScene *current);
void idpt_history_clear(IdptHistory *history);
