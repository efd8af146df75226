#include "plot/advice.h"

#include "plot/fit.h"

#include <glib/gi18n.h>

enum {
  /* A result is a speck in a view that is this many times as long, both ways. */
  SPECK = 16,
  /* Logarithmic axes help if the greatest b is this many times the least. */
  LEAST_RATIO = 1000,
  /* The ink lies on the axes if it is all within this many cells of the ink map from them. */
  AXIS_CELLS = 2,
  ON_ONE_SPOT_PERCENT = 60,
};

static bool is_speck(const IdptPlot *plot, const IdptFrame *frame)
{
  const IdptView fitted = idpt_fit_result(plot);
  return idpt_axis_length(frame->view.a, frame->log) >
             SPECK * idpt_axis_length(fitted.a, frame->log) &&
         idpt_axis_length(frame->view.b, frame->log) >
             SPECK * idpt_axis_length(fitted.b, frame->log);
}

static bool lies_on_axes(const IdptInkMap *ink, IdptVec origin)
{
  const double width = ink->area.width / IDPT_INK_CELLS, height = ink->area.height / IDPT_INK_CELLS;
  for (int row = 0; row < IDPT_INK_CELLS; row++)
    for (int column = 0; column < IDPT_INK_CELLS; column++)
      if (ink->inked[row][column] && ink->area.x + (column + 1 - AXIS_CELLS) * width > origin.x &&
          ink->area.y + (row + AXIS_CELLS) * height < origin.y)
        return false;
  return true;
}

static bool lies_on_one_spot(const IdptLayer *layer, IdptVec origin)
{
  size_t count = 0;
  for (guint i = 0; i < layer->dots->len; i++) {
    const IdptDot *dot = &g_array_index(layer->dots, IdptDot, i);
    count += idpt_vec_distance((IdptVec){dot->x, dot->y}, origin) < layer->point_size;
  }
  return count > 1 && 100 * count >= (size_t)ON_ONE_SPOT_PERCENT * layer->dots->len;
}

IdptPlotAdvice idpt_plot_advise(const IdptPlot *plot, const IdptLayer *layer)
{
  const IdptFrame *frame = &layer->frame;
  const IdptInterval b = plot->summary.b;
  if (plot->summary.n_families == 0)
    return IDPT_ADVICE_NONE;
  if (idpt_layer_is_empty(layer))
    return plot->fit ? IDPT_ADVICE_NONE : IDPT_ADVICE_EMPTY;
  if (!plot->fit && is_speck(plot, frame))
    return IDPT_ADVICE_TOO_FAR;
  IdptVec origin;
  if (frame->log || b.max / LEAST_RATIO < b.min ||
      !idpt_frame_locate(frame, 0, 0, &origin.x, &origin.y))
    return IDPT_ADVICE_NONE;
  return lies_on_axes(&layer->ink, origin) ||
                 (layer->dots != NULL && lies_on_one_spot(layer, origin))
             ? IDPT_ADVICE_LOG
             : IDPT_ADVICE_NONE;
}

const char *idpt_plot_advice_describe(IdptPlotAdvice advice)
{
  switch (advice) {
  case IDPT_ADVICE_NONE:
    break;
  case IDPT_ADVICE_EMPTY:
    return _("No triangles are in this view.");
  case IDPT_ADVICE_TOO_FAR:
    return _("The triangles fill only a speck of this view.");
  case IDPT_ADVICE_LOG:
    return _("At this scale most triangles lie on top of one another.");
  }
  return NULL;
}
