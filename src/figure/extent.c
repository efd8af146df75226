/* Every mark and label is reduced to straight edges, an arc to a few chords. A label is then tested
 * in its own frame, where it is an upright box, by clipping each edge to it (Liang and Barsky). */
#include "figure/extent.h"

enum {
  ARC_CHORDS = 16
};

typedef void (*EdgeVisitor)(IdptVec from, IdptVec to, void *data);

static void visit_ring(const IdptVec *points, unsigned n_points, EdgeVisitor visit, void *data)
{
  for (unsigned i = 0; i < n_points; i++)
    visit(points[i], points[(i + 1) % n_points], data);
}

static void visit_mark(const IdptMark *mark, EdgeVisitor visit, void *data)
{
  if (mark->shape != IDPT_MARK_ARC) {
    visit_ring(mark->points, mark->n_points, visit, data);
    return;
  }
  IdptVec last = {0};
  for (int i = 0; i <= ARC_CHORDS; i++) {
    const double angle = mark->from_angle + (mark->to_angle - mark->from_angle) * i / ARC_CHORDS;
    const IdptVec next =
        idpt_vec_move(mark->points[0], (IdptVec){cos(angle), sin(angle)}, mark->radius);
    if (i > 0)
      visit(last, next, data);
    last = next;
  }
}

static void visit_label(const IdptLabel *label, EdgeVisitor visit, void *data)
{
  IdptVec corners[4];
  idpt_label_get_corners(label, corners);
  visit_ring(corners, 4, visit, data);
}

static void visit_all(const IdptSketch *sketch, EdgeVisitor visit, void *data)
{
  for (unsigned i = 0; i < sketch->marks->len; i++)
    visit_mark(&g_array_index(sketch->marks, IdptMark, i), visit, data);
  for (unsigned i = 0; i < sketch->labels->len; i++)
    visit_label(&g_array_index(sketch->labels, IdptLabel, i), visit, data);
}

typedef struct {
  double min, max;
} Span;

static void span_add(Span *span, double value)
{
  span->min = MIN(span->min, value);
  span->max = MAX(span->max, value);
}

/* Narrows `part`, a range of t, to where from + t·(to − from) lies in `band`. False if nowhere. */
static bool clip_to_band(double from, double to, Span band, Span *part)
{
  if (from == to)
    return from >= band.min && from <= band.max;
  const double enter = (band.min - from) / (to - from), leave = (band.max - from) / (to - from);
  part->min = MAX(part->min, MIN(enter, leave));
  part->max = MIN(part->max, MAX(enter, leave));
  return part->min <= part->max;
}

static void add_to_bounds(IdptVec from, IdptVec to, void *data)
{
  Span *spans = data;
  span_add(&spans[0], from.x);
  span_add(&spans[0], to.x);
  span_add(&spans[1], from.y);
  span_add(&spans[1], to.y);
}

IdptRect idpt_sketch_get_bounds(const IdptSketch *sketch)
{
  Span spans[2] = {{INFINITY, -INFINITY}, {INFINITY, -INFINITY}};
  visit_all(sketch, add_to_bounds, spans);
  return (IdptRect){spans[0].min, spans[1].min, spans[0].max - spans[0].min,
                    spans[1].max - spans[1].min};
}

typedef struct {
  Span heights, reach;
} Band;

static void add_to_band(IdptVec from, IdptVec to, void *data)
{
  Band *band = data;
  Span part = {0, 1};
  if (!clip_to_band(from.y, to.y, band->heights, &part))
    return;
  span_add(&band->reach, from.x + part.min * (to.x - from.x));
  span_add(&band->reach, from.x + part.max * (to.x - from.x));
}

double idpt_sketch_get_right_edge(const IdptSketch *sketch, double top, double bottom)
{
  Band band = {{top, bottom}, {INFINITY, -INFINITY}};
  visit_all(sketch, add_to_band, &band);
  return band.reach.max;
}

typedef struct {
  const IdptLabel *label;
  bool touched;
} Probe;

static IdptVec in_frame_of(const IdptLabel *label, IdptVec point)
{
  const IdptVec offset = idpt_vec_between(label->centre, point), along = label->along;
  return (IdptVec){offset.x * along.x + offset.y * along.y,
                   offset.y * along.x - offset.x * along.y};
}

static void probe_edge(IdptVec from, IdptVec to, void *data)
{
  Probe *probe = data;
  const IdptSize size = probe->label->words->size;
  from = in_frame_of(probe->label, from);
  to = in_frame_of(probe->label, to);
  Span part = {0, 1};
  if (clip_to_band(from.x, to.x, (Span){-size.width / 2, size.width / 2}, &part) &&
      clip_to_band(from.y, to.y, (Span){-size.height / 2, size.height / 2}, &part))
    probe->touched = true;
}

bool idpt_sketch_is_clear(const IdptSketch *sketch)
{
  for (unsigned i = 0; i < sketch->labels->len; i++) {
    Probe probe = {.label = &g_array_index(sketch->labels, IdptLabel, i)};
    for (unsigned j = 0; j < sketch->labels->len; j++)
      if (j != i)
        visit_label(&g_array_index(sketch->labels, IdptLabel, j), probe_edge, &probe);
    for (unsigned j = 0; j < sketch->marks->len; j++) {
      const IdptMark *mark = &g_array_index(sketch->marks, IdptMark, j);
      if (mark->pen.width > 0)
        visit_mark(mark, probe_edge, &probe);
    }
    if (probe.touched)
      return false;
  }
  return true;
}
