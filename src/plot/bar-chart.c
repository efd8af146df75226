/* The bars stand at their values on an axis. They stand side by side instead, each with its own
 * label, if they are in the order of their counts, or are a few values that lie far apart. */
#include "plot/bar-chart.h"

#include "plot/guides/axes.h"
#include "plot/guides/label.h"
#include "plot/guides/ticks.h"
#include "plot/guides/value-ticks.h"

#include <glib/gi18n.h>

enum {
  FEW_ROWS = 12,
  MOST_COUNTED_BARS = 60, /* that may have their counts written above them */
};

#define FAR_APART 40.0 /* times the least distance between two values */
#define BAR_SHARE 0.8  /* of the room that a single value has */
#define ESTIMATE_ALPHA 0.3
#define POINTED_ALPHA 0.1
/* At scale 1. */
#define WIDEST_BAR 64.0
#define THINNEST_BAR 2.0
#define REACH 6.0 /* of the pointer, beside a thin bar */
#define LEAST_AREA 24.0

typedef struct {
  const IdptTally *tally;
  const IdptGrouping *grouping;
  const IdptStyle *style;
  size_t length;
  IdptRect area;
  bool side_by_side;
  bool steps;         /* each bar reaches to the next, as a cumulative count holds until there */
  double start, span; /* the middle of the first bar, and the distance to that of the last */
  double slot;        /* the least distance between the middles of two bars */
  double top;         /* the count at the top of the area */
  size_t greatest;    /* the row whose count is above all others, or IDPT_NO_BAR */
} Layout;

static IdptTallyRow get_row(const Layout *layout, size_t index)
{
  return idpt_tally_get_row(layout->tally, index);
}

static void place_across(Layout *layout, double gap)
{
  const IdptRect area = layout->area;
  const bool bins = idpt_grouping_has_bins(layout->grouping);
  layout->side_by_side =
      idpt_tally_is_ranked(layout->tally) ||
      (!bins && layout->length <= FEW_ROWS && (layout->length <= 2 || gap * FAR_APART < 1));
  if (layout->side_by_side || layout->length == 1) {
    layout->slot = area.width / (double)layout->length;
    layout->span = area.width - layout->slot;
  } else if (bins) {
    IDPT_FRACTION(share);
    mpq_sub(share, get_row(layout, layout->length - 1).group, get_row(layout, 0).group);
    mpq_add(share, share, layout->grouping->width);
    mpq_div(share, layout->grouping->width, share);
    layout->slot = area.width * mpq_get_d(share);
    layout->span = area.width - layout->slot;
  } else {
    layout->span = (area.width - 2 * REACH * layout->style->scale) / (1 + gap);
    layout->slot = layout->span * gap;
    layout->steps =
        idpt_tally_is_cumulative(layout->tally) && idpt_tally_rows_are_intervals(layout->tally);
  }
  layout->start = area.x + (area.width - layout->span) / 2;
}

/* False if there is no row, or no room. */
static bool lay_out(Layout *layout, const IdptBarChart *chart, const IdptStyle *style)
{
  const IdptMargins margins = idpt_axes_margins(style);
  *layout = (Layout){chart->tally, idpt_tally_get_grouping(chart->tally), style,
                     idpt_tally_get_length(chart->tally),
                     .area = {margins.left, margins.top,
                              floor(chart->size.width) - margins.left - margins.right,
                              floor(chart->size.height) - margins.top - margins.bottom}};
  if (layout->length == 0 ||
      fmin(layout->area.width, layout->area.height) < LEAST_AREA * style->scale)
    return false;
  uint64_t most = 0;
  double gap = 1, previous = -1;
  for (size_t i = 0; i < layout->length; i++) {
    const IdptTallyRow row = get_row(layout, i);
    if (row.count >= most)
      layout->greatest = row.count > most ? i : IDPT_NO_BAR;
    most = MAX(most, row.count);
    gap = fmin(gap, row.place - previous);
    previous = row.place;
  }
  /* A line of text has room above the tallest bar. */
  const double headroom = fmin(IDPT_LINE_HEIGHT * style->scale / layout->area.height, 0.3);
  layout->top = (double)MAX(most, 1) / (1 - headroom);
  place_across(layout, gap);
  return true;
}

static double middle_of(const Layout *layout, size_t index)
{
  return layout->side_by_side ? layout->start + (double)index * layout->slot
                              : layout->start + get_row(layout, index).place * layout->span;
}

static double foot_of(const Layout *layout)
{
  return layout->area.y + layout->area.height;
}

/* On whole units, so that its edges are sharp. Any count above 0 shows. */
static IdptRect bar_of(const Layout *layout, size_t index)
{
  const double rule = idpt_rule_width(layout->style), middle = middle_of(layout, index);
  const double scale = layout->style->scale;
  double left = round(middle - layout->slot / 2), width;
  if (layout->steps) {
    const double end = index + 1 < layout->length ? middle_of(layout, index + 1)
                                                  : layout->area.x + layout->area.width;
    left = round(middle);
    width = round(end) - left;
  } else if (idpt_grouping_has_bins(layout->grouping) && !layout->side_by_side) {
    width = round(middle + layout->slot / 2) - left - (layout->slot >= 4 * rule ? rule : 0);
  } else {
    const bool sparse = (double)layout->length * 2 * THINNEST_BAR * scale < layout->area.width;
    width = round(
        CLAMP(BAR_SHARE * layout->slot, sparse ? THINNEST_BAR * scale : rule, WIDEST_BAR * scale));
    left = round(middle - width / 2);
  }
  const uint64_t count = get_row(layout, index).count;
  const double height =
      count > 0 ? fmax(round((double)count / layout->top * layout->area.height), rule) : 0;
  return (IdptRect){left, foot_of(layout) - height, fmax(width, 1), height};
}

static void add_rectangle(cairo_t *cr, IdptRect rect)
{
  cairo_rectangle(cr, rect.x, rect.y, rect.width, rect.height);
}

/* Of the bars that start in one column only the tallest shows, which keeps a vector file small. */
static void fill_bars(cairo_t *cr, const Layout *layout, size_t first, size_t end, double alpha)
{
  IdptRect tallest = {0};
  for (size_t i = first; i < end; i++) {
    const IdptRect bar = bar_of(layout, i);
    if (bar.x != tallest.x && tallest.height > 0)
      add_rectangle(cr, tallest);
    if (bar.x != tallest.x || bar.height > tallest.height)
      tallest = bar;
  }
  if (tallest.height > 0)
    add_rectangle(cr, tallest);
  idpt_colour_set_source(cr, idpt_style_colour(layout->style, IDPT_INK_M), alpha);
  cairo_fill(cr);
}

static void pick_out(cairo_t *cr, const Layout *layout, size_t index)
{
  const IdptRect bar = bar_of(layout, index);
  const IdptColour colour = idpt_style_colour(layout->style, IDPT_INK_D);
  idpt_colour_set_source(cr, colour, POINTED_ALPHA);
  cairo_rectangle(cr, bar.x, layout->area.y, bar.width, layout->area.height);
  cairo_fill(cr);
  idpt_colour_set_source(cr, colour, get_row(layout, index).exact ? 1 : ESTIMATE_ALPHA);
  add_rectangle(cr, bar);
  cairo_fill(cr);
}

/* Centred on x, or as near to that as the canvas allows. */
static void draw_centred(cairo_t *cr, const IdptBarChart *chart, const IdptStyle *style,
                         IdptLabelRole role, const char *markup, IdptVec at, double y_align)
{
  const double edge = IDPT_PADDING / 2 * style->scale, room = chart->size.width - 2 * edge;
  const double size = role == IDPT_LABEL_TITLE ? IDPT_TITLE_SIZE : IDPT_LABEL_SIZE;
  const double half = fmin(idpt_label_width(style, markup, size), room) / 2;
  at.x = CLAMP(at.x, edge + half, edge + room - half);
  idpt_label_draw(cr, style, role, markup, at, (IdptVec){0.5, y_align}, room);
}

/* The text above each bar; or NULL unless all of them are exact and fit. */
static GPtrArray *write_counts(const Layout *layout)
{
  const IdptStyle *style = layout->style;
  if (layout->length > MOST_COUNTED_BARS || layout->steps)
    return NULL;
  g_autoptr(GPtrArray) counts = g_ptr_array_new_with_free_func(g_free);
  for (size_t i = 0; i < layout->length; i++) {
    const IdptTallyRow row = get_row(layout, i);
    g_ptr_array_add(counts, idpt_number_format(row.count, style->digits));
    if (!row.exact ||
        idpt_label_width(style, counts->pdata[i], IDPT_LABEL_SIZE) + 3 * style->scale >
            layout->slot)
      return NULL;
  }
  return g_steal_pointer(&counts);
}

/* Without the counts, it names the value that has the most triangles. */
static void label_bars(cairo_t *cr, const IdptBarChart *chart, const Layout *layout,
                       const GPtrArray *counts)
{
  const IdptStyle *style = layout->style;
  for (size_t i = 0; counts != NULL && i < layout->length; i++)
    draw_centred(cr, chart, style, IDPT_LABEL_ENTRY, counts->pdata[i],
                 (IdptVec){middle_of(layout, i), bar_of(layout, i).y - style->scale}, 1);
  if (counts != NULL || layout->greatest == IDPT_NO_BAR || layout->side_by_side ||
      idpt_grouping_has_bins(layout->grouping) || idpt_tally_is_cumulative(layout->tally))
    return;
  g_autofree char *value =
      idpt_grouping_format(layout->grouping, get_row(layout, layout->greatest).group,
                           idpt_label_long_digits(style->digits));
  const IdptVec at = {middle_of(layout, layout->greatest),
                      bar_of(layout, layout->greatest).y - style->scale};
  draw_centred(cr, chart, style, IDPT_LABEL_ENTRY, value, at, 1);
}

static char *title_with_unit(const char *markup, int power, IdptDigits digits)
{
  g_autofree char *unit = power != 0 ? idpt_ticks_name_unit(power, digits) : NULL;
  return unit != NULL ? g_strdup_printf("%s<span size='88%%'> %s</span>", markup, unit)
                      : g_strdup(markup);
}

/* Returns the power of ten that the labels leave out. */
static int draw_count_axis(cairo_t *cr, const Layout *layout, bool grid)
{
  const IdptStyle *style = layout->style;
  const IdptRect area = layout->area;
  const double rule = idpt_rule_width(style),
               tick_length = rule + round(IDPT_TICK_LENGTH * style->scale);
  const IdptTicks ticks =
      idpt_ticks_choose(&(IdptTickAxis){.interval = {0, (IdptCoord)(layout->top * IDPT_COORD_UNIT)},
                                        .length = area.height / style->scale,
                                        .digits = style->digits});
  for (const IdptTick *tick = ticks.ticks; tick < ticks.ticks + ticks.count; tick++) {
    const double y = foot_of(layout) - tick->place * area.height;
    if (grid && tick->value > 0) {
      idpt_colour_set_source(cr, idpt_style_colour(style, IDPT_INK_MUTED), IDPT_GRID_ALPHA);
      cairo_rectangle(cr, area.x, round(y), area.width, rule);
      cairo_fill(cr);
    }
    idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
    cairo_rectangle(cr, area.x - tick_length, round(y), tick_length, rule);
    cairo_fill(cr);
    idpt_label_draw(cr, style, IDPT_LABEL_TICK, tick->label,
                    (IdptVec){area.x - IDPT_LABEL_GAP * style->scale, y}, (IdptVec){1, 0.5},
                    IDPT_LABEL_WIDTH * style->scale);
  }
  idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
  cairo_rectangle(cr, area.x - rule, area.y, rule, area.height);
  cairo_rectangle(cr, area.x - rule, foot_of(layout), area.width + rule, rule);
  cairo_fill(cr);
  return ticks.power;
}

static void draw_tick(cairo_t *cr, const IdptBarChart *chart, const Layout *layout, double x,
                      const char *label)
{
  const IdptStyle *style = layout->style;
  const double rule = idpt_rule_width(style);
  idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
  cairo_rectangle(cr, round(x) - rule, foot_of(layout), rule,
                  rule + round(IDPT_TICK_LENGTH * style->scale));
  cairo_fill(cr);
  /* A label that was pushed in from the edge could run into its neighbour. */
  const double half = idpt_label_width(style, label, IDPT_LABEL_SIZE) / 2;
  if ((x >= half && x + half <= chart->size.width) || half > layout->area.width / 4)
    draw_centred(cr, chart, style, IDPT_LABEL_TICK, label,
                 (IdptVec){x, foot_of(layout) + IDPT_LABEL_GAP * style->scale}, 0);
}

/* Every bar has its value under it, or as many as have room, from the first on. */
static void label_each(cairo_t *cr, const IdptBarChart *chart, const Layout *layout,
                       const char *suffix)
{
  const IdptStyle *style = layout->style;
  const IdptDigits digits = style->digits == IDPT_DIGITS_PLAIN ? IDPT_DIGITS_SPACED : style->digits;
  double free_from = 0, last_width = 0;
  for (size_t i = 0; i < layout->length; i++) {
    const double x = middle_of(layout, i);
    if (x < free_from + last_width / 4)
      continue;
    g_autofree char *value =
        idpt_grouping_format(layout->grouping, get_row(layout, i).group, digits);
    g_autofree char *label = g_strconcat(value, suffix, NULL);
    last_width = idpt_label_width(style, label, IDPT_LABEL_SIZE);
    if (i > 0 && x - last_width / 2 < free_from)
      continue;
    draw_tick(cr, chart, layout, x, label);
    free_from = fmax(x + last_width / 2, last_width) + IDPT_LABEL_GAP * style->scale;
  }
}

/* Returns the power of ten that the labels leave out. */
static int label_axis(cairo_t *cr, const IdptBarChart *chart, const Layout *layout,
                      const char *suffix)
{
  const bool bins = idpt_grouping_has_bins(layout->grouping);
  bool whole = true;
  for (size_t i = 0; whole && i < layout->length; i++)
    whole = idpt_fraction_is_whole(get_row(layout, i).group);
  IDPT_FRACTION(last);
  IDPT_FRACTION(one);
  mpq_set_ui(one, 1, 1);
  mpq_add(last, get_row(layout, layout->length - 1).group, layout->grouping->width);
  const IdptValueAxis axis = {get_row(layout, 0).group, last,
                              bins    ? layout->grouping->width
                              : whole ? one
                                      : NULL,
                              bins ? layout->area.width : layout->span, suffix};
  int power;
  g_autoptr(GArray) ticks = idpt_value_ticks_choose(&axis, layout->style, &power);
  for (guint i = 0; i < ticks->len; i++) {
    const IdptValueTick *tick = &g_array_index(ticks, IdptValueTick, i);
    draw_tick(cr, chart, layout,
              (bins ? layout->area.x : layout->start) + tick->place * axis.length, tick->label);
  }
  return power;
}

static int draw_value_axis(cairo_t *cr, const IdptBarChart *chart, const Layout *layout)
{
  const char *suffix = idpt_grouping_is_by_angle(layout->grouping) ? "°" : "";
  if (!layout->side_by_side &&
      (layout->length > FEW_ROWS || idpt_grouping_has_bins(layout->grouping)))
    return label_axis(cr, chart, layout, suffix);
  label_each(cr, chart, layout, suffix);
  return 0;
}

/* The letters that stand alone are variables, and the rest are words such as "mod". */
static char *to_markup(const char *text)
{
  g_autofree char *escaped = g_markup_escape_text(text, -1);
  g_autoptr(GRegex) letter = g_regex_new("(?<!\\pL)[a-z](?!\\pL)", 0, 0, NULL);
  return g_regex_replace(letter, escaped, -1, 0, "<i>\\0</i>", 0, NULL);
}

/* The markup above the axis of the counts, and under that of the values. */
typedef struct {
  char *above, *below;
} Titles;

/* A row that is pointed at is described in place of the upper title, or if need be of both. */
static void describe_pointed(const IdptBarChart *chart, const IdptStyle *style, Titles *titles)
{
  g_autofree char *text = idpt_tally_describe_row(chart->tally, chart->pointed, style->digits);
  g_free(titles->above);
  titles->above = to_markup(text);
  char *colon = strrchr(text, ':');
  if (colon == NULL || idpt_label_width(style, titles->above, IDPT_LABEL_SIZE) <= chart->size.width)
    return;
  *colon = '\0';
  g_free(titles->above);
  g_free(titles->below);
  *titles = (Titles){to_markup(g_strchug(colon + 1)), to_markup(text)};
}

static void draw_titles(cairo_t *cr, const IdptBarChart *chart, const Layout *layout, Titles titles,
                        const char *note)
{
  const IdptStyle *style = layout->style;
  const double start = IDPT_PADDING * style->scale, end = chart->size.width - start;
  const double heading = idpt_axes_heading(&(IdptFrame){.area = layout->area}, style);
  idpt_label_draw(cr, style, IDPT_LABEL_TITLE, titles.above, (IdptVec){start, heading},
                  (IdptVec){0, 0.5}, end - start);
  const IdptVec at = {idpt_rect_centre(layout->area).x,
                      foot_of(layout) + (IDPT_LABEL_GAP + 1.5 * IDPT_LINE_HEIGHT) * style->scale};
  draw_centred(cr, chart, style, IDPT_LABEL_TITLE, titles.below, at, 0.5);
  if (note == NULL)
    return;
  /* With no room beside the title, it goes on the line under it, above the tallest bar. */
  g_autofree char *markup = g_markup_escape_text(note, -1);
  const bool beside = 3 * start + idpt_label_width(style, titles.above, IDPT_TITLE_SIZE) +
                          idpt_label_width(style, markup, IDPT_LABEL_SIZE) <=
                      end;
  idpt_label_draw(cr, style, IDPT_LABEL_TICK, markup,
                  (IdptVec){end, beside ? heading : heading + IDPT_LINE_HEIGHT * style->scale},
                  (IdptVec){1, 0.5}, end - (beside ? start : layout->area.x + start));
}

static void draw_empty(cairo_t *cr, const IdptBarChart *chart, const IdptStyle *style)
{
  const IdptVec middle = {chart->size.width / 2, chart->size.height / 2};
  g_autofree char *note = idpt_tally_describe_omissions(chart->tally, style->digits);
  g_autofree char *markup = g_markup_escape_text(note ?: "", -1);
  draw_centred(cr, chart, style, IDPT_LABEL_TITLE, _("Nothing to tally"), middle, 1);
  if (note != NULL)
    draw_centred(cr, chart, style, IDPT_LABEL_TICK, markup, middle, 0);
}

void idpt_bar_chart_draw(cairo_t *cr, const IdptBarChart *chart, const IdptStyle *style)
{
  idpt_style_paint_background(style, cr);
  const size_t n_exact = idpt_tally_count_exact(chart->tally);
  Layout layout;
  if (!lay_out(&layout, chart, style)) {
    if (layout.length == 0)
      draw_empty(cr, chart, style);
    return;
  }
  /* Bars that have their counts need no grid, which would only run through those. */
  g_autoptr(GPtrArray) counts = write_counts(&layout);
  const int count_power = draw_count_axis(cr, &layout, chart->grid && counts == NULL);
  const int value_power = draw_value_axis(cr, chart, &layout);
  fill_bars(cr, &layout, 0, n_exact, 1);
  fill_bars(cr, &layout, n_exact, layout.length, ESTIMATE_ALPHA);
  if (chart->pointed != IDPT_NO_BAR)
    pick_out(cr, &layout, chart->pointed);
  label_bars(cr, chart, &layout, counts);

  g_autofree char *name = to_markup(idpt_grouping_get_label(layout.grouping));
  const char *counted =
      idpt_tally_is_cumulative(chart->tally) ? _("Cumulative triangles") : _("Triangles");
  Titles titles = {title_with_unit(counted, count_power, style->digits),
                   title_with_unit(name, value_power, style->digits)};
  if (chart->pointed != IDPT_NO_BAR)
    describe_pointed(chart, style, &titles);
  g_autofree char *note = n_exact < layout.length
                              ? g_strdup(_("Pale bars are estimates"))
                              : idpt_tally_describe_omissions(chart->tally, style->digits);
  draw_titles(cr, chart, &layout, titles, note);
  g_free(titles.above);
  g_free(titles.below);
}

size_t idpt_bar_chart_pick(const IdptBarChart *chart, const IdptStyle *style, IdptVec position)
{
  Layout layout;
  if (!lay_out(&layout, chart, style) || position.y < layout.area.y ||
      position.y > foot_of(&layout) + (IDPT_LABEL_GAP + IDPT_LINE_HEIGHT) * style->scale)
    return IDPT_NO_BAR;
  /* Where bars share a column, the tallest is the one that shows. */
  size_t best = IDPT_NO_BAR;
  double least = REACH * style->scale, tallest = 0;
  for (size_t i = 0; i < layout.length; i++) {
    const IdptRect bar = bar_of(&layout, i);
    const double distance =
        fmax(0, fmax(bar.x - floor(position.x), floor(position.x) - (bar.x + bar.width - 1)));
    if (distance < least || (distance == least && bar.height > tallest)) {
      best = i;
      least = distance;
      tallest = bar.height;
    }
  }
  return best;
}

IdptVec idpt_bar_chart_locate(const IdptBarChart *chart, const IdptStyle *style, size_t row)
{
  Layout layout;
  return lay_out(&layout, chart, style) ? (IdptVec){middle_of(&layout, row), foot_of(&layout)}
                                        : (IdptVec){0};
}
