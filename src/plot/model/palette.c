/* Every scheme maps d to a small number, its slot, and the slot to a colour, so all of a plot's
 * colours fit in a table. */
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

/* Plasma, by Stéfan van der Walt and Nathaniel Smith, at ten even steps. Each paper
 * gets the part that stands out from it. */
static const IdptColour plasma[] = {0x0d0887, 0x46039f, 0x7201a8, 0x9c179e, 0xbd3786,
                                    0xd8576b, 0xed7953, 0xfb9f3a, 0xfdca26, 0xf0f921};

enum {
  N_CIRCLES = 8,
  RAMP_BITS = 8, /* the leading bits of d − min that choose its slot on the ramp */
};

/* What it takes to find a slot. */
typedef struct {
  IdptScheme scheme;
  IdptSummary summary;
  bool multiples;
} Slots;

struct IdptColourTable {
  Slots slots;
  IdptColour colours[][2]; /* by slot: in full, and faded */
};

IdptScheme idpt_palette_scheme(const IdptPlot *plot)
{
  if (plot->summary.n_families <= IDPT_SUMMARY_FAMILIES)
    return IDPT_SCHEME_EACH;
  return plot->options.colouring == IDPT_COLOURING_CYCLE ? IDPT_SCHEME_CYCLE : IDPT_SCHEME_RAMP;
}

IdptColour idpt_palette_distinct(const IdptStyle *style, size_t index)
{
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

IdptColour idpt_palette_ramp(const IdptStyle *style, double place)
{
  const double trim = style->high_contrast ? 0.6 : 0;
  const double first = style->theme == IDPT_THEME_DARK ? 3.6 + trim : 0,
               last = style->theme == IDPT_THEME_DARK ? 7.8 : 6 - trim;
  const double position = first + CLAMP(place, 0, 1) * (last - first);
  const size_t stop = MIN((size_t)position, G_N_ELEMENTS(plasma) - 2);
  return mix(plasma[stop], plasma[stop + 1], position - (double)stop);
}

IdptCoordInterval idpt_palette_ramp_interval(const IdptPlot *plot)
{
  const IdptInterval d = plot->summary.d;
  return idpt_axis_make_valid(
      (IdptCoordInterval){idpt_coord_from_whole(d.min), idpt_coord_from_whole(d.max)}, true);
}

IdptColour idpt_palette_fade(const IdptStyle *style, IdptColour colour)
{
  return mix(colour, idpt_style_colour(style, IDPT_INK_PAPER), style->high_contrast ? 0.45 : 0.55);
}

/* Codes d − min like a floating-point number, to within 1 part in 2^RAMP_BITS. */
static size_t ramp_slot(uint64_t offset)
{
  const unsigned shift = g_bit_storage(offset >> RAMP_BITS | 1) - 1;
  return ((size_t)shift << RAMP_BITS) + (size_t)(offset >> shift);
}

static uint64_t ramp_offset(size_t slot)
{
  const size_t shift = MAX(slot >> RAMP_BITS, 1) - 1;
  return (uint64_t)(slot - (shift << RAMP_BITS)) << shift;
}

/* The place of d among the summary's families, or their number if it is not one of them. */
static size_t family_slot(const IdptSummary *summary, uint64_t d)
{
  size_t slot = 0;
  while (slot < summary->n_families && summary->families[slot] != d)
    slot++;
  return slot;
}

static Slots get_slots(const IdptPlot *plot)
{
  const IdptScheme scheme = idpt_palette_scheme(plot);
  return (Slots){scheme, plot->summary,
                 scheme == IDPT_SCHEME_CYCLE && idpt_result_get_query(plot->result)->multiples};
}

static size_t find_slot(const Slots *slots, uint64_t d)
{
  const IdptInterval all = slots->summary.d;
  if (slots->scheme == IDPT_SCHEME_RAMP)
    return ramp_slot(CLAMP(d, all.min, all.max) - all.min);
  /* Among multiples every d is a family. */
  if (slots->scheme == IDPT_SCHEME_CYCLE)
    return (slots->multiples ? d - 1 : idpt_family_index(d)) % IDPT_CYCLE_LENGTH;
  return family_slot(&slots->summary, d);
}

/* Which distinct colour a family of the summary gets. Each asks for the one that its place among
 * all families gives it, so that it keeps its colour from one query to the next, and takes the next
 * free one if a family before it has that. */
static size_t choose_distinct(const IdptSummary *summary, size_t slot)
{
  if (summary->n_families > N_CIRCLES)
    return slot;
  bool taken[N_CIRCLES] = {false};
  size_t index = 0;
  for (size_t i = 0; i <= slot; i++) {
    for (index = idpt_family_index(summary->families[i]) % N_CIRCLES; taken[index];)
      index = (index + 1) % N_CIRCLES;
    taken[index] = true;
  }
  return index;
}

static IdptColour slot_colour(const IdptPlot *plot, const IdptStyle *style, size_t slot)
{
  if (idpt_palette_scheme(plot) == IDPT_SCHEME_RAMP) {
    const IdptCoord d = idpt_coord_from_whole(plot->summary.d.min + ramp_offset(slot));
    return idpt_palette_ramp(style, idpt_axis_place(idpt_palette_ramp_interval(plot), true, d));
  }
  return slot < plot->summary.n_families
             ? idpt_palette_distinct(style, choose_distinct(&plot->summary, slot))
             : idpt_style_colour(style, IDPT_INK_MUTED);
}

IdptColour idpt_plot_family_colour(const IdptPlot *plot, const IdptStyle *style, uint64_t d)
{
  const Slots slots = get_slots(plot);
  return slot_colour(plot, style, find_slot(&slots, d));
}

IdptDot idpt_palette_dot(const IdptPlot *plot, const IdptStyle *style, uint64_t d)
{
  const bool past_circles =
      idpt_palette_scheme(plot) == IDPT_SCHEME_EACH && family_slot(&plot->summary, d) >= N_CIRCLES;
  return (IdptDot){.colour = idpt_plot_family_colour(plot, style, d),
                   .marker = past_circles ? IDPT_MARKER_DIAMOND : IDPT_MARKER_CIRCLE};
}

IdptColourTable *idpt_colour_table_new(const IdptPlot *plot, const IdptStyle *style)
{
  const Slots slots = get_slots(plot);
  const size_t count =
      slots.scheme == IDPT_SCHEME_CYCLE ? IDPT_CYCLE_LENGTH : find_slot(&slots, UINT64_MAX) + 1;
  IdptColourTable *table = g_malloc(sizeof *table + count * sizeof table->colours[0]);
  table->slots = slots;
  for (size_t slot = 0; slot < count; slot++) {
    table->colours[slot][false] = slot_colour(plot, style, slot);
    table->colours[slot][true] = idpt_palette_fade(style, table->colours[slot][false]);
  }
  return table;
}

IdptColour idpt_colour_table_get(const IdptColourTable *table, uint64_t d, bool faded)
{
  return table->colours[find_slot(&table->slots, d)][faded];
}
