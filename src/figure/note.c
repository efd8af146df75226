#include "figure/note.h"

#include "render/text.h"

#define PADDING 5.0
#define GAP 5.0 /* between the part and its note */

static void outline_part(cairo_t *cr, const IdptFigurePart *part, const IdptStyle *style)
{
  const IdptPolygon *outline = &part->outline;
  if (outline->n_points == 1)
    cairo_arc(cr, outline->points[0].x, outline->points[0].y, part->margin + 1, 0, 2 * G_PI);
  for (unsigned i = 0; outline->n_points > 1 && i < outline->n_points; i++)
    cairo_line_to(cr, outline->points[i].x, outline->points[i].y);
  cairo_close_path(cr);
  idpt_style_set_ink(style, cr, IDPT_INK_M);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_width(cr, 2.4 * style->scale);
  cairo_stroke(cr);
}

/* Above a place, where a finger does not cover it, or else below; in the middle of anything larger.
 */
static IdptVec place_note(const IdptFigurePart *part, IdptSize note, IdptSize canvas, double gap)
{
  const IdptRect box = idpt_figure_part_get_box(part);
  double y = box.y - gap - note.height;
  if (part->role == IDPT_PART_DETAIL && box.height > 2 * note.height)
    y = box.y + (box.height - note.height) / 2;
  else if (y < 0)
    y = box.y + box.height + gap;
  const double x = box.x + (box.width - note.width) / 2;
  return (IdptVec){fmax(fmin(x, canvas.width - note.width - 1), 1),
                   fmax(fmin(y, canvas.height - note.height - 1), 1)};
}

void idpt_figure_part_draw_note(cairo_t *cr, const IdptFigurePart *part, const IdptStyle *style,
                                IdptSize canvas)
{
  const double padding = PADDING * style->scale;
  g_autoptr(PangoLayout) text =
      idpt_text_new(style->font, part->markup, IDPT_TEXT_SIZE * style->scale);
  pango_layout_set_wrap(text, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_width(text, pango_units_from_double(fmax(canvas.width - 2 * padding - 2, 1)));
  const IdptSize size = idpt_text_measure(text);
  const IdptSize note = {size.width + 2 * padding, size.height + padding};
  const IdptVec corner = place_note(part, note, canvas, GAP * style->scale);

  cairo_save(cr);
  cairo_new_path(cr);
  outline_part(cr, part, style);
  cairo_rectangle(cr, corner.x, corner.y, note.width, note.height);
  idpt_style_set_ink(style, cr, IDPT_INK_PAPER);
  cairo_fill_preserve(cr);
  idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
  cairo_set_line_width(cr, 1);
  cairo_stroke(cr);
  idpt_style_set_ink(style, cr, IDPT_INK_TEXT);
  idpt_text_draw(cr, text, corner.x + padding, corner.y + padding / 2, 0, 0);
  cairo_restore(cr);
}
