#include "app/state/edit-queue.h"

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
  if (copy.closure != NULL)
    g_closure_ref(copy.closure);
  return copy;
}

static void clear_edit(IdptEdit *edit)
{
  idpt_scene_clear(&edit->scene);
  g_clear_pointer(&edit->closure, g_closure_unref);
  g_free(edit->text);
}

static void free_edit(void *edit)
{
  clear_edit(edit);
  g_free(edit);
}

bool idpt_edit_queue_is_busy(const IdptEditQueue *queue)
{
  return idpt_worker_is_busy(&queue->maker) || queue->waiting.length > 0;
}

void idpt_edit_queue_submit(IdptEditQueue *queue, const IdptEdit *edit)
{
  if (!idpt_edit_queue_is_busy(queue)) {
    edit->apply(queue->state, edit);
    return;
  }
  const IdptEdit *last = g_queue_peek_tail(&queue->waiting);
  if (last != NULL && edit->option != NULL && last->option == edit->option &&
      last->apply == edit->apply && edit->may_change_query)
    free_edit(g_queue_pop_tail(&queue->waiting));
  const IdptEdit copy = copy_edit(edit);
  g_queue_push_tail(&queue->waiting, g_memdup2(&copy, sizeof copy));
}

bool idpt_edit_queue_holds_only(const IdptEditQueue *queue, IdptApply apply)
{
  for (const GList *link = queue->waiting.head; link != NULL; link = link->next)
    if (((const IdptEdit *)link->data)->apply != apply)
      return false;
  return !idpt_worker_is_busy(&queue->maker) || queue->making == apply;
}

void idpt_edit_queue_clear(IdptEditQueue *queue)
{
  idpt_worker_cancel(&queue->maker);
  g_queue_clear_full(&queue->waiting, free_edit);
  g_clear_pointer(&queue->offered, idpt_result_unref);
}

static bool run_making(void *data, IdptJob *job, GError **error)
{
  Making *making = data;
  IdptQuery *query = &making->edit.scene.query;
  if (making->edit.to_hold.a != 0)
    idpt_query_widen(query, &making->edit.to_hold);
  making->result = idpt_result_new_in_job(query, job, error);
  return making->result != NULL;
}

static void making_done(void *owner, void *data, const GError *error)
{
  IdptEditQueue *queue = owner;
  const Making *making = data;
  making->edit.made(queue->state, &making->edit, error == NULL ? making->result : NULL, error);
  while (!idpt_worker_is_busy(&queue->maker) && queue->waiting.length > 0) {
    IdptEdit *edit = g_queue_pop_head(&queue->waiting);
    edit->apply(queue->state, edit);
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

void idpt_edit_queue_offer_result(IdptEditQueue *queue, IdptResult *result)
{
  g_clear_pointer(&queue->offered, idpt_result_unref);
  queue->offered = idpt_result_ref(result);
}

static bool is_result_of(const IdptResult *result, const IdptEdit *edit)
{
  return result != NULL && edit->to_hold.a == 0 &&
         idpt_query_equal(idpt_result_get_query(result), &edit->scene.query);
}

void idpt_edit_queue_make_result(IdptEditQueue *queue, const IdptEdit *edit, IdptResult *current)
{
  static const IdptWork work = {N_("Searching"), run_making, making_done, free_making};
  if (is_result_of(current, edit)) {
    edit->made(queue->state, edit, current, NULL);
  } else if (is_result_of(queue->offered, edit)) {
    g_autoptr(IdptResult) result = g_steal_pointer(&queue->offered);
    edit->made(queue->state, edit, result, NULL);
  } else {
    const Making making = {copy_edit(edit), NULL};
    queue->making = edit->apply;
    idpt_worker_start(&queue->maker, &work, queue, g_memdup2(&making, sizeof making));
  }
}
