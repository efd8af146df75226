/* Making a query's result can be slow, so a worker does it. The old query stays in force
 * meanwhile, and further edits wait in a queue, so that all take effect in the order given. */
#include "app/state/state-private.h"

#include <glib/gi18n.h>

typedef struct {
  IdptEdit edit;
  IdptResult *result;
} Making;

static IdptEdit copy_edit(const IdptEdit *edit)
{
  IdptEdit copy = *edit;
  copy.scene = idpt_scene_copy(&edit->scene);
  copy.text = g_strdup(edit->text);
  copy.place = idpt_lesson_place_copy(&edit->place);
  return copy;
}

static void clear_edit(IdptEdit *edit)
{
  idpt_scene_clear(&edit->scene);
  idpt_lesson_place_clear(&edit->place);
  g_free(edit->text);
}

static void free_edit(void *edit)
{
  clear_edit(edit);
  g_free(edit);
}

bool idpt_state_is_waiting(const IdptState *self)
{
  return idpt_worker_is_busy(&self->maker) || self->edits.length > 0;
}

/* What a widget sets in answer to a signal belongs to the change that it has just heard of. */
static bool can_skip_queue(const IdptState *self, const IdptEdit *edit)
{
  return (self->emitting > 0 && !edit->changes_query) ||
         (edit->option != NULL && edit->option->section == IDPT_SECTION_WINDOW);
}

void idpt_state_submit(IdptState *self, const IdptEdit *edit)
{
  if (!idpt_state_is_waiting(self) || can_skip_queue(self, edit)) {
    edit->apply(self, edit);
    return;
  }
  const IdptEdit *last = g_queue_peek_tail(&self->edits);
  if (last != NULL && edit->option != NULL && last->option == edit->option &&
      last->apply == edit->apply && edit->changes_query)
    free_edit(g_queue_pop_tail(&self->edits));
  const IdptEdit copy = copy_edit(edit);
  g_queue_push_tail(&self->edits, g_memdup2(&copy, sizeof copy));
}

bool idpt_state_awaits_only(const IdptState *self, IdptApply apply)
{
  for (const GList *link = self->edits.head; link != NULL; link = link->next)
    if (((const IdptEdit *)link->data)->apply != apply)
      return false;
  return !idpt_worker_is_busy(&self->maker) || self->making == apply;
}

void idpt_state_drop_edits(IdptState *self)
{
  g_queue_clear_full(&self->edits, free_edit);
  g_clear_pointer(&self->offered, idpt_result_unref);
}

static bool run_making(void *data, G_GNUC_UNUSED IdptJob *job, GError **error)
{
  Making *making = data;
  IdptQuery *query = &making->edit.scene.query;
  if (making->edit.to_hold.a != 0)
    idpt_query_widen(query, &making->edit.to_hold);
  making->result = idpt_result_new(query, error);
  return making->result != NULL;
}

static void making_done(void *owner, void *data, const GError *error)
{
  IdptState *self = owner;
  const Making *making = data;
  making->edit.made(self, &making->edit, error == NULL ? making->result : NULL, error);
  while (!idpt_worker_is_busy(&self->maker) && self->edits.length > 0) {
    IdptEdit *edit = g_queue_pop_head(&self->edits);
    edit->apply(self, edit);
    free_edit(edit);
  }
}

static void free_making(void *data)
{
  Making *making = data;
  clear_edit(&making->edit);
  g_clear_pointer(&making->result, idpt_result_unref);
  g_free(making);
}

void idpt_state_offer_result(IdptState *self, IdptResult *result)
{
  g_clear_pointer(&self->offered, idpt_result_unref);
  self->offered = idpt_result_ref(result);
}

static bool is_result_of(const IdptResult *result, const IdptEdit *edit)
{
  return result != NULL && edit->to_hold.a == 0 &&
         idpt_query_equal(idpt_result_get_query(result), &edit->scene.query);
}

void idpt_state_make_result(IdptState *self, const IdptEdit *edit)
{
  static const IdptWork work = {N_("Searching"), run_making, making_done, free_making};
  if (is_result_of(self->result, edit)) {
    edit->made(self, edit, self->result, NULL);
  } else if (is_result_of(self->offered, edit)) {
    g_autoptr(IdptResult) result = g_steal_pointer(&self->offered);
    edit->made(self, edit, result, NULL);
  } else {
    const Making making = {copy_edit(edit), NULL};
    self->making = edit->apply;
    idpt_worker_start(&self->maker, &work, self, g_memdup2(&making, sizeof making));
  }
}
