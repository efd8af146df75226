/* Every element and label is reduced to straight edges, an arc to a few chords. A label is then
 * tested in its own frame, where it is an upright box, by clipping each edge to it (Liang and
 * Barsky). */
#include "figure/sketch/sketch.h"

#define ARC_CHORDS 16

typedef struct {
  IdptVec from, to;
  const IdptLabel *label; /* whose box it belongs to, or NULL */
  bool may_cross_labels;  /* as the edge of a fill may */
} Edge;

static void add_polygon(GArray *edges, IdptPolygon polygon, Edge edge)
{
  for (unsigned i = 0; i < polygon.n_points; i++) {
    edge.from = polygon.points[i];
    edge.to = polygon.points[(i + 1) % polygon.n_points];
    g_array_append_val(edges, edge);
  }
}

static void add_arc(GArray *edges, const IdptSketchElement *arc, Edge edge)
{
  for (int i = 0; i <= ARC_CHORDS; i++) {
    const double angle = arc->from_angle + (arc->to_angle - arc->from_angle) * i / ARC_CHORDS;
    edge.from = edge.to;
    edge.to = idpt_vec_move(arc->path.points[0], (IdptVec){cos(angle), sin(angle)}, arc->radius);
    if (i > 0)
      g_array_append_val(edges, edge);
  }
}

static GArray *list_edges(const IdptSketch *sketch)
{
  GArray *edges = g_array_sized_new(FALSE, FALSE, sizeof(Edge), 256);
  for (unsigned i = 0; i < sketch->elements->len; i++) {
    const IdptSketchElement *element = &g_array_index(sketch->elements, IdptSketchElement, i);
    const Edge edge = {.may_cross_labels = element->pen.width == 0 || element->pen.behind_labels};
    if (element->kind == IDPT_ELEMENT_ARC)
      add_arc(edges, element, edge);
    else
      add_polygon(edges, element->path, edge);
  }
  for (unsigned i = 0; i < sketch->labels->len; i++) {
    const IdptLabel *label = &g_array_index(sketch->labels, IdptLabel, i);
    add_polygon(edges, idpt_label_get_box(label), (Edge){.label = label});
  }
  return edges;
}

typedef struct {
  double min, max;
} Interval;

/* Narrows `part` to the t for which from + t·(to − from) lies in `band`. False if there is none. */
static bool clip_to_band(double from, double to, Interval band, Interval *part)
{
  if (from == to)
    return from >= band.min && from <= band.max;
  const double enter = (band.min - from) / (to - from), leave = (band.max - from) / (to - from);
  part->min = MAX(part->min, MIN(enter, leave));
  part->max = MIN(part->max, MAX(enter, leave));
  return part->min <= part->max;
}

IdptRect idpt_sketch_get_bounds(const IdptSketch *sketch)
{
  g_autoptr(GArray) edges = list_edges(sketch);
  IdptVec min = {INFINITY, INFINITY}, max = {-INFINITY, -INFINITY};
  for (unsigned i = 0; i < edges->len; i++) {
    const IdptVec from = g_array_index(edges, Edge, i).from, to = g_array_index(edges, Edge, i).to;
    min = (IdptVec){MIN(min.x, MIN(from.x, to.x)), MIN(min.y, MIN(from.y, to.y))};
    max = (IdptVec){MAX(max.x, MAX(from.x, to.x)), MAX(max.y, MAX(from.y, to.y))};
  }
  return (IdptRect){min.x, min.y, max.x - min.x, max.y - min.y};
}

double idpt_sketch_get_right_edge(const IdptSketch *sketch, double top, double bottom)
{
  g_autoptr(GArray) edges = list_edges(sketch);
  double right = -INFINITY;
  for (unsigned i = 0; i < edges->len; i++) {
    const IdptVec from = g_array_index(edges, Edge, i).from, to = g_array_index(edges, Edge, i).to;
    Interval part = {0, 1};
    if (clip_to_band(from.y, to.y, (Interval){top, bottom}, &part))
      right = MAX(right, from.x + (to.x > from.x ? part.max : part.min) * (to.x - from.x));
  }
  return right;
}

static IdptVec in_frame_of(const IdptLabel *label, IdptVec point)
{
  const IdptVec offset = idpt_vec_between(label->centre, point), along = label->along;
  return (IdptVec){offset.x * along.x + offset.y * along.y,
                   offset.y * along.x - offset.x * along.y};
}

static bool touches(const Edge *edge, const IdptLabel *label)
{
  const IdptSize size = label->text->size;
  const IdptVec from = in_frame_of(label, edge->from), to = in_frame_of(label, edge->to);
  Interval part = {0, 1};
  return clip_to_band(from.x, to.x, (Interval){-size.width / 2, size.width / 2}, &part) &&
         clip_to_band(from.y, to.y, (Interval){-size.height / 2, size.height / 2}, &part);
}

static bool is_clear_of(const GArray *edges, const IdptLabel *label)
{
  for (unsigned i = 0; i < edges->len; i++) {
    const Edge *edge = &g_array_index(edges, Edge, i);
    if (edge->label != label && !edge->may_cross_labels && touches(edge, label))
      return false;
  }
  return true;
}

bool idpt_sketch_is_clear(const IdptSketch *sketch)
{
  g_autoptr(GArray) edges = list_edges(sketch);
  for (unsigned i = 0; i < sketch->labels->len; i++)
    if (!is_clear_of(edges, &g_array_index(sketch->labels, IdptLabel, i)))
      return false;
  return true;
}

bool idpt_sketch_has_room(const IdptSketch *sketch, const IdptLabel *label)
{
  g_autoptr(GArray) edges = list_edges(sketch);
  return is_clear_of(edges, label);
}
