#include "figure/parts.h"

static void clear_part(void *data)
{
  IdptFigurePart *part = data;
  g_free(part->markup);
  idpt_big_triangle_unref(part->triangle);
}

GArray *idpt_figure_parts_new(void)
{
  GArray *parts = g_array_new(FALSE, FALSE, sizeof(IdptFigurePart));
  g_array_set_clear_func(parts, clear_part);
  return parts;
}

void idpt_figure_parts_add(GArray *parts, IdptFigurePart part)
{
  if (parts != NULL)
    g_array_append_val(parts, part);
  else
    clear_part(&part);
}

/* Whether the position is near an edge or inside, where a ray crosses an odd number of edges. */
static bool covers(const IdptFigurePart *part, IdptVec position)
{
  const IdptPolygon *outline = &part->outline;
  bool inside = false;
  for (unsigned i = 0; i < outline->n_points; i++) {
    const IdptVec from = idpt_vec_between(position, outline->points[i]);
    const IdptVec to = idpt_vec_between(position, outline->points[(i + 1) % outline->n_points]);
    const IdptVec edge = idpt_vec_between(from, to);
    const double square = edge.x * edge.x + edge.y * edge.y;
    const double t = square > 0 ? -(from.x * edge.x + from.y * edge.y) / square : 0;
    const IdptVec nearest = idpt_vec_move(from, edge, CLAMP(t, 0, 1));
    if (hypot(nearest.x, nearest.y) <= part->margin)
      return true;
    if ((from.y > 0) != (to.y > 0) && from.x - from.y * edge.x / edge.y > 0)
      inside = !inside;
  }
  return inside;
}

const IdptFigurePart *idpt_figure_parts_pick(const GArray *parts, IdptVec position)
{
  for (unsigned i = parts->len; i-- > 0;)
    if (covers(&g_array_index(parts, IdptFigurePart, i), position))
      return &g_array_index(parts, IdptFigurePart, i);
  return NULL;
}
