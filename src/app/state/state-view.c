/* The plot's view, and the earlier ones that Back leads to. Those last until the next result. */
#include "app/state/state-private.h"

enum {
  MOST_EARLIER_VIEWS = 200
};

typedef struct {
  bool fit;
  IdptView view;
} EarlierView;

void idpt_state_set_view(IdptState *self, const IdptView *view)
{
  self->scene.fit = view == NULL;
  if (view != NULL)
    self->scene.view = *view;
  idpt_state_emit(self, IDPT_CHANGE_VIEW);
}

void idpt_state_keep_view(IdptState *self)
{
  const EarlierView earlier = {self->scene.fit, self->scene.view};
  g_queue_push_head(&self->earlier_views, g_memdup2(&earlier, sizeof earlier));
  if (self->earlier_views.length > MOST_EARLIER_VIEWS)
    g_free(g_queue_pop_tail(&self->earlier_views));
}

bool idpt_state_can_go_back(IdptState *self)
{
  return self->earlier_views.length > 0;
}

void idpt_state_go_back(IdptState *self)
{
  g_autofree EarlierView *earlier = g_queue_pop_head(&self->earlier_views);
  if (earlier != NULL)
    idpt_state_set_view(self, earlier->fit ? NULL : &earlier->view);
}

void idpt_state_forget_views(IdptState *self)
{
  g_queue_clear_full(&self->earlier_views, g_free);
}
