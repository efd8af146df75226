/* Zooming about a fixed place, and how far that can go before the triangles run out. */
#pragma once

#include "plot/model/content.h"

enum {
  IDPT_HANDFUL = 5
};

/* At depth t, the view has been magnified by e^(t·across) along a, and by e^(t·up) along b. */
typedef struct {
  IdptView view; /* at depth 0 */
  bool log;
  IdptPlace anchor;  /* within the view; what is there stays there */
  double across, up; /* from 0 to 1 */
} IdptZoom;

IdptView idpt_zoom_get_view(const IdptZoom *zoom, double depth);
/* Aims the zoom at the part of its view between two corners. Returns the depth that shows it. */
double idpt_zoom_aim_at_box(IdptZoom *zoom, IdptPlace one, IdptPlace other);

/* The greatest depth from `least` on that keeps a handful of triangles well within the view. A view
 * that starts with fewer keeps one, and one that starts empty has no stop: INFINITY. */
bool idpt_zoom_find_stop(const IdptZoom *zoom, const IdptPlot *plot, double least, IdptJob *job,
                         double *stop, GError **error);

/* The depth, 0 or less, past which zooming out shows only more empty plane: each axis that the zoom
 * changes is then a few times as long as when the plot is fitted. */
double idpt_zoom_find_outer_stop(const IdptZoom *zoom, const IdptPlot *plot);
