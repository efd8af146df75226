/* From a = d on, b rises at least as fast as a. So the part in view is one interval of b, and an
 * integer square root gives a from b to within a millionth. Every vertex is thus an
 * exact coordinate inside the view before it becomes a position. The vertices are spaced evenly
 * along both axes, so no chord is long in either direction, on logarithmic axes too. */
#include "plot/points/curve.h"

#include "explain/big-integer.h"

#include <stdlib.h>

enum {
  N_STEPS = 96, /* along each axis */
};

static void set_coord(mpz_t big, IdptCoord coord)
{
  mpz_import(big, 1, 1, sizeof coord, 0, 0, &coord);
}

static IdptCoord get_coord(const mpz_t big)
{
  IdptCoord coord = 0;
  mpz_export(&coord, NULL, 1, sizeof coord, 0, 0, big);
  return coord;
}

/* √(d·(2b + d)), for b ≥ 0. */
static IdptCoord a_at(IdptCoord d, IdptCoord b)
{
  IDPT_BIG(value);
  IDPT_BIG(factor);
  set_coord(value, 2 * b + d);
  set_coord(factor, d);
  mpz_mul(value, value, factor);
  mpz_sqrt(value, value);
  return get_coord(value);
}

/* (a − d)(a + d)/2d, for a ≥ d and no larger than a_at() has given. */
static IdptCoord b_at(IdptCoord d, IdptCoord a)
{
  IDPT_BIG(value);
  IDPT_BIG(factor);
  set_coord(value, a - d);
  set_coord(factor, a + d);
  mpz_mul(value, value, factor);
  set_coord(factor, 2 * d);
  mpz_fdiv_q(value, value, factor);
  return get_coord(value);
}

/* Narrows the view to the box around the part of the curve that it shows; false if none. */
static bool clip_to_curve(IdptView *view, IdptCoord d)
{
  view->b.min = MAX(view->b.min, 0);
  if (view->b.max <= view->b.min)
    return false;
  const IdptCoordInterval reached = {a_at(d, view->b.min), a_at(d, view->b.max)};
  if (reached.min > view->a.max || reached.max < view->a.min)
    return false;

  if (view->a.min > reached.min)
    view->b.min = b_at(d, view->a.min);
  if (view->a.max < reached.max)
    view->b.max = b_at(d, view->a.max);
  view->a = (IdptCoordInterval){MAX(view->a.min, reached.min), MIN(view->a.max, reached.max)};
  return view->b.min < view->b.max;
}

static int compare_coords(const void *one, const void *other)
{
  const IdptCoord *p = one, *q = other;
  return (*p > *q) - (*p < *q);
}

void idpt_curve_trace(cairo_t *cr, const IdptFrame *frame, uint64_t d, bool mirrored)
{
  const IdptCoord family = idpt_coord_from_whole(d);
  const IdptView view = mirrored ? (IdptView){frame->view.b, frame->view.a} : frame->view;
  IdptView box = view;
  if (!clip_to_curve(&box, family))
    return;

  IdptCoord heights[2 * (N_STEPS + 1)];
  for (size_t i = 0; i <= N_STEPS; i++) {
    const double place = (double)i / N_STEPS;
    const IdptCoord b = b_at(family, idpt_axis_at(box.a, frame->log, place));
    heights[2 * i] = CLAMP(b, box.b.min, box.b.max);
    heights[2 * i + 1] = idpt_axis_at(box.b, frame->log, place);
  }
  qsort(heights, G_N_ELEMENTS(heights), sizeof heights[0], compare_coords);

  cairo_new_sub_path(cr);
  for (size_t i = 0; i < G_N_ELEMENTS(heights); i++) {
    const IdptCoord a = a_at(family, heights[i]);
    const double along_a = idpt_axis_place(view.a, frame->log, CLAMP(a, box.a.min, box.a.max));
    const double along_b = idpt_axis_place(view.b, frame->log, heights[i]);
    cairo_line_to(cr, idpt_frame_x(frame, mirrored ? along_b : along_a),
                  idpt_frame_y(frame, mirrored ? along_a : along_b));
  }
}
