/* Where the screen's pixels lie under a widget. At a scale such as 125%, a widget's corner is
 * seldom the corner of a pixel. */
#pragma once

#include "render/geometry.h"

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
  double density; /* pixels to a unit of the widget */
  IdptVec origin; /* the corner of a pixel that is nearest to the widget's, in its units */
} IdptPixelGrid;

IdptPixelGrid idpt_pixel_grid_get(GtkWidget *widget);
/* A context that covers the widget, in its units, with (0, 0) at the grid's origin. */
cairo_t *idpt_pixel_grid_append_cairo(GtkWidget *widget, GtkSnapshot *snapshot);
/* From now on, redraws the widget whenever its grid changes. GTK would keep the old drawing when
 * the widget only moves, or when the window goes to a screen with another scale. */
void idpt_pixel_grid_follow(GtkWidget *widget);
