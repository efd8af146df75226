#include "app/state/history.h"

enum {
  MOST_STEPS = 500,
  PAUSE_MS = 1200, /* a pause this long ends a step */
};

static void free_scene(void *scene)
{
  idpt_scene_clear(scene);
  g_free(scene);
}

static void push(GQueue *scenes, const IdptScene *scene)
{
  const IdptScene copy = idpt_scene_copy(scene);
  g_queue_push_head(scenes, g_memdup2(&copy, sizeof copy));
  if (scenes->length > MOST_STEPS)
    free_scene(g_queue_pop_tail(scenes));
}

void idpt_history_record(IdptHistory *history, const IdptScene *scene, const void *source)
{
  const int64_t now = g_get_monotonic_time() / G_TIME_SPAN_MILLISECOND;
  if (source == NULL || source != history->last_source || now - history->last_time > PAUSE_MS)
    push(&history->scenes[IDPT_HISTORY_UNDO], scene);
  g_queue_clear_full(&history->scenes[IDPT_HISTORY_REDO], free_scene);
  history->last_source = source;
  history->last_time = now;
}

const IdptScene *idpt_history_peek(IdptHistory *history, IdptHistoryWay way)
{
  return g_queue_peek_head(&history->scenes[way]);
}

IdptScene idpt_history_go(IdptHistory *history, IdptHistoryWay way, const IdptScene *current)
{
  push(&history->scenes[way == IDPT_HISTORY_UNDO ? IDPT_HISTORY_REDO : IDPT_HISTORY_UNDO], current);
  history->last_source = NULL;
  g_autofree IdptScene *scene = g_queue_pop_head(&history->scenes[way]);
  return *scene;
}

void idpt_history_clear(IdptHistory *history)
{
  g_queue_clear_full(&history->scenes[IDPT_HISTORY_UNDO], free_scene);
  g_queue_clear_full(&history->scenes[IDPT_HISTORY_REDO], free_scene);
  history->last_source = NULL;
}
