#include "plot/guides/label.h"

#define HALO_WIDTH 1.2

void idpt_label_draw(cairo_t *cr, const IdptStyle *style, IdptLabelRole role, const char *markup,
                     IdptVec at, IdptVec align, double room)
{
  if (room < 1)
    return;
  const double size = (role == IDPT_LABEL_TITLE ? IDPT_TITLE_SIZE : IDPT_LABEL_SIZE) * style->scale;
  g_autoptr(PangoLayout) text = idpt_text_new(style->font, markup, size);
  const double width = idpt_text_measure(text).width;
  if (width > room) {
    g_object_unref(text);
    text = idpt_text_new(style->font, markup, size * room / width);
  }

  const IdptInk ink = role == IDPT_LABEL_TICK ? IDPT_INK_MUTED : IDPT_INK_TEXT;
  idpt_text_draw_turned(cr, text, idpt_style_colour(style, ink), at, align,
                        role == IDPT_LABEL_CAPTION ? -G_PI_2 : 0);
}

double idpt_label_width(const IdptStyle *style, const char *markup, double size)
{
  g_autoptr(PangoLayout) text = idpt_text_new(style->font, markup, size * style->scale);
  return ceil(idpt_text_measure(text).width);
}

IdptDigits idpt_label_long_digits(IdptDigits digits)
{
  return digits == IDPT_DIGITS_PLAIN ? IDPT_DIGITS_SPACED : digits;
}

double idpt_rule_width(const IdptStyle *style)
{
  return fmax(1, floor(style->scale + 0.25));
}

double idpt_rule_edge(const IdptStyle *style, double centre)
{
  return round(centre - idpt_rule_width(style) / 2);
}

void idpt_stroke_with_halo(cairo_t *cr, const IdptStyle *style, double width)
{
  idpt_style_set_ink(style, cr, IDPT_INK_PAPER);
  cairo_set_line_width(cr, (width + 2 * HALO_WIDTH) * style->scale);
  cairo_stroke_preserve(cr);
  idpt_style_set_ink(style, cr, IDPT_INK_TEXT);
  cairo_set_line_width(cr, width * style->scale);
  cairo_stroke(cr);
}
