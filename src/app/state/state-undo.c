/* Undo and Redo. Each waits for the result of the query that it leads to. */
#include "app/state/state-private.h"

void idpt_state_record(IdptState *self, const void *source)
{
  idpt_history_record(&self->history, &(IdptHistoryStep){self->scene, self->place}, source);
}

bool idpt_state_can_go(IdptState *self, IdptHistoryWay way)
{
  return idpt_history_peek(&self->history, way) != NULL ||
         (way == IDPT_HISTORY_UNDO && self->has_first_result && idpt_state_is_waiting(self));
}

static void history_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                         G_GNUC_UNUSED const GError *refusal)
{
  const IdptHistoryWay way = (IdptHistoryWay)edit->number;
  const IdptHistoryStep *next = idpt_history_peek(&self->history, way);
  /* The user may have stopped the work, or typed in the lesson meanwhile, which is a newer step. */
  if (result == NULL || next == NULL || !idpt_query_equal(&next->scene.query, &edit->scene.query))
    return;
  const IdptHistoryStep step =
      idpt_history_go(&self->history, way, &(IdptHistoryStep){self->scene, self->place});
  IdptScene scene = step.scene;
  /* Undo does not open or close panes, except that a stop comes back with its own. */
  if (step.place.lesson == self->place.lesson && step.place.stop == self->place.stop)
    scene.panes = (IdptPaneOptions){.family = scene.panes.family};
  idpt_lesson_place_clear(&self->place);
  self->place = step.place;
  idpt_state_show_scene(self, scene, result);
}

static void apply_history(IdptState *self, const IdptEdit *edit)
{
  const IdptHistoryStep *next = idpt_history_peek(&self->history, (IdptHistoryWay)edit->number);
  if (next == NULL)
    return;
  IdptEdit step = *edit;
  step.scene.query = next->scene.query;
  idpt_state_make_result(self, &step);
}

void idpt_state_go(IdptState *self, IdptHistoryWay way)
{
  idpt_state_submit(self, &(IdptEdit){apply_history, history_made, true, .number = way});
}
