/* The layout of a plot. The margins depend on the canvas and the result but not on the view, so the
 * area holds still while one pans and zooms. */
#include "plot/plot.h"

#include "plot/fit.h"
#include "plot/guides/axes.h"
#include "plot/guides/colour-bar.h"

/* The least side of an area that is worth its axes, and the least width worth a legend. */
#define LEAST_AREA 48.0
#define LEAST_AREA_WITH_LEGEND 130.0
#define LEGEND_GAP 16.0
/* The share of the canvas's width that is worth computing the points again. */
#define WORTH_REGAINING 0.05
/* Scales this close count as equal, so that panning does not round the view again and again. */
#define SAME_SCALE 1e-5

static void lay_out(IdptFrame *frame, const IdptPlot *plot, const IdptStyle *style,
                    double widest_legend)
{
  const IdptMargins margins = idpt_axes_margins(style);
  const double width = frame->area.width;
  const IdptRect area = {margins.left, margins.top, width - margins.left - margins.right,
                         frame->area.height - margins.top - margins.bottom};
  if (fmin(area.width, area.height) < LEAST_AREA * style->scale)
    return;
  frame->area = area;
  frame->grid = plot->options.grid;
  if (!plot->options.legend)
    return;

  const double gap = ceil(LEGEND_GAP * style->scale);
  const double spare = width - area.x - gap - LEAST_AREA_WITH_LEGEND * style->scale;
  const double legend_width =
      fmin(idpt_legend_width(plot, style, (IdptSize){fmin(spare, 0.4 * width), area.height}),
           widest_legend);
  if (legend_width == 0)
    return;
  frame->legend = (IdptRect){width - legend_width, area.y, legend_width, area.height};
  frame->area.width = frame->legend.x - gap - area.x;
}

/* Widens an interval about its middle to `length`, and returns the fraction of that which the
 * limits allow. */
static double widen(IdptCoordInterval *interval, bool log, double length)
{
  *interval =
      idpt_axis_move(*interval, log, (idpt_axis_length(*interval, log) - length) / 2, length);
  return fmin(idpt_axis_length(*interval, log) / length, 1);
}

/* If an axis reaches its limits before the scales are equal, the area shrinks instead. */
static void equalise_scales(IdptFrame *frame, bool keep_area)
{
  IdptRect *area = &frame->area;
  const double across = idpt_axis_length(frame->view.a, frame->log) / area->width;
  const double up = idpt_axis_length(frame->view.b, frame->log) / area->height;
  double *side = across < up ? &area->width : &area->height;
  if (fabs(across / up - 1) < SAME_SCALE)
    return;
  const double part =
      widen(across < up ? &frame->view.a : &frame->view.b, frame->log, fmax(across, up) * *side);
  if (!keep_area)
    *side = fmax(round(*side * part), 1);
}

/* Moves a fitted interval that was widened past zero back to where it began. */
static void keep_origin(IdptCoordInterval *interval, IdptCoordInterval fitted, bool log)
{
  if (interval->min < fitted.min && interval->min < (log ? IDPT_COORD_UNIT : 0)) {
    const double start = idpt_coord_distance(interval->min, fitted.min, log);
    *interval = idpt_axis_move(*interval, log, start, idpt_axis_length(*interval, log));
  }
}

static IdptFrame make_frame(const IdptPlot *plot, const IdptStyle *style, double width,
                            double height, double widest_legend)
{
  const bool log = plot->options.log;
  const IdptView view = plot->fit ? idpt_fit_result(plot) : plot->view;
  IdptFrame frame = {
      .width = width,
      .height = height,
      .area = {0, 0, fmax(floor(width), 1), fmax(floor(height), 1)},
      .view = {idpt_axis_make_valid(view.a, log), idpt_axis_make_valid(view.b, log)},
      .log = log,
  };
  if (plot->options.axes)
    lay_out(&frame, plot, style, widest_legend);
  if (plot->options.equal_scales)
    equalise_scales(&frame, !idpt_frame_has_axes(&frame));
  if (plot->options.equal_scales && plot->fit) {
    keep_origin(&frame.view.a, view.a, log);
    keep_origin(&frame.view.b, view.b, log);
  }
  /* A hidden side could be read from a point's colour, or from an axis. Both keep their room, so
   * that revealing it moves nothing. */
  if (plot->hidden != 0)
    frame.legend.width = 0;
  frame.bare_a = (plot->hidden & IDPT_HIDE_A) != 0;
  frame.bare_b = (plot->hidden & IDPT_HIDE_B) != 0;
  return frame;
}

IdptFrame idpt_plot_frame(const IdptPlot *plot, const IdptStyle *style, double width, double height)
{
  return make_frame(plot, style, width, height, INFINITY);
}

bool idpt_plot_narrow_legend(const IdptPlot *plot, const IdptStyle *style, const IdptLayer *layer,
                             IdptFrame *frame)
{
  IdptPlot coloured = *plot;
  coloured.colours = layer->colours;
  if (frame->legend.width == 0 || idpt_plot_colours(&coloured).scheme == IDPT_SCHEME_LIST)
    return false;
  const double needed = idpt_colour_bar_least_width(&coloured, style, frame->legend.height,
                                                    idpt_layer_is_raster(layer));
  if (frame->legend.width - needed < WORTH_REGAINING * frame->width)
    return false;
  *frame = make_frame(plot, style, frame->width, frame->height, needed);
  return true;
}
