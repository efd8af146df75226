/* Positions and shapes on a canvas, where y runs down. */
#pragma once

#include <math.h>

#define IDPT_MOST_POINTS 6

typedef struct {
  double x, y;
} IdptVec;

typedef struct {
  double width, height;
} IdptSize;

typedef struct {
  double x, y, width, height;
} IdptRect;

/* A closed polygon; with two points a line, and with one a point. */
typedef struct {
  unsigned n_points;
  IdptVec points[IDPT_MOST_POINTS];
} IdptPolygon;

/* `distance` times `direction` on from `start`. */
static inline IdptVec idpt_vec_move(IdptVec start, IdptVec direction, double distance)
{
  return (IdptVec){start.x + direction.x * distance, start.y + direction.y * distance};
}

static inline IdptVec idpt_vec_between(IdptVec from, IdptVec to)
{
  return idpt_vec_move(to, from, -1);
}

static inline IdptVec idpt_vec_middle(IdptVec from, IdptVec to)
{
  return idpt_vec_move(from, idpt_vec_between(from, to), 0.5);
}

static inline double idpt_vec_distance(IdptVec from, IdptVec to)
{
  return hypot(to.x - from.x, to.y - from.y);
}

static inline IdptVec idpt_rect_centre(IdptRect rect)
{
  return (IdptVec){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

/* The point itself if it is inside. */
static inline IdptVec idpt_rect_nearest(IdptRect rect, IdptVec point)
{
  const double right = rect.x + rect.width, bottom = rect.y + rect.height;
  return (IdptVec){point.x > right    ? right
                   : point.x < rect.x ? rect.x
                                      : point.x,
                   point.y > bottom   ? bottom
                   : point.y < rect.y ? rect.y
                                      : point.y};
}

static inline IdptRect idpt_rect_grow(IdptRect rect, double margin)
{
  return (IdptRect){rect.x - margin, rect.y - margin, rect.width + 2 * margin,
                    rect.height + 2 * margin};
}

/* The square around a circle. */
static inline IdptRect idpt_rect_around(IdptVec centre, double radius)
{
  return idpt_rect_grow((IdptRect){centre.x, centre.y, 0, 0}, radius);
}

static inline IdptPolygon idpt_rect_to_polygon(IdptRect rect)
{
  const double right = rect.x + rect.width, bottom = rect.y + rect.height;
  return (IdptPolygon){4, {{rect.x, rect.y}, {right, rect.y}, {right, bottom}, {rect.x, bottom}}};
}
