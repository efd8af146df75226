/* Every mark and label is reduced to straight edges, an arc to a few chords. A label is then tested
 * in its own frame, where it is an upright box, by clipping each edge to it (Liang and Barsky). */
#include "figure/sketch/bounds.h"

#define ARC_CHORDS 16

typedef void (*EdgeVisitor)(IdptVec from, IdptVec to, void *data);

static void visit_polygon(IdptPolygon polygon, EdgeVisitor visit, void *data)
{
  for (unsigned i = 0; i < polygon.n_points; i++)
    visit(polygon.points[i], polygon.points[(i + 1) % polygon.n_points], data);
}

static void visit_mark(const IdptMark *mark, EdgeVisitor visit, void *data)
{
  if (mark->shape != IDPT_MARK_ARC) {
    visit_polygon(mark->path, visit, data);
    return;
  }
  IdptVec last = {0};
  for (int i = 0; i <= ARC_CHORDS; i++) {
    const double angle = mark->from_angle + (mark->to_angle - mark->from_angle) * i / ARC_CHORDS;
    const IdptVec next =
        idpt_vec_move(mark->path.points[0], (IdptVec){cos(angle), sin(angle)}, mark->radius);
    if (i > 0)
      visit(last, next, data);
    last = next;
  }
}

static void visit_all(const IdptSketch *sketch, EdgeVisitor visit, void *data)
{
  for (unsigned i = 0; i < sketch->marks->len; i++)
    visit_mark(&g_array_index(sketch->marks, IdptMark, i), visit, data);
  for (unsigned i = 0; i < sketch->labels->len; i++)
    visit_polygon(idpt_label_get_box(&g_array_index(sketch->labels, IdptLabel, i)), visit, data);
}

typedef struct {
  double min, max;
} Interval;

static void include(Interval *interval, double value)
{
  interval->min = MIN(interval->min, value);
  interval->max = MAX(interval->max, value);
}

/* Narrows `part`, an interval of t, to where from + t·(to − from) lies in `band`. False if nowhere.
 */
static bool clip_to_band(double from, double to, Interval band, Interval *part)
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
  Interval *axes = data;
  include(&axes[0], from.x);
  include(&axes[0], to.x);
  include(&axes[1], from.y);
  include(&axes[1], to.y);
}

IdptRect idpt_sketch_get_bounds(const IdptSketch *sketch)
{
  Interval axes[2] = {{INFINITY, -INFINITY}, {INFINITY, -INFINITY}};
  visit_all(sketch, add_to_bounds, axes);
  return (IdptRect){axes[0].min, axes[1].min, axes[0].max - axes[0].min, axes[1].max - axes[1].min};
}

typedef struct {
  Interval y, x; /* x covers all that lies within y */
} Band;

static void add_to_band(IdptVec from, IdptVec to, void *data)
{
  Band *band = data;
  Interval part = {0, 1};
  if (!clip_to_band(from.y, to.y, band->y, &part))
    return;
  include(&band->x, from.x + part.min * (to.x - from.x));
  include(&band->x, from.x + part.max * (to.x - from.x));
}

double idpt_sketch_get_right_edge(const IdptSketch *sketch, double top, double bottom)
{
  Band band = {{top, bottom}, {INFINITY, -INFINITY}};
  visit_all(sketch, add_to_band, &band);
  return band.x.max;
}

typedef struct {
  const IdptLabel *label;
  bool touched;
} OverlapTest;

static IdptVec in_frame_of(const IdptLabel *label, IdptVec point)
{
  const IdptVec offset = idpt_vec_between(label->centre, point), along = label->along;
  return (IdptVec){offset.x * along.x + offset.y * along.y,
                   offset.y * along.x - offset.x * along.y};
}

static void test_edge(IdptVec from, IdptVec to, void *data)
{
  OverlapTest *test = data;
  const IdptSize size = test->label->text->size;
  from = in_frame_of(test->label, from);
  to = in_frame_of(test->label, to);
  Interval part = {0, 1};
  if (clip_to_band(from.x, to.x, (Interval){-size.width / 2, size.width / 2}, &part) &&
      clip_to_band(from.y, to.y, (Interval){-size.height / 2, size.height / 2}, &part))
    test->touched = true;
}

bool idpt_sketch_is_clear(const IdptSketch *sketch)
{
  for (unsigned i = 0; i < sketch->labels->len; i++) {
    OverlapTest test = {.label = &g_array_index(sketch->labels, IdptLabel, i)};
    for (unsigned j = 0; j < sketch->labels->len; j++)
      if (j != i)
        visit_polygon(idpt_label_get_box(&g_array_index(sketch->labels, IdptLabel, j)), test_edge,
                      &test);
    for (unsigned j = 0; j < sketch->marks->len; j++) {
      const IdptMark *mark = &g_array_index(sketch->marks, IdptMark, j);
      if (mark->pen.width > 0)
        visit_mark(mark, test_edge, &test);
    }
    if (test.touched)
      return false;
  }
  return true;
}
