/* Each view of a zoom lies within those before it, so the number of triangles only falls with the
 * depth, and the stop is found by bisection. */
#include "plot/zoom.h"

#include "plot/fit.h"
#include "plot/points/scatter.h"

#include <math.h>

/* A double holds the corners of a view this much deeper to well within a pixel. */
#define LONGEST_STEP 8.0
/* From the widest view to past the closest. */
#define DEEPEST 44.0
#define PRECISION 0.02
/* The stop comes this much early, so that the last triangle is not on the very edge. */
#define MARGIN 0.2
/* How many times as long as a fitted axis the zooming out goes. */
#define WIDEST 4.0

IdptView idpt_zoom_get_view(const IdptZoom *zoom, double depth)
{
  const IdptPlace anchor = zoom->anchor;
  IdptView view = zoom->view;
  for (double left = fmin(depth, DEEPEST); left != 0;) {
    const double step = fmin(left, LONGEST_STEP);
    const double width = exp(-step * zoom->across), height = exp(-step * zoom->up);
    const IdptPlace from = {anchor.x * (1 - width), anchor.y * (1 - height)};
    view = idpt_view_crop(&view, zoom->log, from, (IdptPlace){from.x + width, from.y + height});
    left -= step;
  }
  return view;
}

/* Along one axis: the place to zoom about, and the depth to reach. */
static double aim(double one, double other, double *anchor)
{
  const double start = CLAMP(fmin(one, other), 0, 1);
  const double width = CLAMP(fmax(one, other), 0, 1) - start;
  const bool narrows = width > 0 && width < 1;
  *anchor = narrows ? start / (1 - width) : 0.5;
  return narrows ? -log(width) : 0;
}

double idpt_zoom_aim_at_box(IdptZoom *zoom, IdptPlace one, IdptPlace other)
{
  const double across = aim(one.x, other.x, &zoom->anchor.x);
  const double up = aim(one.y, other.y, &zoom->anchor.y);
  const double depth = fmax(across, up);
  zoom->across = depth > 0 ? across / depth : 1;
  zoom->up = depth > 0 ? up / depth : 1;
  return depth;
}

/* Counts no further than a handful. */
static bool count_at(const IdptZoom *zoom, const IdptPlot *plot, double depth, IdptJob *job,
                     size_t *count, GError **error)
{
  const IdptView view = idpt_zoom_get_view(zoom, depth);
  bool complete;
  g_autoptr(GArray) points = idpt_scatter_collect(plot->result, &view, plot->options.mirror,
                                                  IDPT_HANDFUL, job, &complete, error);
  *count = points != NULL ? points->len : 0;
  return points != NULL;
}

bool idpt_zoom_find_stop(const IdptZoom *zoom, const IdptPlot *plot, double least, IdptJob *job,
                         double *stop, GError **error)
{
  size_t count;
  if (!count_at(zoom, plot, least, job, &count, error))
    return false;
  const size_t kept = count == IDPT_HANDFUL ? count : MIN(count, 1);
  double low = least, high = DEEPEST;
  while (kept > 0 && high - low > PRECISION) {
    const double middle = (low + high) / 2;
    if (!count_at(zoom, plot, middle, job, &count, error))
      return false;
    *(count >= kept ? &low : &high) = middle;
  }
  *stop = high < DEEPEST ? fmax(low - MARGIN, least) : INFINITY;
  return true;
}

static double depth_at_widest(IdptCoordInterval axis, IdptCoordInterval fitted, bool log_axis,
                              double rate)
{
  return rate > 0 ? log(idpt_axis_length(axis, log_axis) /
                        (WIDEST * idpt_axis_length(fitted, log_axis))) /
                        rate
                  : 0;
}

double idpt_zoom_find_outer_stop(const IdptZoom *zoom, const IdptPlot *plot)
{
  const IdptView fitted = idpt_fit_result(plot);
  return fmin(0, fmin(depth_at_widest(zoom->view.a, fitted.a, zoom->log, zoom->across),
                      depth_at_widest(zoom->view.b, fitted.b, zoom->log, zoom->up)));
}
