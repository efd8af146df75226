/* The part of the (a, b) plane that a plot shows, and how it moves. */
#pragma once

#include "plot/model/axis.h"

/* a runs across and b runs up. */
typedef struct {
  IdptCoordInterval a, b;
} IdptView;

/* A place in a view, from (0, 0) at its bottom left to (1, 1) at its top right. */
typedef struct {
  double x, y;
} IdptPlace;

bool idpt_view_equal(const IdptView *one, const IdptView *other);

/* The view whose corners are these two places of the given one, which may lie outside it. Every
 * pan and zoom is one of these. It stays within the limits, and stops at the closest zoom. */
IdptView idpt_view_crop(const IdptView *view, bool log, IdptPlace from, IdptPlace to);
/* The view at time t, from 0 to 1, of an animated move, which zooms out on the way so that a long
 * move can be followed. At 1 it is exactly `to`. */
IdptView idpt_view_fly(const IdptView *from, const IdptView *to, bool log, double t);

/* "A0:A1,B0:B1". What is formatted parses back to exactly the same view. */
bool idpt_view_parse(const char *text, IdptView *view, GError **error);
char *idpt_view_format(const IdptView *view);
