#include "plot/model/frame.h"

bool idpt_frame_has_axes(const IdptFrame *frame)
{
  return frame->area.x > 0;
}

double idpt_frame_x(const IdptFrame *frame, double place)
{
  return frame->area.x + place * frame->area.width;
}

double idpt_frame_y(const IdptFrame *frame, double place)
{
  return frame->area.y + (1 - place) * frame->area.height;
}

IdptPlace idpt_frame_to_place(const IdptFrame *frame, double x, double y)
{
  return (IdptPlace){(x - frame->area.x) / frame->area.width,
                     1 - (y - frame->area.y) / frame->area.height};
}

bool idpt_frame_locate(const IdptFrame *frame, uint64_t a, uint64_t b, double *x, double *y)
{
  const IdptView *view = &frame->view;
  const IdptCoord across = idpt_coord_from_whole(a), up = idpt_coord_from_whole(b);
  *x = idpt_frame_x(frame, idpt_axis_place(view->a, frame->log, across));
  *y = idpt_frame_y(frame, idpt_axis_place(view->b, frame->log, up));
  return across >= view->a.min && across <= view->a.max && up >= view->b.min && up <= view->b.max;
}

bool idpt_frame_equal(const IdptFrame *one, const IdptFrame *other)
{
  return idpt_view_equal(&one->view, &other->view) && one->area.x == other->area.x &&
         one->area.y == other->area.y && one->area.width == other->area.width &&
         one->area.height == other->area.height;
}

cairo_matrix_t idpt_frame_transform(const IdptFrame *from, const IdptFrame *to)
{
  const IdptView *old = &from->view, *new = &to->view;
  const bool log = to->log;
  const double x_stretch = idpt_axis_length(old->a, log) / idpt_axis_length(new->a, log) *
                           to->area.width / from->area.width;
  const double y_stretch = idpt_axis_length(old->b, log) / idpt_axis_length(new->b, log) *
                           to->area.height / from->area.height;
  const double left = idpt_frame_x(to, idpt_axis_place(new->a, log, old->a.min));
  const double top = idpt_frame_y(to, idpt_axis_place(new->b, log, old->b.max));
  return (cairo_matrix_t){.xx = x_stretch,
                          .yy = y_stretch,
                          .x0 = left - x_stretch * from->area.x,
                          .y0 = top - y_stretch * from->area.y};
}
