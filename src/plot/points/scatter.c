#include "plot/points/scatter.h"

#include "core/region.h"

GArray *idpt_scatter_collect(IdptResult *result, const IdptView *view, bool mirror, size_t most,
                             IdptJob *job, bool *complete, GError **error)
{
  g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(IdptPoint));
  IdptInterval across, up;
  *complete = true;
  if (!idpt_axis_sides(view->a, &across) || !idpt_axis_sides(view->b, &up))
    return g_steal_pointer(&points);

  for (int mirrored = 0; mirrored <= mirror && *complete; mirrored++) {
    const IdptBox box = mirrored ? (IdptBox){up, across} : (IdptBox){across, up};
    g_autoptr(GArray) triangles = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
    if (!idpt_result_collect(result, &box, most - points->len, job, triangles, complete, error))
      return NULL;
    for (guint i = 0; i < triangles->len; i++) {
      const IdptTriangle t = g_array_index(triangles, IdptTriangle, i);
      const IdptPoint point = {t, mirrored ? t.b : t.a, mirrored ? t.a : t.b};
      g_array_append_val(points, point);
    }
  }
  return g_steal_pointer(&points);
}

IdptResult *idpt_scatter_restrict(const IdptPlot *plot, IdptInterval d)
{
  const bool possible =
      d.min <= d.max && d.min <= plot->summary.d.max && d.max >= plot->summary.d.min;
  return possible ? idpt_result_new_families(plot->result, d) : NULL;
}

bool idpt_scatter_has_families(const IdptPlot *plot, const IdptView *view, IdptInterval d,
                               IdptJob *job, bool *found, GError **error)
{
  g_autoptr(IdptResult) part = idpt_scatter_restrict(plot, d);
  *found = false;
  if (part == NULL)
    return true;
  bool complete;
  g_autoptr(GArray) points =
      idpt_scatter_collect(part, view, plot->options.mirror, 1, job, &complete, error);
  *found = points != NULL && points->len > 0;
  return points != NULL;
}
