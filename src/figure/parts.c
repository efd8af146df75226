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

static bool is_place(const IdptFigurePart *part)
{
  return part->role == IDPT_PART_PLACE || part->role == IDPT_PART_SELECTION;
}

const IdptFigurePart *idpt_figure_parts_pick(const GArray *parts, IdptVec position)
{
  const IdptFigurePart *nearest = NULL;
  double least = INFINITY;
  for (unsigned i = parts->len; i-- > 0;) {
    const IdptFigurePart *part = &g_array_index(parts, IdptFigurePart, i);
    if (!covers(part, position))
      continue;
    if (!is_place(part) || part->outline.n_points > 1)
      return nearest ?: part;
    const double distance = idpt_vec_distance(position, part->outline.points[0]);
    if (distance < least) {
      least = distance;
      nearest = part;
    }
  }
  return nearest;
}

IdptRect idpt_figure_part_get_box(const IdptFigurePart *part)
{
  IdptVec min = part->outline.points[0], max = min;
  for (unsigned i = 1; i < part->outline.n_points; i++) {
    const IdptVec point = part->outline.points[i];
    min = (IdptVec){MIN(min.x, point.x), MIN(min.y, point.y)};
    max = (IdptVec){MAX(max.x, point.x), MAX(max.y, point.y)};
  }
  return idpt_rect_grow((IdptRect){min.x, min.y, max.x - min.x, max.y - min.y}, part->margin);
}

static IdptVec centre_of(const IdptFigurePart *part)
{
  return idpt_rect_centre(idpt_figure_part_get_box(part));
}

/* How far a place is when going in this direction, where straying sideways counts double. */
static double distance_towards(const IdptFigurePart *from, const IdptFigurePart *to,
                               IdptVec direction)
{
  const IdptVec way = idpt_vec_between(centre_of(from), centre_of(to));
  const double ahead = way.x * direction.x + way.y * direction.y;
  return ahead > 1e-3 ? ahead + 2 * fabs(way.x * direction.y - way.y * direction.x) : INFINITY;
}

const IdptFigurePart *idpt_figure_parts_step(const GArray *parts, const IdptFigurePart *from,
                                             IdptVec direction)
{
  const IdptFigurePart *nearest = from;
  double least = INFINITY;
  for (unsigned i = 0; i < parts->len; i++) {
    const IdptFigurePart *part = &g_array_index(parts, IdptFigurePart, i);
    if (from == NULL && part->role == IDPT_PART_SELECTION)
      return part;
    if (from == NULL || !is_place(part))
      continue;
    const double distance = distance_towards(from, part, direction);
    if (distance < least) {
      least = distance;
      nearest = part;
    }
  }
  return nearest;
}
