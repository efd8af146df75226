/* What a layer holds, for the files that make and draw it. */
#pragma once

#include "plot/layer.h"

struct IdptLayer {
  IdptFrame frame;
  double density;
  double point_size;
  GArray *dots;           /* of IdptDot; NULL for a raster */
  cairo_surface_t *image; /* NULL for dots kept as shapes */
  IdptRect pixels;        /* where the image lies on the device */
};
