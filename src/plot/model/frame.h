/* Between places in a view and positions on the canvas. */
#pragma once

#include "plot/model/view.h"
#include "render/geometry.h"

#include <cairo.h>

/* Where things go in a picture of a given size, in drawing units. */
typedef struct {
  double width, height;
  IdptRect area;   /* of the points, on whole units */
  IdptRect legend; /* or colour bar */
  IdptView view;   /* as shown: fitted, and widened for equal scales */
  bool log;
  bool grid;
  bool bare_a, bare_b; /* the axis has no numbers */
} IdptFrame;

double idpt_frame_x(const IdptFrame *frame, double place);
double idpt_frame_y(const IdptFrame *frame, double place);
IdptPlace idpt_frame_to_place(const IdptFrame *frame, double x, double y);
/* Where the point (a, b) is drawn. False if that is outside the view. */
bool idpt_frame_locate(const IdptFrame *frame, uint64_t a, uint64_t b, double *x, double *y);
/* False for a plot without axes, and for a canvas too small for more than the points. */
bool idpt_frame_has_axes(const IdptFrame *frame);

/* Whether the two put every point in the same place, if their axes are of one kind. */
bool idpt_frame_equal(const IdptFrame *one, const IdptFrame *other);
/* From positions in one frame to those of the same points in another with that kind of axes. */
cairo_matrix_t idpt_frame_transform(const IdptFrame *from, const IdptFrame *to);
