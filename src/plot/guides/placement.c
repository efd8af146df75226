/* Each label in turn takes the cheapest free place on widening circles around its point. A place
 * costs the length of its leader, and more for each thing that a leader would cross. The labels
 * then choose again, since the early ones chose without knowing of the later. */
#include "plot/guides/placement.h"

#include <glib.h>

enum {
  N_DIRECTIONS = 32,
  N_ROUNDS = 3,
};

/* From one circle to the next. */
#define WIDENING 1.25
/* Costs, in radii of leader. */
#define COST_THROUGH_LABEL 150.0
#define COST_CROSSING 40.0
#define COST_THROUGH_POINT 8.0
/* Of pointing away from the lower right, where a plot has the fewest triangles. */
#define COST_TURNING 1.0

typedef struct {
  IdptCallout *callouts;
  size_t count;
  const IdptPlacement *placement;
  IdptVec directions[N_DIRECTIONS];
} Layout;

static IdptVec nearest_in(IdptRect box, IdptVec point)
{
  return (IdptVec){CLAMP(point.x, box.x, box.x + box.width),
                   CLAMP(point.y, box.y, box.y + box.height)};
}

IdptVec idpt_callout_joint(const IdptCallout *callout)
{
  return nearest_in(callout->box, callout->point);
}

static IdptRect grow(IdptRect box, double margin)
{
  return (IdptRect){box.x - margin, box.y - margin, box.width + 2 * margin,
                    box.height + 2 * margin};
}

static IdptRect box_around(IdptVec point, double radius)
{
  return grow((IdptRect){point.x, point.y, 0, 0}, radius);
}

static bool overlap(IdptRect one, IdptRect other)
{
  return one.x < other.x + other.width && other.x < one.x + one.width &&
         one.y < other.y + other.height && other.y < one.y + one.height;
}

/* Whether two points lie on opposite sides of the line through a leader. */
static bool separates(const IdptVec leader[2], IdptVec one, IdptVec other)
{
  const IdptVec along = idpt_vec_between(leader[0], leader[1]);
  const IdptVec u = idpt_vec_between(leader[0], one), v = idpt_vec_between(leader[0], other);
  return (along.x * u.y - along.y * u.x) * (along.x * v.y - along.y * v.x) < 0;
}

static bool passes_through(const IdptVec leader[2], IdptRect box)
{
  const IdptRect bounds = {MIN(leader[0].x, leader[1].x), MIN(leader[0].y, leader[1].y),
                           fabs(leader[1].x - leader[0].x), fabs(leader[1].y - leader[0].y)};
  const double right = box.x + box.width, bottom = box.y + box.height;
  return overlap(bounds, box) &&
         (separates(leader, (IdptVec){box.x, box.y}, (IdptVec){right, bottom}) ||
          separates(leader, (IdptVec){right, box.y}, (IdptVec){box.x, bottom}));
}

static bool is_free(const Layout *layout, IdptRect box)
{
  const IdptPlacement *placement = layout->placement;
  const IdptRect padded = grow(box, placement->gap);
  for (const IdptCallout *other = layout->callouts; other < layout->callouts + layout->count;
       other++)
    if ((other->placed && overlap(padded, other->box)) ||
        overlap(box, box_around(other->point, placement->radius)))
      return false;
  return placement->reserved.width == 0 || !overlap(padded, placement->reserved);
}

/* In radii. */
static double cost_of(const Layout *layout, const IdptCallout *callout)
{
  const double radius = layout->placement->radius, gap = layout->placement->gap;
  const IdptVec leader[2] = {callout->point, idpt_callout_joint(callout)};
  double cost = hypot(leader[1].x - leader[0].x, leader[1].y - leader[0].y) / radius;
  for (const IdptCallout *other = layout->callouts; other < layout->callouts + layout->count;
       other++) {
    cost += COST_THROUGH_POINT * passes_through(leader, box_around(other->point, radius / 2));
    if (!other->placed)
      continue;
    const IdptVec theirs[2] = {other->point, idpt_callout_joint(other)};
    cost += COST_THROUGH_LABEL * (passes_through(leader, grow(other->box, gap / 2)) +
                                  passes_through(theirs, grow(callout->box, gap / 2))) +
            COST_CROSSING * (separates(leader, theirs[0], theirs[1]) &&
                             separates(theirs, leader[0], leader[1]));
  }
  return cost;
}

/* The label's box on the far side of a spot from its point, pushed into the area. */
static IdptRect box_at(const IdptCallout *callout, IdptVec direction, double distance,
                       IdptRect area)
{
  const IdptVec spot = idpt_vec_move(callout->point, direction, distance);
  IdptRect box = callout->box;
  box.x = spot.x + (CLAMP(3 * direction.x, -1, 1) - 1) * box.width / 2;
  box.y = spot.y + (CLAMP(1.5 * direction.y, -1, 1) - 1) * box.height / 2;
  box.x = CLAMP(box.x, area.x, area.x + area.width - box.width);
  box.y = CLAMP(box.y, area.y, area.y + area.height - box.height);
  return box;
}

static void place(const Layout *layout, IdptCallout *callout)
{
  const double radius = layout->placement->radius;
  const IdptRect area = grow(layout->placement->area, -layout->placement->gap);
  const double farthest = hypot(area.width, area.height) / radius;
  IdptCallout trial = *callout;
  callout->placed = false;
  if (trial.box.width > area.width || trial.box.height > area.height)
    return;

  /* The place that it had is still free. */
  double least = trial.placed ? cost_of(layout, &trial) + 2 * COST_TURNING : INFINITY;
  for (int circle = 0; 2 * pow(WIDENING, circle) < fmin(least, farthest); circle++) {
    const double distance = 2 * pow(WIDENING, circle) * radius;
    for (size_t i = 0; i < N_DIRECTIONS; i++) {
      const IdptVec direction = layout->directions[i];
      trial.box = box_at(callout, direction, distance, area);
      if (!is_free(layout, trial.box))
        continue;
      const double cost =
          cost_of(layout, &trial) + COST_TURNING * (1 - 0.8 * direction.x - 0.6 * direction.y);
      if (cost < least) {
        least = cost;
        callout->box = trial.box;
      }
    }
  }
  callout->placed = isfinite(least);
}

size_t idpt_callouts_place(IdptCallout *callouts, size_t count, const IdptPlacement *placement)
{
  Layout layout = {callouts, count, .placement = placement};
  for (size_t i = 0; i < N_DIRECTIONS; i++) {
    const double angle = 2 * G_PI * (double)i / N_DIRECTIONS;
    layout.directions[i] = (IdptVec){cos(angle), sin(angle)};
  }
  for (size_t i = 0; i < count; i++)
    callouts[i].placed = false;

  size_t left_out = 0;
  for (int round = 0; round < N_ROUNDS && left_out == 0; round++)
    for (size_t i = 0; i < count; i++) {
      place(&layout, &callouts[i]);
      left_out += !callouts[i].placed;
    }
  return left_out;
}
