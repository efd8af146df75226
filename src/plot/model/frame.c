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
