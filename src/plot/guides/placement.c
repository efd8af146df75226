/* Each label in turn takes the cheapest free place on widening circles around its point. A place
 * costs the length of its leader, and more for the ink that it hides and for each thing that a
 * leader would cross. A label that is left crossing another then chooses again, ahead of that one.
 * This is tried with the crowded points first, which others' labels might shut in, and with them
 * last; the cheaper outcome stays.
 */
#include "plot/guides/placement.h"

#include <glib.h>
#include <string.h>

enum {
  N_DIRECTIONS = 32,
  N_ROUNDS = 2,
};

/* From one circle to the next. */
#define WIDENING 1.25
/* Costs, in radii of leader. */
#define COST_THROUGH_LABEL 1e4
#define COST_CROSSING 40.0
#define COST_THROUGH_POINT 30.0
#define COST_LEFT_OUT 1e8
/* Of hiding ink. A few points are nearly as bad as many, so it is reached at this share. */
#define COST_ON_INK 14.0
#define MUCH_INK 0.15
#define COST_ON_SHUNNED_INK 100.0
/* Of pointing away from the lower right, where a plot has the fewest triangles. */
#define COST_TURNING 1.0
/* Labels that cost more than this on average are a tangle. */
#define MOST_MEAN_COST 30.0

typedef struct {
  IdptCallout *callouts;
  size_t count;
  const IdptPlacement *placement;
  IdptVec directions[N_DIRECTIONS];
} Layout;

IdptVec idpt_callout_joint(const IdptCallout *callout)
{
  return idpt_rect_nearest(callout->box, callout->point);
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
  const IdptRect padded = idpt_rect_grow(box, placement->gap);
  for (const IdptCallout *other = layout->callouts; other < layout->callouts + layout->count;
       other++)
    if ((other->placed && overlap(padded, other->box)) ||
        overlap(box, idpt_rect_around(other->point, placement->radius)))
      return false;
  return placement->reserved.width == 0 || !overlap(padded, placement->reserved);
}

static double cost_between(const Layout *layout, const IdptCallout *one, const IdptCallout *other)
{
  const double margin = layout->placement->gap / 2;
  const IdptVec first[2] = {one->point, idpt_callout_joint(one)};
  const IdptVec second[2] = {other->point, idpt_callout_joint(other)};
  return COST_THROUGH_LABEL * (passes_through(first, idpt_rect_grow(other->box, margin)) +
                               passes_through(second, idpt_rect_grow(one->box, margin))) +
         COST_CROSSING *
             (separates(first, second[0], second[1]) && separates(second, first[0], first[1]));
}

/* Of giving this box to one of the layout's labels. */
static double cost_of(const Layout *layout, const IdptCallout *callout, IdptRect box)
{
  const double radius = layout->placement->radius;
  const IdptCallout trial = {callout->point, box, .placed = true};
  const IdptVec leader[2] = {trial.point, idpt_callout_joint(&trial)};
  double cost = idpt_vec_distance(leader[0], leader[1]) / radius;
  if (layout->placement->ink != NULL)
    cost += (callout->shuns_ink ? COST_ON_SHUNNED_INK : COST_ON_INK) *
            sqrt(fmin(idpt_ink_map_get_share(layout->placement->ink, box) / MUCH_INK, 1));
  for (const IdptCallout *other = layout->callouts; other < layout->callouts + layout->count;
       other++)
    if (other != callout)
      cost +=
          COST_THROUGH_POINT * passes_through(leader, idpt_rect_around(other->point, radius / 2)) +
          (other->placed ? cost_between(layout, &trial, other) : 0);
  return cost;
}

static double total_cost(const Layout *layout)
{
  double cost = 0;
  for (const IdptCallout *callout = layout->callouts; callout < layout->callouts + layout->count;
       callout++)
    cost += callout->placed ? cost_of(layout, callout, callout->box) : COST_LEFT_OUT;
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

/* For a label that has no place yet. */
static void place(const Layout *layout, IdptCallout *callout)
{
  const double radius = layout->placement->radius;
  const IdptRect area = idpt_rect_grow(layout->placement->area, -layout->placement->gap);
  const double farthest = hypot(area.width, area.height) / radius;
  if (callout->box.width > area.width || callout->box.height > area.height)
    return;

  double least = INFINITY;
  for (int circle = 0; 2 * pow(WIDENING, circle) < fmin(least, farthest); circle++) {
    const double distance = 2 * pow(WIDENING, circle) * radius;
    for (size_t i = 0; i < N_DIRECTIONS; i++) {
      const IdptVec direction = layout->directions[i];
      const IdptRect box = box_at(callout, direction, distance, area);
      if (!is_free(layout, box))
        continue;
      const double cost = cost_of(layout, callout, box) +
                          COST_TURNING * (1 - 0.8 * direction.x - 0.6 * direction.y);
      if (cost < least) {
        least = cost;
        callout->box = box;
      }
    }
  }
  callout->placed = isfinite(least);
}

typedef struct {
  IdptCallout *callout;
  double crowding;
} Turn;

static int compare_turns(const void *one, const void *other)
{
  const double first = ((const Turn *)one)->crowding, second = ((const Turn *)other)->crowding;
  return (first < second) - (first > second);
}

static GArray *order_turns(const Layout *layout)
{
  GArray *turns = g_array_new(FALSE, FALSE, sizeof(Turn));
  for (size_t i = 0; i < layout->count; i++) {
    Turn turn = {&layout->callouts[i], 0};
    for (size_t j = 0; j < layout->count; j++) {
      const double apart = idpt_vec_distance(turn.callout->point, layout->callouts[j].point);
      turn.crowding += 1 / (layout->placement->radius + apart);
    }
    g_array_append_val(turns, turn);
  }
  g_array_sort(turns, compare_turns);
  return turns;
}

/* Lets a label choose ahead of the one that it crosses worst, if that comes out cheaper. */
static void untangle(const Layout *layout, IdptCallout *callout)
{
  IdptCallout *rival = NULL;
  double worst = 0;
  for (IdptCallout *other = layout->callouts; other < layout->callouts + layout->count; other++) {
    const double cost = other != callout ? cost_between(layout, callout, other) : 0;
    if (cost > worst) {
      worst = cost;
      rival = other;
    }
  }
  if (rival == NULL)
    return;
  const IdptCallout before[2] = {*callout, *rival};
  const double cost = total_cost(layout);
  callout->placed = rival->placed = false;
  place(layout, callout);
  place(layout, rival);
  if (total_cost(layout) > cost) {
    *callout = before[0];
    *rival = before[1];
  }
}

/* Returns the cost of the outcome. */
static double place_all(const Layout *layout, const GArray *turns, bool backwards)
{
  const size_t count = layout->count;
  for (size_t i = 0; i < count; i++)
    layout->callouts[i].placed = false;
  for (size_t i = 0; i < count; i++)
    place(layout, g_array_index(turns, Turn, backwards ? count - 1 - i : i).callout);
  for (int round = 0; round < N_ROUNDS && total_cost(layout) < COST_LEFT_OUT; round++)
    for (size_t i = 0; i < count; i++)
      untangle(layout, &layout->callouts[i]);
  return total_cost(layout);
}

static Layout make_layout(IdptCallout *callouts, size_t count, const IdptPlacement *placement)
{
  Layout layout = {callouts, count, .placement = placement};
  for (size_t i = 0; i < N_DIRECTIONS; i++) {
    const double angle = 2 * G_PI * (double)i / N_DIRECTIONS;
    layout.directions[i] = (IdptVec){cos(angle), sin(angle)};
  }
  return layout;
}

double idpt_callouts_place_last(IdptCallout *callouts, size_t count, const IdptPlacement *placement)
{
  const Layout layout = make_layout(callouts, count, placement);
  IdptCallout *last = &callouts[count - 1];
  last->placed = false;
  place(&layout, last);
  return last->placed ? cost_of(&layout, last, last->box) : COST_LEFT_OUT;
}

bool idpt_callouts_place(IdptCallout *callouts, size_t count, const IdptPlacement *placement)
{
  const Layout layout = make_layout(callouts, count, placement);
  g_autoptr(GArray) turns = order_turns(&layout);
  const double cost = place_all(&layout, turns, false);
  g_autofree IdptCallout *first = g_memdup2(callouts, count * sizeof *callouts);
  if (place_all(&layout, turns, true) > cost)
    memcpy(callouts, first, count * sizeof *callouts);
  return total_cost(&layout) <= MOST_MEAN_COST * (double)count;
}
