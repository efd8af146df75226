#include "app/state/history.h"

enum {
  MOST_STEPS = 500,
  PAUSE_MS = 1200, /* a pause this long ends a step */
};

IdptLessonPlace idpt_lesson_place_copy(const IdptLessonPlace *place)
{
  if (place->document != NULL) {
    g_object_ref(place->document);
    idpt_lesson_ref(place->lesson);
  }
  return *place;
}

void idpt_lesson_place_clear(IdptLessonPlace *place)
{
  g_clear_object(&place->document);
  g_clear_pointer(&place->lesson, idpt_lesson_unref);
}

static void free_step(void *data)
{
  IdptHistoryStep *step = data;
  idpt_scene_clear(&step->scene);
  idpt_lesson_place_clear(&step->place);
  g_free(step);
}

static void push(GQueue *steps, const IdptHistoryStep *step)
{
  const IdptHistoryStep copy = {idpt_scene_copy(&step->scene),
                                idpt_lesson_place_copy(&step->place)};
  g_queue_push_head(steps, g_memdup2(&copy, sizeof copy));
  if (steps->length > MOST_STEPS)
    free_step(g_queue_pop_tail(steps));
}

void idpt_history_record(IdptHistory *history, const IdptHistoryStep *step, const void *source)
{
  const int64_t now = g_get_monotonic_time() / G_TIME_SPAN_MILLISECOND;
  if (source == NULL || source != history->last_source || now - history->last_time > PAUSE_MS)
    push(&history->steps[IDPT_HISTORY_UNDO], step);
  g_queue_clear_full(&history->steps[IDPT_HISTORY_REDO], free_step);
  history->last_source = source;
  history->last_time = now;
}

const IdptHistoryStep *idpt_history_peek(IdptHistory *history, IdptHistoryWay way)
{
  return g_queue_peek_head(&history->steps[way]);
}

IdptHistoryStep idpt_history_go(IdptHistory *history, IdptHistoryWay way,
                                const IdptHistoryStep *current)
{
  push(&history->steps[way == IDPT_HISTORY_UNDO ? IDPT_HISTORY_REDO : IDPT_HISTORY_UNDO], current);
  history->last_source = NULL;
  g_autofree IdptHistoryStep *step = g_queue_pop_head(&history->steps[way]);
  return *step;
}

void idpt_history_clear(IdptHistory *history)
{
  g_queue_clear_full(&history->steps[IDPT_HISTORY_UNDO], free_step);
  g_queue_clear_full(&history->steps[IDPT_HISTORY_REDO], free_step);
  history->last_source = NULL;
}
