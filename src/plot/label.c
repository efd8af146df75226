#include "plot/label.h"

#include <math.h>

void idpt_label_draw(cairo_t *cr, const IdptStyle *style, const IdptPlotLabel *label)
{
  if (label->room < 1)
    return;
  const double size = label->size * style->scale;
  g_autoptr(PangoLayout) text = idpt_text_new(label->markup, size);
  const double width = idpt_text_measure(text).width;
  if (width > label->room) {
    g_object_unref(text);
    text = idpt_text_new(label->markup, size * label->room / width);
  }

  cairo_save(cr);
  idpt_style_set_ink(style, cr, label->ink);
  cairo_translate(cr, label->x, label->y);
  if (label->upwards)
    cairo_rotate(cr, -G_PI_2);
  idpt_text_draw(cr, text, 0, 0, label->x_align, label->y_align);
  cairo_restore(cr);
}

double idpt_label_width(const IdptStyle *style, const char *markup, double size)
{
  g_autoptr(PangoLayout) text = idpt_text_new(markup, size * style->scale);
  return ceil(idpt_text_measure(text).width);
}

double idpt_rule_width(const IdptStyle *style)
{
  return fmax(1, floor(style->scale + 0.25));
}

double idpt_rule_edge(const IdptStyle *style, double centre)
{
  return round(centre - idpt_rule_width(style) / 2);
}
