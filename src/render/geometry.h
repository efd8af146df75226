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
