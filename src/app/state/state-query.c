/* The edits that replace the query, or the whole scene. */
#include "app/state/state-private.h"

void idpt_state_take_query(IdptState *self, IdptResult *result, const void *source)
{
  const IdptQuery *query = idpt_result_get_query(result);
  if (idpt_query_equal(query, &self->scene.query))
    return;

  idpt_state_record(self, source);
  self->scene.query = *query;
  self->scene.fit = true;
  if (!idpt_query_can_sort(query, self->scene.order.key))
    self->scene.order = (IdptOrder){.key = IDPT_QUANTITY_D};
  idpt_state_take_result(self, result);
  idpt_state_follow_query(self);
  idpt_state_emit(self, IDPT_CHANGE_QUERY | IDPT_CHANGE_COUNT | IDPT_CHANGE_ORDER |
                            IDPT_CHANGE_VIEW | IDPT_CHANGE_SELECTION);
}

static void query_made(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit, IdptResult *result,
                       const GError *refusal)
{
  if (result != NULL) {
    self->draft = *idpt_result_get_query(result);
    idpt_state_take_query(self, result, NULL);
  } else {
    idpt_state_tell(self, refusal->message);
  }
  self->draft = self->scene.query;
  idpt_state_drop_problems(self, NULL);
  idpt_state_emit(self, IDPT_CHANGE_DRAFT);
}

void idpt_state_try_query(IdptState *self, const IdptQuery *query)
{
  idpt_state_submit(self,
                    &(IdptEdit){idpt_state_make_result, query_made, true, .scene.query = *query});
}

static void apply_widening(IdptState *self, const IdptEdit *edit)
{
  IdptEdit wider = *edit;
  wider.scene.query = self->scene.query;
  if (self->scene.selected != NULL &&
      idpt_big_triangle_to_small(self->scene.selected, &wider.to_hold))
    idpt_state_make_result(self, &wider);
}

void idpt_state_widen(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){apply_widening, query_made, .changes_query = true});
}

static void apply_isolation(IdptState *self, const IdptEdit *edit)
{
  const uint64_t d = (uint64_t)edit->number;
  IdptEdit isolated = *edit;
  isolated.scene.query = self->scene.query;
  IdptWideInterval *range = &isolated.scene.query.bounds[IDPT_QUANTITY_D];
  *range = range->min == d && range->max == d ? (IdptWideInterval){0, IDPT_UNBOUNDED}
                                              : (IdptWideInterval){d, d};
  idpt_state_make_result(self, &isolated);
}

void idpt_state_isolate(IdptState *self, uint64_t d)
{
  idpt_state_submit(self, &(IdptEdit){apply_isolation, query_made, true, .number = (int64_t)d});
}

void idpt_state_show_scene(IdptState *self, IdptScene scene, IdptResult *result)
{
  if (result != NULL && (result != self->result || !self->has_first_result))
    idpt_state_take_result(self, result);
  idpt_panes_complete(&scene.panes, &self->scene.panes);
  idpt_scene_clear(&self->scene);
  self->scene = scene;
  self->draft = scene.query;
  idpt_state_drop_problems(self, NULL);
  idpt_state_follow_scene(self);
  idpt_state_emit(self, IDPT_CHANGE_ALL & ~(IDPT_CHANGE_STYLE | IDPT_CHANGE_ROW));
}

static void scene_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                       const GError *refusal)
{
  if (result == NULL) {
    idpt_state_tell(self, refusal->message);
    return;
  }
  if (self->has_first_result)
    idpt_state_record(self, NULL);
  idpt_state_show_scene(self, idpt_scene_copy(&edit->scene), result);
}

void idpt_state_set_scene(IdptState *self, const IdptScene *scene)
{
  idpt_state_submit(self, &(IdptEdit){idpt_state_make_result, scene_made, true, .scene = *scene});
}

static void apply_fallback(IdptState *self, const IdptEdit *edit)
{
  if (!self->has_first_result)
    idpt_state_make_result(self, edit);
}

void idpt_state_begin(IdptState *self, const IdptScene *scene, const IdptScene *otherwise)
{
  idpt_state_set_scene(self, scene);
  if (self->has_first_result)
    return;
  idpt_state_submit(self, &(IdptEdit){apply_fallback, scene_made, true, .scene = *otherwise});
  idpt_state_show_scene(self, idpt_scene_copy(scene), NULL);
}
