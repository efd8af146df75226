#include "app/state/typed-query.h"

void idpt_typed_query_init(IdptTypedQuery *self, GObject *notified)
{
  *self = (IdptTypedQuery){idpt_query_open(),
                           g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_error_free),
                           .notified = notified};
}

void idpt_typed_query_clear(IdptTypedQuery *self)
{
  g_hash_table_unref(self->unreadable);
  g_clear_error(&self->refusal);
}

/* Drops the problems that an edit of this option puts right, or all if it is NULL. An option such
 * as "d" covers the values of others, here "d-min" and "d-max". */
static void drop_problems(IdptTypedQuery *self, const IdptOption *edited)
{
  g_clear_error(&self->refusal);
  self->edited = edited;
  IDPT_FOR_EACH_OPTION (option) {
    const bool replaced = edited == NULL || (option->offset < edited->offset + edited->type->size &&
                                             edited->offset < option->offset + option->type->size);
    if (replaced && g_hash_table_remove(self->unreadable, option))
      g_object_notify(self->notified, option->name);
  }
}

void idpt_typed_query_reset(IdptTypedQuery *self, const IdptQuery *query)
{
  self->query = *query;
  drop_problems(self, NULL);
}

bool idpt_typed_query_is_readable(const IdptTypedQuery *self)
{
  return g_hash_table_size(self->unreadable) == 0;
}

bool idpt_typed_query_set(IdptTypedQuery *self, const IdptOption *option, const char *text)
{
  g_auto(IdptScene) scene = idpt_scene_default();
  scene.query = self->query;
  /* A refusal stands until the next answer, or it would blink at every keystroke. */
  g_autoptr(GError) refusal = option == self->edited ? g_steal_pointer(&self->refusal) : NULL;
  GError *error = NULL;
  drop_problems(self, option);
  if (!idpt_scene_set(&scene, option, text, &error))
    g_hash_table_insert(self->unreadable, GSIZE_TO_POINTER(option), error);
  self->query = scene.query;
  if (!idpt_typed_query_is_readable(self))
    return false;
  self->refusal = g_steal_pointer(&refusal);
  return true;
}

void idpt_typed_query_set_refusal(IdptTypedQuery *self, const IdptOption *option,
                                  const IdptQuery *query, const GError *refusal)
{
  if (option != self->edited || !idpt_query_equal(query, &self->query) ||
      !idpt_typed_query_is_readable(self))
    return;
  g_clear_error(&self->refusal);
  self->refusal = refusal != NULL ? g_error_copy(refusal) : NULL;
}

const GError *idpt_typed_query_get_problem(const IdptTypedQuery *self, const IdptOption *option)
{
  return g_hash_table_lookup(self->unreadable, option)
             ?: (option == self->edited ? self->refusal : NULL);
}
