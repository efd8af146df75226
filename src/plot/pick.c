/* The point nearest to the pointer, by branch and bound. A square that holds few points is searched
 * whole. One that holds many is cut in four, and a quarter is opened only if it could beat the best
 * so far, so a pick costs a few small searches however many triangles lie under the pointer. */
#include "plot/plot.h"

#include "plot/points/scatter.h"

enum {
  FEW_POINTS = 64
};

/* Among crowded points, one that is nearer by less than this is not worth finding. */
#define TOLERANCE 0.1

typedef struct {
  const IdptPlot *plot;
  const IdptFrame *frame;
  double x, y;
  double distance; /* of the best so far, or the radius */
  IdptTriangle best;
} Search;

static double distance_to(const Search *search, IdptRect box)
{
  const IdptVec pointer = {search->x, search->y};
  return idpt_vec_distance(pointer, idpt_rect_nearest(box, pointer));
}

static IdptCoordInterval part_of(IdptCoordInterval interval, bool log, double from, double to)
{
  return (IdptCoordInterval){idpt_axis_at(interval, log, CLAMP(from, 0, 1)),
                             idpt_axis_at(interval, log, CLAMP(to, 0, 1))};
}

static IdptView view_of(const IdptFrame *frame, IdptRect box)
{
  const IdptPlace from = idpt_frame_to_place(frame, box.x, box.y + box.height);
  const IdptPlace to = idpt_frame_to_place(frame, box.x + box.width, box.y);
  return (IdptView){part_of(frame->view.a, frame->log, from.x, to.x),
                    part_of(frame->view.b, frame->log, from.y, to.y)};
}

static void consider(Search *search, const GArray *points)
{
  for (guint i = 0; i < points->len; i++) {
    const IdptPoint *point = &g_array_index(points, IdptPoint, i);
    double x, y;
    idpt_frame_locate(search->frame, point->across, point->up, &x, &y);
    const double distance = hypot(x - search->x, y - search->y);
    if (distance <= search->distance) {
      search->distance = distance;
      search->best = point->triangle;
    }
  }
}

static bool search_box(Search *search, IdptRect box, IdptJob *job, GError **error)
{
  const IdptView view = view_of(search->frame, box);
  bool complete;
  g_autoptr(GArray) points = idpt_scatter_collect(
      search->plot->result, &view, search->plot->options.mirror, FEW_POINTS, job, &complete, error);
  if (points == NULL)
    return false;
  consider(search, points);
  if (complete || box.width < TOLERANCE / 2)
    return true;

  const double half = box.width / 2;
  const unsigned nearest = (search->x > box.x + half ? 1 : 0) | (search->y > box.y + half ? 2 : 0);
  for (unsigned i = 0; i < 4; i++) {
    const unsigned corner = nearest ^ i;
    const IdptRect quarter = {box.x + (corner & 1 ? half : 0), box.y + (corner & 2 ? half : 0),
                              half, half};
    const double needed = search->distance - (search->best.c != 0 ? TOLERANCE : 0);
    if (distance_to(search, quarter) <= needed && !search_box(search, quarter, job, error))
      return false;
  }
  return true;
}

bool idpt_plot_pick(const IdptPlot *plot, const IdptFrame *frame, double x, double y, double radius,
                    IdptJob *job, IdptTriangle *triangle, GError **error)
{
  Search search = {plot, frame, x, y, radius, {0}};
  const IdptRect box = idpt_rect_around((IdptVec){x, y}, radius);
  if (distance_to(&search, frame->area) <= radius && !search_box(&search, box, job, error))
    return false;
  *triangle = search.best;
  return true;
}

static IdptResult *select_family(const IdptPlot *plot, GError **error)
{
  const IdptTriangle *selected = &plot->selected;
  const uint64_t d = selected->c - selected->b;
  IdptResult *part = idpt_result_contains(plot->result, selected)
                         ? idpt_result_new_families(plot->result, (IdptInterval){d, d})
                         : NULL;
  if (part != NULL)
    return part;
  IdptQuery query = idpt_query_open();
  query.multiples = idpt_triangle_get(selected, IDPT_QUANTITY_GCD) > 1;
  query.bounds[IDPT_QUANTITY_A].max = query.multiples ? IDPT_MAX_MULTIPLES_A : IDPT_MAX_SIDE;
  query.bounds[IDPT_QUANTITY_C].max = IDPT_MAX_SIDE;
  query.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){d, d};
  return idpt_result_new(&query, error);
}

bool idpt_plot_pick_in_family(const IdptPlot *plot, const IdptFrame *frame, double x, double y,
                              IdptJob *job, IdptTriangle *triangle, GError **error)
{
  const IdptRect area = frame->area;
  g_autoptr(IdptResult) result = select_family(plot, error);
  IdptPlot family = *plot;
  family.result = result;
  return result != NULL && idpt_plot_pick(&family, frame, CLAMP(x, area.x, area.x + area.width),
                                          CLAMP(y, area.y, area.y + area.height),
                                          hypot(area.width, area.height), job, triangle, error);
}
