#include "plot/guides/colour-bar.h"

#include "core/theorem5.h"
#include "plot/guides/axes.h"
#include "plot/guides/label.h"
#include "plot/guides/ticks.h"

#include <glib/gi18n.h>

#define BAR_WIDTH 11.0

enum {
  N_RAMP_STOPS = 36,
  N_CYCLES = 3,
};

static double bar_width(const IdptStyle *style)
{
  return round(BAR_WIDTH * style->scale);
}

static IdptTicks choose_ticks(const IdptPlot *plot, const IdptStyle *style, double height)
{
  /* Chosen as for a shorter bar: a legend needs fewer labels than an axis. */
  const IdptTickAxis axis = {idpt_palette_ramp_interval(plot), true, 0.7 * height / style->scale,
                             false, style->digits};
  return idpt_palette_scheme(plot) == IDPT_SCHEME_RAMP ? idpt_ticks_choose(&axis) : (IdptTicks){0};
}

/* Markup to run up the far side of the bar, or NULL if the letter above it says enough. */
static char *new_caption(const IdptPlot *plot, const IdptStyle *style, const IdptTicks *ticks)
{
  if (idpt_palette_scheme(plot) == IDPT_SCHEME_CYCLE)
    return g_markup_escape_text(_("Colours repeat as d grows"), -1);
  if (ticks->offset == 0 && ticks->power == 0)
    return NULL;
  return idpt_ticks_title(ticks, "d", style->digits);
}

double idpt_colour_bar_width(const IdptPlot *plot, const IdptStyle *style, double height)
{
  const IdptTicks ticks = choose_ticks(plot, style, height);
  double labels = 0;
  for (const IdptTick *tick = ticks.ticks; tick < ticks.ticks + ticks.count; tick++)
    if (tick->label[0] != '\0')
      labels = fmax(labels, IDPT_LABEL_GAP * style->scale +
                                idpt_label_width(style, tick->label, IDPT_LABEL_SIZE));
  g_autofree char *caption = new_caption(plot, style, &ticks);
  const double rest = IDPT_PADDING + 2 + (caption != NULL ? IDPT_LINE_HEIGHT : 0);
  return ceil(bar_width(style) + labels + rest * style->scale);
}

static void draw_ramp(cairo_t *cr, const IdptStyle *style, IdptRect bar)
{
  cairo_pattern_t *ramp = cairo_pattern_create_linear(0, bar.y + bar.height, 0, bar.y);
  for (int i = 0; i <= N_RAMP_STOPS; i++) {
    const double place = (double)i / N_RAMP_STOPS;
    const IdptColour colour = idpt_palette_ramp(style, place);
    cairo_pattern_add_color_stop_rgb(ramp, place, (colour >> 16) / 255.0,
                                     (colour >> 8 & 0xff) / 255.0, (colour & 0xff) / 255.0);
  }
  cairo_set_source(cr, ramp);
  cairo_pattern_destroy(ramp);
  cairo_rectangle(cr, bar.x, bar.y, bar.width, bar.height);
  cairo_fill(cr);
}

static void draw_cycle(cairo_t *cr, const IdptStyle *style, IdptRect bar)
{
  const size_t n_bands = N_CYCLES * IDPT_CYCLE_LENGTH;
  double bottom = bar.y + bar.height;
  for (size_t i = 1; i <= n_bands; i++) {
    const double top = bar.y + round(bar.height * (double)(n_bands - i) / (double)n_bands);
    idpt_colour_set_source(cr, idpt_palette_distinct(style, (i - 1) % IDPT_CYCLE_LENGTH), 1);
    cairo_rectangle(cr, bar.x, top, bar.width, bottom - top);
    cairo_fill(cr);
    bottom = top;
  }
}

static void draw_scale(cairo_t *cr, const IdptStyle *style, IdptRect bar, const IdptTicks *ticks)
{
  const double side = bar.x + bar.width, rule = idpt_rule_width(style);
  for (const IdptTick *tick = ticks->ticks; tick < ticks->ticks + ticks->count; tick++) {
    if (tick->label[0] == '\0')
      continue;
    const IdptVec at = {side + IDPT_LABEL_GAP * style->scale,
                        bar.y + (1 - tick->place) * bar.height};
    idpt_label_draw(cr, style, IDPT_LABEL_TICK, tick->label, at, (IdptVec){0, 0.5}, INFINITY);
    const double edge = idpt_rule_edge(style, at.y);
    cairo_rectangle(cr, side, CLAMP(edge, bar.y, bar.y + bar.height - rule),
                    round(IDPT_TICK_LENGTH * style->scale), rule);
    idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
    cairo_fill(cr);
  }
}

void idpt_colour_bar_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                          const IdptStyle *style)
{
  const IdptRect bar = {frame->legend.x, frame->legend.y, bar_width(style), frame->legend.height};
  if (idpt_palette_scheme(plot) == IDPT_SCHEME_RAMP)
    draw_ramp(cr, style, bar);
  else
    draw_cycle(cr, style, bar);

  const IdptTicks ticks = choose_ticks(plot, style, bar.height);
  draw_scale(cr, style, bar, &ticks);

  g_autofree char *caption = new_caption(plot, style, &ticks);
  const double inset = (IDPT_PADDING - 2 + IDPT_LINE_HEIGHT / 2) * style->scale;
  const IdptVec above = {bar.x + bar.width / 2, idpt_axes_heading(frame, style)};
  const IdptVec beside = {bar.x + frame->legend.width - inset, bar.y + bar.height / 2};
  idpt_label_draw(cr, style, IDPT_LABEL_TITLE, "<i>d</i>", above, (IdptVec){0.5, 0.5}, bar.height);
  if (caption != NULL)
    idpt_label_draw(cr, style, IDPT_LABEL_CAPTION, caption, beside, (IdptVec){0.5, 0.5},
                    bar.height);
}

uint64_t idpt_colour_bar_pick(const IdptPlot *plot, const IdptFrame *frame, double y)
{
  if (idpt_palette_scheme(plot) != IDPT_SCHEME_RAMP)
    return 0;
  const IdptInterval all = plot->summary.d;
  const double place = 1 - (y - frame->legend.y) / frame->legend.height;
  const IdptCoord coord = idpt_axis_at(idpt_palette_ramp_interval(plot), true, place);
  const uint64_t whole = (uint64_t)((coord + IDPT_COORD_UNIT / 2) / IDPT_COORD_UNIT);
  const uint64_t d = CLAMP(whole, MAX(all.min, 1), all.max);
  if (idpt_result_get_query(plot->result)->multiples || idpt_family_exists(d))
    return d;

  const uint64_t below = idpt_family_previous(d), above = idpt_family_next(d);
  const bool nearer_below = (IdptWide)d * d < (IdptWide)below * above;
  return above > all.max || (nearer_below && below >= all.min) ? below : above;
}
