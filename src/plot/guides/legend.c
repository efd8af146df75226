/* A few families are listed, in as many columns as it takes; many get a colour bar. */
#include "plot/guides/legend.h"

#include "plot/guides/axes.h"
#include "plot/guides/colour-bar.h"
#include "plot/guides/label.h"

#include <glib/gi18n.h>

#define DOT_SIZE 8.0
/* From the start of an entry to its text, and from the end of its text to the next. */
#define TEXT_INDENT 15.0
#define ENTRY_GAP 10.0
#define LOOSE_ROW 20.0
#define TIGHT_ROW 15.0

typedef struct {
  size_t n_rows, n_columns;
  double row_height;
} List;

static List arrange(const IdptPlot *plot, const IdptStyle *style, double height)
{
  const size_t count = plot->summary.n_families;
  const size_t most_rows = (size_t)fmax(height / (TIGHT_ROW * style->scale), 1);
  const size_t n_columns = (count + most_rows - 1) / most_rows;
  const size_t n_rows = (count + n_columns - 1) / n_columns;
  return (List){n_rows, n_columns, fmin(LOOSE_ROW * style->scale, height / (double)n_rows)};
}

static double list_width(const IdptPlot *plot, const IdptStyle *style, IdptSize room)
{
  g_autofree char *longest =
      idpt_number_format(plot->summary.families[plot->summary.n_families - 1], style->digits);
  const double n_columns = (double)arrange(plot, style, room.height).n_columns;
  const double text = idpt_label_width(style, longest, IDPT_LABEL_SIZE);
  const double rest = (TEXT_INDENT + ENTRY_GAP) * style->scale;
  /* Long numbers may be set a little smaller. */
  const bool fits = n_columns * (rest + 0.7 * text) <= room.width;
  return fits ? fmin(ceil(n_columns * (rest + text)), floor(room.width)) : 0;
}

double idpt_legend_width(const IdptPlot *plot, const IdptStyle *style, IdptSize room)
{
  if (plot->summary.n_families == 0)
    return 0;
  if (idpt_palette_scheme(plot) == IDPT_SCHEME_EACH)
    return list_width(plot, style, room);
  const double width = idpt_colour_bar_width(plot, style, room.height);
  return width <= room.width ? width : 0;
}

static IdptRect entry_box(const IdptFrame *frame, const List *list, size_t index)
{
  const size_t column = index / list->n_rows, row = index % list->n_rows;
  const double width = frame->legend.width / (double)list->n_columns;
  return (IdptRect){frame->legend.x + (double)column * width,
                    frame->legend.y + (double)row * list->row_height, width, list->row_height};
}

/* A dot and its text, from the dot's position on to the right. */
static void draw_entry(cairo_t *cr, const IdptStyle *style, IdptDot dot, const char *markup,
                       double width)
{
  const IdptVec at = {dot.x + TEXT_INDENT * style->scale, dot.y};
  const double room = width - (TEXT_INDENT + ENTRY_GAP - 1) * style->scale;
  idpt_label_draw(cr, style, IDPT_LABEL_ENTRY, markup, at, (IdptVec){0, 0.5}, room);
  dot.x += (DOT_SIZE / 2 + 1) * style->scale;
  idpt_dot_draw(cr, &dot, DOT_SIZE * style->scale);
}

static void draw_list(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                      const IdptStyle *style)
{
  const IdptVec at = {frame->legend.x + TEXT_INDENT * style->scale,
                      idpt_axes_heading(frame, style) + 5 * style->scale};
  idpt_label_draw(cr, style, IDPT_LABEL_TITLE, "<i>d</i>", at, (IdptVec){0, 0.5},
                  frame->legend.width);

  const List list = arrange(plot, style, frame->legend.height);
  for (size_t i = 0; i < plot->summary.n_families; i++) {
    const uint64_t d = plot->summary.families[i];
    const IdptRect box = entry_box(frame, &list, i);
    IdptDot dot = idpt_palette_dot(plot, style, d);
    dot.x = box.x;
    dot.y = box.y + box.height / 2;
    g_autofree char *number = idpt_number_format(d, style->digits);
    draw_entry(cr, style, dot, number, box.width);
  }
}

void idpt_legend_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                      const IdptStyle *style)
{
  if (frame->legend.width == 0 || plot->summary.n_families == 0)
    return;
  if (idpt_palette_scheme(plot) == IDPT_SCHEME_EACH)
    draw_list(cr, plot, frame, style);
  else
    idpt_colour_bar_draw(cr, plot, frame, style);
}

double idpt_legend_draw_kinds(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                              const IdptStyle *style, bool dense)
{
  const double end = frame->area.x + frame->area.width;
  if (plot->summary.n_families == 0 || !idpt_result_get_query(plot->result)->multiples)
    return end;

  /* Translators: in a plot's legend, a triangle whose sides have no common factor. */
  g_autofree char *irreducible = g_markup_escape_text(_("IDPT"), -1);
  /* Translators: in a plot's legend, a triangle such as (6, 8, 10). */
  g_autofree char *multiple = g_markup_escape_text(_("multiple"), -1);
  const double rest = (TEXT_INDENT + ENTRY_GAP) * style->scale;
  const double first = idpt_label_width(style, irreducible, IDPT_LABEL_SIZE) + rest;
  const double second = idpt_label_width(style, multiple, IDPT_LABEL_SIZE) + rest;
  const double start = end + ENTRY_GAP * style->scale - first - second;
  if (start < frame->area.x + rest)
    return end;

  IdptDot dot = {start, idpt_axes_heading(frame, style) + 3 * style->scale,
                 idpt_style_colour(style, IDPT_INK_TEXT), IDPT_MARKER_CIRCLE, false};
  draw_entry(cr, style, dot, irreducible, first);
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
                               double x, double y)
{
  if (plot->summary.n_families == 0 || !holds(frame->legend, x, y))
    return 0;
  if (idpt_palette_scheme(plot) != IDPT_SCHEME_EACH)
    return idpt_colour_bar_pick(plot, frame, y);

  const List list = arrange(plot, style, frame->legend.height);
  for (size_t i = 0; i < plot->summary.n_families; i++)
    if (holds(entry_box(frame, &list, i), x, y))
      return plot->summary.families[i];
  return 0;
}
