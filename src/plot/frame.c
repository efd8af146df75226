/* The layout of a plot. The margins depend on the canvas and the result but not on the view, so the
 * area holds still while one pans and zooms. */
#include "plot/frame.h"

#include "plot/axes.h"
#include "plot/fit.h"
#include "plot/legend.h"
#include "plot/span.h"

#include <math.h>

/* The least side of an area that is worth its axes, and the least width worth a legend. */
#define LEAST_AREA 48.0
#define LEAST_AREA_WITH_LEGEND 130.0
#define LEGEND_GAP 16.0
/* Scales this close are equal already, which spares a panned view any rounding. */
#define SAME_SCALE 1e-5

static void lay_out(IdptFrame *frame, const IdptPlot *plot, const IdptStyle *style)
{
  const IdptMargins margins = idpt_axes_margins(style);
  const double width = frame->area.width;
  const IdptRect area = {margins.left, margins.top, width - margins.left - margins.right,
                         frame->area.height - margins.top - margins.bottom};
  if (fmin(area.width, area.height) < LEAST_AREA * style->scale)
    return;
  frame->area = area;

  const double gap = ceil(LEGEND_GAP * style->scale);
  const double spare = width - area.x - gap - LEAST_AREA_WITH_LEGEND * style->scale;
  const double legend_width =
      idpt_legend_width(plot, style, (IdptSize){fmin(spare, 0.4 * width), area.height});
  if (legend_width == 0)
    return;
  frame->legend = (IdptRect){width - legend_width, area.y, legend_width, area.height};
  frame->area.width = frame->legend.x - gap - area.x;
}

/* Widens a span about its middle to `length`, and returns the part of that which the plane has. */
static double widen(IdptSpan *span, bool log, double length)
{
  *span = idpt_span_move(*span, log, (idpt_span_length(*span, log) - length) / 2, length);
  return fmin(idpt_span_length(*span, log) / length, 1);
}

/* Where the plane is too small to fill the area at equal scales, the area gives way instead. */
static void equalise_scales(IdptFrame *frame, bool keep_area)
{
  IdptRect *area = &frame->area;
  const double across = idpt_span_length(frame->view.a, frame->log) / area->width;
  const double up = idpt_span_length(frame->view.b, frame->log) / area->height;
  double *side = across < up ? &area->width : &area->height;
  if (fabs(across / up - 1) < SAME_SCALE)
    return;
  const double part =
      widen(across < up ? &frame->view.a : &frame->view.b, frame->log, fmax(across, up) * *side);
  if (!keep_area)
    *side = fmax(round(*side * part), 1);
}

/* Moves a fitted span that was widened past zero back to where it began. */
static void keep_origin(IdptSpan *span, IdptSpan fitted, bool log)
{
  if (span->min < fitted.min && span->min < (log ? IDPT_COORD_UNIT : 0)) {
    const double start = idpt_coord_distance(span->min, fitted.min, log);
    *span = idpt_span_move(*span, log, start, idpt_span_length(*span, log));
  }
}

IdptFrame idpt_plot_frame(const IdptPlot *plot, const IdptStyle *style, double width, double height)
{
  const bool log = plot->options.log;
  const IdptView view = plot->fit ? idpt_fit_result(plot) : plot->view;
  IdptFrame frame = {
      .width = width,
      .height = height,
      .area = {0, 0, fmax(floor(width), 1), fmax(floor(height), 1)},
      .view = {idpt_span_mend(view.a, log), idpt_span_mend(view.b, log)},
      .log = log,
  };
  if (!plot->options.bare)
    lay_out(&frame, plot, style);
  if (plot->options.equal_scales)
    equalise_scales(&frame, !idpt_frame_has_axes(&frame));
  if (plot->options.equal_scales && plot->fit) {
    keep_origin(&frame.view.a, view.a, log);
    keep_origin(&frame.view.b, view.b, log);
  }
  return frame;
}

bool idpt_frame_has_axes(const IdptFrame *frame)
{
  return frame->area.x > 0;
}

double idpt_frame_x(const IdptFrame *frame, double place)
{
  return frame->area.x + place * frame->area.width;
}

double idpt_frame_y(const IdptFrame *frame, double place)
{
  return frame->area.y + (1 - place) * frame->area.height;
}

IdptPlace idpt_frame_to_place(const IdptFrame *frame, double x, double y)
{
  return (IdptPlace){(x - frame->area.x) / frame->area.width,
                     1 - (y - frame->area.y) / frame->area.height};
}

bool idpt_frame_locate(const IdptFrame *frame, uint64_t a, uint64_t b, double *x, double *y)
{
  const IdptView *view = &frame->view;
  const IdptCoord across = idpt_coord_from_whole(a), up = idpt_coord_from_whole(b);
  *x = idpt_frame_x(frame, idpt_span_place(view->a, frame->log, across));
  *y = idpt_frame_y(frame, idpt_span_place(view->b, frame->log, up));
  return across >= view->a.min && across <= view->a.max && up >= view->b.min && up <= view->b.max;
}
