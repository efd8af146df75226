#include "worksheet/writing.h"

#include "render/typed-text.h"

#include <glib/gi18n.h>

#define LEAST_LINE_LENGTH 50.0

const IdptStyle idpt_sheet_style = {
    .theme = IDPT_THEME_PRINT, .transparent = true, .scale = IDPT_SHEET_TEXT_SIZE / IDPT_TEXT_SIZE};

PangoLayout *idpt_sheet_new_paragraph(const char *markup, double size, double width)
{
  PangoLayout *text = idpt_text_new(NULL, markup, size);
  pango_layout_set_width(text, pango_units_from_double(width));
  pango_layout_set_wrap(text, PANGO_WRAP_WORD_CHAR);
  /* Or a unit in Arabic or Hebrew could turn a whole formula round. */
  pango_layout_set_auto_dir(text, FALSE);
  return text;
}

IdptSize idpt_sheet_write(cairo_t *cr, const char *markup, double size, IdptVec at, double width)
{
  g_autoptr(PangoLayout) text = idpt_sheet_new_paragraph(markup, size, width);
  idpt_text_draw(cr, text, at.x, at.y, 0, 0);
  return idpt_text_measure(text);
}

double idpt_sheet_draw_blank(cairo_t *cr, const char *before, const char *after, IdptVec at,
                             double width)
{
  const IdptSize caption = idpt_sheet_write(cr, before, IDPT_SHEET_TEXT_SIZE, at, width);
  g_autoptr(PangoLayout) end = idpt_text_new(NULL, after, IDPT_SHEET_TEXT_SIZE);
  idpt_text_draw(cr, end, at.x + width, at.y, 1, 0);
  cairo_move_to(cr, at.x + caption.width + 4, at.y + caption.height - 1);
  cairo_line_to(cr, at.x + width - idpt_text_measure(end).width, at.y + caption.height - 1);
  idpt_sheet_stroke(cr, 0.6);
  return caption.height;
}

double idpt_sheet_draw_name_line(cairo_t *cr, IdptVec at, double width)
{
  const double split = 0.68 * width, gap = 12;
  g_autofree char *name = g_markup_escape_text(_("Name"), -1);
  g_autofree char *date = g_markup_escape_text(_("Date"), -1);
  idpt_sheet_draw_blank(cr, name, "", at, split - gap);
  return idpt_sheet_draw_blank(cr, date, "", (IdptVec){at.x + split, at.y}, width - split);
}

void idpt_sheet_draw_lines(cairo_t *cr, IdptRect area)
{
  const unsigned n_lines =
      area.width >= LEAST_LINE_LENGTH ? (unsigned)(area.height / IDPT_SHEET_LINE) : 0;
  cairo_save(cr);
  cairo_set_dash(cr, (const double[]){0.6, 2.4}, 2, 0);
  for (unsigned i = 0; i < n_lines; i++) {
    cairo_move_to(cr, area.x, area.y + area.height - i * IDPT_SHEET_LINE);
    cairo_rel_line_to(cr, area.width, 0);
  }
  idpt_sheet_stroke(cr, 0.5);
  cairo_restore(cr);
}

void idpt_sheet_stroke(cairo_t *cr, double width)
{
  cairo_set_line_width(cr, width);
  cairo_stroke(cr);
}

char *idpt_sheet_format_unit(const char *unit)
{
  if (unit == NULL || *unit == '\0')
    return g_strdup("");
  g_autofree char *markup = idpt_typed_text_to_markup(unit);
  return g_strconcat("\u00a0", markup, NULL);
}
