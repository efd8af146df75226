/* From a = d on, b rises at least as fast as a. So the part in view is one interval of b, and an
 * integer square root gives a from b to within a millionth. Every vertex is thus an
 * exact coordinate inside the view before it becomes a position. The vertices are spaced evenly
 * along both axes, so no chord is long in either direction, on logarithmic axes too. */
#include "plot/guides/curve.h"

#include "explain/big-integer.h"
#include "explain/family-report.h"
#include "plot/guides/label.h"

#include <stdlib.h>
#include <string.h>

#define CURVE_WIDTH 1.3

enum {
  N_STEPS = 96, /* along each axis */
  N_VERTICES = 2 * (N_STEPS + 1),
};

/* √(d·(2b + d)), for b ≥ 0. */
static IdptCoord a_at(IdptCoord d, IdptCoord b)
{
  IDPT_BIG(value);
  IDPT_BIG(factor);
  idpt_big_set_wide(value, (IdptWide)(2 * b + d));
  idpt_big_set_wide(factor, (IdptWide)d);
  mpz_mul(value, value, factor);
  mpz_sqrt(value, value);
  return (IdptCoord)idpt_big_get_wide(value);
}

/* (a − d)(a + d)/2d, for a ≥ d and no larger than a_at() has given. */
static IdptCoord b_at(IdptCoord d, IdptCoord a)
{
  IDPT_BIG(value);
  IDPT_BIG(factor);
  idpt_big_set_wide(value, (IdptWide)(a - d));
  idpt_big_set_wide(factor, (IdptWide)(a + d));
  mpz_mul(value, value, factor);
  idpt_big_set_wide(factor, (IdptWide)(2 * d));
  mpz_fdiv_q(value, value, factor);
  return (IdptCoord)idpt_big_get_wide(value);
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

/* Returns false if the view shows none of the curve. */
static bool list_vertices(const IdptFrame *frame, uint64_t d, bool mirrored,
                          IdptVec vertices[N_VERTICES])
{
  const IdptCoord family = idpt_coord_from_whole(d);
  const IdptView view = mirrored ? (IdptView){frame->view.b, frame->view.a} : frame->view;
  IdptView box = view;
  if (!clip_to_curve(&box, family))
    return false;

  IdptCoord heights[N_VERTICES];
  for (size_t i = 0; i <= N_STEPS; i++) {
    const double place = (double)i / N_STEPS;
    const IdptCoord b = b_at(family, idpt_axis_at(box.a, frame->log, place));
    heights[2 * i] = CLAMP(b, box.b.min, box.b.max);
    heights[2 * i + 1] = idpt_axis_at(box.b, frame->log, place);
  }
  qsort(heights, G_N_ELEMENTS(heights), sizeof heights[0], compare_coords);

  for (size_t i = 0; i < G_N_ELEMENTS(heights); i++) {
    const IdptCoord a = a_at(family, heights[i]);
    const double along_a = idpt_axis_place(view.a, frame->log, CLAMP(a, box.a.min, box.a.max));
    const double along_b = idpt_axis_place(view.b, frame->log, heights[i]);
    vertices[i] = (IdptVec){idpt_frame_x(frame, mirrored ? along_b : along_a),
                            idpt_frame_y(frame, mirrored ? along_a : along_b)};
  }
  return true;
}

void idpt_curve_trace(cairo_t *cr, const IdptFrame *frame, uint64_t d, bool mirrored)
{
  IdptVec vertices[N_VERTICES];
  if (!list_vertices(frame, d, mirrored, vertices))
    return;
  cairo_new_sub_path(cr);
  for (size_t i = 0; i < N_VERTICES; i++)
    cairo_line_to(cr, vertices[i].x, vertices[i].y);
}

bool idpt_curve_locate(const IdptFrame *frame, uint64_t d, bool mirrored, double part, IdptVec *at)
{
  IdptVec vertices[N_VERTICES];
  if (!list_vertices(frame, d, mirrored, vertices))
    return false;
  const double wanted = part * idpt_vec_distance(vertices[0], vertices[N_VERTICES - 1]);
  size_t i = 0;
  while (i + 1 < N_VERTICES && idpt_vec_distance(vertices[0], vertices[i]) < wanted)
    i++;
  *at = vertices[i];
  return true;
}

char *idpt_curve_format_equation(uint64_t d, const IdptStyle *style)
{
  IDPT_BIG(big);
  mpz_set_ui(big, d);
  return idpt_family_equation(big,
                              d >= 1000 ? idpt_label_long_digits(style->digits) : style->digits);
}

static void trace_with_mirror(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame, uint64_t d)
{
  for (int mirrored = 0; mirrored <= plot->options.mirror; mirrored++)
    idpt_curve_trace(cr, frame, d, mirrored);
}

/* The pinned families, and the selection's. There is room for one more than the most pins. */
static size_t list_families(const IdptPlot *plot, uint64_t families[IDPT_MOST_PINS + 1])
{
  const IdptPins *pins = &plot->options.pins;
  const uint64_t selected = plot->selected.c - plot->selected.b;
  size_t count = pins->count;
  memcpy(families, pins->d, sizeof pins->d);
  if (selected != 0 && plot->hidden == 0 && plot->options.curve &&
      !idpt_pins_contain(pins, selected))
    families[count++] = selected;
  return count;
}

void idpt_curves_draw_under(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                            const IdptStyle *style)
{
  uint64_t families[IDPT_MOST_PINS + 1];
  const size_t count = list_families(plot, families);
  cairo_set_line_width(cr, CURVE_WIDTH * style->scale);
  for (size_t i = 0; i < count; i++) {
    trace_with_mirror(cr, plot, frame, families[i]);
    idpt_colour_set_source(cr, idpt_plot_family_colour(plot, style, families[i]),
                           style->high_contrast ? 1 : 0.7);
    cairo_stroke(cr);
  }
}

void idpt_curves_draw_over(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                           const IdptStyle *style)
{
  uint64_t families[IDPT_MOST_PINS + 1];
  const size_t count = list_families(plot, families);
  for (size_t i = 0; i < count; i++)
    if (!idpt_plot_greys_out_rest(plot) || !idpt_pins_contain(&plot->options.pins, families[i]))
      trace_with_mirror(cr, plot, frame, families[i]);
  idpt_stroke_with_halo(cr, style, CURVE_WIDTH);
}
