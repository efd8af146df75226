#include "app/state/current-tally.h"

#include <glib/gi18n.h>

enum {
  POLL_MS = 150,
  FEW_TRIANGLES = 1000000, /* in a bin: it is counted sooner than its estimate could be read */
};

typedef struct {
  IdptResult *result;
  IdptScene scene;
  IdptTally *tally;
} Task;

static void free_task(void *data)
{
  Task *task = data;
  g_clear_pointer(&task->tally, idpt_tally_unref);
  idpt_scene_clear(&task->scene);
  idpt_result_unref(task->result);
  g_free(task);
}

static bool is_small(const IdptTally *tally)
{
  for (size_t i = 0; i < idpt_tally_get_length(tally); i++)
    if (idpt_tally_get_row(tally, i).count > FEW_TRIANGLES)
      return false;
  return true;
}

/* A tally is made in one run, and if that leaves estimates, is finished in a second. */
static bool run(void *data, IdptJob *job, GError **error)
{
  Task *task = data;
  if (task->tally != NULL)
    return idpt_tally_finish(task->tally, job, error);
  task->tally = idpt_tally_new(task->result, &task->scene.tally, IDPT_ALL_ROWS, job, error);
  return task->tally != NULL &&
         (!is_small(task->tally) || idpt_tally_finish(task->tally, job, error));
}

static gboolean poll_rows(void *data)
{
  IdptCurrentTally *self = data;
  const size_t before = self->n_exact;
  self->n_exact = idpt_tally_count_exact(self->tally);
  if (self->n_exact != before)
    self->changed(self->owner, IDPT_CHANGE_TALLY);
  return G_SOURCE_CONTINUE;
}

static void start(IdptCurrentTally *self);

static void done(void *owner, void *data, const GError *error)
{
  IdptCurrentTally *self = owner;
  Task *task = data;
  g_clear_handle_id(&self->poll, g_source_remove);
  g_clear_pointer(&self->tally, idpt_tally_unref);
  self->tally = g_steal_pointer(&task->tally);
  self->is_stale = false;
  const bool unfinished = self->tally == NULL || !idpt_tally_is_exact(self->tally);
  if (unfinished && error != NULL)
    self->problem = g_error_copy(error);
  else if (unfinished)
    start(self);
  self->changed(self->owner, IDPT_CHANGE_TALLY);
}

static void stop(IdptCurrentTally *self)
{
  idpt_worker_cancel(&self->worker);
  g_clear_handle_id(&self->poll, g_source_remove);
  g_clear_error(&self->problem);
}

static void start(IdptCurrentTally *self)
{
  static const IdptWork work = {N_("Tallying"), run, done, free_task};
  stop(self);
  Task *task = g_new(Task, 1);
  *task = (Task){idpt_result_ref(self->result), .scene = idpt_scene_copy(&self->scene)};
  if (self->tally != NULL && !self->is_stale) {
    task->tally = idpt_tally_ref(self->tally);
    self->poll = g_timeout_add(POLL_MS, poll_rows, self);
  }
  idpt_worker_start_in_background(&self->worker, &work, self, task);
}

void idpt_current_tally_clear(IdptCurrentTally *self)
{
  stop(self);
  g_clear_pointer(&self->tally, idpt_tally_unref);
  g_clear_pointer(&self->result, idpt_result_unref);
  idpt_scene_clear(&self->scene);
}

static bool has_same_options(const IdptScene *one, const IdptScene *other)
{
  IDPT_FOR_EACH_OPTION (option)
    if (option->section == IDPT_SECTION_TALLY && !idpt_scene_equal_value(one, other, option))
      return false;
  return true;
}

bool idpt_current_tally_follow(IdptCurrentTally *self, const IdptScene *scene, IdptResult *result)
{
  if (scene->tally.subject == NULL) {
    if (self->result == NULL)
      return false;
    idpt_current_tally_clear(self);
    return true;
  }
  if (result == self->result && has_same_options(scene, &self->scene))
    return false;
  g_clear_pointer(&self->result, idpt_result_unref);
  self->result = idpt_result_ref(result);
  idpt_scene_clear(&self->scene);
  self->scene = idpt_scene_copy(scene);
  self->is_stale = true;
  start(self);
  return true;
}

bool idpt_current_tally_is_stopped(const IdptCurrentTally *self)
{
  return g_error_matches(self->problem, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

void idpt_current_tally_resume(IdptCurrentTally *self)
{
  if (idpt_current_tally_is_stopped(self))
    start(self);
}

IdptTally *idpt_current_tally_get_exact(const IdptCurrentTally *self)
{
  return self->tally != NULL && !self->is_stale && idpt_tally_is_exact(self->tally) ? self->tally
                                                                                    : NULL;
}

void idpt_tally_settle_edit(IdptScene *scene, const IdptOption *edited)
{
  const IdptOption *subject = idpt_option_find("tally"), *width = idpt_option_find("bin-width"),
                   *group = idpt_option_find("group");
  /* A width suits only the quantity that it was typed for. */
  if (edited == subject || (edited == group && scene->tally.group != IDPT_GROUP_BINS))
    idpt_scene_set(scene, width, NULL, NULL);
  if (edited == subject || (edited == width && scene->tally.group == IDPT_GROUP_VALUES))
    scene->tally.group = IDPT_GROUP_AUTO;
  if (edited == subject && scene->tally.subject == NULL)
    scene->tally = IDPT_TALLY_DEFAULTS;
}
