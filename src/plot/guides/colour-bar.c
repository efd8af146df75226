#include "plot/guides/colour-bar.h"

#include "core/theorem5.h"
#include "plot/guides/axes.h"
#include "plot/guides/colour-ticks.h"
#include "plot/guides/label.h"

#include <glib/gi18n.h>

#define BAR_WIDTH 11.0
#define TIP_LENGTH 6.0

enum {
  SLOTS_PER_STOP = 2, /* so that every knot of a fitted ramp is a stop of its gradient */
  N_CYCLES = 3,
};

static double bar_width(const IdptStyle *style)
{
  return round(BAR_WIDTH * style->scale);
}

/* No label is greater, in any view: the last band may end at half as much again as its d. */
static uint64_t greatest_value(const IdptPlot *plot)
{
  const IdptColourScale fixed = idpt_plot_fixed_colours(plot);
  return MAX(plot->summary.d.max / 2 * 3, idpt_colour_scale_range(&fixed).max);
}

static bool is_cycle(const IdptPlot *plot)
{
  return idpt_plot_fixed_colours(plot).scheme == IDPT_SCHEME_CYCLE;
}

/* From the labels to the end of the legend. */
static double end_room(const IdptStyle *style, bool captioned)
{
  return (IDPT_PADDING + (captioned ? IDPT_LINE_HEIGHT : 0)) * style->scale;
}

static double width_with(const IdptStyle *style, double labels, bool captioned)
{
  return ceil(bar_width(style) + labels + 2 * style->scale + end_room(style, captioned));
}

/* Markup to run up the far side of the bar, or NULL if the letter above it says enough. */
static char *new_caption(const IdptColourScale *scale, const IdptStyle *style,
                         const IdptTicks *ticks, bool dense)
{
  const bool shapes = style->theme == IDPT_THEME_PRINT && !dense;
  if (ticks->offset != 0 || ticks->power != 0)
    return idpt_ticks_title(ticks, "d", style->digits);
  if (shapes)
    return g_markup_escape_text(_("Shapes repeat as d grows"), -1);
  return scale->scheme == IDPT_SCHEME_CYCLE
             ? g_markup_escape_text(_("Colours repeat as d grows"), -1)
             : NULL;
}

double idpt_colour_bar_width(const IdptPlot *plot, const IdptStyle *style)
{
  g_autofree char *longest =
      idpt_number_format(MIN(greatest_value(plot), IDPT_LONGEST_COLOUR_LABEL), style->digits);
  const double labels =
      IDPT_LABEL_GAP * style->scale + idpt_label_width(style, longest, IDPT_LABEL_SIZE);
  const bool may_have_caption = is_cycle(plot) || style->theme == IDPT_THEME_PRINT ||
                                greatest_value(plot) > IDPT_LONGEST_COLOUR_LABEL;
  return width_with(style, is_cycle(plot) ? 0 : labels, may_have_caption);
}

double idpt_colour_bar_least_width(const IdptPlot *plot, const IdptStyle *style, double height,
                                   bool dense)
{
  const IdptColourScale scale = idpt_plot_colours(plot);
  const IdptTicks ticks = idpt_colour_ticks_choose(&scale, height / style->scale, style->digits);
  g_autofree char *caption = new_caption(&scale, style, &ticks, dense);
  double labels = 0;
  for (const IdptTick *tick = ticks.ticks; tick < ticks.ticks + ticks.count; tick++)
    labels = fmax(labels, IDPT_LABEL_GAP * style->scale +
                              idpt_label_width(style, tick->label, IDPT_LABEL_SIZE));
  return width_with(style, labels, caption != NULL);
}

static void draw_ramp(cairo_t *cr, const IdptColourScale *scale, const IdptStyle *style,
                      IdptRect bar)
{
  cairo_pattern_t *ramp = cairo_pattern_create_linear(0, bar.y + bar.height, 0, bar.y);
  for (unsigned slot = 0; slot <= IDPT_RAMP_STEPS; slot += SLOTS_PER_STOP) {
    const IdptColour colour = idpt_palette_slot(scale, style, slot);
    cairo_pattern_add_color_stop_rgb(ramp, (double)slot / IDPT_RAMP_STEPS, (colour >> 16) / 255.0,
                                     (colour >> 8 & 0xff) / 255.0, (colour & 0xff) / 255.0);
  }
  cairo_set_source(cr, ramp);
  cairo_pattern_destroy(ramp);
  cairo_rectangle(cr, bar.x, bar.y, bar.width, bar.height);
  cairo_fill(cr);
}

/* Each band is painted over the foot of the next, so that no paper shows between them. */
static void draw_bands(cairo_t *cr, const IdptColourScale *scale, const IdptStyle *style,
                       IdptRect bar)
{
  const bool cycle = scale->scheme == IDPT_SCHEME_CYCLE;
  const unsigned n_slots = cycle ? IDPT_CYCLE_LENGTH : scale->n_values - 1U;
  const unsigned n_bands = cycle ? N_CYCLES * n_slots : n_slots;
  for (unsigned i = n_bands; i > 0; i--) {
    const double top = round(bar.height * (n_bands - i) / n_bands);
    const double bottom = fmin(round(bar.height * (n_bands - i + 1) / n_bands) + 1, bar.height);
    idpt_colour_set_source(cr, idpt_palette_slot(scale, style, (i - 1) % n_slots), 1);
    cairo_rectangle(cr, bar.x, bar.y + top, bar.width, bottom - top);
    cairo_fill(cr);
  }
}

/* A pointed end says that its colour goes on, for the families beyond it. */
static void draw_tips(cairo_t *cr, const IdptPlot *plot, const IdptColourScale *scale,
                      const IdptStyle *style, IdptRect bar)
{
  const IdptInterval all = plot->summary.d, range = idpt_colour_scale_range(scale);
  for (int top = 0; top <= 1 && scale->open; top++) {
    if (top ? all.max <= range.max : all.min >= range.min)
      continue;
    const double y = top ? bar.y : bar.y + bar.height;
    cairo_move_to(cr, bar.x, y);
    cairo_line_to(cr, bar.x + bar.width / 2, y + (top ? -TIP_LENGTH : TIP_LENGTH) * style->scale);
    cairo_line_to(cr, bar.x + bar.width, y);
    idpt_colour_set_source(cr, idpt_plot_family_colour(plot, style, top ? all.max : all.min), 1);
    cairo_fill(cr);
  }
}

/* Returns where the labels end, which is at `end` at the latest. */
static double draw_scale(cairo_t *cr, const IdptStyle *style, IdptRect bar, const IdptTicks *ticks,
                         double end)
{
  const double side = bar.x + bar.width, rule = idpt_rule_width(style);
  double reach = side;
  for (const IdptTick *tick = ticks->ticks; tick < ticks->ticks + ticks->count; tick++) {
    const IdptVec at = {side + IDPT_LABEL_GAP * style->scale,
                        bar.y + (1 - tick->place) * bar.height};
    idpt_label_draw(cr, style, IDPT_LABEL_TICK, tick->label, at, (IdptVec){0, 0.5}, end - at.x);
    reach = fmax(reach, at.x + idpt_label_width(style, tick->label, IDPT_LABEL_SIZE));
    const double edge = idpt_rule_edge(style, at.y);
    cairo_rectangle(cr, side, CLAMP(edge, bar.y, bar.y + bar.height - rule),
                    round(IDPT_TICK_LENGTH * style->scale), rule);
    idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
    cairo_fill(cr);
  }
  return fmin(reach, end);
}

void idpt_colour_bar_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                          const IdptStyle *style, bool dense)
{
  const IdptColourScale scale = idpt_plot_colours(plot);
  const IdptRect bar = {frame->legend.x, frame->legend.y, bar_width(style), frame->legend.height};
  if (scale.scheme == IDPT_SCHEME_RAMP)
    draw_ramp(cr, &scale, style, bar);
  else
    draw_bands(cr, &scale, style, bar);
  draw_tips(cr, plot, &scale, style, bar);

  const IdptTicks ticks =
      idpt_colour_ticks_choose(&scale, bar.height / style->scale, style->digits);
  g_autofree char *caption = new_caption(&scale, style, &ticks, dense);
  const double margin = end_room(style, caption != NULL);
  const double labels_end =
      draw_scale(cr, style, bar, &ticks, bar.x + frame->legend.width - margin);

  const IdptVec above = {bar.x + bar.width / 2, idpt_axes_heading(frame, style)};
  const IdptVec beside = {labels_end + (2 + IDPT_LINE_HEIGHT / 2) * style->scale,
                          bar.y + bar.height / 2};
  idpt_label_draw(cr, style, IDPT_LABEL_TITLE, "<i>d</i>", above, (IdptVec){0.5, 0.5}, bar.height);
  if (caption != NULL)
    idpt_label_draw(cr, style, IDPT_LABEL_CAPTION, caption, beside, (IdptVec){0.5, 0.5},
                    bar.height);
}

uint64_t idpt_colour_bar_pick(const IdptPlot *plot, const IdptFrame *frame, double y)
{
  const IdptColourScale scale = idpt_plot_colours(plot);
  if (scale.scheme == IDPT_SCHEME_CYCLE)
    return 0;
  const IdptInterval all = plot->summary.d;
  const uint64_t shown =
      idpt_colour_scale_at(&scale, 1 - (y - frame->legend.y) / frame->legend.height);
  const uint64_t d = CLAMP(shown, MAX(all.min, 1), all.max);
  if (idpt_result_get_query(plot->result)->multiples || idpt_family_exists(d))
    return d;

  const uint64_t below = idpt_family_previous(d), above = idpt_family_next(d);
  const bool nearer_below = (IdptWide)d * d < (IdptWide)below * above;
  return above > all.max || (nearer_below && below >= all.min) ? below : above;
}
