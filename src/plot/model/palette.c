#include "plot/model/palette.h"

#include "core/theorem5.h"

/* These start from Masataka Okabe and Kei Ito's colours and Paul Tol's. Each was then moved as
 * little as it took to reach a contrast of 3 : 1 with its paper and to stay apart from the others
 * in protanopia, deuteranopia and tritanopia. The last four are less far apart than the first
 * eight, and get a shape of their own. */
static const struct {
  IdptColour light, dark;
} distinct[IDPT_SUMMARY_FAMILIES] = {
    {0x0066a6, 0x48bbfb}, {0xd28100, 0xf68039}, {0x10a573, 0x1e945d}, {0xb14100, 0xf2e643},
    {0xc37dac, 0xeb93be}, {0x2a2087, 0x8877ff}, {0x8b295d, 0xaf407c}, {0x1d1c1d, 0xf0f9ff},
    {0x2899ee, 0x71f2c3}, {0x553600, 0xdcb47e}, {0x8d40e0, 0x376aaf}, {0x14462b, 0x7f6700},
};

/* In print the shape tells a family, and these take turns to help where shapes run together. */
static const IdptColour greys[] = {0x000000, 0x808080};

enum {
  N_CIRCLES = 8,
  N_RAMP_STOPS = 10,
};

/* Each ramp grows lighter all the way, for every kind of colour vision. On white it is Plasma, by
 * Stéfan van der Walt and Nathaniel Smith, with a darker start; on dark paper, much the same hues
 * from a lighter start. A small dot needs more contrast with the paper than a band does, and gets
 * only a part. */
static const struct {
  IdptColour stops[N_RAMP_STOPS];
  double dots[3], high_contrast[3], bands[3]; /* the stops at the start, the middle and the end */
} ramps[IDPT_N_THEMES] = {
    [IDPT_THEME_LIGHT] = {{0x0b0a50, 0x46039f, 0x7201a8, 0x9c179e, 0xbd3786, 0xd8576b, 0xed7953,
                           0xfb9f3a, 0xfdca26, 0xf0f921},
                          {0, 3.8, 6.25},
                          {0, 3.5, 5.6},
                          {0.35, 4.3, 8}},
    [IDPT_THEME_DARK] = {{0x3059bc, 0x7556dc, 0xa35ad0, 0xc963b4, 0xe47296, 0xf58876, 0xfca256,
                          0xfdbd3e, 0xfad936, 0xf0f24a},
                         {0, 4.6, 8.6},
                         {1, 5, 8.6},
                         {0, 4.5, 8.6}},
    [IDPT_THEME_PRINT] = {{0x000000, 0x1b1b1b, 0x303030, 0x474747, 0x5e5e5e, 0x777777, 0x919191,
                           0xababab, 0xc6c6c6, 0xe2e2e2},
                          {0, 3.6, 6.5},
                          {0, 3.2, 6},
                          {0.8, 4.8, 8.8}},
};

static IdptColourScale log_ramp(const IdptSummary *summary)
{
  return (IdptColourScale){IDPT_SCHEME_RAMP, .n_values = 2, .d = {summary->d.min, summary->d.max}};
}

bool idpt_plot_greys_out_rest(const IdptPlot *plot)
{
  return plot->options.colouring == IDPT_COLOURING_PINNED && plot->options.pins.count > 0;
}

IdptColourScale idpt_plot_fixed_colours(const IdptPlot *plot)
{
  const IdptSummary *summary = &plot->summary;
  const IdptColouring colouring = plot->options.colouring;
  if (colouring == IDPT_COLOURING_AUTO && plot->options.locked.scheme != IDPT_SCHEME_NONE)
    return plot->options.locked;
  if (colouring == IDPT_COLOURING_LOG && summary->n_families > 1)
    return log_ramp(summary);

  IdptColourScale scale = {0};
  if (idpt_plot_greys_out_rest(plot)) {
    scale = (IdptColourScale){IDPT_SCHEME_LIST, .open = true};
    for (size_t i = 0; i < plot->options.pins.count; i++)
      scale.d[scale.n_values++] = plot->options.pins.d[i];
  } else if (summary->n_families <= IDPT_SUMMARY_FAMILIES) {
    scale.scheme = IDPT_SCHEME_LIST;
    for (size_t i = 0; i < summary->n_families; i++)
      scale.d[scale.n_values++] = summary->families[i];
  } else if (colouring == IDPT_COLOURING_CYCLE) {
    scale.scheme = IDPT_SCHEME_CYCLE;
    scale.multiples = idpt_result_get_query(plot->result)->multiples;
  }
  return scale;
}

IdptColourScale idpt_plot_colours(const IdptPlot *plot)
{
  if (plot->colours.scheme != IDPT_SCHEME_NONE)
    return plot->colours;
  const IdptColourScale fixed = idpt_plot_fixed_colours(plot);
  return fixed.scheme != IDPT_SCHEME_NONE ? fixed : log_ramp(&plot->summary);
}

unsigned idpt_palette_count_distinct(const IdptStyle *style)
{
  return style->theme == IDPT_THEME_PRINT ? IDPT_N_MARKERS * G_N_ELEMENTS(greys)
                                          : G_N_ELEMENTS(distinct);
}

IdptColour idpt_palette_distinct(const IdptStyle *style, size_t index)
{
  if (style->theme == IDPT_THEME_PRINT)
    return greys[(index + index / IDPT_N_MARKERS) % G_N_ELEMENTS(greys)];
  index %= G_N_ELEMENTS(distinct);
  return style->theme == IDPT_THEME_DARK ? distinct[index].dark : distinct[index].light;
}

static IdptColour mix(IdptColour from, IdptColour to, double part)
{
  IdptColour colour = 0;
  for (int shift = 0; shift < 24; shift += 8) {
    const double level = (1 - part) * (from >> shift & 0xff) + part * (to >> shift & 0xff);
    colour |= (IdptColour)(level + 0.5) << shift;
  }
  return colour;
}

static IdptColour on_ramp(const IdptStyle *style, const double part[3], double place)
{
  const IdptColour *stops = ramps[style->theme].stops;
  const double from_middle = 2 * CLAMP(place, 0, 1) - 1;
  const double position = part[1] + fabs(from_middle) * (part[from_middle < 0 ? 0 : 2] - part[1]);
  const size_t stop = MIN((size_t)position, N_RAMP_STOPS - 2);
  return mix(stops[stop], stops[stop + 1], position - (double)stop);
}

IdptColour idpt_palette_ramp(const IdptStyle *style, double place)
{
  const IdptTheme theme = style->theme;
  return on_ramp(style, style->high_contrast ? ramps[theme].high_contrast : ramps[theme].dots,
                 place);
}

IdptColour idpt_palette_fade(const IdptStyle *style, IdptColour colour)
{
  return mix(colour, idpt_style_colour(style, IDPT_INK_PAPER), style->high_contrast ? 0.45 : 0.55);
}

/* Which distinct colour a family of the list gets. The first few of all families each have their
 * own, which they keep from one picture to the next. Any other takes the first that is free. */
static size_t choose_distinct(const IdptColourScale *scale, size_t slot)
{
  if (scale->n_values > N_CIRCLES)
    return slot;
  bool taken[N_CIRCLES] = {false};
  size_t index = 0;
  for (size_t i = 0; i <= slot; i++) {
    index = idpt_family_index(scale->d[i]);
    if (index >= N_CIRCLES || taken[index])
      for (index = 0; taken[index];)
        index++;
    taken[index] = true;
  }
  return index;
}

/* Where a knot's colour lies on the ramp. Equal knots share one colour from within their stretch,
 * chosen so that the first family and the last get the ramp's very ends. */
static double knot_shade(const IdptColourScale *scale, unsigned knot)
{
  unsigned below = 0, above = 0;
  for (unsigned i = 0; i < scale->n_values; i++) {
    below += scale->d[i] < scale->d[knot];
    above += scale->d[i] > scale->d[knot];
  }
  return (double)below / MAX(below + above, 1);
}

static IdptColour ramp_colour(const IdptColourScale *scale, const IdptStyle *style, unsigned slot)
{
  const double steps = (double)slot / IDPT_RAMP_STEPS * (scale->n_values - 1);
  const unsigned knot = MIN((unsigned)steps, scale->n_values - 2U);
  const double from = knot_shade(scale, knot), to = knot_shade(scale, knot + 1);
  return idpt_palette_ramp(style, from + (steps - knot) * (to - from));
}

static IdptColour band_colour(const IdptColourScale *scale, const IdptStyle *style, unsigned slot)
{
  const double place = (double)slot / MAX(scale->n_values - 2, 1);
  return style->high_contrast ? idpt_palette_ramp(style, place)
                              : on_ramp(style, ramps[style->theme].bands, place);
}

IdptColour idpt_palette_slot(const IdptColourScale *scale, const IdptStyle *style, unsigned slot)
{
  switch (slot == IDPT_SLOT_OTHER ? IDPT_SCHEME_NONE : scale->scheme) {
  case IDPT_SCHEME_NONE:
    break;
  case IDPT_SCHEME_LIST:
    if (slot < scale->n_values)
      return idpt_palette_distinct(style, choose_distinct(scale, slot));
    break;
  case IDPT_SCHEME_RAMP:
    return ramp_colour(scale, style, slot);
  case IDPT_SCHEME_BANDS:
    return band_colour(scale, style, slot);
  case IDPT_SCHEME_CYCLE:
    return idpt_palette_distinct(style, slot);
  }
  return idpt_palette_fade(style, idpt_style_colour(style, IDPT_INK_MUTED));
}

IdptColour idpt_plot_family_colour(const IdptPlot *plot, const IdptStyle *style, uint64_t d)
{
  return idpt_palette_dot(plot, style, d).colour;
}

static IdptMarker choose_marker(const IdptPlot *plot, const IdptColourScale *scale,
                                const IdptStyle *style, uint64_t d)
{
  const bool print = style->theme == IDPT_THEME_PRINT;
  if (scale->scheme != IDPT_SCHEME_LIST) {
    const bool every_d = print && idpt_result_get_query(plot->result)->multiples;
    return print ? (every_d ? d - 1 : idpt_family_index(d)) % IDPT_N_MARKERS : IDPT_MARKER_CIRCLE;
  }
  const unsigned slot = idpt_colour_scale_slot(scale, d);
  const size_t index = slot != IDPT_SLOT_OTHER ? choose_distinct(scale, slot) : 0;
  if (print)
    return index % IDPT_N_MARKERS;
  return index < N_CIRCLES                ? IDPT_MARKER_CIRCLE
         : index < G_N_ELEMENTS(distinct) ? IDPT_MARKER_DIAMOND
                                          : IDPT_MARKER_SQUARE;
}

IdptDot idpt_palette_dot(const IdptPlot *plot, const IdptStyle *style, uint64_t d)
{
  const IdptColourScale scale = idpt_plot_colours(plot);
  return (IdptDot){.colour = idpt_palette_slot(&scale, style, idpt_colour_scale_slot(&scale, d)),
                   .marker = choose_marker(plot, &scale, style, d),
                   .d = d};
}
