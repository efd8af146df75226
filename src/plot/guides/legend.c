/* A few families are listed, in as many columns as it takes; many get a colour bar. */
#include "plot/guides/legend.h"

#include "explain/big-integer.h"
#include "plot/guides/axes.h"
#include "plot/guides/colour-bar.h"
#include "plot/guides/curve.h"
#include "plot/guides/label.h"

#include <glib/gi18n.h>

#define DOT_SIZE 8.0
/* From the start of an entry to its text, and from the end of its text to the next. */
#define TEXT_INDENT 15.0
#define ENTRY_GAP 10.0
#define LOOSE_ROW 20.0
#define TIGHT_ROW 15.0
/* From the list to the line around it, without which a lone entry would pass for a point. */
#define BOX_MARGIN 4.0

/* How much smaller a long number may be set. */
#define LEAST_SHRINK 0.7

enum {
  SHORTENED_DIGITS = 10
};

typedef struct {
  size_t n_entries, n_rows, n_columns;
  double row_height;
} Rows;

/* A list that is locked or held may end in an entry for the families that it lacks. */
static bool may_have_others(const IdptPlot *plot, const IdptColourScale *scale)
{
  bool found = plot->summary.n_families > IDPT_SUMMARY_FAMILIES;
  for (unsigned i = 0; !found && i < plot->summary.n_families; i++)
    found = idpt_colour_scale_slot(scale, plot->summary.families[i]) == IDPT_SLOT_OTHER;
  return found && scale->open;
}

static char *name_others(void)
{
  /* Translators: in a plot's legend, the families that have no entry of their own. */
  return g_markup_escape_text(_("other"), -1);
}

static size_t count_rows(const IdptStyle *style, double height)
{
  return (size_t)fmax(height / (TIGHT_ROW * style->scale), 1);
}

static char *name_covered(void)
{
  /* Translators: very short. It ends a plot's list of families, if others lie under their ink. */
  return g_markup_escape_text(_("+ more"), -1);
}

static Rows arrange(size_t n_entries, const IdptStyle *style, double height)
{
  const size_t count = MAX(n_entries, 1), most_rows = count_rows(style, height);
  const size_t n_columns = (count + most_rows - 1) / most_rows;
  const size_t n_rows = (count + n_columns - 1) / n_columns;
  return (Rows){count, n_rows, n_columns, fmin(LOOSE_ROW * style->scale, height / (double)n_rows)};
}

static double list_width(const IdptPlot *plot, const IdptColourScale *scale, const IdptStyle *style,
                         IdptSize room)
{
  g_autofree char *longest = idpt_number_format(idpt_colour_scale_range(scale).max, style->digits);
  g_autofree char *others = name_others();
  g_autofree char *covered = name_covered();
  const bool several = plot->summary.n_families > 1;
  const size_t most_entries = (size_t)scale->n_values + may_have_others(plot, scale) + several;
  const double n_columns = (double)arrange(most_entries, style, room.height).n_columns;
  double text = idpt_label_width(style, longest, IDPT_LABEL_SIZE);
  if (may_have_others(plot, scale))
    text = fmax(text, idpt_label_width(style, others, IDPT_LABEL_SIZE));
  if (several)
    text =
        fmax(text, idpt_label_width(style, covered, IDPT_LABEL_SIZE) - TEXT_INDENT * style->scale);
  const double rest = (TEXT_INDENT + ENTRY_GAP) * style->scale;
  const bool fits = n_columns * (rest + LEAST_SHRINK * text) <= room.width;
  return fits ? fmin(ceil(n_columns * (rest + text)), floor(room.width)) : 0;
}

double idpt_legend_width(const IdptPlot *plot, const IdptStyle *style, IdptSize room)
{
  const IdptColourScale fixed = idpt_plot_fixed_colours(plot);
  if (plot->summary.n_families == 0)
    return 0;
  if (fixed.scheme == IDPT_SCHEME_LIST)
    return list_width(plot, &fixed, style, room);
  const double width = idpt_colour_bar_width(plot, style);
  return width <= room.width ? width : 0;
}

static IdptRect entry_box(const IdptFrame *frame, const Rows *rows, size_t index)
{
  const size_t column = index / rows->n_rows, row = index % rows->n_rows;
  const double width = frame->legend.width / (double)rows->n_columns;
  return (IdptRect){frame->legend.x + (double)column * width,
                    frame->legend.y + (double)row * rows->row_height, width, rows->row_height};
}

static double text_room(const IdptStyle *style, double entry_width)
{
  return entry_width - (TEXT_INDENT + ENTRY_GAP - 1) * style->scale;
}

/* A list that a zoom has put in the colour bar's place may have no room for every digit. */
static char *name_family(uint64_t d, const IdptStyle *style, double entry_width)
{
  g_autofree char *whole = idpt_number_format(d, style->digits);
  if (LEAST_SHRINK * idpt_label_width(style, whole, IDPT_LABEL_SIZE) <=
      text_room(style, entry_width))
    return g_steal_pointer(&whole);
  IDPT_BIG(number);
  mpz_set_ui(number, d);
  return idpt_number_shorten(number, style->digits, SHORTENED_DIGITS);
}

unsigned idpt_legend_count_room(const IdptFrame *frame, const IdptStyle *style, uint64_t d_max)
{
  if (frame->legend.width == 0)
    return idpt_palette_count_distinct(style);
  g_autofree char *longest = name_family(d_max, style, frame->legend.width);
  if (LEAST_SHRINK * idpt_label_width(style, longest, IDPT_LABEL_SIZE) >
      text_room(style, frame->legend.width))
    return 0;
  /* Two rows are kept, for the others and for those that are covered. */
  return (unsigned)MIN(MAX(count_rows(style, frame->legend.height), 2) - 2,
                       idpt_palette_count_distinct(style));
}

static Rows arrange_list(const IdptLegendList *list, const IdptFrame *frame, const IdptStyle *style)
{
  return arrange((size_t)list->count + list->others + list->covered, style, frame->legend.height);
}

/* A dot and its text, from the dot's position on to the right. */
static void draw_entry(cairo_t *cr, const IdptStyle *style, IdptDot dot, const char *markup,
                       double width)
{
  const IdptVec at = {dot.x + TEXT_INDENT * style->scale, dot.y};
  idpt_label_draw(cr, style, IDPT_LABEL_ENTRY, markup, at, (IdptVec){0, 0.5},
                  text_room(style, width));
  dot.x += (DOT_SIZE / 2 + 1) * style->scale;
  idpt_dot_draw(cr, &dot, DOT_SIZE * style->scale);
}

static void draw_box(cairo_t *cr, const IdptFrame *frame, const IdptStyle *style, const Rows *rows)
{
  const double margin = round(BOX_MARGIN * style->scale), rule = idpt_rule_width(style);
  cairo_rectangle(cr, frame->legend.x - margin - rule / 2, frame->legend.y - rule / 2,
                  frame->legend.width + rule, ceil((double)rows->n_rows * rows->row_height) + rule);
  idpt_colour_set_source(cr, idpt_style_colour(style, IDPT_INK_MUTED), 0.5);
  cairo_set_line_width(cr, rule);
  cairo_stroke(cr);
}

static void draw_list(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                      const IdptStyle *style, const IdptLegendList *list)
{
  const IdptVec at = {frame->legend.x + TEXT_INDENT * style->scale,
                      idpt_axes_heading(frame, style) + 5 * style->scale};
  idpt_label_draw(cr, style, IDPT_LABEL_TITLE, "<i>d</i>", at, (IdptVec){0, 0.5},
                  frame->legend.width);

  const Rows rows = arrange_list(list, frame, style);
  draw_box(cr, frame, style, &rows);
  for (size_t i = 0; i < list->count + list->others; i++) {
    const uint64_t d = i < list->count ? list->d[i] : 0;
    const IdptRect box = entry_box(frame, &rows, i);
    IdptDot dot = idpt_palette_dot(plot, style, d);
    dot.x = box.x;
    dot.y = box.y + box.height / 2;
    g_autofree char *name = d != 0 ? name_family(d, style, box.width) : name_others();
    draw_entry(cr, style, dot, name, box.width);
  }
  if (list->covered) {
    const IdptRect box = entry_box(frame, &rows, rows.n_entries - 1);
    g_autofree char *name = name_covered();
    idpt_label_draw(cr, style, IDPT_LABEL_TICK, name, (IdptVec){box.x, box.y + box.height / 2},
                    (IdptVec){0, 0.5}, box.width - (ENTRY_GAP - 1) * style->scale);
  }
}

void idpt_legend_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                      const IdptStyle *style, const IdptLegendList *list, bool dense)
{
  if (frame->legend.width == 0)
    return;
  if (idpt_plot_colours(plot).scheme == IDPT_SCHEME_LIST)
    draw_list(cr, plot, frame, style, list);
  else
    idpt_colour_bar_draw(cr, plot, frame, style, dense);
}

static double draw_equation(cairo_t *cr, uint64_t d, const IdptFrame *frame, const IdptStyle *style)
{
  g_autofree char *name = idpt_curve_format_equation(d, style);
  const double end = frame->area.x + frame->area.width;
  const double width = idpt_label_width(style, name, IDPT_LABEL_SIZE);
  if (!idpt_axes_leave_heading(frame, style, end - width - ENTRY_GAP * style->scale))
    return end;
  idpt_label_draw(cr, style, IDPT_LABEL_ENTRY, name,
                  (IdptVec){end, idpt_axes_heading(frame, style) + 3 * style->scale},
                  (IdptVec){1, 0.5}, width);
  return end - width - ENTRY_GAP * style->scale;
}

double idpt_legend_draw_heading(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                                const IdptStyle *style, bool dense)
{
  const double end = frame->area.x + frame->area.width;
  if (!plot->options.legend || plot->summary.n_families == 0)
    return end;
  if (!idpt_result_get_query(plot->result)->multiples) {
    /* A pinned family has its equation on its parabola, and d would give a hidden side away. */
    const uint64_t d = plot->summary.families[0];
    const bool named = plot->summary.n_families == 1 && plot->hidden == 0 &&
                       !idpt_pins_contain(&plot->options.pins, d);
    return named ? draw_equation(cr, d, frame, style) : end;
  }

  /* Translators: in a plot's legend, a triangle whose sides have no common factor. */
  g_autofree char *primitive = g_markup_escape_text(_("primitive"), -1);
  /* Translators: in a plot's legend, a triangle such as (6, 8, 10). */
  g_autofree char *multiple = g_markup_escape_text(_("multiple"), -1);
  const double rest = (TEXT_INDENT + ENTRY_GAP) * style->scale;
  const double first = idpt_label_width(style, primitive, IDPT_LABEL_SIZE) + rest;
  const double second = idpt_label_width(style, multiple, IDPT_LABEL_SIZE) + rest;
  const double start = end + ENTRY_GAP * style->scale - first - second;
  if (!idpt_axes_leave_heading(frame, style, start - ENTRY_GAP * style->scale))
    return end;

  IdptDot dot = {start, idpt_axes_heading(frame, style) + 3 * style->scale,
                 idpt_style_colour(style, IDPT_INK_TEXT), .marker = IDPT_MARKER_CIRCLE};
  draw_entry(cr, style, dot, primitive, first);
  dot.x += first;
  dot.hollow = !dense;
  if (dense)
    dot.colour = idpt_palette_fade(style, dot.colour);
  draw_entry(cr, style, dot, multiple, second);
  return start - ENTRY_GAP * style->scale;
}

static bool holds(IdptRect box, double x, double y)
{
  return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

uint64_t idpt_plot_legend_pick(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                               const IdptLegendList *list, double x, double y)
{
  if (plot->summary.n_families == 0 || !holds(frame->legend, x, y))
    return 0;
  if (idpt_plot_colours(plot).scheme != IDPT_SCHEME_LIST)
    return idpt_colour_bar_pick(plot, frame, y);

  const Rows rows = arrange_list(list, frame, style);
  for (size_t i = 0; i < list->count; i++)
    if (holds(entry_box(frame, &rows, i), x, y))
      return list->d[i];
  return 0;
}
