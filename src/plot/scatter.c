#include "plot/scatter.h"

#include "core/region.h"
#include "plot/span.h"

GArray *idpt_scatter_collect(IdptResult *result, const IdptView *view, bool mirror, size_t most,
                             IdptJob *job, bool *complete, GError **error)
{
  g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(IdptPoint));
  IdptInterval across, up;
  *complete = true;
  if (!idpt_span_sides(view->a, &across) || !idpt_span_sides(view->b, &up))
    return g_steal_pointer(&points);

  for (int turned = 0; turned <= mirror && *complete; turned++) {
    const IdptBox box = turned ? (IdptBox){up, across} : (IdptBox){across, up};
    g_autoptr(GArray) triangles = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
    if (!idpt_result_collect(result, &box, most - points->len, job, triangles, complete, error))
      return NULL;
    for (guint i = 0; i < triangles->len; i++) {
      const IdptTriangle t = g_array_index(triangles, IdptTriangle, i);
      const IdptPoint point = {t, turned ? t.b : t.a, turned ? t.a : t.b};
      g_array_append_val(points, point);
    }
  }
  return g_steal_pointer(&points);
}
