/* Finding places for the labels of points. */
#pragma once

#include "plot/model/ink-map.h"

#include <stdbool.h>
#include <stddef.h>

/* A label, joined to its point by a straight line called its leader. */
typedef struct {
  IdptVec point;
  IdptRect box; /* the size is given, and the position is found */
  bool placed;
  bool shuns_ink; /* it would rather have a long leader than cover any */
} IdptCallout;

typedef struct {
  IdptRect area;         /* that the labels stay within */
  IdptRect reserved;     /* a part of it that they keep off; may be empty */
  double radius;         /* kept clear around each point */
  double gap;            /* between labels, and from the edge of the area */
  const IdptInkMap *ink; /* that they would rather not cover; or NULL */
} IdptPlacement;

/* Places labels so that none overlaps another or covers a point, with leaders that are short and
 * seldom cross. One that finds no room is not `placed`. True if all are, no leader runs under
 * a label, and few cross. The time is quadratic in their number. */
bool idpt_callouts_place(IdptCallout *callouts, size_t count, const IdptPlacement *placement);
/* Where the leader meets the label. */
IdptVec idpt_callout_joint(const IdptCallout *callout);
/* Places only the last of the labels, among the others as they stand. Returns how badly it fits,
 * on a scale that serves to compare points for it. */
double idpt_callouts_place_last(IdptCallout *callouts, size_t count,
                                const IdptPlacement *placement);
