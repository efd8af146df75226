/* The outline of a scope in the plane of x = √d and y = √(c − a), where a family is a vertical line
 * and each bound is a curve. Its answers are in floating point and only ever rule families out,
 * with a margin for rounding; whatever they leave is decided in integers. */
#pragma once

#include "core/lane.h"
#include "core/scope.h"

/* The curve that parts values up to `value` from those above. */
typedef struct {
  IdptWide value;
  double level; /* the same, rounded */
  IdptQuantity quantity;
} IdptEdge;

typedef struct {
  size_t n;
  IdptEdge items[IDPT_N_QUANTITIES];
} IdptEdges;

typedef struct {
  const IdptScope *scope;
  IdptLane lanes;
  IdptInterval d;         /* holds every match; starts above 0 */
  IdptEdges upper, lower; /* the matches lie on or below the first, and above the second */
  IdptEdges origin;       /* the lower edges from which per_family counts */
  double reach[2];        /* at most how many r it then spans, in the odd and even lanes */
} IdptOutline;

/* The scope has an upper bound on something other than d, and outlives the outline. */
void idpt_outline_init(IdptOutline *outline, const IdptScope *scope);
/* Narrows outline->d to the families that cross the outline. False if none does. */
bool idpt_outline_confine(IdptOutline *outline);

/* The edge's y at x, in a lane whose r are `pitch` apart. */
double idpt_edge_height(const IdptEdge *edge, double pitch, double x);

/* A slanted strip that holds every match between two values of x. */
typedef struct {
  double top[2];  /* the y of its upper side at both ends */
  double width;   /* below 0 if there can be no match */
  double bend;    /* the part of the width that is due to curvature */
  double opening; /* the height of the outline at the first end; below 0 outside it */
} IdptStrip;

IdptStrip idpt_outline_strip(const IdptOutline *outline, IdptLane lane, double x0, double x1);
/* A y above which per_family leaves no match between two values of x. */
double idpt_outline_ceiling(const IdptOutline *outline, IdptLane lane, double x0, double x1);

/* A span that holds the quantity for every match, and little more. False if there is no match. */
bool idpt_scope_extent(const IdptScope *scope, IdptQuantity quantity, IdptWideInterval *extent);
