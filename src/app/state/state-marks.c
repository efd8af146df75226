/* Marking the selection. The scene's list never changes, so each edit makes a new one. */
#include "app/state/state-private.h"

/* Takes over the list. */
static void set_marks(IdptState *self, GPtrArray *marks)
{
  idpt_state_record(self, NULL);
  g_clear_pointer(&self->scene.plot.marks, g_ptr_array_unref);
  self->scene.plot.marks = marks;
  idpt_state_emit(self, IDPT_CHANGE_MARKS);
}

bool idpt_state_selection_is_marked(IdptState *self)
{
  const GPtrArray *marks = self->scene.plot.marks;
  for (unsigned i = 0; marks != NULL && i < marks->len; i++)
    if (idpt_big_triangle_equal(marks->pdata[i], self->scene.selected))
      return true;
  return false;
}

static void apply_toggle(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  if (idpt_state_get_plot(self).selected.c == 0)
    return;
  const GPtrArray *old = self->scene.plot.marks;
  g_autoptr(GPtrArray) marks = g_ptr_array_new_with_free_func(idpt_type_triangle.unref);
  for (unsigned i = 0; old != NULL && i < old->len; i++)
    if (!idpt_big_triangle_equal(old->pdata[i], self->scene.selected))
      g_ptr_array_add(marks, idpt_big_triangle_ref(old->pdata[i]));
  if (!idpt_state_selection_is_marked(self))
    g_ptr_array_add(marks, idpt_big_triangle_ref(self->scene.selected));
  set_marks(self, marks->len > 0 ? g_steal_pointer(&marks) : NULL);
}

void idpt_state_toggle_mark(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){.apply = apply_toggle});
}

static void apply_clear(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  set_marks(self, NULL);
}

void idpt_state_clear_marks(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){.apply = apply_clear});
}
